import { parseArgs } from 'node:util';

export const SECTIONS = [
  'peers',
  'scale',
  'everyday',
  'freezes',
  'changes',
  'leaks',
  'typing',
  'choice',
  'virtual',
] as const;

export const LIBRARIES = {
  kit: 'tree-admin-kit',
  arborist: 'react-arborist',
  headless: '@headless-tree/react',
  pierre: '@pierre/trees',
  rc: '@rc-component/tree',
  floor: 'Bare index',
};
export type LibraryName = keyof typeof LIBRARIES;

/** What the largest size is compared with. */
export const SMALL_SIZE = 10_000;

export const SCALE_STEPS = ['toggle', 'move', 'rename', 'confirm', 'drag', 'scroll'] as const;
export const BIG_JOBS = [
  'mountTotals',
  'read',
  'update',
  'updateAll',
  'import',
  'review',
  'copyRoot',
  'selectAll',
  'cascade',
] as const;
const PROFILES = ['mount', 'search', ...SCALE_STEPS, ...BIG_JOBS, 'typing', 'choice'] as const;

export const USAGE = `Usage: npm run bench -- [options]

  --sections   ${SECTIONS.join(',')}
  --libraries  ${Object.keys(LIBRARIES).join(',')}
  --sizes      1000,10000,100000,1000000: peers takes each, and most other sections the largest
  --repeats    3: fresh pages for each library and size
  --cap        60: seconds that one step may take
  --profile    in place of the tables, a CPU profile of the kit at the largest size:
               ${PROFILES.join(', ')}`;

export interface Options {
  help: boolean;
  sections: (typeof SECTIONS)[number][];
  libraries: LibraryName[];
  /** Ascending. */
  sizes: number[];
  repeats: number;
  cap: number;
  profile: (typeof PROFILES)[number] | undefined;
}

function oneOf<T extends string>(flag: string, value: string, allowed: readonly T[]): T {
  if (allowed.includes(value as T)) return value as T;
  throw new Error(`--${flag} takes ${allowed.join(', ')}, but got "${value}".`);
}

function whole(flag: string, value: string, least: number): number {
  if (Number.isInteger(Number(value)) && Number(value) >= least) return Number(value);
  throw new Error(`--${flag} takes whole numbers from ${least} up, but got "${value}".`);
}

export function readOptions(): Options {
  const names = Object.keys(LIBRARIES) as LibraryName[];
  const { values } = parseArgs({
    options: {
      help: { type: 'boolean', default: false },
      sections: { type: 'string', default: SECTIONS.join() },
      libraries: { type: 'string', default: names.join() },
      sizes: { type: 'string', default: '1000,10000,100000,1000000' },
      repeats: { type: 'string', default: '3' },
      cap: { type: 'string', default: '60' },
      profile: { type: 'string' },
    },
  });
  const sizes = values.sizes.split(',').map((size) => whole('sizes', size, 1000));
  return {
    help: values.help,
    sections: values.sections.split(',').map((name) => oneOf('sections', name, SECTIONS)),
    libraries: values.libraries.split(',').map((name) => oneOf('libraries', name, names)),
    sizes: [...new Set(sizes)].sort((a, b) => a - b),
    repeats: whole('repeats', values.repeats, 1),
    cap: whole('cap', values.cap, 1),
    profile: values.profile === undefined ? undefined : oneOf('profile', values.profile, PROFILES),
  };
}
