import { useEffect, useRef, useState } from 'react';
import type { ReadResult } from '../../formats/read-result.js';
import type { FileUpdateOptions, FileUpdateSettings } from '../../formats/update/settings.js';
import { updatedTree } from '../../formats/update/updated-tree.js';
import { SaveAttempts } from '../../session/drafts/save-attempts.js';
import { cancelled, isCancelled } from '../../session/task-queue.js';
import type { NodeChange } from '../../tree/diff/node-change.js';
import { Revision } from '../../tree/diff/revision.js';
import type { TreeNode } from '../../tree/node.js';
import { modelSentence } from '../../tree/sentences.js';
import { withProgress } from '../../tree/work/progress.js';
import { inSlices, nextTask, SMALL_TREE, type Work } from '../../tree/work/slices.js';
import { toError, wordedError, type TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import { useTreeContext, useTreeState } from '../provider/tree-context.js';
import type { ChangeReview } from '../saving/use-draft.js';
import { useFileFacts, type FileFacts } from './use-file-facts.js';
import { isLong, useLatestRevision } from './use-latest-revision.js';
import { useIsMounted } from '../state/use-is-mounted.js';

/** What `useFileUpdate` returns. */
export interface FileUpdate extends FileFacts {
  /** Reads the whole tree, and works out what the file would change. Nothing is sent. */
  compare(settings: FileUpdateSettings): Promise<void>;
  /** Present from `compare` until `reset`, or another file. */
  review: ChangeReview | undefined;
  /** Why the rules or the permissions refuse the changes, or `null`. */
  refusal: TreeError | null;
  /** Sends the changes as one step to undo, and resolves to whether they are all stored. */
  save(): Promise<boolean>;
  /** Drops the review. It stops a comparison, and a save that has sent nothing yet. */
  reset(): void;
  /** Whether `save` puts the changes into a draft, and sends nothing. */
  isDrafting: boolean;
  isBusy: boolean;
  /** About how much of a long comparison is done, from 0 to 1. */
  progress: number | undefined;
  /** Present after a save that stopped halfway: how many of its edits are stored. */
  partlySaved: { done: number; count: number } | undefined;
  /** Why the comparison or the save failed. */
  error: Error | undefined;
}

/**
 * Updates the tree from a file that `readTreeFile` has read, after a review of the changes.
 *
 * @example
 * const { compare, review, save } = useFileUpdate(file);
 * const onClick = () => compare({ matchBy: 'id' });
 */
export function useFileUpdate(
  file: ReadResult | undefined,
  options: FileUpdateOptions = {},
): FileUpdate {
  const { session, writer, adapter } = useTreeContext();
  const { isDrafting } = useTreeState();
  const isMounted = useIsMounted();
  const [planned, setPlanned] = useState<Revision<TreeNode>>();
  const [isBusy, setBusy] = useState(false);
  const [progress, setProgress] = useState<number>();
  const [error, setError] = useState<Error>();
  const [partlySaved, setPartlySaved] = useState<FileUpdate['partlySaved']>();
  const [lastFile, setLastFile] = useState(file);
  if (file !== lastFile) {
    setLastFile(file);
    setPlanned(undefined);
    setPartlySaved(undefined);
    setError(undefined);
  }
  const [attempts] = useState(() => new SaveAttempts<TreeNode>());
  useEffect(() => () => attempts.forget(), [attempts]);

  const comparison = useRef<AbortController>(undefined);
  useEffect(() => () => comparison.current?.abort(cancelled()), [file]);
  // Unlike a comparison, a save goes on after an unmount.
  const saving = useRef<AbortController>(undefined);
  // A request without an answer may be stored beside a later one that has other edits.
  const mayArriveLate = useRef(false);

  const { revision, refusal } = useLatestRevision(planned, isBusy);

  function plan(next: Revision<TreeNode> | undefined): void {
    setPlanned(next);
    setError(undefined);
  }

  async function whileBusy<T>(work: () => Promise<T>): Promise<T | undefined> {
    setBusy(true);
    setError(undefined);
    try {
      return await work();
    } catch (reason) {
      if (!isCancelled(reason)) setError(toError(reason));
      return undefined;
    } finally {
      setBusy(false);
      setProgress(undefined);
    }
  }

  /** With `whole`, a lazy tree also loads all that it lacks, until the signal is aborted. */
  async function readAfresh(extent: 'whole' | 'loaded', signal?: AbortSignal): Promise<Tree> {
    const readError = await session.reloader.reload();
    if (readError) throw readError;
    return session.loadBranches(extent === 'whole' ? [null] : [], { signal });
  }

  async function compare(settings: FileUpdateSettings): Promise<void> {
    if (!file || isBusy) return;
    comparison.current = new AbortController();
    const { signal } = comparison.current;
    await whileBusy(async () => {
      const before = await unlessAborted(readAfresh('whole', signal), signal);
      const work = revisionBy(before, updatedTree(before, file, settings, options));
      const next = await inSlices(withProgress(work, setProgress), signal);
      attempts.forget();
      setPartlySaved(undefined);
      plan(next);
    });
  }

  function reset(): void {
    comparison.current?.abort(cancelled());
    saving.current?.abort(cancelled());
    plan(undefined);
    setPartlySaved(undefined);
  }

  /** In a long review it takes a moment, and a refusal is then the `error` and is not thrown. */
  function takeBack(reviewed: Revision<TreeNode>, change: NodeChange): void {
    if (!isLong(reviewed)) return plan(reviewed.without(change));
    if (isBusy) return;
    comparison.current = new AbortController();
    const { signal } = comparison.current;
    setPlanned(reviewed);
    void whileBusy(async () => plan(await inSlices(reviewed.withoutWork(change), signal)));
  }

  /** A save goes on after its dialog has closed. If it then sends nothing, the lists say so. */
  function reportIfClosed({ changes }: Revision<TreeNode>, error: Error): void {
    if (isMounted() || isCancelled(error)) return;
    const nodes = new Set([changes.changed, changes.added, changes.moved, changes.removed].flat());
    session.report({ action: 'update', labels: [...nodes].map(({ label }) => label), error });
  }

  async function send(reviewed: Revision<TreeNode>): Promise<boolean> {
    saving.current = new AbortController();
    const { signal } = saving.current;
    // Someone may have changed the same nodes during the review.
    const stored = await unlessAborted(readAfresh('loaded'), signal).catch((reason: unknown) => {
      reportIfClosed(reviewed, toError(reason));
      throw reason;
    });
    const latest = await inSlices(reviewed.ontoWork(stored, session.resolveId), signal);
    setPlanned(latest);
    // In a large tree, drawing the review again is enough for one task.
    if (stored.size >= SMALL_TREE) await nextTask();
    signal.throwIfAborted();
    if (latest.conflicts.length) {
      reportIfClosed(reviewed, wordedError('conflict', modelSentence('unsettled')));
      return false;
    }
    if (latest.isEmpty) return true;
    const { entries, results, error, unanswered } = await attempts.send({
      revision: latest,
      inBulk: true,
      resolveId: session.resolveId,
      submit: (proposal, options) =>
        session.submit(writer, proposal, {
          ...options,
          // The list tells of a save that stopped halfway, since the user may close this next.
          isQuiet: ({ results }) => isMounted() && !results.length,
        }),
    });
    setPartlySaved((earlier) => {
      const before = earlier?.done ?? 0;
      const done = before + results.length;
      if (!error || !done) return undefined;
      return results.length ? { done, count: before + entries.length } : earlier;
    });
    if (unanswered) mayArriveLate.current = true;
    if (error) throw error;
    if (mayArriveLate.current) session.doubt();
    return true;
  }

  async function save(): Promise<boolean> {
    if (!revision || revision.conflicts.length || isBusy) return false;
    setPlanned(revision);
    return (await whileBusy(() => send(revision))) ?? false;
  }

  return {
    ...useFileFacts(file, options),
    compare,
    review: revision && {
      before: revision.before,
      after: revision.after,
      changes: revision.changes,
      conflicts: revision.conflicts,
      areDeletesFinal: !adapter.restore && !isDrafting,
      takeBack: (change) => takeBack(revision, change),
      keep: (conflict) => plan(revision.keeping(conflict)),
    },
    refusal,
    save,
    reset,
    isDrafting,
    isBusy,
    progress,
    partlySaved,
    error,
  };
}

/** A reload is shared with the lists, so it goes on. Only the wait for it ends. */
function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    promise.then(resolve, reject);
  });
}

function* revisionBy(before: Tree, update: Work<Tree>): Work<Revision<TreeNode>> {
  return yield* Revision.between(before, yield* update);
}
