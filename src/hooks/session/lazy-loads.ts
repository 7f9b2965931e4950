import { MAX_BATCH_SIZE, MAX_PAGE_SIZE, type LazyTreeAdapter } from '../../adapters/adapter.js';
import { mergeLoaded, type Loaded } from '../../tree/merge-loaded.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import type { Gap } from '../../tree/store.js';
import type { ConfirmedTree } from './confirmed-tree.js';
import { readPages, readPaths, type Want } from './read-pages.js';

// Each function here loads a part of a lazy tree into the confirmed tree.

export interface LazySource<N extends TreeNode> {
  readonly confirmed: ConfirmedTree<N>;
  readonly adapter: LazyTreeAdapter<N>;
}

export type ParentId = NodeId | null;

const SEARCH_LIMIT = 200;

export function merge<N extends TreeNode>({ confirmed }: LazySource<N>, loaded: Loaded<N>): void {
  if (confirmed.tree) confirmed.set(mergeLoaded(confirmed.tree, loaded));
}

export function gapOf<N extends TreeNode>(
  { confirmed }: LazySource<N>,
  parentId: ParentId,
): Gap | undefined {
  const store = confirmed.tree?.store;
  const slot = store?.find(parentId);
  return slot === undefined ? undefined : store!.branch(slot).gap;
}

export function loadPaths<N extends TreeNode>(
  source: LazySource<N>,
  ids: readonly NodeId[],
  signal?: AbortSignal,
): Promise<void> {
  return source.confirmed.readPart(
    () => readPaths(source.adapter, ids, signal),
    (loaded) => merge(source, loaded),
  );
}

/** Resolves to the matches, whose paths are then in the tree. */
export function loadMatches<N extends TreeNode>(
  source: LazySource<N>,
  text: string,
  signal: AbortSignal,
): Promise<{ ids: NodeId[]; total: number }> {
  return source.confirmed.readPart(
    () => source.adapter.search(text, { signal, limit: SEARCH_LIMIT }),
    ({ paths, total }) => {
      signal.throwIfAborted();
      merge(source, { paths });
      return { ids: paths.flatMap((path) => path.at(-1)?.id ?? []), total };
    },
  );
}

/** Loads up to `count` more children of each parent. */
export function loadMore<N extends TreeNode>(
  source: LazySource<N>,
  parentIds: readonly ParentId[],
  count: number,
  signal?: AbortSignal,
  beforeMerge?: () => void,
): Promise<void> {
  const wants = (): Want[] =>
    parentIds.flatMap((parentId) => {
      const gap = gapOf(source, parentId);
      if (!gap) return [];
      return { parentId, cursor: gap.cursor ?? null, count: count + (gap.cursor ? 0 : gap.at) };
    });
  return source.confirmed.readPart(
    () => readPages(source.adapter, wants(), signal),
    (pages) => {
      beforeMerge?.();
      if (pages.length) merge(source, { pages });
    },
  );
}

/** Loads all that is below a node. */
export async function loadBranch<N extends TreeNode>(
  source: LazySource<N>,
  id: ParentId,
  signal?: AbortSignal,
): Promise<void> {
  for (;;) {
    const { store } = source.confirmed.tree!;
    const top = store.slot(id);
    const parents = store.branch(top).gap ? [id] : [];
    store.walk(top, (slot) => {
      if (store.branch(slot).gap) parents.push(store.id(slot));
      return !store.branch(slot).complete;
    });
    if (!parents.length) return;
    await loadMore(source, parents.slice(0, MAX_BATCH_SIZE), MAX_PAGE_SIZE, signal);
  }
}
