import { describe, expect, test } from 'vitest';
import { add, edited, move, remove, rename, update } from '../../../test/edits.js';
import { partialOutlineOf, partialTree } from '../../../test/partial-tree.js';
import { InverseList, mapInverse } from './inverse.js';
import { isSorted } from '../rules.js';
import { restoresOf } from './restore-edit.js';
import { atOnce } from '../work/slices.js';
import { fitInverse, laterWork } from './undo-plan.js';
import { WorkingTree } from './working-tree.js';

const TREE = 'P(A, B, C, D, E), Q(R)';
const CAN = { remove: true, restore: true };
const addX = (target, id = 'X', position?) => add(id, target, position, { id });

function recorded(tree, operations, can = CAN, readds?) {
  const working = new WorkingTree(tree);
  const wayBack = new InverseList(working.store, can);
  for (const each of operations) wayBack.record(each, () => working.apply(each), readds);
  return { tree: working.finish(), inverses: wayBack.inverses, isFinal: wayBack.isFinal };
}

/** The tree after the undo, or the error that stops it. */
function undone(tree, inverses) {
  const working = new WorkingTree(tree);
  try {
    for (const inverse of inverses) {
      const operation = fitInverse(working.store, isSorted(tree), inverse);
      const conflict = atOnce(laterWork(working.store, inverse, operation));
      if (conflict) throw conflict;
      working.apply(operation);
    }
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
  return partialOutlineOf(working.finish());
}

function undoneAfter(mine, theirs, start = partialTree(TREE)) {
  const { tree, inverses } = recorded(start, mine);
  return undone(edited(tree, theirs), inverses);
}

describe('an undo goes around the later work of others', () => {
  test.each([
    ['another field has changed', [rename('A', 'X')], [update('A', { n: 1 })], TREE],
    ['a new node has been stamped', [addX('Q')], [update('X', { n: 1 })], TREE],
    ['one new node is gone already', [addX('Q'), addX('Q', 'Y')], [remove('X')], TREE],
    [
      'the old neighbour has moved on',
      [move('C', 'Q')],
      [move('B', 'P')],
      'P(A, D, E, B, C), Q(R)',
    ],
    ['the old neighbour has left', [move('C', 'Q')], [move('B', null)], 'P(A, C, D, E), Q(R), B'],
    ['the old neighbour is gone', [remove('D')], [remove('C')], 'P(A, B, D, E), Q(R)'],
    ['all before it are gone', [move('B', 'Q')], [remove('A')], 'P(B, C, D, E), Q(R)'],
    ['it stays among its siblings', [move('D', 'A', 'left')], [remove('C')], 'P(A, B, D, E), Q(R)'],
    [
      'the new sibling before it has moved behind it',
      [move('A', 'C', 'right')],
      [move('C', 'P')],
      'P(A, B, D, E, C), Q(R)',
    ],
    [
      'the new sibling after it has moved ahead of it',
      [move('A', 'C', 'right')],
      [move('D', 'B', 'left')],
      'P(A, D, B, C, E), Q(R)',
    ],
    [
      'both new neighbours have left',
      [move('A', 'C', 'right')],
      [move(['D', 'C'], 'Q')],
      'P(A, B, E), Q(R, D, C)',
    ],
    [
      'nodes have come in on both sides',
      [move('A', 'C', 'right')],
      [addX('A', 'X', 'left'), addX('A', 'Y', 'right')],
      'P(A, B, C, X, Y, D, E), Q(R)',
    ],
  ])('if %s', (_, mine, theirs, outline) => {
    expect(undoneAfter(mine, theirs)).toBe(outline);
  });
});

describe('an undo is refused', () => {
  const CHANGED = 'conflict: “A” has been changed again since.';
  const MOVED = 'conflict: “A” has been moved again since.';
  const DELETED = 'not-found: A node that this change concerns has since been deleted.';

  test.each([
    [[update('A', { label: 'X', n: 1 })], [rename('A', 'A')], CHANGED],
    [[move('A', 'Q')], [move('A', 'R')], MOVED],
    [[move('A', 'C', 'right')], [move('A', 'P')], MOVED],
    [[move('A', 'C', 'right')], [move('A', 'P', 'first-child')], MOVED],
    [[move('A', 'P')], [move('A', 'D', 'left')], MOVED],
    [[addX('Q')], [rename('X', 'A')], CHANGED],
    [[add('A', 'Q', 'left', { id: 'X', n: 1 })], [update('X', { n: 2 })], CHANGED],
    [[addX('Q')], [move('X', 'P')], 'conflict: “X” has been moved again since.'],
    [
      [addX('Q')],
      [move('A', 'X')],
      'conflict: “A” has been put there since, and would be deleted.',
    ],
    [[addX('Q')], [remove('X')], DELETED],
    [[move(['A', 'B'], 'Q')], [remove('B')], DELETED],
    [[remove('A')], [remove('P')], DELETED],
    [[remove('A')], [addX('Q', 'A')], 'duplicate-id: “A” is in the tree already.'],
  ])('for %j after %j', (mine, theirs, reason) => {
    expect(undoneAfter(mine, theirs)).toBe(reason);
  });

  test('if a new node has gained children that are not loaded', () => {
    const { inverses } = recorded(partialTree('P'), [addX('P')]);
    expect(undone(partialTree('P(X(+1))'), inverses)).toBe(
      'conflict: “X” has been given other nodes since, which would be deleted.',
    );
  });

  test.each([
    [{ maxChildren: 1 }, addX('A'), 'max-children: “A” would have 2 children'],
    [{ maxLevel: 3 }, move('A', 'E'), 'max-level: “B” would make the tree 5 levels deep'],
    [{ maxLevel: 4 }, move('A', 'E'), 'E(A(B(C(D))))'],
  ])('only if a branch would come back against the rules %j', (rules, theirs, outcome) => {
    const start = partialTree('A(B(C(D))), E', rules);
    expect(undoneAfter([remove('B')], [theirs], start)).toContain(outcome);
  });
});

describe('in a partial tree', () => {
  test.each([
    ['P(A(B(+1), +2, C), D, +3)', remove('A'), 'P(A(B(+1), +2, C), D, +3)'],
    ['P(A, B, +3, C)', remove('B'), 'P(A, B, +3, C)'],
    ['P(+3, A, B)', remove('A'), 'P(+3, B, A)'],
    ['P(A, +3, B, C), Q', move('B', 'Q'), 'P(A, +3, C, B), Q'],
    ['P(A, B, +3), Q', move('B', 'Q'), 'P(A, B, +3), Q'],
  ])('%s after %j and its undo is %s', (outline, edit, expected) => {
    expect(undoneAfter([edit], [], partialTree(outline))).toBe(expected);
  });

  test('a restored branch can be deleted again, although more of it has loaded', () => {
    const start = partialTree('P(A(B(+2)))');
    const { inverses } = recorded(start.apply(remove('A')), restoresOf(start.store, remove('A')));
    expect(undone(partialTree('P(A(B(C, +1)))'), inverses)).toBe('P');
  });

  test('a node comes back beside its old neighbour, although that is beyond the gap by now', () => {
    const { inverses } = recorded(partialTree('A, B, C'), [remove('C')]);
    expect(undone(partialTree('A, +2, B'), inverses)).toBe('A, +2, B, C');
  });

  test('a restore leaves out what had been moved from the branch unseen', () => {
    const { inverses } = recorded(partialTree('A(B(C), D, +2), Q'), [remove('A')]);
    expect(undone(partialTree('Q(B)'), inverses)).toBe('A(D, +2), Q(B)');
  });
});

test('a restore whose parent is gone says so', () => {
  const [restore] = restoresOf(partialTree('P(A)').store, remove('A'));
  expect(new WorkingTree(partialTree('Q')).check(restore)).toMatchObject({
    code: 'not-found',
    message: 'The parent of “A” has since been deleted.',
    details: { nodes: [{ id: 'A' }] },
  });
});

test('a restored node may not be deleted again once it is renamed', () => {
  const start = partialTree('P(A(B))');
  const back = recorded(start.apply(remove('A')), restoresOf(start.store, remove('A')));
  expect(undone(back.tree.apply(rename('B', 'X')), back.inverses)).toMatch('“X” has been changed');
});

test('in a sorted tree, nodes go back to their sorted places', () => {
  const start = partialTree(TREE, { orderBy: ['label'] });
  const mine = [move('B', 'Q', 'sorted-child'), remove('D')];
  expect(undoneAfter(mine, [rename('A', 'Z')], start)).toBe('P(B, C, D, E, Z), Q(R)');
  expect(undoneAfter([remove('D')], [rename('C', 'Z')], start)).toBe('P(A, B, D, E, Z), Q(R)');
});

describe('the way back', () => {
  const operationsOf = (...args) =>
    recorded(partialTree(TREE), ...args).inverses.map(({ operation }) => operation);

  test.each([
    [
      'an absent field as null',
      [update('A', { id: 'A', parentId: 'P', childCount: 0, n: 1 })],
      [update('A', { n: null })],
    ],
    ['neighbours together', [move(['E', 'B', 'A'], 'Q')], [move(['A', 'B'], 'P'), move('E', 'P')]],
    [
      'a run of adds by its tops',
      [addX('Q'), addX('X', 'Y'), addX('P', 'Z')],
      [remove(['X', 'Z'])],
    ],
    [
      'adds apart, if another edit lies between',
      [addX('Q'), rename('A', 'A2'), addX('P', 'Z')],
      [remove('Z'), rename('A', 'A'), remove('X')],
    ],
  ])('takes %s', (_, edits, expected) => {
    expect(operationsOf(edits)).toEqual(expected);
  });

  test('deletes a thousand branches at most in one edit', () => {
    const adds = Array.from({ length: 1001 }, (_, index) => addX('Q', `X${index}`));
    adds.splice(1000, 0, addX('X999', 'Inside'));
    expect(operationsOf(adds).map(({ ids }) => ids.length)).toEqual([1, 1000]);
  });

  test('from an add is none if the backend cannot delete', () => {
    expect(operationsOf([addX('Q')], { remove: false })).toEqual([]);
  });

  test('from an undone add is that add, for the nodes that were still there', () => {
    const readds = [addX('Q', 'R'), addX('Q', 'Gone')];
    expect(operationsOf([remove('R')], { remove: true }, readds)).toEqual([readds[0]]);
  });

  test.each([
    [remove('A'), { remove: true }, true],
    [remove([]), { remove: true }, false],
    [remove(['A', 'B']), CAN, false],
    [remove('A', 'lift'), CAN, false],
    [remove(['A', 'B'], 'lift'), CAN, true],
  ])('from %j with %j is barred: %s', (edit, can, isFinal) => {
    expect(recorded(partialTree('A(C), B(+1)'), [edit], can).isFinal).toBe(isFinal);
  });

  test.each([remove(['P', 'B'], 'lift'), remove(['B', 'P'], 'to-roots')])(
    'from %j puts the kept children back',
    (edit) => {
      const outline = 'O, P(A, B(C, D), E), Q';
      expect(undoneAfter([edit], [], partialTree(outline))).toBe(outline);
    },
  );

  test('follows its nodes to other ids', () => {
    const { inverses } = recorded(partialTree(TREE), [move('R', 'A', 'right')]);
    expect(atOnce(mapInverse(inverses[0], (id) => id.toLowerCase()))).toMatchObject({
      operation: move('r', 'q'),
      origin: { id: 'r', parentId: 'q' },
      traces: [{ id: 'r', parentId: 'p', previousId: 'a', nextId: 'b' }],
    });
  });
});
