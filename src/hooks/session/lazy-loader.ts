import { MAX_BATCH_SIZE, MAX_PAGE_SIZE, type LazyTreeAdapter } from '../../adapters/adapter.js';
import { newParent } from '../../tree/check-edit.js';
import { subjectIds } from '../../tree/edit-ids.js';
import type { Edit } from '../../tree/edit.js';
import { mergeLoaded, type Loaded } from '../../tree/merge-loaded.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { TOP, type Gap, type Slot } from '../../tree/store.js';
import { toError } from '../../tree/tree-error.js';
import { createTree, type Tree } from '../../tree/tree.js';
import type { ConfirmedTree } from './confirmed-tree.js';
import { PAGE_SIZE, readPages, readPaths, type Want } from './read-pages.js';

type ParentId = NodeId | null;

const SEARCH_LIMIT = 200;

/** Loads the parts of a lazy tree into the confirmed tree, as they are asked for. */
export class LazyLoader<N extends TreeNode> {
  /** Why a parent's children could not be loaded. They are not asked for again until a retry. */
  errors: ReadonlyMap<ParentId, Error> = new Map();
  private readonly demands = new Set<readonly ParentId[]>();
  private readonly running = new Map<AbortController, readonly ParentId[]>();
  private readonly touched = new Set<ParentId>();

  constructor(
    private readonly confirmed: ConfirmedTree<N>,
    private readonly adapter: () => LazyTreeAdapter<N>,
    private readonly changed: () => void,
  ) {}

  /** Loads the next page of each parent, until the returned function says it is not wanted. */
  demand(parentIds: readonly ParentId[]): () => void {
    this.demands.add(parentIds);
    queueMicrotask(this.meetDemands);
    return () => {
      this.demands.delete(parentIds);
      queueMicrotask(this.meetDemands);
    };
  }

  retry(): void {
    if (!this.errors.size) return;
    this.errors = new Map();
    this.changed();
    this.meetDemands();
  }

  /** The roots the first time; after that, all that is loaded, read again. */
  async readAll(signal: AbortSignal): Promise<Loaded<N>> {
    this.retry();
    const tree = this.confirmed.tree ?? createTree<N>([]);
    const { store } = tree;
    const parents: ParentId[] = [null];
    store.walk(TOP, (slot) => void parents.push(store.id(slot)));
    const pages = await readPages(this.adapter(), this.rereads(tree, parents), signal);
    // Nodes beyond a gap are on none of those pages, so each is looked up.
    const merged = mergeLoaded(tree, { pages }).store;
    const unlisted: NodeId[] = [];
    merged.walk(TOP, (slot) => {
      const { gap } = merged.branch(merged.parent(slot));
      if (gap && merged.index(slot) >= gap.at) unlisted.push(merged.node(slot).id);
    });
    return { pages, ...(await readPaths(this.adapter(), unlisted, signal)) };
  }

  loadPaths(ids: readonly NodeId[], signal = new AbortController().signal): Promise<void> {
    return this.confirmed.readPart(() => readPaths(this.adapter(), ids, signal), this.merge);
  }

  /** Resolves to the matches, whose paths are then in the tree. */
  search(text: string, signal: AbortSignal): Promise<{ ids: NodeId[]; total: number }> {
    return this.confirmed.readPart(
      () => this.adapter().search(text, { signal, limit: SEARCH_LIMIT }),
      ({ paths, total }) => {
        signal.throwIfAborted();
        this.merge({ paths });
        return { ids: paths.flatMap((path) => path.at(-1)?.id ?? []), total };
      },
    );
  }

  /** Loads up to `count` more children of each parent. */
  loadMore(
    parentIds: readonly ParentId[],
    count: number,
    signal = new AbortController().signal,
    beforeMerge?: () => void,
  ): Promise<void> {
    const wants = (): Want[] =>
      parentIds.flatMap((parentId) => {
        const gap = this.gapOf(parentId);
        if (!gap) return [];
        return { parentId, cursor: gap.cursor ?? null, count: count + (gap.cursor ? 0 : gap.at) };
      });
    return this.confirmed.readPart(
      () => readPages(this.adapter(), wants(), signal),
      (pages) => {
        beforeMerge?.();
        if (pages.length) this.merge({ pages });
      },
    );
  }

  /** Loads all that is below a node. */
  async loadBranch(id: ParentId, signal: AbortSignal): Promise<void> {
    for (;;) {
      const { store } = this.confirmed.tree!;
      const top = store.slot(id);
      const parents = store.branch(top).gap ? [id] : [];
      store.walk(top, (slot) => {
        if (store.branch(slot).gap) parents.push(store.id(slot));
        return !store.branch(slot).complete;
      });
      if (!parents.length) return;
      await this.loadMore(parents.slice(0, MAX_BATCH_SIZE), MAX_PAGE_SIZE, signal);
    }
  }

  /** Notes the parents whose children a saved edit has changed. */
  touch({ store }: Tree<N>, edit: Edit<N>): void {
    const slots: Slot[] = subjectIds(edit).flatMap((id) => store.find(id) ?? []);
    for (const slot of slots) this.touched.add(store.id(store.parent(slot)));
    if (edit.type === 'remove' && edit.children === 'to-roots') this.touched.add(null);
    if ('target' in edit && (edit.target === null || store.find(edit.target))) {
      this.touched.add(store.id(newParent(store, edit)));
    }
  }

  /** Reads those parents' children again, to learn the order and the cursors that they now have. */
  refreshTouched(): void {
    const parents = [...this.touched];
    this.touched.clear();
    const { signal } = new AbortController();
    this.confirmed
      .readPart(
        () => readPages(this.adapter(), this.rereads(this.confirmed.tree!, parents), signal),
        (pages) => this.merge({ pages }),
      )
      // The edit is saved and shows. A full refetch mends the rest, or reports why it cannot.
      .catch(this.confirmed.refresh);
  }

  private readonly merge = (loaded: Loaded<N>): void => {
    const { tree } = this.confirmed;
    if (tree) this.confirmed.set(mergeLoaded(tree, loaded));
  };

  private gapOf(parentId: ParentId): Gap | undefined {
    const store = this.confirmed.tree?.store;
    const slot = parentId === null ? TOP : store?.find(parentId);
    return slot === undefined ? undefined : store?.branch(slot).gap;
  }

  /** Asks again for the children that are loaded. Parents with none loaded are left alone. */
  private rereads({ store }: Tree<N>, parentIds: readonly ParentId[]): Want[] {
    return parentIds.flatMap((parentId) => {
      const slot = parentId === null ? TOP : store.find(parentId);
      if (slot === undefined) return [];
      const { children, gap } = store.branch(slot);
      const loaded = gap?.at ?? children.length;
      const count = Math.max(
        PAGE_SIZE,
        gap ? loaded : Math.ceil((loaded + 1) / PAGE_SIZE) * PAGE_SIZE,
      );
      return loaded || slot === TOP ? { parentId, cursor: null, count } : [];
    });
  }

  /** Aborts what no view wants any more, and asks for the rest in one batch. */
  private readonly meetDemands = (): void => {
    const wanted = new Set([...this.demands].flat());
    const busy = new Set(this.errors.keys());
    for (const [request, parentIds] of this.running) {
      if (parentIds.some((id) => wanted.has(id))) parentIds.forEach((id) => busy.add(id));
      else if (this.running.delete(request)) request.abort();
    }
    const batch = [...wanted].filter((id) => !busy.has(id) && this.gapOf(id));
    if (!batch.length) return;

    const request = new AbortController();
    const done = (): boolean => this.running.delete(request);
    this.running.set(request, batch);
    this.loadMore(batch, PAGE_SIZE, request.signal, done).catch((reason: unknown) => {
      done();
      if (request.signal.aborted) return;
      this.errors = new Map([...this.errors, ...batch.map((id) => [id, toError(reason)] as const)]);
      this.changed();
    });
  };
}
