import type { ChangeReview } from '../../hooks/index.js';
import { knownDescendants, type Edit, type Tree, type TreeNode } from '../../tree/index.js';

/** A node that has changed, or that is only there to show the place of one. */
export interface ReviewNode {
  node: TreeNode;
  level: number;
  isAdded?: boolean;
  isMoved?: boolean;
  /** The fields that have changed. */
  fields?: string[];
  /** For the top of a removed branch: what goes with it. */
  removed?: { count: number; exact: boolean };
}

/** Siblings that are folded away. */
interface ReviewFold {
  node?: undefined;
  parentKey: string | null;
  level: number;
  count: number;
}

export type ReviewRow = ReviewNode | ReviewFold;

export const hasChanged = (row: Mark): boolean =>
  Boolean(row.isAdded ?? row.isMoved ?? row.fields ?? row.removed);

/** What has happened to one node. A node may have several, and an ancestor's tells nothing. */
type Mark = Omit<ReviewNode, 'level'>;

/** All marks of a node. `order` is its place among the new siblings, or between two if it is removed. */
type Entry = Mark & { order: number };

/** For each parent's key, the marks of those of its children that have a change in or below them. */
export type Families = Map<string | null, Mark[]>;

/**
 * The first `limit` rows: the changed nodes below their ancestors, in tree order. `unfolded` parents
 * show all their children.
 */
export function reviewRows(
  { before, after, changes }: ChangeReview,
  families: Families,
  unfolded: ReadonlySet<string | null>,
  limit: number,
): ReviewRow[] {
  function entriesBelow(parentKey: string | null): Entry[] {
    const shown = unfolded.has(parentKey) ? after.children(parentKey) : [];
    const marks = [...shown.map((node): Mark => ({ node })), ...(families.get(parentKey) ?? [])];
    const entries = new Map<string, Entry>();
    for (const mark of marks) {
      const { id } = mark.node;
      const order = mark.removed
        ? Math.min(before.index(id), after.childCount(parentKey)) - 0.5
        : after.index(id);
      entries.set(String(id), { ...entries.get(String(id)), ...mark, order });
    }
    return [...entries.values()].sort((a, b) => a.order - b.order);
  }

  function rowsBelow(parentKey: string | null, level: number): ReviewRow[] {
    const entries = entriesBelow(parentKey);
    // On the way down to a change, the siblings do not matter.
    const showsFolds = entries.some(hasChanged) && !unfolded.has(parentKey);
    const rows: ReviewRow[] = [];
    let next = 0;
    function foldUpTo(index: number): void {
      if (showsFolds && index > next) rows.push({ parentKey, level, count: index - next });
    }
    for (const entry of entries.slice(0, limit)) {
      foldUpTo(Math.ceil(entry.order));
      next = Math.max(next, Math.floor(entry.order) + 1);
      rows.push({ ...entry, level });
    }
    foldUpTo(after.childCount(parentKey));
    return rows;
  }

  const rows: ReviewRow[] = [];
  const waiting = rowsBelow(null, 0).reverse();
  for (let row = waiting.pop(); row && rows.length < limit; row = waiting.pop()) {
    rows.push(row);
    const key = row.node && String(row.node.id);
    if (key === undefined || !families.has(key)) continue;
    for (const child of rowsBelow(key, row.level + 1).reverse()) waiting.push(child);
  }
  nameFields(rows, changes.edits);
  return rows;
}

function nameFields(rows: readonly ReviewRow[], edits: readonly Edit[]): void {
  const rowsById = new Map(rows.flatMap((row) => (row.node ? [[row.node.id, row]] : [])));
  for (const edit of edits) {
    if (edit.type !== 'update') continue;
    const row = rowsById.get(edit.id);
    if (row) row.fields = Object.keys(edit.changes);
  }
}

/** A file may change every node, so this looks up only their parents. */
export function familiesOf({ before, after, changes }: ChangeReview): Families {
  const families: Families = new Map();

  function add(parentKey: string | null, mark: Mark): void {
    if (families.get(parentKey)?.push(mark)) return;
    families.set(parentKey, [mark]);
    if (parentKey !== null) addToAfter({ node: after.get(parentKey)! });
  }
  const addToAfter = (mark: Mark): void => add(parentKeyIn(after, mark.node), mark);

  for (const node of changes.added) addToAfter({ node, isAdded: true });
  for (const node of changes.moved) addToAfter({ node, isMoved: true });
  // `nameFields` fills them in, for the rows that show.
  for (const node of changes.changed) addToAfter({ node, fields: [] });

  // A branch's top comes first, and its other nodes follow it.
  let top: Mark['removed'];
  const isWhole = before.isComplete();
  for (const node of changes.removed) {
    const parentKey = parentKeyIn(before, node);
    if (parentKey === null || after.has(parentKey)) {
      top = { count: 0, exact: isWhole || knownDescendants(before, [node.id]).exact };
      add(parentKey, { node, removed: top });
    } else top!.count++;
    if (!isWhole) top!.count += before.childCount(node.id) - before.children(node.id).length;
  }
  return families;
}

/** Only in damaged data does a node show elsewhere than its `parentId` says. */
function parentKeyIn(tree: Tree, node: TreeNode): string | null {
  const parentId = tree.problems.length ? tree.parent(node.id)?.id : node.parentId;
  return parentId == null ? null : String(parentId);
}
