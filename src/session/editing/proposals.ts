import { copyEdits, type Destination } from '../../tree/edits/copy-edits.js';
import { labelsOf, mapIds, neededIds, subjectIds } from '../../tree/edits/edit-ids.js';
import { insidePosition, type AddEdit, type Edit } from '../../tree/edit.js';
import { branchIds } from '../../tree/edits/moves.js';
import { isSorted } from '../../tree/rules.js';
import {
  asNewNode,
  isNodeId,
  isStandIn,
  newStandIn,
  type NewNode,
  type NodeId,
  type TreeNode,
} from '../../tree/node.js';
import { notFound } from '../../tree/not-found.js';
import { technicalError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import type { Operation } from '../../tree/edits/working-tree.js';
import type { DeliveryOptions } from '../saving/delivery.js';
import type { Access } from './edit-policy.js';
import { sizeOf, type Entry } from './entry.js';
import type { Direction, Step } from './history.js';
import type { IdAliases } from '../id-aliases.js';
import { fixedPlan, joinSummaries, summaryOf, type Plan } from './rehearsal.js';
import { stepNeeds, stepPlan } from './step-plan.js';
import type { ChangeSummary } from '../tree-state.js';

/** Something that the user wants done, before it has been checked. */
export interface Proposal<N extends TreeNode> {
  direction: 'do' | Direction;
  /** The nodes that a lazy tree has to load first. */
  needs: readonly NodeId[];
  /** The nodes that it has to load with all their descendants. */
  branches?: readonly NodeId[];
  /** The nodes that leave their siblings, or that others are put beside. */
  neighbours?: readonly NodeId[];
  plan(tree: Tree<N>, aliases: IdAliases): Plan<N>;
  /** How many nodes it concerns, where that may be more than can be planned in one task. */
  size?(tree: Tree<N>, aliases: IdAliases): number;
  /** Names it. `planned` is absent if it was refused before there was a plan. */
  describe(tree: Tree<N>, planned?: readonly Entry<N>[]): ChangeSummary;
  /** Picks the operations that the host's policy is asked about, if that is not all of them. */
  asksAbout?(operation: Operation<N>): boolean;
  /** The host has been asked before, and this only sends what is left. */
  isConfirmed?: boolean;
  isForced?: boolean;
  /** For an undo or a redo. */
  step?: Step<N>;
  delivery?: DeliveryOptions | undefined;
}

/** A host's list of edits, which may be malformed. */
export function editsProposal<N extends TreeNode>(given: readonly Edit<N>[]): Proposal<N> {
  const isValid = Array.isArray(given) && given.every((edit) => EDIT_TYPES.includes(edit?.type));
  if (isValid) return ownEditsProposal(withOwnStandIns<N>(given));
  return {
    ...ownEditsProposal<N>([]),
    plan() {
      const message = 'A change is a list of edits, each of the type add, update, move or remove.';
      throw technicalError('invalid-edit', message);
    },
  };
}

/** Edits that the kit has made. Their stand-ins come from `newStandIn`, and are kept. */
export function ownEditsProposal<N extends TreeNode>(edits: readonly Edit<N>[]): Proposal<N> {
  return {
    direction: 'do',
    needs: neededIds(edits),
    neighbours: edits.flatMap((edit) => {
      if (edit.type === 'add') return siblingIn(edit);
      return edit.type === 'move' ? subjectIds(edit).concat(siblingIn(edit)) : [];
    }),
    plan: (_, aliases) => planOf(edits, aliases),
    describe: ({ store }, planned) =>
      joinSummaries(
        planned?.map(({ summary }) => summary!) ?? edits.map((edit) => summaryOf(store, edit)),
      ),
  };
}

function siblingIn({ target, position }: Destination): NodeId[] {
  return isNodeId(target) && (position === 'left' || position === 'right') ? [target] : [];
}

const EDIT_TYPES = ['add', 'update', 'move', 'remove'];

/** Gives each new node a stand-in. One that the host chose holds only within its list. */
function withOwnStandIns<N extends TreeNode>(edits: readonly Edit<N>[]): Edit<N>[] {
  const names = new Map<NodeId, NodeId>();
  return edits.map((given) => {
    const name = given.type === 'add' ? given.node?.id : undefined;
    if (isStandIn(name) && !names.has(name)) names.set(name, newStandIn());
    const edit = mapIds(given, (id) => names.get(id) ?? id);
    // Only after the mapping, since the new stand-in may equal one that the host chose.
    if (edit.type === 'add' && edit.node && edit.node.id === undefined) {
      return { ...edit, node: { ...edit.node, id: newStandIn() } };
    }
    return edit;
  });
}

export function copyProposal<N extends TreeNode>(
  ids: readonly NodeId[],
  destination: Destination,
  fieldsOf: (node: N) => NewNode<N>,
): Proposal<N> {
  return {
    direction: 'do',
    needs: ids.concat(destination.target ?? []),
    branches: ids,
    neighbours: siblingIn(destination),
    plan(tree, aliases) {
      const current = ids.map(aliases.resolveId);
      const missing = current.find((id) => !tree.has(id));
      if (missing !== undefined) throw notFound(missing);
      const tops = branchIds(tree, current);
      return planOf(copyEdits(tree, tops, tree, destination, fieldsOf), aliases);
    },
    size: (tree, aliases) =>
      branchIds(tree, ids.map(aliases.resolveId)).reduce<number>(
        (sum, id) => sum + 1 + tree.descendantCount(id),
        0,
      ),
    describe: (tree) => ({ kind: 'copy', labels: labelsOf(tree, branchIds(tree, ids)) }),
  };
}

/** The fields of a node's copy, once each provider's `copyFields` has had its say. */
export function copiedFields<N extends TreeNode>(
  node: N,
  { policies }: Access<N>,
  isLazy: boolean,
): NewNode<N> {
  let fields = node;
  for (const copyFields of new Set(policies.flatMap((policy) => policy.copyFields ?? []))) {
    fields = {
      id: node.id,
      parentId: node.parentId,
      label: node.label,
      ...copyFields(fields),
    } as N;
  }
  const copy = asNewNode(fields);
  if (isLazy) delete (copy as { childCount?: number }).childCount;
  return copy;
}

/** Adds a whole tree under a node. The host's policy is asked about each of its roots. */
export function importProposal<N extends TreeNode>(
  source: Tree<N>,
  parentId: NodeId | null,
  { defaults, ...delivery }: DeliveryOptions & { defaults?: object | undefined },
): Proposal<N> {
  const roots = source.roots();
  const importedIds = new Set<NodeId | null>();
  function* noted(adds: Iterable<AddEdit<N>>): Iterable<AddEdit<N>> {
    for (const add of adds) {
      importedIds.add(add.node.id!);
      yield add;
    }
  }
  return {
    direction: 'do',
    needs: parentId === null ? [] : [parentId],
    plan(tree, aliases) {
      const destination = { target: parentId, position: insidePosition(isSorted(tree)) };
      const rootIds = roots.map(({ id }) => id);
      const adds = copyEdits(source, rootIds, tree, destination, (node) =>
        asNewNode(node, defaults),
      );
      return planOf(noted(adds), aliases);
    },
    size: () => source.size,
    describe: () => ({ kind: 'import', labels: roots.map(({ label }) => label) }),
    asksAbout: (operation) => operation.type === 'add' && !importedIds.has(operation.target),
    delivery: { ...delivery, inBulk: true },
  };
}

export function stepProposal<N extends TreeNode>(
  direction: Direction,
  step: Step<N>,
  { isForced, delivery }: Pick<Proposal<N>, 'isForced' | 'delivery'> = {},
): Proposal<N> {
  return {
    direction,
    needs: stepNeeds(step),
    plan: (tree, aliases) => stepPlan(tree, step, aliases, isForced),
    size: () => sizeOf(step.inverses),
    describe: () => step.summary,
    step,
    isForced,
    delivery: { ...delivery, inBulk: step.inBulk },
  };
}

/** The entries that a change has left unsaved. Once stored, they join its step in the history. */
export function restProposal<N extends TreeNode>(
  summary: ChangeSummary,
  entries: readonly Entry<N>[],
  { asksAbout, delivery }: Pick<Proposal<N>, 'asksAbout' | 'delivery'>,
): Proposal<N> {
  return {
    direction: 'do',
    needs: neededIds(entries.map(({ operation }) => operation)),
    plan: (_, aliases) => fixedPlan(entries, aliases),
    size: () => entries.length,
    describe: () => summary,
    isConfirmed: true,
    asksAbout,
    delivery,
  };
}

function planOf<N extends TreeNode>(edits: Iterable<Edit<N>>, aliases: IdAliases): Plan<N> {
  return function* () {
    for (const edit of edits) {
      yield { operation: aliases.isEmpty ? edit : mapIds(edit, aliases.resolveId) };
    }
  };
}
