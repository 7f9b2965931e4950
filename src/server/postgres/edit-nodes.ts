import type { MoveEdit, RemoveEdit, UpdateEdit } from '../../tree/edit.js';
import { isNodeId, keyOf, type NodeId, type TreeNode } from '../../tree/node.js';
import type { Tree } from '../../tree/tree.js';
import { assertDeclared } from '../declared-fields.js';
import { unlinkBranches } from './closure.js';
import { idList } from './ids.js';
import { destination, loadExcerpt } from './load-excerpt.js';
import { placeRows } from './place-rows.js';
import { assertWritten } from './refusals.js';
import type { Session } from './table.js';
import { branchesSql } from './walks.js';
import { updateFields, valuesOf } from './write-fields.js';

// Each edit loads the part of the tree that it concerns, has the model apply it, which refuses
// just as it does in the browser, and stores the difference.

const parentsOf = (paths: Tree, ids: NodeId[]): (NodeId | null)[] =>
  ids.filter((id) => paths.has(id)).map((id) => paths.parent(id)?.id ?? null);

export async function updateNode(session: Session, edit: UpdateEdit): Promise<TreeNode> {
  const { rules, fields } = session.table;
  const excerpt = await loadExcerpt(session, {
    ids: [edit.id],
    parents: (paths) => (rules.orderBy?.length ? parentsOf(paths, [edit.id]) : []),
  });
  const after = excerpt.tree.apply(edit);
  const { id, ...values } = valuesOf(edit.changes);
  assertDeclared(values, [...fields.keys()]);
  if (!Object.keys(values).length) return excerpt.tree.get(edit.id)!;
  await placeRows(session, excerpt, after, [edit.id]);
  return updateFields(session, edit.id, values);
}

export async function moveNodes(session: Session, edit: MoveEdit): Promise<void> {
  const excerpt = await loadExcerpt(session, {
    ids: [...edit.ids, edit.target].filter(isNodeId),
    measured: edit.ids,
    parents: (paths) => destination(paths, edit),
  });
  await placeRows(session, excerpt, excerpt.tree.apply(edit), edit.ids);
}

export async function removeNodes(session: Session, edit: RemoveEdit): Promise<void> {
  const { table, query } = session;
  const { ids, children = 'remove' } = edit;
  const excerpt = await loadExcerpt(session, {
    ids,
    parents(paths) {
      if (children === 'remove') return [];
      const heirs = children === 'lift' ? parentsOf(paths, ids) : [null];
      return heirs.concat(ids.flatMap((id) => paths.get(id)?.id ?? []));
    },
  });
  // Children that are kept leave first, so all that is still below is to go.
  await placeRows(session, excerpt, excerpt.tree.apply(edit));
  await unlinkBranches(session, ids);
  const removed = await query<{ id: string }>(
    `delete from ${table.sql} where ${table.id.sql} = any(array(${branchesSql(table)}))
     returning ${table.id.sql}::text as id`,
    [idList(table, ids)],
  );
  const gone = new Set(removed.map(({ id }) => id));
  assertWritten(ids.every((id) => gone.has(keyOf(id))));
}
