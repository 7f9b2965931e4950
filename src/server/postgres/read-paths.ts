import type { NodePath } from '../../adapters/adapter.js';
import type { NodeId } from '../../tree/node.js';
import { createWholeTree } from '../../tree/tree.js';
import { idList } from './ids.js';
import { selectCounted } from './rows.js';
import type { Session } from './table.js';
import { onPathsSql } from './walks.js';

/** In damaged data, a path starts at the node that the model shows as a root. */
export async function readPaths(session: Session, ids: readonly NodeId[]): Promise<NodePath[]> {
  const { table } = session;
  const nodes = await selectCounted(session, onPathsSql(table), [idList(table, ids)]);
  const tree = createWholeTree(nodes);
  return ids.filter((id) => tree.has(id)).map((id) => tree.ancestors(id, { includeSelf: true }));
}
