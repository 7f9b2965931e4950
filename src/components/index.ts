export type { BulkAction, RowAction, TreeAdminProps } from './admin/admin-props.js';
export { TreeAdmin } from './admin/tree-admin.js';
export type { TreeColumn, TreeSort } from './changelist/columns.js';
export { TreeChangelist, type TreeChangelistProps } from './changelist/tree-changelist.js';
export { TreeNodeChoice, type TreeNodeChoiceProps } from './choice/tree-node-choice.js';
export {
  TreeNodeMultipleChoice,
  type TreeNodeMultipleChoiceProps,
} from './choice/tree-node-multiple-choice.js';
export { TreeNodePosition, type TreeNodePositionProps } from './choice/tree-node-position.js';
export { MoveNodeForm, type MoveNodeFormProps } from './move-form/move-node-form.js';
export { TreeBreadcrumbs, type TreeBreadcrumbsProps } from './navigation/tree-breadcrumbs.js';
export { TreeDrilldown, type TreeDrilldownProps } from './navigation/tree-drilldown.js';
export type { FieldInputProps, TreeField } from './node-form/field.js';
export { TreeNodeForm, type TreeNodeFormProps } from './node-form/tree-node-form.js';
