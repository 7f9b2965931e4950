import { useMemo } from 'react';
import { mapIds } from '../tree/edit-ids.js';
import type { AddEdit, Edit, UpdateEdit } from '../tree/edit.js';
import type { TreeNode } from '../tree/node.js';
import type { TreeError } from '../tree/tree-error.js';
import { checkEdit, refusalOf } from './session/edit-policy.js';
import { performEdit, performInverse } from './session/perform-edit.js';
import type { EditFailure } from './session/tree-state.js';
import { useTreeContext, useTreeState } from './tree-context.js';

/** What `useTreeActions` returns. */
export interface TreeActions<N extends TreeNode = TreeNode> {
  /**
   * Shows an edit at once and saves it in its turn. Resolves when it is saved, to the stored node
   * for an add or an update. A refused edit goes back, rejects, and joins `failures`, unless it is
   * `quiet` because the caller shows the reason itself.
   */
  apply(edit: AddEdit<N> | UpdateEdit<N>, options?: { quiet?: boolean }): Promise<N>;
  /** The same for any edit. A move or a removal resolves to nothing. */
  apply(edit: Edit<N>, options?: { quiet?: boolean }): Promise<N | undefined>;
  /** Why the model, the adapter or the permissions would refuse an edit, or `null`. */
  check(edit: Edit<N>): TreeError | null;
  /** Whether to offer an action: for a node, or with none given, at all. `add` takes the parent. */
  can(action: Edit['type'], node?: N | null): boolean;
  /** Takes back the latest move or update, by sending its inverse. */
  undo(): Promise<void>;
  redo(): Promise<void>;
  canUndo: boolean;
  canRedo: boolean;
  /** Whether any edit is still unsaved. */
  isSaving: boolean;
  /** The refusals since the last edit that came to show. */
  failures: readonly EditFailure[];
  dismissFailures(): void;
}

/**
 * Edits the tree of the nearest `TreeProvider`.
 *
 * @example
 * const { apply } = useTreeActions();
 * apply({ type: 'move', ids: [7], target: 3, position: 'first-child' });
 */
export function useTreeActions<N extends TreeNode = TreeNode>(): TreeActions<N> {
  const { session, adapter, permissions, confirm } = useTreeContext<N>();
  const { canUndo, canRedo, isSaving, failures } = useTreeState<N>();
  const handlers = useMemo(() => {
    const policy = { permissions, confirm };
    return {
      apply: (edit, options) =>
        performEdit(session, policy, edit, () => Boolean(options?.quiet)) as Promise<N>,
      check(edit) {
        const { tree } = session.getState();
        return checkEdit(tree, adapter, permissions, mapIds(edit, session.pending.currentId));
      },
      can(action, node) {
        if (!adapter[action]) return false;
        if (node === undefined) return true;
        const refusal = action === 'add' && refusalOf(permissions, 'receive', node);
        return !refusal && !refusalOf(permissions, action, node);
      },
      undo: () => performInverse(session, policy, 'undo'),
      redo: () => performInverse(session, policy, 'redo'),
      dismissFailures: () => session.update({ failures: [] }),
    } satisfies Partial<TreeActions<N>>;
  }, [session, adapter, permissions, confirm]);
  return { ...handlers, canUndo, canRedo, isSaving, failures };
}
