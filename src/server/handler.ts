import type { AnyTreeAdapter } from '../adapters/adapter.js';
import type { TreeNode } from '../tree/node.js';
import { TreeError } from '../tree/tree-error.js';
import type { TreeAccess } from './access.js';
import { parseChildren, parsePaths, parseSearch } from './parse-reads.js';
import { parseBulkAdd, parseEdit } from './parse-writes.js';
import { parseJson, readBody } from './read-body.js';
import { recentWrites } from './recent-writes.js';
import { errorResponse, HttpError, jsonResponse } from './responses.js';
import { serveRead, serveWrite } from './serve-access.js';

/** Options of `createTreeHandler`. */
export interface TreeHandlerOptions<N extends TreeNode = TreeNode> {
  /** The path at which the handler is mounted, such as `/api/categories`. */
  basePath: string;
  /**
   * Sees each read and write before the adapter does. Only `true` allows it. To refuse with a
   * reason of your own, throw a `TreeError`.
   */
  authorize: (request: Request, access: TreeAccess<N>) => boolean | Promise<boolean>;
  /** The fields that a client may write; by default, `label`. With `id` it may choose new ids. */
  fields?: readonly Exclude<Extract<keyof N, string>, 'parentId'>[];
  /** Receives the failures that are kept from the client. The default is `console.error`. */
  onError?: (error: unknown, request: Request) => void;
}

type Route =
  | { method: 'GET'; parse: (query: URLSearchParams) => TreeAccess }
  | { method: 'POST'; parse: (body: unknown, fields: readonly string[]) => TreeAccess };

export const ROUTES = new Map<string, Route>([
  ['/nodes', { method: 'GET', parse: () => ({ type: 'read', of: 'nodes' }) }],
  ['/children', { method: 'POST', parse: parseChildren }],
  ['/paths', { method: 'POST', parse: parsePaths }],
  ['/search', { method: 'GET', parse: parseSearch }],
  ['/edits', { method: 'POST', parse: parseEdit }],
  ['/bulk-add', { method: 'POST', parse: parseBulkAdd }],
]);

/**
 * Serves an adapter to `restAdapter`, on any server that deals in Fetch requests and responses.
 *
 * @example
 * const handler = createTreeHandler(adapter, {
 *   basePath: '/api/categories',
 *   authorize: async (request, access) => access.type === 'read' || (await isEditor(request)),
 * });
 * export { handler as GET, handler as POST };
 */
export function createTreeHandler<N extends TreeNode>(
  adapter: AnyTreeAdapter<N>,
  options: TreeHandlerOptions<NoInfer<N>>,
): (request: Request) => Promise<Response> {
  if (typeof options?.authorize !== 'function') {
    throw new TypeError('createTreeHandler needs an authorize function, to say who may do what.');
  }
  if (typeof options.basePath !== 'string') {
    throw new TypeError('createTreeHandler needs a basePath, such as "/api/categories".');
  }
  const { authorize, fields = ['label'], onError = (error) => console.error(error) } = options;
  // Encoded as the path of a request is.
  const basePath = new URL(options.basePath, 'http://localhost').pathname.replace(/\/$/, '');
  // The handler touches only the fields that every node has.
  const backend = adapter as unknown as AnyTreeAdapter;
  const runOnce = recentWrites();

  async function answer(request: Request): Promise<object> {
    const { pathname, searchParams } = new URL(request.url);
    const route = pathname.startsWith(basePath) && ROUTES.get(pathname.slice(basePath.length));
    if (!route) {
      throw new HttpError(404, 'invalid-input', 'No tree is served here. Check url and basePath.');
    }
    const allow = route.method;
    if (request.method !== allow) {
      throw new HttpError(405, 'invalid-input', `Use ${allow}.`, { allow });
    }

    const body = route.method === 'POST' ? await readBody(request) : '';
    const access =
      route.method === 'POST' ? route.parse(parseJson(body), fields) : route.parse(searchParams);
    if ((await authorize(request, access as TreeAccess<N>)) !== true) {
      const action = access.type === 'read' ? 'read this tree' : 'make this change';
      throw new TreeError('not-allowed', `You are not allowed to ${action}.`);
    }
    if (access.type === 'read') return serveRead(backend, access, { signal: request.signal });
    const write = (): Promise<object> => serveWrite(backend, access);
    return searchParams.get('requestId') ? runOnce(`${request.url} ${body}`, write) : write();
  }

  return async (request) => {
    try {
      return jsonResponse(await answer(request));
    } catch (error) {
      return errorResponse(error, (failure) => {
        // A client that no longer wants its answer is not a fault.
        if (!request.signal.aborted || failure !== request.signal.reason) onError(failure, request);
      });
    }
  };
}
