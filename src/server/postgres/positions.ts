/** For each type that a position may have: how far it can count in steps of one. */
export const HIGHEST_POSITION: Record<string, number | undefined> = {
  smallint: 2 ** 15 - 1,
  integer: 2 ** 31 - 1,
  real: 2 ** 24,
  bigint: Number.MAX_SAFE_INTEGER,
  numeric: Number.MAX_SAFE_INTEGER,
  'double precision': Number.MAX_SAFE_INTEGER,
};

/**
 * Rising positions for a list of siblings, with as few changes as one pass can manage: a stored
 * position is kept if it is above the one before. `null` stands for a node that needs a new one.
 */
export function risingPositions(stored: readonly (number | null)[], highest: number): number[] {
  // Nodes that arrive at the front use the room there, but a table may forbid 0 or less.
  const front = stored.findIndex((position) => position !== null);
  const lowest = stored[front] ?? 1;
  const first = Math.max(Math.min(lowest, 1), Math.floor(lowest) - Math.max(front, 0));
  let last = -Infinity;
  const positions = stored.map((position, index) => {
    if (position !== null && position > last) return (last = position);
    return (last = index ? Math.floor(last) + 1 : first);
  });
  const fits = positions.every((position) => Math.abs(position) <= highest);
  return fits ? positions : stored.map((_, index) => index + 1);
}
