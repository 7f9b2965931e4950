import { MAX_PAGE_SIZE, type BaseAdapter, type WriteOptions } from '../../adapters/adapter.js';
import { newRequestId } from '../../adapters/request-id.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import { isRefusal, toError, TreeError } from '../../tree/tree-error.js';
import { nextTask } from '../../tree/work/slices.js';
import type { Entry } from '../editing/entry.js';
import { nextRequest, type Ways } from './requests.js';
import { cancelled, type Task } from '../task-queue.js';

/** The most edits that the ready backends take in one batch. */
const MAX_BATCH_EDITS = 10_000;

/** A backend in memory answers within the same task, so the page gets a turn after this many edits. */
const EDITS_BETWEEN_PAUSES = 100;

export interface DeliveryOptions {
  /** An import may go in parts, and through `addMany`, if it cannot go as one batch. */
  inBulk?: boolean | undefined;
  /** For the first request, if that was sent before and got no clear answer. */
  requestId?: string | undefined;
  /** How that request was made up. A backend knows a repeat only if it is the same request. */
  ways?: Ways | undefined;
  /** Stops after the request that is under way, so that what is stored is known exactly. */
  stop?: AbortSignal | undefined;
  onProgress?(done: number): void;
}

interface Surroundings<N extends TreeNode> {
  adapter(): BaseAdapter<N>;
  task: Task;
  /** A request that was given up has ended after all. */
  onLateReply(): void;
}

/** How the sending of a change ended. */
export interface Delivery<N extends TreeNode> {
  /** One for each entry that was stored. Those are always the first ones. */
  results: (N | null)[];
  error?: Error;
  /** The request after those, if it got no clear answer and so may have been stored. */
  unanswered?: { count: number; requestId: string; ways: Ways };
}

/** Sends entries in as few requests as the adapter allows, and stops at the first that fails. */
export async function deliver<N extends TreeNode>(
  entries: readonly Entry<N>[],
  options: DeliveryOptions,
  { adapter, task, onLateReply }: Surroundings<N>,
): Promise<Delivery<N>> {
  const operations = entries.map(({ operation }) => operation);
  const results: (N | null)[] = [];
  const realIds = new Map<NodeId, NodeId>();
  const realId = (id: NodeId): NodeId => realIds.get(id) ?? id;
  let ways = options.ways ?? firstWays(adapter(), entries.length, options.inBulk);
  let requestId = options.requestId ?? newRequestId();
  let pausedAt = 0;

  while (results.length < entries.length) {
    if (results.length - pausedAt >= EDITS_BETWEEN_PAUSES) {
      pausedAt = results.length;
      await nextTask();
    }
    const isUnwanted = options.stop?.aborted || task.isStopped() || task.isInterrupted();
    if (isUnwanted) return { results, error: cancelled() };
    const start = results.length;
    const { count, isBatch, send } = nextRequest(adapter(), { operations, start, realId }, ways);
    if (count < entries.length) {
      task.advance({ phase: 'saving', done: start, total: entries.length });
    }
    const limit = limitOf(entries.slice(start, start + count));
    const reply = send({ signal: task.signal, requestId, ...limit });
    try {
      for (const stored of await task.wait(reply)) {
        const operation = operations[results.length]!;
        if (operation.type === 'add' && stored?.id != null) {
          realIds.set(operation.node.id!, stored.id);
        }
        results.push(stored);
      }
      options.onProgress?.(results.length);
    } catch (reason) {
      const error = toError(reason);
      if (task.isInterrupted()) reply.then(onLateReply, onLateReply);
      if (!isRefusal(error)) return { results, error, unanswered: { count, requestId, ways } };
      const isTooLarge = error instanceof TreeError && error.code === 'too-large';
      if (!isTooLarge || !isBatch || !options.inBulk) return { results, error };
      ways = inParts(adapter(), Math.ceil(count / 10));
    }
    requestId = newRequestId();
  }
  return { results };
}

function firstWays<N extends TreeNode>(
  adapter: BaseAdapter<N>,
  count: number,
  inBulk: boolean | undefined,
): Ways {
  if (inBulk && (!adapter.batch || count > MAX_BATCH_EDITS)) return inParts(adapter, MAX_PAGE_SIZE);
  return { batchSize: adapter.batch ? Infinity : 1, addsMany: false };
}

function inParts<N extends TreeNode>(adapter: BaseAdapter<N>, batchSize: number): Ways {
  return { batchSize: adapter.batch ? batchSize : 1, addsMany: Boolean(adapter.addMany) };
}

/** The most that a request may delete, if it deletes and that number is known. */
function limitOf<N extends TreeNode>(entries: Entry<N>[]): Pick<WriteOptions, 'maxRemoved'> {
  const removals = entries.filter(({ operation }) => operation.type === 'remove');
  if (!removals.length || removals.some(({ maxRemoved }) => maxRemoved === undefined)) return {};
  return { maxRemoved: removals.reduce((sum, { maxRemoved }) => sum + maxRemoved!, 0) };
}
