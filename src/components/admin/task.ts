import type { Position } from '../../tree/edit.js';
import type { NodeId } from '../../tree/node.js';

/** What an open dialog is for. */
export type Task =
  | { kind: 'add'; target: NodeId | null; position?: Position }
  | { kind: 'edit'; id: NodeId }
  | { kind: 'move' | 'remove'; ids: NodeId[] }
  | { kind: 'import'; file?: File | undefined }
  | { kind: 'export'; id: NodeId | null };
