import { useCallback } from 'react';
import { vet, type Access } from '../../session/editing/edit-policy.js';
import { LONG_CHANGE } from '../../session/editing/rehearsal.js';
import type { Revision } from '../../tree/diff/revision.js';
import type { IdMap } from '../../tree/edits/edit-ids.js';
import { WorkingTree } from '../../tree/edits/working-tree.js';
import type { TreeNode } from '../../tree/node.js';
import type { TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import type { Work } from '../../tree/work/slices.js';
import { useTreeContext, useTreeState } from '../provider/tree-context.js';
import { useWork } from '../state/use-work.js';

type Planned = Revision<TreeNode> | undefined;

/**
 * The planned changes on the tree as it is now, and why they would be refused. A long list of
 * changes follows the tree a moment later, since it is worked on in slices.
 */
export function useLatestRevision(
  planned: Planned,
  isSaving: boolean,
): { revision: Planned; refusal: TreeError | null } {
  const { access } = useTreeContext();
  const { tree, resolveId } = useTreeState();
  const isShort = !planned || !isLong(planned);

  // While it is being saved, the tree shows the changes already.
  const stored = isSaving ? undefined : tree;
  const replay = useCallback(
    () => replayed(planned, stored, resolveId),
    [planned, stored, resolveId],
  );
  const latest = useWork(replay, isShort);
  const revision = latest && latest.planned === planned ? latest.revision : planned;

  const check = useCallback(() => refusalOf(revision, access), [revision, access]);
  return { revision, refusal: useWork(check, isShort) ?? null };
}

export function isLong({ changes }: Revision<TreeNode>): boolean {
  const { added, moved, changed, removed } = changes;
  return added.length + moved.length + changed.length + removed.length >= LONG_CHANGE;
}

function* replayed(
  planned: Planned,
  stored: Tree | undefined,
  resolveId: IdMap,
): Work<{ planned: Planned; revision: Planned }> {
  if (!planned || !stored) return { planned, revision: planned };
  return { planned, revision: yield* planned.ontoWork(stored, resolveId) };
}

function* refusalOf(revision: Planned, access: Access<TreeNode>): Work<TreeError | null> {
  if (!revision) return null;
  const working = new WorkingTree(revision.before);
  for (const edit of revision.changes.edits) {
    const refusal = working.check(edit) ?? vet(working.store, access, edit);
    if (refusal) return refusal;
    working.apply(edit);
    yield;
  }
  return null;
}
