import type { Revision } from '../tree/diff/revision.js';
import type { IdMap } from '../tree/edits/edit-ids.js';
import type { Edit } from '../tree/edit.js';
import type { NodeId, TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';
import type { Operation } from '../tree/edits/working-tree.js';

/** `error` means that there is no tree to show. A failed refetch keeps `success`. */
export type TreeStatus = 'pending' | 'error' | 'success';

/** What a change, or one edit of it, does. It is enough to name it in a button or a message. */
export interface ChangeSummary {
  /** `several` is a list of edits of more than one type. */
  kind: 'add' | 'update' | 'move' | 'remove' | 'restore' | 'copy' | 'import' | 'several';
  /** The labels of the nodes concerned. Of a copy or an import, those at the top. */
  labels: readonly string[];
}

/** How far a long change has come. */
export interface ChangeProgress {
  /** A copy of a lazy or a large branch gathers its nodes before it saves any. */
  phase: 'loading' | 'saving';
  /** The nodes that are loaded, or the edits that are stored. */
  done: number;
  /** Absent while loading, since the size of a lazy branch is not known. */
  total?: number;
}

/** A change that was refused, by the model, the host or the backend. */
export interface EditFailure {
  /** What the user tried to do. For a list of edits, it is the type of the first that was not stored. */
  action: Edit['type'] | 'undo' | 'redo';
  /** The labels of the nodes concerned. */
  labels: readonly string[];
  error: Error;
  /** If a list of edits stopped halfway, those that were stored, in order. */
  stored?: readonly ChangeSummary[];
  /** If a list of edits stopped halfway, the one that failed and those after it. */
  unsaved?: readonly ChangeSummary[];
  /**
   * Sends what was not stored once more. It is present where that could succeed. After an undo or
   * a redo was refused with `conflict`, it goes ahead although someone's later work is lost.
   */
  retry?(): Promise<void>;
}

/** The change that last came to show. */
export interface LastChange<N extends TreeNode> {
  direction: 'do' | 'undo' | 'redo';
  /** Of the step in the history, which for an undo is what it takes back. */
  summary: ChangeSummary;
  operations: readonly Operation<N>[];
  before: Tree<N>;
  after: Tree<N>;
}

/** What the lists draw, as one immutable value. */
export interface TreeState<N extends TreeNode> {
  tree: Tree<N>;
  status: TreeStatus;
  error: Error | null;
  failures: readonly EditFailure[];
  lastChange: LastChange<N> | undefined;
  /** Gives the real id for a stand-in that has one by now, and any other id as it is. */
  resolveId: IdMap;
  /** Changes whenever a lazy backend's data may have. */
  dataVersion: number | undefined;
  pageErrors: ReadonlyMap<NodeId | null, Error> | undefined;
  isDrafting: boolean;
  /** Absent until the tree has loaded, too. */
  draft: Revision<N> | undefined;
  isSavingDraft: boolean;
  draftError: Error | undefined;
}

/** How saving stands. It is apart from `TreeState`, so that no list is drawn again for it. */
export interface SavingState {
  /** Whether any edit is still unsaved. */
  isSaving: boolean;
  /** Whether the backend has left a change waiting for ten seconds. See `giveUp`. */
  isStuck: boolean;
  /** Present while a long change is prepared, or a change takes several requests. */
  progress: ChangeProgress | undefined;
  /** The change that `undo` would take back. */
  nextUndo: ChangeSummary | undefined;
  /** The change that `redo` would make again. */
  nextRedo: ChangeSummary | undefined;
}
