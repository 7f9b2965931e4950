import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readTree, rowChanges, toRows, type TableRow } from '../src/core.js';

const folder = new URL('reference/rows/', import.meta.url);
const bytes = (name: string) => readFileSync(new URL(name, folder));
const json = (name: string) => JSON.parse(bytes(name).toString());
const byId = (rows: TableRow[]) => rows.toSorted((a, b) => Number(a.id) - Number(b.id));

const names = readdirSync(folder);
const expected = json('expected.json');

it.each(names.filter((name) => !name.startsWith('drf-')))('reads %s with no options', (name) => {
  const { tree, problems } = readTree(bytes(name));
  expect(tree.nodes()).toEqual(expected);
  expect(problems).toEqual([]);
});

it('reads REST pages as a list of pages, as one page, or as their rows', () => {
  const pages = names.filter((name) => name.startsWith('drf-')).map(json);
  const results = pages.flatMap((page) => page.results);
  for (const input of [pages, { ...pages.at(-1), results }, results]) {
    const { tree, problems } = readTree(input);
    expect([tree.nodes(), problems]).toEqual([expected, []]);
  }
});

it.each([
  ['al.json', 'adjacency-list'],
  ['mptt.json', 'nested-set'],
  ['ns.json', 'nested-set'],
  ['mp.json', 'materialized-path'],
] as const)('writes %s back as Django stored it, gaps and all', (name, scheme) => {
  const { tree, format } = readTree(json(name));
  expect(format).toBe(scheme);
  expect(byId(toRows(tree, scheme))).toEqual(byId(json(name)));
  const renamed = tree.apply({ type: 'update', id: 99, changes: { label: 'New' } });
  expect(rowChanges(tree, renamed, scheme)).toEqual({
    insert: [],
    update: [{ id: 99, label: 'New' }],
    delete: [],
  });
});

it('refuses to work out row changes from only some of the pages', () => {
  const pages = names.filter((name) => name.startsWith('drf-')).map(json);
  const changesOf = (input: object) => {
    const { tree } = readTree(input);
    return rowChanges(tree, tree, 'nested-set');
  };
  expect(() => changesOf(pages[1])).toThrow('Only 8 of 33 rows were read');
  expect(() => changesOf(pages.slice(0, 2))).toThrow('Only 16 of 33 rows were read');
  expect(() => changesOf(pages)).not.toThrow();
});
