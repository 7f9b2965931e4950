import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../test/arbitraries.js';
import { SlotTable } from './slot-table.js';

test('the table answers as a Map of the ids as text does, however many it expected', () => {
  const id = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 2 }),
    fc.nat(60),
    fc.nat(60).map(String),
    fc.double(),
  );
  fc.assert(
    fc.property(fc.nat(20), fc.array(id, { maxLength: 200, size: 'max' }), (expected, ids) => {
      const table = new SlotTable(expected);
      const map = new Map<string, number>();
      for (const each of ids) {
        expect(table.get(each)).toBe(map.get(String(each)));
        if (!map.has(String(each))) map.set(String(each), map.size + 1);
        expect(table.claim(each)).toBe(map.get(String(each)));
      }
      expect(table.size).toBe(map.size);
    }),
    SEEDED,
  );
});

test.each([0, -0, 1, 10, 907, -5, 1.5, 2 ** 31 - 1, 2 ** 31, 2 ** 53 - 1, 1e21])(
  'the number %d and its text have one slot',
  (number) => {
    const table = new SlotTable(1000);
    expect([table.claim(number), table.get(String(number))]).toEqual([1, 1]);
  },
);
