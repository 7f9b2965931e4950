import type { Tree } from '../../tree/tree.js';
import { invalidInput } from '../limits.js';
import { isRow } from './table.js';

/** By the slot table, which a tree shares with every tree that edits make from it. */
const shortfalls = new WeakMap<object, string>();

/** Remembers a tree that was read from fewer rows than its page's `count` says there are. */
export function notePage({ store }: Tree, page: unknown, rows: number): void {
  const count = isRow(page) ? page.count : undefined;
  if (typeof count === 'number' && count > rows) shortfalls.set(store.slots, `${rows} of ${count}`);
}

/** Numbering a part as if it were the whole would corrupt the table. */
export function assertAllPages({ store }: Tree): void {
  const shortfall = shortfalls.get(store.slots);
  if (shortfall) {
    throw invalidInput(`Only ${shortfall} rows were read. Give readTree the list of all pages.`);
  }
}
