import { temporaryId } from '../tree/apply-edit.js';
import type { AddEdit, MoveEdit, RemoveEdit } from '../tree/edit.js';
import type { TreeNode } from '../tree/node.js';
import type { TreeAdapter } from './adapter.js';
import { applyBulk } from './apply-bulk.js';
import type { CrudAdapterOptions } from './crud-options.js';
import { listTable, type CrudTable } from './crud-table.js';
import { saveTree } from './crud-writes.js';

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
        const { tree: after, ids } = applyBulk(table.tree, entries, withId);
        return ids.map(await saveTree(options, table, after, {}));
      });
  }
  return adapter;
}
