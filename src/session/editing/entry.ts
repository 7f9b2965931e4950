import { mapIds, type IdMap } from '../../tree/edits/edit-ids.js';
import type { AddEdit } from '../../tree/edit.js';
import type { Inverse } from '../../tree/edits/inverse.js';
import type { TreeNode } from '../../tree/node.js';
import { isSameRecord } from '../../tree/equality.js';
import type { Store } from '../../tree/store/store.js';
import type { Taken } from '../../tree/edits/taken.js';
import type { Tree } from '../../tree/tree.js';
import { WorkingTree, type Operation } from '../../tree/edits/working-tree.js';
import type { ChangeSummary } from '../tree-state.js';

/** One operation of a change, with what the session knows about it. */
export interface Entry<N extends TreeNode> {
  operation: Operation<N>;
  /** Filled in when it is first rehearsed. */
  summary?: ChangeSummary;
  /** For a removal: what it took in the tree that the user saw. It may never take more. */
  agreed?: Taken | undefined;
  /** For a removal: what the backend is told that it may take. */
  maxRemoved?: number | undefined;
  /** For a removal that takes back adds: those adds. */
  readds?: readonly AddEdit<N>[] | undefined;
  /** For an add or an update that has been saved: the backend's answer. */
  stored?: N | null | undefined;
}

export function mapEntry<N extends TreeNode>(entry: Entry<N>, map: IdMap): Entry<N> {
  const { operation, agreed, readds } = entry;
  return {
    ...entry,
    operation: mapIds(operation, map),
    agreed: agreed && { ...agreed, ids: agreed.ids.map(map) },
    readds: readds?.map((add) => mapIds(add, map) as AddEdit<N>),
  };
}

/** About how many nodes some rehearsed entries or inverses concern. One removal may take very many. */
export function sizeOf<N extends TreeNode>(
  items: readonly (Entry<N> & Partial<Inverse<N>>)[],
): number {
  let size = 0;
  for (const { operation, agreed, traces } of items) {
    const nodes = operation.type === 'restore' ? operation.nodes : (agreed?.ids ?? traces);
    size += nodes?.length || 1;
  }
  return size;
}

/** The operation with the fields that the backend stored, which may be more than were sent. */
export function asStored<N extends TreeNode>({ operation, stored }: Entry<N>): Operation<N> {
  if (!stored) return operation;
  const { id, parentId, ...fields } = stored;
  // A label that is not text would have the model refuse what is stored already.
  if (typeof fields.label !== 'string') delete (fields as Partial<TreeNode>).label;
  if (operation.type === 'add') return { ...operation, node: { ...operation.node, ...fields } };
  if (operation.type !== 'update') return operation;
  return { ...operation, changes: { ...operation.changes, ...fields } };
}

/** Whether the backend's answer tells nothing that the store does not show already. */
export function isAsShown<N extends TreeNode>(store: Store<N>, { stored }: Entry<N>): boolean {
  if (!stored) return true;
  const slot = store.find(stored.id);
  return Boolean(slot) && isSameRecord(store.node(slot!), { ...store.node(slot!), ...stored });
}

/** The tree after those of the operations that fit it. */
export function applyFitting<N extends TreeNode>(
  tree: Tree<N>,
  operations: readonly Operation<N>[],
): { tree: Tree<N>; hasMisfit: boolean } {
  const working = new WorkingTree(tree);
  let hasMisfit = false;
  for (const operation of operations) {
    if (working.check(operation)) hasMisfit = true;
    else working.apply(operation);
  }
  return { tree: working.finish(), hasMisfit };
}
