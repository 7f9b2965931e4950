import type { TreeNode } from '../../../src/tree/node.js';

export const HEIGHT = 600;
export const ROW_HEIGHT = 32;

export interface DrawnRow {
  label: string;
  /** 0 for a root. */
  level: number;
}

/** One library, as the comparison drives it. */
export interface Library {
  /** Converts the flat rows to what the library takes, and draws them fully open. */
  mount(nodes: TreeNode[]): void;
  /** Opens or closes the first root. */
  setOpen(open: boolean): unknown;
  /** Makes the second root the first child of the first root, or puts it back. */
  move(inside: boolean): unknown;
  /** An empty text ends the search, and returns to the top. */
  search(text: string): unknown;
  /** What a search shows: the matches, the matches under their ancestors, or their place in the whole tree. */
  searchShows: 'matches' | 'paths' | 'place';
  rows(): DrawnRow[];
}

/** Reads rows that have `aria-level`. */
export function readRows(
  elements: Iterable<Element>,
  labelOf = (row: Element): string | null => row.textContent,
): DrawnRow[] {
  return Array.from(elements, (row) => ({
    label: labelOf(row) ?? '',
    level: Number(row.getAttribute('aria-level')) - 1,
  }));
}
