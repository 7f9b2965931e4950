import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { createTreeHandler, postgresAdapter } from 'tree-admin-kit/server';
import { buildPage } from '../build-page.js';
import { openDatabase } from './database.js';

const { DATABASE_URL, DATA_DIR, PORT = '3000' } = process.env;
const dataDir = resolve(DATA_DIR || fileURLToPath(new URL('.data', import.meta.url)));

// The port is taken first, so that a second start fails before it opens PGlite's files.
const server = createServer().listen(Number(PORT), '127.0.0.1');
await once(server, 'listening');

async function createApp(): Promise<Hono> {
  mkdirSync(dataDir, { recursive: true });
  await buildPage(new URL('page', import.meta.url), join(dataDir, 'dist'));
  const client = await openDatabase(DATABASE_URL, join(dataDir, 'pglite'));

  const handler = createTreeHandler(postgresAdapter({ client, table: 'industry' }), {
    basePath: '/api/industries',
    // There are no users here: check yours. This keeps out a site that points its name at loopback.
    authorize: (request) => ['127.0.0.1', 'localhost'].includes(new URL(request.url).hostname),
  });

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, async () => {
      await ('end' in client ? client.end() : client.close());
      process.exit();
    });
  }
  return new Hono()
    .all('/api/industries/*', (context) => handler(context.req.raw))
    .use(serveStatic({ root: join(dataDir, 'dist') }));
}

const app = createApp();
server.on(
  'request',
  getRequestListener(async (request) => (await app).fetch(request)),
);
await app;
console.log(`NAICS on ${DATABASE_URL ? 'PostgreSQL' : 'PGlite'}: http://127.0.0.1:${PORT}`);
