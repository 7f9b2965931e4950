import type { TreeNode } from '../../tree/node.js';
import type { TreeRules } from '../../tree/rules.js';
import type { PostgresClient } from './transaction.js';

/** Options of `postgresAdapter`. Names are exact: they are quoted, and keep their case. */
export interface PostgresAdapterOptions<N extends TreeNode = TreeNode> {
  /** A pool, not a lone `pg` Client: each read and each edit takes a connection of its own. */
  client: PostgresClient;
  /** A table on the search path, or `schema.table`. */
  table: string;
  /** The names of its columns. Any further entry is a field of every node, read and written. */
  columns?: {
    /** By default `id`. */
    id?: string;
    /** The parent's id, which is NULL in a root. By default `parent_id`. */
    parent?: string;
    /** The place among siblings, by default `position`. With `orderBy` it may be `null`. */
    order?: string | null;
    /** By default `label`. */
    label?: string;
    /** Every node has this field, from the column that `parent` names. */
    parentId?: never;
    [field: string]: string | null | undefined;
  };
  /**
   * A table of links to keep in step, with a link from each node to itself. Its columns are
   * `ancestor`, `descendant` and, for the distance, `depth`, unless you name others.
   */
  closureTable?:
    string | { table: string; ancestor?: string; descendant?: string; distance?: string };
  /** Checked in each edit's transaction. Give the same to `restAdapter`. */
  rules?: TreeRules<N>;
}
