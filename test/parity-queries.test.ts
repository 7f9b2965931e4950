import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  annotate,
  createTree,
  drilldown,
  rollUp,
  toRows,
  writeTree,
  type TreeNode,
} from '../src/core.js';

interface Lists {
  treeInfo: unknown[];
  annotatedList: unknown[];
  dumpBulk: unknown[];
}

interface Forest extends Lists {
  name: string;
  rows: TreeNode[];
  relatedItems: number[];
  nodes: { id: number; mptt: object; treebeard: object }[];
  rootGroupCount: unknown[];
  branches: (Lists & { top: number })[];
}

const forests: Forest[] = JSON.parse(
  readFileSync(new URL('reference/queries.json', import.meta.url), 'utf8'),
);

const ids = (nodes: TreeNode[]) => nodes.map((node) => node.id);
const idOf = (node?: TreeNode) => node?.id ?? null;

describe.each(forests)('the forest $name', (forest) => {
  const tree = createTree(forest.rows);
  const groupCount = (nodes: TreeNode[]) => nodes.map(({ id }) => [id, tree.descendantCount(id)]);

  it('lists its nodes and counts its branches as recorded', () => {
    expect(ids(tree.nodes())).toEqual(forest.nodes.map(({ id }) => id));
    expect(groupCount(tree.roots())).toEqual(forest.rootGroupCount);
  });

  it('answers every query as django-mptt does', () => {
    const rows = new Map(toRows(tree, 'nested-set').map((row) => [row.id, row]));
    const related = ({ id }: TreeNode) => forest.relatedItems.filter((item) => item === id).length;
    const totals = rollUp(tree, related);
    for (const { id, mptt } of forest.nodes) {
      const takes = (target: TreeNode) =>
        !tree.check({ type: 'move', ids: [id], target: target.id, position: 'first-child' });
      expect({
        level: tree.level(id),
        ancestors: ids(tree.ancestors(id)),
        ancestorsAscending: ids(tree.ancestors(id, { ascending: true })),
        children: ids(tree.children(id)),
        descendants: ids(tree.descendants(id)),
        descendantCount: tree.descendantCount(id),
        leafnodes: ids(tree.leaves(id)),
        siblings: ids(tree.siblings(id)),
        nextSibling: idOf(tree.nextSibling(id)),
        previousSibling: idOf(tree.previousSibling(id)),
        root: tree.root(id).id,
        isLeaf: tree.isLeaf(id),
        isRoot: tree.isRoot(id),
        lft: rows.get(id)!.lft,
        rght: rows.get(id)!.rght,
        treeId: rows.get(id)!.tree_id,
        drilldown: ids(drilldown(tree, id)),
        drilldownAll: ids(drilldown(tree, id, { allDescendants: true })),
        relatedDirect: related(tree.get(id)!),
        relatedCumulative: totals.get(id),
        moveTargets: ids(tree.nodes().filter(takes)),
      }).toEqual(mptt);
    }
  });

  it('answers every query as django-treebeard does', () => {
    for (const { id, treebeard } of forest.nodes) {
      expect({
        depth: tree.level(id) + 1,
        siblings: ids(tree.siblings(id, { includeSelf: true })),
        firstSibling: tree.firstSibling(id).id,
        lastSibling: tree.lastSibling(id).id,
        firstChild: idOf(tree.firstChild(id)),
        lastChild: idOf(tree.lastChild(id)),
        groupCount: groupCount(tree.children(id)),
      }).toEqual(treebeard);
    }
  });

  it('relates every pair of nodes as the recorded ancestors imply', () => {
    const lineages = forest.nodes.map(({ id, mptt }) => ({
      id,
      above: (mptt as { ancestors: number[] }).ancestors,
    }));
    for (const a of lineages) {
      const relations = lineages.map((b) => [
        tree.isAncestorOf(a.id, b.id),
        tree.isDescendantOf(a.id, b.id),
        tree.isParentOf(a.id, b.id),
        tree.isChildOf(a.id, b.id),
        tree.isSiblingOf(a.id, b.id),
        tree.isRootOf(a.id, b.id),
      ]);
      expect(relations).toEqual(
        lineages.map((b) => [
          b.above.includes(a.id),
          a.above.includes(b.id),
          b.above.at(-1) === a.id,
          a.above.at(-1) === b.id,
          a !== b && a.above.at(-1) === b.above.at(-1),
          (b.above[0] ?? b.id) === a.id,
        ]),
      );
      const peers = lineages.filter((b) => b.above.length === a.above.length);
      expect(ids(tree.generation(a.above.length))).toEqual(peers.map(({ id }) => id));
      expect(tree.order(a.id)).toBe(lineages.indexOf(a));
    }
  });

  it('annotates and dumps the whole tree and each branch as recorded', () => {
    for (const { top, ...lists } of [{ ...forest, top: null }, ...forest.branches]) {
      const list = annotate(tree, top);
      const topLevel = top === null ? 0 : tree.level(top);
      expect(
        list.map(({ node, opens, closedLevels, ancestors }) => ({
          id: node.id,
          new_level: opens,
          closed_levels: closedLevels,
          ancestors: ancestors.map(({ label }) => label),
        })),
      ).toEqual(lists.treeInfo);
      // treebeard's `close` only counts the levels, from 0.
      expect(
        list.map(({ node, opens, closedLevels, level }) => ({
          id: node.id,
          open: opens,
          close: closedLevels.map((closed) => topLevel + level - closed),
          level,
        })),
      ).toEqual(lists.annotatedList);
      expect(JSON.parse(writeTree(tree, 'bulk', { rootId: top }))).toEqual(lists.dumpBulk);
    }
  });
});
