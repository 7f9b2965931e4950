/** Whether every field of `next` has the same value in `known`, and neither has more. */
export function isSameRecord(known: object, next: object): boolean {
  const entries = Object.entries(next);
  return (
    entries.length === Object.keys(known).length &&
    entries.every(([field, value]) => Object.is(known[field as keyof object], value))
  );
}
