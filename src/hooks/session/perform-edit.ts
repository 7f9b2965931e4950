import { MAX_PAGE_SIZE } from '../../adapters/adapter.js';
import { labelsOf, mapIds, namedIds, subjectIds } from '../../tree/edit-ids.js';
import type { Edit } from '../../tree/edit.js';
import { editsOf, inverseOf, type Inverse } from '../../tree/inverse-edit.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { isRefusal, toError, TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import { checkEdit, type EditPolicy } from './edit-policy.js';
import { loadMore, loadPaths } from './lazy-loads.js';
import type { TreeSession } from './tree-session.js';
import type { EditFailure } from './tree-state.js';

const HISTORY_LIMIT = 100;

/** One thing that the user does, which is one step to undo however many edits it takes. */
interface Action<N extends TreeNode> {
  name: EditFailure['action'];
  /** Nodes that a lazy tree has to load first. */
  needs: NodeId[];
  /** What a failure is told of. */
  labels: string[];
  plan(tree: Tree<N>): Edit<N>[];
  /** Whether the caller shows a failure itself. */
  isQuiet?: () => boolean | undefined;
}

export function performEdit<N extends TreeNode>(
  session: TreeSession<N>,
  policy: EditPolicy<N>,
  given: Edit<N>,
  isQuiet: () => boolean | undefined,
): Promise<N | undefined> {
  const { tree } = session.getState();
  const current = (): Edit<N> => mapIds(given, session.pending.currentId);
  const edit = current();
  const labels = edit.type === 'add' ? [edit.node?.label] : labelsOf(tree, subjectIds(edit));
  const action = {
    name: edit.type,
    needs: namedIds(edit),
    labels,
    plan: () => [current()],
    isQuiet,
  };
  return handled(perform(session, policy, action));
}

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

/** Failures are shown, so a caller that ignores the promise has left nothing unhandled. */
function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}

/** Awaits nothing before the edits show, unless there is something to load or to confirm. */
async function perform<N extends TreeNode>(
  session: TreeSession<N>,
  { permissions, confirm }: EditPolicy<N>,
  action: Action<N>,
): Promise<N | undefined> {
  const shown = (): Tree<N> => session.getState().tree;
  const plan = (): Edit<N>[] => {
    let tree = shown();
    const edits = action.plan(tree);
    edits.forEach((edit, index) => {
      if (index) tree = tree.apply(edits[index - 1]!);
      const refusal = checkEdit(tree, session.adapter, permissions, edit);
      if (refusal) throw refusal;
    });
    return edits;
  };
  try {
    const loading = loadFor(session, action.needs);
    if (loading) await loading;
    for (const edit of confirm ? plan() : []) {
      const answer = confirm!(edit, shown());
      if (answer !== true && !(await answer)) throw new TreeError('cancelled', 'Cancelled.');
    }
    return await enqueue(session, action.name, plan());
  } catch (reason) {
    const error = toError(reason);
    if (!action.isQuiet?.() && !isCancelled(error)) {
      const failure = { action: action.name, labels: action.labels, error };
      session.update({ failures: [...session.activity.failures, failure] });
    }
    throw error;
  }
}

/** Loads what an action needs, after what earlier ones need. `undefined` if it can go at once. */
function loadFor<N extends TreeNode>(
  session: TreeSession<N>,
  needs: NodeId[],
): Promise<void> | undefined {
  const { confirmed, lazy, loading: earlier } = session;
  const missing = (): NodeId[] =>
    lazy ? needs.filter((id) => !session.getState().tree.has(id)) : [];
  if (!earlier && confirmed.tree && !missing().length) return undefined;
  const own = (async () => {
    await earlier;
    await confirmed.require();
    if (missing().length) await loadPaths(lazy!, missing());
  })();
  const ended = own
    .catch(() => undefined)
    .then(() => {
      if (session.loading === ended) session.loading = undefined;
    });
  session.loading = ended;
  return own;
}

export function isCancelled(error: unknown): boolean {
  return error instanceof TreeError && error.code === 'cancelled';
}

/** Shows and saves edits, and keeps the way back for as long as they have not failed. */
async function enqueue<N extends TreeNode>(
  session: TreeSession<N>,
  name: Action<N>['name'],
  edits: Edit<N>[],
): Promise<N | undefined> {
  const before = session.getState().tree;
  const step = inverseOf(before, edits);
  const stack = name === 'undo' ? 'redo' : 'undo';
  const saves = edits.map((edit, index) => {
    const prepare = step && !index ? () => locateOrigins(session, step, edits) : undefined;
    return session.pending.add(session.getState().tree, edit, prepare);
  });
  session.update({
    ...(name !== 'undo' && name !== 'redo' && { redo: [] }),
    ...(step && { [stack]: [...session.activity[stack].slice(1 - HISTORY_LIMIT), step] }),
    failures: [],
    lastChange: { action: name, edits, before, after: session.getState().tree },
  });
  try {
    const [stored] = await Promise.all(saves);
    if (step?.update && stored) step.expected = { ...step.expected, ...stored };
    return stored;
  } catch (error) {
    session.update({ [stack]: session.activity[stack].filter((other) => other !== step) });
    throw error;
  }
}

/** A node that a search found has no known place among its siblings, and an undo needs one. */
async function locateOrigins<N extends TreeNode>(
  { lazy, confirmed, pending }: TreeSession<N>,
  step: Inverse<N>,
  edits: Edit<N>[],
): Promise<void> {
  const unplaced = step.origins.filter(({ previousId }) => previousId === undefined);
  if (!lazy || !unplaced.length) return;
  try {
    await loadMore(lazy, [...new Set(unplaced.map(({ parentId }) => parentId))], MAX_PAGE_SIZE);
    const current = edits.map((edit) => mapIds(edit, pending.currentId));
    step.origins = inverseOf(confirmed.tree!, current)!.origins;
  } catch {
    // The move itself does not depend on this. Its undo then makes the node a last child.
  }
}
