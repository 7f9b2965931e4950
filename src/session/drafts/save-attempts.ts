import type { Revision } from '../../tree/diff/revision.js';
import { mapIds, type IdMap } from '../../tree/edits/edit-ids.js';
import type { Edit } from '../../tree/edit.js';
import type { TreeNode } from '../../tree/node.js';
import { ownEditsProposal, type Proposal } from '../editing/proposals.js';
import type { ReportOptions, Result } from '../reporter.js';

interface Attempt<N extends TreeNode> {
  revision: Revision<N>;
  inBulk: boolean;
  resolveId: IdMap;
  submit(proposal: Proposal<N>, options: ReportOptions<N>): Promise<Result<N>>;
}

/** Edits, and the proposal that sends them. */
interface Sending<N extends TreeNode> {
  edits: readonly Edit<N>[];
  proposal: Proposal<N>;
}

/**
 * The tries at saving a draft or an update, whose edits may differ from one to the next. What they
 * store makes one step to undo. Until the next try, each read looks for a request that got no answer.
 */
export class SaveAttempts<N extends TreeNode> {
  #current: object | undefined;
  /** What the last try has left unsaved. */
  #rest: Sending<N> | undefined;

  async send(attempt: Attempt<N>): Promise<Result<N>> {
    this.#current = attempt;
    const options = { awaitsVerdict: true, keepsLooking: () => this.#current === attempt };
    const { edits, proposal } = this.#changeFor(attempt);
    const result = await attempt.submit(proposal, options);
    const { rest, results } = result;
    if (rest) this.#rest = { edits: edits.slice(results.length), proposal: rest };
    else if (this.#rest) this.#rest = { ...this.#rest, edits: [] };
    return result;
  }

  forget(): void {
    this.#current = undefined;
    this.#rest = undefined;
  }

  #changeFor({ revision, inBulk, resolveId }: Attempt<N>): Sending<N> {
    const { edits } = revision.changes;
    const proposal = { ...ownEditsProposal(edits), size: () => edits.length, delivery: { inBulk } };
    if (!this.#rest) return { edits, proposal };
    const rest = this.#rest;
    const unsent = rest.edits.map((edit) => mapIds(edit, resolveId));
    // A request without an answer goes again as it was, so that a backend that has it stores it once.
    // A new comparison may word the same changes as other edits.
    const isRepeat = rest.proposal.delivery?.requestId
      ? revision.isReachedBy(unsent)
      : textOf(unsent) === textOf(edits);
    return isRepeat ? rest : { edits, proposal: { ...proposal, describe: rest.proposal.describe } };
  }
}

function textOf(edits: readonly object[]): string {
  return JSON.stringify(edits, (_, value) => (typeof value === 'bigint' ? String(value) : value));
}
