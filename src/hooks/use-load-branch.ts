import { useCallback } from 'react';
import type { NodeId, TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';
import { loadBranch } from './session/lazy-loads.js';
import { useTreeContext } from './tree-context.js';

/**
 * A function that loads all that a lazy tree has below a node, or for `null` all of it. It resolves
 * to the tree once that is there and the pending edits have settled.
 *
 * @example
 * const loadBranch = useLoadBranch();
 * const exportAll = async () => writeTree(await loadBranch(null), 'csv');
 */
export function useLoadBranch<N extends TreeNode = TreeNode>(): (
  id: NodeId | null,
  options?: { signal?: AbortSignal },
) => Promise<Tree<N>> {
  const { session } = useTreeContext<N>();
  return useCallback(
    async (id, { signal } = {}) => {
      const { confirmed, pending, lazy } = session;
      await confirmed.require();
      await pending.settled;
      if (lazy) await loadBranch(lazy, id === null ? id : pending.currentId(id), signal);
      return session.getState().tree;
    },
    [session],
  );
}
