/** A map for keys that JavaScript's own would compare wrongly: structs, arrays, interfaces, floats and some pointers. */
import type { Operations } from './operations';
import type { Value } from './values';

// In `tags`. Any other tag is a key's hash.
const FREE = 0;
const DELETED = 1;
const FIRST_CAPACITY = 8;
/** The engine's own maps end at the same size. */
const MAX_CAPACITY = 2 ** 24;

/** Open addressing. Growing makes new slots and leaves the old ones as they are, for walks in progress. */
class Slots {
  /** Those that are not free. */
  used = 0;
  readonly tags: Int32Array;
  /** Each key, followed by its value. */
  readonly entries: Value[];

  constructor(capacity: number) {
    if (capacity > MAX_CAPACITY) throw new RangeError('Map maximum size exceeded');
    this.tags = new Int32Array(capacity);
    // oxlint-disable-next-line unicorn/no-new-array -- Array.from is many times slower.
    this.entries = new Array<Value>(2 * capacity).fill(null);
  }

  add(tag: number, key: Value, value: Value): void {
    const { tags, entries } = this;
    let i = (tag >>> 2) & (tags.length - 1);
    while (tags[i] !== FREE && tags[i] !== DELETED) i = (i + 1) & (tags.length - 1);
    if (tags[i] === FREE) this.used++;
    tags[i] = tag;
    entries[2 * i] = key;
    entries[2 * i + 1] = value;
  }
}

/** Has the methods of `Map` that generated code uses. */
export class HashedMap {
  size = 0;
  slots = new Slots(FIRST_CAPACITY);
  /** How often it has been cleared. */
  clearings = 0;
  readonly operations: Operations;

  constructor(operations: Operations) {
    this.operations = operations;
  }

  private tagOf(key: Value): number {
    const hash = this.operations.hash(key);
    const mixed = Math.imul(hash ^ (hash >>> 16), 0x9e3779b1);
    return (mixed ^ (mixed >>> 15)) | 2;
  }

  private find(tag: number, key: Value): number {
    const { tags, entries } = this.slots;
    for (let i = (tag >>> 2) & (tags.length - 1); tags[i] !== FREE; i = (i + 1) & (tags.length - 1)) {
      if (tags[i] === tag && this.operations.equal(entries[2 * i], key)) return i;
    }
    return -1;
  }

  private rebuild(): void {
    const { tags, entries } = this.slots;
    this.slots = new Slots(this.size * 8 > tags.length * 3 ? 2 * tags.length : tags.length);
    for (let i = 0; i < tags.length; i++) {
      if (tags[i] !== FREE && tags[i] !== DELETED)
        this.slots.add(tags[i], entries[2 * i], entries[2 * i + 1]);
    }
  }

  get(key: Value): Value {
    const i = this.find(this.tagOf(key), key);
    return i < 0 ? undefined : this.slots.entries[2 * i + 1];
  }

  set(key: Value, value: Value): void {
    const tag = this.tagOf(key);
    const i = this.find(tag, key);
    if (i >= 0) {
      // Equal keys can differ, as 0 and -0 do, and Go keeps the newer.
      this.slots.entries[2 * i] = key;
      this.slots.entries[2 * i + 1] = value;
      return;
    }
    if (this.slots.used * 4 >= this.slots.tags.length * 3) this.rebuild();
    this.slots.add(tag, key, value);
    this.size++;
  }

  delete(key: Value): void {
    const i = this.find(this.tagOf(key), key);
    if (i < 0) return;
    this.slots.tags[i] = DELETED;
    this.slots.entries[2 * i] = this.slots.entries[2 * i + 1] = null;
    this.size--;
  }

  clear(): void {
    this.slots = new Slots(FIRST_CAPACITY);
    this.size = 0;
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
  private readonly slots: Slots;
  private readonly clearings: number;

  constructor(map: HashedMap) {
    this.map = map;
    this.slots = map.slots;
    this.clearings = map.clearings;
    this.position = Math.floor(Math.random() * map.slots.tags.length);
    this.end = this.position + map.slots.tags.length;
  }

  next(): boolean {
    const { map, slots } = this;
    while (this.position < this.end && map.clearings === this.clearings) {
      const i = this.position++ & (slots.tags.length - 1);
      if (slots.tags[i] === FREE || slots.tags[i] === DELETED) continue;
      this.key = slots.entries[2 * i];
      // A key with a NaN cannot be looked up, but neither can it have been changed or deleted.
      const mayBeStale = slots !== map.slots && map.operations.equal(this.key, this.key);
      this.value = mayBeStale ? map.get(this.key) : slots.entries[2 * i + 1];
      if (this.value !== undefined) return true;
    }
    return false;
  }
}
