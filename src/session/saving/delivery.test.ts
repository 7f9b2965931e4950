import { describe, expect, test, vi } from 'vitest';
import { add, move, remove, rename } from '../../../test/edits.js';
import { fault, refusal } from '../../../test/open-session.js';
import { TreeError } from '../../tree/tree-error.js';
import { deliver } from './delivery.js';

const addNew = (number, target, position = 'last-child', fields = {}) =>
  add(`New ${number}`, target, position, { id: `unsaved:${number}`, ...fields });
const manyAdds = (count) => Array.from({ length: count }, (_, index) => addNew(index, 'A'));
const restore = (id, previousId) => ({
  type: 'restore',
  id,
  parentId: null,
  previousId,
  nodes: [],
});

/** Delivers to a backend that numbers new nodes from 1. `true` stands for a method that works. */
async function send(operations, methods = {}, options = {}) {
  let lastId = 0;
  const create = () => ({ id: ++lastId });
  const usual = {
    add: create,
    update: ({ id }) => ({ id }),
    move: () => ({ ok: true }),
    remove: () => {},
    restore: () => {},
    addMany: (nodes) => nodes.map(create),
    batch: (edits) => edits.map(({ type }) => (type === 'add' ? create() : null)),
  };
  const calls = [];
  const offered = { add: true, update: true, move: true, remove: true, restore: true, ...methods };
  const adapter = {};
  for (const [method, answer] of Object.entries(offered)) {
    adapter[method] = async (input, given) => {
      calls.push({ method, input, ...given });
      return (answer === true ? usual[method] : answer)(input);
    };
  }
  const task = {
    isStopped: () => false,
    isInterrupted: () => false,
    wait: (reply) => reply,
    advance: vi.fn(),
  };
  const entries = operations.map(({ maxRemoved, ...operation }) => ({ operation, maxRemoved }));
  const delivery = await deliver(entries, options, { adapter: () => adapter, task });
  const requests = calls.map(({ method, input }) => [method, input.length].join(' ').trim());
  return { ...delivery, calls, requests, progress: task.advance.mock.calls.flat() };
}

const failsWith = (error) => () => Promise.reject(error);
const tooLarge = () => new TreeError('too-large', 'Too large.');
const BOTH = { batch: true, addMany: true };

test.each([
  ['one by one by default', manyAdds(2), { addMany: true }, false, ['add', 'add']],
  ['as one batch where there is one', manyAdds(2), BOTH, true, ['batch 2']],
  ['without a batch if they are one', manyAdds(1), BOTH, false, ['add']],
  ['one by one if there is no bulk add', manyAdds(2), {}, true, ['add', 'add']],
  [
    'in bulk, 1,000 at a time',
    manyAdds(1001),
    { addMany: true },
    true,
    ['addMany 1000', 'addMany 1'],
  ],
  [
    'in bulk only while they append',
    [addNew(1, 'A'), addNew(2, 'A', 'sorted-child'), addNew(3, 'A', 'left'), move('B', 'A')],
    { addMany: true },
    true,
    ['addMany 2', 'add', 'move'],
  ],
  [
    'apart from restores',
    [restore('A'), restore('B'), move('B', 'A'), remove('C'), restore('D')],
    BOTH,
    false,
    ['restore 2', 'batch 2', 'restore 1'],
  ],
  [
    'in bulk if the batch is too large',
    manyAdds(2),
    { ...BOTH, batch: failsWith(tooLarge()) },
    true,
    ['batch 2', 'addMany 2'],
  ],
])('edits are sent %s', async (_, edits, methods, inBulk, expected) => {
  const { requests, results, error } = await send(edits, methods, { inBulk });
  expect([requests, results.length, error]).toEqual([expected, edits.length, undefined]);
});

test.each([
  [10_000, true, 'batch 10000'],
  [10_001, true, 'addMany 1000'],
  [10_001, false, 'batch 10001'],
])('%i adds (in bulk: %s) start with the request %s', async (count, inBulk, first) => {
  const methods = { batch: failsWith(refusal()), addMany: failsWith(refusal()) };
  expect((await send(manyAdds(count), methods, { inBulk })).requests).toEqual([first]);
});

describe('an import that is too large for one batch', () => {
  const renames = (count) => Array.from({ length: count }, (_, index) => rename(index, 'X'));

  test.each([
    ['updates', renames(10_001), BOTH],
    ['adds, without a bulk add', manyAdds(10_001), { batch: true }],
  ])('sends its %s in batches of 1,000', async (_, edits, methods) => {
    const { requests, results } = await send(edits, methods, { inBulk: true });
    expect(requests.slice(0, -1)).toEqual(Array(10).fill('batch 1000'));
    expect(results).toHaveLength(10_001);
  });

  test('goes on in smaller batches until the backend takes them', async () => {
    const batch = (edits) =>
      edits.length > 5 ? Promise.reject(tooLarge()) : edits.map(() => null);
    const { requests, error } = await send(renames(200), { batch }, { inBulk: true });
    expect(requests).toEqual(['batch 200', 'batch 20', ...Array(100).fill('batch 2')]);
    expect(error).toBeUndefined();
  });

  test('stops at one edit that is too large', async () => {
    const methods = { batch: failsWith(tooLarge()), update: failsWith(tooLarge()) };
    const { requests, error } = await send(renames(3), methods, { inBulk: true });
    expect([requests, error.code]).toEqual([['batch 3', 'update'], 'too-large']);
  });
});

test('a bulk add keeps its body under a megabyte, but takes at least one node', async () => {
  const edits = [950_000, 400_000, 400_000, 400_000].map((length, index) =>
    addNew(index, 'A', 'last-child', { text: 'x'.repeat(length) }),
  );
  const { requests } = await send(edits, { addMany: true }, { inBulk: true });
  expect(requests).toEqual(['addMany 1', 'addMany 2', 'addMany 1']);
});

describe('a new node is named', () => {
  const EDITS = [addNew(7, 'A'), addNew(8, 'unsaved:7'), addNew(9, 'unsaved:8')];

  test('by its real id in later requests', async () => {
    const { calls, results } = await send([...EDITS, rename('unsaved:7', 'X'), move('B', 'A')]);
    expect(calls.slice(0, 4).map(({ input }) => input)).toEqual([
      add('New 7', 'A'),
      add('New 8', 1),
      add('New 9', 2),
      rename(1, 'X'),
    ]);
    expect(results).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }, { id: 1 }, null]);
  });

  test('by a stand-in that is numbered within a batch, if a later edit needs it', async () => {
    const { calls } = await send([...EDITS, move('B', 'unsaved:7')], BOTH);
    expect(calls[0].input).toEqual([
      add('New 7', 'A', 'last-child', { id: 'unsaved:1' }),
      add('New 8', 'unsaved:1', 'last-child', { id: 'unsaved:2' }),
      add('New 9', 'unsaved:2'),
      move('B', 'unsaved:1'),
    ]);
  });

  test('by its index in a bulk add', async () => {
    const { calls } = await send(EDITS, { addMany: true }, { inBulk: true });
    expect(calls[0].input).toEqual([
      { node: { label: 'New 7' }, parent: { id: 'A' } },
      { node: { label: 'New 8' }, parent: { index: 0 } },
      { node: { label: 'New 9' }, parent: { index: 1 } },
    ]);
  });
});

test('a restore tells the sibling to follow only where that is known', async () => {
  const { calls, results } = await send([restore('A', null), restore('B', 'A'), restore('C')]);
  expect(calls[0].input).toStrictEqual([
    { id: 'A', after: null },
    { id: 'B', after: 'A' },
    { id: 'C' },
  ]);
  expect(results).toEqual([null, null, null]);
});

test.each([
  [[2, 3], 5],
  [[2, undefined], undefined],
  [[], undefined],
])('deletes that may take %j nodes make a batch with the limit %s', async (limits, expected) => {
  const removals = limits.map((maxRemoved) => ({ ...remove('A'), maxRemoved }));
  const { calls } = await send([move('B', 'C'), move('C', null), ...removals], BOTH);
  expect(calls[0].maxRemoved).toBe(expected);
});

test('deletes that go one by one have their own limits', async () => {
  const { calls } = await send([2, 3].map((maxRemoved) => ({ ...remove('A'), maxRemoved })));
  expect(calls.map(({ maxRemoved }) => maxRemoved)).toEqual([2, 3]);
});

test.each([
  ['an add with nothing', { add: () => {} }, 'The backend did not return the new node’s id.'],
  ['an add with no id', { add: () => ({}) }, 'The backend did not return the new node’s id.'],
  [
    'a batch with nothing',
    { batch: () => {} },
    'The backend did not return a result for each edit.',
  ],
  [
    'a batch in part',
    { batch: () => [{ id: 1 }] },
    'The backend did not return a result for each edit.',
  ],
])('a backend that answers %s may have stored it', async (_, methods, message) => {
  expect(await send(manyAdds(2), methods)).toMatchObject({
    results: [],
    error: { code: 'bad-response', message },
    unanswered: { count: methods.batch ? 2 : 1 },
  });
});

test('an update, or an add with its own id, may be answered without a node', async () => {
  const edits = [rename('A', 'X'), add('Y', 'A', 'last-child', { id: 'Y' })];
  const { results, error } = await send(edits, { update: () => 'OK', add: () => {} });
  expect([results, error]).toEqual([[null, null], undefined]);
});

test.each([
  ['a refused batch', { batch: failsWith(refusal()), addMany: true }, true],
  ['a batch that is too large, unless it is an import', { batch: failsWith(tooLarge()) }, false],
  ['a bulk add that is too large', { addMany: failsWith(tooLarge()) }, true],
])('nothing follows %s', async (_, methods, inBulk) => {
  const { calls, error, unanswered } = await send(manyAdds(2), methods, { inBulk });
  expect([calls.length, error.name, unanswered]).toEqual([1, 'TreeError', undefined]);
});

test('only the first request has a given id, and a fault tells the id of its own', async () => {
  const edits = [addNew(1, 'A'), move('B', 'A'), remove('C')];
  const methods = { move: failsWith(fault()) };
  const { calls, results, unanswered } = await send(edits, methods, { requestId: 'again' });
  expect(calls.map(({ requestId }) => requestId === 'again')).toEqual([true, false]);
  expect([results, unanswered]).toEqual([
    [{ id: 1 }],
    { count: 1, requestId: calls[1].requestId, ways: { batchSize: 1, addsMany: false } },
  ]);
});

test('progress is told only where there are several requests', async () => {
  expect((await send(manyAdds(2), BOTH)).progress).toEqual([]);
  expect((await send(manyAdds(2))).progress).toEqual([
    { phase: 'saving', done: 0, total: 2 },
    { phase: 'saving', done: 1, total: 2 },
  ]);
});

test('a stop takes effect after the request that is under way', async () => {
  const controller = new AbortController();
  const onProgress = (done) => done === 2 && controller.abort();
  const { results, error } = await send(manyAdds(3), {}, { stop: controller.signal, onProgress });
  expect([results.length, error.code]).toEqual([2, 'cancelled']);
});

test('the page gets a turn between the requests of a long list, though each is answered at once', async () => {
  let turns = 0;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => turns++;
  const add = () => {
    port2.postMessage(null);
    return { id: turns };
  };
  const { results } = await send(manyAdds(1000), { add });
  port1.close();
  expect(results.at(-1).id).toBeGreaterThan(0);
});
