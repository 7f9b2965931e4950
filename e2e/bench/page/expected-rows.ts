import type { TreeNode } from '../../../src/tree/node.js';
import type { DrawnRow } from './library.js';

/** As many rows as every library has in view. */
const CHECKED = 16;

export type ChildLists = Map<TreeNode['parentId'], TreeNode[]>;

export function childLists(nodes: TreeNode[]): ChildLists {
  const lists: ChildLists = new Map();
  for (const node of nodes) {
    const list = lists.get(node.parentId);
    if (list) list.push(node);
    else lists.set(node.parentId, [node]);
  }
  return lists;
}

/** The first rows of a tree, by a plain walk. `changed` replaces some lists of children. */
export function firstRows(lists: ChildLists, changed?: ChildLists, count = CHECKED): DrawnRow[] {
  const rows: DrawnRow[] = [];
  const waiting: [TreeNode | null, number][] = [[null, -1]];
  while (waiting.length && rows.length < count) {
    const [node, level] = waiting.pop()!;
    if (node) rows.push({ label: node.label, level });
    const id = node?.id ?? null;
    const children = changed?.get(id) ?? lists.get(id) ?? [];
    for (const child of children.toReversed()) waiting.push([child, level + 1]);
  }
  return rows;
}

export type ExpectedRows = Record<'open' | 'closed' | 'moved', DrawnRow[]>;

export function expectedRows(lists: ChildLists): ExpectedRows {
  const [first, second] = lists.get(null) as [TreeNode, TreeNode];
  const moved: ChildLists = new Map([
    [null, lists.get(null)!.toSpliced(1, 1)],
    [first.id, [second, ...lists.get(first.id)!]],
  ]);
  return {
    open: firstRows(lists),
    closed: firstRows(lists, new Map([[first.id, []]])),
    moved: firstRows(lists, moved),
  };
}

export function startsWith(drawn: DrawnRow[], expected: DrawnRow[]): boolean {
  return expected.every(
    ({ label, level }, index) => drawn[index]?.label === label && drawn[index].level === level,
  );
}

/** A generated node's id is `n` and its index. */
export function pathTo(nodes: TreeNode[], index: number): TreeNode[] {
  const path = [nodes[index]!];
  while (path[0]!.parentId !== null) path.unshift(nodes[Number(`${path[0]!.parentId}`.slice(1))]!);
  return path;
}
