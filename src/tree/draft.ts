import type { TreeNode } from './node.js';
import { Store, TOP, type Gap, type Slot } from './store.js';

/** A place among a parent's loaded children. */
export interface Place {
  parent: Slot;
  index: number;
  /** Settles the one index that could be on either side of the parent's gap. */
  afterGap: boolean;
}

/** A writable copy of a store. Counts above a change are out of date until `finish`. */
export class Draft<N extends TreeNode> extends Store<N> {
  private readonly changed = new Set<Slot>();

  constructor({ slots, nodes, parents, indexes, branches }: Store<N>) {
    super(slots, nodes.copy(), parents.copy(), indexes.copy(), branches.copy());
  }

  /** Stores a new node, or a new record of a known one. A new node still needs a parent. */
  put(node: N): Slot {
    const slot = this.slots.claim(node.id);
    if (this.nodes.get(slot)) this.changed.add(this.parent(slot));
    this.nodes.set(slot, node);
    return slot;
  }

  setChildren(parent: Slot, children: readonly Slot[], gap: Gap | undefined): void {
    this.branches.set(parent, { ...this.branch(parent), children, gap });
    this.changed.add(parent);
    this.indexChildren(children);
    for (const child of children)
      if (this.parent(child) !== parent) this.parents.set(child, parent);
  }

  /**
   * Puts a list in place of each of a parent's children. The gap keeps its neighbours but loses
   * its cursor, which may be an offset that no longer holds.
   */
  replaceChildren(parent: Slot, replace: (child: Slot) => readonly Slot[]): void {
    const { children, gap } = this.branch(parent);
    const before = children.slice(0, gap?.at).flatMap(replace);
    const after = gap ? children.slice(gap.at).flatMap(replace) : [];
    this.setChildren(parent, before.concat(after), gap && { at: before.length, count: gap.count });
  }

  /** Takes nodes out of their parents' lists. */
  detach(slots: readonly Slot[]): void {
    const leaving = new Set(slots);
    for (const parent of new Set(slots.map((slot) => this.parent(slot)))) {
      this.replaceChildren(parent, (child) => (leaving.has(child) ? [] : [child]));
    }
  }

  /** Puts detached nodes at a place. */
  attach(slots: readonly Slot[], { parent, index, afterGap }: Place): void {
    const { children, gap } = this.branch(parent);
    this.setChildren(
      parent,
      children.slice(0, index).concat(slots, children.slice(index)),
      gap && { at: afterGap ? gap.at : gap.at + slots.length, count: gap.count },
    );
    for (const slot of slots) this.adopt(slot, parent);
  }

  /** Makes a node's own `parentId` name its parent. */
  adopt(slot: Slot, parent: Slot): void {
    const node = this.node(slot);
    const parentId = this.id(parent);
    if (node.parentId !== parentId) this.nodes.set(slot, { ...node, parentId });
  }

  /** Forgets a detached node and all that is below it. */
  erase(top: Slot): void {
    const slots = [top];
    for (const slot of slots) {
      for (const child of this.branch(slot).children) slots.push(child);
      this.nodes.set(slot, undefined);
      this.branches.set(slot, undefined);
    }
  }

  /** Brings the branches above each change up to date, lowest first. */
  finish(): Store<N> {
    const below = new Map<Slot, Slot[]>([[TOP, []]]);
    for (const start of this.changed) {
      if (!this.nodes.get(start)) continue;
      const climbed: Slot[] = [];
      for (let at = start; !below.has(at); at = this.parent(at)) {
        below.set(at, []);
        climbed.push(at);
      }
      for (const slot of climbed) below.get(this.parent(slot))!.push(slot);
    }
    const order = [TOP];
    for (const slot of order) for (const child of below.get(slot)!) order.push(child);
    for (const slot of order.reverse()) {
      const { children, gap } = this.branch(slot);
      this.branches.set(slot, this.measure(children, gap));
      this.syncChildCount(slot);
    }
    return new Store(this.slots, this.nodes, this.parents, this.indexes, this.branches);
  }

  /** A record that states its `childCount` keeps telling the truth, so it can be read back. */
  private syncChildCount(slot: Slot): void {
    const node: (N & { childCount?: unknown }) | undefined = this.nodes.get(slot);
    const childCount = this.childCount(slot);
    if (typeof node?.childCount === 'number' && node.childCount !== childCount) {
      this.nodes.set(slot, { ...node, childCount });
    }
  }
}
