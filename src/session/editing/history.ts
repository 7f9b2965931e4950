import type { Inverse } from '../../tree/edits/inverse.js';
import type { TreeNode } from '../../tree/node.js';
import type { ChangeSummary } from '../tree-state.js';

const MAX_STEPS = 100;

export type Direction = 'undo' | 'redo';

/** One step back or forward. Its summary is its identity, on either stack. */
export interface Step<N extends TreeNode> {
  summary: ChangeSummary;
  inverses: readonly Inverse<N>[];
  /** It cannot be taken, and the steps behind it are out of reach. */
  isFinal: boolean;
  /** Its change could go in parts, as an import can, and the way back may be as large. */
  inBulk?: boolean | undefined;
}

/** What a change does to the history. */
export interface Effect<N extends TreeNode> {
  direction: 'do' | Direction;
  /** The way back from the change. */
  step: Step<N>;
  /** For an undo or a redo: how many inverses it uses up, of the step that it takes. */
  used: number;
}

type Stacks<N extends TreeNode> = Record<Direction, readonly Step<N>[]>;

/**
 * The steps to undo and redo. Like the tree, it is what has been stored with the effects of unsaved
 * changes laid over it, so a change that fails leaves no mark.
 */
export class History<N extends TreeNode> {
  #stored: Stacks<N> = { undo: [], redo: [] };
  readonly #pending = new Map<object, Effect<N>>();
  #shown: Stacks<N> | undefined;

  /** The next step in a direction, as the user sees it. */
  next(direction: Direction): Step<N> | undefined {
    this.#shown ??= [...this.#pending.values()].reduce(withEffect, this.#stored);
    return this.#shown[direction].at(-1);
  }

  /** The next step, counting only what is stored. */
  nextStored(direction: Direction): Step<N> | undefined {
    return this.#stored[direction].at(-1);
  }

  /** Shows the effect of an unsaved change. */
  expect(change: object, effect: Effect<N>): void {
    this.#pending.set(change, effect);
    this.#shown = undefined;
  }

  isExpected(change: object): boolean {
    return this.#pending.has(change);
  }

  withdraw(change: object): void {
    this.#pending.delete(change);
    this.#shown = undefined;
  }

  record(effect: Effect<N>): void {
    this.#stored = withEffect(this.#stored, effect);
    this.#shown = undefined;
  }

  /**
   * Drops a step that was refused, so that those behind it can be reached. Undos and redos that
   * wait in the queue were asked for in the belief that it would work, and are withdrawn.
   */
  drop(direction: Direction, summary: ChangeSummary): void {
    const stack = this.#stored[direction];
    if (stack.at(-1)?.summary === summary) {
      this.#stored = { ...this.#stored, [direction]: stack.slice(0, -1) };
    }
    for (const [change, effect] of this.#pending) {
      if (effect.direction !== 'do') this.#pending.delete(change);
    }
    this.#shown = undefined;
  }

  clear(): void {
    this.#stored = { undo: [], redo: [] };
    this.#pending.clear();
    this.#shown = undefined;
  }
}

function withEffect<N extends TreeNode>(
  { undo, redo }: Stacks<N>,
  { direction, step, used }: Effect<N>,
): Stacks<N> {
  switch (direction) {
    case 'do':
      return { undo: pushed(undo, step), redo: [] };
    case 'undo':
      return { undo: usedUp(undo, step.summary, used), redo: pushed(redo, step) };
    case 'redo':
      return { undo: pushed(undo, step), redo: usedUp(redo, step.summary, used) };
  }
}

function pushed<N extends TreeNode>(stack: readonly Step<N>[], step: Step<N>): readonly Step<N>[] {
  if (step.isFinal) return [{ ...step, inverses: [] }];
  if (!step.inverses.length) return stack;
  const top = stack.at(-1);
  if (top?.summary !== step.summary || top.isFinal) return [...stack.slice(1 - MAX_STEPS), step];
  // A change that was stored in two goes is still one step.
  return [...stack.slice(0, -1), { ...step, inverses: step.inverses.concat(top.inverses) }];
}

function usedUp<N extends TreeNode>(
  stack: readonly Step<N>[],
  summary: ChangeSummary,
  used: number,
): readonly Step<N>[] {
  const top = stack.at(-1);
  if (top?.summary !== summary || top.isFinal) return stack;
  const inverses = top.inverses.slice(used);
  const below = stack.slice(0, -1);
  return inverses.length ? [...below, { ...top, inverses }] : below;
}
