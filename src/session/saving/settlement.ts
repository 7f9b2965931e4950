import { mapIds } from '../../tree/edits/edit-ids.js';
import { isSameId, isStandIn, type NodeId, type TreeNode } from '../../tree/node.js';
import * as sliced from '../../tree/work/sliced.js';
import type { Work } from '../../tree/work/slices.js';
import { stepBack, type Change, type Parts } from './change.js';
import { isAsShown, mapEntry, type Entry } from '../editing/entry.js';
import type { IdAliases } from '../id-aliases.js';
import { touchedParents } from '../loading/lazy-rereads.js';
import { fixedPlan, tryRehearse, type Rehearsal } from '../editing/rehearsal.js';

/** The backend's answers to the first entries of a change. */
export interface Answers<N extends TreeNode> {
  entries: readonly Entry<N>[];
  /** What those entries have come to, unless they do not fit the tree that they were sent from. */
  stored: Rehearsal<N> | undefined;
}

/** Gives the new nodes their ids in `aliases`, and works out the tree with those. */
export function* readAnswers<N extends TreeNode>(
  change: Change<N>,
  sent: Rehearsal<N>,
  results: readonly (N | null)[],
  aliases: IdAliases,
): Work<Answers<N>> {
  const entries = yield* withIds(sent.entries, results, aliases);
  return { entries, stored: yield* rehearseStored(change, sent, entries, aliases) };
}

/** Gives the history the way back from what was stored, and tells a lazy tree what to read again. */
export function settle<N extends TreeNode>(
  change: Change<N>,
  sent: Rehearsal<N>,
  { entries, stored }: Answers<N>,
  { aliases, history, lazy }: Parts<N>,
): void {
  const isWhole = entries.length === sent.entries.length;
  // If the answers do not fit the tree, the way back is known only for a change that was all stored.
  const fallback = isWhole ? sent : { inverses: [], isFinal: false };

  if (!change.author.isForgotten()) {
    const step = stepBack(change, stored ?? fallback);
    history.record({ direction: change.direction, step, used: entries.length });
  }
  if (lazy) {
    const operations = entries.map(({ operation }) => mapIds(operation, aliases.resolveId));
    lazy.touch(touchedParents([sent.before, stored?.after ?? sent.after], operations));
  }
}

/** Frees the first ids of the nodes that are gone for good, so that a redo can add them anew. */
export function releaseRemoved<N extends TreeNode>(
  change: Change<N>,
  stored: readonly Entry<N>[],
  { aliases }: Parts<N>,
): void {
  if (change.author.writer.access.adapter.restore) return;
  for (const { readds = [] } of stored) {
    for (const { node } of readds) aliases.release(aliases.resolveId(node.id!));
  }
}

function* withIds<N extends TreeNode>(
  entries: readonly Entry<N>[],
  results: readonly (N | null)[],
  aliases: IdAliases,
): Work<Entry<N>[]> {
  // An id that the host chose and the backend ignored gets no alias, since it may be used again.
  const ignored = new Map<NodeId, NodeId>();
  return yield* sliced.map(results, (stored, index) => {
    const entry = { ...entries[index]!, stored };
    const id = entry.operation.type === 'add' ? entry.operation.node.id! : undefined;
    if (id !== undefined && stored?.id != null && !isSameId(id, stored.id)) {
      if (isStandIn(id)) aliases.bind(id, stored.id);
      else ignored.set(id, stored.id);
    }
    return ignored.size ? mapEntry(entry, (each) => ignored.get(each) ?? each) : entry;
  });
}

function* rehearseStored<N extends TreeNode>(
  { author }: Change<N>,
  sent: Rehearsal<N>,
  entries: readonly Entry<N>[],
  aliases: IdAliases,
): Work<Rehearsal<N> | undefined> {
  const isAsSent =
    entries.length === sent.entries.length &&
    entries.every((entry) => entry.operation.type !== 'add' && isAsShown(sent.after.store, entry));
  if (isAsSent) return { ...sent, entries };
  // It fails if a new id is one that the tree has already, because the tree was out of date.
  const { adapter } = author.writer.access;
  return yield* tryRehearse(sent.before, fixedPlan(entries, aliases), { aliases, adapter });
}
