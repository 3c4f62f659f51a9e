/** The table of a map whose keys are not JavaScript's own: open addressing, with code made for each type of key. */
import type { Value } from './values';

/** In `tags`. Any other tag is a key's hash. */
export const [FREE, DELETED] = [0, 1];
const FIRST_CAPACITY = 8;
/** The engine's own maps end at the same size. */
const MAX_CAPACITY = 2 ** 24;

/** Growing makes new slots and leaves the old ones as they are, for walks in progress. */
interface Slots {
  readonly tags: Int32Array;
  /** Of each slot: the parts of its key, then its value. */
  readonly entries: Value[];
}

function newSlots(capacity: number, width: number): Slots {
  if (capacity > MAX_CAPACITY) throw new RangeError('Map maximum size exceeded');
  // oxlint-disable-next-line unicorn/no-new-array -- Array.from is many times slower.
  return { tags: new Int32Array(capacity), entries: new Array<Value>(width * capacity).fill(null) };
}

/** Has the methods of `Map` that generated code uses. See map-keys.ts for those that know the key's type. */
export abstract class HashedMap implements Slots {
  size = 0;
  /** Slots that are not free. */
  used = 0;
  /** How often it has been cleared. */
  clearings = 0;
  tags: Int32Array;
  entries: Value[];
  /** With one order for all maps, filling one from a walk of another would crowd its slots. */
  readonly seed = (Math.random() * 2 ** 30) | 0;
  /** The length of a slot in `entries`. */
  readonly width: number;

  constructor(width: number) {
    this.width = width;
    ({ tags: this.tags, entries: this.entries } = newSlots(FIRST_CAPACITY, width));
  }

  abstract get(key: Value): Value;
  abstract set(key: Value, value: Value): void;
  abstract delete(key: Value): void;
  /** The key whose parts start at this index. */
  abstract keyAt(entries: Value[], at: number): Value;
  abstract equal(a: Value, b: Value): boolean;

  /** Takes a slot for a new key, and gives its index in `entries`. */
  protected claim(tag: number): number {
    if (this.used * 4 >= this.tags.length * 3) this.rebuild();
    const { tags } = this;
    let i = (tag >>> 2) & (tags.length - 1);
    while (tags[i] !== FREE && tags[i] !== DELETED) i = (i + 1) & (tags.length - 1);
    if (tags[i] === FREE) this.used++;
    tags[i] = tag;
    this.size++;
    return i * this.width;
  }

  protected release(slot: number): void {
    const { tags, entries, width } = this;
    // No search goes past a slot whose next one is free.
    if (tags[(slot + 1) & (tags.length - 1)] === FREE) this.used--;
    tags[slot] = tags[(slot + 1) & (tags.length - 1)] === FREE ? FREE : DELETED;
    for (let i = 0; i < width; i++) entries[slot * width + i] = null;
    this.size--;
  }

  private empty(capacity: number): void {
    ({ tags: this.tags, entries: this.entries } = newSlots(capacity, this.width));
    this.size = this.used = 0;
  }

  private rebuild(): void {
    const { tags, entries, width } = this;
    this.empty(this.size * 8 > tags.length * 3 ? 2 * tags.length : tags.length);
    for (let slot = 0; slot < tags.length; slot++) {
      if (tags[slot] === FREE || tags[slot] === DELETED) continue;
      const at = this.claim(tags[slot]);
      for (let i = 0; i < width; i++) this.entries[at + i] = entries[slot * width + i];
    }
  }

  clear(): void {
    this.empty(FIRST_CAPACITY);
    this.clearings++;
  }
}

/** Starts at a random slot, as Go does. */
export class HashedWalk {
  key: Value;
  value: Value;
  private position: number;
  private readonly end: number;
  private readonly map: HashedMap;
  private readonly tags: Int32Array;
  private readonly entries: Value[];
  private readonly clearings: number;

  constructor(map: HashedMap) {
    this.map = map;
    this.tags = map.tags;
    this.entries = map.entries;
    this.clearings = map.clearings;
    this.position = Math.floor(Math.random() * map.tags.length);
    this.end = this.position + map.tags.length;
  }

  next(): boolean {
    const { map, tags, entries } = this;
    while (this.position < this.end && map.clearings === this.clearings) {
      const slot = this.position++ & (tags.length - 1);
      if (tags[slot] === FREE || tags[slot] === DELETED) continue;
      this.key = map.keyAt(entries, slot * map.width);
      // A key with a NaN cannot be looked up, but neither can it have been changed or deleted.
      const mayBeStale = tags !== map.tags && map.equal(this.key, this.key);
      this.value = mayBeStale ? map.get(this.key) : entries[(slot + 1) * map.width - 1];
      if (this.value !== undefined) return true;
    }
    return false;
  }
}
