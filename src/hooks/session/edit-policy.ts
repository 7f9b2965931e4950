import type { AnyTreeAdapter } from '../../adapters/adapter.js';
import { newParent } from '../../tree/check-edit.js';
import type { Edit } from '../../tree/edit.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { quote, TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';

/**
 * What the user may do with each node. A function returns `true` to allow it, and `false` or a
 * reason to refuse. These guide the interface; the backend must enforce its own.
 */
export interface TreePermissions<N extends TreeNode = TreeNode> {
  /** Add a new node under this parent; `null` is the top level. */
  add?(parent: N | null): boolean | string;
  update?(node: N): boolean | string;
  move?(node: N): boolean | string;
  /** Give this parent a child that it did not have, by an add or a move. */
  receive?(parent: N | null): boolean | string;
  /** Asked of each loaded node that a removal would take with it, too. */
  remove?(node: N): boolean | string;
}

/** The host's say in edits. */
export interface EditPolicy<N extends TreeNode = TreeNode> {
  permissions?: TreePermissions<N> | undefined;
  /** Asked before each edit. On `false`, nothing shows and nothing is sent. */
  confirm?: ((edit: Edit<N>, tree: Tree<N>) => boolean | Promise<boolean>) | undefined;
}

const REFUSALS: Record<keyof TreePermissions, string> = {
  add: 'take new nodes',
  receive: 'take new nodes',
  update: 'be changed',
  move: 'be moved',
  remove: 'be deleted',
};

export function refusalOf<N extends TreeNode>(
  permissions: TreePermissions<N> | undefined,
  action: keyof TreePermissions,
  node: N | null,
): TreeError | null {
  const verdict = permissions?.[action] ? permissions[action](node!) : true;
  if (verdict === true) return null;
  const message = verdict || `${node ? quote(node) : 'The top level'} may not ${REFUSALS[action]}.`;
  return new TreeError('not-allowed', message, { nodes: node ? [node] : [] });
}

/** `tree.check`, and then what the adapter and the host allow. */
export function checkEdit<N extends TreeNode>(
  tree: Tree<N>,
  adapter: AnyTreeAdapter<N>,
  permissions: TreePermissions<N> | undefined,
  edit: Edit<N>,
): TreeError | null {
  const error = tree.check(edit);
  if (error) return error;
  if (!adapter[edit.type]) {
    return new TreeError('not-allowed', `This tree’s backend cannot ${edit.type} nodes.`);
  }
  if (!permissions) return null;

  const { store } = tree;
  let refusal: TreeError | null = null;
  const ask = (action: keyof TreePermissions, id: NodeId | null): void => {
    refusal ??= refusalOf(permissions, action, id === null ? null : tree.get(id)!);
  };
  if (edit.type === 'update') ask('update', edit.id);
  else if (edit.type === 'remove') {
    const keeps = edit.children && edit.children !== 'remove';
    for (const id of edit.ids) {
      ask('remove', id);
      if (!keeps) for (const node of tree.descendants(id)) ask('remove', node.id);
      else if (!tree.isLeaf(id)) {
        for (const child of tree.children(id)) ask('move', child.id);
        ask('receive', edit.children === 'lift' ? (tree.parent(id)?.id ?? null) : null);
      }
    }
  } else {
    const parent = newParent(store, edit);
    const moved = edit.type === 'move' ? store.topmost(edit.ids.map((id) => store.slot(id))) : [];
    for (const slot of moved) ask('move', store.id(slot));
    if (edit.type === 'add') ask('add', store.id(parent));
    if (edit.type === 'add' || moved.some((slot) => store.parent(slot) !== parent)) {
      ask('receive', store.id(parent));
    }
  }
  return refusal;
}
