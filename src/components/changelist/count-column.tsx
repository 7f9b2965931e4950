import type { ReactElement, ReactNode } from 'react';
import { useTree } from '../../hooks/use-tree.js';
import { branchTotal } from '../../tree/branch-total.js';
import type { TreeNode } from '../../tree/node.js';
import { useMessages } from '../common/use-messages.js';
import type { TreeColumn } from './columns.js';

/** How many things, such as products, belong to a node. */
export interface RelatedCount<N extends TreeNode = TreeNode> {
  /** The node's own count. Totals are remembered for as long as this is the same function. */
  count(node: N): number;
  /** Adds the descendants' counts. Over a branch that is not all loaded, the figure ends in `+`. */
  cumulative?: boolean | undefined;
}

/**
 * A sortable column of related counts.
 *
 * @example
 * countColumn<Category>({ header: 'Products', count: (node) => node.products, cumulative: true })
 */
export function countColumn<N extends TreeNode>(
  options: RelatedCount<N> & { header: ReactNode; id?: string; width?: number },
): TreeColumn<N> {
  const { count, cumulative, header, width = 96, id = cumulative ? 'total' : 'count' } = options;
  return {
    id,
    header,
    width,
    align: 'end',
    cell: (node) => <Count node={node} count={count} cumulative={cumulative} />,
    sortBy: (node, tree) => (cumulative ? branchTotal(tree, node.id, count) : count(node)),
  };
}

export function Count<N extends TreeNode>({
  node,
  count,
  cumulative,
}: RelatedCount<N> & { node: N }): ReactElement {
  const say = useMessages();
  const { tree } = useTree<N>();
  const values = cumulative
    ? {
        count: branchTotal(tree, node.id, count),
        exact: tree.has(node.id) && tree.isComplete(node.id),
      }
    : { count: count(node), exact: true };
  return <>{say('count', values)}</>;
}
