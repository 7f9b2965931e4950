import type { Destination } from '../edits/copy-edits.js';
import { mapIds, type IdMap } from '../edits/edit-ids.js';
import type { RemoveEdit } from '../edit.js';
import { isSorted } from '../rules.js';
import { isSameId, keyOf, newStandIn, type NodeId, type TreeNode } from '../node.js';
import { takenBy } from '../edits/taken.js';
import { Tree } from '../tree.js';
import { isSameValue } from '../equality.js';
import { WorkingTree } from '../edits/working-tree.js';
import * as sliced from '../work/sliced.js';
import type { Work } from '../work/slices.js';
import { changedFields } from './changed-fields.js';
import type { Comparison, Placement, RemovedBranch } from './compare-trees.js';
import type { ChangeConflict } from './node-change.js';
import { editOf, nearestDestination } from './placing.js';

/** The user has made `mine` from `base`, and meanwhile others have made `theirs` from it. */
export interface Versions<N extends TreeNode> {
  base: Tree<N>;
  mine: Tree<N>;
  theirs: Tree<N>;
  /** Gives the id in `theirs` of a node that has been saved since. */
  resolveId: IdMap;
}

/**
 * Makes the user's changes again, on the others' tree. Where the two disagree the user's version is
 * kept, and named as a conflict. The rules are not asked, so that no change is lost to them.
 */
export function* replayChanges<N extends TreeNode>(
  { placements, updates, removals }: Comparison<N>,
  { base, mine, theirs, resolveId }: Versions<N>,
): Work<{ tree: Tree<N>; conflicts: ChangeConflict[] }> {
  const { rules } = theirs;
  const working = new WorkingTree(
    new Tree(theirs.store, { orderBy: rules.orderBy }, theirs.problems),
  );
  const { store } = working;
  const conflicts: ChangeConflict[] = [];
  const revived = new Map<string, NodeId>();
  /** The parents, by their ids in `mine`, among whose children a node has been moved. */
  const reordered = new Set<NodeId | undefined>();
  const idNow: IdMap = (id) => revived.get(keyOf(id)) ?? resolveId(id);
  const parentIn = (tree: Tree<N>, id: NodeId): NodeId | undefined => tree.parent(id)?.id;
  const isSameNode = (old: NodeId | undefined, now: NodeId | undefined): boolean =>
    isSameId(old === undefined ? old : idNow(old), now);

  /** A node that the user's change needs, and that someone has deleted, comes back as a new one. */
  function revive(id: NodeId | undefined): void {
    if (id === undefined || store.find(idNow(id))) return;
    const parentId = parentIn(mine, id);
    revive(parentId);
    const { childCount, ...node } = mine.get(id) as N & { childCount?: number };
    const destination = destinationAmongSiblings(mine, id);
    revived.set(keyOf(id), newStandIn());
    put({ node: node as unknown as N, isNew: true, destination });
    if (parentId === undefined || !revived.has(keyOf(parentId))) {
      conflicts.push({ id: idNow(id), kind: 'added', reason: 'deleted' });
    }
  }

  function put(placement: Placement<N>): void {
    const destination = nearestDestination(store, mine, placement, idNow);
    const edit = { ...mapIds(editOf(placement), idNow), ...destination };
    if (!working.check(edit)) working.apply(edit);
    else conflicts.push({ id: idNow(placement.node.id), kind: 'moved', reason: 'cycle' });
  }

  function place(placement: Placement<N>): void {
    const { id } = placement.node;
    const isThere = Boolean(store.find(idNow(id)));
    // A save that seemed to fail has stored it, and the user may have renamed it since.
    if (placement.isNew && isThere) {
      const { label } = placement.node;
      const isRenamed = store.node(store.slot(idNow(id))).label !== label;
      if (isRenamed) {
        working.apply({ type: 'update', id: idNow(id), changes: { label } as Partial<N> });
      }
      // The moves before it are made again, and would otherwise land on its other side.
      const parentId = parentIn(mine, id);
      const isInPlace = isSameNode(parentId, parentIn(theirs, idNow(id)));
      if (isInPlace && reordered.has(parentId)) put({ ...placement, isNew: false });
      return;
    }
    if (!placement.isNew && !isThere) {
      // Someone has deleted it. The user has moved the whole branch, so all of that comes back.
      for (const node of mine.descendants(id, { includeSelf: true })) revive(node.id);
      return;
    }
    revive(parentIn(mine, id));
    if (isThere && theirs.has(idNow(id))) {
      const parentId = parentIn(theirs, idNow(id));
      const isExpected = [base, mine].some((tree) => isSameNode(parentIn(tree, id), parentId));
      if (!isExpected) conflicts.push({ id: idNow(id), kind: 'moved', reason: 'moved' });
      reordered.add(parentIn(mine, id));
    }
    put(placement);
  }

  function update({ node, changes }: Comparison<N>['updates'][number]): void {
    revive(node.id);
    const id = idNow(node.id);
    const versions = [base.get(node.id)!, node];
    const stored = theirs.get(id);
    for (const field of Object.keys(changes) as (keyof N & string)[]) {
      if (stored && !versions.some((version) => isSameValue(version[field], stored[field]))) {
        conflicts.push({ id, kind: 'changed', field, reason: 'changed' });
      }
    }
    working.apply({ type: 'update', id, changes });
  }

  function remove({ nodes }: RemovedBranch<N>): void {
    const topId = nodes[0]!.id;
    const edit: RemoveEdit = { type: 'remove', ids: [idNow(topId)] };
    if (!store.find(edit.ids[0]!)) return;
    const known = new Map(nodes.map((node) => [keyOf(idNow(node.id)), node]));
    const isTheirWork = (id: NodeId): boolean => {
      const node = known.get(keyOf(id));
      // In a branch that was not all loaded, an unknown node may have been there all along.
      if (!node) return base.has(id) || base.isComplete(topId);
      return Boolean(changedFields(node, store.node(store.slot(id))));
    };
    const { ids, unloaded } = takenBy(store, edit);
    if (ids.some(isTheirWork) || (unloaded > 0 && base.isComplete(topId))) {
      conflicts.push({ id: idNow(topId), kind: 'removed', reason: 'changed' });
    }
    working.apply(edit);
  }

  yield* sliced.forEach(placements, place);
  yield* sliced.forEach(updates, update);
  yield* sliced.forEach(removals, remove);
  const result = working.finish();
  const tree =
    result.store === theirs.store ? theirs : new Tree(result.store, rules, result.problems);
  return { tree, conflicts };
}

/** A node's place among its siblings. `nearestDestination` fills in the target of a child position. */
function destinationAmongSiblings<N extends TreeNode>(tree: Tree<N>, id: NodeId): Destination {
  if (isSorted(tree)) return { target: null, position: 'sorted-child' };
  const previous = tree.previousSibling(id);
  if (!previous) return { target: null, position: 'first-child' };
  return { target: previous.id, position: 'right' };
}
