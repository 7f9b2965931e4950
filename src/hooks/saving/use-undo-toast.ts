import { useEffect, useMemo, useState } from 'react';
import type { LastChange } from '../../session/tree-state.js';
import type { TreeNode } from '../../tree/node.js';
import { resultOf } from '../changelist/change-result.js';
import { useSavingState, useTreeContext, useTreeState } from '../provider/tree-context.js';
import { useEdits } from './use-edits.js';
import { useMessages } from '../use-messages.js';

/** How long a toast stays once it is left alone, in milliseconds. */
const DURATION = 8000;

/** What `useUndoToast` returns. */
export interface UndoToast {
  text: string;
  /** Takes back this change, and never another. Absent if it is not the next step to undo. */
  undo: (() => void) | undefined;
  dismiss(): void;
}

const TEXTS = { move: 'moveSaved', remove: 'removed', several: 'changed' } as const;

/**
 * Confirms the latest change for eight seconds, if that moved or deleted nodes. The time stands
 * still while it `isPaused`.
 *
 * @example
 * const toast = useUndoToast();
 * toast && <p>{toast.text} <button onClick={toast.undo}>Undo</button></p>
 */
export function useUndoToast({ isPaused = false } = {}): UndoToast | undefined {
  const say = useMessages();
  const { session, access } = useTreeContext();
  const { lastChange } = useTreeState();
  const { nextUndo } = useSavingState();
  const { undo } = useEdits();
  // A change that was made before this mounted gets no toast.
  const [dismissed, setDismissed] = useState(lastChange);
  // Kept, since a long change is drawn again at each step of its progress.
  const nodes = useMemo(
    () => (lastChange && movesOrRemoves(lastChange) ? resultOf(lastChange).nodes : undefined),
    [lastChange],
  );
  const change = nodes && lastChange !== dismissed ? lastChange : undefined;

  useEffect(() => {
    if (!change || isPaused) return;
    const timer = setTimeout(setDismissed, DURATION, change);
    return () => clearTimeout(timer);
  }, [change, isPaused]);

  if (!change || access.readOnly) return undefined;
  const { summary } = change;

  async function undoThis(): Promise<void> {
    setDismissed(change);
    // In a lazy tree a later change may be loading its nodes, and an undo would queue behind it.
    while (session.lazy && session.isBusy) await session.loadBranches([]);
    if (session.getSaving().nextUndo === summary) await undo();
  }

  return {
    text: say(TEXTS[summary.kind as keyof typeof TEXTS], nodes!),
    // A failure shows in the list.
    undo: nextUndo === summary ? () => void undoThis().catch(() => undefined) : undefined,
    dismiss: () => setDismissed(change),
  };
}

function movesOrRemoves(change: LastChange<TreeNode>): boolean {
  if (change.direction !== 'do') return false;
  return change.operations.some(({ type }) => type === 'move' || type === 'remove');
}
