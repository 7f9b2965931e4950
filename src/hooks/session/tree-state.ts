import type { Edit } from '../../tree/edit.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import type { Tree } from '../../tree/tree.js';

/** `error` means that there is no tree to show. A failed refetch keeps `success`. */
export type TreeStatus = 'pending' | 'error' | 'success';

/** An edit that was refused, by the model, the host or the backend. */
export interface EditFailure {
  /** What the user tried to do. */
  action: Edit['type'] | 'undo' | 'redo';
  /** The labels of the nodes concerned. */
  labels: readonly string[];
  error: Error;
}

/** The edit that last came to show. */
export interface LastChange<N extends TreeNode> {
  action: EditFailure['action'];
  edits: readonly Edit<N>[];
  before: Tree<N>;
  after: Tree<N>;
}

/** All that the hooks read, as one immutable value. */
export interface TreeState<N extends TreeNode> {
  tree: Tree<N>;
  status: TreeStatus;
  error: Error | null;
  isSaving: boolean;
  /** Goes up whenever the backend's data may have changed. */
  revision: number;
  pageErrors: ReadonlyMap<NodeId | null, Error> | undefined;
  failures: readonly EditFailure[];
  lastChange: LastChange<N> | undefined;
  canUndo: boolean;
  canRedo: boolean;
}
