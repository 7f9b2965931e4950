import { createTree, type TreeAdapter, type TreeNode } from '../../src/core.js';
import { postgresAdapter, type PostgresAdapterOptions } from '../../src/server/index.js';
import { nodesOf, outlineOf } from '../outline.js';
import type { Database } from './tables.js';

export type Item = TreeNode & Record<string, unknown>;

export const options = { signal: new AbortController().signal };
export const shape = async (adapter: TreeAdapter<Item>) =>
  outlineOf(createTree(await adapter.getTree(options)));
export const into = (ids: string[], target: string | null) =>
  ({ type: 'move', ids, target, position: 'last-child' }) as const;
export const addTo = (target: string | null, node: { label: string } & Record<string, unknown>) =>
  ({ type: 'add', node, target, position: 'last-child' }) as const;

let count = 0;

/** A new table with text ids, so that an outline's names are its ids. */
export async function setUp(
  db: Database,
  outline: string,
  more: Partial<PostgresAdapterOptions<Item>> = {},
  columns = '',
) {
  const table = `case_${++count}`;
  await db.query(`create table ${table} (
      id text primary key, parent_id text, position smallint, label text not null ${columns})`);
  for (const [position, { id, parentId, label }] of nodesOf(outline).entries()) {
    await db.query(`insert into ${table} values ($1, $2, $3, $4)`, [id, parentId, position, label]);
  }
  return { table, adapter: postgresAdapter<Item>({ client: db, table, ...more }) };
}
