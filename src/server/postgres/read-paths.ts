import type { LazyNode, NodePath } from '../../adapters/adapter.js';
import type { NodeId } from '../../tree/node.js';
import { createWholeTree } from '../../tree/tree.js';
import { idList } from './ids.js';
import { childCountSql, orderSql, parseRow, rowSql } from './rows.js';
import type { Session } from './table.js';
import { ancestorsSql } from './walks.js';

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

/** In damaged data, a path starts at the node that the model shows as a root. */
export async function readPaths(session: Session, ids: readonly NodeId[]): Promise<NodePath[]> {
  const { table } = session;
  const condition = `n.${table.id.sql} = any(array(${ancestorsSql(table)}))`;
  const tree = createWholeTree(await selectCounted(session, condition, [idList(table, ids)]));
  return ids.filter((id) => tree.has(id)).map((id) => tree.ancestors(id, { includeSelf: true }));
}
