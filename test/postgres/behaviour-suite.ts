import { describe, expect, it } from 'vitest';
import {
  createTree,
  restAdapter,
  type BulkNode,
  type Edit,
  type TreeAdapter,
  type TreeNode,
  type TreeRules,
} from '../../src/core.js';
import {
  createTreeHandler,
  postgresAdapter,
  type PostgresAdapterOptions,
} from '../../src/server/index.js';
import { nodesOf, outlineOf } from '../outline.js';
import { expectClosure, run, type Database } from './tables.js';

type Item = TreeNode & Record<string, unknown>;

const options = { signal: new AbortController().signal };
const shape = async (adapter: TreeAdapter<Item>) =>
  outlineOf(createTree(await adapter.getTree(options)));
const into = (ids: string[], target: string | null) =>
  ({ type: 'move', ids, target, position: 'last-child' }) as const;
const addTo = (target: string | null, node: { label: string } & Record<string, unknown>) =>
  ({ type: 'add', node, target, position: 'last-child' }) as const;

export function describePostgresBehaviour(db: Database): void {
  let count = 0;

  /** A new table with text ids, so that an outline's names are its ids. */
  async function setUp(
    outline: string,
    more: Partial<PostgresAdapterOptions<Item>> = {},
    columns = '',
  ) {
    const table = `case_${++count}`;
    await db.query(`create table ${table} (
      id text primary key, parent_id text, position smallint, label text not null ${columns})`);
    for (const [position, { id, parentId, label }] of nodesOf(outline).entries()) {
      await db.query(`insert into ${table} values ($1, $2, $3, $4)`, [
        id,
        parentId,
        position,
        label,
      ]);
    }
    return { table, adapter: postgresAdapter<Item>({ client: db, table, ...more }) };
  }

  describe('rules', () => {
    const outline = 'A(B(C(D)), E), F(G, H)';
    it.each<[TreeRules, Edit]>([
      [{}, into(['A'], 'D')],
      [{}, into(['A'], 'gone')],
      [{}, addTo('A', { id: 'H', label: 'Again' })],
      [{}, { type: 'move', ids: 'A' } as never],
      [{ maxLevel: 3 }, into(['A'], 'G')],
      [{ maxLevel: 3 }, addTo('D', { label: 'Deep' })],
      [{ maxChildren: 2 }, into(['D'], 'F')],
      [{ maxChildren: 1 }, { type: 'remove', ids: ['C', 'nothing'], children: 'lift' }],
      [{ singleRoot: true }, into(['D'], null)],
      [{ singleRoot: true }, { type: 'remove', ids: ['F'], children: 'lift' }],
      [{ orderBy: ['label'] }, into(['D'], 'F')],
    ])('under %j, %j is refused in the words of the model', async (rules, edit) => {
      const { adapter } = await setUp(outline, { rules });
      const { code, message } = createTree(nodesOf(outline), rules).check(edit)!;
      await expect(adapter[edit.type](edit as never)).rejects.toMatchObject({ code, message });
      expect(await shape(adapter)).toBe(outline);
    });

    it('sorts pages as the model does, in a table with no position', async () => {
      const { adapter, table } = await setUp('zebra, Éclair, apple, Eel(b, A)', {
        rules: { orderBy: ['label'] },
        columns: { position: null },
      });
      await db.query(`alter table ${table} drop position`);
      await adapter.add({ ...addTo(null, { label: 'Fig' }), position: 'sorted-child' });
      await adapter.move({ ...into(['b'], null), position: 'sorted-child' });
      await adapter.update({ type: 'update', id: 'zebra', changes: { label: 'Date' } });
      const [page] = await adapter.getChildren(
        [{ parentId: null, cursor: null, limit: 9 }],
        options,
      );
      expect(page!.nodes.map(({ label }) => label).join()).toBe('apple,b,Date,Éclair,Eel,Fig');
    });
  });

  describe('positions', () => {
    it('S6: refuses one of two clients whose moves would make a cycle', async () => {
      const { adapter, table } = await setUp('A, B');
      const other = postgresAdapter({ client: db, table });
      const results = await Promise.allSettled([
        adapter.move(into(['A'], 'B')),
        other.move(into(['B'], 'A')),
      ]);
      expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
        { reason: { code: 'move-into-descendant' } },
      ]);
      expect(['A(B)', 'B(A)']).toContain(await shape(adapter));
    });

    it('starts again from 1 when the column has no room left', async () => {
      const { adapter, table } = await setUp('A, B, C');
      await db.query(`update ${table} set position = position + 32765`);
      await adapter.move(into(['A'], null));
      expect(await shape(adapter)).toBe('B, C, A');
    });

    it('misses no node when those on an earlier page are removed', async () => {
      const { adapter } = await setUp('A, B, C, D');
      const page = async (cursor: string | null) =>
        (await adapter.getChildren([{ parentId: null, cursor, limit: 2 }], options))[0]!;
      const { nextCursor } = await page(null);
      await adapter.remove({ type: 'remove', ids: ['A', 'B'] });
      expect((await page(nextCursor)).nodes.map(({ id }) => id)).toEqual(['C', 'D']);
    });

    it.each(['nonsense', '1; drop table x:A', '99999999:A', '1.5:A', '1:\0'])(
      'refuses the cursor %j',
      async (cursor) => {
        const { adapter } = await setUp('A');
        const read = adapter.getChildren([{ parentId: null, cursor, limit: 2 }], options);
        await expect(read).rejects.toMatchObject({ code: 'invalid-input' });
      },
    );
  });

  describe('damaged data', () => {
    async function damaged() {
      const made = await setUp('A(B(C), D), E(F), G', { rules: { maxLevel: 9 } });
      await run(
        db,
        `update ${made.table} set parent_id = 'C' where id = 'A';
        update ${made.table} set parent_id = 'gone' where id = 'E'`,
      );
      return made.adapter;
    }

    it('is read whole, and its paths start where the model shows a root', async () => {
      const adapter = await damaged();
      const { problems } = createTree(await adapter.getTree(options));
      expect(problems.map(({ code }) => code).sort()).toEqual(['cycle', 'orphan']);
      const paths = await adapter.getPaths(['C', 'F'], options);
      expect(paths.map((path) => path.map(({ id }) => id).join(''))).toEqual(['ABC', 'EF']);
      expect((await adapter.search('d', { ...options, limit: 5 })).total).toBe(1);
    });

    it('is mended by moving the nodes', async () => {
      const adapter = await damaged();
      await adapter.move(into(['A', 'E'], 'G'));
      expect(await shape(adapter)).toBe('G(A(B(C), D), E(F))');
      expect(createTree(await adapter.getTree(options)).problems).toEqual([]);
    });

    it('loses only the branch that the user saw, when a node of a cycle is removed', async () => {
      const adapter = await damaged();
      await adapter.remove({ type: 'remove', ids: ['B'] });
      expect(await shape(adapter)).toBe('A(D), E(F), G');
    });
  });

  describe('fields', () => {
    const columns = { rank: 'rank', tags: 'tags', meta: 'meta', day: 'day', code: 'code' };
    const definitions = `, rank integer not null default 7 check (rank > 0), tags text[], meta jsonb,
      day date, code varchar(3) unique, secret text default 'hidden'`;

    it('keep their types and defaults, and an undeclared column is never read', async () => {
      const { adapter } = await setUp('A', { columns }, definitions);
      const values = { label: 'B', tags: ['x', 'y,"'], meta: { a: [1] }, day: '2024-02-29' };
      const added = await adapter.add(addTo('A', values));
      expect(added).toEqual({
        ...values,
        id: expect.any(String),
        parentId: 'A',
        rank: 7,
        code: null,
      });
      const changes = { meta: null, rank: 2, day: undefined };
      const updated = await adapter.update({ type: 'update', id: added.id, changes });
      expect(updated).toEqual({ ...added, meta: null, rank: 2 });
    });

    it.each([
      ['secret', 'x', 'This field cannot be written.'],
      ['rank', null, 'This field is required.'],
      ['rank', 0, 'This value is not valid.'],
      ['rank', 'many', 'This value is not valid.'],
      ['code', 'long', 'This value is too long.'],
      ['code', 'one', 'This value is already in use.'],
      ['label', 'nul\0', 'This value is not valid.'],
    ])('%s: %j is refused by name', async (field, value, reason) => {
      const { adapter } = await setUp('A, B', { columns }, definitions);
      await adapter.update({ type: 'update', id: 'A', changes: { code: 'one' } });
      const update = adapter.update({ type: 'update', id: 'B', changes: { [field]: value } });
      await expect(update).rejects.toMatchObject({
        code: 'invalid-fields',
        message: expect.stringContaining(field),
        details: { fields: { [field]: reason } },
      });
    });

    it('a refused insert leaves the siblings where they were', async () => {
      const { adapter, table } = await setUp('A, B', { columns }, definitions);
      const add = adapter.add({ ...addTo('A', { label: 'C', rank: -1 }), position: 'left' });
      await expect(add).rejects.toMatchObject({ code: 'invalid-fields' });
      const { rows } = await db.query(`select position from ${table} order by id`);
      expect(rows).toEqual([{ position: 0 }, { position: 1 }]);
    });
  });

  describe('the database’s own constraints', () => {
    it('keep a branch that other records refer to', async () => {
      const { adapter, table } = await setUp('A(B)');
      await run(
        db,
        `create table ${table}_use (node text references ${table});
        insert into ${table}_use values ('B')`,
      );
      await expect(adapter.remove({ type: 'remove', ids: ['A'] })).rejects.toMatchObject({
        code: 'conflict',
        message: 'Other records still refer to this branch.',
      });
      expect(await shape(adapter)).toBe('A(B)');
    });

    it('do not pass off a write that a trigger dropped as saved', async () => {
      const { adapter, table } = await setUp('A, B');
      await run(
        db,
        `create function ${table}_no() returns trigger language plpgsql as 'begin return null; end';
        create trigger no before insert or update or delete on ${table} for each row execute function ${table}_no()`,
      );
      const edits: Edit<Item>[] = [
        into(['A'], 'B'),
        addTo('A', { label: 'C' }),
        { type: 'update', id: 'A', changes: { label: 'C' } },
        { type: 'remove', ids: ['A'] },
      ];
      for (const edit of edits) {
        await expect(adapter[edit.type](edit as never)).rejects.toMatchObject({
          code: 'not-allowed',
        });
      }
    });
  });

  it('keeps a closure table with names of its own', async () => {
    await db.query('create table own_links ("Up" text, "Down" text, steps smallint)');
    const closureTable = { table: 'own_links', ancestor: 'Up', descendant: 'Down', depth: 'steps' };
    const { adapter, table } = await setUp('', { closureTable });
    await adapter.addMany(
      [...'ABCDEFGHIJ'].map((id, index) => ({
        node: { id, label: id },
        parent: index ? { index: index - 1 } : { id: null },
      })),
    );
    await adapter.move(into(['E'], 'A'));
    await adapter.remove({ type: 'remove', ids: ['G'], children: 'lift' });
    await expectClosure(
      db,
      table,
      '(select "Up" ancestor, "Down" descendant, steps::int depth from own_links) l',
    );
    expect(await shape(adapter)).toBe('A(B(C(D)), E(F(H(I(J)))))');
  });

  it('searches other scripts as the browser does', async () => {
    const { adapter } = await setUp('ΟΔΌΣ, Ёлка, ŁÓDŹ, İzmir, 한국어, がっこう');
    const found = async (text: string) =>
      (await adapter.search(text, { ...options, limit: 5 })).paths.map(([node]) => node!.id).join();
    const texts = ['οδος', 'ЕЛК', 'łodz', 'izmir', '한국', '하', 'がっ', 'かっ', '\0', '\ud800'];
    expect(await Promise.all(texts.map(found))).toEqual([
      'ΟΔΌΣ',
      'Ёлка',
      'ŁÓDŹ',
      'İzmir',
      '한국어',
      '',
      'がっこう',
      '',
      '',
      '',
    ]);
  });

  it('takes an id for exactly what it says', async () => {
    await run(
      db,
      `create table numbered (id serial primary key, parent_id int, position int, label text);
      insert into numbered values (7, null, 0, null)`,
    );
    const adapter = postgresAdapter({ client: db, table: 'numbered' });
    const paths = await adapter.getPaths(['007', ' 7', 7.5, 2 ** 31, '7 or true', '7'], options);
    expect(paths).toEqual([[{ id: 7, parentId: null, label: '', childCount: 0 }]]);
  });

  it('imports 1,000 nodes through the handler in one request', async () => {
    const { adapter } = await setUp('A');
    const handler = createTreeHandler(adapter, { basePath: '/', authorize: () => true });
    const remote = restAdapter({
      url: 'http://localhost',
      fetch: (url, init) => handler(new Request(url, init)),
    });
    const entries = Array.from({ length: 1000 }, (_, index): BulkNode => ({
      node: { label: `Node ${index}` },
      parent: index < 5 ? { id: 'A' } : { index: Math.floor(index / 5) - 1 },
    }));
    const saved = await remote.addMany(entries);
    const tree = createTree(await remote.getTree(options));
    expect(tree.descendantCount('A')).toBe(1000);
    expect(tree.children(saved[10]!.id)).toEqual(saved.slice(55, 60));
    expect(saved.map(({ label }) => label)).toEqual(entries.map(({ node }) => node.label));
  });

  it.each<[Partial<PostgresAdapterOptions<Item>>, RegExp]>([
    [{ table: 'nowhere' }, /no table "nowhere"/],
    [{ columns: { label: 'name' } }, /no column "name". It has id, parent_id, position, label/],
    [{ columns: { position: 'label' } }, /must be a number/],
    [{ columns: { position: null } }, /needs rules.orderBy/],
    [{ columns: { above: 'parent_id' } }, /cannot share its column/],
    [{ rules: { orderBy: ['rank'] } }, /orderBy names rank/],
  ])('says what is wrong with the options %j', async (more, message) => {
    const { adapter } = await setUp('A', more);
    await expect(adapter.getTree(options)).rejects.toThrow(message);
  });
}
