import type { QueryClient, UseQueryOptions } from '@tanstack/react-query';
import { isLazy, type AnyTreeAdapter } from '../../adapters/adapter.js';
import { treeOf } from '../../adapters/memory-identity.js';
import { mergeLoaded } from '../../tree/merge-loaded.js';
import type { TreeNode } from '../../tree/node.js';
import { isSameRecord } from '../../tree/same-record.js';
import { toError, TreeError } from '../../tree/tree-error.js';
import { createTree, type Tree } from '../../tree/tree.js';
import { ConfirmedTree } from './confirmed-tree.js';
import type { GapQueue } from './gap-queue.js';
import type { LazySource, ParentId } from './lazy-loads.js';
import { rereadAll, rereadChildren, touchedParents } from './lazy-rereads.js';
import { PendingEdits } from './pending-edits.js';
import type { Activity, TreeState } from './tree-state.js';

const sessions = new WeakMap<QueryClient, Map<string, unknown>>();

/** Providers with the same client and key share one session, and so one queue of writes. */
export function sessionOf<N extends TreeNode>(
  client: QueryClient,
  adapter: AnyTreeAdapter<N>,
): TreeSession<N> {
  const byKey = sessions.get(client) ?? new Map<string, unknown>();
  sessions.set(client, byKey);
  if (!byKey.has(adapter.key)) byKey.set(adapter.key, new TreeSession(client, adapter));
  return byKey.get(adapter.key) as TreeSession<N>;
}

/**
 * One tree in use: the confirmed tree with the pending edits replayed on it. It reads the cache
 * directly, as `useQuery` reports a change a task later, in which a saved row would jump back.
 */
export class TreeSession<N extends TreeNode> {
  readonly confirmed: ConfirmedTree<N>;
  readonly pending: PendingEdits<N>;
  /** The session itself, if its adapter is lazy. */
  readonly lazy: LazySource<N> | undefined;
  /** Made by the first list that shows a lazy tree, so that the provider alone does without it. */
  gaps: GapQueue<N> | undefined;
  activity: Activity<N> = { undo: [], redo: [], failures: [] };
  /** Resolves once the latest action has loaded what it needs. Later ones must not overtake it. */
  loading: Promise<unknown> | undefined;
  private readonly empty: Tree<N>;
  private readonly listeners = new Set<() => void>();
  private state: TreeState<N> | undefined;
  private fetches = 0;
  /** For each fetched tree that is on its way into the cache, the saves that it takes in. */
  private readonly savesInside = new WeakMap<object, number>();

  constructor(
    client: QueryClient,
    public adapter: AnyTreeAdapter<N>,
  ) {
    const confirmed = (this.confirmed = new ConfirmedTree(client, adapter.key));
    const { changed } = this;
    this.empty = createTree<N>([], adapter.rules);
    const lazy = (this.lazy = isLazy(adapter) ? (this as LazySource<N>) : undefined);
    let touched: ParentId[] = [];
    this.pending = new PendingEdits(confirmed, {
      adapter: () => this.adapter,
      changed,
      saved(before, edit) {
        if (lazy) touched = touched.concat(touchedParents(before, edit));
      },
      drained(inDoubt) {
        if (inDoubt) void confirmed.refresh();
        else if (lazy) rereadChildren(lazy, touched);
        touched = [];
      },
    });
  }

  setAdapter(adapter: AnyTreeAdapter<N>): void {
    this.adapter = adapter;
  }

  update(changes: Partial<Activity<N>>): void {
    this.activity = { ...this.activity, ...changes };
    this.changed();
  }

  /** The host's defaults decide when to refetch. Those that would alter or hide the data do not. */
  queryOptions(initialNodes: readonly N[] | undefined): UseQueryOptions {
    const { client, queryKey } = this.confirmed;
    return {
      queryKey,
      queryFn: ({ signal }) => this.fetch(signal),
      initialData: initialNodes && (() => this.initialTree(initialNodes)),
      // A write can be acknowledged in the microtasks between a fetch's end and the cache.
      structuralSharing: (old, next) => {
        const saves = this.savesInside.get(next as object) ?? Infinity;
        this.savesInside.delete(next as object);
        return saves < this.confirmed.saves ? old : next;
      },
      retry: client.getDefaultOptions().queries?.retry ?? false,
      ...(this.confirmed.state?.data && !this.confirmed.tree ? { refetchOnMount: 'always' } : {}),
      enabled: true,
      networkMode: 'always',
      notifyOnChangeProps: [],
      persister: undefined,
      select: undefined,
      throwOnError: false,
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    const { client, queryHash } = this.confirmed;
    const stop = client.getQueryCache().subscribe(({ type, query }) => {
      if ((type === 'updated' || type === 'removed') && query.queryHash === queryHash) listener();
    });
    return () => {
      stop();
      this.listeners.delete(listener);
      if (this.listeners.size) return;
      // The session outlives its providers, and must not keep a large tree alive.
      this.state = undefined;
      this.update({ lastChange: undefined, failures: [] });
    };
  };

  readonly getState = (): TreeState<N> => {
    const { tree, state: query, saves } = this.confirmed;
    const isFetching = query?.fetchStatus === 'fetching';
    const error = query?.error && !isFetching ? toError(query.error) : null;
    const next: TreeState<N> = {
      tree: this.pending.replay(tree ?? this.empty),
      status: tree ? 'success' : error ? 'error' : 'pending',
      error: error && error.message === this.state?.error?.message ? this.state.error : error,
      revision: this.lazy && saves + this.fetches,
      pageErrors: this.gaps?.errors,
      ...this.activity,
    };
    return this.state && isSameRecord(this.state, next) ? this.state : (this.state = next);
  };

  readonly changed = (): void => {
    for (const listener of this.listeners) listener();
  };

  private initialTree(nodes: readonly N[]): Tree<N> {
    return (this.lazy ? createTree : treeOf)(nodes, this.adapter.rules);
  }

  private fetch(signal: AbortSignal): Promise<Tree<N>> {
    const { adapter, confirmed, lazy } = this;
    const land = (tree: Tree<N>): Tree<N> => {
      this.fetches++;
      this.savesInside.set(tree, confirmed.saves);
      return tree;
    };
    if (!isLazy(adapter)) {
      return confirmed.read(
        () => adapter.getTree({ signal }),
        (nodes) => {
          if (Array.isArray(nodes)) return land(treeOf(nodes, adapter.rules));
          throw new TreeError('bad-response', 'getTree must resolve to an array of nodes.');
        },
      );
    }
    this.gaps?.retry();
    return confirmed.read(
      () => rereadAll(lazy!, confirmed.tree ?? this.empty, signal),
      (loaded) => land(mergeLoaded(confirmed.tree ?? this.empty, loaded)),
    );
  }
}
