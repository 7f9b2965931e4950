import type { Wording } from '../../tree/sentence.js';
import { stage } from '../../tree/work/progress.js';
import type { Work } from '../../tree/work/slices.js';
import { shorten } from '../../tree/tree-error.js';
import { badOption, invalidInput, withOption } from '../input-errors.js';
import { assertAtMost, MAX_LINKS, MAX_NODES, occurMoreThan } from '../limits.js';
import { noteDoubt, type NotedOptions } from '../notes.js';
import type { TableRow } from '../options.js';
import { usualColumns } from '../rows/column-names.js';
import { linkColumns } from '../rows/link-table.js';
import { setField, type Table } from '../rows/table.js';
import { fileSentence } from '../sentences.js';
import * as sliced from '../../tree/work/sliced.js';
import { typedValue } from './csv-cells.js';
import type { CsvPlan } from './find-header.js';
import { countRows, splitCsv, type CsvRow } from './split-csv.js';

/** The rows of a workbook's sheet, where `quoted` says which cells are text. */
export type Sheet = readonly CsvRow[];

/**
 * Reads the rows under a header. An empty cell is `null`, and a column that has only numbers or
 * booleans gets them as such. Quotes keep a cell as text, unless the header has them all over.
 */
export function* csvTable(
  source: string | Sheet,
  { delimiter, line, hasHeader }: CsvPlan,
  options: NotedOptions = {},
): Work<Table> {
  const isCsv = typeof source === 'string';
  const indents = new Map<string, number[]>();
  const names: string[] = [];
  const rows: TableRow[] = [];
  const lines: number[] = [];
  /** What the cells without quotes have held so far, in each column that has any. */
  const kinds: ('typed' | 'text' | 'mixed')[] = [];
  let header: CsvRow | undefined;
  let quotesMeanText = true;
  let limit = MAX_NODES;
  let labelAt = -1;
  const assertCount = (count: number): void =>
    assertAtMost(count, limit, limit === MAX_NODES ? 'nodes' : 'closure links');

  // A text with too many rows is refused at its header, before they fill the memory.
  const mayBeTooLong =
    isCsv && hasHeader && (yield* occurMoreThan(MAX_NODES, source, ['\n', '\r']));
  const rowCount = mayBeTooLong ? yield* countRows(source, delimiter) : 0;

  function takeNames(row: CsvRow): void {
    for (const name of columnNames(row, options)) names.push(name);
    if (linkColumns(names)) limit = MAX_LINKS;
    assertCount(rowCount - line);
    labelAt = names.indexOf(usualColumns(names).label!);
  }

  function take(row: CsvRow): void {
    if (row.line < line) return;
    const { cells, quoted } = row;
    if (!header) {
      header = row;
      quotesMeanText = !isCsv || !cells.every((cell, at) => quoted[at] || !cell);
      if (hasHeader) {
        takeNames(row);
        return;
      }
    }
    if (hasHeader && isRepeatedHeader(row, header)) return;
    if (labelAt >= 0 && !cells[labelAt] && !quoted[labelAt] && isNote(cells, names.length)) {
      throw invalidInput(fileSentence('noteLine', { line: row.line }));
    }
    const record = recordOf(row, header);
    row.indents?.forEach((indent, at) => {
      if (!indents.has(names[at]!)) indents.set(names[at]!, []);
      indents.get(names[at]!)![rows.length] = indent;
    });
    lines.push(row.line);
    rows.push(record);
    assertCount(rows.length);
  }

  function recordOf(row: CsvRow, { cells: headings }: CsvRow): TableRow {
    const record: TableRow = {};
    for (let at = 0; at < row.cells.length; at++) {
      const cell = row.cells[at]!;
      if (!hasHeader) names[at] ??= String(at + 1);
      if (at >= names.length && cell) throw tooManyCells(row, names.length, delimiter);
      if (at >= names.length || (!cell && hasHeader && !headings[at])) continue;
      const isText = quotesMeanText && row.quoted[at];
      setField(record, names[at]!, isText ? cell : valueOf(cell, at));
    }
    return record;
  }

  function valueOf(cell: string, at: number): unknown {
    if (!cell) return null;
    if (kinds[at] === 'text' || kinds[at] === 'mixed') return cell;
    const value = typedValue(cell);
    if (value !== undefined) kinds[at] = 'typed';
    else kinds[at] = kinds[at] === 'typed' ? 'mixed' : 'text';
    return value ?? cell;
  }

  yield* stage(0, 0.5, isCsv ? splitCsv(source, delimiter, take) : sliced.forEach(source, take));
  if (!header) throw badOption(`The file ends before line ${line}, the option header.`);

  for (const name of names.filter((_, at) => kinds[at] === 'mixed')) yield* untype(rows, name);
  const used = names.filter((_, at) => !hasHeader || header!.cells[at] || kinds[at]);
  return { rows, names: used, indents, where: (index) => ({ line: lines[index]! }) };
}

/** Turns a column's numbers and booleans back into the very text that they were read from. */
function untype(rows: readonly TableRow[], name: string): Work<void> {
  return sliced.forEach(rows, (row) => {
    const value = row[name];
    if (typeof value === 'number' || typeof value === 'boolean') row[name] = String(value);
  });
}

/** A name that comes again is refused, unless a user is there to choose between its columns. */
function columnNames({ cells, line }: CsvRow, options: NotedOptions): Set<string> {
  const names = new Set<string>();
  let doubt: Wording | undefined;
  cells.forEach((cell, at) => {
    const column = cell || `column ${at + 1}`;
    if (!names.has(column)) {
      names.add(column);
      return;
    }
    const name = `${column} (${at + 1})`;
    if (!options.notes?.mayGuess || names.has(name)) {
      throw invalidInput(fileSentence('repeatedColumn', { line, column }));
    }
    doubt ??= fileSentence('renamedColumn', { column: shorten(column), name: shorten(name) });
    names.add(name);
  });
  if (doubt) noteDoubt(options, doubt);
  return names;
}

/** Pages of an export, pasted below each other, each bring the header. */
function isRepeatedHeader({ cells }: CsvRow, header: CsvRow): boolean {
  return (
    cells.length > 1 &&
    cells.length === header.cells.length &&
    cells.every((cell, at) => cell === header.cells[at])
  );
}

function tooManyCells({ line, cells }: CsvRow, width: number, delimiter: string): Error {
  const values = { line, count: cells.length, limit: width, delimiter };
  return invalidInput(withOption(fileSentence('tooManyCells', values), 'delimiter'));
}

/** Whether a row that has no label is a total, or a remark that stands alone in a wide table. */
function isNote(cells: readonly string[], width: number): boolean {
  const [first = '', ...others] = cells.filter(Boolean);
  const isTotal = /^(grand |sub)?(total|sum)s?\b/i.test(first);
  const isRemark = width > 2 && !others.length && /[\s:]/.test(first);
  return isTotal || isRemark;
}
