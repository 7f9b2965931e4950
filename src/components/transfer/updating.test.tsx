import { screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { dialog, dropFile, pressWhenReady, setUp } from '../../../test/render-admin.js';
import { button, expectLabels, renameEdit } from '../../../test/render-tree.js';
import { TreeError } from '../../index.js';

const TREE = 'A(B, C), D';
const EDITED = 'id,parentId,label\nA,,A\nB,A,Bee\nD,,D\nC,D,C\n,D,New\n';

async function review(csv: string, options = {}) {
  const admin = await setUp(TREE, { batch: true, restore: true, ...options });
  await dropFile(admin.user, csv, 'Review changes');
  await screen.findByRole('group', { name: 'Changes' });
  return admin;
}

describe.each([false, true])('a file with the tree’s own ids (lazy: %s)', (lazy) => {
  test('updates it after a review, as one batch and one step', async () => {
    const { user, backend, stored } = await review(EDITED, { lazy, defaultExpandedLevels: 0 });
    expect(screen.getByRole('dialog')).toHaveTextContent('1 added1 moved1 changed');
    expect(backend.writes()).toEqual([]);
    expect(button('Save 3 changes')).toHaveAttribute('type', 'submit');
    await user.click(button('Save 3 changes'));
    await stored('A(Bee), D(C, New)');
    expect(backend.writes()).toHaveLength(1);
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
    await user.click(button(/^Undo: /));
    await stored(TREE);
  });
});

test('an untouched export has no changes', async () => {
  const { user, backend } = await review('id,parentId,label\nA,,A\nB,A,B\nC,A,C\nD,,D\n');
  expect(screen.getByRole('group', { name: 'Changes' })).toHaveTextContent('No changes');
  await user.click(button('Done'));
  expect([screen.queryByRole('dialog'), backend.writes()]).toEqual([null, []]);
});

test('a list of ids and names renames, and moves nothing', async () => {
  const { user, stored } = await review('id,name\nA,A\nB,B\nC,Sea\n');
  await user.click(button('Save 1 change'));
  await stored('A(B, Sea), D');
});

test('absent nodes are deleted only when the user asks', async () => {
  const { user, stored } = await review('id,parentId,label\nA,,A\nB,A,B\n');
  await user.click(button('Back'));
  await user.click(dialog().getByRole('checkbox', { name: /Delete the nodes/ }));
  await user.click(button('Review changes'));
  await user.click(await screen.findByRole('button', { name: 'Take back the deletion of “D”' }));
  await user.click(button('Save 1 change'));
  await stored('A(B), D');
});

test('a change that the rules refuse holds the save back, until it is taken back', async () => {
  const csv = 'id,parentId,label\nA,,A\nB,A,Bee\nC,B,C\n';
  const { user, stored } = await review(csv, { rules: { maxLevel: 1 } });
  expect(dialog().getByRole('alert')).toHaveTextContent('the limit is 2');
  expect(button('Save 2 changes')).toHaveAttribute('aria-disabled');
  await user.click(button('Take back the move of “C”'));
  await user.click(button('Save 1 change'));
  await stored('A(Bee, C), D');
});

test('a save that stops halfway leaves the rest in the review', async () => {
  const { user, backend, stored } = await review(EDITED, { batch: false });
  backend.hold('move').fail(new TreeError('not-allowed', 'Locked.'));
  await user.click(button('Save 3 changes'));
  await dialog().findByText('Locked.');
  expect(dialog().getByText('1 of 3 edits was saved.')).toBeVisible();
  expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
  await pressWhenReady(user, 'Save 2 changes');
  await stored('A(Bee), D(C, New)');
  await waitFor(() => expect(screen.queryByText(/of 3 edits/)).toBeNull());
});

test('the list tells of that too, and offers the rest once the dialog is closed', async () => {
  const { user, backend, stored } = await review(EDITED, { batch: false });
  backend.hold('move').fail(new TreeError('not-allowed', 'Locked.'));
  await user.click(button('Save 3 changes'));
  await dialog().findByText('Locked.');
  await user.keyboard('{Escape}');
  await pressWhenReady(user, 'Retry');
  await stored('A(Bee), D(C, New)');
});

test.each([true, false])(
  'what someone changes during the review is a conflict (told: %s)',
  async (isTold) => {
    const { user, backend, stored } = await review(EDITED);
    await backend.inner.update(renameEdit('B', 'Theirs'));
    if (isTold) backend.notify();
    else await user.click(button('Save 3 changes'));
    await user.click(await screen.findByRole('button', { name: 'Take theirs' }));
    await user.click(button('Save 2 changes'));
    await stored('A(Theirs), D(C, New)');
  },
);

test('in a draft, the update joins the draft', async () => {
  const { user, backend } = await review(EDITED, { drafts: 'always' });
  await user.click(button('Add to the draft'));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  await expectLabels(['A', 'Bee', 'D', 'C', 'New']);
  expect(backend.writes()).toEqual([]);
});

test('a choice that changes during the comparison ends that comparison', async () => {
  const { user, backend } = await review('id,parentId,label\nA,,A\nB,A,Bee\n');
  await user.click(button('Back'));
  const removesAbsent = dialog().getByRole('checkbox', { name: /Delete the nodes/ });
  await user.click(removesAbsent);
  const gate = backend.hold('getTree');
  await user.click(button('Review changes'));
  await user.click(removesAbsent);
  gate.pass();
  await pressWhenReady(user, 'Review changes');
  expect(await screen.findByRole('button', { name: 'Save 1 change' })).toBeVisible();
});

test('a cancelled comparison stops loading a lazy tree', async () => {
  const { user, backend } = await setUp('A(B), C(D(E))', { lazy: true, defaultExpandedLevels: 0 });
  const { getChildren } = backend.adapter;
  let signal: AbortSignal | undefined;
  vi.spyOn(backend.adapter, 'getChildren').mockImplementation((requests, options) => {
    if (!requests.some(({ parentId }) => parentId === 'C')) return getChildren(requests, options);
    signal = options.signal;
    return new Promise(() => {});
  });
  await dropFile(user, 'id,parentId,label\nA,,A\nB,A,Bee\n', 'Review changes');
  await waitFor(() => expect(signal?.aborted).toBe(false));
  await user.click(dialog().getByRole('button', { name: 'Cancel' }));
  await waitFor(() => expect(signal!.aborted).toBe(true));
});

test('a comparison that is dropped does not keep the dialog waiting for a slow backend', async () => {
  const { user, backend } = await setUp(TREE);
  backend.hold('getTree');
  await dropFile(user, EDITED, 'Review changes');
  await dialog().findByRole('progressbar');
  await user.click(dialog().getByRole('radio', { name: 'Add its rows as new nodes' }));
  await waitFor(() => expect(button('Import 5 nodes')).not.toHaveAttribute('aria-disabled'));
  expect(dialog().queryByRole('progressbar')).toBeNull();
});

test('a request without an answer is repeated as it was, though a new comparison gives other edits', async () => {
  const { user, backend, stored } = await review(EDITED);
  backend.hold('batch').fail(new TreeError('network', 'Dropped.'));
  await user.click(button('Save 3 changes'));
  await dialog().findByText(/Dropped/);
  await backend.inner.update(renameEdit('B', 'Bee'));
  await pressWhenReady(user, 'Save 3 changes');
  await stored('A(Bee), D(C, New)');
  const [lost, again] = backend.calls.filter(({ method }) => method === 'batch');
  expect([again.input, again.options.requestId]).toEqual([lost.input, lost.options.requestId]);
});

test('a draft that holds an update from a file may be saved in parts', async () => {
  const { user, backend, stored } = await review(EDITED, { drafts: 'always' });
  await user.click(button('Add to the draft'));
  backend.hold('batch').fail(new TreeError('too-large', 'Too large.'));
  await pressWhenReady(user, 'Review…');
  await pressWhenReady(user, 'Save 3 changes');
  await stored('A(Bee), D(C, New)');
});

test.each(['conflict', 'failed read'])(
  'a %s that stops a save after its dialog has closed is told in the list',
  async (cause) => {
    const { user, backend } = await review(EDITED);
    await backend.inner.update(renameEdit('B', 'Theirs'));
    const read = backend.hold('getTree');
    await user.click(button('Save 3 changes'));
    await user.keyboard('{Escape}');
    expect(screen.queryByRole('dialog')).toBeNull();
    if (cause === 'conflict') read.pass();
    else read.fail('Down.');
    expect(await screen.findAllByText(/Could not .* 3 nodes/)).not.toEqual([]);
    expect(backend.writes()).toEqual([]);
  },
);

test('a save shows that it is reading the tree, and Back stops it there', async () => {
  const { user, backend } = await review(EDITED);
  const read = backend.hold('getTree');
  await user.click(button('Save 3 changes'));
  expect(dialog().getByRole('progressbar')).toBeVisible();
  await user.click(button('Back'));
  read.pass();
  await pressWhenReady(user, 'Review changes');
  await screen.findByRole('button', { name: 'Save 3 changes' });
  expect(backend.writes()).toEqual([]);
});

test('Back is not offered once the changes are being sent', async () => {
  const { user, backend } = await review(EDITED);
  backend.hold('batch');
  await user.click(button('Save 3 changes'));
  await waitFor(() => expect(backend.writes()).toHaveLength(1));
  expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
});

test('a lost request that is stored beside a changed save shows in the list', async () => {
  const { user, backend } = await review(EDITED);
  backend.hold('batch').fail(new TreeError('network', 'Dropped.'));
  await user.click(button('Save 3 changes'));
  await dialog().findByText(/Dropped/);
  await user.click(button('Take back the move of “C”'));
  const second = backend.hold('batch');
  await pressWhenReady(user, 'Save 2 changes');
  await waitFor(() => expect(backend.inputs('batch')).toHaveLength(2));
  await backend.inner.batch(backend.inputs('batch')[0]);
  second.pass();
  await expectLabels(['A', 'Bee', 'D', 'C', 'New', 'New']);
});
