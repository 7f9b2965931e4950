import type { TreeRules } from '../../tree/rules.js';
import { describeRelation, type Column, type Relation } from './catalog.js';
import { HIGHEST_POSITION } from './positions.js';
import type { Query } from './transaction.js';

/** Where a tree is stored. Names are exact: they are quoted, and keep their case. */
export interface TableOptions {
  /** A table on the search path, or `schema.table`. */
  table: string;
  /** The column of each field. Any further entry is a field of every node, read and written. */
  columns?: {
    /** By default `id`. */
    id?: string;
    /** By default `parent_id`. It is NULL in a root. */
    parentId?: string;
    /** By default `position`. A tree with `orderBy` can do without: say `null`. */
    position?: string | null;
    /** By default `label`. */
    label?: string;
    [field: string]: string | null | undefined;
  };
  /**
   * A table of links to keep in step, with a link of depth 0 from each node to itself. Its columns
   * are `ancestor`, `descendant` and `depth` unless you name others.
   */
  closureTable?: string | { table: string; ancestor?: string; descendant?: string; depth?: string };
}

export interface Table extends Relation {
  id: Column;
  parent: Column;
  position: Column | undefined;
  /** The label, then the further fields. */
  fields: Map<string, Column>;
  /** All of it is quoted. */
  closure: { sql: string; ancestor: string; descendant: string; depth: string } | undefined;
  rules: TreeRules;
}

/** A table, inside a transaction. */
export interface Session {
  table: Table;
  query: Query;
}

export async function describeTable(
  query: Query,
  { table, columns = {}, closureTable }: TableOptions,
  rules: TreeRules,
): Promise<Table> {
  const relation = await describeRelation(query, table);
  const {
    id = 'id',
    parentId = 'parent_id',
    position = 'position',
    label = 'label',
    ...further
  } = columns;
  const fields = new Map<string, Column>();
  for (const [field, name] of Object.entries({ label, ...further })) {
    if (name != null) fields.set(field, relation.column(name));
  }
  const described: Table = {
    ...relation,
    id: relation.column(id),
    parent: relation.column(parentId),
    position: position === null ? undefined : relation.column(position),
    fields,
    closure: closureTable ? await describeClosure(query, closureTable) : undefined,
    rules,
  };
  const fault = faultOf(described);
  if (fault) throw new Error(`postgresAdapter: ${fault}`);
  return described;
}

function faultOf({ parent, position, fields, rules }: Table): string | undefined {
  if (!position && !rules.orderBy?.length) return 'a table with no position needs rules.orderBy.';
  if (position && !HIGHEST_POSITION[position.plainType]) {
    return `the position, ${position.sql}, must be a number, but is ${position.type}.`;
  }
  for (const [field, { name }] of fields) {
    // An update of that field would be a move that nothing has checked.
    if (name === parent.name || name === position?.name) {
      return `the field ${field} cannot share its column with the parent or the position.`;
    }
  }
  const keys = rules.orderBy?.map((key) => key.replace(/^-/, '')) ?? [];
  const unknown = keys.find((key) => key !== 'id' && !fields.has(key));
  return unknown && `orderBy names ${unknown}, which is not among the columns.`;
}

async function describeClosure(
  query: Query,
  option: NonNullable<TableOptions['closureTable']>,
): Promise<Table['closure']> {
  const names = typeof option === 'string' ? { table: option } : option;
  const { sql, column } = await describeRelation(query, names.table);
  return {
    sql,
    ancestor: column(names.ancestor ?? 'ancestor').sql,
    descendant: column(names.descendant ?? 'descendant').sql,
    depth: column(names.depth ?? 'depth').sql,
  };
}
