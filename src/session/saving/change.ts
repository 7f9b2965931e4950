import type { TreeNode } from '../../tree/node.js';
import type { ConfirmedTree } from '../loading/confirmed-tree.js';
import type { Delivery, DeliveryOptions } from './delivery.js';
import type { Entry } from '../editing/entry.js';
import type { Direction, History, Step } from '../editing/history.js';
import type { IdAliases } from '../id-aliases.js';
import type { LazyLoader } from '../loading/lazy-loader.js';
import type { Rehearsal } from '../editing/rehearsal.js';
import type { Reloader } from '../loading/reloader.js';
import type { ChangeSummary } from '../tree-state.js';
import type { Author } from '../writers.js';

/** A list of edits that shows, and waits for its turn to be saved. */
export interface Change<N extends TreeNode> {
  author: Author<N>;
  direction: 'do' | Direction;
  /** Names the change, and identifies its step in the history. */
  summary: ChangeSummary;
  shown: Rehearsal<N>;
  /** An undo or a redo that the user wants although someone's later work is lost. */
  isForced?: boolean | undefined;
  /** An undo or a redo that cannot work. It keeps its turn, so that the history stays in order. */
  refusal?: Error | undefined;
  delivery?: DeliveryOptions | undefined;
}

/** The step in the history that takes a change back. */
export function stepBack<N extends TreeNode>(
  { summary, delivery }: Change<N>,
  { inverses, isFinal }: Pick<Rehearsal<N>, 'inverses' | 'isFinal'>,
): Step<N> {
  return { summary, inverses, isFinal, inBulk: delivery?.inBulk };
}

/** How a change ended. */
export interface Outcome<N extends TreeNode> extends Delivery<N> {
  /** What the change came to in its turn. `results` tells how many of these were stored. */
  entries: readonly Entry<N>[];
  /** The answer was a clear no, so the same change would be refused again. */
  isRefused?: boolean;
  /** A request had no clear answer, and the read that was to look for it failed too. */
  isUnverified?: boolean;
}

/** The parts of a session that a change is saved with. */
export interface Parts<N extends TreeNode> {
  confirmed: ConfirmedTree<N>;
  reloader: Reloader<N>;
  lazy: LazyLoader<N> | undefined;
  aliases: IdAliases;
  history: History<N>;
}
