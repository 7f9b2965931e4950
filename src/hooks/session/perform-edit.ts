import { labelsOf, mapIds, namedIds, subjectIds } from '../../tree/edit-ids.js';
import type { Edit } from '../../tree/edit.js';
import { inverseOf } from '../../tree/inverse-edit.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { toError, TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import { loadFor, locateOrigins } from './edit-loads.js';
import { checkEdit, type EditPolicy } from './edit-policy.js';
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

/** Failures are shown, so a caller that ignores the promise has left nothing unhandled. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}

/** Awaits nothing before the edits show, unless there is something to load or to confirm. */
export async function perform<N extends TreeNode>(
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
    session.update({
      [stack]: session.activity[stack].filter((other) => other !== step),
      lastChange: undefined,
    });
    throw error;
  }
}
