// Times postgresAdapter, through restAdapter and the handler, on 10,000 and on 1,000,000 stored
// rows. The two take turns, so that whatever else the machine does falls on both alike.
import { cpus } from 'node:os';
import { restAdapter } from '../../src/core.js';
import { createTreeHandler, postgresAdapter } from '../../src/server/index.js';
import { seededChoice } from '../../src/testing/random-edit.js';
import { startPostgres } from '../backends/servers/postgres.js';

const SIZES = [10_000, 1_000_000];
const ROUNDS = 300;
const WARM_UP = 30;
const MOST_RATIO = 2;
const options = { signal: new AbortController().signal };
const { pool, stop } = await startPostgres();

/** Ten roots, and ten children for each node in turn: node n has the children 10n + 1 to 10n + 10. */
async function createActions(size: number): Promise<Record<string, () => Promise<unknown>>> {
  const table = `node_${size}`;
  await pool.query(`
    create table ${table} as
      select n as id, nullif((n - 1) / 10, 0) as parent_id, (n - 1) % 10 + 1 as position, 'Node ' || n as label
      from generate_series(1, ${size}) n;
    alter table ${table} add primary key (id), add foreign key (parent_id) references ${table};
    create index on ${table} (parent_id, position, id)`);
  await pool.query(`vacuum analyze ${table}`);

  const handler = createTreeHandler(postgresAdapter({ client: pool, table }), {
    basePath: '/',
    authorize: () => true,
  });
  const adapter = restAdapter({
    url: 'http://localhost',
    lazy: true,
    fetch: (url, init) => handler(new Request(url, init)),
  });
  const choose = seededChoice(1);
  const range = (first: number, count: number) =>
    Array.from({ length: count }, (_, index) => first + index);
  const parents = range(1, size / 10 - 1);
  // A branch on the second level holds about a hundredth of the table, on average.
  const [roots, upper] = [range(1, 10), range(11, 100)];
  // Two sets of parents of leaves, so that no move leads into its own branch.
  const [lower, targets] = [range(size / 50, size / 25), range(size / 50 + size / 25, size / 30)];

  async function page(parentId: number | null): Promise<void> {
    const [first] = await adapter.getChildren([{ parentId, cursor: null, limit: 100 }], options);
    if (first!.nodes.length !== first!.total) throw new Error('A page is not complete.');
  }
  const move = (id: number, target: number) =>
    adapter.move({ type: 'move', ids: [id], target, position: 'first-child' });

  return {
    'First page': () => page(null),
    Expand: () => page(choose(parents)),
    'Move a low branch': () => move(choose(lower), choose(targets)),
    'Move a high branch': () => move(choose(upper), choose(roots)),
  };
}

const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1]!;

try {
  const tables = [];
  for (const size of SIZES) tables.push(await createActions(size));
  const results: Record<string, object> = {};
  for (const name of Object.keys(tables[0]!)) {
    const times: number[][] = SIZES.map(() => []);
    for (let round = -WARM_UP; round < ROUNDS; round++) {
      for (const index of round % 2 ? [0, 1] : [1, 0]) {
        const start = performance.now();
        await tables[index]![name]!();
        if (round >= 0) times[index]!.push(performance.now() - start);
      }
    }
    const [small, large] = times.map(median) as [number, number];
    const round = (value: number) => Number(value.toFixed(2));
    results[name] = {
      '10,000 (ms)': round(small),
      '1,000,000 (ms)': round(large),
      ratio: round(large / small),
    };
    if (large / small > MOST_RATIO) process.exitCode = 1;
  }
  const { rows } = await pool.query<{ server_version: string }>('show server_version');
  console.log(
    `PostgreSQL ${rows[0]!.server_version}, Node ${process.version}, ${cpus().length} × ${cpus()[0]!.model}`,
  );
  console.log(`Medians of ${ROUNDS}`);
  console.table(results);
  if (process.exitCode) console.error(`A ratio is above ${MOST_RATIO}.`);
} finally {
  await stop();
}
