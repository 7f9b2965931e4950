import type { Page, PageRequest } from '../../adapters/adapter.js';
import { keyOf } from '../../tree/node.js';
import { TreeError } from '../../tree/tree-error.js';
import { isStorable } from './ids.js';
import { childCountSql, orderSql, parseRow, positionSql, rowSql } from './rows.js';
import type { Session, Table } from './table.js';

export function badCursor(): TreeError {
  return new TreeError('invalid-input', 'The cursor is not one that a page of this tree gave.');
}

/**
 * A cursor holds the position and id of a page's last node. An edit does not lower the position
 * of a node that stays, so another user's edit between two pages makes no node go missing.
 */
function parseCursor(table: Table, cursor: string | null): { position?: string; id?: string } {
  if (cursor === null) return {};
  const [, position, id] = /^([\w.+-]+)?:(.*)$/s.exec(cursor) ?? [];
  if (id === undefined || !isStorable(table, id)) throw badCursor();
  return { position, id };
}

/** Reads pages in the order of the position column, in at most two statements. */
export async function readChildren(
  { table, query }: Session,
  requests: readonly PageRequest[],
): Promise<Page[]> {
  const pages = requests.map((): Page => ({ nodes: [], nextCursor: null, total: 0 }));
  const wanted = requests.flatMap(({ parentId, cursor, limit }, page) =>
    parentId === null || isStorable(table, parentId)
      ? {
          page,
          parent: parentId === null ? null : keyOf(parentId),
          size: limit,
          ...parseCursor(table, cursor),
        }
      : [],
  );
  // An index serves "is null" and "=", but not one condition that covers both.
  for (const roots of [true, false]) {
    const batch = wanted.filter(({ parent }) => (parent === null) === roots);
    if (!batch.length) continue;
    const answers = await query<{ page: number; total: number; rows: string }>(
      pagesSql(table, roots ? 'is null' : '= r.parent'),
      [JSON.stringify(batch)],
    ).catch((error: { code?: string }) => {
      // Class 22: a cursor's position does not fit the column's type.
      throw error.code?.startsWith('22') ? badCursor() : error;
    });
    for (const { page, total, rows } of answers) {
      const found = JSON.parse(rows) as [string, number][];
      const kept = found
        .slice(0, requests[page]!.limit)
        .map(([row, childCount]) => ({ ...parseRow(table, row), childCount }));
      const last = found.length > kept.length && kept.at(-1);
      pages[page] = {
        nodes: kept.map(({ node, childCount }) => ({ ...node, childCount })),
        nextCursor: last ? `${last.position ?? ''}:${last.node.id}` : null,
        total,
      };
    }
  }
  return pages;
}

function pagesSql(table: Table, isParent: string): string {
  const [id, parent, position] = [`n.${table.id.sql}`, `n.${table.parent.sql}`, positionSql(table)];
  const idType = table.id.plainType;
  return `
    with r as materialized (
      select * from jsonb_to_recordset($1::text::jsonb) as r(
        page integer, parent ${idType}, size integer, position ${table.position!.plainType}, id ${idType}))
    select r.page,
      (select count(*)::integer from ${table.sql} n where ${parent} ${isParent}) as total,
      array_to_json(array(
        select json_build_array(${rowSql(table)}, ${childCountSql(table)})
        from ${table.sql} n
        where ${parent} ${isParent} and case
          when r.id is null then true
          when r.position is null then ${position} is null and ${id} > r.id
          else ${position} is null or (${position}, ${id}) > (r.position, r.id) end
        order by ${parent}, ${orderSql(table)}
        limit r.size + 1))::text as rows
    from r`;
}
