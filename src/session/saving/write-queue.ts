import type { TreeNode } from '../../tree/node.js';
import type { Tree } from '../../tree/tree.js';
import { stepBack, type Change, type Outcome, type Parts } from './change.js';
import { Outbox } from './outbox.js';
import { TaskQueue, type Task } from '../task-queue.js';
import { Turn } from './turn.js';

/** What the maker of a change is told. */
export interface Listener<N extends TreeNode> {
  /** The change has left the outbox. If a request of it is unanswered, `verified` may differ. */
  answered(outcome: Outcome<N>): void;
  /** All that can be known about the change is known. */
  verified(outcome: Outcome<N>): void;
  /** Whether its failure is still on show, so that `verified` may be called with later news. */
  isOnShow(): boolean;
  /** Whether every later read should look for an unanswered request, which may arrive late. */
  keepsLooking(): boolean;
}

/** The one way to write: a change shows at once, and is saved after those before it. */
export class WriteQueue<N extends TreeNode> {
  readonly tasks: TaskQueue;
  readonly #outbox: Outbox<N>;
  readonly #parts: Parts<N>;
  readonly #changed: () => void;
  /** Tasks that look for an unanswered request, once a read has succeeded. */
  readonly #lookups = new Set<() => void>();

  constructor(parts: Parts<N>, changed: () => void) {
    this.#parts = parts;
    this.#changed = changed;
    this.#outbox = new Outbox(parts.aliases);
    this.tasks = new TaskQueue(changed);
  }

  get isSaving(): boolean {
    return !this.#outbox.isEmpty;
  }

  /** The confirmed tree with the unsaved changes on it, once it has loaded. */
  get shownTree(): Tree<N> | undefined {
    const { tree } = this.#parts.confirmed;
    return tree && this.#outbox.replay(tree);
  }

  add(change: Change<N>, listener: Listener<N>): void {
    const { direction, shown, author } = change;
    const step = stepBack(change, shown);
    this.#parts.history.expect(change, { direction, step, used: Infinity });
    this.#outbox.add(change);

    const turn = new Turn(change, this.#parts);
    let outcome: Outcome<N>;
    const onEnd = (ended: Outcome<N>): void => {
      outcome = ended;
      this.#remove(change, outcome);
      listener.answered(outcome);
      this.#changed();
    };
    const lookLater = (): void => {
      this.#lookups.add(() => void this.tasks.run(lookAgain, author.isAbandoned));
    };
    const lookAgain = async (task: Task): Promise<void> => {
      if (!listener.isOnShow() && !listener.keepsLooking()) return;
      const later = await turn.lookFor(outcome, task);
      if (later.results.length > outcome.results.length) listener.verified(later);
      else if (listener.keepsLooking()) lookLater();
    };
    const verify = async (task: Task): Promise<void> => {
      if (outcome.unanswered) outcome = await turn.verify(outcome, task);
      listener.verified(outcome);
      if (outcome.isUnverified || (outcome.unanswered && listener.keepsLooking())) lookLater();
      if (this.#outbox.isEmpty) this.#drained(outcome);
    };

    // Two tasks, so that the user can give up the write and still learn whether it was stored.
    void this.tasks.run((task) => turn.save(task, onEnd), author.isAbandoned);
    void this.tasks.run(verify, author.isAbandoned);
  }

  /** The tree has been read, so what could not be verified may be by now. */
  treeLoaded(): void {
    for (const start of this.#lookups) start();
    this.#lookups.clear();
  }

  /** Drops what a user who has signed out has left unsaved, and tells whether there was any. */
  dropAbandoned(): boolean {
    this.tasks.dropAbandoned();
    return this.#outbox.removeAbandoned();
  }

  #remove(change: Change<N>, { isRefused }: Outcome<N>): void {
    const { history } = this.#parts;
    this.#outbox.remove(change);
    history.withdraw(change);
    if (isRefused && change.direction !== 'do') history.drop(change.direction, change.summary);
  }

  #drained(last: Outcome<N>): void {
    const { confirmed, reloader, lazy } = this.#parts;
    lazy?.rereadTouched();
    // A write has got through, so the read that failed before it may work by now.
    if (reloader.error && !last.error) confirmed.doubt();
  }
}
