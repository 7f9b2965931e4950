import { useMemo, type ReactElement } from 'react';
import { useTreeActions } from '../../hooks/use-tree-actions.js';
import { useTree } from '../../hooks/use-tree.js';
import { knownDescendants } from '../../tree/known-descendants.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { Button, IconButton } from '../common/button.js';
import { useMessages } from '../common/use-messages.js';
import type { BulkAction } from './admin-props.js';
import type { Task } from './task.js';

interface StatusBarProps<N extends TreeNode> {
  selectedIds: NodeId[];
  bulkActions: readonly BulkAction<N>[];
  onClear(): void;
  start(task: Task): void;
}

/** The size of the tree, or what can be done with the selection. Its height never changes. */
export function StatusBar<N extends TreeNode>(props: StatusBarProps<N>): ReactElement {
  const { selectedIds: ids, bulkActions, onClear, start } = props;
  const say = useMessages();
  const { tree, status } = useTree<N>();
  const { can, isSaving } = useTreeActions<N>();
  const nodes = useMemo(() => ids.map((id) => tree.get(id)!), [ids, tree]);
  const size = useMemo(() => knownDescendants(tree, [null]), [tree]);
  const canAll = (action: 'move' | 'remove'): boolean => nodes.every((node) => can(action, node));

  return (
    <div className="tree-status-bar">
      <span className="tree-strong" aria-live="polite">
        {ids.length > 0 && say('selected', { count: ids.length })}
      </span>
      {ids.length > 0 ? (
        <>
          <IconButton icon="close" label={say('clearSelection')} onClick={onClear} />
          <div className="tree-bulk-actions">
            {canAll('move') && (
              <Button onClick={() => start({ kind: 'move', ids })}>{say('moveTo')}</Button>
            )}
            {canAll('remove') && (
              <Button onClick={() => start({ kind: 'remove', ids })}>{say('remove')}</Button>
            )}
            {bulkActions
              .filter(({ isShown }) => isShown?.(nodes) ?? true)
              .map(({ label, onSelect }) => (
                <Button key={label} onClick={() => onSelect(nodes)}>
                  {label}
                </Button>
              ))}
          </div>
        </>
      ) : (
        <span className="tree-hint tree-size">{status === 'success' && say('nodes', size)}</span>
      )}
      {isSaving && (
        <span className="tree-hint tree-saving">
          <span className="tree-spinner" />
          {say('saving')}
        </span>
      )}
    </div>
  );
}
