import type { TreeRules } from '../../tree/rules.js';
import { describeRelation, type Column, type Relation } from './catalog.js';
import type { PostgresAdapterOptions } from './options.js';
import { HIGHEST_POSITION } from './positions.js';
import type { Query } from './transaction.js';

/** The tree's table, as the database describes it. */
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
  { table, columns = {}, closureTable }: Omit<PostgresAdapterOptions, 'rules'>,
  rules: TreeRules,
): Promise<Table> {
  const relation = await describeRelation(query, table);
  const {
    id = 'id',
    parent = 'parent_id',
    order = 'position',
    label = 'label',
    ...further
  } = columns;
  if (columns.parentId !== undefined) {
    throw new Error('postgresAdapter: the column of the parent’s id is given as columns.parent.');
  }
  const fields = new Map<string, Column>();
  for (const [field, name] of Object.entries({ label, ...further })) {
    if (name != null) fields.set(field, relation.column(name));
  }
  const described: Table = {
    ...relation,
    id: relation.column(id),
    parent: relation.column(parent),
    position: order === null ? undefined : relation.column(order),
    fields,
    closure: closureTable ? await describeClosure(query, closureTable) : undefined,
    rules,
  };
  const fault = faultOf(described);
  if (fault) throw new Error(`postgresAdapter: ${fault}`);
  return described;
}

function faultOf({ parent, position, fields, rules }: Table): string | undefined {
  if (!position && !rules.orderBy?.length)
    return 'a table with no order column needs rules.orderBy.';
  if (position && !HIGHEST_POSITION[position.plainType]) {
    return `the order column, ${position.sql}, must be a number, but is ${position.type}.`;
  }
  for (const [field, { name }] of fields) {
    // An update of that field would be a move that nothing has checked.
    if (name === parent.name || name === position?.name) {
      return `the field ${field} cannot share its column with the parent or the order.`;
    }
  }
  const keys = rules.orderBy?.map((key) => key.replace(/^-/, '')) ?? [];
  const unknown = keys.find((key) => key !== 'id' && !fields.has(key));
  return unknown && `orderBy names ${unknown}, which is not among the columns.`;
}

async function describeClosure(
  query: Query,
  option: NonNullable<PostgresAdapterOptions['closureTable']>,
): Promise<Table['closure']> {
  const names = typeof option === 'string' ? { table: option } : option;
  const { sql, column } = await describeRelation(query, names.table);
  return {
    sql,
    ancestor: column(names.ancestor ?? 'ancestor').sql,
    descendant: column(names.descendant ?? 'descendant').sql,
    depth: column(names.distance ?? 'depth').sql,
  };
}
