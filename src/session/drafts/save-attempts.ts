import { mapIds, type IdMap } from '../../tree/edits/edit-ids.js';
import type { Edit } from '../../tree/edit.js';
import type { TreeNode } from '../../tree/node.js';
import { ownEditsProposal, type Proposal } from '../editing/proposals.js';
import type { ReportOptions, Result } from '../reporter.js';

interface Attempt<N extends TreeNode> {
  edits: readonly Edit<N>[];
  inBulk: boolean;
  resolveId: IdMap;
  submit(proposal: Proposal<N>, options: ReportOptions<N>): Promise<Result<N>>;
}

/**
 * The tries at saving a draft or an update, whose edits may differ from one to the next. What they
 * store makes one step to undo. Until the next try, each read looks for a request that got no answer.
 */
export class SaveAttempts<N extends TreeNode> {
  #current: object | undefined;
  #last: { unsent: readonly Edit<N>[]; rest: Proposal<N> } | undefined;

  async send(attempt: Attempt<N>): Promise<Result<N>> {
    this.#current = attempt;
    const options = { awaitsVerdict: true, keepsLooking: () => this.#current === attempt };
    const result = await attempt.submit(this.#proposalFor(attempt), options);
    const { rest, results } = result;
    if (rest) this.#last = { unsent: attempt.edits.slice(results.length), rest };
    else if (this.#last) this.#last.unsent = [];
    return result;
  }

  forget(): void {
    this.#current = undefined;
    this.#last = undefined;
  }

  #proposalFor({ edits, inBulk, resolveId }: Attempt<N>): Proposal<N> {
    const proposal = { ...ownEditsProposal(edits), size: () => edits.length, delivery: { inBulk } };
    if (!this.#last) return proposal;
    const { unsent, rest } = this.#last;
    // The same edits go as the same request, so that a backend that has them stores them once.
    const isSame = textOf(unsent.map((edit) => mapIds(edit, resolveId))) === textOf(edits);
    return isSame ? rest : { ...proposal, describe: rest.describe };
  }
}

function textOf(edits: readonly object[]): string {
  return JSON.stringify(edits, (_, value) => (typeof value === 'bigint' ? String(value) : value));
}
