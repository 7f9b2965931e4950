import { useInsertionEffect, useRef, useState } from 'react';
import { useEvent } from './use-event.js';

/**
 * State that the host may own. The last function of the result sets the hook's own copy without
 * telling the host, as a form's reset does.
 */
export function useControllable<T>(
  given: T | undefined,
  fallback: T,
  onChange: ((value: T) => void) | undefined,
): [value: T, update: (change: (current: T) => T) => void, reset: () => void] {
  const [own, setOwn] = useState<{ value: T }>();
  const value = given !== undefined ? given : own ? own.value : fallback;
  // Several updates in one event build on each other.
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  const update = useEvent((change: (current: T) => T) => {
    const next = change(latest.current);
    if (next === latest.current) return;
    latest.current = next;
    setOwn({ value: next });
    onChange?.(next);
  });
  return [value, update, useEvent(() => setOwn(undefined))];
}
