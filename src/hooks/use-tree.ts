import type { NodeId, TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';
import type { TreeStatus } from './session/tree-state.js';
import { useTreeContext, useTreeState } from './tree-context.js';
import { useEvent } from './use-event.js';

/** What `useTree` returns. */
export interface TreeResult<N extends TreeNode = TreeNode> {
  /** The tree with unsaved edits on it. Empty until it has loaded. */
  tree: Tree<N>;
  status: TreeStatus;
  /** Why the latest load failed. */
  error: Error | null;
  /** Loads the tree again. Never rejects: see `error`. */
  refetch(): Promise<void>;
  /** Loads all that a lazy tree has below a node, or for `null` all of it. */
  loadBranch(id: NodeId | null, options?: { signal?: AbortSignal }): Promise<Tree<N>>;
}

/**
 * The tree of the nearest `TreeProvider`.
 *
 * @example
 * const { tree, status } = useTree<Category>();
 */
export function useTree<N extends TreeNode = TreeNode>(): TreeResult<N> {
  const { session } = useTreeContext<N>();
  const { tree, status, error } = useTreeState<N>();
  const loadBranch = useEvent<Parameters<TreeResult<N>['loadBranch']>, Promise<Tree<N>>>(
    async (id, { signal = new AbortController().signal } = {}) => {
      const { pending, loader } = session;
      await session.confirmed.require();
      await pending.settled;
      await loader?.loadBranch(id === null ? id : pending.currentId(id), signal);
      return session.getState().tree;
    },
  );
  return { tree, status, error, refetch: session.confirmed.refetch, loadBranch };
}
