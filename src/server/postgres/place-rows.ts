import { keyOf, type NodeId, type TreeNode } from '../../tree/node.js';
import type { Tree } from '../../tree/tree.js';
import { relinkBranches } from './closure.js';
import type { Excerpt } from './load-excerpt.js';
import { HIGHEST_POSITION, risingPositions } from './positions.js';
import { assertWritten } from './refusals.js';
import type { Session } from './table.js';

interface Place {
  id: NodeId;
  parentId: NodeId | null;
  position: number;
}

/**
 * Stores the parents and the order that an edit has led to. `shifted` are nodes that it may have
 * put elsewhere under the same parent. Resolves to the position for each new node, by its key.
 */
export async function placeRows(
  session: Session,
  { tree: before, parents, positions }: Excerpt,
  after: Tree,
  shifted: readonly NodeId[] = [],
): Promise<Map<string, number>> {
  const { table } = session;
  const highest = HIGHEST_POSITION[table.position?.plainType ?? 'integer']!;
  const unsettled = new Set(shifted.map(keyOf));
  const stored = ({ id }: TreeNode): number | null => positions.get(keyOf(id)) ?? null;
  const arrives = ({ id, parentId }: TreeNode): boolean => before.get(id)?.parentId !== parentId;
  const added = after.nodes().flatMap(({ id }) => (before.has(id) ? [] : [id]));

  const places: Place[] = [];
  const newPositions = new Map<string, number>();
  let top = 0;
  for (const parent of parents.concat(added)) {
    const siblings = childrenOf(after, parent);
    const kept = siblings.map((node) =>
      arrives(node) || unsettled.has(keyOf(node.id)) ? null : stored(node),
    );
    for (const [index, position] of risingPositions(kept, highest).entries()) {
      const node = siblings[index]!;
      top = Math.max(top, position);
      if (!before.has(node.id)) newPositions.set(keyOf(node.id), position);
      else if (arrives(node) || (table.position && position !== stored(node))) {
        places.push({ id: node.id, parentId: node.parentId, position });
      }
    }
  }

  if (places.length && hasUniquePositions(session)) {
    // A unique index is checked row by row, so the rows first step aside, above all the others.
    const former = parents.flatMap((parent) => childrenOf(before, parent));
    for (const node of former) top = Math.max(top, Math.ceil(stored(node) ?? 0));
    const inTheWay = [...places, ...former.filter(({ id }) => !after.has(id))];
    await updatePlaces(
      session,
      inTheWay.map(({ id, parentId }) => ({ id, parentId, position: ++top })),
    );
  }
  await updatePlaces(session, places);
  await relinkBranches(
    session,
    places.flatMap(({ id }) => (arrives(after.get(id)!) ? [id] : [])),
  );
  return newPositions;
}

function childrenOf(tree: Tree, parent: NodeId | null): TreeNode[] {
  return parent === null ? tree.roots() : tree.has(parent) ? tree.children(parent) : [];
}

function hasUniquePositions({ table: { constraints, position } }: Session): boolean {
  return constraints.some(
    ({ unique, columns }) => unique && position && columns.includes(position.name),
  );
}

async function updatePlaces({ table, query }: Session, places: Place[]): Promise<void> {
  if (!places.length) return;
  const { id, parent, position } = table;
  const written = await query(
    `update ${table.sql} n
     set ${parent.sql} = r."parentId" ${position ? `, ${position.sql} = r.position` : ''}
     from jsonb_to_recordset($1::text::jsonb)
       as r(id ${id.plainType}, "parentId" ${id.plainType}, position numeric)
     where n.${id.sql} = r.id returning 1`,
    [JSON.stringify(places)],
  );
  assertWritten(written.length === places.length);
}
