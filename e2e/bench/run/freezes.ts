import { Figures, ms, number, printTable, progress, times, verdict } from './figures.js';
import { withTab, type Bench } from './tab.js';

const GOAL = 0.25;

/**
 * Each list runs in a page of its own, in order. A large change stays in the undo history, and every
 * garbage collection after it takes longer.
 */
const PAGES: Record<string, string>[] = [
  {
    mountTotals: 'Mount with a cumulative column',
    mount: 'Mount',
    refetch: 'A refetch in which one node changed',
    search: 'Search',
    sort: 'Sort by a column',
    export: 'Export as CSV',
    read: 'Read a CSV file of 200,000 rows',
    review: 'Review a draft of 1,000 changes',
    selectAll: 'Select all',
    cascade: 'Check a tenth, with `cascade="all"`',
  },
  {
    copyPart: 'Copy a branch of about a hundredth',
    copyRoot: 'Copy a branch of about a tenth',
    undoCopy: 'Undo that copy',
    redoCopy: 'Redo that copy',
  },
  {
    update: 'Review a file that changes 200 nodes',
    saveUpdate: 'Save those 200 changes',
  },
  {
    updateAll: 'Review a file that changes 200,000',
    saveUpdateAll: 'Save those 200,000 changes',
    undoUpdateAll: 'Undo those changes',
  },
  {
    import: 'Import 200,000 new nodes',
    undoImport: 'Undo that import',
  },
];
const JOBS: Record<string, string> = Object.assign(
  { bare: 'One bare index of the rows' },
  ...PAGES,
);

/** The longest task of each job in `TreeAdmin`, beside the bare index of the same pages. */
export async function freezes(bench: Bench): Promise<void> {
  const size = bench.sizes.at(-1)!;
  const figures = new Figures();
  for (let repeat = 1; repeat <= bench.repeats; repeat++) {
    for (const jobs of PAGES) {
      const first = 'mount' in jobs ? ['bare'] : ['bare', 'mount'];
      await withTab(bench, 'freezes', size, async (tab) => {
        for (const job of [...first, ...Object.keys(jobs)]) {
          // What the last job left to collect is not charged to this one.
          await tab.heap();
          progress(`longest task of ${job}, round ${repeat}`);
          figures.add({ [job]: (await tab.run(job)).longest! });
        }
      });
    }
  }
  printTable(
    `The longest task at ${number(size)} nodes`,
    ['Job', 'Longest task', 'Of the bare index', `Within ${GOAL}×`],
    Object.entries(JOBS).map(([job, title]) => {
      const ratio = figures.median(job) / figures.median('bare');
      return [
        title,
        ms(figures.median(job)),
        times(ratio),
        job === 'bare' ? '–' : verdict(ratio <= GOAL),
      ];
    }),
  );
}
