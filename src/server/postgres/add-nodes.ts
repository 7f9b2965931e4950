import type { BulkNode } from '../../adapters/adapter.js';
import { insidePosition, type AddEdit, type Position } from '../../tree/edit.js';
import { isNodeId, keyOf, type NewNode, type NodeId, type TreeNode } from '../../tree/node.js';
import { TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import { assertDeclared } from '../declared-fields.js';
import { relinkBranches } from './closure.js';
import { isStorable, newIds } from './ids.js';
import { destination, loadExcerpt } from './load-excerpt.js';
import { placeRows } from './place-rows.js';
import type { Session, Table } from './table.js';
import { insertRows, valuesOf } from './write-fields.js';

/** A node on its way into the table. */
interface Arrival {
  /** Its id in the model, until the table has given it one. */
  key: string;
  values: Record<string, unknown>;
}

export async function addNode(
  session: Session,
  { node, target, position }: AddEdit,
): Promise<TreeNode> {
  return (await addNodes(session, [{ node, parent: { id: target } }], position))[0]!;
}

export async function addNodes(
  session: Session,
  entries: readonly BulkNode[],
  position: Position = insidePosition(Boolean(session.table.rules.orderBy?.length)),
): Promise<TreeNode[]> {
  const arrivals = entries.map(({ node }) => arrivalOf(session.table, node));
  const targets = entries.flatMap(({ parent }) => ('id' in parent ? [parent.id] : []));
  const excerpt = await loadExcerpt(session, {
    ids: [...targets, ...arrivals.map(({ values }) => values.id)].filter(isNodeId),
    parents: (paths) => targets.flatMap((target) => destination(paths, { target, position })),
  });

  const after = entries.reduce((tree, { node, parent }, index) => {
    if (!('id' in parent) && !(parent.index < index && arrivals[parent.index])) {
      throw new TreeError('invalid-edit', 'In a bulk add, a parent comes before its child.');
    }
    const target = 'id' in parent ? parent.id : arrivals[parent.index]!.key;
    return tree.apply({
      type: 'add',
      node: { ...node, id: arrivals[index]!.key },
      target,
      position,
    });
  }, excerpt.tree);

  const positions = await placeRows(session, excerpt, after);
  const saved = await insertArrivals(session, arrivals, after, positions);
  await relinkBranches(
    session,
    saved.map(({ id }) => id),
  );
  return saved;
}

function arrivalOf(table: Table, node: NewNode): Arrival {
  const values = valuesOf(node);
  assertDeclared(values, ['id', ...table.fields.keys()]);
  const { id } = values;
  if (id === undefined) return { key: crypto.randomUUID(), values };
  if (isNodeId(id) && isStorable(table, id)) return { key: keyOf(id), values };
  const fields = { id: 'This value is not valid.' };
  throw new TreeError('invalid-fields', 'This tree cannot store that id.', { fields });
}

/**
 * A child needs the id that the table gives its parent, so each level takes a statement. So does
 * each set of fields, since a column that is left out keeps its default.
 */
async function insertArrivals(
  session: Session,
  arrivals: Arrival[],
  after: Tree,
  positions: Map<string, number>,
): Promise<TreeNode[]> {
  const { table } = session;
  const groups = new Map<string, { level: number; fields: string[]; members: Arrival[] }>();
  for (const arrival of arrivals) {
    const kind = { level: after.level(arrival.key), fields: Object.keys(arrival.values).sort() };
    const name = JSON.stringify(kind);
    if (!groups.has(name)) groups.set(name, { ...kind, members: [] });
    groups.get(name)!.members.push(arrival);
  }

  const saved = new Map<NodeId | null, TreeNode>();
  for (const { fields, members } of [...groups.values()].sort((a, b) => a.level - b.level)) {
    const needsIds = !fields.includes('id') && !table.id.hasDefault;
    const ids = needsIds ? await newIds(session, members.length) : [];
    const columns = fields.map((field) => table.fields.get(field) ?? table.id).concat(table.parent);
    if (table.position) columns.push(table.position);
    if (needsIds) columns.push(table.id);

    const rows = members.map(({ key, values }, index) => {
      const { parentId } = after.get(key)!;
      const row = [...fields.map((field) => values[field]), saved.get(parentId)?.id ?? parentId];
      if (table.position) row.push(positions.get(key));
      if (needsIds) row.push(ids[index]);
      return row;
    });
    const nodes = await insertRows(session, columns, rows);
    members.forEach(({ key }, index) => saved.set(key, nodes[index]!));
  }
  return arrivals.map(({ key }) => saved.get(key)!);
}
