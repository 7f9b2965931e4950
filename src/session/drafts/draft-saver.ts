import type { TreeNode } from '../../tree/node.js';
import { modelSentence } from '../../tree/sentences.js';
import { toError, wordedError } from '../../tree/tree-error.js';
import type { Drafting } from './drafting.js';
import type { Editor } from '../editing/editor.js';
import type { Gate } from '../editing/gate.js';
import type { IdAliases } from '../id-aliases.js';
import type { Reloader } from '../loading/reloader.js';
import { SaveAttempts } from './save-attempts.js';
import { isCancelled, type Task } from '../task-queue.js';
import type { Author } from '../writers.js';

interface Surroundings<N extends TreeNode> {
  aliases: IdAliases;
  draft: Drafting<N>;
  editor: Editor<N>;
  gate: Gate<N>;
  reloader: Reloader<N>;
  /** Resolves when the changes from before the draft have ended. */
  whenWritten(): Promise<unknown>;
  changed(): void;
}

/** Sends a draft's net changes as one change. It takes a turn at the gate, so later edits wait for it. */
export class DraftSaver<N extends TreeNode> {
  readonly #around: Surroundings<N>;
  #saving: Promise<void> | undefined;
  #error: Error | undefined;
  readonly #attempts = new SaveAttempts<N>();

  constructor(surroundings: Surroundings<N>) {
    this.#around = surroundings;
  }

  get isSaving(): boolean {
    return this.#saving !== undefined;
  }

  /** Why the last save failed, until the user changes the draft, or it turns out to be stored. */
  get error(): Error | undefined {
    if (!this.#error) return undefined;
    const { revision } = this.#around.draft;
    return revision && !revision.isEmpty ? this.#error : undefined;
  }

  forgetFailure(): void {
    this.#error = undefined;
  }

  /** The draft has ended. */
  reset(): void {
    this.#error = undefined;
    this.#attempts.forget();
  }

  save(author: Author<N>): Promise<void> {
    if (this.#saving) return this.#saving;
    const { gate, changed } = this.#around;
    this.#error = undefined;
    const work = async (task: Task): Promise<void> => {
      try {
        await this.#send(author, task);
      } catch (reason) {
        if (!isCancelled(reason)) this.#error = toError(reason);
        throw reason;
      } finally {
        this.#saving = undefined;
      }
    };
    const saving = gate.tasks.run(work, author.isAbandoned);
    this.#saving = saving;
    // The failure is on show, so a caller need not catch it.
    saving.catch(() => undefined);
    changed();
    return saving;
  }

  async #send(author: Author<N>, task: Task): Promise<void> {
    const { aliases, draft, editor, reloader, whenWritten } = this.#around;
    await task.wait(whenWritten());
    if (draft.revision?.isEmpty === false) {
      // A backend that tells of no changes may hold a conflict that has not been seen.
      const readError = await task.wait(reloader.reload());
      if (readError) throw readError;
      // That read may have found the last try, whose answer was lost.
      await task.wait(whenWritten());
    }
    const { revision } = draft;
    if (!revision) return;
    if (revision.conflicts.length) throw wordedError('conflict', modelSentence('unsettled'));
    if (!revision.isEmpty) {
      draft.beginSending();
      const { error } = await this.#attempts.send({
        revision,
        inBulk: draft.hasImport,
        resolveId: aliases.resolveId,
        submit: (proposal, options) =>
          editor.submitAtOnce(author, proposal, { ...options, isQuiet: () => true }),
      });
      if (error) {
        draft.sendingFailed();
        throw error;
      }
    }
    draft.end();
    this.reset();
  }
}
