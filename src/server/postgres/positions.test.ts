import { expect, it } from 'vitest';
import { risingPositions } from './positions.js';

it.each([
  ['an empty parent starts at 1', [null, null], [1, 2]],
  ['a gap is used', [10, null, 20], [10, 11, 20]],
  ['siblings shift only as far as the next gap', [1, null, 2, 3, 9], [1, 2, 3, 4, 9]],
  ['room at the front is used', [null, null, 10], [8, 9, 10]],
  ['nothing goes below 1 if nothing was there', [null, 1, 2], [1, 2, 3]],
  ['a list that starts at 0 still does', [null, 0], [0, 1]],
  ['ties are parted', [0, 0, 0], [0, 1, 2]],
  ['a full column starts again', [99, 100, null], [1, 2, 3]],
])('%s', (_, stored, expected) => {
  expect(risingPositions(stored, 100)).toEqual(expected);
});
