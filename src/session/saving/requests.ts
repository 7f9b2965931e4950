import {
  MAX_PAGE_SIZE,
  type BaseAdapter,
  type BulkNode,
  type WriteOptions,
} from '../../adapters/adapter.js';
import { mapIds, namedIds, withoutStandIn, type IdMap } from '../../tree/edits/edit-ids.js';
import type { AddEdit, Edit } from '../../tree/edit.js';
import { isStandIn, type NodeId, type TreeNode } from '../../tree/node.js';
import type { RestoreEdit } from '../../tree/edits/restore-edit.js';
import { technicalError } from '../../tree/tree-error.js';
import type { Operation } from '../../tree/edits/working-tree.js';

/** Leaves room in the handler's limit of 1 MB for the body of a bulk add. */
const MAX_BULK_BYTES = 900_000;

/** One call of an adapter, for the next `count` operations of a change. */
export interface Request<N extends TreeNode> {
  count: number;
  isBatch?: boolean;
  /** Resolves to the stored node for each add and update, and `null` for the others. */
  send(options: WriteOptions): Promise<(N | null)[]>;
}

/** What is left of a change. */
export interface Remainder<N extends TreeNode> {
  operations: readonly Operation<N>[];
  start: number;
  /** Gives the ids of the nodes that earlier requests have added. */
  realId: IdMap;
}

/** The ways that are open for sending several edits in one request. */
export interface Ways {
  /** The most edits in a batch. With one, there are no batches. */
  batchSize: number;
  /** Whether new last children go through `addMany`, in preference to a batch. */
  addsMany: boolean;
}

export function nextRequest<N extends TreeNode>(
  adapter: BaseAdapter<N>,
  remainder: Remainder<N>,
  { batchSize, addsMany }: Ways,
): Request<N> {
  const first = mapIds(remainder.operations[remainder.start]!, remainder.realId);
  if (first.type === 'restore') {
    const run = runOf(remainder, MAX_PAGE_SIZE, ({ type }) => type === 'restore');
    return restoreRequest(adapter, run as RestoreEdit<N>[]);
  }
  if (addsMany && isAppend(first)) {
    return bulkRequest(adapter, runOf(remainder, MAX_PAGE_SIZE, isAppend) as AddEdit<N>[]);
  }
  const run = runOf(remainder, batchSize, ({ type }) => type !== 'restore');
  return run.length > 1 ? batchRequest(adapter, run as Edit<N>[]) : singleRequest(adapter, first);
}

function runOf<N extends TreeNode>(
  { operations, start, realId }: Remainder<N>,
  limit: number,
  belongs: (operation: Operation<N>) => boolean,
): Operation<N>[] {
  let end = start;
  while (end < operations.length && end - start < limit && belongs(operations[end]!)) end++;
  return operations.slice(start, end).map((operation) => mapIds(operation, realId));
}

function isAppend<N extends TreeNode>(operation: Operation<N>): boolean {
  return operation.type === 'add' && ['last-child', 'sorted-child'].includes(operation.position);
}

function singleRequest<N extends TreeNode>(adapter: BaseAdapter<N>, edit: Edit<N>): Request<N> {
  return {
    count: 1,
    async send(options) {
      // The compiler cannot tell that each method is given its own type of edit.
      const stored = await adapter[edit.type]!(withoutStandIn(edit) as never, options);
      return resultsOf([edit], [stored]);
    },
  };
}

function batchRequest<N extends TreeNode>(adapter: BaseAdapter<N>, edits: Edit<N>[]): Request<N> {
  // A stand-in is sent only where a later edit names it. They are numbered within the request,
  // so that the same edits make the same body when they are sent again.
  const names = new Map<NodeId, NodeId>();
  for (const id of edits.flatMap(namedIds)) {
    if (isStandIn(id) && !names.has(id)) names.set(id, `unsaved:${names.size + 1}`);
  }
  const sent = edits.map((edit) => {
    const isNamed = edit.type === 'add' && names.has(edit.node.id!);
    return mapIds(isNamed ? edit : withoutStandIn(edit), (id) => names.get(id) ?? id);
  });
  return {
    count: edits.length,
    isBatch: true,
    send: async (options) => resultsOf(edits, await adapter.batch!(sent, options)),
  };
}

function bulkRequest<N extends TreeNode>(adapter: BaseAdapter<N>, adds: AddEdit<N>[]): Request<N> {
  const encoder = new TextEncoder();
  const indexes = new Map<NodeId | null | undefined, number>();
  const nodes: BulkNode<N>[] = [];
  let bytes = 0;
  for (const add of adds) {
    const index = indexes.get(add.target);
    const { node } = withoutStandIn(add) as AddEdit<N>;
    const entry = { node, parent: index === undefined ? { id: add.target } : { index } };
    bytes += encoder.encode(JSON.stringify(entry)).length + 1;
    if (nodes.length && bytes > MAX_BULK_BYTES) break;
    indexes.set(add.node.id, nodes.length);
    nodes.push(entry);
  }
  return {
    count: nodes.length,
    send: async (options) =>
      resultsOf(adds.slice(0, nodes.length), await adapter.addMany!(nodes, options)),
  };
}

function restoreRequest<N extends TreeNode>(
  adapter: BaseAdapter<N>,
  restores: RestoreEdit<N>[],
): Request<N> {
  const branches = restores.map(({ id, previousId }) =>
    previousId === undefined ? { id } : { id, after: previousId },
  );
  return {
    count: branches.length,
    async send(options) {
      await adapter.restore!(branches, options);
      return branches.map(() => null);
    },
  };
}

/** An adapter may answer an update with nothing, but it has to tell the id of a new node. */
function resultsOf<N extends TreeNode>(edits: Edit<N>[], answer: readonly unknown[]): (N | null)[] {
  if (!Array.isArray(answer) || answer.length !== edits.length) {
    throw technicalError('bad-response', 'The backend did not return a result for each edit.');
  }
  return edits.map((edit, index) => {
    const stored = answer[index] as N | null | undefined;
    if (edit.type === 'add' && isStandIn(edit.node.id) && stored?.id == null) {
      throw technicalError('bad-response', 'The backend did not return the new node’s id.');
    }
    const hasResult = edit.type === 'add' || edit.type === 'update';
    return hasResult && typeof stored === 'object' ? stored : null;
  });
}
