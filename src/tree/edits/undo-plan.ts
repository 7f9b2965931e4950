import { namedIds } from './edit-ids.js';
import { insidePosition, type MoveEdit, type RemoveEdit } from '../edit.js';
import { isSameValue } from '../equality.js';
import type { Inverse, Trace } from './inverse.js';
import { isSameId, keyOf, type NodeId, type TreeNode } from '../node.js';
import { siblingToFollow, type Origin } from './origin.js';
import { modelSentence } from '../sentences.js';
import type { Slot, Store } from '../store/store.js';
import { takenBy } from './taken.js';
import { wordedError, type TreeError } from '../tree-error.js';
import * as sliced from '../work/sliced.js';
import type { Work } from '../work/slices.js';
import type { Operation } from './working-tree.js';

/** The operation that an inverse comes to in the tree as it is now. Throws if there is none. */
export function fitInverse<N extends TreeNode>(
  store: Store<N>,
  isSorted: boolean,
  { operation, origin }: Inverse<N>,
): Operation<N> {
  if (operation.type === 'remove') {
    // What someone else has deleted already needs no taking back.
    const ids = operation.ids.filter((id) => store.find(id));
    if (ids.length) return { ...operation, ids };
  }
  if (namedIds(operation).some((id) => !store.find(id))) {
    throw wordedError('not-found', modelSentence('deletedSince'));
  }
  if (operation.type === 'move') return moveBack(store, isSorted, operation, origin!);
  if (operation.type === 'restore') {
    return { ...operation, previousId: siblingToFollow(store, operation, []) };
  }
  return operation;
}

function moveBack<N extends TreeNode>(
  store: Store<N>,
  isSorted: boolean,
  move: MoveEdit,
  origin: Origin,
): MoveEdit {
  const previousId = isSorted ? undefined : siblingToFollow(store, origin, move.ids);
  if (previousId === undefined) return { ...move, position: insidePosition(isSorted) };
  if (previousId === null) return { ...move, position: 'first-child' };
  return { ...move, target: previousId, position: 'right' };
}

/** The `conflict` that says whose later work an inverse would overwrite or delete, or `null`. */
export function* laterWork<N extends TreeNode>(
  store: Store<N>,
  inverse: Inverse<N>,
  fitted: Operation<N>,
): Work<TreeError | null> {
  if (fitted.type === 'remove') return yield* laterWorkInside(store, inverse, fitted);
  for (const trace of inverse.traces) {
    const conflict = differenceFrom(store, trace);
    if (conflict) return conflict;
  }
  return null;
}

function* laterWorkInside<N extends TreeNode>(
  store: Store<N>,
  { traces, isPartial }: Inverse<N>,
  edit: RemoveEdit,
): Work<TreeError | null> {
  const traced = new Map<string, Trace>();
  yield* sliced.forEach(traces, (trace) => traced.set(keyOf(trace.id), trace));
  const taken = takenBy(store, edit);
  for (const id of taken.ids) {
    yield;
    const trace = traced.get(keyOf(id));
    const conflict = trace && differenceFrom(store, trace);
    if (conflict) return conflict;
    if (!trace && !isPartial) {
      return conflictOver(store, store.slot(id), 'addedSince');
    }
  }
  if (isPartial || taken.ids.length + taken.unloaded <= traces.length) return null;
  const top = store.slot(edit.ids[0]!);
  return conflictOver(store, top, 'grownSince');
}

function differenceFrom<N extends TreeNode>(store: Store<N>, trace: Trace): TreeError | null {
  const slot = store.slot(trace.id);
  const node = store.node(slot);
  const isChanged = Object.entries(trace.fields ?? {}).some(
    ([field, value]) => !isSameValue(node[field as keyof N] ?? null, value),
  );
  if (isChanged) return conflictOver(store, slot, 'changedSince');
  const hasOtherParent =
    trace.parentId !== undefined && !isSameId(store.id(store.parent(slot)), trace.parentId);
  if (hasOtherParent || isReordered(store, slot, trace)) {
    return conflictOver(store, slot, 'movedSince');
  }
  return null;
}

/** Whether a node has passed one of its neighbours. If it is still beside the other, it has not. */
function isReordered<N extends TreeNode>(store: Store<N>, slot: Slot, trace: Trace): boolean {
  const distanceTo = (id: NodeId | undefined): number | undefined => {
    const other = id === undefined ? undefined : store.find(id);
    if (!other || store.parent(other) !== store.parent(slot)) return undefined;
    return store.index(other) - store.index(slot);
  };
  const toPrevious = distanceTo(trace.previousId);
  const toNext = distanceTo(trace.nextId);
  if (toPrevious === -1 || toNext === 1) return false;
  const isBeforePrevious = toPrevious !== undefined && toPrevious > 0;
  const isAfterNext = toNext !== undefined && toNext < 0;
  return isBeforePrevious || isAfterNext;
}

function conflictOver<N extends TreeNode>(
  store: Store<N>,
  slot: Slot,
  key: 'addedSince' | 'grownSince' | 'changedSince' | 'movedSince',
): TreeError {
  const node = store.node(slot);
  return wordedError('conflict', modelSentence(key, { label: node.label }), { nodes: [node] });
}
