import { keyOf } from '../../tree/node.js';
import type { Work } from '../../tree/work/slices.js';
import { badOption } from '../input-errors.js';
import type { TableRow, RowOptions } from '../options.js';
import * as sliced from '../../tree/work/sliced.js';
import type { Columns } from './column-names.js';
import { cellOf, isBlank, mostly, sampleOf, toId, toText, type Table } from './table.js';

/** treebeard's paths: the same number of base-36 digits for each level. */
interface StepPaths {
  stepLength: number;
}

/** Paths of ids: `1/4/9`, `.1.4.9.`, or `1/4` where the node's own is left out. */
export interface IdPaths {
  separator: string;
  leading: boolean;
  trailing: boolean;
  includesSelf: boolean;
}

export type PathStyle = StepPaths | IdPaths;

const ID_SEPARATORS = ['/', '.', ',', '|', '>', ':', '\\', '-'];

/** A step's digits are 0 to 9 and A to Z. */
export const STEP_RADIX = 36;
const USUAL_STEP_LENGTH = 4;
const MAX_STEP_LENGTH = 10;

/** What a root has where a path leaves out the node's own id: nothing, separators, or `null`. */
const EMPTY_PATH = /^\W*$|^null$/i;

export function statedPathStyle({
  pathSeparator,
  stepLength = USUAL_STEP_LENGTH,
}: RowOptions): PathStyle {
  if (pathSeparator) {
    return { separator: pathSeparator, leading: false, trailing: false, includesSelf: true };
  }
  if (Number.isInteger(stepLength) && stepLength >= 1 && stepLength <= MAX_STEP_LENGTH) {
    return { stepLength };
  }
  throw badOption(`The option stepLength is a whole number from 1 to ${MAX_STEP_LENGTH}.`);
}

export function pathOf(row: TableRow, { path }: Columns): string {
  return toText(cellOf(row, path)).trim();
}

/** Text from a web page or a word processor has no-break spaces around the `>` or `/` of a path. */
export function withPlainSeparators(text: string): string {
  if (!/[\u00a0\u202f]/.test(text)) return text;
  return text.replace(/[ \u00a0\u202f]([>/])[ \u00a0\u202f]/g, ' $1 ');
}

export function splitPath(path: string, separator: string): string[] {
  const parts: string[] = [];
  for (const part of path.split(separator)) {
    const trimmed = part.trim();
    if (trimmed) parts.push(trimmed);
  }
  return parts;
}

/** `splitPath` for many paths in turn. Siblings tend to come together, so their start is split once. */
export function pathSplitter(separator: string): (path: string) => string[] {
  /** The latest path, up to and with its last separator. */
  let start = '';
  let startParts: string[] = [];
  return (path) => {
    const isSibling =
      path.slice(0, start.length) === start && !path.includes(separator, start.length);
    if (!isSibling) {
      start = path.slice(0, path.length - path.split(separator).at(-1)!.length);
      startParts = splitPath(start, separator);
    }
    const last = path.slice(start.length).trim();
    return last ? [...startParts, last] : startParts;
  };
}

export function isStepPath(path: string, stepLength: number): boolean {
  return path.length % stepLength === 0 && /^[0-9A-Z]+$/i.test(path);
}

/** The number that a path of steps gives its node among its siblings. */
export function lastStepOf(path: string, stepLength: number): number {
  return parseInt(path.slice(-stepLength), STEP_RADIX);
}

/** How a column writes materialized paths, or `undefined` if it holds something else. */
export function* findPathStyle(
  table: Table,
  columns: Columns,
  options: RowOptions,
): Work<PathStyle | undefined> {
  if (!table.rows.length || options.stepLength !== undefined) return statedPathStyle(options);
  const { pathSeparator } = options;
  return (
    (yield* findIdPaths(table, columns, pathSeparator ? [pathSeparator] : ID_SEPARATORS)) ??
    (pathSeparator ? undefined : yield* findStepPaths(table, columns))
  );
}

function* findIdPaths(
  table: Table,
  columns: Columns,
  separators: string[],
): Work<IdPaths | undefined> {
  if (columns.id === undefined) return undefined;
  const idOf = (row: TableRow): string => keyOf(toId(cellOf(row, columns.id)) ?? '');
  const rows = sampleOf(table.rows);
  const paths = rows.map((row) => pathOf(row, columns));
  const used = separators.filter((separator) => paths.some((path) => path.includes(separator)));
  let ids: Set<string> | undefined;
  let hasRoot: boolean | undefined;
  let best: { style: IdPaths; score: number } | undefined;
  // A separator that no path has still fits a table of roots, whose ids may contain the others.
  for (const separator of new Set([...used, separators[0]!])) {
    const ends = paths.map((path) =>
      isBlank(path) ? undefined : splitPath(path, separator).at(-1),
    );
    // The number of rows that this style explains.
    let score = rows.filter((row, at) => ends[at] === idOf(row)).length;
    const includesSelf = score * 2 >= rows.length;
    if (!includesSelf) {
      hasRoot ??= yield* sliced.some(table.rows, (row) => EMPTY_PATH.test(pathOf(row, columns)));
      if (!hasRoot) continue;
      ids ??= yield* sliced.setOf(table.rows, idOf);
      const named = ends.filter((end) => end !== undefined);
      const known = named.filter((end) => ids!.has(end)).length;
      score = known * 2 >= named.length ? known + rows.length - named.length : 0;
    }
    if (score * 2 < rows.length || score <= (best?.score ?? 0)) continue;
    const filled = paths.filter(Boolean);
    const leading = filled.length > 0 && mostly(filled, (path) => path.startsWith(separator));
    const trailing = filled.length > 0 && mostly(filled, (path) => path.endsWith(separator));
    best = { style: { separator, leading, trailing, includesSelf }, score };
  }
  return best?.style;
}

function* findStepPaths(table: Table, columns: Columns): Work<StepPaths | undefined> {
  const sample = sampleOf(table.rows).map((row) => pathOf(row, columns));
  if (!mostly(sample, (path) => /^\d[0-9A-Z]*$/i.test(path))) return undefined;
  const paths = new Set<string>();
  let shortest = MAX_STEP_LENGTH;
  yield* sliced.forEach(table.rows, (row) => {
    const path = pathOf(row, columns);
    paths.add(path);
    if (path) shortest = Math.min(shortest, path.length);
  });
  const fits = (length: number): number =>
    sample.filter((path) => path.length === length || paths.has(path.slice(0, -length))).length;
  return { stepLength: fits(shortest) > fits(USUAL_STEP_LENGTH) ? shortest : USUAL_STEP_LENGTH };
}
