import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyEdit, anyForest, SEEDED } from '../../../test/arbitraries.js';
import { add, edited, move, remove, rename, update } from '../../../test/edits.js';
import { partialOutlineOf, partialTree } from '../../../test/partial-tree.js';
import { createTree } from '../tree.js';
import { atOnce } from '../work/slices.js';
import { changedFields } from './changed-fields.js';
import { Revision } from './revision.js';

const TREE = 'A(B, C, D), E(F)';
const addX = (target, position?, id = 'X') => add(id, target, position, { id });

function revised(edits, outline = TREE, rules = {}) {
  const start = Revision.of(partialTree(outline, rules));
  return edits.reduce((now, edit) => now.edited(now.after.apply(edit), [edit]), start);
}

const beneath = (revision, edits) => revision.onto(edited(revision.before, edits), (id) => id);
const shown = (revision) => partialOutlineOf(revision.after);
const conflictsOf = ({ conflicts, before, after }) =>
  conflicts.map(({ id, kind, field, reason }) => {
    const { label } = after.get(id) ?? before.get(id);
    return `${label} ${field ?? kind}: ${reason}`;
  });

test.each([
  ['the same move is made', [move('B', 'E')], [move('B', 'E')], 'A(C, D), E(F, B)', []],
  ['the same delete is made', [remove('B')], [remove('A')], 'E(F)', []],
  ['a deleted branch shrinks', [remove('A')], [remove('B')], 'E(F)', []],
  [
    'a deleted branch gains an older node',
    [remove('A')],
    [move('F', 'A')],
    'E',
    ['A removed: changed'],
  ],
  [
    'a moved node is made a root',
    [move('B', 'E')],
    [move('B', null)],
    'A(C, D), E(F, B)',
    ['B moved: moved'],
  ],
  ['a neighbour is deleted', [addX('C', 'right')], [remove('C')], 'A(B, X, D), E(F)', []],
  ['all before it leave', [addX('C', 'right')], [move(['B', 'C'], 'E')], 'A(X, D), E(F, B, C)', []],
  [
    'a changed node is deleted',
    [rename('C', 'Y')],
    [remove('C')],
    'A(B, Y, D), E(F)',
    ['Y added: deleted'],
  ],
  [
    'a changed first child is deleted',
    [rename('B', 'Y')],
    [remove('B')],
    'A(Y, C, D), E(F)',
    ['Y added: deleted'],
  ],
  [
    'a changed root is deleted',
    [rename('E', 'Y')],
    [remove('E')],
    'A(B, C, D), Y',
    ['Y added: deleted'],
  ],
  [
    'one of two fields changes',
    [update('B', { label: 'Y', n: 1 })],
    [update('B', { n: 2 })],
    'A(Y, C, D), E(F)',
    ['Y n: changed'],
  ],
  ['a new node turns out to be stored', [addX('E')], [addX('A')], 'A(B, C, D, X), E(F)', []],
  [
    'a new node that was renamed is stored',
    [addX('E'), rename('X', 'Y')],
    [addX('E')],
    'A(B, C, D), E(F, Y)',
    [],
  ],
])('the user’s changes hold when %s', (_, mine, theirs, outline, conflicts) => {
  const revision = beneath(revised(mine), theirs);
  expect([shown(revision), conflictsOf(revision)]).toEqual([outline, conflicts]);
});

test('a deleted node comes back to its sorted place, without its old count of children', () => {
  const revision = beneath(revised([update('C', { n: 1 })], TREE, { orderBy: ['label'] }), [
    remove('C'),
  ]);
  expect(shown(revision)).toBe(TREE);
  expect(revision.after.children('A')[1]).toEqual({
    id: expect.any(String),
    parentId: 'A',
    label: 'C',
    n: 1,
  });
});

test('a change that now breaks a rule is kept, and so are the rules', () => {
  const revision = beneath(revised([addX('E')], 'E(F)', { maxChildren: 2 }), [
    addX('E', undefined, 'Y'),
  ]);
  expect([shown(revision), revision.after.rules]).toEqual(['E(F, Y, X)', { maxChildren: 2 }]);
});

describe('in a partial tree', () => {
  test.each([
    ['A(B, +1)', 'A(B, C, +1)', []],
    ['A(B)', 'A(B, +1)', ['A removed: changed']],
    ['A(B, +1), C', 'A(B, C, +1)', ['A removed: changed']],
  ])('deleting %s, which is now %s, has the conflicts %j', (base, theirs, conflicts) => {
    const revision = revised([remove('A')], base).onto(partialTree(theirs), (id) => id);
    expect(conflictsOf(revision)).toEqual(conflicts);
  });

  test.each([
    ['A, +2, Y, Z', [addX('A', 'right')], [addX('A', 'right')]],
    ['A, +2', [addX('A', 'right')], [addX('A', 'right')]],
    ['A, +2, Y, Z', [addX('Y', 'left')], [addX('Y', 'left')]],
    ['A, B, +2, Y', [move('Y', 'B', 'right')], [move('Y', 'B', 'right')]],
    ['A, B, +2, Y', [move('B', 'Y', 'left')], [move('B', 'Y', 'left')]],
  ])('a place in %s stays on its side of the gap: %j', (outline, edits, expected) => {
    expect(revised(edits, outline).changes.edits).toEqual(expected);
  });

  test.each([
    [['Y'], 'A, +2, X, Z'],
    [['Y', 'Z'], 'A, +2, X'],
  ])('a node just after the gap stays there when %j are deleted', (ids, outline) => {
    const revision = revised([addX('Y', 'left')], 'A, +2, Y, Z');
    expect(shown(beneath(revision, [remove(ids)]))).toBe(outline);
  });
});

describe('a conflict', () => {
  const edit = (revision, each) => revision.edited(revision.after.apply(each), [each]);

  test.each([
    [rename('B', 'Y'), rename('B', 'Z'), rename('B', 'Z')],
    [rename('B', 'Y'), rename('B', 'Z'), remove('B')],
    [move('B', 'E'), move('B', 'C'), move('B', 'C')],
    [move('A', 'E'), move('E', 'B'), remove('A')],
  ])('between %j and %j outlasts other edits, and ends with %j', (mine, theirs, yielding) => {
    const revision = edit(beneath(revised([mine]), [theirs]), rename('D', 'D2'));
    expect(revision.conflicts).toHaveLength(1);
    expect(edit(revision, yielding).conflicts).toEqual([]);
  });

  test('about a delete ends when the others delete the branch too', () => {
    const revision = beneath(revised([remove('A')]), [addX('A')]);
    expect(beneath(revision, [remove('A')]).conflicts).toEqual([]);
  });

  test('about a node that came back ends when the user deletes it', () => {
    const revision = beneath(revised([rename('B', 'Y')]), [remove('B')]);
    expect(edit(revision, remove(revision.conflicts[0].id)).conflicts).toEqual([]);
  });

  test('is listed once, and settled apart from those of other nodes, fields and kinds', () => {
    const mine = [update('B', { label: 'Y', n: 1 }), move('B', 'E'), update('C', { n: 1 })];
    const theirs = [update('B', { label: 'Z', n: 2 }), move('B', 'D'), update('C', { n: 2 })];
    const revision = beneath(beneath(revised(mine), theirs), [update('C', { n: 3 })]);
    const left = (field) => conflictsOf(revision.keeping({ id: 'B', kind: 'changed', field }));
    expect(left('n')).toEqual(['Y moved: moved', 'Y label: changed', 'C n: changed']);
    expect(left(undefined)).toEqual(['Y moved: moved', 'C n: changed']);
  });
});

test.each([
  [
    { id: 'B', kind: 'changed', field: 'n' },
    [rename('B', 'Y'), update('C', { n: 1 }), remove(['D', 'F'])],
  ],
  [
    { id: 'C', kind: 'changed', field: 'n' },
    [update('B', { label: 'Y', n: 1 }), remove(['D', 'F'])],
  ],
  [
    { id: 'D', kind: 'removed' },
    [update('B', { label: 'Y', n: 1 }), update('C', { n: 1 }), remove('F')],
  ],
])('taking back %j leaves the other fields and nodes', (change, expected) => {
  const edits = [
    update('B', { label: 'Y', n: 1 }),
    update('C', { n: 1 }),
    remove('D'),
    remove('F'),
  ];
  expect(revised(edits).without(change).changes.edits).toEqual(expected);
});

test('taking back a move leaves the other moves, adds and deletes', () => {
  const revision = revised([move('B', null), move('C', 'B'), addX('B'), remove('E')]);
  expect(shown(revision.without({ id: 'B', kind: 'moved' }))).toBe('A(B(C, X), D)');
  expect(shown(revision.without({ id: 'X', kind: 'moved' }))).toBe(shown(revision));
});

test('wherever a save has stopped, the rest still leads to the same tree', () => {
  fc.assert(
    fc.property(anyForest, fc.array(anyEdit, { maxLength: 25, size: 'max' }), (nodes, edits) => {
      const before = createTree(nodes);
      const after = edits.reduce((now, edit) => (now.check(edit) ? now : now.apply(edit)), before);
      const revision = atOnce(Revision.between(before, after));
      let stored = before;
      for (const edit of revision.changes.edits) {
        stored = stored.apply(edit);
        const rest = revision.onto(stored, (id) => id);
        expect([rest.after.nodes(), rest.conflicts]).toEqual([after.nodes(), []]);
      }
    }),
    SEEDED,
  );
});

test('each node tells what has happened to it', () => {
  const revision = revised([addX('E'), move(['B', 'C'], 'E'), rename('C', 'Y'), rename('D', 'Z')]);
  const kinds = ['X', 'B', 'C', 'D', 'F'].map((id) => revision.kindsOf(id).join(' '));
  expect(kinds).toEqual(['added', 'moved', 'moved changed', 'changed', '']);
});

test('the node that the user took is still the one that has moved once it has a real id', () => {
  for (const [mine, moved] of [
    [move('A', 'B', 'right'), 'A2'],
    [move('B', 'A', 'left'), 'B2'],
  ]) {
    const saved = revised([mine], 'A, B').onto(partialTree('A2, B2'), (id) => `${id[0]}2`);
    expect(saved.changes.moved).toMatchObject([{ id: moved }]);
  }
});

test('a field that is dropped has changed, unless it was empty or follows from the place', () => {
  const before = { id: 1, parentId: 2, childCount: 3, label: 'A', n: 1, note: undefined };
  expect(changedFields(before, { id: 1, label: 'A' })).toStrictEqual({ n: undefined });
  expect(
    changedFields(before, { id: '1', parentId: 4, childCount: 0, label: 'A', n: 1 }),
  ).toBeUndefined();
});

test('a moved leaf that someone has deleted comes back in its new place', () => {
  const revision = beneath(revised([move('C', 'E')]), [remove('C')]);
  expect([shown(revision), conflictsOf(revision)]).toEqual([
    'A(B, D), E(F, C)',
    ['C added: deleted'],
  ]);
});

test('a node may move into a parent that comes back with another id', () => {
  const revision = beneath(revised([move('B', 'F'), move('C', 'B', 'left')]), [remove('E')]);
  expect([shown(revision), conflictsOf(revision)]).toEqual([
    'A(D), E(F(C, B))',
    ['E added: deleted'],
  ]);
});

test('a change that another move needs is a conflict to take back', () => {
  const revision = revised([move('B', null), move('A', 'B')]);
  expect(() => revision.without({ id: 'B', kind: 'moved' })).toThrow(
    expect.objectContaining({ code: 'conflict' }),
  );
});

test.each([
  [[move('A', 'C', 'right'), move('E', 'D', 'right')], ['A']],
  [
    [move('B', 'A', 'left'), move('E', 'C', 'right')],
    ['B', 'E'],
  ],
  [[move('A', 'B', 'right'), move('A', 'B', 'left'), move('E', 'C', 'right')], ['E']],
  [[move(['C', 'D', 'E'], 'A', 'right')], ['C', 'D', 'E']],
  [[move(['A', 'B', 'C'], 'D', 'right')], ['A', 'B', 'C']],
])('after %j, only %j have moved', (edits, ids) => {
  expect(revised(edits, 'A, B, C, D, E').changes.moved.map(({ id }) => id)).toEqual(ids);
});

test.each([
  [[move(['C', 'D'], 'E', 'first-child')]],
  [[move('B', 'F', 'right'), move('C', 'G', 'right')]],
  [[move('B', 'E', 'first-child'), move('C', 'E')]],
  [[move('B', 'E'), rename('B', 'X'), move('C', 'H')]],
])('moves are joined only where they land side by side: %j', (edits) => {
  expect(revised(edits, 'A(B, C, D), E(F, G, H)').changes.edits).toEqual(edits);
});

test('a revision between unrelated trees can be edited and laid on another', () => {
  const revision = atOnce(Revision.between(partialTree('A, B'), partialTree('A(B)')));
  const edit = rename('A', 'X');
  const later = beneath(revision.edited(revision.after.apply(edit), [edit]), [
    addX(null, undefined, 'Y'),
  ]);
  expect(shown(later)).toBe('X(B), Y');
});
