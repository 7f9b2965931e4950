import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Changelist } from '../../hooks/changelist/changelist.js';
import { useEdits } from '../../hooks/use-edits.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { crumbsOf } from '../common/node-label.js';
import type { TreeColumn } from './columns.js';
import { GapCell, RowCells } from './row-cells.js';

interface BodyRowsProps<N extends TreeNode> {
  list: Changelist<N>;
  columns: readonly TreeColumn<N>[];
  search: string;
  /** The branches that are being dragged, or are cut. */
  liftedIds: readonly NodeId[];
  renderActions: ((node: N) => ReactNode) | undefined;
}

export function BodyRows<N extends TreeNode>(props: BodyRowsProps<N>): ReactElement {
  const { list, columns, search, liftedIds, renderActions } = props;
  const { tree, mode } = list;
  const { can } = useEdits<N>();
  const { store } = tree;
  const lifted = useMemo(() => new Set(liftedIds.map((id) => store.find(id))), [liftedIds, store]);
  const isLifted = (id: NodeId): boolean =>
    lifted.size > 0 && store.lineage(store.slot(id)).some((slot) => lifted.has(slot));

  return (
    <>
      {list.virtualRows.map((row) => {
        const rowProps = list.getRowProps(row);
        const level = mode === 'breadcrumbs' ? 0 : row.level;
        return row.kind === 'gap' ? (
          <div key={list.getRowKey(row)} className="tree-row" {...rowProps}>
            <GapCell
              level={level}
              span={columns.length + Number(Boolean(renderActions))}
              error={list.getGapError(row.parentId)}
              onRetry={list.retryGaps}
            />
          </div>
        ) : (
          <div
            key={list.getRowKey(row)}
            className="tree-row"
            data-node-id={row.node.id}
            data-lifted={isLifted(row.node.id) ? '' : undefined}
            {...rowProps}
          >
            <RowCells
              node={row.node}
              columns={columns}
              level={level}
              crumbs={mode === 'breadcrumbs' ? JSON.stringify(crumbsOf(tree, row.node)) : ''}
              search={search}
              expanded={mode === 'accordion' ? row.expanded : undefined}
              selected={rowProps['aria-selected'] as boolean | undefined}
              canMove={can('move', row.node)}
              renderActions={renderActions}
              expand={list.expand}
              collapse={list.collapse}
              select={list.select}
            />
          </div>
        );
      })}
    </>
  );
}
