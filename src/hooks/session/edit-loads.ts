import { MAX_PAGE_SIZE } from '../../adapters/adapter.js';
import { mapIds } from '../../tree/edit-ids.js';
import type { Edit } from '../../tree/edit.js';
import { inverseOf, type Inverse } from '../../tree/inverse-edit.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { loadMore, loadPaths } from './lazy-loads.js';
import type { TreeSession } from './tree-session.js';

// What has to be loaded before an edit can be made, or taken back.

/** Loads what an action needs, after what earlier ones need. `undefined` if it can go at once. */
export function loadFor<N extends TreeNode>(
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

/** A node that a search found has no known place among its siblings, and an undo needs one. */
export async function locateOrigins<N extends TreeNode>(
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
