import { expect, test } from 'vitest';
import { bundle } from './bundle.js';

const PROVIDER = ['TreeProvider', 'useTree', 'useTreeActions'];

/** In kB of 1,000 bytes. docs/performance.md says why the second is not 12 too. */
const LIMITS = [
  { limit: 12, names: PROVIDER },
  { limit: 24, names: [...PROVIDER, 'useChangelist', 'useTreeChoice', 'useMoveNode'] },
  { limit: 45, names: ['TreeProvider', 'TreeChangelist'] },
  { limit: 110, names: ['TreeAdmin'] },
];

const isPapaparse = (path: string) => path.includes('/papaparse/');

for (const { limit, names } of LIMITS) {
  test(`${names.join(' + ')} loads at most ${limit} kB up front, and no CSV parser`, async () => {
    const { bytes, modules } = await bundle(names);
    process.stdout.write(`${(bytes / 1000).toFixed(1)} kB of ${limit}: ${names.join(', ')}\n`);
    expect(modules.filter(isPapaparse)).toEqual([]);
    expect(bytes / 1000).toBeLessThanOrEqual(limit);
  });
}

test('of the core, only what reads files brings the CSV parser', async () => {
  const others = Object.keys(await import('tree-admin-kit/core')).filter(
    (name) => name !== 'readTree',
  );
  expect((await bundle(others)).modules.filter(isPapaparse)).toEqual([]);
  expect((await bundle(['readTree'])).modules.filter(isPapaparse)).not.toEqual([]);
});
