import {
  isLazy,
  MAX_BATCH_SIZE,
  MAX_PAGE_SIZE,
  type AnyTreeAdapter,
  type LazyTreeAdapter,
  type PageRequest,
  type ReadOptions,
} from '../adapters/adapter.js';
import { memoryAdapter } from '../adapters/memory-adapter.js';
import { keyOf, type TreeNode } from '../tree/node.js';
import { TreeError } from '../tree/tree-error.js';
import type { Read, TreeAccess } from './access.js';

/** Answers any read from either kind of adapter. */
export async function serveRead(
  adapter: AnyTreeAdapter,
  read: Read,
  options: ReadOptions,
): Promise<object> {
  if (read.of === 'nodes') {
    const whole = 'getTree' in adapter ? adapter.getTree(options) : readAllPages(adapter, options);
    return { nodes: await whole };
  }
  const lazy = isLazy(adapter)
    ? adapter
    : memoryAdapter(await adapter.getTree(options), { rules: adapter.rules, lazy: true });
  if (read.of === 'children') return { pages: await lazy.getChildren(read.requests, options) };
  if (read.of === 'paths') return { paths: await lazy.getPaths(read.ids, options) };
  const { paths, total } = await lazy.search(read.text, { ...options, limit: read.limit });
  return { paths, total };
}

export async function serveWrite(
  adapter: AnyTreeAdapter,
  write: Exclude<TreeAccess, Read>,
): Promise<object> {
  if (!adapter[write.type]) {
    throw new TreeError('not-allowed', `This tree does not offer “${write.type}”.`);
  }
  if (write.type === 'addMany') return { nodes: await adapter.addMany!(write.nodes) };
  if (write.type === 'add') return { node: await adapter.add!(write) };
  if (write.type === 'update') return { node: await adapter.update!(write) };
  await (write.type === 'move' ? adapter.move!(write) : adapter.remove!(write));
  return { ok: true };
}

async function readAllPages(adapter: LazyTreeAdapter, options: ReadOptions): Promise<TreeNode[]> {
  const nodes = new Map<string, TreeNode>();
  const limit = MAX_PAGE_SIZE;
  const waiting: PageRequest[] = [{ parentId: null, cursor: null, limit }];
  while (waiting.length) {
    options.signal.throwIfAborted();
    const batch = waiting.splice(0, MAX_BATCH_SIZE);
    for (const [index, page] of (await adapter.getChildren(batch, options)).entries()) {
      if (page.nextCursor !== null && page.nextCursor !== batch[index]!.cursor) {
        waiting.push({ ...batch[index]!, cursor: page.nextCursor });
      }
      for (const { childCount, ...node } of page.nodes) {
        // A node that is moved meanwhile may be met twice.
        if (nodes.has(keyOf(node.id))) continue;
        nodes.set(keyOf(node.id), node);
        if (childCount) waiting.push({ parentId: node.id, cursor: null, limit });
      }
    }
  }
  return [...nodes.values()];
}
