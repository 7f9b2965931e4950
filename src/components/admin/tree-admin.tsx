import type { ForwardedRef, ReactElement } from 'react';
import type { ChangelistHandle } from '../../hooks/changelist/changelist.js';
import { TreeProvider } from '../../hooks/tree-provider.js';
import type { TreeNode } from '../../tree/node.js';
import { genericForwardRef } from '../common/generic-ref.js';
import { AdminPage } from './admin-page.js';
import type { TreeAdminProps } from './admin-props.js';

/**
 * A whole admin page for a tree: search, editing, selection, undo, import and export. Controls show
 * only for what the adapter and the permissions allow.
 *
 * @example
 * <TreeAdmin adapter={adapter} aria-label="Categories" />
 */
export const TreeAdmin = genericForwardRef(function TreeAdmin<N extends TreeNode = TreeNode>(
  props: TreeAdminProps<N>,
  ref: ForwardedRef<ChangelistHandle>,
): ReactElement {
  return (
    <TreeProvider {...props}>
      <AdminPage props={props} handleRef={ref} />
    </TreeProvider>
  );
});
