import type { Revision } from '../../tree/diff/revision.js';
import { keepsChildren } from '../../tree/edit.js';
import type { IdMap } from '../../tree/edits/edit-ids.js';
import type { TreeNode } from '../../tree/node.js';
import { modelSentence } from '../../tree/sentences.js';
import { wordedError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import type { Operation } from '../../tree/edits/working-tree.js';
import type { Direction } from '../editing/history.js';
import type { IdAliases } from '../id-aliases.js';
import type { ChangeSummary } from '../tree-state.js';

const MAX_STEPS = 100;

/** What the draft was on the other side of a step. */
interface DraftStep<N extends TreeNode> {
  summary: ChangeSummary;
  revision: Revision<N>;
}

/** Something that shows the draft. With `always`, it wants there to be one at all times. */
export interface DraftViewer {
  always: boolean;
  /** `Revision.of`. The viewer brings it, so that a bundle with no drafts holds no code to compare trees. */
  blank<N extends TreeNode>(tree: Tree<N>): Revision<N>;
}

/**
 * The changes that are held back, and their own history. A draft is in effect only while something
 * shows it. Otherwise a form on the next page would write into it, unseen.
 */
export class Drafting<N extends TreeNode> {
  readonly #aliases: IdAliases;
  readonly #storedTree: () => Tree<N> | undefined;
  readonly #viewers = new Set<DraftViewer>();
  /** The steps that came from a file. A draft with one may be saved in parts. */
  readonly #imports = new WeakSet<ChangeSummary>();
  #isStarted = false;
  #revision: Revision<N> | undefined;
  /** `aliases.resolveId` as it was when the revision was last laid on the tree. */
  #lastIds: IdMap | undefined;
  #steps: Record<Direction, DraftStep<N>[]> = { undo: [], redo: [] };
  /** While its changes are on their way: the draft as it was sent. */
  #sent: Revision<N> | undefined;
  /** While a lazy tree has yet to load the draft's nodes again, which must not pass for deleted. */
  #isFrozen = false;

  /** `storedTree` has the changes that were on their way before the draft began. */
  constructor(aliases: IdAliases, storedTree: () => Tree<N> | undefined) {
    this.#aliases = aliases;
    this.#storedTree = storedTree;
  }

  get isOn(): boolean {
    return this.#viewers.size > 0 && (this.#isStarted || this.#isPermanent);
  }

  /** Whether a change goes into the draft. The draft's own save does not. */
  get isHolding(): boolean {
    return this.isOn && !this.#sent;
  }

  /** A permanent draft that has only just begun lets Undo reach the save before it. */
  get hasOwnHistory(): boolean {
    return this.isOn && (this.#isStarted || !this.#isPermanent);
  }

  /** The draft on the tree as it is now. Absent unless it is on and the tree has loaded. */
  get revision(): Revision<N> | undefined {
    const stored = this.isOn ? this.#storedTree() : undefined;
    if (!stored) return undefined;
    if (this.#isFrozen && this.#revision) return this.#revision;
    const { resolveId } = this.#aliases;
    if (this.#revision?.before !== stored || this.#lastIds !== resolveId) {
      this.#lastIds = resolveId;
      const from = this.#sent ?? this.#revision;
      const isBlank = !from || (from.isEmpty && !from.conflicts.length);
      const [viewer] = this.#viewers;
      this.#revision = isBlank ? viewer!.blank(stored) : from.onto(stored, resolveId);
    }
    return this.#revision;
  }

  /** The changes that the user is told of. They stay in view while they are being saved. */
  get shownRevision(): Revision<N> | undefined {
    return this.revision && (this.#sent ?? this.revision);
  }

  /** Whether there is anything to lose, even while nothing shows the draft. */
  get hasChanges(): boolean {
    return this.#revision?.isEmpty === false;
  }

  get hasImport(): boolean {
    return this.#steps.undo.some(({ summary }) => this.#imports.has(summary));
  }

  watch(viewer: DraftViewer): () => void {
    this.#viewers.add(viewer);
    return () => {
      this.#viewers.delete(viewer);
    };
  }

  start(): void {
    this.#isStarted = true;
  }

  end(): void {
    this.#isStarted = false;
    this.#isFrozen = false;
    this.#revision = undefined;
    this.#sent = undefined;
    this.#steps = { undo: [], redo: [] };
  }

  /** Makes the next revision, as one step to undo. */
  advance(summary: ChangeSummary, next: Revision<N>, isImport = false): void {
    if (isImport) this.#imports.add(summary);
    const step = { summary, revision: this.revision! };
    this.#steps = { undo: [...this.#steps.undo.slice(1 - MAX_STEPS), step], redo: [] };
    this.#revision = next;
    this.#isStarted = true;
  }

  nextStep(direction: Direction): ChangeSummary | undefined {
    return this.#steps[direction].at(-1)?.summary;
  }

  /** Undoes or redoes the next step, which must exist. */
  step(direction: Direction): void {
    const { summary, revision } = this.#steps[direction].pop()!;
    this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({ summary, revision: this.revision! });
    this.#revision = revision;
  }

  /** Keeps the draft as it is sent, so that a failure can lay it on whatever was stored. */
  beginSending(): void {
    this.#sent = this.revision;
  }

  sendingFailed(): void {
    this.#revision = this.#sent;
    this.#sent = undefined;
    this.#lastIds = undefined;
  }

  /** Stops following the tree, and returns the draft if it has anything to lose. */
  freeze(): Revision<N> | undefined {
    this.#isFrozen = this.hasChanges;
    return this.#isFrozen ? this.#revision : undefined;
  }

  thaw(): void {
    this.#isFrozen = false;
  }

  get #isPermanent(): boolean {
    return [...this.#viewers].some(({ always }) => always);
  }
}

/** A draft saves a delete that keeps the children as moves and a delete, so it must know them all. */
export function assertHeirsLoaded<N extends TreeNode>(
  { store }: Tree<N>,
  operations: readonly Operation<N>[],
): void {
  for (const operation of operations) {
    if (operation.type !== 'remove' || !keepsChildren(operation)) continue;
    for (const id of operation.ids) {
      const slot = store.find(id);
      if (!slot || !store.branch(slot).gap?.count) continue;
      const { label } = store.node(slot);
      throw wordedError('too-large', modelSentence('heirsNotLoaded', { label }));
    }
  }
}
