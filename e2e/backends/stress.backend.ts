import { afterAll, expect, it } from 'vitest';
import {
  createTree,
  restAdapter,
  type Edit,
  type TreeError,
  type TreeNode,
} from '../../src/core.js';
import { randomEdit, seededChoice } from '../../src/testing/random-edit.js';
import { expectClosure } from '../../test/postgres/tables.js';
import { startPostgres } from './servers/postgres.js';
import { freePort, startScript } from './servers/process.js';

const CLIENTS = 8;
const EDITS = 4000;
const KILL_AT = [1000, 2000, 3000];
const rules = { maxLevel: 6, maxChildren: 8 };
const options = { signal: new AbortController().signal };

const postgres = await startPostgres();
const PORT = String(await freePort());
const url = `http://127.0.0.1:${PORT}`;
const env = { PORT, DATABASE_URL: postgres.url, RULES: JSON.stringify(rules) };
const startApi = () => startScript('e2e/backends/servers/journal-api.ts', env, url);
let api = startApi();

afterAll(async () => {
  await api.then((server) => server.stop()).finally(postgres.stop);
});

const sent = new Map<string, { edit: Edit; outcome: string }>();
let started = 0;

/** Edits a small tree from a view that is up to ten of its own edits old, so that many clash. */
async function runClient(client: number): Promise<void> {
  const choose = seededChoice(client + 1);
  let view: readonly TreeNode[] = [];
  for (let step = 0; step < EDITS / CLIENTS; step++) {
    await api;
    if (step % 10 === 0) {
      view = await restAdapter({ url })
        .getTree(options)
        .catch((error: TreeError) => {
          if (error.code !== 'network') throw error;
          return view;
        });
      expect(createTree(view).problems).toEqual([]);
      await api;
    }
    const name = `${client}.${step}`;
    const type = choose([
      'move',
      'move',
      'move',
      'update',
      view.length < 40 ? 'add' : 'remove',
    ] as const);
    const node = { id: name, label: `Node ${name}` };
    const edit: Edit = view.length
      ? randomEdit(choose, type, { ids: view.map(({ id }) => id), node, sorted: false })
      : { type: 'add', node, target: null, position: 'last-child' };

    const write = restAdapter({ url, headers: { 'x-edit': name } })[edit.type](edit as never);
    if (KILL_AT.includes(++started))
      api = api.then((server) => server.stop('SIGKILL')).then(startApi);
    sent.set(name, {
      edit,
      outcome: await write.then(
        () => 'saved',
        ({ code }: TreeError) => code,
      ),
    });
  }
}

it('keeps every acknowledged edit of eight clients, and a sound tree, though the API is killed', async () => {
  const { pool } = postgres;
  // No foreign keys: the adapter alone has to prevent orphans.
  await pool.query(`
    create table node (id text primary key, parent_id text, position integer not null, label text not null);
    create table link (ancestor text, descendant text, depth integer, primary key (ancestor, descendant));
    create table journal (number serial, name text unique)`);

  const clients = await Promise.allSettled(
    Array.from({ length: CLIENTS }, (_, client) => runClient(client)),
  );
  expect(clients.filter(({ status }) => status === 'rejected')).toEqual([]);
  expect(sent.size).toBe(EDITS);

  const { rows } = await pool.query<{ name: string }>('select name from journal order by number');
  const committed = new Set(rows.map(({ name }) => name));
  const counts: Record<string, number> = {};
  for (const [name, { outcome }] of sent) {
    counts[outcome] = (counts[outcome] ?? 0) + 1;
    // An edit whose answer was lost may have gone either way.
    if (outcome !== 'network')
      expect(committed.has(name), `${name}: ${outcome}`).toBe(outcome === 'saved');
  }
  console.log(counts, `${committed.size - counts.saved!} saved with no answer`);
  expect(Object.keys(counts).sort()).toEqual([
    'invalid-position',
    'max-children',
    'max-level',
    'move-into-descendant',
    'network',
    'not-found',
    'saved',
  ]);
  expect(counts.saved).toBeGreaterThan(EDITS / 4);

  // The model throws if any committed edit was not valid at its turn.
  let model = createTree<TreeNode>([], rules);
  for (const name of committed) model = model.apply(sent.get(name)!.edit);
  const stored = createTree(await restAdapter({ url }).getTree(options));
  expect(stored.problems).toEqual([]);
  expect(stored.nodes()).toEqual(model.nodes());
  await expectClosure(pool, 'node', 'link');
}, 600_000);
