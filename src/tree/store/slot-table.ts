import { keyOf, type NodeId } from '../node.js';

/** Differs from run to run, so that no one can choose ids that all collide. */
const SEED = (Math.random() * 2 ** 32) | 0;

const FNV_PRIME = 0x01000193;

/** Keeps the table about two thirds full at most, so that a search soon meets an empty bucket. */
const BUCKETS_PER_ID = 1.45;

/** Even a table that expects no ids needs an empty bucket to end a search. */
const SPARE_BUCKETS = 17;

const ZERO_CODE = 48;

/** FNV-1a of the id's text, from its end, as a small positive integer. */
function hashOf(id: NodeId): number {
  let hash = SEED;
  if (typeof id === 'number' && id > 0 && id === (id | 0)) {
    // The usual number gives its digits without being written out, which is the slowest step.
    for (let rest = id; rest > 0; rest = (rest / 10) | 0) {
      hash = Math.imul(hash ^ (ZERO_CODE + (rest % 10)), FNV_PRIME);
    }
  } else {
    const key = keyOf(id);
    for (let at = key.length - 1; at >= 0; at--)
      hash = Math.imul(hash ^ key.charCodeAt(at), FNV_PRIME);
  }
  return (hash ^ (hash >>> 15)) >>> 2;
}

/**
 * A bucket holds a slot, and below it this many bits of the id's hash. They spare a search from
 * reading the other ids that it passes, which lie all over the memory.
 */
const TAG_BITS = 7;
const TAG_MASK = 2 ** TAG_BITS - 1;

/** The most slots that fit in a bucket beside a tag. */
const MAX_EXPECTED = 2 ** (31 - TAG_BITS) - 1;

/**
 * Numbers ids from 1, in the order that they are first seen. A `Map` would do the same, but for a
 * million ids it took most of the time to mount, and most of the memory.
 */
export class SlotTable {
  size = 0;
  private readonly expected: number;
  /** The expected ids, by slot. */
  private readonly ids: NodeId[];
  /** Open addressing. 0 is an empty bucket. */
  private readonly buckets: Int32Array;
  /** The ids beyond those expected, by key. Growing the buckets would freeze the page. */
  private readonly later = new Map<string, number>();

  constructor(expected = 0) {
    this.expected = Math.min(expected, MAX_EXPECTED);
    this.ids = new Array<NodeId>(this.expected + 1);
    this.buckets = new Int32Array(Math.ceil(this.expected * BUCKETS_PER_ID) + SPARE_BUCKETS);
  }

  get(id: NodeId): number | undefined {
    return this.slotOf(id, this.bucketOf(id, hashOf(id)));
  }

  /** The id's slot, which is the next free one if it has none yet. */
  claim(id: NodeId): number {
    const hash = hashOf(id);
    const bucket = this.bucketOf(id, hash);
    const known = this.slotOf(id, bucket);
    if (known) return known;
    const slot = ++this.size;
    if (slot > this.expected) {
      this.later.set(keyOf(id), slot);
    } else {
      this.buckets[bucket] = (slot << TAG_BITS) | (hash & TAG_MASK);
      this.ids[slot] = id;
    }
    return slot;
  }

  private slotOf(id: NodeId, bucket: number): number | undefined {
    const slot = this.buckets[bucket]! >> TAG_BITS;
    if (slot) return slot;
    // Even an empty `Map` hashes the key, which a mount would pay for a million times.
    return this.later.size ? this.later.get(keyOf(id)) : undefined;
  }

  /** The bucket that holds the id, or else the empty one where it would go. */
  private bucketOf(id: NodeId, hash: number): number {
    const { buckets, ids } = this;
    for (let bucket = hash % buckets.length; ; bucket = (bucket + 1) % buckets.length) {
      const entry = buckets[bucket]!;
      if (!entry) return bucket;
      const hasSameTag = (entry & TAG_MASK) === (hash & TAG_MASK);
      if (!hasSameTag) continue;
      const other = ids[entry >> TAG_BITS]!;
      if (other === id || keyOf(other) === keyOf(id)) return bucket;
    }
  }
}
