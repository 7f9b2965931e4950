/**
 * Rising numbers for siblings, from `first` up, that keep as many stored ones as can be kept.
 *
 * Two stored numbers can both stay if there is room for the siblings between them, which is when
 * "number minus index" does not fall. So those to keep are a longest non-falling subsequence.
 */
export function siblingNumbers(stored: readonly (number | undefined)[], first: number): number[] {
  const slack = (index: number): number => stored[index]! - index;
  const tails: number[] = [];
  const previous = new Array<number | undefined>(stored.length);
  for (let index = 0; index < stored.length; index++) {
    if (!(slack(index) >= first && slack(index) < 2 ** 52)) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (slack(tails[middle]!) <= slack(index)) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? tails[low - 1] : undefined;
    tails[low] = index;
  }
  const kept = new Uint8Array(stored.length);
  for (let index = tails.at(-1); index !== undefined; index = previous[index]) kept[index] = 1;
  let last = first - 1;
  return stored.map((number, index) => (last = kept[index] ? number! : last + 1));
}
