import type { Expansion } from '../../tree/expansion.js';
import { isNodeId } from '../../tree/node.js';

// Version 1: { version: 1, levels: number | "all", open: NodeId[], closed: NodeId[] }.
// Storage may be blocked, full or damaged. The list then works as if nothing were remembered.

const PREFIX = 'tree-admin-kit:expansion:';

export function readExpansion(storageKey: string): Expansion | undefined {
  try {
    const { version, levels, open, closed } = JSON.parse(
      localStorage.getItem(PREFIX + storageKey)!,
    );
    if (version !== 1 || !(levels === 'all' || (Number.isInteger(levels) && levels >= 0))) return;
    const ids = (list: unknown[]): Expansion['open'] => list.filter(isNodeId);
    return { levels: levels === 'all' ? Infinity : levels, open: ids(open), closed: ids(closed) };
  } catch {
    return undefined;
  }
}

export function writeExpansion(
  storageKey: string,
  { levels, open = [], closed = [] }: Expansion,
): void {
  try {
    const stored = { version: 1, levels: levels === Infinity ? 'all' : levels, open, closed };
    localStorage.setItem(PREFIX + storageKey, JSON.stringify(stored));
  } catch {
    // See above.
  }
}
