import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { Figures, ms, printTable } from './figures.js';
import { BENCH, ROOT } from './site.js';
import { withTab, type Bench } from './tab.js';

function manifest(folder: string): { name: string; version: string; dependencies: object } {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Prints the command, the hardware and the versions, and what the clock itself costs. */
export async function printSetting(bench: Bench): Promise<void> {
  const blank = new Figures();
  blank.add(await withTab(bench, 'blank', 0, (tab) => tab.run('word')));
  const versions = [
    ROOT,
    ...['react', '@radix-ui/react-select'].map((name) => join(ROOT, 'node_modules', name)),
    ...Object.keys(manifest(BENCH).dependencies).map((name) => join(BENCH, 'node_modules', name)),
  ].map(manifest);
  const flags = process.argv.slice(2).join(' ');
  const memory = Math.round(
    Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30,
  );
  printTable(
    'Setting',
    ['Part', 'Used'],
    [
      ['Command', `\`npm run bench${flags && ` -- ${flags}`}\``],
      [
        'Hardware',
        `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory} GiB, ${type()}`,
      ],
      ['Browser', `Chromium ${bench.browser.version()}, headless, no GPU`],
      ['Versions', versions.map(({ name, version }) => `${name} ${version}`).join(', ')],
      ['A frame that changes one word', ms(blank.median('word'))],
    ],
  );
}
