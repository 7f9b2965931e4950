import {
  useMemo,
  useState,
  type ForwardedRef,
  type KeyboardEvent,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import type { ChangelistHandle } from '../../hooks/changelist/changelist.js';
import { commandOf, isTyping } from '../../hooks/changelist/key-bindings.js';
import { useTreeContext } from '../../hooks/tree-context.js';
import { useControllable } from '../../hooks/use-controllable.js';
import { useEvent } from '../../hooks/use-event.js';
import { useEdits } from '../../hooks/use-edits.js';
import { useTree } from '../../hooks/use-tree.js';
import { isSameId, type NodeId, type TreeNode } from '../../tree/node.js';
import { arrangeColumns, type TreeColumn } from '../changelist/columns.js';
import { TreeChangelist } from '../changelist/tree-changelist.js';
import { rootClass } from '../common/element-props.js';
import { fileDrop } from '../common/file-drop.js';
import { Problems } from '../common/problems.js';
import { useMessages } from '../common/use-messages.js';
import type { TreeAdminProps } from './admin-props.js';
import { RenamableLabel, RenameContext, useRename } from './rename.js';
import { StatusBar } from './status-bar.js';
import { TaskDialog } from './task-dialog.js';
import type { Task } from './task.js';
import { Toolbar } from './toolbar.js';
import { useListHandle } from './use-list-handle.js';
import { useRowMenu } from './use-row-menu.js';

const NONE: readonly never[] = [];

export interface AdminPageProps<N extends TreeNode> {
  props: TreeAdminProps<N>;
  handleRef: ForwardedRef<ChangelistHandle>;
}

/** Joins the toolbar, the changelist, the row menu and the dialogs. */
export function AdminPage<N extends TreeNode>({
  props,
  handleRef,
}: AdminPageProps<N>): ReactElement {
  const {
    className,
    style,
    height = 600,
    filter,
    bulkActions = NONE,
    rowActions = NONE,
    exportable = true,
  } = props;
  const say = useMessages();
  const { currentId } = useTreeContext().session.pending;
  const { tree } = useTree<N>();
  const actions = useEdits<N>();
  const { can } = actions;
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [listRef, list] = useListHandle(handleRef);
  const [task, start] = useState<Task>();
  const [renaming, rename] = useRename();

  const [mode, updateMode] = useControllable(
    props.mode,
    props.defaultMode ?? 'accordion',
    props.onModeChange,
  );
  const [search, updateSearch] = useControllable(
    props.search,
    props.defaultSearch ?? '',
    props.onSearchChange,
  );
  const [sort, updateSort] = useControllable(
    props.sort,
    props.defaultSort ?? null,
    props.onSortChange,
  );
  const [selection, updateSelection] = useControllable(
    props.selection,
    props.defaultSelection ?? NONE,
    (ids) => props.onSelectionChange?.([...ids]),
  );
  const selectedIds = useMemo(
    () => selection.map(currentId).filter((id) => tree.has(id)),
    [selection, currentId, tree],
  );
  const idsWith = ({ id }: N): NodeId[] =>
    selectedIds.some((other) => isSameId(other, id)) ? selectedIds : [id];

  const showInTree = useEvent((id: NodeId) => {
    updateSearch(() => '');
    void list.reveal(id, { focus: true });
  });
  const isSearched = Boolean(search.trim());
  const isReordered = isSearched || Boolean(filter ?? sort);
  const menus = useRowMenu(
    root,
    {
      tree,
      actions,
      say,
      idsWith,
      isSearched,
      isReordered,
      exportable,
      rowActions,
      start,
      rename,
      step: list.step,
      showInTree,
    },
    list.focus,
  );
  const columns = useMemo(() => withRenaming(props.columns), [props.columns]);
  const hasLinks = props.columns?.some(({ id, cell }) => id === 'label' && cell);
  const edit = (node: N): void =>
    void (can('update', node) && start({ kind: 'edit', id: node.id }));
  const importable = (props.importable ?? true) && can('add');

  /** Events from portals bubble here through React, but are in no row of this page. */
  function rowOf({ target }: SyntheticEvent): { row: HTMLElement; node: N } | undefined {
    const row = (target as Element).closest<HTMLElement>('[data-node-id]');
    const node = root?.contains(row) ? tree.get(row!.dataset.nodeId!) : undefined;
    return node && { row: row!, node };
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || isTyping(event) || !root?.contains(event.target as Node)) return;
    const { key } = event;
    const command = commandOf(event);
    const isDelete = key === 'Delete' || (key === 'Backspace' && event.metaKey);
    const { row, node } = rowOf(event) ?? {};
    if (command === 'undo' || command === 'redo') void actions[command]();
    else if (!row || !node) return;
    else if (key === 'F2' && can('update', node)) rename(node);
    else if (isDelete && can('remove', node)) start({ kind: 'remove', ids: idsWith(node) });
    else if (key === 'ContextMenu' || (key === 'F10' && event.shiftKey)) menus.open(node, row);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={setRoot}
      className={rootClass('tree-admin', className)}
      style={{ height, ...style }}
      data-searched={isSearched ? '' : undefined}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => {
        const { row, node } = rowOf(event) ?? {};
        // Links and fields keep the browser's own menu.
        if (
          !row ||
          !node ||
          (event.target as Element).closest('a,input[type=text],.tree-rename,[data-handle]')
        )
          return;
        if (menus.open(node, row, new DOMRect(event.clientX, event.clientY)))
          event.preventDefault();
      }}
      {...(importable && !task && fileDrop((file) => start({ kind: 'import', file })))}
    >
      <Toolbar
        list={list}
        search={search}
        onSearch={(text) => updateSearch(() => text)}
        mode={mode}
        onMode={(next) => updateMode(() => next)}
        importable={importable}
        exportable={exportable}
        start={start}
      />
      <Problems problems={tree.problems} onShow={showInTree} />
      <RenameContext.Provider value={renaming}>
        <TreeChangelist<N>
          aria-label={props['aria-labelledby'] ? undefined : say('tree')}
          onActivate={hasLinks || !can('update') ? undefined : edit}
          selectable={
            can('move') ||
            can('remove') ||
            bulkActions.length > 0 ||
            Boolean(props.selection ?? props.onSelectionChange)
          }
          {...props}
          ref={listRef}
          className={undefined}
          style={undefined}
          height="auto"
          columns={columns}
          mode={mode}
          search={search}
          sort={sort}
          onSortChange={(next) => updateSort(() => next)}
          selection={selection}
          onSelectionChange={(ids) => updateSelection(() => ids)}
          renderActions={menus.renderActions}
        />
      </RenameContext.Provider>
      <StatusBar
        selectedIds={selectedIds}
        bulkActions={bulkActions}
        start={start}
        onClear={() => {
          updateSelection(() => NONE);
          list.focus();
        }}
      />
      {menus.menu}
      {task && (
        <TaskDialog<N>
          task={task}
          anchor={root}
          fields={props.fields}
          defaultValues={props.defaultValues}
          onClose={() => start((open) => (open === task ? undefined : open))}
          onRestoreFocus={(opener, id) => {
            if (id !== undefined) void list.reveal(id, { focus: true });
            else if (root?.contains(opener) && !opener!.closest('[role=row]'))
              (opener as HTMLElement).focus();
            else list.focus();
          }}
        />
      )}
    </div>
  );
}

function withRenaming<N extends TreeNode>(
  given: readonly TreeColumn<N>[] | undefined,
): TreeColumn<N>[] {
  const [label, ...others] = arrangeColumns(given);
  const cell: TreeColumn<N>['cell'] = (node, content) => (
    <RenamableLabel node={node}>{label.cell ? label.cell(node, content) : content}</RenamableLabel>
  );
  return [{ ...label, cell }, ...others];
}
