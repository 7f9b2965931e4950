import { expect, it } from 'vitest';
import { nodesOf } from '../../test/outline.js';
import { generationNumber, labelPath, outlineNumber } from './node-names.js';
import { createTree } from './tree.js';
import { annotate, drilldown, rollUp, toNested } from './views.js';

const tree = createTree(nodesOf('A(B(C), D(E)), F'));

it('gives each annotated node its neighbours in the list', () => {
  const list = annotate(tree, 'A').map(({ previous, next }) => [previous?.id, next?.id].join());
  expect(list).toEqual([',B', 'A,C', 'B,D', 'C,E', 'D,']);
  expect(annotate(createTree([]))).toEqual([]);
});

it('nests the whole tree, or one branch', () => {
  expect(toNested(tree).map((node) => node.children.length)).toEqual([2, 0]);
  expect(toNested(tree, 'D')).toEqual([
    { ...tree.get('D'), children: [{ ...tree.get('E'), children: [] }] },
  ]);
});

it('numbers nodes as an outline', () => {
  expect(outlineNumber(tree, 'E')).toBe('1.2.1');
  expect(outlineNumber(tree, 'D', { start: 0 })).toBe('0.1');
  expect(outlineNumber(tree, 'D', { prefix: '§', suffix: ')', delimiter: '-', pad: 2 })).toBe(
    '§01-02)',
  );
});

it('joins labels into a path', () => {
  expect(labelPath(tree, 'C')).toBe('A/B/C');
  expect(labelPath(tree, 'C', ' > ')).toBe('A > B > C');
});

it('numbers nodes within their generation, and again after an edit', () => {
  const numbers = tree.nodes().map(({ id }) => generationNumber(tree, id));
  expect(numbers.join(' ')).toBe('1.1 2.1 3.1 2.2 3.2 1.2');
  expect(generationNumber(tree.apply({ type: 'remove', ids: ['B'] }), 'E')).toBe('3.1');
});

it('refuses an unknown id in every view', () => {
  for (const view of [annotate, drilldown, toNested, outlineNumber, labelPath, generationNumber]) {
    expect(() => view(tree, 'Z')).toThrow(expect.objectContaining({ code: 'not-found' }));
  }
});

it('works on a chain 20,000 deep', () => {
  const chain = createTree(
    Array.from({ length: 20_000 }, (_, id) => ({ id, parentId: id ? id - 1 : null, label: 'x' })),
  );
  const last = annotate(chain).at(-1)!;
  expect([last.ancestors.length, last.closedLevels.length]).toEqual([19_999, 20_000]);
  expect(rollUp(chain, () => 1).get(0)).toBe(20_000);
  expect(toNested(chain)[0]!.children[0]!.id).toBe(1);
  expect(generationNumber(chain, 19_999)).toBe('20000.1');
});
