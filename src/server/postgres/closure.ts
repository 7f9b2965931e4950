import type { NodeId } from '../../tree/node.js';
import { idList } from './ids.js';
import type { Session } from './table.js';
import { branchesSql, stepSql } from './walks.js';

/** Deletes the links that lead to the nodes of these branches. */
export async function unlinkBranches({ table, query }: Session, ids: NodeId[]): Promise<void> {
  if (!table.closure || !ids.length) return;
  await query(
    `delete from ${table.closure.sql}
     where ${table.closure.descendant} = any(array(${branchesSql(table)}))`,
    [idList(table, ids)],
  );
}

/** Writes the links of these branches anew from the parent column, so stale links are mended too. */
export async function relinkBranches(session: Session, ids: NodeId[]): Promise<void> {
  const { table, query } = session;
  if (!table.closure || !ids.length) return;
  await unlinkBranches(session, ids);
  const { sql, ancestor, descendant, depth } = table.closure;
  const [id, parent] = [table.id.sql, table.parent.sql];
  // A writer that ignores the lock could make a cycle. The mark moves up whenever the depth
  // doubles, so the climb meets it again and ends (Brent's method).
  await query(
    `with recursive up(descendant, ancestor, parent, depth, mark) as (
       select ${id}, ${id}, ${parent}, 0, ${id} from ${table.sql}
       where ${id} = any(array(${branchesSql(table)}))
       union all
       select up.descendant, next.${id}, next.${parent}, up.depth + 1,
         case when up.depth & (up.depth + 1) = 0 then next.${id} else up.mark end
       from up ${stepSql(table, table.id, 'up.parent')} where next.${id} <> up.mark)
     insert into ${sql} (${ancestor}, ${descendant}, ${depth})
     select ancestor, descendant, depth from up`,
    [idList(table, ids)],
  );
}
