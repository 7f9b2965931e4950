import type { ForwardedRef, ReactElement } from 'react';
import type { ChangelistHandle } from '../../hooks/changelist/changelist.js';
import { useTreeContext } from '../../hooks/tree-context.js';
import { TreeProvider } from '../../hooks/tree-provider.js';
import type { TreeNode } from '../../tree/node.js';
import { genericForwardRef } from '../common/generic-ref.js';
import { AdminPage, type AdminPageProps } from './admin-page.js';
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
      <PageOfTree props={props} handleRef={ref} />
    </TreeProvider>
  );
});

/** A selection or an open dialog must not carry over to another tree with the same ids. */
function PageOfTree<N extends TreeNode>(props: AdminPageProps<N>): ReactElement {
  return <AdminPage key={useTreeContext().adapter.key} {...props} />;
}
