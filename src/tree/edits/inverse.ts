import { newParent, slotsOf } from './check-edit.js';
import { mapFields, mapIds, mapOrigin, type IdMap } from './edit-ids.js';
import {
  keepsChildren,
  type AddEdit,
  type MoveEdit,
  type RemoveEdit,
  type UpdateEdit,
} from '../edit.js';
import { isSameId, keyOf, type NodeId, type TreeNode } from '../node.js';
import { originsOf, type Origin } from './origin.js';
import { restoresOf, type RestoreEdit } from './restore-edit.js';
import type { Slot, Store } from '../store/store.js';
import { takenBy } from './taken.js';
import * as sliced from '../work/sliced.js';
import type { Work } from '../work/slices.js';
import type { Operation } from './working-tree.js';

/** How a change left a node. If the node is found otherwise, someone has been at it since. */
export interface Trace {
  id: NodeId;
  parentId?: NodeId | null;
  /** Its neighbours, for a node that was moved alone. */
  previousId?: NodeId | undefined;
  nextId?: NodeId | undefined;
  fields?: object;
}

/** One operation on the way back from a change. `undo-plan.ts` fits it to the tree as it is then. */
export interface Inverse<N extends TreeNode> {
  operation: Operation<N>;
  /** For a move: where the first of its nodes was. */
  origin?: Origin;
  traces: Trace[];
  /** For a removal: whether there are nodes below the traced ones that were never loaded. */
  isPartial?: boolean;
  /** For a removal: the adds that it takes back. Without `restore`, a redo makes them again. */
  readds?: readonly AddEdit<N>[];
}

/** What the backend can do towards taking a change back. */
export interface Reversals {
  remove: boolean;
  restore: boolean;
}

/** Keeps the request that takes back a large import within what a backend accepts. */
const MAX_IDS = 1000;

/** Gathers the way back from a list of operations, as they are applied one by one. */
export class InverseList<N extends TreeNode> {
  /** Whether something was deleted that nothing can bring back. */
  isFinal = false;
  readonly #store: Store<N>;
  readonly #can: Reversals;
  /** For each operation, its inverses in the order in which they are to run. */
  readonly #groups: Inverse<N>[][] = [];
  /** The removal that the latest run of adds and restores shares. */
  #removal: RemoveInverse<N> | undefined;

  constructor(store: Store<N>, can: Reversals) {
    this.#store = store;
    this.#can = can;
  }

  /** In the order in which they are to run. */
  get inverses(): Inverse<N>[] {
    return this.#groups.slice().reverse().flat();
  }

  /** Looks at the store before and after `apply`, which carries out the operation. */
  record(operation: Operation<N>, apply: () => void, readds?: readonly AddEdit<N>[]): void {
    if (operation.type === 'add' || operation.type === 'restore') {
      apply();
      if (this.#can.remove) this.#recordArrival(operation);
      return;
    }
    this.#removal = undefined;
    if (operation.type === 'update') this.#groups.push([this.#invertUpdate(operation, apply)]);
    else if (operation.type === 'move') this.#groups.push(this.#invertMove(operation, apply));
    else this.#groups.push(this.#invertRemove(operation, apply, readds));
  }

  #recordArrival(operation: AddEdit<N> | RestoreEdit<N>): void {
    const store = this.#store;
    const top = store.slot(operation.type === 'add' ? operation.node.id! : operation.id);
    const isInside = this.#removal?.slots.has(store.parent(top));
    if (!this.#removal || (!isInside && this.#removal.operation.ids.length >= MAX_IDS)) {
      const remove: RemoveEdit = { type: 'remove', ids: [] };
      this.#removal = { operation: remove, traces: [], readds: [], slots: new Set() };
      this.#groups.push([this.#removal]);
    }
    const removal = this.#removal;
    if (!isInside) removal.operation.ids.push(store.node(top).id);

    // Only the fields that were sent count, since a backend may stamp others at any time.
    const fields = operation.type === 'add' ? Object.keys(operation.node) : ['label'];
    const addTrace = (slot: Slot): void => {
      const node = store.node(slot);
      const parentId = store.id(store.parent(slot));
      removal.slots.add(slot);
      removal.traces.push({ id: node.id, parentId, fields: pick(node, fields) });
      if (store.branch(slot).gap?.count) removal.isPartial = true;
    };
    addTrace(top);
    store.walk(top, addTrace);
    if (operation.type === 'add') removal.readds.push(operation);
  }

  #invertUpdate(edit: UpdateEdit<N>, apply: () => void): Inverse<N> {
    const slot = this.#store.slot(edit.id);
    const fields = Object.keys(edit.changes);
    const changes = pick(this.#store.node(slot), fields);
    apply();
    const traces = [{ id: edit.id, fields: pick(this.#store.node(slot), fields) }];
    return { operation: { type: 'update', id: edit.id, changes }, traces };
  }

  #invertMove(edit: MoveEdit, apply: () => void): Inverse<N>[] {
    const store = this.#store;
    const slots = store.topmost(slotsOf(store, edit.ids));
    const parent = newParent(store, edit);
    const origins = originsOf(store, slots);
    apply();
    const inverses = movesBack(store, origins);
    const { children, gap } = store.branch(parent);
    if (slots.length === 1 && !gap) {
      const index = store.index(slots[0]!);
      const idAt = (at: number): NodeId | undefined => children[at] && store.node(children[at]).id;
      const trace = inverses[0]!.traces[0]!;
      trace.previousId = idAt(index - 1);
      trace.nextId = idAt(index + 1);
    }
    return inverses;
  }

  #invertRemove(edit: RemoveEdit, apply: () => void, readds?: readonly AddEdit<N>[]): Inverse<N>[] {
    const store = this.#store;
    const removed = new Set(slotsOf(store, edit.ids));
    const emptied = keepsChildren(edit) ? [...removed].map((slot) => store.branch(slot)) : [];
    const keepsUnloaded = emptied.some(({ gap }) => gap?.count);

    if (this.#can.restore && !keepsUnloaded) {
      const restores = restoresOf(store, edit).map((operation) => ({ operation, traces: [] }));
      const children = emptied.flatMap((branch) => branch.children);
      const kept = children.filter((child) => !removed.has(child));
      const origins = originsOf(store, kept);
      apply();
      return [...restores, ...movesBack(store, origins)];
    }
    const taken = new Set(readds && takenBy(store, edit).ids.map(keyOf));
    apply();
    if (!readds?.length && removed.size) this.isFinal = true;
    return (readds ?? [])
      .filter(({ node }) => taken.has(keyOf(node.id!)))
      .map((operation) => ({ operation, traces: [] }));
  }
}

interface RemoveInverse<N extends TreeNode> extends Inverse<N> {
  operation: RemoveEdit;
  readds: AddEdit<N>[];
  slots: Set<Slot>;
}

/** The moves that return nodes to their origins. Nodes that were side by side go back together. */
function movesBack<N extends TreeNode>(store: Store<N>, origins: Origin[]): Inverse<N>[] {
  const runs: Origin[][] = [];
  for (const origin of origins) {
    const run = runs.at(-1);
    if (run && isSameId(run.at(-1)!.id, origin.previousId)) run.push(origin);
    else runs.push([origin]);
  }
  return runs.map((run) => {
    const origin = run[0]!;
    const ids = run.map(({ id }) => id);
    return {
      operation: { type: 'move', ids, target: origin.parentId, position: 'last-child' },
      origin,
      traces: ids.map((id) => ({ id, parentId: store.id(store.parent(store.slot(id))) })),
    };
  });
}

/** A field that is absent counts as `null`, since JSON would drop an `undefined`. */
function pick<N extends TreeNode>(node: N, fields: readonly string[]): Partial<N> {
  const own = fields.filter((field) => !['id', 'parentId', 'childCount'].includes(field));
  return Object.fromEntries(own.map((field) => [field, node[field as keyof N] ?? null])) as never;
}

/** It is long work for the removal that takes back a large import. */
export function* mapInverse<N extends TreeNode>(inverse: Inverse<N>, map: IdMap): Work<Inverse<N>> {
  const { operation, origin, traces, isPartial, readds } = inverse;
  return {
    operation: mapIds(operation, map),
    origin: origin && mapOrigin(origin, map),
    traces: yield* sliced.map(traces, (trace) => mapFields(trace, TRACED_IDS, map)),
    isPartial,
    readds: readds && (yield* sliced.map(readds, (add) => mapIds(add, map) as AddEdit<N>)),
  };
}

const TRACED_IDS = ['id', 'parentId', 'previousId', 'nextId'];
