import { MAX_BATCH_SIZE, MAX_PAGE_SIZE } from '../../adapters/adapter.js';
import { isSorted } from '../../tree/rules.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import type { Tree } from '../../tree/tree.js';
import type { Parts } from '../saving/change.js';
import { Forgotten } from '../loading/confirmed-tree.js';
import type { Proposal } from './proposals.js';
import { MAX_SLICED_TRIES } from './rehearsal.js';
import { cancelled, TaskQueue, type Task } from '../task-queue.js';
import { missingFrom } from '../../tree/edits/edit-ids.js';
import type { WriteQueue } from '../saving/write-queue.js';
import type { Author } from '../writers.js';

export type Needs = Pick<Proposal<TreeNode>, 'needs' | 'branches' | 'neighbours'>;

/** A long job that a proposal may need before it enters. */
export interface Preparation<N extends TreeNode> {
  isNeeded(tree: Tree<N>): boolean;
  run(tree: Tree<N>, task: Task): Promise<void>;
}

interface Surroundings<N extends TreeNode> {
  shownTree(): Tree<N> | undefined;
  isDrafting(): boolean;
  changed(): void;
}

/** Holds a proposal until the nodes that it names are loaded. Later ones do not overtake it. */
export class Gate<N extends TreeNode> {
  readonly tasks: TaskQueue;
  readonly #parts: Parts<N>;
  readonly #queue: WriteQueue<N>;
  readonly #around: Surroundings<N>;
  /** A proposal waits only for as long as this stays the same. */
  #round = 0;

  constructor(parts: Parts<N>, queue: WriteQueue<N>, surroundings: Surroundings<N>) {
    this.#parts = parts;
    this.#queue = queue;
    this.#around = surroundings;
    this.tasks = new TaskQueue(surroundings.changed);
  }

  /**
   * Calls `enter` with the tree as it shows: at once, if nothing has to be loaded or prepared. `needs`
   * is asked only when the earlier proposals have entered, since an undo depends on them.
   */
  pass<T>(
    author: Author<N>,
    needs: () => Needs,
    enter: (tree: Tree<N>) => Promise<T>,
    preparation?: Preparation<N>,
  ): Promise<T> {
    if (author.isAbandoned()) return Promise.reject(cancelled());
    const { shownTree, changed } = this.#around;
    const tree = shownTree();
    const isReady = this.tasks.isIdle && tree && this.#hasAll(tree, needs());
    if (isReady && !preparation?.isNeeded(tree)) return enter(tree);
    const round = this.#round;
    const isUnwanted = (): boolean => author.isAbandoned() || round !== this.#round;
    const entered = this.tasks.run(async (task) => {
      for (let preparations = 0; ;) {
        if (isUnwanted()) throw cancelled();
        const hasLoaded = await this.#load(needs(), task);
        if (!hasLoaded) continue;
        const loaded = shownTree();
        if (!loaded) continue;
        if (preparation?.isNeeded(loaded)) {
          await task.wait(preparation.run(loaded, task));
          preparations++;
          if (shownTree() !== loaded && preparations < MAX_SLICED_TRIES) continue;
        }
        if (isUnwanted()) throw cancelled();
        const latest = shownTree();
        const isStillLoaded = latest === loaded || (latest && this.#hasAll(latest, needs()));
        // In an object, so that the task ends without waiting for the change to be saved.
        if (isStillLoaded) return { saved: enter(latest) };
      }
    }, isUnwanted);
    changed();
    return entered.then(({ saved }) => saved);
  }

  /** Cancels every proposal that has not entered yet. */
  turnAway(): void {
    this.#round++;
    this.tasks.dropAbandoned();
  }

  #hasAll(tree: Tree<N>, { needs, branches = [], neighbours }: Needs): boolean {
    const { lazy, aliases } = this.#parts;
    if (!lazy) return true;
    if (this.#unlistedParents(tree, neighbours).length) return false;
    return !missingFrom(tree, needs.map(aliases.resolveId)).length && this.#isWhole(tree, branches);
  }

  /** A draft keeps places and not gestures, so it has to know the order of all the siblings there. */
  #unlistedParents(tree: Tree<N>, neighbours: Needs['neighbours'] = []): (NodeId | null)[] {
    const { lazy, aliases } = this.#parts;
    if (!this.#around.isDrafting() || isSorted(tree)) return [];
    const present = neighbours.map(aliases.resolveId).filter((id) => tree.has(id));
    const parents = new Set(present.map((id) => tree.parent(id)?.id ?? null));
    return [...parents].filter((id) => lazy!.gapOf(id)).slice(0, MAX_BATCH_SIZE);
  }

  #isWhole(tree: Tree<N>, branches: Needs['needs']): boolean {
    return branches
      .map(this.#parts.aliases.resolveId)
      .every((id) => !tree.has(id) || tree.isComplete(id));
  }

  /** Resolves to `false` if the tree was forgotten or changed meanwhile, so that more is to do. */
  async #load({ needs, branches = [], neighbours }: Needs, task: Task): Promise<boolean> {
    const { reloader, lazy, aliases } = this.#parts;
    const { signal } = task;
    try {
      const confirmed = await task.wait(reloader.require());
      if (!lazy) return true;
      const shown = (): Tree<N> => this.#around.shownTree() ?? confirmed;
      await task.wait(lazy.loadPaths(missingFrom(shown(), needs.map(aliases.resolveId)), signal));
      const unlisted = this.#unlistedParents(shown(), neighbours);
      if (unlisted.length) {
        await task.wait(lazy.loadMore(unlisted, MAX_PAGE_SIZE, { signal }));
        return false;
      }
      if (this.#isWhole(shown(), branches)) return true;

      // The backend can only list a branch as it is stored.
      await task.wait(this.#queue.tasks.whenDone());
      const onProgress = (done: number): void => task.advance({ phase: 'loading', done });
      await task.wait(lazy.loadBranches(branches.map(aliases.resolveId), { signal, onProgress }));
      return this.#isWhole(shown(), branches);
    } catch (reason) {
      if (reason instanceof Forgotten) return false;
      throw reason;
    }
  }
}
