import type { Edit } from './edit.js';
import { isNodeId, type NodeId, type TreeNode } from './node.js';
import type { Tree } from './tree.js';

/** The nodes that an edit changes. */
export function subjectIds<N extends TreeNode>(edit: Edit<N>): NodeId[] {
  const ids = edit.type === 'add' ? edit.node?.id : edit.type === 'update' ? edit.id : edit.ids;
  return [ids].flat().filter(isNodeId);
}

/** The existing nodes that an edit names. */
export function namedIds<N extends TreeNode>(edit: Edit<N>): NodeId[] {
  const target = 'target' in edit && isNodeId(edit.target) ? [edit.target] : [];
  return edit.type === 'add' ? target : subjectIds(edit).concat(target);
}

/** The edit with each id that it names replaced. */
export function mapIds<N extends TreeNode>(edit: Edit<N>, map: (id: NodeId) => NodeId): Edit<N> {
  if (namedIds(edit).every((id) => map(id) === id)) return edit;
  return {
    ...edit,
    ...('id' in edit && { id: map(edit.id) }),
    ...('ids' in edit && { ids: edit.ids.map(map) }),
    ...('target' in edit && edit.target !== null && { target: map(edit.target) }),
  };
}

/** The labels of those of the nodes that exist. */
export function labelsOf<N extends TreeNode>(tree: Tree<N>, ids: readonly NodeId[]): string[] {
  return ids.flatMap((id) => tree.get(id)?.label ?? []);
}
