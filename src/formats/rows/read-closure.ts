import type { Link } from './link-table.js';
import { indexOfId, type RowNodes, type Shape } from './row-nodes.js';

/** A node's parent is its nearest ancestor: by distance, else the one with most ancestors itself. */
export function readClosure(list: RowNodes, links: readonly Link[]): Shape {
  const lower = links.map((link) => indexOfId(list, link.descendant));
  const ancestorCounts = new Int32Array(list.nodes.length);
  for (const index of lower) if (index !== undefined) ancestorCounts[index]!++;
  const parents: Shape['parents'] = list.nodes.map(() => null);
  const nearest = new Float64Array(list.nodes.length).fill(Infinity);
  links.forEach(({ ancestor, distance }, at) => {
    const [above, below] = [indexOfId(list, ancestor), lower[at]];
    if (above === undefined || below === undefined || above === below) return;
    // Of two links that claim one distance, the deeper ancestor is the likelier parent.
    const score = (distance ?? 0) * (links.length + 1) - ancestorCounts[above]!;
    if (score >= nearest[below]!) return;
    nearest[below] = score;
    parents[below] = list.nodes[above]!.id;
  });
  return { parents };
}
