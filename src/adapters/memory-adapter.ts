import type { AddEdit, Edit } from '../tree/edit.js';
import { labelMatcher } from '../tree/match-text.js';
import type { NodeId, TreeNode } from '../tree/node.js';
import type { TreeRules } from '../tree/rules.js';
import { createWholeTree, type Tree } from '../tree/tree.js';
import type {
  BaseAdapter,
  LazyNode,
  LazyTreeAdapter,
  TreeAdapter,
  WritableAdapter,
} from './adapter.js';
import { applyBulk } from './apply-bulk.js';
import { indexed, SEED, type Seeded } from './memory-identity.js';

/** Options of `memoryAdapter`. */
export interface MemoryAdapterOptions<N extends TreeNode = TreeNode> {
  rules?: TreeRules<N>;
  /** Milliseconds that each call takes, to try a slow backend. */
  latency?: number;
  /** Serves pages, paths and searches in place of the whole tree. */
  lazy?: boolean;
}

let lastKey = 0;

/**
 * An editable tree that lives in memory, for demos, tests and data that you save yourself.
 * The given nodes are never changed.
 *
 * @example
 * const adapter = memoryAdapter([{ id: 1, parentId: null, label: 'Tools' }]);
 */
export function memoryAdapter<N extends TreeNode>(
  nodes: readonly N[],
  options?: MemoryAdapterOptions<NoInfer<N>> & { lazy?: false },
): WritableAdapter<TreeAdapter<N>, N>;
/** An editable tree in memory that is served a page at a time. */
export function memoryAdapter<N extends TreeNode>(
  nodes: readonly N[],
  options: MemoryAdapterOptions<NoInfer<N>> & { lazy: true },
): WritableAdapter<LazyTreeAdapter<N>, N>;
/** An editable tree in memory, whole or lazy as the options say. */
export function memoryAdapter<N extends TreeNode>(
  nodes: readonly N[],
  options?: MemoryAdapterOptions<NoInfer<N>>,
): WritableAdapter<TreeAdapter<N> | LazyTreeAdapter<N>, N>;
export function memoryAdapter<N extends TreeNode>(
  nodes: readonly N[],
  options: MemoryAdapterOptions<N> = {},
): WritableAdapter<TreeAdapter<N> | LazyTreeAdapter<N>, N> {
  const { rules = {}, latency = 0, lazy } = options;
  const key = `memory:${++lastKey}`;
  // Indexed on first use, so that making the adapter anew in a render costs nothing.
  let tree: Tree<N> | undefined;
  let edited = false;
  let nextId: (() => NodeId) | undefined;

  async function read(signal?: AbortSignal): Promise<Tree<N>> {
    if (latency > 0) await new Promise((resolve) => setTimeout(resolve, latency));
    signal?.throwIfAborted();
    return (tree ??= createWholeTree(nodes, rules));
  }

  async function write(change: (before: Tree<N>) => Tree<N>): Promise<Tree<N>> {
    await read();
    tree = change(tree!);
    edited = true;
    return tree;
  }

  function withId(edit: AddEdit<N>, before: Tree<N>): AddEdit<N> {
    nextId ??= idsAfter(nodes);
    let id = edit.node?.id;
    while (id === undefined || (edit.node?.id === undefined && before.has(id))) id = nextId();
    return { ...edit, node: { ...edit.node, id } };
  }

  const save = async (edit: Edit<N>): Promise<void> => {
    await write((before) => before.apply(edit));
  };

  const writes: WritableAdapter<BaseAdapter<N>, N> = {
    key,
    rules,
    move: save,
    remove: save,
    update: async (edit) => (await write((before) => before.apply(edit))).get(edit.id)!,
    async add(edit) {
      let added = edit;
      const after = await write((before) => before.apply((added = withId(edit, before))));
      return after.get(added.node.id!)!;
    },
    async addMany(entries) {
      let ids: NodeId[] = [];
      const after = await write((before) => {
        const added = applyBulk(before, entries, withId);
        ids = added.ids;
        return added.tree;
      });
      return ids.map((id) => after.get(id)!);
    },
  };

  const getTree: TreeAdapter<N>['getTree'] = async ({ signal }) => {
    const current = await read(signal);
    const list = Object.freeze(edited ? current.nodes() : nodes.slice());
    indexed.set(list, current);
    return list;
  };

  const seed = { [SEED]: { nodes, options, key, isRemade } };
  return { ...writes, ...seed, ...(lazy ? lazyReads(read) : { getTree }) };
}

/** Whether `next` is `first` made anew by another render. */
function isRemade(first: Seeded, next: Seeded): boolean {
  const a = first[SEED];
  const b = next[SEED];
  if (!a || !b) return false;
  const isSame = (x: unknown, y: unknown): boolean =>
    x === y || JSON.stringify(x) === JSON.stringify(y);
  return (
    (first.key === next.key || (first.key === a.key && next.key === b.key)) &&
    isSame(a.options, b.options) &&
    (a.nodes === b.nodes ||
      (a.nodes.length === b.nodes.length && a.nodes.every((node, i) => isSame(node, b.nodes[i]))))
  );
}

/** Counts on from the highest numeric id, in the type that the tree's ids have. */
function idsAfter(nodes: readonly TreeNode[]): () => NodeId {
  let last = 0;
  for (const { id } of nodes) {
    if (Number(id) > last && Number(id) < 2 ** 52) last = Math.floor(Number(id));
  }
  return () => (typeof nodes[0]?.id === 'string' ? String(++last) : ++last);
}

function lazyReads<N extends TreeNode>(
  read: (signal: AbortSignal) => Promise<Tree<N>>,
): Pick<LazyTreeAdapter<N>, 'getChildren' | 'getPaths' | 'search'> {
  const counted = (tree: Tree<N>, nodes: N[]): LazyNode<N>[] =>
    nodes.map((node) => ({ ...node, childCount: tree.childCount(node.id) }));
  const pathOf = (tree: Tree<N>, id: NodeId): LazyNode<N>[] =>
    counted(tree, tree.ancestors(id, { includeSelf: true }));

  return {
    async getChildren(requests, { signal }) {
      const tree = await read(signal);
      return requests.map(({ parentId, cursor, limit }) => {
        const all = parentId === null || tree.has(parentId) ? tree.children(parentId) : [];
        const end = Number(cursor) + limit;
        return {
          nodes: counted(tree, all.slice(Number(cursor), end)),
          nextCursor: end < all.length ? String(end) : null,
          total: all.length,
        };
      });
    },
    async getPaths(ids, { signal }) {
      const tree = await read(signal);
      return ids.filter((id) => tree.has(id)).map((id) => pathOf(tree, id));
    },
    async search(text, { signal, limit }) {
      const tree = await read(signal);
      const matches = labelMatcher(text);
      const found = tree.nodes().filter(({ label }) => matches(label));
      const paths = found.slice(0, limit).map(({ id }) => pathOf(tree, id));
      return { paths, total: found.length };
    },
  };
}
