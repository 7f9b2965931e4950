import { describe, expect, test, vi } from 'vitest';
import { add, move, remove, rename } from '../../../test/edits.js';
import { atRest, fault, openSession, refusal } from '../../../test/open-session.js';
import { TreeError } from '../../tree/tree-error.js';
import { editsProposal } from './proposals.js';

const TREE = 'A(B, C), D';

test.each([
  [true, undefined, TREE],
  [false, 'too-large', 'X(Y, C), D'],
])('an undo goes in parts only if its change could (%s)', async (inBulk, code, outline) => {
  const { session, writer, backend, undo } = await openSession(TREE, { batch: true });
  const proposal = editsProposal([rename('A', 'X'), rename('B', 'Y')]);
  await session.submit(writer, { ...proposal, delivery: { inBulk } });
  backend.hold('batch').fail(new TreeError('too-large', 'Too large.'));
  expect([(await undo()).error?.code, await backend.outline()]).toEqual([code, outline]);
});

describe.each([
  { lazy: false, restore: true },
  { lazy: true, restore: true },
  { lazy: false, restore: false },
])('on a backend with %j', (options) => {
  const nested = [add('X', 'B', 'right', { id: 'unsaved:x' }), add('Y', 'unsaved:x')];
  const CHANGES = [nested, [...nested, move('B', 'unsaved:x'), rename('unsaved:x', 'Z')]];
  if (options.restore) CHANGES.push([remove('B')], [remove('A', 'lift')], [remove('A')]);

  test.each(CHANGES.map((edits) => [edits]))('%j is undone and redone twice', async (edits) => {
    const { backend, submit, undo, redo, state } = await openSession(TREE, options);
    await submit(...edits);
    const changed = await backend.outline();
    for (let round = 0; round < 2; round++) {
      await undo();
      expect([await backend.outline(), state().nextUndo]).toEqual([TREE, undefined]);
      await redo();
      expect([await backend.outline(), state().nextRedo]).toEqual([changed, undefined]);
    }
  });
});

test('with no step to take, nothing happens', async () => {
  const { undo, redo, state } = await openSession(TREE, { lazy: true });
  const nothing = { entries: [], results: [] };
  expect([await undo(), await redo(), state().failures]).toEqual([nothing, nothing, []]);
});

test('the undo of an unsaved change is dropped if that fails, and spares the step before', async () => {
  const { backend, submit, undo, state, shown } = await openSession(TREE);
  await submit(rename('A', 'X'));
  backend.hold('move').fail(refusal());
  const endings = [submit(move('B', 'D')), undo()];
  expect(shown()).toBe('X(B, C), D');
  expect((await Promise.all(endings))[1].error.code).toBe('cancelled');
  expect([shown(), state().failures.length]).toEqual(['X(B, C), D', 1]);
  expect([state().nextUndo.kind, state().nextRedo]).toEqual(['update', undefined]);
});

test('a delete that nothing can bring back stops Undo, which says so once', async () => {
  const { submit, undo, state, shown } = await openSession(TREE);
  await submit(rename('A', 'X'));
  await submit(remove('B'));
  await undo();
  await undo();
  const message = 'What was deleted cannot be brought back, so earlier changes stay too.';
  expect(state().failures).toMatchObject([
    { action: 'undo', labels: ['B'], error: { code: 'not-allowed', message } },
  ]);
  expect([shown(), state().nextUndo]).toEqual(['X(C), D', undefined]);
});

describe.each(['undo', 'redo'])('someone’s later work in the way of %s', (direction) => {
  async function openAtConflict(isKnown) {
    const opened = await openSession(TREE);
    const renames = [rename('C', 'Y'), rename('B', 'X')];
    for (const edit of direction === 'undo' ? renames : renames.reverse())
      await opened.submit(edit);
    if (direction === 'redo') await Promise.all([opened.undo(), opened.undo()]);
    await opened.elsewhere(rename('B', 'Theirs'));
    if (isKnown) await opened.session.refetch();
    // The second press is that of a key which is held down.
    await Promise.all([opened[direction](), opened[direction]()]);
    await opened[direction]();
    const next = () => opened.state()[direction === 'undo' ? 'nextUndo' : 'nextRedo'];
    return { ...opened, next };
  }

  test.each([true, false])('is a question that bars older steps (known: %s)', async (isKnown) => {
    const { session, backend, state, next } = await openAtConflict(isKnown);
    expect(state().failures).toMatchObject([
      { action: direction, labels: ['B'], error: { code: 'conflict' } },
    ]);
    const kept = direction === 'undo' ? 'A(Theirs, Y), D' : 'A(Theirs, C), D';
    expect([await backend.outline(), next()]).toEqual([kept, undefined]);
    session.dismissFailures();
    expect(next()).toEqual({ kind: 'update', labels: ['C'] });
  });

  test('is overwritten if the user insists', async () => {
    const { backend, state } = await openAtConflict(false);
    await state().failures[0].retry();
    expect(await backend.outline()).toBe(direction === 'undo' ? 'A(B, Y), D' : 'A(X, C), D');
  });
});

test.each([
  ['its node is gone', ({ elsewhere }) => elsewhere(remove('B')), 'not-found'],
  ['the backend says no', ({ backend }) => backend.hold('move').fail(refusal()), 'not-allowed'],
  [
    'the permissions have changed',
    ({ writer }) => writer.update({ ...writer.access, readOnly: true }),
    'not-allowed',
  ],
])('a step is dropped with no retry if %s', async (_, interfere, code) => {
  const opened = await openSession(TREE);
  await opened.submit(rename('C', 'X'));
  await opened.submit(move('B', 'D'));
  const ending = opened.undo();
  await interfere(opened);
  const { failure } = await ending;
  expect([failure.action, failure.error.code, failure.retry]).toEqual(['undo', code, undefined]);
  expect([opened.state().nextUndo.kind, opened.state().nextRedo]).toEqual(['update', undefined]);
});

test.each(['getTree', 'move'])('a step stays, and can be retried, if %s fails', async (method) => {
  const { backend, submit, undo, state } = await openSession(TREE);
  await submit(move('B', 'D'), rename('C', 'X'));
  backend.hold(method).fail(fault());
  await undo();
  await atRest();
  expect(state().failures).toMatchObject([{ action: 'undo', labels: ['B', 'C'] }]);
  expect(state().nextUndo.kind).toBe('several');
  await state().failures[0].retry();
  expect([await backend.outline(), state().nextUndo]).toEqual([TREE, undefined]);
  expect(backend.inputs('update')).toHaveLength(2);
});

test.each([
  ['add', add('X', 'D'), true],
  ['move', move('B', 'D'), false],
])(
  'a redo that is retried keeps its request’s id only for an add: %s',
  async (method, edit, isSame) => {
    const { backend, submit, undo, redo, state } = await openSession(TREE);
    await submit(edit);
    await undo();
    backend.hold(method).fail(fault());
    await redo();
    await atRest();
    await state().failures[0].retry();
    const [first, second] = backend.calls.filter((call) => call.method === method).slice(-2);
    expect(first.options.requestId === second.options.requestId).toBe(isSame);
  },
);

test('a step that overwrites nothing needs no read first', async () => {
  const { backend, submit, undo, redo } = await openSession(TREE);
  await submit(add('X', 'D'));
  await undo();
  await redo();
  expect(backend.calls.map(({ method }) => method)).toEqual(['add', 'getTree', 'remove', 'add']);
});

test('the host confirms an undo but no restore, and its no keeps the step', async () => {
  const confirm = vi.fn(() => true);
  const { submit, undo, state, shown } = await openSession(TREE, { confirm, restore: true });
  await submit(rename('C', 'X'));
  await submit(remove('B'));
  confirm.mockReturnValue(false);
  await undo();
  expect((await undo()).error.code).toBe('cancelled');
  expect([shown(), state().nextUndo.kind, state().failures]).toEqual(['A(B, X), D', 'update', []]);
});

test('an undo that is confirmed only after another change has been made is dropped', async () => {
  const confirm = vi.fn(() => true);
  const { submit, undo, state, shown } = await openSession(TREE, { confirm });
  await submit(rename('B', 'X'));
  confirm.mockResolvedValueOnce(true);
  const ending = undo();
  void submit(rename('C', 'Y'));
  expect([(await ending).error.code, shown()]).toEqual(['cancelled', 'A(X, Y), D']);
  expect(state().lastChange).toMatchObject({ direction: 'do', summary: { labels: ['C'] } });
});

test.each([move('C', 'D'), remove('C')])(
  'a lazy tree loads the old neighbour again to undo %j',
  async (edit) => {
    const opened = await openSession('A(B, C, E), D', { lazy: true, restore: true });
    await opened.submit(edit);
    opened.session.forgetTree();
    await opened.undo();
    expect(await opened.backend.outline()).toBe('A(B, C, E), D');
  },
);

test('a node that is added again by a redo gets its id from the backend', async () => {
  const { backend, submit, undo, redo } = await openSession(TREE);
  await submit(add('X', 'D'));
  await undo();
  await redo();
  expect(backend.inputs('add')).toEqual([add('X', 'D'), add('X', 'D')]);
});

test('an older step follows its node through an undone and redone add', async () => {
  const { backend, submit, undo, redo, idOf } = await openSession(TREE);
  await submit(add('X', 'D'));
  await submit(move('B', idOf('X')));
  await Promise.all([undo(), undo()]);
  await Promise.all([redo(), redo()]);
  expect(await backend.outline()).toBe('A(C), D(X(B))');
});

test('a step that both restores and overwrites looks for later work first', async () => {
  const { submit, undo, elsewhere } = await openSession(TREE, { restore: true });
  await submit(rename('C', 'X'), remove('B'));
  await elsewhere(rename('C', 'Theirs'));
  expect((await undo()).error.code).toBe('conflict');
});

test('an undo that stops halfway names the branch that did not come back', async () => {
  const { backend, submit, undo, state } = await openSession(TREE, { restore: true });
  await submit(remove('B'), rename('C', 'X'));
  backend.hold('restore').fail(refusal());
  await undo();
  expect(state().failures).toMatchObject([
    { action: 'undo', labels: ['B', 'C'], unsaved: [{ kind: 'restore', labels: ['B'] }] },
  ]);
});

test('a question about an undo does not bar a redo', async () => {
  const { submit, undo, state, elsewhere } = await openSession(TREE);
  await submit(rename('B', 'X'));
  await submit(move('C', 'D'));
  await undo();
  await elsewhere(rename('B', 'Theirs'));
  await undo();
  expect([state().failures.length, state().nextRedo.kind]).toEqual([1, 'move']);
});
