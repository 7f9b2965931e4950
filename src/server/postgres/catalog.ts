import type { Query } from './transaction.js';

export interface Column {
  name: string;
  /** The name, quoted. */
  sql: string;
  /** As declared, such as `character varying(40)`. */
  type: string;
  /** With no length or domain, so that a cast to it neither cuts nor refuses a value. */
  plainType: string;
  hasDefault: boolean;
  /** Whether an index of all rows starts with this column. */
  isIndexed: boolean;
}

export interface Relation {
  oid: number;
  /** The schema and name, quoted. */
  sql: string;
  /** Throws if there is no such column. */
  column(name: string): Column;
  /** The names of the columns in each check, foreign key and unique index. */
  constraints: { name: string; unique: boolean; columns: string[] }[];
}

const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const DESCRIBE = `
  select json_build_object(
    'oid', c.oid::bigint, 'schema', s.nspname, 'name', c.relname,
    'columns', (
      select json_agg(json_build_object(
        'name', a.attname,
        'type', format_type(a.atttypid, a.atttypmod),
        'plainType', format_type(coalesce(nullif(t.typbasetype, 0), t.oid), -1),
        'hasDefault', a.atthasdef or a.attidentity <> '' or t.typdefault is not null,
        'isIndexed', exists(
          select from pg_index
          where indrelid = c.oid and indkey[0] = a.attnum and indisvalid and indpred is null)
      ) order by a.attnum)
      from pg_attribute a join pg_type t on t.oid = a.atttypid
      where a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped),
    'constraints', array(
      select json_build_object('name', k.name, 'unique', k.is_unique, 'columns', array(
        select attname from pg_attribute where attrelid = c.oid and attnum = any(k.numbers)))
      from (
        select conname, false, conkey from pg_constraint
        where conrelid = c.oid and contype in ('c', 'f')
        union all
        select relname, true, indkey::smallint[] from pg_index join pg_class i on i.oid = indexrelid
        where indrelid = c.oid and indisunique
      ) k(name, is_unique, numbers))
  )::text as description
  from pg_class c join pg_namespace s on s.oid = c.relnamespace
  where c.oid = to_regclass($1)`;

interface Description extends Pick<Relation, 'oid' | 'constraints'> {
  schema: string;
  name: string;
  columns: Omit<Column, 'sql'>[];
}

/** Looks up a table by its exact name, or else as `schema.table`. */
export async function describeRelation(query: Query, table: string): Promise<Relation> {
  const find = async (parts: string[]) =>
    (await query<{ description: string }>(DESCRIBE, [parts.map(quoteName).join('.')]))[0];
  const qualified = /^([^.]+)\.(.+)$/s.exec(table)?.slice(1);
  const found = (await find([table])) ?? (qualified && (await find(qualified)));
  if (!found) throw new Error(`postgresAdapter: there is no table ${quoteName(table)}.`);

  const { oid, schema, name, columns, constraints } = JSON.parse(found.description) as Description;
  const sql = `${quoteName(schema)}.${quoteName(name)}`;
  return {
    oid,
    sql,
    constraints,
    column(wanted) {
      const column = columns.find((other) => other.name === wanted);
      if (column) return { ...column, sql: quoteName(wanted) };
      const names = columns.map((other) => other.name).join(', ');
      throw new Error(
        `postgresAdapter: ${sql} has no column ${quoteName(wanted)}. It has ${names}.`,
      );
    },
  };
}
