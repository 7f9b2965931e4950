import type { QueryClient, QueryState } from '@tanstack/react-query';
import type { TreeNode } from '../../tree/node.js';
import { toError } from '../../tree/tree-error.js';
import { Tree } from '../../tree/tree.js';

/** The tree as the backend last gave or acknowledged it. It lives in react-query's cache. */
export class ConfirmedTree<N extends TreeNode> {
  readonly queryKey: readonly string[];
  readonly queryHash: string;
  /** Counts acknowledged writes. */
  saves = 0;
  /** An add that is on its way to the backend. Never rejects. */
  adding: Promise<unknown> | undefined;
  private refreshes = 0;
  private notices = 0;

  constructor(
    readonly client: QueryClient,
    key: string,
  ) {
    this.queryKey = ['tree-admin-kit', key];
    this.queryHash = client.defaultQueryOptions({ queryKey: this.queryKey }).queryHash;
  }

  get state(): QueryState | undefined {
    return this.client.getQueryCache().get(this.queryHash)?.state;
  }

  /** A cache that the host restored from JSON holds no `Tree`, and so counts as empty. */
  get tree(): Tree<N> | undefined {
    const data = this.state?.data;
    return data instanceof Tree ? data : undefined;
  }

  /** A page or an edit makes the rest of the tree no fresher, so the age stays. */
  set(tree: Tree<N>): void {
    this.client.setQueryData(this.queryKey, tree, { updatedAt: this.state?.dataUpdatedAt });
  }

  /** Records an acknowledged write. No refetch follows: that would index the whole tree again. */
  save(tree: Tree<N>): void {
    this.saves++;
    this.set(tree);
    void this.client.invalidateQueries({ queryKey: this.queryKey, refetchType: 'none' });
  }

  /**
   * Reads from the backend, and hands the answer to `accept` once it can be trusted.
   *
   * An answer may lack a write that was acknowledged while it was under way, so it is read again.
   * It may or may not have a write that is still pending: replaying one does no harm, except that
   * an added node would show twice, so an add is waited for.
   */
  async read<T, R>(fetch: () => Promise<T>, accept: (answer: T) => R): Promise<R> {
    for (;;) {
      const { saves } = this;
      const answer = await fetch();
      await this.adding;
      if (saves === this.saves) return accept(answer);
    }
  }

  /** As `read`, for a part of the tree. If it may predate a notice, the whole is read once more. */
  async readPart<T, R>(fetch: () => Promise<T>, accept: (answer: T) => R): Promise<R> {
    const { notices } = this;
    const result = await this.read(fetch, accept);
    if (notices !== this.notices) void this.refresh();
    return result;
  }

  /** Resolves when the first load has ended, well or badly. */
  whenLoaded(): Promise<void> {
    return new Promise((resolve) => {
      const settle = (): void => {
        const { status, fetchStatus } = this.state ?? {};
        if (!this.tree && (status === 'pending' || fetchStatus === 'fetching')) return;
        stop();
        resolve();
      };
      const stop = this.client.getQueryCache().subscribe(settle);
      settle();
    });
  }

  /** Waits for the first load, and throws if it has failed. */
  async require(): Promise<void> {
    await this.whenLoaded();
    if (!this.tree) throw toError(this.state?.error ?? 'The tree is not loaded.');
  }

  readonly refetch = (): Promise<void> =>
    this.client.refetchQueries({ queryKey: this.queryKey, exact: true });

  /** Someone else has changed the tree. */
  readonly notice = (): void => {
    this.notices++;
    void this.refresh();
  };

  /** A refetch for bursts of calls: one runs to its end, and one more follows. */
  readonly refresh = async (): Promise<void> => {
    if (this.refreshes++) return;
    // A refetch would only join a first load, which may have been answered already.
    if (!this.tree) await this.whenLoaded();
    while (this.refreshes) {
      const served = this.refreshes;
      await this.refetch();
      this.refreshes -= served;
    }
  };
}
