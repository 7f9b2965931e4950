import type { RowOptions, StorageScheme, TableRow } from '../formats/options.js';
import type { RowChanges } from '../formats/rows/row-changes.js';
import { temporaryId } from '../tree/apply-edit.js';
import { insidePosition, type AddEdit, type MoveEdit, type RemoveEdit } from '../tree/edit.js';
import type { NodeId, TreeNode } from '../tree/node.js';
import type { TreeRules } from '../tree/rules.js';
import { TreeError } from '../tree/tree-error.js';
import type { ReadOptions, TreeAdapter } from './adapter.js';
import { listTable, type CrudTable } from './crud-table.js';
import { saveTree } from './crud-writes.js';

/** Options of `crudAdapter`: a backend's row operations, and how the tree lies in its rows. */
export interface CrudAdapterOptions<N extends TreeNode = TreeNode> extends RowOptions {
  /** The tree's identity in the cache. */
  key: string;
  rules?: TreeRules<N>;
  /** Recognised from the rows if left out. Any but `adjacency-list` is edited only by `write`. */
  scheme?: StorageScheme;
  /** Every row, in any order; for a closure table, the links too. */
  list(
    options: ReadOptions,
  ): Promise<readonly object[] | { nodes: readonly object[]; links: readonly object[] }>;
  /** Stores a new row. Resolves to it as stored, with its id. */
  create?(row: TableRow): Promise<object>;
  /** Changes some columns of a row. May resolve to the row as stored. */
  update?(id: NodeId, changes: TableRow, previous: TableRow): Promise<unknown>;
  delete?(id: NodeId, previous: TableRow): Promise<unknown>;
  /**
   * Makes all of one edit's changes, or none, and is used in place of the three above. Resolves to
   * the inserted rows as stored, in order; with `newId` it need not.
   */
  write?(changes: RowChanges): Promise<readonly object[] | void>;
  /** Makes ids on the client. Links and paths of ids need it, and so does a bulk add. */
  newId?(): NodeId;
  /** Calls `onChange` when someone else has changed the rows. Returns a function that stops. */
  subscribe?(onChange: () => void): () => void;
}

/**
 * An adapter for a backend that knows rows, but not trees. Each edit lists the rows afresh, is
 * checked against them, and becomes row writes.
 *
 * Without `write`, an edit that changes several rows is not atomic. Nor does anything stop another
 * client from writing between the list and the writes.
 *
 * @example
 * const adapter = crudAdapter({
 *   key: 'categories',
 *   list: () => api.list(),
 *   update: (id, changes) => api.patch(id, changes),
 * });
 */
export function crudAdapter<N extends TreeNode = TreeNode>(
  options: CrudAdapterOptions<N>,
): TreeAdapter<N> {
  const { key, rules, scheme = 'adjacency-list', write, newId, subscribe } = options;
  if (
    scheme !== 'adjacency-list' &&
    !write &&
    (options.create ?? options.update ?? options.delete)
  ) {
    throw new TypeError(
      `crudAdapter needs write() for a ${scheme}: a half-done edit would corrupt the tree.`,
    );
  }

  // One edit at a time, or two would each be checked against rows that lack the other.
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<T>(edit: (table: CrudTable<N>) => Promise<T>): Promise<T> {
    const { signal } = new AbortController();
    const result = queue.then(async () => edit(await listTable(options, { signal })));
    queue = result.catch(() => {});
    return result;
  }

  function withId(edit: AddEdit<N>): AddEdit<N> {
    if (edit.node?.id !== undefined) return edit;
    return { ...edit, node: { ...edit.node, id: options.newId?.() ?? temporaryId() } };
  }

  const save = (edit: MoveEdit | RemoveEdit): Promise<void> =>
    inTurn(
      async (table) => void (await saveTree(options, table, table.tree.apply(edit), { edit })),
    );

  const adapter: TreeAdapter<N> = {
    key,
    rules,
    async getTree(read) {
      const { tree } = await listTable(options, read);
      // Rows with a repeated id go along, so that the tree on screen reports them.
      return tree.nodes().concat(tree.problems.flatMap(({ row }) => (row ? (row as N) : [])));
    },
  };
  if (subscribe) adapter.subscribe = (onChange) => options.subscribe!(onChange);
  if (write ?? options.delete) adapter.remove = save;
  if (write ?? options.update) {
    adapter.move = save;
    adapter.update = (edit) =>
      inTurn(async (table) => {
        const stored = await saveTree(options, table, table.tree.apply(edit), { edit });
        return stored(edit.id);
      });
  }
  if (write ?? options.create) {
    adapter.add = (given) =>
      inTurn(async (table) => {
        const edit = withId(given);
        const lacksId = !newId && edit !== given;
        const stored = await saveTree(options, table, table.tree.apply(edit), { edit, lacksId });
        return stored(edit.node.id!);
      });
  }
  // All or none takes one write, and in one write a child can name a new parent only by a known id.
  if (write && newId) {
    adapter.addMany = (entries) =>
      inTurn(async (table) => {
        const position = insidePosition(Boolean(rules?.orderBy?.length));
        const ids: NodeId[] = [];
        const after = entries.reduce((tree, { node, parent }) => {
          const target = 'id' in parent ? parent.id : ids[parent.index];
          if (target === undefined) {
            throw new TreeError('invalid-edit', 'In a bulk add, a parent comes before its child.');
          }
          const edit = withId({ type: 'add', node, target, position });
          ids.push(edit.node.id!);
          return tree.apply(edit);
        }, table.tree);
        return ids.map(await saveTree(options, table, after, {}));
      });
  }
  return adapter;
}
