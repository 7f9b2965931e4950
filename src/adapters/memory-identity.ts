import type { TreeNode } from '../tree/node.js';
import type { TreeRules } from '../tree/rules.js';
import { createWholeTree, type Tree } from '../tree/tree.js';

// Two things that the hooks know about memory adapters, kept apart from the adapter itself so that
// it stays out of bundles that do not use it.

/** What a memory adapter was made from. It survives `{ ...adapter }`. */
export const SEED = Symbol();

export interface Seeded {
  key: string;
  [SEED]?: { nodes: readonly object[]; options: object; key: string };
}

/**
 * Whether `next` is `first` made anew by another render. A memory adapter holds the edits itself,
 * so the first one has to stay in use.
 */
export function isRemade(first: Seeded, next: Seeded): boolean {
  const a = first[SEED];
  const b = next[SEED];
  if (!a || !b) return false;
  const isSame = (x: unknown, y: unknown): boolean =>
    x === y || JSON.stringify(x) === JSON.stringify(y);
  return (
    (first.key === next.key || (first.key === a.key && next.key === b.key)) &&
    isSame(a.options, b.options) &&
    (a.nodes === b.nodes ||
      (a.nodes.length === b.nodes.length && a.nodes.every((node, i) => isSame(node, b.nodes[i]))))
  );
}

/** The tree behind each frozen list that a memory adapter gave out. */
export const indexed = new WeakMap<object, unknown>();

/** The tree of a `getTree` answer, without indexing it a second time if it came from memory. */
export function treeOf<N extends TreeNode>(nodes: readonly N[], rules?: TreeRules<N>): Tree<N> {
  const tree = indexed.get(nodes) as Tree<N> | undefined;
  return tree && tree.rules === rules ? tree : createWholeTree(nodes, rules);
}
