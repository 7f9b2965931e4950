import type { BulkNode, PageRequest } from '../adapters/adapter.js';
import type { Edit } from '../tree/edit.js';
import type { NodeId, TreeNode } from '../tree/node.js';

/** What a request asks for: a read, an edit or a bulk add. Its form has been validated. */
export type TreeAccess<N extends TreeNode = TreeNode> =
  | { type: 'read'; of: 'nodes' }
  | { type: 'read'; of: 'children'; requests: PageRequest[] }
  | { type: 'read'; of: 'paths'; ids: NodeId[] }
  | { type: 'read'; of: 'search'; text: string; limit: number }
  | Edit<N>
  | { type: 'addMany'; nodes: BulkNode<N>[] };

export type Read = Extract<TreeAccess, { type: 'read' }>;
