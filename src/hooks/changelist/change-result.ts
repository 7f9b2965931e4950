import type { NodesValues } from '../../locales/messages.js';
import type { LastChange } from '../../session/tree-state.js';
import { subjectIds } from '../../tree/edits/edit-ids.js';
import { placeAmongSiblings } from '../../tree/edits/moves.js';
import type { TreeNode } from '../../tree/node.js';
import { nodesValues } from '../use-messages.js';

/** What a change has done to the tree. For an undo, that is the opposite of its step. */
export type ChangeResult = { nodes: NodesValues } & (
  | { kind: 'added' | 'updated' | 'removed' | 'restored' | 'changed' }
  | { kind: 'addedMany' | 'duplicated'; total: number }
  | { kind: 'moved'; parent: string | null; place: number; siblings: number }
);

/** A change may name very many nodes, so only the first label is looked up. */
export function resultOf(change: LastChange<TreeNode>): ChangeResult {
  const { direction, summary, operations, before, after } = change;
  // A delete that kept the children is taken back by a restore and some moves.
  if (summary.kind === 'remove') {
    const kind = direction === 'undo' ? 'restored' : 'removed';
    return { kind, nodes: nodesValues(summary.labels) };
  }
  const { type } = operations[0]!;
  if (operations.every((operation) => operation.type === 'add')) {
    const total = operations.length;
    if (summary.kind === 'copy') {
      return { kind: 'duplicated', nodes: nodesValues(summary.labels), total };
    }
    const nodes = { label: operations[0]!.node.label, count: total };
    return total > 1 ? { kind: 'addedMany', nodes, total } : { kind: 'added', nodes };
  }
  const ids = [...new Set(operations.flatMap(subjectIds))];
  const first = ids.find((id) => after.has(id) || before.has(id));
  const label = first === undefined ? '' : (after.get(first) ?? before.get(first))!.label;
  const nodes = { label, count: ids.length };
  if (type === 'add' || operations.some((operation) => operation.type !== type)) {
    return { kind: 'changed', nodes };
  }

  switch (type) {
    case 'remove':
      return { kind: 'removed', nodes };
    case 'restore':
      return { kind: 'restored', nodes };
    case 'update':
      return { kind: ids.length > 1 ? 'changed' : 'updated', nodes };
    case 'move': {
      const parent = after.parent(ids[0]!);
      if (ids.some((id) => after.parent(id) !== parent)) return { kind: 'changed', nodes };
      return {
        kind: 'moved',
        nodes,
        parent: parent?.label ?? null,
        place: placeAmongSiblings(after, ids[0]!) + 1,
        siblings: after.childCount(parent?.id ?? null),
      };
    }
  }
}
