import { useEffect, useRef, type RefObject } from 'react';
import type { NodeId } from '../../tree/index.js';

/**
 * Flashes the rows of an edit once. It marks the elements, and keeps no state: a row that scrolls
 * back into view must not flash again.
 */
export function useFlash(
  frame: RefObject<HTMLElement | null>,
  changedIds: readonly NodeId[],
): void {
  const seen = useRef(changedIds);
  useEffect(() => {
    if (changedIds === seen.current) return;
    seen.current = changedIds;
    // By the next frame, the list has opened and scrolled to the rows.
    frame.current?.ownerDocument.defaultView?.requestAnimationFrame(() => {
      // The rows are few, and the ids may be very many.
      const rows = [...(frame.current?.querySelectorAll<HTMLElement>('[data-node-id]') ?? [])];
      const rowsById = new Map(rows.map((row) => [row.dataset.nodeId, row]));
      for (const id of changedIds) {
        const row = rowsById.get(String(id));
        if (!row) continue;
        row.dataset.flash = '';
        row.onanimationend = () => delete row.dataset.flash;
      }
    });
  }, [frame, changedIds]);
}
