import type { TreeNode } from '../../tree/node.js';
import { idFrom } from './ids.js';
import type { Session, Table } from './table.js';

// Every query calls the table `n`.

export interface Row {
  node: TreeNode;
  /** As text, so that a cursor can hold it exactly. */
  position: string | null;
}

export function positionSql({ position }: Table): string {
  return position ? `n.${position.sql}` : 'null::integer';
}

/** The order of siblings. Ids settle ties, and a missing position goes last. */
export function orderSql({ position, id }: Table): string {
  return position ? `n.${position.sql}, n.${id.sql}` : `n.${id.sql}`;
}

/** A row as JSON text, which reads the same whatever the driver and its type parsers. */
export function rowSql(table: Table): string {
  const values = [...table.fields].map(([field, { sql }]) =>
    field === 'label' ? `coalesce(n.${sql}::text, '')` : `n.${sql}`,
  );
  const place = `n.${table.id.sql}::text, n.${table.parent.sql}::text, ${positionSql(table)}::text`;
  return `json_build_array(${place}, ${values.join(', ')})::text`;
}

export function childCountSql({ sql, id, parent }: Table): string {
  return `(select count(*)::integer from ${sql} c where c.${parent.sql} = n.${id.sql})`;
}

export function parseRow(table: Table, json: string): Row {
  const values = JSON.parse(json) as [string, string | null, string | null];
  const [id, parent, position] = values;
  const node = { id: idFrom(table, id), parentId: parent === null ? null : idFrom(table, parent) };
  let index = 3;
  for (const field of table.fields.keys()) Reflect.set(node, field, values[index++]);
  return { node: node as TreeNode, position };
}

/** The rows that meet a condition, siblings in order. */
export async function selectRows(
  { table, query }: Session,
  condition: string,
  values: unknown[] = [],
): Promise<Row[]> {
  const rows = await query<{ row: string }>(
    `select ${rowSql(table)} as row from ${table.sql} n where ${condition} order by ${orderSql(table)}`,
    values,
  );
  return rows.map(({ row }) => parseRow(table, row));
}
