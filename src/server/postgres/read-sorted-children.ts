import type { Page, PageRequest } from '../../adapters/adapter.js';
import { keyOf, type NodeId, type TreeNode } from '../../tree/node.js';
import { siblingOrder } from '../../tree/rules.js';
import { anyId, idList } from './ids.js';
import { badCursor } from './read-children.js';
import { hasParentSql, selectCounted, selectRows } from './rows.js';
import type { Session } from './table.js';

/**
 * Reads the pages of a tree that has `orderBy`. Siblings are sorted here and not in SQL, because
 * the database's collation need not agree with the browser's.
 */
export async function readSortedChildren(
  session: Session,
  requests: readonly PageRequest[],
): Promise<Page[]> {
  const { table } = session;
  const siblings = await sortedChildren(
    session,
    requests.map(({ parentId }) => parentId),
  );
  const pages = requests.map(({ parentId, cursor, limit }) => {
    if (cursor !== null && !/^\d+$/.test(cursor)) throw badCursor();
    const all = siblings.get(parentId === null ? null : keyOf(parentId)) ?? [];
    const end = Number(cursor) + limit;
    const ids = all.slice(Number(cursor), end).map(({ id }) => id);
    return { ids, nextCursor: end < all.length ? String(end) : null, total: all.length };
  });
  const shown = idList(
    table,
    pages.flatMap(({ ids }) => ids),
  );
  const counted = await selectCounted(session, `n.${table.id.sql} = ${anyId(table)}`, [shown]);
  const byId = new Map(counted.map((node) => [node.id, node]));
  return pages.map(({ ids, ...page }) => ({ nodes: ids.map((id) => byId.get(id)!), ...page }));
}

async function sortedChildren(
  session: Session,
  parents: (NodeId | null)[],
): Promise<Map<string | null, TreeNode[]>> {
  const { table } = session;
  const rows = await selectRows(session, hasParentSql(table, parents), [idList(table, parents)]);
  const lists = new Map<string | null, TreeNode[]>();
  for (const { node } of rows) {
    const key = node.parentId === null ? null : keyOf(node.parentId);
    if (!lists.has(key)) lists.set(key, []);
    lists.get(key)!.push(node);
  }
  for (const list of lists.values()) list.sort(siblingOrder(table.rules));
  return lists;
}
