import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyEdit, anyForest, SEEDED } from '../../../test/arbitraries.js';
import { createTree, diffTrees } from '../../tree/index.js';
import { familiesOf, hasChanged, reviewRows } from './review-rows.js';

const edited = (tree, edits) =>
  edits.reduce((now, edit) => (now.check(edit) ? now : now.apply(edit)), tree);

const anyReview = fc
  .tuple(anyForest, fc.array(anyEdit, { maxLength: 25, size: 'max' }))
  .map(([nodes, edits]) => {
    const before = createTree(nodes);
    const after = edited(before, edits);
    return { before, after, changes: diffTrees(before, after) };
  });

const rowsOf = (review, limit = Infinity) =>
  reviewRows(review, familiesOf(review), new Set(), limit);

test('the rows are the changed nodes and their ancestors, in tree order', () => {
  fc.assert(
    fc.property(anyReview, (review) => {
      const { before, after, changes } = review;
      const parentsOfRemoved = changes.removed.flatMap(({ id }) => before.parent(id) ?? []);
      const marked = [...changes.added, ...changes.moved, ...changes.changed, ...parentsOfRemoved];
      const wanted = marked
        .filter(({ id }) => after.has(id))
        .flatMap(({ id }) => after.ancestors(id, { includeSelf: true }));
      const shown = rowsOf(review).filter((row) => row.node && !row.removed);
      expect(shown.map(({ node }) => node)).toEqual(
        after.nodes().filter((node) => wanted.includes(node)),
      );
      expect(shown.map(({ level }) => level)).toEqual(
        shown.map(({ node }) => after.level(node.id)),
      );
    }),
    SEEDED,
  );
});

test('a limit gives the first of all the rows', () => {
  fc.assert(
    fc.property(anyReview, fc.nat(12), (review, limit) => {
      expect(rowsOf(review, limit)).toEqual(rowsOf(review).slice(0, limit));
    }),
    SEEDED,
  );
});

test('a node whose parent is missing is reviewed as a root', () => {
  const before = createTree([{ id: 'A', parentId: 'gone', label: 'A' }]);
  const after = before.apply({ type: 'update', id: 'A', changes: { label: 'New' } });
  const rows = rowsOf({ before, after, changes: diffTrees(before, after) });
  expect(rows.filter(hasChanged)).toMatchObject([
    { node: { id: 'A' }, level: 0, fields: ['label'] },
  ]);
});
