import type { TreeNode } from '../tree/node.js';
import { modelSentence } from '../tree/sentences.js';
import { isRefusal, TreeError, wordedError } from '../tree/tree-error.js';
import type { Outcome } from './saving/change.js';
import { restProposal, stepProposal, type Proposal } from './editing/proposals.js';
import { isCancelled } from './task-queue.js';
import type { ChangeSummary, EditFailure } from './tree-state.js';

/**
 * What the user is told about a change that did not end well. A cancelled one tells nothing, unless
 * a part of it is stored. A caller that can stop a change itself also tells of that itself.
 */
export function failureOf<N extends TreeNode>(
  { direction, delivery }: Proposal<N>,
  summary: ChangeSummary,
  { entries, results, error }: Outcome<N>,
): EditFailure | undefined {
  if (!error) return undefined;
  if (isCancelled(error) && (!results.length || delivery?.stop)) return undefined;
  const summaries = entries.map((entry) => entry.summary!);
  const failed = summaries[results.length] ?? summary;
  const action = direction === 'do' ? actionOf(failed) : direction;
  if (!results.length) return { action, labels: summary.labels, error };
  return {
    action,
    labels: direction === 'do' ? failed.labels : summary.labels,
    error,
    stored: summaries.slice(0, results.length),
    unsaved: summaries.slice(results.length),
  };
}

function actionOf({ kind }: ChangeSummary): EditFailure['action'] {
  if (kind === 'several') return 'update';
  return kind === 'copy' || kind === 'import' || kind === 'restore' ? 'add' : kind;
}

/** What would finish a failed change, if anything could. */
export function retryOf<N extends TreeNode>(
  proposal: Proposal<N>,
  summary: ChangeSummary,
  { entries, results, error, unanswered, isRefused }: Outcome<N>,
): Proposal<N> | undefined {
  const { direction, asksAbout, isForced } = proposal;
  const rest = entries.slice(results.length);
  const repeat = { requestId: unanswered?.requestId, ways: unanswered?.ways };
  if (direction === 'do') {
    // What it needs could not be loaded, so nothing has been planned or sent.
    if (!entries.length) return isRefusal(error) ? undefined : proposal;
    if (!rest.length || (isRefused && !results.length)) return undefined;
    const delivery = { inBulk: proposal.delivery?.inBulk, ...repeat };
    return restProposal(summary, rest, { asksAbout, delivery });
  }
  const step = { ...proposal.step!, inverses: proposal.step!.inverses.slice(results.length) };
  if (isRefused) {
    const isConflict = error instanceof TreeError && error.code === 'conflict';
    return isConflict ? stepProposal(direction, step, { isForced: true }) : undefined;
  }
  // A step is planned anew each time, and only adds are sure to make the same request again.
  const delivery = rest[0]?.operation.type === 'add' ? repeat : {};
  return stepProposal(direction, step, { isForced, delivery });
}

/** Why Undo stops at a step. */
export function finalFailure({ labels }: ChangeSummary): EditFailure {
  const error = wordedError('not-allowed', modelSentence('finalDelete'));
  return { action: 'undo', labels, error };
}
