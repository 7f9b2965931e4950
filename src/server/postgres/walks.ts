import type { Column } from './catalog.js';
import { anyId } from './ids.js';
import type { Table } from './table.js';

// Each walk starts from the ids in $1. UNION drops what was met before, so a cycle ends it.

/**
 * Joins the rows, as `next`, whose column has a value. On a table with no statistics, which in
 * PGlite is any, the planner would scan for each step; `offset 0` holds it to the index.
 */
export function stepSql(table: Table, column: Column, value: string): string {
  if (!column.isIndexed) return `join ${table.sql} next on next.${column.sql} = ${value}`;
  return `cross join lateral (
    select ${table.id.sql}, ${table.parent.sql} from ${table.sql} n
    where n.${column.sql} = ${value} offset 0) next`;
}

/** The condition that `n` is one of those nodes or one of their ancestors. */
export function onPathsSql(table: Table): string {
  const [id, parent] = [table.id.sql, table.parent.sql];
  // A subquery for each step is always a look-up by key, where a join might scan the table.
  return `n.${id} = any(array(
    with recursive up(id) as (
      select ${id} from ${table.sql} where ${id} = ${anyId(table)}
      union
      select (
        select p.${id} from ${table.sql} c join ${table.sql} p on p.${id} = c.${parent}
        where c.${id} = up.id)
      from up where up.id is not null)
    select id from up where id is not null))`;
}

/** Selects the ids of those nodes and of their descendants. */
export function branchesSql(table: Table): string {
  const id = table.id.sql;
  return `
    with recursive down(id) as (
      select ${id} from ${table.sql} where ${id} = ${anyId(table)}
      union
      select next.${id} from down ${stepSql(table, table.parent, 'down.id')})
    select id from down`;
}

/** Selects, as text, the id of the deepest node in each of their branches. */
export function deepestSql(table: Table): string {
  const id = table.id.sql;
  // On the way down, a cycle can only lead back to the start.
  return `
    with recursive down(top, id, depth) as (
      select ${id}, ${id}, 0 from ${table.sql} where ${id} = ${anyId(table)}
      union all
      select down.top, next.${id}, down.depth + 1
      from down ${stepSql(table, table.parent, 'down.id')} where next.${id} <> down.top)
    select distinct on (top) id::text from down order by top, depth desc`;
}
