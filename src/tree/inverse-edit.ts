import { insidePosition, type Edit, type MoveEdit, type UpdateEdit } from './edit.js';
import { branchIds, isSorted } from './moves.js';
import { isSameId, type NodeId, type TreeNode } from './node.js';
import { quote, TreeError } from './tree-error.js';
import type { Tree } from './tree.js';

/** Where a node was. */
interface Origin {
  id: NodeId;
  parentId: NodeId | null;
  /** `null` for a first child; `undefined` where the sibling before it was not loaded. */
  previousId: NodeId | null | undefined;
  index: number;
}

/**
 * What is needed to take an edit back. It becomes edits only when it is used, because the tree
 * may have changed in other ways by then.
 */
export interface Inverse<N extends TreeNode> {
  origins: Origin[];
  update?: UpdateEdit<N>;
  /** The values that the update left. Others there mean that someone has changed them since. */
  expected?: Partial<N>;
}

/** The inverse of one update or of several moves. Adds and removals have none. */
export function inverseOf<N extends TreeNode>(
  tree: Tree<N>,
  edits: readonly Edit<N>[],
): Inverse<N> | undefined {
  const [edit] = edits;
  if (edit?.type === 'update') {
    const node = tree.get(edit.id)!;
    // A field that was absent goes back as null, since JSON would drop an undefined.
    const before = Object.keys(edit.changes).map((field) => [
      field,
      node[field as keyof N] ?? null,
    ]);
    const update = { ...edit, changes: Object.fromEntries(before) as Partial<N> };
    return { origins: [], update, expected: edit.changes };
  }
  if (edit?.type !== 'move') return undefined;
  const { store } = tree;
  const ids = edits.flatMap((move) => branchIds(tree, (move as MoveEdit).ids));
  if (!ids.length) return undefined;
  const origins = ids.map((id): Origin => {
    const parent = store.parent(store.slot(id));
    const index = tree.index(id);
    const isPlaced = index < (store.branch(parent).gap?.at ?? Infinity);
    const previousId = isPlaced ? (tree.previousSibling(id)?.id ?? null) : undefined;
    return { id, parentId: store.id(parent), previousId, index };
  });
  return { origins: origins.sort((a, b) => tree.order(a.id) - tree.order(b.id)) };
}

/** The edits that take a change back in the tree as it is now. Throws if they cannot. */
export function editsOf<N extends TreeNode>(
  start: Tree<N>,
  { origins, update, expected }: Inverse<N>,
  currentId: (id: NodeId) => NodeId,
): Edit<N>[] {
  const find = (id: NodeId): N => {
    const node = start.get(currentId(id));
    if (node) return node;
    throw new TreeError('not-found', 'A node that this change concerns has since been deleted.');
  };
  if (update) {
    const node = find(update.id);
    const fields = Object.keys(update.changes) as (keyof N)[];
    if (fields.some((field) => JSON.stringify(node[field]) !== JSON.stringify(expected![field]))) {
      const message = `${quote(node)} has been changed again since.`;
      throw new TreeError('conflict', message, { nodes: [node] });
    }
    return [{ ...update, id: node.id }];
  }

  // Nodes that were side by side go back as one edit.
  const runs: Origin[][] = [];
  for (const origin of origins) {
    const run = runs.at(-1);
    if (run && isSameId(run.at(-1)!.id, origin.previousId)) run.push(origin);
    else runs.push([origin]);
  }
  let tree = start;
  return runs.map((run) => {
    const { parentId, previousId, index } = run[0]!;
    const ids = run.map(({ id }) => find(id).id);
    const target = parentId === null ? null : find(parentId).id;
    const edit: MoveEdit = { type: 'move', ids, target, position: insidePosition(isSorted(tree)) };
    if (!isSorted(tree) && previousId !== undefined) {
      const previous =
        previousId !== null && siblingBefore(tree, target, ids, currentId(previousId), index);
      edit.position = previous ? 'right' : 'first-child';
      if (previous) edit.target = previous.id;
    }
    tree = tree.apply(edit);
    return edit;
  });
}

/** The node to go after: the one that was before, if it is still there, else by the old index. */
function siblingBefore<N extends TreeNode>(
  tree: Tree<N>,
  parentId: NodeId | null,
  movedIds: NodeId[],
  previousId: NodeId,
  index: number,
): N | undefined {
  const previous = tree.get(previousId);
  if (previous && isSameId(tree.parent(previousId)?.id, parentId)) return previous;
  const moved = new Set(movedIds);
  return tree
    .children(parentId)
    .filter(({ id }) => !moved.has(id))
    .slice(0, index - 1)
    .at(-1);
}
