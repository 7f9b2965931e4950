import { useSyncExternalStore } from 'react';
import type { TreeNode } from '../tree/node.js';
import type { EditFailure } from './session/tree-state.js';
import { useTreeContext, useTreeState } from './tree-context.js';
import { useEdits, type Edits } from './use-edits.js';

/** What `useTreeActions` returns. */
export interface TreeActions<N extends TreeNode = TreeNode> extends Edits<N> {
  canUndo: boolean;
  canRedo: boolean;
  /** Whether any edit is still unsaved. */
  isSaving: boolean;
  /** The refusals since the last edit that came to show. */
  failures: readonly EditFailure[];
}

/**
 * Edits the tree of the nearest `TreeProvider`.
 *
 * @example
 * const { apply } = useTreeActions();
 * apply({ type: 'move', ids: [7], target: 3, position: 'first-child' });
 */
export function useTreeActions<N extends TreeNode = TreeNode>(): TreeActions<N> {
  const { session } = useTreeContext<N>();
  const { undo, redo, failures } = useTreeState<N>();
  const isSaving = useSyncExternalStore(session.subscribe, session.pending.isSaving, () => false);
  return {
    ...useEdits<N>(),
    canUndo: undo.length > 0,
    canRedo: redo.length > 0,
    isSaving,
    failures,
  };
}
