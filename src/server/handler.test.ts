import { Hono } from 'hono';
import { expect, it, vi } from 'vitest';
import { BAD_REQUESTS } from '../../test/bad-requests.js';
import { nodesOf } from '../../test/outline.js';
import {
  memoryAdapter,
  restAdapter,
  TreeError,
  type AnyTreeAdapter,
  type TreeNode,
} from '../core.js';
import { createTreeHandler, type TreeHandlerOptions } from './index.js';

type Item = TreeNode & { price?: number; secret?: string };

const url = 'http://localhost/api/tree';
const options = { signal: new AbortController().signal };
const move = { type: 'move', ids: ['A'], target: 'C', position: 'last-child' } as const;
const add = { type: 'add', node: { label: 'New' }, target: null, position: 'last-child' } as const;
const sample = () =>
  memoryAdapter<Item>(nodesOf('A(B), C').map((node) => ({ ...node, secret: 'hush' })));

function serve(adapter: AnyTreeAdapter<Item>, more: Partial<TreeHandlerOptions<Item>> = {}) {
  const handler = createTreeHandler(adapter, {
    basePath: '/api/tree',
    authorize: () => true,
    ...more,
  });
  const fetch = (url: string, init: RequestInit) => handler(new Request(url, init));
  return {
    handler,
    fetch,
    whole: restAdapter<Item>({ url, fetch }),
    lazy: restAdapter<Item>({ url, fetch, lazy: true }),
  };
}

/** An adapter that records its calls. */
function spy() {
  const called = vi.fn(async () => []);
  const methods = ['getTree', 'add', 'update', 'move', 'remove', 'addMany'].map((name) => [
    name,
    called,
  ]);
  return {
    called,
    adapter: { key: 'spy', ...Object.fromEntries(methods) } as AnyTreeAdapter<Item>,
  };
}

it('cannot be made without authorize', () => {
  expect(() => createTreeHandler(sample(), { basePath: '/' } as never)).toThrow(/authorize/);
});

it.each(BAD_REQUESTS)(
  'refuses %s before the adapter is called',
  async (_, path, init, status, code) => {
    const { adapter, called } = spy();
    const response = await serve(adapter).fetch(`${url}/${path}`, init);
    expect([response.status, (await response.json()).error.code]).toEqual([status, code]);
    expect(called).not.toHaveBeenCalled();
  },
);

it('stops reading an endless body', async () => {
  let sent = 0;
  const body = new ReadableStream({
    pull(controller) {
      sent += 100_000;
      controller.enqueue(new Uint8Array(100_000).fill(32));
    },
  });
  const headers = { 'content-type': 'application/json', 'content-length': '10' };
  const init = { method: 'POST', headers, body, duplex: 'half' };
  expect((await serve(sample()).fetch(`${url}/edits`, init)).status).toBe(413);
  expect(sent).toBeLessThan(1_500_000);
});

it.each([false, undefined, 'yes'])(
  'shows authorize each read and write, and takes %j for no',
  async (answer) => {
    const { adapter, called } = spy();
    const authorize = vi.fn<TreeHandlerOptions<Item>['authorize']>(async () => answer as boolean);
    const { whole, lazy } = serve(adapter, { authorize });
    const requests = [{ parentId: 'A', cursor: null, limit: 5 }];
    const update = { type: 'update', id: 'A', changes: { label: 'Z' } } as const;
    const nodes = [{ node: { label: 'New' }, parent: { id: null } }];
    for (const call of [
      () => whole.getTree(options),
      () => lazy.getChildren(requests, options),
      () => lazy.getPaths(['B'], options),
      () => lazy.search('a&b', { ...options, limit: 5 }),
      () => whole.add(add),
      () => whole.update(update),
      () => whole.move({ ...move, ids: ['A'], smuggled: true } as never),
      () => whole.remove({ type: 'remove', ids: ['A'], children: 'lift' }),
      () => whole.addMany(nodes),
    ]) {
      await expect(call()).rejects.toMatchObject({ code: 'not-allowed' });
    }
    expect(authorize.mock.calls.map(([, access]) => access)).toEqual([
      { type: 'read', of: 'nodes' },
      { type: 'read', of: 'children', requests },
      { type: 'read', of: 'paths', ids: ['B'] },
      { type: 'read', of: 'search', text: 'a&b', limit: 5 },
      add,
      update,
      move,
      { type: 'remove', ids: ['A'], children: 'lift' },
      { type: 'addMany', nodes },
    ]);
    expect(called).not.toHaveBeenCalled();
  },
);

it('writes declared fields, and names those that are not', async () => {
  const { whole } = serve(sample(), { fields: ['id', 'label', 'price'] });
  const node = { id: 'N', label: 'New', price: 3 };
  expect(await whole.add({ ...add, node })).toEqual({ ...node, parentId: null });
  await expect(
    whole.addMany([{ node: { label: 'X', secret: 'x' }, parent: { id: null } }]),
  ).rejects.toMatchObject({
    message: 'The field “secret” cannot be written.',
    details: { fields: { secret: 'This field cannot be written.' } },
  });
});

it('sends a refusal with its code and message, and only the id and label of its nodes', async () => {
  const error = await serve(sample())
    .whole.move({ ...move, ids: ['A'], target: 'B' })
    .catch((error: unknown) => error);
  expect(error).toBeInstanceOf(TreeError);
  expect(error).toMatchObject({
    code: 'move-into-descendant',
    message: expect.stringContaining('“A” cannot be moved'),
  });
  expect((error as TreeError).details).toEqual({
    nodes: [
      { id: 'A', label: 'A' },
      { id: 'B', label: 'B' },
    ],
  });
});

it('passes on the reason that authorize throws', async () => {
  const authorize = () => Promise.reject(new TreeError('not-allowed', 'The catalogue is frozen.'));
  await expect(serve(sample(), { authorize }).whole.add(add)).rejects.toThrow(
    'The catalogue is frozen.',
  );
});

it.each([new Error('password=hush'), new TreeError('internal', 'password=hush'), 'password=hush'])(
  'reports the failure %s, and tells the client nothing of it',
  async (failure) => {
    const onError = vi.fn();
    const fail = () => Promise.reject(failure);
    for (const { fetch } of [
      serve({ key: 'k', getTree: fail }, { onError }),
      serve(sample(), { onError, authorize: fail }),
    ]) {
      const response = await fetch(`${url}/nodes`, {});
      expect(response.status).toBe(500);
      expect(await response.text()).not.toContain('hush');
    }
    expect(onError.mock.calls.map(([error]) => error)).toEqual([failure, failure]);
  },
);

it('does not report a read that the client gave up', async () => {
  const onError = vi.fn();
  await serve(sample(), { onError }).fetch(`${url}/nodes`, { signal: AbortSignal.abort() });
  expect(onError).not.toHaveBeenCalled();
});

it('refuses a write that the adapter does not have', async () => {
  const { whole } = serve({ key: 'fixed', getTree: async () => [] });
  await expect(whole.add(add)).rejects.toMatchObject({ code: 'not-allowed' });
});

it('S5: carries out a request once, however often the browser sends it', async () => {
  const adapter = sample();
  const { fetch } = serve(adapter);
  const twice = async (url: string, init: RequestInit) =>
    (await Promise.all([fetch(url, init), fetch(url, init)]))[1];
  const client = restAdapter({ url, fetch: twice });
  const added = [await client.add(add), await client.add(add)];
  expect((await adapter.getTree(options)).filter(({ label }) => label === 'New')).toEqual(added);
});

it.each([
  ['/', 'http://localhost'],
  ['/api/tree/', 'http://localhost/api/tree/?tenant=1'],
  ['/catégories', 'http://localhost/catégories'],
])('mounts in Hono at %s', async (basePath, url) => {
  const { handler } = serve(sample(), { basePath });
  const app = new Hono().all('*', (context) => handler(context.req.raw));
  const client = restAdapter({ url, fetch: async (url, init) => app.request(url, init) });
  expect(await client.getTree(options)).toHaveLength(3);
});
