import { expect, test } from 'vitest';
import { bundle } from './bundle.js';

const PROVIDER = ['TreeProvider', 'useTree', 'useTreeActions'];

/**
 * In kB of 1,000 bytes. No bundle meets its `budget` yet, as docs/performance.md says. The `limit`
 * is just above today's size, so that none grows unseen.
 */
const LIMITS = [
  { budget: 18, limit: 30, names: PROVIDER },
  { budget: 50, limit: 72, names: ['TreeProvider', 'TreeChangelist'] },
  { budget: 110, limit: 140, names: ['TreeAdmin'] },
];

const isPapaparse = (path: string) => path.includes('/papaparse/');

for (const { budget, limit, names } of LIMITS) {
  test(`${names.join(' + ')} loads at most ${limit} kB up front, and no CSV parser`, async () => {
    const { bytes, modules } = await bundle(names);
    process.stdout.write(
      `${(bytes / 1000).toFixed(1)} kB, budget ${budget}: ${names.join(', ')}\n`,
    );
    expect(modules.filter(isPapaparse)).toEqual([]);
    expect(bytes / 1000).toBeLessThanOrEqual(limit);
  });
}

test('of the core, only what reads files brings the CSV parser', async () => {
  const others = Object.keys(await import('tree-admin-kit/core')).filter(
    (name) => !['readTree', 'readTreeFile', 'inspectTreeFile'].includes(name),
  );
  expect((await bundle(others)).modules.filter(isPapaparse)).toEqual([]);
  expect((await bundle(['readTree'])).modules.filter(isPapaparse)).not.toEqual([]);
});
