import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { naicsNodes } from '../../stories/data/naics.js';

interface Database {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** PostgreSQL if there is a URL, or else PGlite in a folder. The first run stores NAICS. */
export async function openDatabase(
  url: string | undefined,
  folder: string,
): Promise<pg.Pool | PGlite> {
  if (!url) {
    const pglite = await PGlite.create(folder);
    await fillOnce(pglite);
    return pglite;
  }
  // With no listener, an idle connection that the server closes would end the process.
  const pool = new pg.Pool({ connectionString: url }).on('error', console.error);
  const connection = await pool.connect();
  await fillOnce(connection).finally(() => connection.release());
  return pool;
}

async function fillOnce(database: Database): Promise<void> {
  const existing = await database.query(`select where to_regclass('industry') is not null`);
  if (existing.rows.length) return;
  await database.query('begin');
  await database.query(`
    create table industry (
      id text primary key,
      parent_id text references industry,
      position integer not null,
      label text not null
    )`);
  await database.query('create index on industry (parent_id, position, id)');
  await database.query(
    `insert into industry select * from json_to_recordset($1::text::json)
       as node(id text, "parentId" text, position integer, label text)`,
    [JSON.stringify(naicsNodes().map((node, position) => ({ ...node, position })))],
  );
  await database.query('commit');
}
