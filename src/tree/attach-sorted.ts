import type { Draft } from './draft.js';
import type { TreeNode } from './node.js';
import type { Compare } from './rules.js';
import type { Slot } from './store.js';

/** Attaches nodes where the order puts them: each after its equals. */
export function attachSorted<N extends TreeNode>(
  draft: Draft<N>,
  compare: Compare<N>,
  parent: Slot,
  slots: readonly Slot[],
): void {
  const { children, gap } = draft.branch(parent);
  const sorted = children.concat(slots).sort((a, b) => compare(draft.node(a), draft.node(b)));
  const lastBeforeGap = gap && children[gap.at - 1];
  const at = lastBeforeGap ? sorted.indexOf(lastBeforeGap) + 1 : 0;
  draft.setChildren(parent, sorted, gap && { at, count: gap.count });
  for (const slot of slots) draft.adopt(slot, parent);
}
