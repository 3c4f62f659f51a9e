/** The arrays behind Go's arrays and slices, and the limits on making them. */
import { layoutOf, roundUp } from '../descriptors/layout';
import {
  ALLOCATION_LIMIT_BYTES,
  CENSUS_BYTES,
  KEPT_LIMIT_BYTES,
  LARGE_STRINGS_LIMIT_BYTES,
  LARGE_ALLOCATION_BYTES,
  LARGE_ALLOCATIONS_LIMIT_BYTES,
} from '../limits';
import { operationsOf } from '../values/operations';
import { Fatal } from '../panics/panics';
import { session } from '../session';
import { isAggregate, type Kind, type RuntimeType } from '../descriptors/types';
import type { Elements, Value } from '../values/values';

type TypedArrayClass = (new (length: number) => Elements<number>) & { BYTES_PER_ELEMENT: number };

const TYPED_ARRAYS: Partial<Record<Kind, TypedArrayClass>> = {
  int8: Int8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  float32: Float32Array,
  float64: Float64Array,
};

/** Typed arrays are compact, but slow to make. */
const LONGEST_PLAIN_NUMBERS = 16;
export const SLOT_BYTES = 8;
const OBJECT_HEADER_BYTES = 24;

/** The sizes to which Go rounds an allocation up. Programs see them in `cap`. */
const SIZE_CLASSES = [
  0, 8, 16, 24, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240, 256, 288, 320, 352, 384, 416,
  448, 480, 512, 576, 640, 704, 768, 896, 1024, 1152, 1280, 1408, 1536, 1792, 2048, 2304, 2688, 3072, 3200,
  3456, 4096, 4864, 5376, 6144, 6528, 6784, 6912, 8192, 9472, 9728, 10240, 10880, 12288, 13568, 14336, 16384,
  18432, 19072, 20480, 21760, 24576, 27264, 28672, 32768,
];
const PAGE_BYTES = 8192;
/** A larger object with pointers has a header of one word. */
const LARGEST_WITHOUT_HEADER = 512;

/** How many elements fit in what Go would allocate for `count` of them. */
export function allocationCapacity(count: number, size: number, hasPointers: boolean): number {
  if (size === 0) return count;
  const bytes = count * size;
  const header = hasPointers && bytes > LARGEST_WITHOUT_HEADER ? 8 : 0;
  const sizeClass = SIZE_CLASSES.find((candidate) => candidate >= bytes + header);
  return Math.floor((sizeClass === undefined ? roundUp(bytes, PAGE_BYTES) : sizeClass - header) / size);
}

function mebibytes(bytes: number): string {
  return `${Math.ceil(bytes / 2 ** 20)} MiB`;
}

export function outOfMemory(cause: string): Fatal {
  return new Fatal('runtime: out of memory', `runtime: ${cause}\n`);
}

/** Ends the program if it may not make one thing of this size. */
export function reserve(bytes: number): void {
  if (bytes <= ALLOCATION_LIMIT_BYTES) return;
  throw outOfMemory(`cannot allocate ${mebibytes(bytes)}: the limit is ${mebibytes(ALLOCATION_LIMIT_BYTES)}`);
}

export function reserveString(bytes: number): void {
  if (bytes < LARGE_ALLOCATION_BYTES) return;
  reserve(bytes);
  session.largeStrings += bytes;
  if (session.largeStrings <= LARGE_STRINGS_LIMIT_BYTES) return;
  throw outOfMemory(`large strings add up to more than ${mebibytes(LARGE_STRINGS_LIMIT_BYTES)}`);
}

function sample(object: object): void {
  const { census } = session;
  census.sample(object);
  if (census.bytes <= CENSUS_BYTES || !census.take()) return;
  session.largeAllocations = 0;
  if (census.bytes > KEPT_LIMIT_BYTES)
    throw outOfMemory(`the program keeps more than ${mebibytes(KEPT_LIMIT_BYTES)}`);
}

/** Counts a new object, with so many bytes of content, towards what the program keeps. */
export function counted<T extends object>(object: T, bytes: number): T {
  if ((session.census.untilSample -= OBJECT_HEADER_BYTES + bytes) < 0) sample(object);
  return object;
}

/** Of a struct's own object. Arrays in it are counted when they are made. */
export function fieldBytes(struct: RuntimeType): number {
  return struct.as('struct').fields.length * SLOT_BYTES;
}

function reserveOnHeap(bytes: number): void {
  if (bytes < LARGE_ALLOCATION_BYTES) return;
  reserve(bytes);
  session.largeAllocations += bytes;
  if (session.largeAllocations <= LARGE_ALLOCATIONS_LIMIT_BYTES) return;
  throw outOfMemory(`large allocations add up to more than ${mebibytes(LARGE_ALLOCATIONS_LIMIT_BYTES)}`);
}

function newAggregates(element: RuntimeType, length: number, capacity: number): Value[] {
  if (capacity > LONGEST_PLAIN_NUMBERS) {
    const { size } = layoutOf(element);
    reserveOnHeap(capacity * (SLOT_BYTES + (size && size + OBJECT_HEADER_BYTES)));
  }
  const fields = element.kind === 'struct' ? fieldBytes(element) : 0;
  const bytes = capacity * (SLOT_BYTES + (fields && fields + OBJECT_HEADER_BYTES));
  const array = counted(filledArray(capacity, undefined), bytes);
  const { zero } = operationsOf(element);
  for (let i = 0; i < length; i++) array[i] = zero();
  return array;
}

function filledArray(length: number, value: Value): Value[] {
  // oxlint-disable-next-line unicorn/no-new-array -- Array.from is many times slower.
  const array = new Array<Value>(length);
  return value === undefined ? array : array.fill(value);
}

/** The engine keeps up to so many bytes in the array's own object. More need a buffer, which is slow to get. */
const LONGEST_INLINE_BYTES = 64;
const LONGEST_POOLED_BYTES = 4096;
const POOL_BYTES = 64 << 10;
let pool = new ArrayBuffer(0);
let poolUsed = 0;

export function newBytes(length: number): Uint8Array {
  reserve(length);
  if (length <= LONGEST_INLINE_BYTES || length > LONGEST_POOLED_BYTES)
    return counted(new Uint8Array(length), length);
  if (poolUsed + length > pool.byteLength)
    [pool, poolUsed] = [counted(new ArrayBuffer(POOL_BYTES), POOL_BYTES), 0];
  poolUsed += length;
  return new Uint8Array(pool, poolUsed - length, length);
}

/** Zero values. Structs and arrays past `length` are left undefined until a slice comes to cover them. */
export function newArray(element: RuntimeType, length: number, capacity: number): Elements {
  const { kind } = element;
  if (kind === 'struct' || kind === 'array') return newAggregates(element, length, capacity);
  if (kind === 'uint8') return newBytes(capacity);
  const Typed = capacity > LONGEST_PLAIN_NUMBERS ? TYPED_ARRAYS[kind] : undefined;
  if (Typed !== undefined) {
    reserve(capacity * Typed.BYTES_PER_ELEMENT);
    return counted(new Typed(capacity), capacity * Typed.BYTES_PER_ELEMENT);
  }
  reserveOnHeap(capacity * SLOT_BYTES);
  return counted(filledArray(capacity, operationsOf(element).zero()), capacity * SLOT_BYTES);
}

/** Below this, a loop is quicker than making a view. */
const SHORT_COPY = 48;

/** The two ranges may overlap. */
export function copyElements(
  element: RuntimeType,
  target: Elements,
  to: number,
  source: Elements,
  from: number,
  count: number,
): void {
  const backwards = target === source && to > from;
  if (isAggregate(element)) {
    const { copy, assign } = operationsOf(element);
    for (let done = 0; done < count; done++) {
      const i = backwards ? count - 1 - done : done;
      if (target[to + i] === undefined) target[to + i] = copy(source[from + i]);
      else assign(target[to + i], source[from + i]);
    }
  } else if (count > SHORT_COPY && ArrayBuffer.isView(target) && ArrayBuffer.isView(source)) {
    (target as Uint8Array).set((source as Uint8Array).subarray(from, from + count), to);
  } else if (backwards) {
    for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
  } else {
    for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  }
}
