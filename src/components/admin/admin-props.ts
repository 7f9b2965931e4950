import type { ChangelistMode } from '../../hooks/changelist/changelist.js';
import type { TreeProviderProps } from '../../hooks/tree-provider.js';
import type { NewNode, TreeNode } from '../../tree/node.js';
import type { TreeChangelistProps } from '../changelist/tree-changelist.js';
import type { TreeField } from '../node-form/field.js';

/** An entry of the host's in each row's menu. */
export interface RowAction<N extends TreeNode = TreeNode> {
  label: string;
  onSelect(node: N): void;
  isShown?(node: N): boolean;
}

/** A button of the host's for the selected nodes. */
export interface BulkAction<N extends TreeNode = TreeNode> {
  label: string;
  onSelect(nodes: N[]): void;
  isShown?(nodes: N[]): boolean;
}

/** Props of `TreeAdmin`: those of `TreeProvider` and `TreeChangelist`, and these. */
export interface TreeAdminProps<N extends TreeNode = TreeNode>
  extends Omit<TreeProviderProps<N>, 'children'>, Omit<TreeChangelistProps<N>, 'renderActions'> {
  /** Of the whole page, toolbar included: in pixels, or any CSS length. 600 by default. */
  height?: number | string | undefined;
  /** `'accordion'` by default. Pass `mode` to own it. */
  defaultMode?: ChangelistMode | undefined;
  onModeChange?: ((mode: ChangelistMode) => void) | undefined;
  /** Pass `search` to own it. */
  defaultSearch?: string | undefined;
  onSearchChange?: ((search: string) => void) | undefined;
  /** Inputs of the add and edit forms, beside the label and the parent. */
  fields?: readonly TreeField<N>[] | undefined;
  /** The fields that a new node starts with, and that an imported one gets if it lacks them. */
  defaultValues?: Partial<NewNode<N>> | undefined;
  rowActions?: readonly RowAction<N>[] | undefined;
  bulkActions?: readonly BulkAction<N>[] | undefined;
  /** `false` hides Import. It shows when the adapter can add. */
  importable?: boolean | undefined;
  /** `false` hides Export. */
  exportable?: boolean | undefined;
}
