import { useRef } from 'react';
import type { TreeNode } from '../../tree/node.js';
import { nodeAt, type Rows } from '../../tree/rows.js';
import { useLayoutEffect } from '../use-layout-effect.js';
import type { VirtualRows } from './use-virtual-rows.js';

/** Keeps the rows in view where they are, when a change to the tree adds or removes rows above. */
export function useScrollAnchor<N extends TreeNode>(
  rows: Rows<N>,
  { getOffset, scrollBy, pageSize }: VirtualRows,
  rowHeight: number,
): void {
  const previous = useRef(rows);
  useLayoutEffect(() => {
    const before = previous.current;
    previous.current = rows;
    if (before.tree === rows.tree || !getOffset()) return;
    const first = Math.floor(getOffset() / rowHeight);
    const shifts: number[] = [];
    for (let index = first; index <= first + pageSize; index++) {
      const node = nodeAt(before, index);
      const now = node ? rows.indexOf(node.id) : -1;
      // A row that has stayed put shows that the change lies in view, or below.
      if (now === index) return;
      if (now >= 0) shifts.push(now - index);
    }
    // The median, since a few of the rows may be the ones that moved.
    const shift = shifts.sort((a, b) => a - b)[shifts.length >> 1];
    if (shift) scrollBy(shift * rowHeight);
  });
}
