import type { ClosureRows, RowChanges, TableRow } from '../src/core.js';

/** Does to rows what a database would, and fails where a database would. */
export function applyChanges({ nodes, links }: ClosureRows, changes: RowChanges): ClosureRows {
  const rows = new Map(nodes.map((row) => [String(row.id), row]));
  const take = (id: unknown): TableRow => {
    if (!rows.has(String(id))) throw new Error(`No row has the id ${String(id)}.`);
    return rows.get(String(id))!;
  };
  for (const id of changes.delete) rows.delete(String(take(id).id));
  for (const row of changes.update) rows.set(String(row.id), { ...take(row.id), ...row });
  for (const row of changes.insert) {
    if (rows.has(String(row.id))) throw new Error(`A row has the id ${String(row.id)} already.`);
    rows.set(String(row.id), row);
  }
  const pair = (link: TableRow): string => `${String(link.ancestor)} ${String(link.descendant)}`;
  const gone = new Set(changes.links?.delete.map(pair));
  const kept = links.filter((link) => !gone.has(pair(link)));
  return { nodes: [...rows.values()], links: kept.concat(changes.links?.insert ?? []) };
}

/** The rows of any scheme as two tables. */
export function asTables(rows: TableRow[] | ClosureRows): ClosureRows {
  return Array.isArray(rows) ? { nodes: rows, links: [] } : rows;
}
