import { beforeAll, describe, expect, it } from 'vitest';
import { adapterContract } from '../../src/testing/index.js';
import { expectClosure, fill, LAYOUTS, run, type Database } from './tables.js';

export function describePostgresContract(db: Database): void {
  describe.each(LAYOUTS)('postgresAdapter on $name', (layout) => {
    beforeAll(() => run(db, layout.create), 60_000);

    for (const check of adapterContract((nodes) => fill(db, layout, nodes))) {
      it(check.name, async () => {
        const expected = check.name.startsWith('subscribe') ? 'not-offered' : 'passed';
        expect(await check.run()).toBe(expected);
        if (layout.options.closureTable) await expectClosure(db, 'plain', 'plain_links');
      });
    }
  });
}
