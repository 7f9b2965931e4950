import fc from 'fast-check';
import { POSITIONS, type Edit } from '../src/tree/edit.js';
import type { TreeNode } from '../src/tree/node.js';

export const SEEDED = { seed: 20261221, numRuns: 300 };

const label = fc.constantFrom('a', 'b', 'c', 'd');
export const anyId = fc.integer({ min: 0, max: 15 });

/** Up to 14 nodes with the ids 0, 1, 2… and labels that often tie. */
export const anyForest: fc.Arbitrary<TreeNode[]> = fc
  .array(fc.tuple(fc.nat(), label), { minLength: 1, maxLength: 14, size: 'max' })
  .map((rows) =>
    rows.map(([pick, label], id) => {
      const parent = (pick % (id + 1)) - 1;
      return { id, parentId: parent < 0 ? null : parent, label };
    }),
  );

const place = { target: fc.option(anyId), position: fc.constantFrom(...POSITIONS) };
const ids = fc.array(anyId, { minLength: 1, maxLength: 3 });

export const anyMove = fc.record({ type: fc.constant('move' as const), ids, ...place });

export const anyEdit: fc.Arbitrary<Edit> = fc.oneof(
  { weight: 6, arbitrary: anyMove },
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constant('add' as const),
      node: fc.record({ id: anyId, label }),
      ...place,
    }),
  },
  fc.record({ type: fc.constant('update' as const), id: anyId, changes: fc.record({ label }) }),
  fc.record({
    type: fc.constant('remove' as const),
    ids,
    children: fc.constantFrom('remove' as const, 'lift' as const, 'to-roots' as const),
  }),
);
