import { heirOf, newParent, slotsOf } from './check-edit.js';
import { Draft, type Place } from './draft.js';
import type { AddEdit, Edit, MoveEdit, RemoveEdit, UpdateEdit } from './edit.js';
import type { NodeId, TreeNode } from './node.js';
import type { Compare } from './rules.js';
import type { Slot, Store } from './store.js';

let lastTemporaryId = 0;

/** An id for a node that is shown before the backend has given it one. */
export function temporaryId(): NodeId {
  return `unsaved:${++lastTemporaryId}`;
}

/** Carries out an edit that has passed `assertEdit`. */
export function applyEdit<N extends TreeNode>(
  store: Store<N>,
  compare: Compare<N> | undefined,
  edit: Edit<N>,
): Store<N> {
  const draft = new Draft(store);
  if (edit.type === 'add') add(draft, compare, edit);
  else if (edit.type === 'update') update(draft, compare, edit);
  else if (edit.type === 'move') move(draft, compare, edit);
  else remove(draft, compare, edit);
  return draft.finish();
}

/** The place that an explicit position names, before anything has left the parent. */
export function placeOf<N extends TreeNode>(store: Store<N>, edit: AddEdit<N> | MoveEdit): Place {
  const parent = newParent(store, edit);
  const { children, gap } = store.branch(parent);
  if (edit.position === 'left' || edit.position === 'right') {
    const index = store.index(store.slot(edit.target));
    const afterGap = gap !== undefined && index >= gap.at;
    return { parent, index: edit.position === 'left' ? index : index + 1, afterGap };
  }
  const afterGap = !edit.position.startsWith('first-');
  return { parent, index: afterGap ? children.length : 0, afterGap };
}

/** Attaches nodes where the order puts them: each after its equals. */
function attachSorted<N extends TreeNode>(
  draft: Draft<N>,
  compare: Compare<N>,
  parent: Slot,
  slots: readonly Slot[],
): void {
  const { children, gap } = draft.branch(parent);
  const sorted = children.concat(slots).sort((a, b) => compare(draft.node(a), draft.node(b)));
  const lastBeforeGap = gap && children[gap.at - 1];
  const at = lastBeforeGap ? sorted.indexOf(lastBeforeGap) + 1 : 0;
  draft.setChildren(parent, sorted, gap && { at, count: gap.count });
  for (const slot of slots) draft.adopt(slot, parent);
}

function add<N extends TreeNode>(
  draft: Draft<N>,
  compare: Compare<N> | undefined,
  edit: AddEdit<N>,
): void {
  const place = placeOf(draft, edit);
  const id = edit.node.id ?? temporaryId();
  const slot = draft.put({ ...edit.node, id, parentId: draft.id(place.parent) } as unknown as N);
  if (compare) attachSorted(draft, compare, place.parent, [slot]);
  else draft.attach([slot], place);
}

function update<N extends TreeNode>(
  draft: Draft<N>,
  compare: Compare<N> | undefined,
  edit: UpdateEdit<N>,
): void {
  const before = draft.node(draft.slot(edit.id));
  const after = { ...before, ...edit.changes, id: before.id, parentId: before.parentId };
  const slot = draft.put(after);
  if (compare?.(before, after)) {
    draft.detach([slot]);
    attachSorted(draft, compare, draft.parent(slot), [slot]);
  }
}

function move<N extends TreeNode>(
  draft: Draft<N>,
  compare: Compare<N> | undefined,
  edit: MoveEdit,
): void {
  const slots = draft.topmost(slotsOf(draft, edit.ids));
  const place = placeOf(draft, edit);
  const leavingBefore = slots.filter(
    (slot) => draft.parent(slot) === place.parent && draft.index(slot) < place.index,
  );
  draft.detach(slots);
  if (compare) attachSorted(draft, compare, place.parent, slots);
  else draft.attach(slots, { ...place, index: place.index - leavingBefore.length });
}

function remove<N extends TreeNode>(
  draft: Draft<N>,
  compare: Compare<N> | undefined,
  { ids, children = 'remove' }: RemoveEdit,
): void {
  const slots = slotsOf(draft, ids);
  if (children === 'remove') {
    const tops = draft.topmost(slots);
    draft.detach(tops);
    for (const slot of tops) draft.erase(slot);
    return;
  }
  const removed = new Set(slots);
  for (const slot of removed) {
    const heir = heirOf(draft, removed, slot, children);
    const parent = draft.parent(slot);
    const { children: kept, gap } = draft.branch(slot);
    if (compare) {
      draft.detach([slot]);
      attachSorted(draft, compare, children === 'lift' ? parent : heir, kept);
    } else if (children === 'lift') {
      draft.replaceChildren(parent, (child) => (child === slot ? kept : [child]));
      for (const child of kept) draft.adopt(child, parent);
    } else {
      draft.detach([slot]);
      const index = draft.branch(heir).children.length;
      draft.attach(kept, { parent: heir, index, afterGap: true });
    }
    if (gap) inheritUnloaded(draft, heir, gap.count);
    draft.setChildren(slot, [], undefined);
    draft.erase(slot);
  }
}

/** Where unloaded children land is not known, so the heir's are all read again. */
function inheritUnloaded<N extends TreeNode>(draft: Draft<N>, heir: Slot, count: number): void {
  const { children, gap } = draft.branch(heir);
  const at = gap?.at ?? children.length;
  draft.setChildren(heir, children, { at, count: count + (gap?.count ?? 0) });
}
