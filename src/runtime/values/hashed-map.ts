/** The table of a map whose keys are not JavaScript's own: open addressing, with code made for each type of key. */
import type { Value } from './values';
import { SHORT_FILL } from '../memory/elements';
import { counted, SLOT_BYTES } from '../memory/memory';

/** A slot's tag, unless that is a key's hash. */
export const [FREE, DELETED] = [0, 1];
const FIRST_CAPACITY = 8;
/** The engine's own maps end at the same size. */
const MAX_CAPACITY = 2 ** 24;
/** The engine makes a longer array only as a slow table, unless it is joined from others. */
const LONGEST_NEW_ARRAY = 2 ** 25;

/** An empty map has one free slot, and shares it. */
const NO_SLOTS: Value[] = freeSlots(1);

function freeSlots(length: number): Value[] {
  if (length > LONGEST_NEW_ARRAY) return freeSlots(length / 2).concat(freeSlots(length / 2));
  // oxlint-disable-next-line unicorn/no-new-array -- Array.from is many times slower.
  const slots = new Array<Value>(length);
  // Any value may follow, and the engine should know that from the start.
  slots[0] = null;
  if (length > SHORT_FILL) return slots.fill(FREE);
  for (let i = 0; i < length; i++) slots[i] = FREE;
  return slots;
}

/** Has the methods of `Map` that generated code uses. See map-keys.ts for those that know the key's type. */
export abstract class HashedMap {
  size = 0;
  /** Slots that are not free. */
  used = 0;
  /** How often it has been cleared. */
  clearings = 0;
  capacity = 1;
  /** Of each: its tag, the parts of its key, its value. Growing leaves the old ones as they are, for walks in progress. */
  slots = NO_SLOTS;
  /** With one order for all maps, filling one from a walk of another would crowd its slots. */
  readonly seed = (Math.random() * 2 ** 30) | 0;

  /** The length of a slot. */
  abstract get width(): number;
  abstract get(key: Value): Value;
  abstract set(key: Value, value: Value): void;
  abstract delete(key: Value): void;
  /** The key of the slot that starts at this index. */
  abstract keyAt(slots: Value[], at: number): Value;
  abstract equal(a: Value, b: Value): boolean;

  /** Takes a slot for a new key, and gives its index. */
  protected claim(tag: number, width: number): number {
    if ((this.used + 1) * 4 > this.capacity * 3) this.rebuild(width);
    const { slots, capacity } = this;
    let slot = (tag >> 2) & (capacity - 1);
    while ((slots[slot * width] as number) > DELETED) slot = (slot + 1) & (capacity - 1);
    if (slots[slot * width] === FREE) this.used++;
    slots[slot * width] = tag;
    this.size++;
    return slot * width;
  }

  protected release(at: number, width: number): void {
    const { slots } = this;
    for (let i = 0; i < width; i++) slots[at + i] = FREE;
    // No search goes past a slot whose next one is free.
    if (slots[(at + width) % slots.length] === FREE) this.used--;
    else slots[at] = DELETED;
    this.size--;
  }

  private rebuild(width: number): void {
    const { slots, size } = this;
    const capacity = Math.max(
      FIRST_CAPACITY,
      size * 8 > this.capacity * 3 ? 2 * this.capacity : this.capacity,
    );
    if (capacity > MAX_CAPACITY) throw new RangeError('Map maximum size exceeded');
    this.slots = counted(freeSlots(capacity * width), capacity * width * SLOT_BYTES);
    this.capacity = capacity;
    this.size = this.used = 0;
    for (let from = 0; from < slots.length; from += width) {
      if ((slots[from] as number) <= DELETED) continue;
      const to = this.claim(slots[from] as number, width);
      for (let i = 1; i < width; i++) this.slots[to + i] = slots[from + i];
    }
  }

  clear(): void {
    this.slots = NO_SLOTS;
    this.capacity = 1;
    this.size = this.used = 0;
    this.clearings++;
  }
}

/** Starts at a random slot, as Go does. */
export class HashedWalk {
  key: Value;
  value: Value;
  private at: number;
  private remaining: number;
  private readonly map: HashedMap;
  private readonly slots: Value[];
  private readonly clearings: number;

  constructor(map: HashedMap) {
    this.map = map;
    this.slots = map.slots;
    this.clearings = map.clearings;
    this.at = ((Math.random() * map.capacity) | 0) * map.width;
    this.remaining = map.capacity;
  }

  next(): boolean {
    const { map, slots } = this;
    const { width } = map;
    while (this.remaining-- > 0 && map.clearings === this.clearings) {
      const { at } = this;
      this.at = at + width < slots.length ? at + width : 0;
      if ((slots[at] as number) <= DELETED) continue;
      this.key = map.keyAt(slots, at);
      // A key with a NaN cannot be looked up, but neither can it have been changed or deleted.
      const mayBeStale = slots !== map.slots && map.equal(this.key, this.key);
      this.value = mayBeStale ? map.get(this.key) : slots[at + width - 1];
      if (this.value !== undefined) return true;
    }
    return false;
  }
}
