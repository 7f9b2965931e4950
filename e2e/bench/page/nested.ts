import type { TreeNode } from '../../../src/tree/node.js';

export type Nested<T> = T & { children?: Nested<T>[] };

/** Nests rows in one pass, since parents come before their children. */
export function nest<T>(nodes: TreeNode[], convert: (node: TreeNode) => Nested<T>): Nested<T>[] {
  const roots: Nested<T>[] = [];
  const byId = new Map<TreeNode['id'], Nested<T>>();
  for (const node of nodes) {
    const item = convert(node);
    byId.set(node.id, item);
    (node.parentId === null ? roots : (byId.get(node.parentId)!.children ??= [])).push(item);
  }
  return roots;
}

/** The host's part of the move, at the least that it can cost: nothing is looked up. */
export function moveSecondRoot<T>(roots: Nested<T>[], inside: boolean): Nested<T>[] {
  const [first, ...others] = roots as [Nested<T>, ...Nested<T>[]];
  const children = first.children!;
  return inside
    ? [{ ...first, children: [others[0]!, ...children] }, ...others.slice(1)]
    : [{ ...first, children: children.slice(1) }, children[0]!, ...others];
}
