/** Browsers cap an element's height, Firefox the lowest. Longer lists scroll at a scale. */
export const MAX_HEIGHT = 7_000_000;

/** This much at each end scrolls one to one, so that a wheel arrives there without a jump. */
const EDGE = 100_000;

/** Maps a position in a range of length `from` to one of length `to`. */
export function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= EDGE) return position;
  if (position >= from - EDGE) return to - (from - position);
  return EDGE + ((position - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

/** A scroll shorter than this comes from a wheel, a key or a finger, and not from the scrollbar. */
export const FINE_SCROLL = 2000;
