import { useImperativeHandle, useMemo, useRef, type ForwardedRef, type RefObject } from 'react';
import type { ChangelistHandle } from '../../hooks/changelist/changelist.js';

/** A ref for the changelist, and a handle that is always there to call it through. */
export function useListHandle(
  hosts: ForwardedRef<ChangelistHandle>,
): [RefObject<ChangelistHandle | null>, ChangelistHandle] {
  const ref = useRef<ChangelistHandle>(null);
  const handle = useMemo<ChangelistHandle>(
    () => ({
      expand: (id) => ref.current?.expand(id),
      collapse: (id) => ref.current?.collapse(id),
      expandAll: () => ref.current?.expandAll(),
      collapseAll: () => ref.current?.collapseAll(),
      reveal: async (id, options) => ref.current?.reveal(id, options) ?? false,
      focus: () => ref.current?.focus(),
      step: (id, step) => ref.current?.step(id, step),
    }),
    [],
  );
  useImperativeHandle(hosts, () => handle, [handle]);
  return [ref, handle];
}
