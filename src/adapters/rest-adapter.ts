import type { Edit } from '../tree/edit.js';
import type { TreeNode } from '../tree/node.js';
import type { TreeRules } from '../tree/rules.js';
import type {
  AnyTreeAdapter,
  BaseAdapter,
  LazyTreeAdapter,
  NodePath,
  Page,
  SearchResult,
  TreeAdapter,
  WritableAdapter,
} from './adapter.js';
import {
  isDoneReply,
  isNodeReply,
  isNodesReply,
  isPagesReply,
  isPathsReply,
  isSearchReply,
} from './rest-replies.js';
import { badResponse, request, type Call, type RestConnection } from './rest-request.js';

/** Options of `restAdapter`. */
export interface RestAdapterOptions<N extends TreeNode = TreeNode> extends RestConnection {
  /** The server's rules, so that the page can refuse an edit before it is sent. */
  rules?: TreeRules<N>;
  /** Reads pages, paths and searches in place of the whole tree. */
  lazy?: boolean;
  /** The writes to offer; by default, all. With `[]` the tree shows no editing controls. */
  writes?: readonly (Edit['type'] | 'addMany')[];
}

/**
 * A tree behind `createTreeHandler`, or behind any server that speaks its protocol. The adapter
 * holds no state, so it can be made anew on every render.
 *
 * @example
 * const adapter = restAdapter({ url: '/api/categories' });
 */
export function restAdapter<N extends TreeNode = TreeNode>(
  options: RestAdapterOptions<NoInfer<N>> & { lazy?: false; writes?: undefined },
): WritableAdapter<TreeAdapter<N>, N>;
/** A tree on a server, read a page at a time. */
export function restAdapter<N extends TreeNode = TreeNode>(
  options: RestAdapterOptions<NoInfer<N>> & { lazy: true; writes?: undefined },
): WritableAdapter<LazyTreeAdapter<N>, N>;
/** A tree on a server, whole or lazy and with such writes as the options say. */
export function restAdapter<N extends TreeNode = TreeNode>(
  options: RestAdapterOptions<NoInfer<N>>,
): AnyTreeAdapter<N>;
export function restAdapter<N extends TreeNode>(options: RestAdapterOptions<N>): AnyTreeAdapter<N> {
  const { url, rules, lazy, writes } = options;

  async function ask<T>(call: Call, isReply: (reply: unknown) => boolean): Promise<T> {
    const reply = await request(options, call);
    if (!isReply(reply)) throw badResponse(call);
    return reply as T;
  }

  const write = <T>(path: string, body: object, isReply: (reply: unknown) => boolean): Promise<T> =>
    ask({ path, body, query: { requestId: newRequestId() }, isWrite: true }, isReply);
  const saveNode = async (edit: Edit<N>): Promise<N> =>
    (await write<{ node: N }>('edits', edit, isNodeReply)).node;
  const save = async (edit: Edit<N>): Promise<void> => {
    await write('edits', edit, isDoneReply);
  };

  const base: BaseAdapter<N> = {
    key: `rest:${lazy ? 'lazy' : 'whole'}:${url}`,
    rules,
    add: saveNode,
    update: saveNode,
    move: save,
    remove: save,
    addMany: async (nodes) =>
      (await write<{ nodes: N[] }>('bulk-add', { nodes }, isNodesReply(nodes.length))).nodes,
  };
  for (const method of ['add', 'update', 'move', 'remove', 'addMany'] as const) {
    if (writes && !writes.includes(method)) delete base[method];
  }

  if (!lazy) {
    return {
      ...base,
      getTree: async ({ signal }) =>
        (await ask<{ nodes: N[] }>({ path: 'nodes', signal }, isNodesReply())).nodes,
    };
  }
  return {
    ...base,
    async getChildren(requests, { signal }) {
      const call = { path: 'children', body: { requests }, signal };
      return (await ask<{ pages: Page<N>[] }>(call, isPagesReply(requests.length))).pages;
    },
    async getPaths(ids, { signal }) {
      const call = { path: 'paths', body: { ids }, signal };
      return (await ask<{ paths: NodePath<N>[] }>(call, isPathsReply)).paths;
    },
    search(text, { limit, signal }) {
      const call = { path: 'search', query: { text, limit: String(limit) }, signal };
      return ask<SearchResult<N>>(call, isSearchReply);
    },
  };
}

/** Lets a server tell a write that the browser has sent again from a second, equal write. */
function newRequestId(): string {
  // randomUUID is missing on pages that are served over plain HTTP.
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
