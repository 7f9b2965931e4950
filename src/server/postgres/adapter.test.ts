import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { describePostgresBehaviour } from '../../../test/postgres/behaviour-suite.js';
import { describePostgresContract } from '../../../test/postgres/contract-suite.js';
import { postgresAdapter } from './adapter.js';

const db = new PGlite();
beforeAll(() => db.waitReady, 60_000);
afterAll(() => db.close());

describePostgresContract(db);
describePostgresBehaviour(db);

it('refuses a lone pg Client, on which transactions would run into each other', () => {
  const client = new pg.Client() as never;
  expect(() => postgresAdapter({ client, table: 'plain' })).toThrow(/needs a pg Pool/);
});
