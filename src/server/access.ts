import type { BulkNode, PageRequest } from '../adapters/adapter.js';
import type { Edit } from '../tree/edit.js';
import type { NodeId, TreeNode } from '../tree/node.js';

export type Read = { type: 'read' } & (
  | { of: 'nodes' }
  | { of: 'children'; requests: PageRequest[] }
  | { of: 'paths'; ids: NodeId[] }
  | { of: 'search'; text: string; limit: number }
);

/** What a request asks for: a read, an edit or a bulk add. Its form has been validated. */
export type TreeAccess<N extends TreeNode = TreeNode> =
  Read | Edit<N> | { type: 'addMany'; nodes: BulkNode<N>[] };
