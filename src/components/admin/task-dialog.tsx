import { lazy, Suspense, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { useTree } from '../../hooks/use-tree.js';
import { newParent } from '../../tree/check-edit.js';
import { labelsOf } from '../../tree/edit-ids.js';
import { branchIds } from '../../tree/moves.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { toError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import { ErrorNotice } from '../common/notice.js';
import { nodesValues, useMessages, type Say } from '../common/use-messages.js';
import { MoveNodeForm } from '../move-form/move-node-form.js';
import { TreeNodeForm } from '../node-form/tree-node-form.js';
import type { TransferProps } from '../transfer/transfer.js';
import type { TreeAdminProps } from './admin-props.js';
import { Dialog } from './dialog.js';
import { RemoveForm } from './remove-form.js';
import type { Task } from './task.js';

// The file readers and writers load when they are first needed. If that fails, the page stays up.
const Transfer = lazy<(props: TransferProps) => ReactElement>(() =>
  import('../transfer/transfer.js').then(
    (module) => ({ default: module.Transfer }),
    (reason: unknown) => ({ default: () => <ErrorNotice error={toError(reason)} /> }),
  ),
);

interface TaskDialogProps<N extends TreeNode> extends Pick<
  TreeAdminProps<N>,
  'fields' | 'defaultValues'
> {
  task: Task;
  anchor: HTMLElement | null;
  onClose(): void;
  /** With the node that the task ended on, if any. */
  onRestoreFocus(opener: Element | null, id: NodeId | undefined): void;
}

/** The dialog for adding, editing, moving, deleting, importing or exporting. */
export function TaskDialog<N extends TreeNode>(props: TaskDialogProps<N>): ReactElement {
  const { task, anchor, fields, defaultValues, onClose, onRestoreFocus } = props;
  const say = useMessages();
  const { tree } = useTree<N>();
  const warningId = useId();
  // The title names the nodes as they were when the dialog opened.
  const [title] = useState(() => titleOf(task, tree, say));
  const endedOn = useRef<NodeId>(undefined);
  // A running import stops first, and tells what it has stored.
  const [interrupt, setInterrupt] = useState<() => void>();
  const finish = (id: NodeId | undefined): void => {
    endedOn.current = id;
    onClose();
  };

  let content: ReactNode;
  if (task.kind === 'add' || task.kind === 'edit') {
    const subject =
      task.kind === 'add'
        ? { target: task.target, position: task.position, defaultValues }
        : { nodeId: task.id };
    content = (
      <TreeNodeForm<N>
        {...subject}
        fields={fields}
        onCancel={onClose}
        onSaved={(node) => finish(node?.id)}
      />
    );
  } else if (task.kind === 'import' || task.kind === 'export') {
    content = (
      <Suspense fallback={<span className="tree-hint">{say('loading')}</span>}>
        <Transfer
          task={task}
          defaultValues={defaultValues}
          onClose={finish}
          onBusy={(stop) => setInterrupt(() => stop)}
        />
      </Suspense>
    );
  } else if (task.kind === 'move') {
    content = (
      <MoveNodeForm
        nodeId={task.ids}
        targetSelectSize={8}
        onCancel={onClose}
        onMoved={({ ids }) => finish(ids[0])}
      />
    );
  } else {
    content = (
      <RemoveForm ids={task.ids} warningId={warningId} onCancel={onClose} onRemoved={onClose} />
    );
  }

  return (
    <Dialog
      anchor={anchor}
      title={title}
      alertId={task.kind === 'remove' ? warningId : undefined}
      onClose={interrupt ?? onClose}
      onRestoreFocus={(opener) => onRestoreFocus(opener, endedOn.current)}
    >
      {content}
    </Dialog>
  );
}

function titleOf<N extends TreeNode>(task: Task, tree: Tree<N>, say: Say): string {
  const labelOf = (id: NodeId | null): string | null =>
    id === null ? null : (tree.get(id)?.label ?? '');
  switch (task.kind) {
    case 'add': {
      const { target, position = 'last-child' } = task;
      return say('addTitle', {
        parent: labelOf(tree.store.id(newParent(tree.store, { target, position }))),
      });
    }
    case 'edit':
      return say('editTitle', { label: labelOf(task.id)! });
    case 'import':
      return say('importTitle');
    case 'export':
      return say('exportTitle', { label: labelOf(task.id) });
    default:
      return say(`${task.kind}Title`, nodesValues(labelsOf(tree, branchIds(tree, task.ids))));
  }
}
