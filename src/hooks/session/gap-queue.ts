import type { TreeNode } from '../../tree/node.js';
import { toError } from '../../tree/tree-error.js';
import { gapOf, loadMore, type LazySource, type ParentId } from './lazy-loads.js';
import { PAGE_SIZE } from './read-pages.js';

/** Turns the gaps that are in view, in any number of lists, into as few requests as it can. */
export class GapQueue<N extends TreeNode> {
  /** Why a parent's children could not be loaded. They are not asked for again until a retry. */
  errors: ReadonlyMap<ParentId, Error> = new Map();
  private readonly demands = new Set<readonly ParentId[]>();
  private readonly running = new Map<AbortController, readonly ParentId[]>();

  constructor(
    private readonly source: LazySource<N>,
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

  /** Aborts what no view wants any more, and asks for the rest in one batch. */
  private readonly meetDemands = (): void => {
    const wanted = new Set([...this.demands].flat());
    const busy = new Set(this.errors.keys());
    for (const [request, parentIds] of this.running) {
      if (parentIds.some((id) => wanted.has(id))) parentIds.forEach((id) => busy.add(id));
      else if (this.running.delete(request)) request.abort();
    }
    const batch = [...wanted].filter((id) => !busy.has(id) && gapOf(this.source, id));
    if (!batch.length) return;

    const request = new AbortController();
    const done = (): boolean => this.running.delete(request);
    this.running.set(request, batch);
    loadMore(this.source, batch, PAGE_SIZE, request.signal, done).catch((reason: unknown) => {
      done();
      if (request.signal.aborted) return;
      this.errors = new Map([...this.errors, ...batch.map((id) => [id, toError(reason)] as const)]);
      this.changed();
    });
  };
}
