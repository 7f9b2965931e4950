import type { TreeNode } from '../src/tree/node.js';
import type { Tree } from '../src/tree/tree.js';

/** Rows from `A(B(C), D), E`. Each name is both the id and the label. */
export function nodesOf(outline: string): TreeNode[] {
  const nodes: TreeNode[] = [];
  const parents: (string | null)[] = [null];
  for (const [token] of outline.matchAll(/[()]|[^(),\s][^(),]*/g)) {
    if (token === '(') parents.push(nodes.at(-1)!.label);
    else if (token === ')') parents.pop();
    else nodes.push({ id: token.trim(), parentId: parents.at(-1)!, label: token.trim() });
  }
  return nodes;
}

/** The labels of a tree as `A(B(C), D), E`. */
export function outlineOf<N extends TreeNode>(tree: Tree<N>, nodes = tree.roots()): string {
  return nodes
    .map(({ id, label }) => {
      const children = tree.children(id);
      return children.length ? `${label}(${outlineOf(tree, children)})` : label;
    })
    .join(', ');
}
