import type { NodeId, TreeNode } from '../../tree/node.js';
import type { Tree } from '../../tree/tree.js';
import { invalidInput } from '../limits.js';

export function assertComplete<N extends TreeNode>(tree: Tree<N>, rootId: NodeId | null): void {
  if (tree.isComplete(rootId)) return;
  const what = rootId === null ? 'tree' : 'branch';
  throw invalidInput(`Only a part of this ${what} is loaded. Load all of it before writing it.`);
}
