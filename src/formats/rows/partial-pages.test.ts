import { describe, expect, it } from 'vitest';
import { outlineOf } from '../../../test/outline.js';
import { readTree, rowChanges, toRows, writeTree } from '../index.js';

const row = (id: string, parent: string | null = null) => ({ id, parent, name: id });
const first = [row('A'), row('B', 'A')];
const second = [row('C', 'A'), row('D')];
const all = [...first, ...second];
const pageOf = (results: object[]) => ({ count: 4, results });

describe('some pages of a reply', () => {
  const counted = 'Only 2 of 4 rows were read.';
  const uncounted = 'Only some pages of the rows were read.';

  it.each<[string, object | string, string]>([
    ['a count', pageOf(first), counted],
    ['a count, as JSON text', JSON.stringify([pageOf(first)]), counted],
    ['a total beside the size of the page', { count: 2, total_count: 4, items: first }, counted],
    ['a total in meta', { data: first, meta: { total: 4 } }, counted],
    ['a page that came twice', [pageOf(first), pageOf(first)], counted],
    ['a cursor to the next', { next: '?cursor=b', previous: null, results: first }, uncounted],
    ['a cursor to the previous', { next: null, previous: '?cursor=a', results: first }, uncounted],
    ['has_more', { has_more: true, data: first }, uncounted],
  ])('are read, and known for a part by %s', (_, input, message) => {
    const { tree, problems } = readTree(input);
    expect([outlineOf(tree), tree.isComplete()]).toEqual(['A(B)', false]);
    expect(problems[0]).toMatchObject({ code: 'missing-rows', ids: [], message });
    expect(tree.problems).toBe(problems);
  });

  it('are refused by every writer, after an edit too', () => {
    const whole = readTree(all).tree;
    const page = readTree(pageOf(first)).tree;
    const edited = page.apply({ type: 'move', ids: ['B'], target: null, position: 'last-child' });
    expect([outlineOf(edited), edited.isComplete()]).toEqual(['A, B', false]);
    expect(edited.problems).toEqual(page.problems);
    for (const tree of [page, edited]) {
      expect(() => toRows(tree, 'nested-set')).toThrow(counted);
      expect(() => writeTree(tree, 'json')).toThrow(counted);
      expect(() => writeTree(tree, 'csv', { rootId: 'A' })).toThrow(counted);
      expect(() => rowChanges(tree, whole, 'adjacency-list')).toThrow(counted);
      expect(() => rowChanges(whole, tree, 'adjacency-list')).toThrow(counted);
    }
  });

  it('may be written once their rows are given alone', () => {
    expect(writeTree(readTree(pageOf(first).results).tree, 'text')).toBe('A\n  B\n');
  });
});

describe('all pages of a reply', () => {
  const nested = [{ name: 'A', children: [{ name: 'B' }, { name: 'C' }] }, { name: 'D' }];

  it.each<[string, object]>([
    ['a count', [pageOf(first), pageOf(second)]],
    [
      'cursors',
      [
        { next: '?cursor=c', previous: null, results: first },
        { next: null, previous: '?cursor=b', results: second },
      ],
    ],
    ['their rows joined in the first page', { count: 4, next: '?page=2', results: all }],
    ['a count of roots', { count: 2, results: nested }],
    ['a count of nested nodes', { count: 4, results: nested }],
  ])('make a whole tree, with %s', (_, input) => {
    const { tree, problems } = readTree(input);
    expect([writeTree(tree, 'text'), problems]).toEqual(['A\n  B\n  C\nD\n', []]);
  });
});
