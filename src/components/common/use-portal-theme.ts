import { useMemo, type CSSProperties } from 'react';

const VARIABLES = [
  'accent',
  'on-accent',
  'background',
  'text',
  'muted',
  'border',
  'danger',
  'radius',
  'font-size',
  'indent',
  'z-index',
].map((name) => `--tree-${name}`);

export interface PortalTheme {
  /** A native modal dialog covers, and makes inert, all that is outside it. */
  container: HTMLElement | undefined;
  dir: 'ltr' | 'rtl';
  style: CSSProperties;
}

/** A portal leaves the host's theme and direction behind, so they are read when it opens. */
export function usePortalTheme(anchor: Element | null, open: boolean): PortalTheme {
  return useMemo(() => {
    if (!anchor || !open) return { container: undefined, dir: 'ltr', style: {} };
    const computed = getComputedStyle(anchor);
    const variables = VARIABLES.map((name) => [name, computed.getPropertyValue(name) || undefined]);
    const { fontFamily, colorScheme } = computed;
    return {
      container: anchor.closest('dialog') ?? undefined,
      dir: computed.direction === 'rtl' ? 'rtl' : 'ltr',
      style: { ...Object.fromEntries(variables), fontFamily, colorScheme },
    };
  }, [anchor, open]);
}
