import type { LazyNode } from '../../adapters/adapter.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { anyId, idFrom } from './ids.js';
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

/** The condition that `n` is a child of one of these parents, whose `idList` is the parameter. */
export function hasParentSql(table: Table, parents: (NodeId | null)[], parameter = '$1'): string {
  const parent = `n.${table.parent.sql}`;
  const orIsRoot = parents.includes(null) ? ` or ${parent} is null` : '';
  return `${parent} = ${anyId(table, parameter)}${orIsRoot}`;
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

/** The nodes that meet a condition, each with its number of children. */
export async function selectCounted(
  { table, query }: Session,
  condition: string,
  values: unknown[],
): Promise<LazyNode[]> {
  const rows = await query<{ row: string; children: number }>(
    `select ${rowSql(table)} as row, ${childCountSql(table)} as children
     from ${table.sql} n where ${condition} order by ${orderSql(table)}`,
    values,
  );
  return rows.map(({ row, children }) => ({ ...parseRow(table, row).node, childCount: children }));
}
