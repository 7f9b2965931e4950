import { subjectIds } from '../../tree/edits/edit-ids.js';
import type { RemoveEdit } from '../../tree/edit.js';
import { InverseList, mapInverse, type Inverse } from '../../tree/edits/inverse.js';
import { keyOf, type TreeNode } from '../../tree/node.js';
import { tooManyRemoved } from '../../tree/edits/removed-count.js';
import * as sliced from '../../tree/work/sliced.js';
import type { Headway, Work } from '../../tree/work/slices.js';
import type { Store } from '../../tree/store/store.js';
import { takenBy } from '../../tree/edits/taken.js';
import { TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import { WorkingTree, type Operation } from '../../tree/edits/working-tree.js';
import type { Access } from './edit-policy.js';
import { asStored, mapEntry, type Entry } from './entry.js';
import type { IdAliases } from '../id-aliases.js';
import type { ChangeSummary } from '../tree-state.js';

/** A change of this many edits is worked on in slices. */
export const LONG_CHANGE = 2000;

/** If the tree has changed during this many rehearsals in slices, one is done at once, so that it ends. */
export const MAX_SLICED_TRIES = 3;

/**
 * Gives a change's entries, by current ids. The store shows each one's effect before the next.
 * It may pause between them.
 */
export type Plan<N extends TreeNode> = (
  store: Store<N>,
) => Iterable<Entry<N> | Headway | undefined>;

/** What a change comes to in one tree. Its entries and inverses name nodes by their first ids. */
export interface Rehearsal<N extends TreeNode> {
  before: Tree<N>;
  after: Tree<N>;
  entries: readonly Entry<N>[];
  inverses: readonly Inverse<N>[];
  isFinal: boolean;
}

interface Setting<N extends TreeNode> {
  aliases: IdAliases;
  adapter: Access<N>['adapter'];
  /** Has a say on each operation that the model accepts. */
  vet?(store: Store<N>, operation: Operation<N>): TreeError | null;
  onProgress?: ((done: number) => void) | undefined;
}

/** A plan whose entries are settled. */
export function fixedPlan<N extends TreeNode>(
  entries: readonly Entry<N>[],
  aliases: IdAliases,
): Plan<N> {
  return function* () {
    for (const entry of entries) yield aliases.isEmpty ? entry : mapEntry(entry, aliases.resolveId);
  };
}

/** Tries a whole change on a tree, in one pass. Throws the first refusal. */
export function* rehearse<N extends TreeNode>(
  before: Tree<N>,
  plan: Plan<N>,
  { aliases, adapter, vet, onProgress }: Setting<N>,
): Work<Rehearsal<N>> {
  const working = new WorkingTree(before);
  const { store } = working;
  const can = { remove: Boolean(adapter.remove), restore: Boolean(adapter.restore) };
  const wayBack = new InverseList(store, can);
  const entries: Entry<N>[] = [];

  for (const entry of plan(store)) {
    if (!entry || !('operation' in entry)) {
      yield;
      continue;
    }
    const { operation } = entry;
    const refusal = working.check(operation) ?? vet?.(store, operation);
    if (refusal) throw refusal;
    entries.push({
      ...entry,
      summary: entry.summary ?? summaryOf(store, operation),
      ...(operation.type === 'remove' && limitsOf(store, operation, entry)),
    });
    wayBack.record(operation, () => working.apply(asStored(entry)), entry.readds);
    if (entries.length % LONG_CHANGE === 0) {
      onProgress?.(entries.length);
      yield;
    }
  }

  yield;
  const { inverses, isFinal } = wayBack;
  const rehearsal = { before, after: working.finish(), entries, inverses, isFinal };
  if (aliases.isEmpty) return rehearsal;
  const firstInverses: Inverse<N>[] = [];
  for (const inverse of inverses) {
    firstInverses.push(yield* mapInverse(inverse, aliases.firstId));
    yield;
  }
  return {
    ...rehearsal,
    entries: yield* sliced.map(entries, (entry) => mapEntry(entry, aliases.firstId)),
    inverses: firstInverses,
  };
}

/** `rehearse` for what has been sent already, where a refusal only shows that the tree is wrong. */
export function* tryRehearse<N extends TreeNode>(
  before: Tree<N>,
  plan: Plan<N>,
  setting: Setting<N>,
): Work<Rehearsal<N> | undefined> {
  try {
    return yield* rehearse(before, plan, setting);
  } catch (error) {
    if (error instanceof TreeError) return undefined;
    throw error;
  }
}

/** Holds a removal to what the user agreed to. Throws if it would take anything else by now. */
function limitsOf<N extends TreeNode>(
  store: Store<N>,
  edit: RemoveEdit,
  entry: Entry<N>,
): Pick<Entry<N>, 'agreed' | 'maxRemoved'> {
  const taken = takenBy(store, edit);
  const { agreed = taken } = entry;
  // The user agreed to delete a branch without knowing all that is in it.
  if (agreed.unloaded) return { agreed, maxRemoved: undefined };
  if (agreed !== taken) {
    const keys = new Set(agreed.ids.map(keyOf));
    const isMore = taken.ids.length + taken.unloaded > keys.size;
    if (isMore || taken.ids.some((id) => !keys.has(keyOf(id)))) throw tooManyRemoved(keys.size);
  }
  return { agreed, maxRemoved: taken.unloaded ? agreed.ids.length : taken.ids.length };
}

/** What one operation does. It may be malformed, or name nodes that do not exist. */
export function summaryOf<N extends TreeNode>(
  store: Store<N>,
  operation: Operation<N>,
): ChangeSummary {
  const kind = operation?.type;
  if (operation?.type === 'restore') return { kind, labels: [operation.nodes[0]!.label] };
  if (operation?.type === 'add') {
    return { kind, labels: [(operation.node as Partial<TreeNode> | undefined)?.label ?? ''] };
  }
  const slots = subjectIds(operation).flatMap((id) => store.find(id) ?? []);
  return { kind, labels: slots.map((slot) => store.node(slot).label) };
}

/** What a list of operations does. */
export function joinSummaries(summaries: readonly ChangeSummary[]): ChangeSummary {
  const kinds = new Set(summaries.map(({ kind }) => kind));
  const labels = summaries.flatMap((summary) => summary.labels);
  if (kinds.size === 1) return { kind: summaries[0]!.kind, labels };
  // A form that renames a node and moves it concerns one node, not two.
  return { kind: 'several', labels: [...new Set(labels)] };
}
