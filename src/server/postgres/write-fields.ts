import { keyOf, type NodeId, type TreeNode } from '../../tree/node.js';
import type { Column } from './catalog.js';
import { anyId } from './ids.js';
import { assertWritten } from './refusals.js';
import { parseRow, rowSql } from './rows.js';
import type { Session } from './table.js';

/** The values to write: a field that is `undefined` is left alone, as it would be in JSON. */
export function valuesOf(record: object): Record<string, unknown> {
  const entries = Object.entries(record ?? {});
  return Object.fromEntries(
    entries.filter(([field, value]) => value !== undefined && field !== 'parentId'),
  );
}

/** Reads typed rows from $1. JSON carries dates, arrays and objects the same way in any driver. */
function source(columns: Column[]): string {
  const definitions = columns.map(({ type }, index) => `"${index}" ${type}`);
  return `jsonb_to_recordset($1::text::jsonb) as r(${definitions.join(', ')})`;
}

const toParameter = (rows: unknown[][]): string =>
  JSON.stringify(rows.map((values) => ({ ...values })));

/** Inserts rows that have a value for each of the columns. Resolves to them in the same order. */
export async function insertRows(
  { table, query }: Session,
  columns: Column[],
  rows: unknown[][],
): Promise<TreeNode[]> {
  const written = await query<{ row: string }>(
    `insert into ${table.sql} as n (${columns.map(({ sql }) => sql).join(', ')})
     select * from ${source(columns)} returning ${rowSql(table)} as row`,
    [toParameter(rows)],
  );
  assertWritten(written.length === rows.length);
  return written.map(({ row }) => parseRow(table, row).node);
}

export async function updateFields(
  { table, query }: Session,
  id: NodeId,
  values: Record<string, unknown>,
): Promise<TreeNode> {
  const columns = Object.keys(values).map((field) => table.fields.get(field)!);
  const [written] = await query<{ row: string }>(
    `update ${table.sql} n set ${columns.map(({ sql }, index) => `${sql} = r."${index}"`).join(', ')}
     from ${source(columns)} where n.${table.id.sql} = ${anyId(table, '$2')}
     returning ${rowSql(table)} as row`,
    [toParameter([Object.values(values)]), [keyOf(id)]],
  );
  assertWritten(written !== undefined);
  return parseRow(table, written!.row).node;
}
