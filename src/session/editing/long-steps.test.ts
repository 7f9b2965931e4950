import { describe, expect, test } from 'vitest';
import { rename } from '../../../test/edits.js';
import { longFamily, openSession } from '../../../test/open-session.js';
import { copyProposal, editsProposal } from './proposals.js';
import { LONG_CHANGE } from './rehearsal.js';

const SIZE = 2 * LONG_CHANGE;
const RENAMES = Array.from({ length: SIZE }, (_, index) => rename(index + 1, 'New'));

/** A session whose last step has renamed every child. */
async function afterRenames() {
  const opened = await openSession(longFamily(SIZE), { batch: true });
  await opened.session.submit(opened.writer, editsProposal(RENAMES));
  opened.backend.calls.length = 0;
  const renamed = () =>
    opened
      .state()
      .tree.nodes()
      .filter(({ label }) => label === 'New').length;
  return { ...opened, renamed };
}

describe('the undo of a long change', () => {
  test('is worked out before it shows, and is then one request', async () => {
    const { undo, redo, renamed, backend, state } = await afterRenames();
    const undone = undo();
    expect([renamed(), state().isSaving]).toEqual([SIZE, true]);
    await undone;
    expect([renamed(), backend.inputs('batch').length]).toEqual([0, 1]);
    await redo();
    expect(renamed()).toBe(SIZE);
  });

  test('can be cancelled meanwhile, and is then still the next step', async () => {
    const { session, undo, renamed, backend, state } = await afterRenames();
    const stop = session.subscribe(() => {
      if (state().progress?.total === SIZE) session.cancel();
    });
    expect((await undo()).error.code).toBe('cancelled');
    expect([renamed(), backend.writes(), state().failures]).toEqual([SIZE, [], []]);
    stop();
    await undo();
    expect(renamed()).toBe(0);
  });

  test('takes the presses that wait behind it along when it is cancelled', async () => {
    const { session, undo, renamed, backend, state } = await afterRenames();
    const stop = session.subscribe(() => {
      if (state().progress?.total !== SIZE) return;
      stop();
      session.cancel();
    });
    await Promise.all([undo(), undo()]);
    expect([renamed(), backend.writes()]).toEqual([SIZE, []]);
  });

  test('is not overtaken by the redo or the edit that follows it', async () => {
    const { undo, redo, submit, renamed, backend } = await afterRenames();
    await Promise.all([undo(), redo(), undo(), submit(rename(1, 'New'))]);
    expect(renamed()).toBe(1);
    expect(backend.writes().map((input) => input.length ?? 1)).toEqual([SIZE, SIZE, SIZE, 1]);
  });

  test.each([true, false])('asks before it overwrites later work (seen: %s)', async (isSeen) => {
    const { session, undo, elsewhere, renamed, backend, state } = await afterRenames();
    await elsewhere(rename(1, 'Theirs'));
    if (isSeen) await session.refetch();
    expect((await undo()).error.code).toBe('conflict');
    expect([renamed(), backend.writes()]).toEqual([SIZE - 1, []]);
    await state().failures[0].retry();
    expect([renamed(), state().tree.get(1).label]).toEqual([0, '1']);
  });
});

test.each(['before it shows', 'once it shows'])(
  'the undo of a large copy, which is one removal, can be cancelled %s',
  async (moment) => {
    const { session, writer, undo, backend, state } = await openSession(longFamily(SIZE), {
      batch: true,
    });
    const destination = { target: 'Q', position: 'last-child' } as const;
    await session.submit(
      writer,
      copyProposal(['P'], destination, ({ label }) => ({ label })),
    );
    const { size } = state().tree;
    backend.calls.length = 0;
    session.subscribe(() => {
      const isShown = state().tree.size < size;
      if (state().progress && isShown === (moment === 'once it shows')) session.cancel();
    });
    expect((await undo()).error.code).toBe('cancelled');
    expect([state().tree.size, backend.writes(), state().failures]).toEqual([size, [], []]);
    expect(state().nextUndo.kind).toBe('copy');
  },
);
