import { mapIds, neededIds } from '../../tree/edits/edit-ids.js';
import { findStored } from '../../tree/edits/find-stored.js';
import { isStandIn, type TreeNode } from '../../tree/node.js';
import { modelSentence } from '../../tree/sentences.js';
import { atOnce, inSlices, nextTask, type Work } from '../../tree/work/slices.js';
import { isRefusal, toError, wordedError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import type { Change, Outcome, Parts } from './change.js';
import { deliver, type Delivery } from './delivery.js';
import { vet } from '../editing/edit-policy.js';
import { applyFitting, asStored, sizeOf } from '../editing/entry.js';
import {
  fixedPlan,
  LONG_CHANGE,
  MAX_SLICED_TRIES,
  rehearse,
  tryRehearse,
  type Rehearsal,
} from '../editing/rehearsal.js';
import { readAnswers, releaseRemoved, settle, type Answers } from './settlement.js';
import { stepPlan } from '../editing/step-plan.js';
import { cancelled, isCancelled, type Task } from '../task-queue.js';
import { loadForTurn, loadToVerify } from './turn-loads.js';

/** One change's turn at the head of the queue: it is checked once more, sent, and taken in. */
export class Turn<N extends TreeNode> {
  readonly #change: Change<N>;
  readonly #parts: Parts<N>;
  /** The entries that were sent without a clear answer, and the tree that they were sent from. */
  #unanswered: Rehearsal<N> | undefined;

  constructor(change: Change<N>, parts: Parts<N>) {
    this.#change = change;
    this.#parts = parts;
  }

  /** `onEnd` is called in the same instant as the confirmed tree changes, so nothing flickers. */
  async save(task: Task, onEnd: (outcome: Outcome<N>) => void): Promise<void> {
    const { confirmed, reloader } = this.#parts;
    const unsent = { entries: this.#change.shown.entries, results: [] };
    let sent: Rehearsal<N> | undefined;
    let hasReread = false;
    const isLong = sizeOf(unsent.entries) >= LONG_CHANGE;
    try {
      // Drawing a long change is enough for one task.
      if (isLong) await nextTask();
      for (let tries = 0; !sent; tries++) {
        this.#assertWanted();
        await task.wait(loadForTurn(this.#change, this.#parts, task.signal));
        const { tree } = confirmed;
        if (!tree) continue;
        const judged =
          isLong && tries < MAX_SLICED_TRIES
            ? await this.#judgeInSlices(tree, task)
            : atOnce(this.#judge(tree));
        if (confirmed.tree !== tree) continue;
        if (!(judged instanceof Error)) {
          sent = judged;
        } else if (confirmed.isBehind && !hasReread && !isCancelled(judged)) {
          // Nothing is refused on the word of a tree that is in doubt.
          hasReread = true;
          await task.wait(reloader.reload());
        } else {
          return onEnd({ ...unsent, error: judged, isRefused: !isCancelled(judged) });
        }
      }
    } catch (reason) {
      return onEnd({ ...unsent, error: toError(reason) });
    }
    await this.#sendAndTakeIn(sent, task, onEnd);
  }

  async #sendAndTakeIn(
    sent: Rehearsal<N>,
    task: Task,
    onEnd: (outcome: Outcome<N>) => void,
  ): Promise<void> {
    const delivery = await this.#send(sent, task);
    const { results, error } = delivery;
    const { aliases } = this.#parts;
    let answers: Answers<N> | undefined;
    if (results.length >= LONG_CHANGE) {
      // In a copy, since no id may change before the tree does.
      const bound = aliases.copy();
      await nextTask();
      answers = await inSlices(readAnswers(this.#change, sent, results, bound));
      await nextTask();
      aliases.adopt(bound);
    } else if (results.length || !error) {
      answers = atOnce(readAnswers(this.#change, sent, results, aliases));
    }
    this.#takeIn(sent, delivery, answers);
    const isRefused = isRefusal(error) && !isCancelled(error);
    onEnd({ ...delivery, entries: sent.entries, isRefused });
  }

  /**
   * After a request without a clear answer, reads the tree to see whether it was stored. Later
   * changes wait for this, since they may name its nodes.
   */
  async verify(outcome: Outcome<N>, task: Task): Promise<Outcome<N>> {
    const { confirmed, reloader } = this.#parts;
    confirmed.doubt();
    if (!this.#unanswered || this.#change.author.isAbandoned()) return outcome;
    const readError = await task.wait(reloader.reload()).catch(toError);
    return readError ? { ...outcome, isUnverified: true } : this.lookFor(outcome, task);
  }

  /** Looks for the unanswered request in a tree that has been read since, and takes it in. */
  async lookFor({ isUnverified, ...outcome }: Outcome<N>, task: Task): Promise<Outcome<N>> {
    const { confirmed, aliases } = this.#parts;
    const request = this.#unanswered;
    if (!request) return outcome;
    const operations = request.entries.map(({ operation }) => mapIds(operation, aliases.resolveId));
    const sought = { operations, before: request.before, expected: request.after };
    try {
      await task.wait(loadToVerify(sought, this.#parts, task.signal));
    } catch {
      return { ...outcome, isUnverified: true };
    }
    if (!confirmed.tree || this.#change.author.isAbandoned()) return outcome;

    const found = findStored(sought, confirmed.tree);
    if (!found) return outcome;
    const answers = atOnce(readAnswers(this.#change, request, found, aliases));
    settle(this.#change, request, answers, this.#parts);
    releaseRemoved(this.#change, request.entries, this.#parts);
    const { entries, error } = outcome;
    const results = outcome.results.concat(found);
    return results.length === entries.length ? { entries, results } : { entries, results, error };
  }

  #assertWanted(): void {
    const { author, direction, summary, isForced } = this.#change;
    const { history } = this.#parts;
    if (author.isAbandoned()) throw cancelled();
    if (direction === 'do' || isForced) return;
    // The change that it was to take back has failed, or an undo before it has.
    const step = history.nextStored(direction);
    const isNext = step?.summary === summary && !step.isFinal;
    if (!isNext || !history.isExpected(this.#change)) throw cancelled();
  }

  /** Checks the change again. After an earlier failure, or someone else's change, it may not fit. */
  *#judge(tree: Tree<N>): Work<Rehearsal<N> | Error> {
    try {
      return yield* this.#rehearse(tree);
    } catch (reason) {
      return this.#explain(toError(reason));
    }
  }

  async #judgeInSlices(tree: Tree<N>, task: Task): Promise<Rehearsal<N> | Error> {
    const { direction, shown } = this.#change;
    // An undo or a redo is always planned anew, and can still be cancelled meanwhile.
    if (direction !== 'do')
      task.advance({ phase: 'saving', done: 0, total: sizeOf(shown.entries) });
    const judged = await inSlices(this.#judge(tree));
    await nextTask();
    task.advance(undefined);
    this.#assertWanted();
    return judged;
  }

  *#rehearse(tree: Tree<N>): Work<Rehearsal<N>> {
    const { author, direction, shown, isForced, refusal } = this.#change;
    const { aliases, history } = this.#parts;
    const { access } = author.writer;
    this.#assertWanted();
    if (refusal) throw refusal;
    if (direction === 'do' || isForced) {
      if (tree === shown.before) return shown;
      return yield* rehearse(tree, fixedPlan(shown.entries, aliases), {
        aliases,
        adapter: access.adapter,
      });
    }
    return yield* rehearse(tree, stepPlan(tree, history.nextStored(direction)!, aliases), {
      aliases,
      adapter: access.adapter,
      vet: (store, operation) => vet(store, access, operation),
    });
  }

  /** Names the failed add that a change depended on, where the model can only name its stand-in. */
  #explain(error: Error): Error {
    const { entries, before } = this.#change.shown;
    const lost = neededIds(entries.map(({ operation }) => operation))
      .filter((id) => isStandIn(this.#parts.aliases.resolveId(id)))
      .flatMap((id) => before.get(id) ?? []);
    if (!lost[0] || isCancelled(error)) return error;
    return wordedError('not-found', modelSentence('addFailed', { label: lost[0].label }));
  }

  #send(sent: Rehearsal<N>, task: Task): Promise<Delivery<N>> {
    const { confirmed, aliases } = this.#parts;
    const { author, delivery = {} } = this.#change;
    const entries = aliases.isEmpty
      ? sent.entries
      : sent.entries.map((entry) => ({
          ...entry,
          operation: mapIds(entry.operation, aliases.resolveId),
        }));
    confirmed.beginWrite(entries.map(({ operation }) => operation));
    return deliver(entries, delivery, {
      adapter: () => author.writer.access.adapter,
      task,
      onLateReply: () => confirmed.doubt(),
    });
  }

  /** There are no `answers` if the first request has failed. */
  #takeIn(
    sent: Rehearsal<N>,
    { results, error, unanswered }: Delivery<N>,
    answers: Answers<N> | undefined,
  ): void {
    const { confirmed, aliases } = this.#parts;
    if (answers) settle(this.#change, sent, answers, this.#parts);
    const stored = answers?.stored;
    let hasMisfit = !stored;
    confirmed.endWrite((tree) => {
      if (!stored) return tree;
      if (tree === stored.before) return stored.after;
      const operations = stored.entries.map((entry) => mapIds(asStored(entry), aliases.resolveId));
      const result = applyFitting(tree, operations);
      hasMisfit = result.hasMisfit;
      return result.tree;
    });
    releaseRemoved(this.#change, sent.entries.slice(0, results.length), this.#parts);

    // The tree that the unanswered request was sent from is not known if the earlier ones do not fit.
    if (unanswered && (stored || !answers)) {
      const entries = sent.entries.slice(results.length, results.length + unanswered.count);
      const plan = fixedPlan(entries, aliases);
      const { adapter } = this.#change.author.writer.access;
      this.#unanswered = atOnce(
        tryRehearse(stored?.after ?? sent.before, plan, { aliases, adapter }),
      );
    }
    // A restore answers with no nodes, and a request that is sent again may get its old answer.
    const isRestore = sent.entries.some(({ operation }) => operation.type === 'restore');
    const isInDoubt = error || hasMisfit || isRestore || this.#change.delivery?.requestId;
    // After a request without an answer, `verify` reads the tree.
    if (isInDoubt && !unanswered) confirmed.doubt();
  }
}
