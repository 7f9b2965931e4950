import type {
  LazyTreeAdapter,
  ReadOptions,
  TreeAdapter,
  WritableAdapter,
} from '../../adapters/adapter.js';
import type { Edit } from '../../tree/edit.js';
import type { TreeNode } from '../../tree/node.js';
import type { TreeRules } from '../../tree/rules.js';
import { createWholeTree } from '../../tree/tree.js';
import { addNode, addNodes } from './add-nodes.js';
import { moveNodes, removeNodes, updateNode } from './edit-nodes.js';
import type { PostgresAdapterOptions } from './options.js';
import { readChildren } from './read-children.js';
import { readPaths } from './read-paths.js';
import { readSortedChildren } from './read-sorted-children.js';
import { toRefusal } from './refusals.js';
import { selectRows } from './rows.js';
import { search } from './search.js';
import { describeTable, type Session, type Table } from './table.js';
import { assertClient, inTransaction, type Query } from './transaction.js';

type PostgresAdapter<N extends TreeNode> = WritableAdapter<TreeAdapter<N> & LazyTreeAdapter<N>, N>;

/** With the table's oid, the key of the advisory lock: “tree” in ASCII. */
const LOCK = 0x74726565;

/**
 * A tree in an adjacency-list table of your own, read whole or a page at a time. Each edit is one
 * transaction, which checks it against the stored tree under a lock.
 *
 * @example
 * const adapter = postgresAdapter({ client: new Pool(), table: 'category', columns: { label: 'name' } });
 */
export function postgresAdapter<N extends TreeNode = TreeNode>(
  options: PostgresAdapterOptions<NoInfer<N>>,
): WritableAdapter<TreeAdapter<N> & LazyTreeAdapter<N>, N> {
  const { client } = options;
  assertClient(client);
  const rules = (options.rules ?? {}) as TreeRules;
  let described: Table | undefined;
  const open = async (query: Query): Promise<Session> => ({
    table: (described ??= await describeTable(query, options, rules)),
    query,
  });

  async function read<T>({ signal }: ReadOptions, work: (session: Session) => Promise<T>) {
    signal.throwIfAborted();
    return inTransaction(client, 'read', async (query) => {
      // The wait for a connection may have been long.
      signal.throwIfAborted();
      return work(await open(query));
    });
  }

  async function write<T>(records: readonly object[], work: (session: Session) => Promise<T>) {
    try {
      return await inTransaction(client, 'write', async (query) => {
        const session = await open(query);
        await query('select pg_advisory_xact_lock($1, $2::oid::integer)', [
          LOCK,
          session.table.oid,
        ]);
        return work(session);
      });
    } catch (error) {
      const fields = new Set(records.flatMap((record) => Object.keys(record ?? {})));
      throw described ? toRefusal(described, error, [...fields]) : error;
    }
  }

  async function save<E extends Edit, T>(edit: E, work: (session: Session, edit: E) => Promise<T>) {
    // An empty tree lacks every node, so any other refusal is about the form of the edit.
    const refusal = createWholeTree<TreeNode>([], rules).check(edit);
    if (refusal && refusal.code !== 'not-found') throw refusal;
    const records =
      edit.type === 'add' ? [edit.node] : edit.type === 'update' ? [edit.changes] : [];
    return write(records, (session) => work(session, edit));
  }

  const readPages = rules.orderBy?.length ? readSortedChildren : readChildren;
  const adapter: PostgresAdapter<TreeNode> = {
    key: `postgres:${options.table}`,
    rules,
    getTree: (options) =>
      read(options, async (session) => (await selectRows(session, 'true')).map(({ node }) => node)),
    getChildren: (requests, options) => read(options, (session) => readPages(session, requests)),
    getPaths: (ids, options) => read(options, (session) => readPaths(session, ids)),
    search: (text, options) => read(options, (session) => search(session, text, options.limit)),
    add: (edit) => save(edit, addNode),
    update: (edit) => save(edit, updateNode),
    move: (edit) => save(edit, moveNodes),
    remove: (edit) => save(edit, removeNodes),
    addMany: (entries) =>
      write(
        entries.map(({ node }) => node),
        (session) => addNodes(session, entries),
      ),
  };
  // The further fields of N are whatever `columns` declares.
  return adapter as unknown as PostgresAdapter<N>;
}
