import { insidePosition } from '../tree/edit.js';
import { asNewNode, type NodeId, type TreeNode } from '../tree/node.js';
import { isRefusal, TreeError } from '../tree/tree-error.js';
import type { Tree } from '../tree/tree.js';
import { MAX_PAGE_SIZE, type BaseAdapter, type BulkNode } from './adapter.js';

/** Leaves room in the handler's limit of 1 MB for a body. */
const MAX_BYTES = 900_000;

/** Nodes go in tree order, so two numbers tell exactly which are stored. */
export interface ImportProgress {
  done: number;
  /** The nodes after those that were sent, but got no clear answer. */
  inDoubt: number;
  /** The id that the first node was stored under. */
  firstId?: NodeId | undefined;
}

interface ImportOptions {
  /** For the fields that a node lacks. */
  defaults?: object | undefined;
  signal: AbortSignal;
  onProgress(progress: ImportProgress): void;
}

/** Adds every node of `source` under a parent. The backend gives them new ids. */
export async function importNodes<N extends TreeNode>(
  adapter: BaseAdapter<N>,
  source: Tree<N>,
  parentId: NodeId | null,
  { defaults, signal, onProgress }: ImportOptions,
): Promise<void> {
  const nodes = source.nodes();
  const storedIds: NodeId[] = [];
  const encoder = new TextEncoder();

  const report = (inDoubt: number): void =>
    onProgress({ done: storedIds.length, inDoubt, firstId: storedIds[0] });

  function nextChunk(): BulkNode<N>[] {
    const done = storedIds.length;
    const chunk: BulkNode<N>[] = [];
    let bytes = 0;
    for (const record of nodes.slice(done, done + (adapter.addMany ? MAX_PAGE_SIZE : 1))) {
      const above = source.parent(record.id);
      const order = above ? source.order(above.id) : -1;
      const parent = order >= done ? { index: order - done } : { id: storedIds[order] ?? parentId };
      const entry = { node: asNewNode(record, defaults), parent };
      bytes += encoder.encode(JSON.stringify(entry)).length + 1;
      if (chunk.length && bytes > MAX_BYTES) break;
      chunk.push(entry);
    }
    return chunk;
  }

  async function send(chunk: BulkNode<N>[]): Promise<N[]> {
    if (adapter.addMany) return adapter.addMany(chunk);
    const { node, parent } = chunk[0] as BulkNode<N> & { parent: { id: NodeId | null } };
    const position = insidePosition(Boolean(adapter.rules?.orderBy?.length));
    return [await adapter.add!({ type: 'add', node, target: parent.id, position })];
  }

  while (storedIds.length < nodes.length && !signal.aborted) {
    const chunk = nextChunk();
    try {
      const stored = await send(chunk);
      if (stored?.length !== chunk.length || stored.some((node) => node?.id === undefined)) {
        throw new TreeError('bad-response', 'The backend did not return the nodes that it added.');
      }
      for (const { id } of stored) storedIds.push(id);
    } catch (error) {
      report(isRefusal(error) ? 0 : chunk.length);
      throw error;
    }
    report(0);
  }
}
