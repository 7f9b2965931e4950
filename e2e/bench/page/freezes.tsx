import { createRef, useImperativeHandle, type ReactElement } from 'react';
// Not through the main entry, whose `export *` esbuild fails to initialise: see name-exports.mjs.
import { readTreeFile, writeTreeFile } from '../../../src/formats/index.js';
import {
  TreeAdmin,
  TreeNodeMultipleChoice,
  TreeProvider,
  useDraft,
  useTree,
  useTreeActions,
  useTreeAdmin,
  type Edit,
  type TreeActions,
  type TreeAdapter,
  type TreeAdminProps,
  type TreeColumn,
  type TreeDraft,
  type TreeEditor,
  type TreeNode,
  type TreeResult,
} from '../../../src/index.js';
import { generatedNodes } from '../../../stories/data/generated.js';
import { bareIndex } from './bare-index.js';
import { container, expose, pause, time, type Samples } from './clock.js';
import { kit, show } from './kit-list.js';

const CSV_ROWS = 200_000;
const DRAFTED = 1000;
const NAME: TreeColumn = { id: 'label', header: 'Name', sortBy: true };
const TOTAL: TreeColumn = { id: 'total', header: 'Total', count: () => 1, cumulative: true };

interface Probed {
  editor: TreeEditor;
  result: TreeResult;
  actions: TreeActions;
  draft: TreeDraft;
}

const admin = createRef<Probed>();
let nodes: TreeNode[];
let mounts = 0;

function Probe(): ReactElement {
  const current = {
    editor: useTreeAdmin(),
    result: useTree(),
    actions: useTreeActions(),
    draft: useDraft(),
  };
  useImperativeHandle(admin, () => current);
  // The clock watches the DOM.
  return <output data-saving={current.actions.isSaving} />;
}

const startsAt = (label: string): boolean => kit.rows()[0]?.label === label;

/** The longest time for which a message could not get through, while a job ran and just after. */
async function longestTask(job: () => Promise<unknown>): Promise<Samples> {
  const { port1, port2 } = new MessageChannel();
  let last = performance.now();
  let longest = 0;
  port1.onmessage = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    port2.postMessage(null);
  };
  port2.postMessage(null);
  await job();
  await pause(100);
  port1.close();
  return { longest: [longest] };
}

/** Answers at once and keeps nothing, so that the time is the kit's alone. */
function newAdapter(): TreeAdapter {
  const unused = (): Promise<never> => Promise.reject(new Error('No job sends this.'));
  let lastId = 0;
  return {
    key: `mount ${++mounts}`,
    getTree: async () => nodes,
    add: unused,
    update: unused,
    move: unused,
    remove: async () => undefined,
    batch: async (edits) =>
      edits.map((edit) =>
        edit.type === 'add' ? { ...edit.node, id: `new${++lastId}`, parentId: null } : null,
      ),
  };
}

/** The first rows as a file. One in so many has a new label. */
function csvFile(every: number): File {
  const lines = nodes.slice(0, CSV_ROWS).map(({ id, parentId, label }, index) => {
    return `${id},${parentId ?? ''},${(index + 1) % every ? label : 'Updated'}`;
  });
  return new File([`id,parentId,label\n${lines.join('\n')}`], 'nodes.csv');
}

const findButton = (text: string): HTMLElement | undefined =>
  [...document.querySelectorAll('button')].find(({ textContent }) => textContent === text);

async function mount(props: Partial<TreeAdminProps>): Promise<Samples> {
  show(<span />);
  await pause(100);
  const adapter = newAdapter();
  const page = (
    <TreeAdmin adapter={adapter} defaultExpandedLevels={Infinity} toolbar={<Probe />} {...props} />
  );
  return longestTask(() =>
    time(
      () => show(page),
      () => startsAt('Node 0'),
    ),
  );
}

function copy(id: string): Promise<Samples> {
  const { size } = admin.current!.result.tree;
  return longestTask(() =>
    time(
      () => admin.current!.actions.copy([id], id, 'right'),
      () => admin.current!.result.tree.size > size && !admin.current!.actions.isSaving,
    ),
  );
}

/** Whether the button is there, and can be pressed. */
const isOffered = (text: string): boolean =>
  findButton(text)?.matches(':enabled:not([aria-disabled=true])') ?? false;

const press = (text: string, isDone: () => boolean): Promise<number> =>
  time(() => findButton(text)!.click(), isDone);

function openImport(file: File): Promise<number> {
  return time(
    () => admin.current!.editor.setTask({ kind: 'import', title: 'Import', file }),
    () => isOffered('Review changes'),
  );
}

const saveLabel = (every: number): string =>
  `Save ${(CSV_ROWS / every).toLocaleString('en')} changes`;

function reviewFile(every: number): Promise<Samples> {
  const file = csvFile(every);
  return longestTask(async () => {
    await openImport(file);
    await press('Review changes', () => isOffered(saveLabel(every)));
  });
}

function saveFile(every: number): Promise<Samples> {
  const isSaved = (): boolean =>
    !document.querySelector('[role=dialog]') &&
    admin.current!.result.tree.get(`n${CSV_ROWS - 1}`)!.label === 'Updated';
  return longestTask(() => press(saveLabel(every), isSaved));
}

function step(direction: 'undo' | 'redo'): Promise<Samples> {
  const { tree } = admin.current!.result;
  return longestTask(() =>
    time(
      admin.current!.actions[direction],
      () => admin.current!.result.tree !== tree && !admin.current!.actions.isSaving,
    ),
  );
}

expose({
  bare(size) {
    nodes = generatedNodes(size);
    return longestTask(async () => bareIndex(nodes));
  },
  mountTotals: () => mount({ columns: [NAME, TOTAL] }),
  mount: () => mount({ columns: [NAME], drafts: true }),

  refetch() {
    // As from a backend, every record is new.
    nodes = nodes.map((node, index) => ({ ...node, label: index ? node.label : 'Renamed' }));
    return longestTask(() => time(admin.current!.result.refetch, () => startsAt('Renamed')));
  },

  async search(size) {
    const { setSearch } = admin.current!.editor;
    const text = `Node ${size - 1}`;
    const isFound = (): boolean => kit.rows().length < 10 && kit.rows().at(-1)?.label === text;
    const samples = await longestTask(() => time(() => setSearch(text), isFound));
    await time(
      () => setSearch(''),
      () => startsAt('Renamed') && kit.rows().length > 10,
    );
    return samples;
  },

  sort() {
    const header = container.querySelector<HTMLElement>('[role=columnheader] button')!;
    return longestTask(() =>
      time(
        () => header.click(),
        () => startsAt('Node 1'),
      ),
    );
  },

  export: () => longestTask(() => writeTreeFile(admin.current!.result.tree, 'csv')),

  read() {
    const file = csvFile(1000);
    return longestTask(() => readTreeFile(file));
  },

  update: () => reviewFile(1000),
  saveUpdate: () => saveFile(1000),
  updateAll: () => reviewFile(1),
  saveUpdateAll: () => saveFile(1),
  undoUpdateAll: () => step('undo'),

  async import() {
    await openImport(csvFile(1));
    const label = `Import ${CSV_ROWS.toLocaleString('en')} nodes`;
    await time(
      () => document.querySelector<HTMLElement>('.tree-import-kinds input')!.click(),
      () => isOffered(label),
    );
    const samples = await longestTask(() => press(label, () => isOffered('Done')));
    await press('Done', () => !document.querySelector('[role=dialog]'));
    return samples;
  },
  undoImport: () => step('undo'),

  async review(size) {
    await time(admin.current!.draft.start, () => admin.current!.draft.isDrafting);
    const renames = Array.from({ length: DRAFTED }, (_, index): Edit => {
      const id = `n${Math.floor((index * size) / DRAFTED)}`;
      return { type: 'update', id, changes: { label: 'Drafted' } };
    });
    await time(
      () => admin.current!.actions.applyAll(renames),
      () => admin.current!.draft.changes.changed.length === DRAFTED,
    );
    const samples = await longestTask(() =>
      press('Review…', () => Boolean(document.querySelector('[role=dialog] li'))),
    );
    admin.current!.editor.setTask(undefined);
    await time(admin.current!.draft.discard, () => !admin.current!.draft.isDrafting);
    return samples;
  },

  copyPart: () => copy('n10'),
  copyRoot: () => copy('n0'),
  undoCopy: () => step('undo'),
  redoCopy: () => step('redo'),

  async cascade() {
    const find = (selector: string): HTMLElement | null => document.querySelector(selector);
    const picker = (
      <TreeProvider adapter={newAdapter()}>
        <TreeNodeMultipleChoice aria-label="Nodes" mode="accordion" cascade="all" />
      </TreeProvider>
    );
    await time(
      () => show(picker),
      () => Boolean(find('[role=combobox]:not([aria-busy=true])')),
    );
    await time(
      () => find('[data-part=trigger]')!.click(),
      () => Boolean(find('[role=treeitem]')),
    );
    return longestTask(() =>
      time(
        () => find('[role=treeitem]')!.click(),
        () => find('[role=treeitem]')!.ariaChecked === 'true',
      ),
    );
  },

  selectAll() {
    const row = container.querySelector<HTMLElement>('[data-node-id]')!;
    const keys = { key: 'a', ctrlKey: true, bubbles: true, cancelable: true };
    row.focus();
    return longestTask(() =>
      time(
        () => row.dispatchEvent(new KeyboardEvent('keydown', keys)),
        () => !container.querySelector('[aria-selected=false]'),
      ),
    );
  },
});
