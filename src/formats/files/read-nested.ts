import { keyOf, type NodeId, type TreeNode } from '../../tree/node.js';
import { assertNodeCount, invalidInput } from '../limits.js';
import type { ReadTreeOptions, TableRow } from '../options.js';
import { findColumns } from '../rows/column-names.js';
import { toResult, type ReadTreeResult } from '../rows/reading.js';
import { copyFields, guessLabelColumn, labelOf, newIds } from '../rows/row-nodes.js';
import { cellOf, isRow, tableOf, toId, toText, type Table } from '../rows/table.js';
import { typedValue } from './csv-cells.js';

/** Whether a record is laid out as by treebeard's `dump_bulk`. */
export function isBulkRecord(record: unknown): record is TableRow & { data: TableRow } {
  return (
    isRow(record) &&
    isRow(record.data) &&
    Object.keys(record).filter((name) => name !== 'data' && name !== 'children').length <= 1 &&
    !('label' in record || 'name' in record)
  );
}

/** Makes nodes of rows whose parents are known already. Rows that have no id are given one. */
function toNodes(table: Table, { columns: stated }: ReadTreeOptions): TreeNode[] {
  const found = findColumns(table.names, { id: stated?.id, label: stated?.label });
  // A `code` is the user's own here, since nothing refers to nodes by it.
  const id = stated?.id || !/code|child/i.test(found.id ?? '') ? found.id : undefined;
  const label = found.label ?? guessLabelColumn(table, { id });
  const used = new Set([id, label, 'parentId']);
  const nextId = newIds(table.rows.map((row) => cellOf(row, id)));
  return table.rows.map((row, index) => {
    const node = { id: toId(cellOf(row, id)) ?? nextId(), parentId: null, label: '' };
    node.label = label === undefined ? String(node.id) : labelOf(table, index, label);
    return copyFields(node, row, used);
  });
}

/** Reads records that hold their `children`, with their fields beside them or under `data`. */
export function readNested(roots: readonly unknown[], options: ReadTreeOptions): ReadTreeResult {
  const isBulk = options.format ? options.format === 'bulk' : roots.every(isBulkRecord);
  const rows: TableRow[] = [];
  const parents: number[] = [];
  const entered = new Set<unknown>();
  const open = [{ list: roots, at: 0, parent: -1 }];
  const where = (index: number): string => `Node ${index + 1}`;
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.at >= top.list.length) {
      open.pop();
      continue;
    }
    const record = top.list[top.at++];
    if (!isRow(record)) throw invalidInput(`${where(rows.length)} is not an object with a label.`);
    const { children, ...fields } = record;
    if (children != null && !Array.isArray(children)) {
      throw invalidInput(`${where(rows.length)} has “children” that are not a list.`);
    }
    const { data, ...outside } = fields;
    parents.push(top.parent);
    assertNodeCount(
      rows.push(isBulk && isRow(data) ? { ...outside, ...data, ...outside } : fields),
    );
    if (!children?.length) continue;
    if (entered.has(children)) {
      throw invalidInput(
        `${where(rows.length - 1)} has the children of an earlier node. A node has one parent.`,
      );
    }
    entered.add(children);
    open.push({ list: children, at: 0, parent: rows.length - 1 });
  }
  const nodes = toNodes(tableOf(rows, where), options);
  nodes.forEach((node, index) => (node.parentId = nodes[parents[index]!]?.id ?? null));
  return toResult(isBulk ? 'bulk' : 'nested', nodes, options.rules);
}

/** Reads a map from each id to its children's ids, or to a record that lists them as `children`. */
export function readChildMap(
  entries: readonly (readonly [unknown, unknown])[],
  options: ReadTreeOptions,
): ReadTreeResult {
  const records = new Map<string, { id: NodeId; fields: TableRow }>();
  const edges: [parent: string | null, child: NodeId][] = [];
  for (const [key, value] of entries) {
    const { children, ...fields } = isRow(value) ? value : { children: value };
    const ids = Array.isArray(children ?? [])
      ? Array.from((children ?? []) as unknown[], toId)
      : [undefined];
    if (ids.includes(undefined) || (key !== null && toId(key) === undefined)) {
      throw invalidInput(
        `The JSON is not a tree: “${toText(key)}” holds no list of ids. Give a list of rows, nested “children”, or a map from each id to its children’s ids.`,
      );
    }
    const isTop = key === null || key === 'null' || key === '';
    if (!isTop) records.set(toText(key), { id: toId(key)!, fields });
    for (const id of ids) assertNodeCount(edges.push([isTop ? null : toText(key), id!]));
  }
  // The keys of an object are text, whatever the ids were.
  const isNumeric = edges.length > 0 && edges.every(([, id]) => typeof id === 'number');
  const children = new Set(edges.map(([, id]) => keyOf(id)));
  for (const [key, { id }] of records) {
    const number = isNumeric && typedValue(key);
    if (!children.has(key)) edges.push([null, typeof number === 'number' ? number : id]);
  }
  assertNodeCount(edges.length);

  const ids = new Map(edges.map(([, id]) => [keyOf(id), id]));
  const rows = edges.map(([, id]) => ({ ...records.get(keyOf(id))?.fields, id }));
  const table = tableOf(rows, (index) => `The node ${rows[index]!.id}`);
  const nodes = toNodes(table, { columns: { id: 'id', label: options.columns?.label } });
  nodes.forEach((node, index) => {
    const [parent, id] = edges[index]!;
    node.parentId = parent === null ? null : ids.get(parent)!;
    node.label ||= String(id);
  });
  return toResult('child-map', nodes, options.rules);
}
