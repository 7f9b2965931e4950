import type { ReactElement } from 'react';
import type { TreeNode } from '../../tree/node.js';
import { Icon } from '../common/icon.js';
import { useMessages } from '../common/use-messages.js';
import type { TreeColumn, TreeSort } from './columns.js';

interface HeaderRowProps<N extends TreeNode> {
  columns: readonly TreeColumn<N>[];
  hasActions: boolean;
  sort: TreeSort | null;
  onSort(sort: TreeSort | null): void;
}

export function HeaderRow<N extends TreeNode>(props: HeaderRowProps<N>): ReactElement {
  const { columns, hasActions, sort, onSort } = props;
  const say = useMessages();
  return (
    <div className="tree-head" role="rowgroup">
      <div className="tree-header-row" role="row" aria-rowindex={1}>
        {columns.map(({ id, header = id === 'label' ? say('labelColumn') : id, align, sortBy }) => {
          const own = sort?.column === id ? sort : undefined;
          const text = <span className="tree-text">{header}</span>;
          return (
            <div
              key={id}
              className="tree-cell"
              role="columnheader"
              data-align={align}
              aria-sort={own && (own.descending ? 'descending' : 'ascending')}
            >
              {sortBy ? (
                <button
                  type="button"
                  className="tree-sort"
                  tabIndex={-1}
                  // Ascending, descending, and back to the tree's own order.
                  onClick={() =>
                    onSort(own?.descending ? null : { column: id, descending: Boolean(own) })
                  }
                >
                  {text}
                  <Icon name={own?.descending ? 'down' : 'up'} />
                </button>
              ) : (
                text
              )}
            </div>
          );
        })}
        {hasActions && (
          <div className="tree-cell" role="columnheader">
            <span className="tree-unseen">{say('actionsColumn')}</span>
          </div>
        )}
      </div>
    </div>
  );
}
