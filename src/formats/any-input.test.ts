import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../../test/arbitraries.js';
import { TreeError } from '../tree/tree-error.js';
import { readTree } from './index.js';

const NAMES = (
  'id pk label name parent parentId children data fields model results nodes links lft rght tree_id ' +
  'level depth numchild path position ancestor descendant treeOrder L1 L2 __proto__ constructor'
).split(' ');
const CELLS = [
  '',
  '0',
  '1',
  '2',
  '3',
  'NULL',
  'A',
  'A > B',
  '1/2',
  '1.2',
  '0001',
  '00010001',
  '"',
  "'=",
];

const name = fc.constantFrom(...NAMES);
const cell = fc.constantFrom(...CELLS);
const scalar = fc.oneof(cell, fc.nat(4), fc.constantFrom(null, undefined, true, NaN, 1n, Symbol()));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    scalar,
    fc.array(tie('record'), { maxLength: 4 }),
    tie('record'),
    fc.array(scalar),
  ),
  record: fc.dictionary(name, tie('value'), { maxKeys: 4 }),
}));

const tableOf = <T>(cells: fc.Arbitrary<T>) =>
  fc
    .uniqueArray(name, { minLength: 1, maxLength: 6 })
    .chain((names) => fc.tuple(fc.constant(names), fc.array(fc.tuple(...names.map(() => cells)))));

const folder = new URL('../../test/reference/rows/', import.meta.url);
const samples = readdirSync(folder).map((file) => readFileSync(new URL(file, folder)));

const inputs: Record<string, fc.Arbitrary<unknown>> = {
  bytes: fc.uint8Array({ maxLength: 60 }),
  text: fc.string({
    unit: fc.constantFrom(...NAMES, ...CELLS, ...',,;\t\n\n\r  []{}:'),
    size: 'medium',
  }),
  values: fc.oneof(
    value,
    fc.anything({ withMap: true, withNullPrototype: true, withSparseArray: true }),
  ),
  rows: tableOf(scalar).map(([names, rows]) =>
    rows.map((cells, id) => ({
      id,
      ...Object.fromEntries(names.map((name, at) => [name, cells[at]])),
    })),
  ),
  CSV: tableOf(cell).map(([names, rows]) => [names, ...rows].join('\n')),
  'damaged files': fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(...Buffer.from('019,"\n\xe9')))),
    )
    .map(([sample, changes]) => {
      const bytes = Uint8Array.from(sample);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      return bytes;
    }),
};

function outcome(input: unknown): 'tree' | 'refusal' {
  try {
    const { tree } = readTree(input as object);
    const nodes = tree.nodes();
    expect(nodes.filter(({ id, label }) => tree.has(id) && typeof label === 'string')).toHaveLength(
      tree.size,
    );
    return 'tree';
  } catch (error) {
    if (!(error instanceof TreeError) || error.code !== 'invalid-input') throw error;
    return 'refusal';
  }
}

it('does not hang on a long run of one character, wherever it stands', () => {
  const places = [
    '@x',
    'id,parent,label\n1,@x,A',
    'id,parent,label,@x\n1,,@"',
    '[{"id":@x',
    'A\n@x > B',
  ];
  for (const place of places) {
    for (const run of ['1', ' ', '"', "'", ',', '\n', '[']) {
      expect(outcome(place.replaceAll('@', run.repeat(50_000)))).toMatch(/tree|refusal/);
    }
  }
});

it.each(Object.entries(inputs))('gives a tree or a TreeError for any %s', (_, input) => {
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(input, (one) => void outcomes.add(outcome(one))),
    { ...SEEDED, numRuns: 400 },
  );
  expect([...outcomes].sort()).toEqual(['refusal', 'tree']);
});
