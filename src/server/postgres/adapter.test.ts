import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { describePostgresColumns } from '../../../test/postgres/columns-suite.js';
import { describePostgresContract } from '../../../test/postgres/contract-suite.js';
import { describePostgresStructure } from '../../../test/postgres/structure-suite.js';
import { postgresAdapter } from './adapter.js';

const db = new PGlite();
beforeAll(() => db.waitReady, 60_000);
afterAll(() => db.close());

describePostgresContract(db);
describePostgresStructure(db);
describePostgresColumns(db);

it('refuses a lone pg Client, on which transactions would run into each other', () => {
  const client = new pg.Client() as never;
  expect(() => postgresAdapter({ client, table: 'plain' })).toThrow(/needs a pg Pool/);
});
