import type { NodeId } from './node.js';

/** A kind of damage in stored data. `createTree` finds the first three, `readTree` all. */
export type TreeProblemCode =
  | 'orphan'
  | 'cycle'
  | 'duplicate-id'
  | 'bad-bounds'
  | 'parent-mismatch'
  | 'wrong-depth'
  | 'wrong-child-count'
  | 'bad-path'
  | 'missing-rows'
  | 'missing-link'
  | 'surplus-link';

/** Damage found in the input. The tree is usable all the same. */
export interface TreeProblem {
  code: TreeProblemCode;
  /** The nodes concerned, if any. For an orphan or a cycle, the first is the one shown as a root. */
  ids: NodeId[];
  message: string;
  /** For `duplicate-id`: the row that was left out of the tree, as it came. */
  row?: object;
}
