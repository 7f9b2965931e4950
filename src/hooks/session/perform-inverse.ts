import { labelsOf } from '../../tree/edit-ids.js';
import { editsOf } from '../../tree/inverse-edit.js';
import type { TreeNode } from '../../tree/node.js';
import { isRefusal } from '../../tree/tree-error.js';
import type { EditPolicy } from './edit-policy.js';
import { handled, isCancelled, perform } from './perform-edit.js';
import type { TreeSession } from './tree-session.js';

/** Undoes or redoes the latest step, with real edits. */
export function performInverse<N extends TreeNode>(
  session: TreeSession<N>,
  policy: EditPolicy<N>,
  name: 'undo' | 'redo',
): Promise<void> {
  const step = session.activity[name].at(-1);
  if (!step) return Promise.resolve();
  session.update({ [name]: session.activity[name].slice(0, -1) });

  const { currentId } = session.pending;
  const ids = step.update ? [step.update.id] : step.origins.map(({ id }) => id);
  const places = step.origins.flatMap(({ parentId, previousId }) => [parentId, previousId]);
  const done = perform(session, policy, {
    name,
    needs: ids.concat(places.flatMap((id) => id ?? [])).map(currentId),
    labels: labelsOf(session.getState().tree, ids.map(currentId)),
    plan: (tree) => editsOf(tree, step, currentId),
  });
  return handled(
    done.then(
      () => undefined,
      (error: unknown) => {
        // A step that can no longer apply is dropped, so that those before it can be reached.
        const mayWork = isCancelled(error) || !isRefusal(error);
        if (mayWork) session.update({ [name]: [...session.activity[name], step] });
        throw error;
      },
    ),
  );
}
