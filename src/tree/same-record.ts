/** Whether every field of `next` has the same value in `known`, and neither has more. */
export function isSameRecord(known: object, next: object): boolean {
  const fields = Object.keys(next) as (keyof object)[];
  return (
    fields.length === Object.keys(known).length &&
    fields.every((field) => Object.is(known[field], next[field]))
  );
}
