import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { dropFile, setUp } from '../../../test/render-admin.js';
import { family, renameEdit } from '../../../test/render-tree.js';
import { LONG_CHANGE } from '../../session/editing/rehearsal.js';

// Looking for a role among hundreds of rows takes seconds in jsdom, so these tests go by text.
const NODES = family(LONG_CHANGE);
const LAST = NODES.at(-1)!;
const CSV = `id,parentId,label\n${NODES.map(({ id, parentId }) => `${id},${parentId ?? ''},New ${id}`).join('\n')}`;
const SAVE_ALL = 'Save 2,001 changes';
const find = (text: string) => screen.findByText(text, {}, { timeout: 10_000 });

async function review(options = {}) {
  const admin = await setUp(NODES, { batch: true, ...options });
  await dropFile(admin.user, CSV, 'Review changes');
  await find(SAVE_ALL);
  return admin;
}

test('a long review shows its first rows, each with its field, and more on request', async () => {
  const { user } = await review();
  const takeBacks = () => document.querySelectorAll('[data-part=review-row] [aria-label^=Take]');
  expect(takeBacks()).toHaveLength(200);
  await user.click(screen.getByText('Show more'));
  expect(takeBacks()).toHaveLength(400);
  expect(takeBacks()[399]).toHaveAccessibleName(new RegExp(`“New ${NODES[399]!.id}”`));
});

test('a long update meets what someone changes during the review, and is then saved', async () => {
  const { user, backend } = await review();
  await backend.inner.update(renameEdit(LAST.id, 'Theirs'));
  backend.notify();
  await user.click(await find('Take theirs'));
  await user.click(await find('Save 2,000 changes'));
  await waitFor(() => expect(backend.inputs('batch')).toHaveLength(1));
  const labels = NODES.slice(1, -1).map(({ id }) => `New ${id}`);
  await waitFor(async () =>
    expect(await backend.outline()).toBe(`New P(${labels.join(', ')}, Theirs)`),
  );
});

test('a refusal at the end of a long update holds it back', async () => {
  const update = ({ id }) => id !== LAST.id || 'That one is locked.';
  await review({ permissions: { update } });
  await find('That one is locked.');
  expect(screen.getByText(SAVE_ALL).closest('button')).toHaveAttribute('aria-disabled');
});

test('a change that is taken back from a long review is not saved', async () => {
  const { user, backend } = await review();
  await user.click(document.querySelector('[data-part=review-row] [aria-label^=Take]')!);
  await user.click(await find('Save 2,000 changes'));
  await waitFor(async () => expect(await backend.outline()).toMatch(/^P\(New 1, New 2,/));
});
