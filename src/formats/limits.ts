import type { Work } from '../tree/work/slices.js';
import { wordedError } from '../tree/tree-error.js';
import { fileSentence } from './sentences.js';
import * as sliced from '../tree/work/sliced.js';

export const MAX_BYTES = 200_000_000;
export const MAX_NODES = 2_000_000;
export const MAX_LINKS = 10_000_000;
/** Past this, a file within `MAX_BYTES` could still exhaust the heap. */
export const MAX_CELLS = 40_000_000;

/** Refuses a count above its limit. `things` is what was counted, in the plural. */
export function assertAtMost(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const message = `There are more than ${limit.toLocaleString('en')} ${things}, which is the limit. Split the tree into parts.`;
  throw wordedError('too-large', { ...fileSentence('tooMuchData'), message }, { limit });
}

export function assertNodeCount(count: number): void {
  assertAtMost(count, MAX_NODES, 'nodes');
}

export function assertFileSize(size: number): void {
  if (size <= MAX_BYTES) return;
  const wording = fileSentence('fileTooLarge', { megabytes: MAX_BYTES / 1_000_000 });
  throw wordedError('too-large', wording, { limit: MAX_BYTES });
}

/** Refuses a text in which these characters, together, come more often than the limit. */
export function* assertFew(
  text: string,
  marks: string[],
  limit: number,
  things: string,
): Work<void> {
  if (yield* occurMoreThan(limit, text, marks)) assertAtMost(Infinity, limit, things);
}

/** Whether these characters, together, come more often in a text than the limit. */
export function* occurMoreThan(limit: number, text: string, marks: string[]): Work<boolean> {
  let count = 0;
  for (const mark of text.length > limit ? marks : []) {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      if (++count > limit) return true;
      if (sliced.isPauseDue(count)) yield;
    }
  }
  return false;
}
