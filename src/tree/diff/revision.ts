import type { IdMap } from '../edits/edit-ids.js';
import type { Edit } from '../edit.js';
import { keyOf, type NodeId, type TreeNode } from '../node.js';
import { modelSentence } from '../sentences.js';
import { atOnce, type Work } from '../work/slices.js';
import { wordedError } from '../tree-error.js';
import type { Tree } from '../tree.js';
import { isSameValue } from '../equality.js';
import { WorkingTree, type Operation } from '../edits/working-tree.js';
import { changedFields } from './changed-fields.js';
import { compareTrees, type Comparison } from './compare-trees.js';
import { diffOf, diffTrees, type TreeDiff } from './diff-trees.js';
import { leaveOut } from './leave-out.js';
import { covers, type ChangeConflict, type NodeChange } from './node-change.js';
import { replayChanges } from './replay-changes.js';
import { Timeline } from './timeline.js';

interface Notes {
  /** When two siblings change places, it tells which one went. Without it, the fewest moves are taken. */
  timeline?: Timeline | undefined;
  conflicts?: readonly ChangeConflict[];
}

/** A tree as the user wants it, beside the tree that is stored. It is immutable. */
export class Revision<N extends TreeNode> {
  readonly before: Tree<N>;
  readonly after: Tree<N>;
  readonly conflicts: readonly ChangeConflict[];
  readonly #timeline: Notes['timeline'];
  #comparison: Comparison<N> | undefined;
  #changes: TreeDiff<N> | undefined;
  #moved: Set<string> | undefined;

  constructor(before: Tree<N>, after: Tree<N>, { timeline, conflicts = [] }: Notes = {}) {
    this.before = before;
    this.after = after;
    this.#timeline = timeline;
    this.conflicts = conflicts.filter((conflict) => this.#stillHolds(conflict));
  }

  /** One with no changes yet. */
  static of<N extends TreeNode>(tree: Tree<N>): Revision<N> {
    return new Revision(tree, tree, { timeline: new Timeline() });
  }

  /**
   * One between trees that share nothing, and so are slow to compare. The changes are made again on
   * `before`, so that only one of the trees stays in memory.
   */
  static *between<N extends TreeNode>(before: Tree<N>, after: Tree<N>): Work<Revision<N>> {
    const apart = new Revision(before, after);
    apart.#comparison = yield* apart.#compare();
    const sharing = yield* apart.#replayOnto(before, (id) => id);
    return yield* sharing.#withChanges();
  }

  get changes(): TreeDiff<N> {
    return (this.#changes ??= diffOf(this.before, this.after, this.#compared, this.#timeline));
  }

  get isEmpty(): boolean {
    const { placements, updates, removals } = this.#compared;
    return !placements.length && !updates.length && !removals.length;
  }

  /** The edits that lead to what is wanted here, from what another revision wants. */
  editsSince(earlier: Revision<N>): Edit<N>[] {
    return diffTrees(earlier.after, this.after).edits;
  }

  /** Whether these edits lead from what is stored to what is wanted, as its own do. */
  isReachedBy(edits: readonly Edit<N>[]): boolean {
    const working = new WorkingTree(this.before);
    for (const edit of edits) {
      if (working.check(edit)) return false;
      working.apply(edit);
    }
    return new Revision(working.finish(), this.after).isEmpty;
  }

  /** What has happened to a node that `after` has. */
  kindsOf(id: NodeId): NodeChange['kind'][] {
    const old = this.before.get(id);
    if (!old) return ['added'];
    const kinds: NodeChange['kind'][] = this.#hasMoved(id) ? ['moved'] : [];
    return changedFields(old, this.after.get(id)!) ? [...kinds, 'changed'] : kinds;
  }

  /** With more of the user's edits, which have led to `after`. */
  edited(after: Tree<N>, operations: readonly Operation<N>[]): Revision<N> {
    const timeline = this.#timeline?.with(operations);
    return new Revision(this.before, after, { timeline, conflicts: this.conflicts });
  }

  /** The same changes, on a tree that others have changed since. */
  onto(theirs: Tree<N>, resolveId: IdMap): Revision<N> {
    return atOnce(this.#replayOnto(theirs, resolveId));
  }

  /** `onto` as work that can be paused. It works out the `changes` too. */
  *ontoWork(theirs: Tree<N>, resolveId: IdMap): Work<Revision<N>> {
    const revision = theirs === this.before ? this : yield* this.#replayOnto(theirs, resolveId);
    return yield* revision.#withChanges();
  }

  *#replayOnto(theirs: Tree<N>, resolveId: IdMap): Work<Revision<N>> {
    const versions = { base: this.before, mine: this.after, theirs, resolveId };
    const { tree, conflicts } = yield* replayChanges(this.#compared, versions);
    const earlier = this.conflicts
      .map((conflict) => ({ ...conflict, id: resolveId(conflict.id) }))
      .filter((conflict) => !conflicts.some((later) => covers(later, conflict)));
    const timeline = this.#timeline?.mapIds(resolveId);
    return new Revision(theirs, tree, { timeline, conflicts: [...earlier, ...conflicts] });
  }

  /** Less one change. Throws if another change cannot do without it. */
  without(change: NodeChange): Revision<N> {
    return atOnce(this.#leaveOut(change));
  }

  /** `without` as work that can be paused. It works out the `changes` too. */
  *withoutWork(change: NodeChange): Work<Revision<N>> {
    return yield* (yield* this.#leaveOut(change)).#withChanges();
  }

  *#leaveOut(change: NodeChange): Work<Revision<N>> {
    const { before, after } = this;
    const versions = { base: before, mine: after, theirs: before, resolveId: (id: NodeId) => id };
    const { tree, conflicts } = yield* replayChanges(
      leaveOut(this.#compared, change, before),
      versions,
    );
    if (conflicts[0]) {
      const { label } = (after.get(conflicts[0].id) ?? before.get(conflicts[0].id))!;
      throw wordedError('conflict', modelSentence('neededByMove', { label }));
    }
    return new Revision(before, tree, this.#notesWithout(change));
  }

  /** With a conflict settled in the user's favour. */
  keeping(change: NodeChange): Revision<N> {
    const revision = new Revision(this.before, this.after, this.#notesWithout(change));
    revision.#comparison ??= this.#comparison;
    revision.#changes = this.#changes;
    return revision;
  }

  #notesWithout(change: NodeChange): Notes {
    const conflicts = this.conflicts.filter((conflict) => !covers(change, conflict));
    return { timeline: this.#timeline, conflicts };
  }

  *#withChanges(): Work<Revision<N>> {
    this.#comparison ??= yield* this.#compare();
    yield;
    this.#changes = this.changes;
    yield;
    return this;
  }

  get #compared(): Comparison<N> {
    return (this.#comparison ??= atOnce(this.#compare()));
  }

  #compare(): Work<Comparison<N>> {
    const timeline = this.#timeline;
    const isSuspect = timeline && ((id: NodeId): boolean => timeline.timeOf('move', id) > 0);
    return compareTrees(this.before, this.after, isSuspect);
  }

  #hasMoved(id: NodeId): boolean {
    this.#moved ??= new Set(
      this.#compared.placements.filter(({ isNew }) => !isNew).map(({ node }) => keyOf(node.id)),
    );
    return this.#moved.has(keyOf(id));
  }

  /** A conflict ends with the change that it is about. */
  #stillHolds({ id, kind, field, reason }: ChangeConflict): boolean {
    const [old, node] = [this.before.get(id), this.after.get(id)];
    if (kind === 'removed') return old !== undefined && !node;
    if (kind === 'added') return !old && node !== undefined;
    if (!old || !node) return false;
    if (kind === 'moved') return reason === 'cycle' || this.#hasMoved(id);
    return !isSameValue(old[field as keyof N], node[field as keyof N]);
  }
}
