import { keyOf, type NodeId } from '../../tree/node.js';
import type { TreeProblem } from '../../tree/problem.js';
import { TOP } from '../../tree/store.js';
import { quote } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import { assertAtMost, invalidInput, MAX_LINKS } from '../limits.js';
import type { TableRow, RowColumns } from '../options.js';
import { findColumns, findName, type Columns } from './column-names.js';
import type { Shape } from './read-nested-set.js';
import { indexOfId } from './read-parents.js';
import type { RowNodes } from './row-nodes.js';
import { cellOf, listNames, tableOf, toId, toNumber, type Table } from './table.js';

/** A row of a closure table. */
export interface Link {
  ancestor: NodeId;
  descendant: NodeId;
  distance: number | undefined;
}

/** The columns of a table of links, or `undefined` if it is not one. */
export function linkColumns(
  names: readonly string[],
  stated: RowColumns = {},
): Columns | undefined {
  const roles = ['ancestor', 'descendant', 'distance'] as const;
  const own = Object.fromEntries(roles.map((role) => [role, stated[role]]));
  const { distance, ...found } = findColumns(names, own, roles);
  // django-fast-treenode's names, which without a depth would be a plain list of edges.
  const ancestor = found.ancestor ?? (distance && findName(names, 'parentid parent'));
  const descendant = found.descendant ?? (distance && findName(names, 'childid child'));
  const known = ancestor && descendant && names.includes(ancestor) && names.includes(descendant);
  return known ? { ancestor, descendant, distance } : undefined;
}

export function readLinks(table: Table, stated?: RowColumns): { links: Link[]; columns?: Columns } {
  assertAtMost(table.rows.length, MAX_LINKS, 'closure links');
  const columns = linkColumns(table.names, stated);
  if (!columns && table.rows.length) {
    throw invalidInput(
      `The closure links have the columns ${listNames(table.names)}. Name them “ancestor” and “descendant”, or set the options columns.ancestor and columns.descendant.`,
    );
  }
  const links = table.rows.map((row, index): Link => {
    const ancestor = toId(cellOf(row, columns?.ancestor));
    const descendant = toId(cellOf(row, columns?.descendant));
    if (ancestor === undefined || descendant === undefined) {
      throw invalidInput(`${table.where(index)} of the links lacks its ancestor or descendant.`);
    }
    return { ancestor, descendant, distance: toNumber(cellOf(row, columns?.distance)) };
  });
  return { links, columns };
}

/** The nodes of a table that has only links. Its other columns describe each link's descendant. */
export function nodesOfLinks(table: Table, stated?: RowColumns): Table {
  const { links, columns = {} } = readLinks(table, stated);
  const dropped = [...Object.values(columns), findName(table.names, 'id pk')];
  const rows = new Map<string, TableRow>();
  links.forEach(({ ancestor, descendant: id }, index) => {
    if (rows.has(keyOf(id)) && keyOf(id) !== keyOf(ancestor)) return;
    const fields = Object.entries(table.rows[index]!).filter(([name]) => !dropped.includes(name));
    rows.set(keyOf(id), { id, ...Object.fromEntries(fields) });
  });
  for (const { ancestor: id } of links) if (!rows.has(keyOf(id))) rows.set(keyOf(id), { id });
  return tableOf([...rows.values()]);
}

/** A node's parent is its nearest ancestor: by distance, else the one with most ancestors itself. */
export function readClosure(list: RowNodes, links: readonly Link[]): Shape {
  const lower = links.map((link) => indexOfId(list, link.descendant));
  const ancestorCounts = new Int32Array(list.nodes.length);
  for (const index of lower) if (index !== undefined) ancestorCounts[index]!++;
  const parents: Shape['parents'] = list.nodes.map(() => null);
  const nearest = new Float64Array(list.nodes.length).fill(Infinity);
  links.forEach(({ ancestor, distance }, at) => {
    const [above, below] = [indexOfId(list, ancestor), lower[at]];
    if (above === undefined || below === undefined || above === below) return;
    // Of two links that claim one distance, the deeper ancestor is the likelier parent.
    const score = (distance ?? 0) * (links.length + 1) - ancestorCounts[above]!;
    if (score >= nearest[below]!) return;
    nearest[below] = score;
    parents[below] = list.nodes[above]!.id;
  });
  return { parents };
}

/** Compares links with the tree, in time that is linear in the links however many are missing. */
export function checkLinks(tree: Tree, links: readonly Link[], selfLinks: boolean): TreeProblem[] {
  const { store } = tree;
  const problems: TreeProblem[] = [];
  const starts = new Int32Array(tree.size + 1);
  const levels = new Int32Array(tree.size + 1);
  let count = 0;
  store.walk(TOP, (slot, level) => {
    starts[slot] = count++;
    levels[slot] = level;
  });
  const report = (code: TreeProblem['code'], ids: NodeId[], fault: string): void => {
    const [from, to] = ids.map((id) => (tree.has(id) ? quote(tree.get(id)!) : id));
    problems.push({ code, ids, message: `The link from ${from} to ${to} ${fault}.` });
  };

  const ancestors = new Array<number[] | undefined>(tree.size + 1);
  for (const { ancestor, descendant, distance } of links) {
    const [above, below] = [store.find(ancestor), store.find(descendant)];
    const offset = above && below ? starts[below]! - starts[above]! : -1;
    if (!above || !below || offset < 0 || offset > store.branch(above).size) {
      report('surplus-link', [ancestor, descendant], 'does not belong to the tree');
      continue;
    }
    (ancestors[below] ??= []).push(above);
    const actual = levels[below]! - levels[above]!;
    if (distance !== undefined && distance !== actual) {
      report('wrong-depth', [ancestor, descendant], `says ${distance} levels, but spans ${actual}`);
    }
  }
  const linkedTo = new Int32Array(tree.size + 1);
  store.walk(TOP, (slot, level) => {
    const idsTo = (above: number): NodeId[] => [store.node(above).id, store.node(slot).id];
    let missing = selfLinks ? level : level - 1;
    for (const above of ancestors[slot] ?? []) {
      if (linkedTo[above] === slot) report('surplus-link', idsTo(above), 'is there twice');
      else missing--;
      linkedTo[above] = slot;
    }
    if (!missing) return;
    let above = selfLinks ? slot : store.parent(slot);
    while (linkedTo[above] === slot) above = store.parent(above);
    const more = missing > 1 ? `, with ${missing - 1} more from higher up` : '';
    report('missing-link', idsTo(above), `is missing${more}`);
  });
  return problems;
}
