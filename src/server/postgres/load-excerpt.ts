import { isChildPosition, type MoveEdit } from '../../tree/edit.js';
import { keyOf, type NodeId, type TreeNode } from '../../tree/node.js';
import { createWholeTree, type Tree } from '../../tree/tree.js';
import { relinkBranches } from './closure.js';
import { anyId, idList } from './ids.js';
import { hasParentSql, selectRows, type Row } from './rows.js';
import type { Session } from './table.js';
import { deepestSql, onPathsSql } from './walks.js';

/** What the model has to see of the table, to judge an edit and to carry it out. */
interface Concern {
  /** The nodes that the edit names. They come with their ancestors. */
  ids: NodeId[];
  /** The nodes whose height matters. They come with their deepest descendant. */
  measured?: NodeId[];
  /** Given those paths: the parents that come with all of their children. */
  parents(paths: Tree): (NodeId | null)[];
}

/** A small part of the stored tree. */
export interface Excerpt {
  tree: Tree;
  parents: (NodeId | null)[];
  /** The stored position of each node, by its key. */
  positions: Map<string, number | null>;
}

/** The parent that an add or a move leads to, if its target exists. */
export function destination(
  paths: Tree,
  { target, position }: Pick<MoveEdit, 'target' | 'position'>,
): (NodeId | null)[] {
  if (target === null) return [null];
  if (!paths.has(target)) return [];
  return [(isChildPosition(position) ? paths.get(target) : paths.parent(target))?.id ?? null];
}

export async function loadExcerpt(session: Session, concern: Concern): Promise<Excerpt> {
  const { table, query } = session;
  const ids = idList(table, concern.ids);
  const onPaths = onPathsSql(table);
  const treeOf = (rows: Row[]): Tree<TreeNode> =>
    createWholeTree(
      rows.map(({ node }) => node),
      table.rules,
    );

  const paths = treeOf(await selectRows(session, onPaths, [ids]));
  await cutCycles(session, paths);
  if (concern.measured && table.rules.maxLevel !== undefined) {
    const measured = idList(table, concern.measured);
    for (const { id } of await query<{ id: string }>(deepestSql(table), [measured])) ids.push(id);
  }

  const parents = [...new Set(concern.parents(paths))];
  const rows = await selectRows(session, `${onPaths} or ${hasParentSql(table, parents, '$2')}`, [
    ids,
    idList(table, parents),
  ]);
  const positions = new Map(
    rows.map(({ node, position }) => [keyOf(node.id), position === null ? null : Number(position)]),
  );
  return { tree: treeOf(rows), parents, positions };
}

/**
 * The model shows one node of a cycle as a root, and users edit what they see. Unless it is stored
 * as one, removing a node below it would follow the cycle round and take its ancestors too.
 */
async function cutCycles(session: Session, { problems }: Tree): Promise<void> {
  const { table, query } = session;
  const roots = problems.filter(({ code }) => code === 'cycle').map(({ ids }) => ids[0]!);
  if (!roots.length) return;
  await query(
    `update ${table.sql} set ${table.parent.sql} = null where ${table.id.sql} = ${anyId(table)}`,
    [idList(table, roots)],
  );
  await relinkBranches(session, roots);
}
