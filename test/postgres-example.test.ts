import { expect, it, onTestFinished } from 'vitest';
import { freePort, startScript, temporaryFolder } from '../e2e/backends/servers/process.js';
import { restAdapter } from '../src/core.js';

it('examples/postgres serves NAICS from PGlite, and an edit survives a restart', async () => {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const PORT = String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const TSX_TSCONFIG_PATH = 'examples/postgres/tsconfig.json';
  const env = { PORT, DATA_DIR: folder.path, DATABASE_URL: '', TSX_TSCONFIG_PATH };
  const start = () => startScript('examples/postgres/server.ts', env, url);
  let server = await start();
  onTestFinished(() => server.stop());

  const adapter = restAdapter({ url: `${url}/api/industries` });
  await adapter.move({ type: 'move', ids: ['23'], target: '31-33', position: 'first-child' });
  await server.stop();
  server = await start();

  const nodes = await adapter.getTree({ signal: new AbortController().signal });
  expect(nodes).toHaveLength(2196);
  expect(nodes.find(({ parentId }) => parentId === '31-33')).toMatchObject({ id: '23' });
  expect(await (await fetch(url)).text()).toContain('<h1>Industries</h1>');
}, 180_000);
