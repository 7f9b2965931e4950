import type { Edit } from '../../tree/edit.js';
import type { Inverse } from '../../tree/inverse-edit.js';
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

/** What the user has done, beside the tree itself. */
export interface Activity<N extends TreeNode> {
  undo: readonly Inverse<N>[];
  redo: readonly Inverse<N>[];
  failures: readonly EditFailure[];
  lastChange?: LastChange<N> | undefined;
}

/** What the lists draw, as one immutable value. */
export interface TreeState<N extends TreeNode> extends Activity<N> {
  tree: Tree<N>;
  status: TreeStatus;
  error: Error | null;
  /** Goes up whenever a lazy backend's data may have changed. */
  revision: number | undefined;
  pageErrors: ReadonlyMap<NodeId | null, Error> | undefined;
}
