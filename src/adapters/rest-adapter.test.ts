import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { nodesOf, outlineOf } from '../../test/outline.js';
import { createTreeHandler } from '../server/index.js';
import type { MoveEdit } from '../tree/edit.js';
import { createTree } from '../tree/tree.js';
import { memoryAdapter } from './memory-adapter.js';
import { restAdapter } from './rest-adapter.js';

type Send = (url: string, init: RequestInit) => Promise<Response>;

const options = { signal: new AbortController().signal };
const into = (id: string, target: string): MoveEdit => ({
  type: 'move',
  ids: [id],
  target,
  position: 'last-child',
});
const never = () => new Promise<never>(() => {});
const empty = () => vi.fn<Send>(async () => Response.json({ nodes: [], ok: true }));

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A real server on `A, B`. While `loseReplies` is set, it hangs up after doing what was asked. */
async function listen() {
  const backend = memoryAdapter(nodesOf('A, B'));
  const handler = createTreeHandler(backend, { basePath: '/tree', authorize: () => true });
  const state = { writes: 0, loseReplies: false };
  const server = serve({
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
    async fetch(request, { incoming }) {
      if (request.method === 'POST') state.writes++;
      const response = await handler(request);
      if (state.loseReplies) incoming.socket.destroy();
      return response;
    },
  });
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/tree`;
  const shape = async () => outlineOf(createTree(await restAdapter({ url }).getTree(options)));
  return { url, state, shape };
}

describe('S4: an answer that is not the protocol’s', () => {
  it.each([
    [403, '<h1>Forbidden</h1>', 'not-allowed', /HTTP 403/],
    [401, '{"detail":"<h1>"}', 'not-allowed', /sign in/],
    [413, '<h1>nginx</h1>', 'too-large', /more than the server accepts/],
    [502, '<h1>Bad gateway</h1>', 'bad-response', /HTTP 502/],
    [200, '<h1>Log in</h1>', 'bad-response', /sign in/],
    [200, '{"login":"/login"}', 'bad-response', /sign in/],
    [
      200,
      '{"ok":false,"node":{},"nodes":[null],"pages":[],"paths":[{}]}',
      'bad-response',
      /sign in/,
    ],
    [200, 'null', 'bad-response', /sign in/],
    [200, '', 'bad-response', /sign in/],
  ])('%i with %j is a readable error from every method', async (status, body, code, message) => {
    const fetch = async () => new Response(body, { status });
    const lazy = restAdapter({ url: '/tree', fetch, lazy: true });
    for (const call of [
      () => restAdapter({ url: '/tree', fetch }).getTree(options),
      () => lazy.getChildren([{ parentId: null, cursor: null, limit: 1 }], options),
      () => lazy.getPaths([1], options),
      () => lazy.search('a', { ...options, limit: 1 }),
      () => lazy.add({ type: 'add', node: { label: 'A' }, target: null, position: 'last-child' }),
      () => lazy.update({ type: 'update', id: 1, changes: {} }),
      () => lazy.move(into('A', 'B')),
      () => lazy.remove({ type: 'remove', ids: [1] }),
      () => lazy.addMany([{ node: { label: 'A' }, parent: { id: null } }]),
    ]) {
      await expect(call()).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
      await expect(call()).rejects.not.toThrow('<');
    }
  });
});

it('S5: does not send a write again when its reply is lost, and a read shows it saved', async () => {
  const { url, state, shape } = await listen();
  state.loseReplies = true;
  await expect(restAdapter({ url }).move(into('A', 'B'))).rejects.toMatchObject({
    code: 'network',
    message: expect.stringContaining('Check whether the change was saved'),
  });
  state.loseReplies = false;
  expect(await shape()).toBe('B(A)');
  expect(state.writes).toBe(1);
});

it('S6: refuses one of two clients whose moves would make a cycle', async () => {
  const { url, shape } = await listen();
  const results = await Promise.allSettled([
    restAdapter({ url }).move(into('A', 'B')),
    restAdapter({ url }).move(into('B', 'A')),
  ]);
  expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { code: 'move-into-descendant' } },
  ]);
  expect(await shape()).toBe(results[0].status === 'fulfilled' ? 'B(A)' : 'A(B)');
});

it('computes headers for each request', async () => {
  const fetch = empty();
  let token = 0;
  const adapter = restAdapter({
    url: '/tree',
    fetch,
    headers: async () => ({ 'x-token': String(++token) }),
  });
  await adapter.getTree(options);
  await adapter.move(into('A', 'B'));
  expect(fetch.mock.calls.map(([, init]) => new Headers(init.headers).get('x-token'))).toEqual([
    '1',
    '2',
  ]);
});

it.each([
  ['/api/tree', '/api/tree/nodes'],
  ['tree/', 'tree/nodes'],
  ['/tree?shop=a%20b#top', '/tree/nodes?shop=a%20b'],
])('takes the relative URL %s to the global fetch', async (url, expected) => {
  const adapter = restAdapter({ url });
  const fetch = empty();
  vi.stubGlobal('fetch', fetch);
  await adapter.getTree(options);
  expect(fetch.mock.calls[0]![0]).toBe(expected);
});

it.each([
  ['the headers', { headers: never }],
  ['the answer', { fetch: never }],
  ['the rest of the body', { fetch: async () => new Response(new ReadableStream()) }],
])('times out while it waits for %s', async (_, stall) => {
  vi.useFakeTimers();
  const write = restAdapter({ url: '/tree', ...stall }).move(into('A', 'B'));
  const outcome = expect(write).rejects.toMatchObject({ code: 'timeout' });
  await vi.advanceTimersByTimeAsync(30_000);
  await outcome;
});

it('aborts the request of a read that is no longer wanted', async () => {
  const controller = new AbortController();
  const fetch = vi.fn<Send>(never);
  const read = restAdapter({ url: '/tree', fetch }).getTree(controller);
  controller.abort();
  await expect(read).rejects.toBe(controller.signal.reason);
  expect(fetch.mock.calls[0]![1].signal!.aborted).toBe(true);
});

it('has the same key when it is made anew, and another for another tree', () => {
  const keys = ['/a', '/a', '/b', '/a?shop=2'].map((url) => restAdapter({ url }).key);
  expect(new Set(keys).size).toBe(3);
  expect(keys[0]).toBe(keys[1]);
});

it('has only the writes that it is given', () => {
  const methods = (writes: 'move'[]) => Object.keys(restAdapter({ url: '/tree', writes })).sort();
  expect(methods([])).toEqual(['getTree', 'key', 'rules']);
  expect(methods(['move'])).toEqual(['getTree', 'key', 'move', 'rules']);
});

it.each([
  ['/tree', {}, 'abc'],
  ['/tree', { 'X-CSRFToken': 'own' }, 'own'],
  ['//localhost:9/tree', {}, null],
])('for %s with the headers %j, sends %j as Django’s CSRF token', async (url, headers, token) => {
  vi.stubGlobal('document', {
    baseURI: 'http://localhost/admin/',
    cookie: 'xcsrftoken=no; csrftoken=abc',
  });
  vi.stubGlobal('location', { origin: 'http://localhost' });
  const fetch = empty();
  await restAdapter({ url, fetch, headers }).move(into('A', 'B'));
  expect(new Headers(fetch.mock.calls[0]![1].headers).get('x-csrftoken')).toBe(token);
});
