import { useRef, useState } from 'react';
import { importNodes, type ImportProgress } from '../adapters/import-nodes.js';
import { assertGraft } from '../tree/check-limits.js';
import { insidePosition, type AddEdit } from '../tree/edit.js';
import { isSorted } from '../tree/moves.js';
import { asNewNode, type NodeId, type TreeNode } from '../tree/node.js';
import { toError } from '../tree/tree-error.js';
import type { Tree } from '../tree/tree.js';
import { checkEdit } from './session/edit-policy.js';
import { useTreeContext, useTreeState } from './tree-context.js';

export interface ImportState extends ImportProgress {
  phase: 'running' | 'done' | 'stopped';
  /** Why it stopped, unless the user cancelled. */
  error?: Error | undefined;
}

export interface Import<N extends TreeNode> {
  state: ImportState | undefined;
  /** Why the rules or the permissions would refuse an import, or `null`. */
  check(source: Tree<N>, parentId: NodeId | null): Error | null;
  start(source: Tree<N>, parentId: NodeId | null): Promise<void>;
  /** Stops after the request that is under way, so that what is stored is known exactly. */
  cancel(): void;
}

/** Adds a whole tree under a node. It is too large to show ahead of the backend, as an edit does. */
export function useImport<N extends TreeNode>(defaults?: object): Import<N> {
  const { session, adapter, permissions, confirm } = useTreeContext<N>();
  const { tree } = useTreeState<N>();
  const [state, setState] = useState<ImportState>();
  const controller = useRef<AbortController>(undefined);

  const position = insidePosition(isSorted(tree));
  /** The host's policy is asked about each root of the source, as an ordinary add. */
  const rootEdits = (source: Tree<N>, target: NodeId | null): AddEdit<N>[] =>
    source
      .roots()
      .map((root) => ({ type: 'add', node: asNewNode(root, defaults), target, position }));

  return {
    state,
    check(source, parentId) {
      try {
        assertGraft(tree.store, tree.rules, tree.store.slot(parentId), source.store);
      } catch (error) {
        return toError(error);
      }
      const [edit] = rootEdits(source, parentId);
      return edit ? checkEdit(tree, adapter, permissions, edit) : null;
    },
    async start(source, parentId) {
      if (controller.current) return;
      const { signal } = (controller.current = new AbortController());
      let progress: ImportProgress = { done: 0, inDoubt: 0 };
      const onProgress = (next: ImportProgress): void =>
        setState({ ...(progress = next), phase: 'running' });
      let error: Error | undefined;
      try {
        for (const edit of confirm ? rootEdits(source, parentId) : []) {
          if (!(await confirm!(edit, tree))) return;
        }
        onProgress(progress);
        await session.pending.exclusively(() => {
          const target = parentId === null ? null : session.pending.currentId(parentId);
          return importNodes(session.adapter, source, target, { defaults, signal, onProgress });
        });
      } catch (reason) {
        error = toError(reason);
      } finally {
        controller.current = undefined;
      }
      await session.confirmed.refetch();
      setState({ ...progress, phase: progress.done === source.size ? 'done' : 'stopped', error });
    },
    cancel: () => controller.current?.abort(),
  };
}
