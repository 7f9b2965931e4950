import { isSameId, type NodeId, type TreeNode } from '../../../tree/node.js';
import { stage } from '../../../tree/work/progress.js';
import type { Work } from '../../../tree/work/slices.js';
import { invalidInput } from '../../input-errors.js';
import { noteSettings, type NotedOptions } from '../../notes.js';
import { fileSentence, placeName } from '../../sentences.js';
import * as sliced from '../../../tree/work/sliced.js';
import type { LabelPlan } from './detect-format.js';
import { LabelEntries, type Entry } from './label-entries.js';
import { pathOf, pathSplitter, withPlainSeparators } from '../path-style.js';
import { toResult, type ReadTreeResult } from '../read-result.js';
import { copyFields, duplicateProblem, labelOf, newIds } from '../row-nodes.js';
import { cellOf, mostly, sampleOf, toId, toText, type Table } from '../table.js';

/** The less likely one is to occur inside a label, the earlier it comes. */
const SEPARATORS = [' > ', '»', '›', '→', '>', '::', '|', '\\', ' / ', '/'];

/** Stands for an id that is yet to be made up. `NaN` would make the engine box every node's number. */
const NO_ID = null as unknown as NodeId;

/** Gives the labels of a row's path. To keep them for all rows would take more room than the tree. */
type PathAt = (index: number) => string[];

/** Where a path ends: at its row's label, at a code for the node (a slug, a number), or above it. */
type Ending = 'label' | 'code' | 'parent';

/** Reads rows that name each node's ancestors. An ancestor needs no row of its own. */
export function* readLabelPaths(
  table: Table,
  { format, columns, levels }: LabelPlan,
  options: NotedOptions,
): Work<ReadTreeResult> {
  const pathAt =
    format === 'label-path'
      ? yield* splitPaths(table, columns, options)
      : yield* joinLevels(table, levels);
  const ending = yield* endingOf(table, pathAt, columns.label);
  const used = new Set(
    ending === 'code' ? [columns.id, columns.label] : [...Object.values(columns), ...levels],
  );
  const nextId = yield* newIds(table, [columns.id], options.notes);

  const entries = new LabelEntries(Boolean(options.ignoreCase));
  const repeats: [first: TreeNode, node: TreeNode, index: number][] = [];
  const enterRows = sliced.forEach(table.rows, (row, index) => {
    const own = labelOf(table, index, columns.label);
    const path = ending === 'parent' && own ? [...pathAt(index), own] : pathAt(index);
    const entry = entries.follow(path);
    if (!entry) throw invalidInput(fileSentence('noPath', { at: table.where(index) }));
    const id = toId(cellOf(row, columns.id)) ?? NO_ID;
    const node = copyFields({ id, parentId: null, label: own || path.at(-1)! }, row, used);
    if (!entry.node) {
      entry.node = node;
    } else if (id === NO_ID || isSameId(id, entry.node.id)) {
      repeats.push([entry.node, node, index]);
    } else {
      const twin = entries.addTwin(entry, path.at(-1)!);
      twin.node = node;
    }
  });
  yield* stage(0.5, 0.8, enterRows);

  yield* sliced.forEach(entries.all, (entry) => {
    entry.node ??= { id: NO_ID, parentId: null, label: entry.label };
    const { node } = entry;
    if (entry.spellings?.has(node.label)) node.label = commonest(entry.spellings);
    if (node.id === NO_ID) node.id = nextId();
    node.parentId = entry.parent?.node!.id ?? null;
  });
  const problems = yield* sliced.map(repeats, ([{ id, parentId }, node, index]) =>
    duplicateProblem(table.where(index), { ...node, id, parentId }, 'path'),
  );
  const ordered = ending === 'code' ? yield* inNumberOrder(entries.all) : entries.all;
  const nodes = yield* sliced.map(ordered, ({ node }) => node!);
  return yield* toResult(format, nodes, options.rules, problems);
}

function commonest(spellings: ReadonlyMap<string, number>): string {
  const [spelling] = [...spellings].sort((a, b) => b[1] - a[1])[0]!;
  return spelling;
}

/** Codes that are outline numbers tell the order too. */
function* inNumberOrder(entries: readonly Entry[]): Work<readonly Entry[]> {
  const numberOf = ({ label }: Entry): number => parseFloat(label);
  if (!(yield* sliced.every(entries, (entry) => numberOf(entry) >= 0))) return entries;
  return yield* sliced.toSorted(entries, (a, b) => numberOf(a) - numberOf(b));
}

function* splitPaths(
  table: Table,
  columns: LabelPlan['columns'],
  options: NotedOptions,
): Work<PathAt> {
  const paths = yield* sliced.map(table.rows, (row) => withPlainSeparators(pathOf(row, columns)));
  const separator = withPlainSeparators(options.pathSeparator ?? '') || (yield* separatorIn(paths));
  noteSettings(options, { pathSeparator: separator });
  const split = pathSplitter(separator);
  return (index) => split(paths[index]!);
}

function* separatorIn(paths: readonly string[]): Work<string> {
  for (const mark of SEPARATORS) {
    if (yield* sliced.some(paths, (path) => path.includes(mark))) return mark;
  }
  return mostly(sampleOf(paths), (path) => /^[\d.]+$/.test(path)) ? '.' : ' > ';
}

/** Empty cells on the left mean "as in the row above", as merged cells do. */
function* joinLevels({ rows, where }: Table, levels: readonly string[]): Work<PathAt> {
  const cellsAt = (index: number): string[] =>
    levels.map((name) => toText(rows[index]![name]).trim());
  let above: string[] = [];
  const inherited = yield* sliced.map(rows, (_, index) => {
    const cells = cellsAt(index);
    const first = cells.findIndex(Boolean);
    if (first === 0) above = cells;
    if (first <= 0) return undefined;
    if (!above[first - 1]) {
      const [at, column] = [where(index), levels[first - 1]!];
      const message = `${placeName(at)} starts in “${levels[first]}”, with no parent to its left or in the row above. Fill in “${column}”.`;
      throw invalidInput({ ...fileSentence('badCell', { at, column }), message });
    }
    above = above.slice(0, first).concat(cells.slice(first));
    return above;
  });
  return (index) => (inherited[index] ?? cellsAt(index)).filter(Boolean);
}

function* endingOf(table: Table, pathAt: PathAt, labelColumn: string | undefined): Work<Ending> {
  if (labelColumn === undefined) return 'label';
  const sample = sampleOf(yield* sliced.indexes(table.rows));
  const endsInLabel = (index: number): boolean =>
    pathAt(index).at(-1) === labelOf(table, index, labelColumn).trim();
  if (mostly(sample, endsInLabel)) return 'label';

  // Paths of codes differ from row to row, and lead through each other.
  const keys = yield* sliced.setOf(table.rows, (_, index) => pathAt(index).join('\n'));
  const nested = sample.map(pathAt).filter((path) => path.length > 1);
  const areCodes =
    !keys.has('') &&
    keys.size > table.rows.length * 0.9 &&
    nested.length > 0 &&
    mostly(nested, (path) => keys.has(path.slice(0, -1).join('\n')));
  return areCodes ? 'code' : 'parent';
}
