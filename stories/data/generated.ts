import type { TreeNode } from '../../src/tree/node.js';

/** Seeded rows with string ids, breadth first: 10 roots, and 5 to 15 children for each parent. */
export function generatedNodes(count: number): TreeNode[] {
  let seed = 20261221;
  const nextCount = (): number => 5 + ((seed = (seed * 48271) % 2147483647) % 11);
  const nodes: TreeNode[] = [];
  const add = (parentId: TreeNode['parentId'], siblings: number): void => {
    for (let index = 0; index < siblings && nodes.length < count; index++) {
      nodes.push({ id: `n${nodes.length}`, parentId, label: `Node ${nodes.length}` });
    }
  };
  add(null, 10);
  for (let parent = 0; nodes.length < count; parent++) add(nodes[parent]!.id, nextCount());
  return nodes;
}
