import { newParent } from '../../tree/check-edit.js';
import { subjectIds } from '../../tree/edit-ids.js';
import type { Edit } from '../../tree/edit.js';
import { mergeLoaded, type Loaded } from '../../tree/merge-loaded.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { TOP } from '../../tree/store.js';
import type { Tree } from '../../tree/tree.js';
import { merge, type LazySource, type ParentId } from './lazy-loads.js';
import { PAGE_SIZE, readPages, readPaths, type Want } from './read-pages.js';

// What a lazy tree has loaded is read again: all of it on a refetch, and a part after an edit.

/** All that the tree has loaded; for an empty one, the first roots. */
export async function rereadAll<N extends TreeNode>(
  { adapter }: LazySource<N>,
  tree: Tree<N>,
  signal: AbortSignal,
): Promise<Loaded<N>> {
  const parents = [null, ...tree.nodes().map(({ id }) => id)];
  const pages = await readPages(adapter, loadedRuns(tree, parents), signal);
  // Nodes beyond a gap are on none of those pages, so each is looked up.
  const { store } = mergeLoaded(tree, { pages });
  const unlisted: NodeId[] = [];
  store.walk(TOP, (slot) => {
    const { gap } = store.branch(store.parent(slot));
    if (gap && store.index(slot) >= gap.at) unlisted.push(store.node(slot).id);
  });
  return { pages, ...(await readPaths(adapter, unlisted, signal)) };
}

/** The parents whose children an edit changes. */
export function touchedParents<N extends TreeNode>({ store }: Tree<N>, edit: Edit<N>): ParentId[] {
  const parents = subjectIds(edit)
    .flatMap((id) => store.find(id) ?? [])
    .map((slot) => store.parent(slot));
  if (edit.type === 'remove' && edit.children === 'to-roots') parents.push(TOP);
  if ('target' in edit && store.find(edit.target) !== undefined) {
    parents.push(newParent(store, edit));
  }
  return parents.map((slot) => store.id(slot));
}

/** Learns the order and the cursors that these parents' children have after an edit. */
export function rereadChildren<N extends TreeNode>(
  source: LazySource<N>,
  parentIds: readonly ParentId[],
): void {
  const { confirmed } = source;
  confirmed
    .readPart(
      () => readPages(source.adapter, loadedRuns(confirmed.tree!, parentIds)),
      (pages) => merge(source, { pages }),
    )
    // The edit is saved and shows. A full refetch mends the rest, or reports why it cannot.
    .catch(confirmed.refresh);
}

/** Asks for the children that are loaded. Parents with none loaded are left alone. */
function loadedRuns<N extends TreeNode>(
  { store }: Tree<N>,
  parentIds: readonly ParentId[],
): Want[] {
  return [...new Set(parentIds)].flatMap((parentId) => {
    const slot = store.find(parentId);
    if (slot === undefined) return [];
    const { children, gap } = store.branch(slot);
    const loaded = gap?.at ?? children.length;
    const count = Math.max(
      PAGE_SIZE,
      gap ? loaded : Math.ceil((loaded + 1) / PAGE_SIZE) * PAGE_SIZE,
    );
    return loaded || slot === TOP ? { parentId, cursor: null, count } : [];
  });
}
