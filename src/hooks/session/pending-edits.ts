import type { AnyTreeAdapter } from '../../adapters/adapter.js';
import { temporaryId } from '../../tree/apply-edit.js';
import { mapIds, namedIds } from '../../tree/edit-ids.js';
import type { Edit } from '../../tree/edit.js';
import { isSameRecord } from '../../tree/same-record.js';
import { keyOf, type NodeId, type TreeNode } from '../../tree/node.js';
import { quote, TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import type { ConfirmedTree } from './confirmed-tree.js';

interface Pending<N extends TreeNode> {
  edit: Edit<N>;
  /** Stands in for the id of an added node. The backend never sees it. */
  standIn: NodeId | undefined;
  /** The tree that the edit was last replayed on, and the result. */
  before: Tree<N>;
  after: Tree<N>;
}

interface Events<N extends TreeNode> {
  adapter(): AnyTreeAdapter<N>;
  changed(): void;
  saved(before: Tree<N>, edit: Edit<N>): void;
  /** The last pending edit has settled. `inDoubt` if the backend failed any. */
  drained(inDoubt: boolean): void;
}

/** Edits that show but are not saved yet. They go to the backend one at a time, in order. */
export class PendingEdits<N extends TreeNode> {
  /** Resolves when every edit made so far has settled. */
  settled: Promise<unknown> = Promise.resolve();
  /** For each node that was added without an id, by its real id's key: the id that it first had. */
  readonly standIns = new Map<string, NodeId>();
  private list: Pending<N>[] = [];
  private inDoubt = false;
  private readonly realIds = new Map<NodeId, NodeId>();
  private readonly failedAdds = new Map<NodeId | undefined, { label: string }>();

  constructor(
    private readonly confirmed: ConfirmedTree<N>,
    private readonly events: Events<N>,
  ) {}

  readonly isSaving = (): boolean => this.list.length > 0;

  /** The backend's id for a node that was added under a stand-in; any other id as it is. */
  readonly currentId = (id: NodeId): NodeId => this.realIds.get(id) ?? id;

  /** The tree with the pending edits on it. An edit that no longer fits is passed over. */
  replay(start: Tree<N>): Tree<N> {
    let tree = start;
    for (const pending of this.list) {
      if (pending.before !== tree) {
        const edit = this.shownEdit(pending);
        pending.before = tree;
        pending.after = tree.check(edit) ? tree : tree.apply(edit);
      }
      tree = pending.after;
    }
    return tree;
  }

  /** Shows an edit at once, and saves it in its turn. `prepare` runs just before it is sent. */
  add(shown: Tree<N>, edit: Edit<N>, prepare?: () => Promise<void>): Promise<N | undefined> {
    const standIn = edit.type === 'add' && edit.node.id === undefined ? temporaryId() : undefined;
    const pending = { edit, standIn, before: shown, after: shown };
    pending.after = shown.apply(this.shownEdit(pending));
    this.list.push(pending);
    this.events.changed();
    return this.exclusively(async () => {
      await prepare?.();
      return this.save(pending);
    });
  }

  /** Runs a write after all earlier ones. Until it has ended, leaving the page gets a warning. */
  exclusively<T>(write: () => Promise<T>): Promise<T> {
    const warn = (event: Event): void => event.preventDefault();
    globalThis.addEventListener?.('beforeunload', warn);
    const result = this.settled
      .then(write)
      .finally(() => globalThis.removeEventListener?.('beforeunload', warn));
    this.settled = result.catch(() => undefined);
    return result;
  }

  private shownEdit({ edit, standIn }: Pending<N>): Edit<N> {
    const named = standIn && edit.type === 'add' && { node: { ...edit.node, id: standIn } };
    return mapIds({ ...edit, ...named }, this.currentId);
  }

  private async save(pending: Pending<N>): Promise<N | undefined> {
    const { confirmed } = this;
    const edit = mapIds(pending.edit, this.currentId);
    let release: ((value?: unknown) => void) | undefined;
    try {
      this.assertSendable(pending, edit);
      if (edit.type === 'add') confirmed.adding = new Promise((resolve) => (release = resolve));
      const stored = await this.send(edit);
      this.accept(pending, edit, stored);
      return stored;
    } catch (error) {
      if (edit.type === 'add') this.failedAdds.set(pending.standIn ?? edit.node.id, edit.node);
      throw error;
    } finally {
      this.list = this.list.filter((other) => other !== pending);
      release?.();
      this.events.changed();
      if (!this.list.length) {
        this.events.drained(this.inDoubt);
        this.inDoubt = false;
      }
    }
  }

  /** An earlier failure, or someone else's change, may have taken the ground from under an edit. */
  private assertSendable(pending: Pending<N>, edit: Edit<N>): void {
    const tree = this.confirmed.tree ?? pending.before;
    const error = tree.check(edit);
    if (!error) return;
    const cause = namedIds(edit).find((id) => !tree.has(id) && this.failedAdds.has(id));
    if (cause === undefined) throw error;
    throw new TreeError('not-found', `${quote(this.failedAdds.get(cause)!)} could not be added.`);
  }

  private async send(edit: Edit<N>): Promise<N | undefined> {
    try {
      // The compiler cannot tell that each method is given its own type of edit.
      const stored = await this.events.adapter()[edit.type]!(edit as never);
      if (edit.type === 'add' && stored?.id === undefined && edit.node.id === undefined) {
        throw new TreeError('bad-response', 'The backend did not return the new node’s id.');
      }
      return edit.type === 'add' || edit.type === 'update' ? (stored ?? undefined) : undefined;
    } catch (error) {
      // The write may have been stored though its reply was lost, or refused over a stale tree.
      this.inDoubt = true;
      throw error;
    }
  }

  /** Moves an acknowledged edit to the confirmed tree, with the fields that the backend stored. */
  private accept(pending: Pending<N>, sent: Edit<N>, stored: N | undefined): void {
    const before = this.confirmed.tree ?? pending.before;
    let edit = sent;
    if (stored && sent.type === 'add') {
      edit = { ...sent, node: { ...sent.node, ...stored } };
      if (pending.standIn) {
        this.realIds.set(pending.standIn, stored.id);
        this.standIns.set(keyOf(stored.id), pending.standIn);
      }
    } else if (stored && sent.type === 'update') {
      const { id, parentId, ...changes } = stored;
      const shown = pending.after.get(sent.id);
      if (!shown || !isSameRecord(shown, { ...shown, ...changes })) {
        edit = { ...sent, changes: { ...sent.changes, ...changes } };
      }
    }
    const isAsShown = edit === sent && pending.before === before;
    const misfit = !isAsShown && before.check(edit);
    this.inDoubt ||= Boolean(misfit);
    this.list = this.list.filter((other) => other !== pending);
    this.confirmed.save(isAsShown ? pending.after : misfit ? before : before.apply(edit));
    this.events.saved(before, sent);
  }
}
