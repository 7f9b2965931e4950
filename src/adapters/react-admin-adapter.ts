import type { RowOptions, TableRow } from '../formats/options.js';
import { assertNodeCount } from '../formats/limits.js';
import { keyOf, type NodeId, type TreeNode } from '../tree/node.js';
import type { TreeRules } from '../tree/rules.js';
import { TreeError } from '../tree/tree-error.js';
import { MAX_PAGE_SIZE, type TreeAdapter } from './adapter.js';
import { crudAdapter } from './crud-adapter.js';

/** The part of react-admin's `DataProvider` that the adapter calls. */
export interface ReactAdminDataProvider {
  getList(
    resource: string,
    params: {
      pagination: { page: number; perPage: number };
      sort: { field: string; order: 'ASC' | 'DESC' };
      filter: object;
      meta?: unknown;
      signal?: AbortSignal;
    },
  ): Promise<{
    data: readonly { id: NodeId }[];
    total?: number;
    pageInfo?: { hasNextPage?: boolean };
  }>;
  create?(resource: string, params: { data: TableRow; meta?: unknown }): Promise<{ data: object }>;
  update?(
    resource: string,
    params: {
      id: NodeId;
      data: TableRow & { id: NodeId };
      previousData: TableRow & { id: NodeId };
      meta?: unknown;
    },
  ): Promise<{ data: object }>;
  delete?(
    resource: string,
    params: { id: NodeId; previousData: TableRow & { id: NodeId }; meta?: unknown },
  ): Promise<unknown>;
}

/** Options of `reactAdminAdapter`. */
export interface ReactAdminAdapterOptions<N extends TreeNode = TreeNode> extends Pick<
  RowOptions,
  'columns' | 'firstLevel'
> {
  /** The tree's identity in the cache. By default, made of the resource, `filter` and `meta`. */
  key?: string;
  rules?: TreeRules<N>;
  /** Picks one tree out of the resource. New records get these fields too. */
  filter?: TableRow;
  /** Passed on with every call. */
  meta?: unknown;
  /** The records to ask for in one `getList`: 1,000 by default. */
  perPage?: number;
}

/**
 * An adapter for a react-admin resource whose records name their parents. It is a `crudAdapter`
 * without a bulk write, so an edit that changes several records is not atomic.
 *
 * @example
 * const adapter = reactAdminAdapter<Category>(useDataProvider(), 'categories');
 */
export function reactAdminAdapter<N extends TreeNode = TreeNode>(
  dataProvider: ReactAdminDataProvider,
  resource: string,
  options: ReactAdminAdapterOptions<N> = {},
): TreeAdapter<N> {
  const { filter = {}, meta, perPage = MAX_PAGE_SIZE, columns, firstLevel, rules } = options;

  async function list({ signal }: { signal: AbortSignal }): Promise<object[]> {
    const records = new Map<string, object>();
    for (let page = 1; ; page++) {
      signal.throwIfAborted();
      const { data, total, pageInfo } = await dataProvider.getList(resource, {
        pagination: { page, perPage },
        sort: { field: 'id', order: 'ASC' },
        filter,
        meta,
        signal,
      });
      const known = records.size;
      for (const record of data) records.set(keyOf(record.id), record);
      assertNodeCount(records.size);
      // A backend may cap the page size, so a short page alone does not mean the end.
      const hasMore =
        pageInfo?.hasNextPage ?? (total === undefined ? undefined : records.size < total);
      if (hasMore && records.size === known) {
        const message = `The list of ${resource} stopped after ${known} records, short of its end. Try again, or lower the option perPage.`;
        throw new TreeError('bad-response', message);
      }
      if (hasMore === false || records.size === known) return [...records.values()];
    }
  }

  return crudAdapter<N>({
    key: options.key ?? `react-admin:${JSON.stringify([resource, filter, meta])}`,
    scheme: 'adjacency-list',
    rules,
    columns,
    firstLevel,
    list,
    create:
      dataProvider.create &&
      (async (row) =>
        (await dataProvider.create!(resource, { data: { ...filter, ...row }, meta })).data),
    update:
      dataProvider.update &&
      (async (id, changes, previous) => {
        // The whole record, since most providers send it as a PUT.
        const previousData = previous as TableRow & { id: NodeId };
        const data = { ...previousData, ...changes };
        return (await dataProvider.update!(resource, { id, data, previousData, meta })).data;
      }),
    delete:
      dataProvider.delete &&
      ((id, previous) =>
        dataProvider.delete!(resource, {
          id,
          previousData: previous as TableRow & { id: NodeId },
          meta,
        })),
  });
}
