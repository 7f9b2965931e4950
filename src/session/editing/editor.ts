import type { TreeNode } from '../../tree/node.js';
import { mapIds, subjectIds } from '../../tree/edits/edit-ids.js';
import { atOnce, inSlices, nextTask, type Work } from '../../tree/work/slices.js';
import { toError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import type { Activity } from '../activity.js';
import type { Change, Parts } from '../saving/change.js';
import { askToConfirm } from './confirmation.js';
import { assertHeirsLoaded, type Drafting } from '../drafts/drafting.js';
import { vet } from './edit-policy.js';
import { finalFailure } from '../failures.js';
import type { Gate, Needs, Preparation } from './gate.js';
import type { Direction } from './history.js';
import { stepProposal, type Proposal } from './proposals.js';
import { fixedPlan, LONG_CHANGE, rehearse, type Plan, type Rehearsal } from './rehearsal.js';
import { Reporter, unwrap, type ReportOptions, type Result } from '../reporter.js';
import { cancelled, isCancelled, type Task } from '../task-queue.js';
import type { ChangeSummary, LastChange } from '../tree-state.js';
import type { WriteQueue } from '../saving/write-queue.js';
import type { Author } from '../writers.js';

interface Surroundings<N extends TreeNode> extends Parts<N> {
  queue: WriteQueue<N>;
  gate: Gate<N>;
  activity: Activity<N>;
  draft: Drafting<N>;
  /** The tree that a change is made on: the draft's, if it would go there. */
  shownTree(): Tree<N>;
  /** The user has changed the draft. */
  drafted(): void;
  changed(): void;
}

/** One proposal on its way: who made it, and how they want to hear of it. */
interface Job<N extends TreeNode> {
  author: Author<N>;
  proposal: Proposal<N>;
  options: ReportOptions<N>;
  /** A long change is rehearsed before it enters. */
  rehearsed?: Rehearsal<N>;
}

const NOTHING = { entries: [], results: [] };

/** Turns proposals into changes: it checks them, asks the host, and tells the user how they end. */
export class Editor<N extends TreeNode> {
  readonly #around: Surroundings<N>;
  /** An undo or a redo that waits is wanted only for as long as this stays the same. */
  #cancelledSteps = 0;

  constructor(surroundings: Surroundings<N>) {
    this.#around = surroundings;
  }

  /** Awaits nothing before the change shows, unless there is something to load or to confirm. */
  submit(
    author: Author<N>,
    proposal: Proposal<N>,
    options: ReportOptions<N> = {},
  ): Promise<Result<N>> {
    const job: Job<N> = { author, proposal, options };
    return this.#around.gate
      .pass(
        author,
        () => proposal,
        (tree) => this.#enter(job, tree),
        this.#preparationOf(() => job),
      )
      .catch((reason: unknown) => this.#refuse(job, toError(reason)));
  }

  /** For a caller whose turn it is at the gate. */
  submitAtOnce(
    author: Author<N>,
    proposal: Proposal<N>,
    options: ReportOptions<N>,
  ): Promise<Result<N>> {
    const job = { author, proposal, options };
    const entered = this.#enter(job, this.#around.shownTree());
    return entered.catch((reason: unknown) => this.#refuse(job, toError(reason)));
  }

  /** Undoes or redoes the next step. */
  step(author: Author<N>, direction: Direction): Promise<Result<N>> {
    const { gate, history, activity, draft, changed } = this.#around;
    const cancelledBefore = this.#cancelledSteps;
    let job: Job<N> | undefined;
    // Looked up anew each time, since the changes ahead of it at the gate add to the history.
    const findJob = (): Job<N> | undefined => {
      // A key that is held down must not answer the question by going on to older steps.
      const isBarred =
        draft.hasOwnHistory ||
        activity.isAsking(direction) ||
        this.#cancelledSteps !== cancelledBefore;
      const step = isBarred ? undefined : history.next(direction);
      // The job of the same step is kept, with its rehearsal.
      if (step?.inverses === job?.proposal.step!.inverses) return job;
      return step && { author, proposal: stepProposal(direction, step), options: {} };
    };
    const needs = (): Needs => {
      job = findJob();
      return job?.proposal ?? { needs: [] };
    };
    const enter = async (tree: Tree<N>): Promise<Result<N>> => {
      if (draft.hasOwnHistory) return this.#stepInDraft(direction);
      job = findJob();
      if (!job) return NOTHING;
      const { isFinal, summary } = job.proposal.step!;
      if (!isFinal) return this.#enter(job, tree);
      activity.dismissRefusals();
      activity.report(finalFailure(summary));
      changed();
      return NOTHING;
    };
    return gate
      .pass(
        author,
        needs,
        enter,
        this.#preparationOf(() => job),
      )
      .catch((reason: unknown) => (job ? this.#refuse(job, toError(reason)) : NOTHING));
  }

  async #enter(job: Job<N>, tree: Tree<N>): Promise<Result<N>> {
    const { aliases, history, draft, shownTree } = this.#around;
    const { author, proposal } = job;
    const { direction, step, isForced, isConfirmed, asksAbout } = proposal;
    const followsHistory = direction !== 'do' && !isForced;
    const assertWanted = (): void => {
      const isStale = followsHistory && history.next(direction)?.summary !== step!.summary;
      if (isStale || author.isAbandoned()) throw cancelled();
    };

    try {
      assertWanted();
      let shown =
        job.rehearsed?.before === tree
          ? job.rehearsed
          : atOnce(this.#rehearse(job, tree, proposal.plan(tree, aliases)));
      if (!shown.entries.length) return NOTHING;
      if (direction === 'do' && draft.isHolding) return this.#hold(proposal, shown);
      const { policies } = author.writer.access;
      const answers = isConfirmed
        ? []
        : askToConfirm(shown, policies, aliases.resolveId, asksAbout);
      for (const answer of answers) {
        // A plain `true` is not awaited, so that the change still shows at once.
        if (answer !== true && !(await answer)) throw cancelled();
      }
      assertWanted();
      // The entries stay as they were confirmed, and a delete may take no more than it did then.
      if (shownTree() !== tree) {
        shown = atOnce(this.#rehearse(job, shownTree(), fixedPlan(shown.entries, aliases)));
      }
      return this.#enqueue(job, shown);
    } catch (reason) {
      if (!followsHistory || isCancelled(reason)) throw reason;
      // A refused undo or redo is queued with no entries, so that the history stays in order.
      const now = shownTree();
      const shown = { before: now, after: now, entries: [], inverses: [], isFinal: false };
      return this.#enqueue(job, shown, toError(reason));
    }
  }

  #preparationOf(currentJob: () => Job<N> | undefined): Preparation<N> {
    return {
      isNeeded: (tree) => this.#sizeOf(currentJob(), tree) >= LONG_CHANGE,
      run: (tree, task) => this.#prepare(currentJob()!, tree, task),
    };
  }

  #sizeOf(job: Job<N> | undefined, tree: Tree<N>): number {
    return job?.proposal.size?.(tree, this.#around.aliases) ?? 0;
  }

  /** Rehearses a long change in slices. */
  async #prepare(job: Job<N>, tree: Tree<N>, task: Task): Promise<void> {
    const { proposal } = job;
    const total = this.#sizeOf(job, tree);
    // Otherwise a second press, which waits behind this one, would take the very step that was cancelled.
    if (proposal.step) task.signal.addEventListener('abort', () => this.#cancelledSteps++);
    function onProgress(done: number): void {
      if (proposal.delivery?.stop?.aborted) throw cancelled();
      // An import shows its own progress, and a copy tells how much of its branches it has.
      if (proposal.delivery?.onProgress) task.advance(undefined);
      else if (proposal.branches) task.advance({ phase: 'loading', done });
      else task.advance({ phase: 'saving', done: 0, total });
    }
    // One removal may be all of an undo, and would tell of no progress.
    if (proposal.step) onProgress(0);
    try {
      const work = this.#rehearse(job, tree, proposal.plan(tree, this.#around.aliases), onProgress);
      job.rehearsed = await inSlices(work, task.signal);
    } catch (reason) {
      // A refused undo or redo still has to enter, and is refused there.
      if (proposal.direction === 'do' || isCancelled(reason)) throw reason;
    }
    await nextTask();
  }

  #rehearse(
    { author, proposal }: Job<N>,
    tree: Tree<N>,
    plan: Plan<N>,
    onProgress?: (done: number) => void,
  ): Work<Rehearsal<N>> {
    const { access } = author.writer;
    return rehearse(tree, plan, {
      aliases: this.#around.aliases,
      adapter: access.adapter,
      onProgress,
      vet: (store, operation) =>
        proposal.asksAbout?.(operation) === false ? null : vet(store, access, operation),
    });
  }

  #enqueue(job: Job<N>, shown: Rehearsal<N>, refusal?: Error): Promise<Result<N>> {
    const { queue, activity, aliases, changed } = this.#around;
    const { author, proposal } = job;
    const { direction, isForced, delivery } = proposal;
    const summary = proposal.describe(shown.before, shown.entries);
    const change: Change<N> = { author, direction, summary, shown, isForced, refusal, delivery };
    const operations = shown.entries.map(({ operation }) => mapIds(operation, aliases.resolveId));
    const told: LastChange<N> = {
      direction,
      summary,
      operations,
      before: shown.before,
      after: shown.after,
    };

    const reporter = this.#reporterFor(job, summary);
    queue.add(change, {
      answered(outcome) {
        if (outcome.error) {
          activity.retract(told);
        } else {
          // An earlier change may have failed while this one was waiting.
          activity.overrule(outcome.entries);
        }
        reporter.answered(outcome);
      },
      verified: (outcome) => reporter.verified(outcome),
      isOnShow: () => reporter.isOnShow(),
      keepsLooking: () => reporter.keepsLooking(),
    });
    // An edit may name no nodes, and then there is nothing to tell.
    if (!refusal && summary.labels.length) activity.show(told, shown.entries);
    changed();
    return reporter.result;
  }

  /** Puts a change into the draft. The host's `confirm` is asked when that is saved. */
  #hold(proposal: Proposal<N>, { before, after, entries }: Rehearsal<N>): Result<N> {
    const { draft, activity, aliases, drafted } = this.#around;
    const summary = proposal.describe(before, entries);
    const operations = entries.map(({ operation }) => mapIds(operation, aliases.resolveId));
    assertHeirsLoaded(before, operations);
    draft.advance(summary, draft.revision!.edited(after, operations), proposal.delivery?.inBulk);
    if (summary.labels.length) {
      activity.show({ direction: 'do', summary, operations, before, after }, entries);
    }
    drafted();
    const results = operations.map((operation) => {
      const hasResult = operation.type === 'add' || operation.type === 'update';
      if (!hasResult) return null;
      return after.get(subjectIds(operation)[0]!) ?? null;
    });
    return { entries, results };
  }

  #stepInDraft(direction: Direction): Result<N> {
    const { draft, activity, drafted } = this.#around;
    const summary = draft.nextStep(direction);
    if (!summary) return NOTHING;
    const earlier = draft.revision!;
    draft.step(direction);
    const later = draft.revision!;
    const [before, after] = [earlier.after, later.after];
    const operations = later.editsSince(earlier);
    if (operations.length) activity.show({ direction, summary, operations, before, after }, []);
    drafted();
    return NOTHING;
  }

  /** Ends a proposal that never came to show. */
  #refuse(job: Job<N>, error: Error): Promise<Result<N>> {
    const { shownTree, changed } = this.#around;
    const reporter = this.#reporterFor(job, job.proposal.describe(shownTree()));
    reporter.answered({ ...NOTHING, error });
    changed();
    return reporter.result;
  }

  #reporterFor({ author, proposal, options }: Job<N>, summary: ChangeSummary): Reporter<N> {
    return new Reporter(proposal, summary, options, {
      activity: this.#around.activity,
      isAbandoned: author.isAbandoned,
      resubmit: (rest) => unwrap(this.submit(author, rest), () => undefined),
    });
  }
}
