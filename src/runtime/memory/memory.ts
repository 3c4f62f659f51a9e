/** The sizes of allocations, and the limits on making them. */
import { roundUp } from '../descriptors/layout';
import {
  ALLOCATION_LIMIT_BYTES,
  CENSUS_BYTES,
  KEPT_LIMIT_BYTES,
  LARGE_STRINGS_LIMIT_BYTES,
  LARGE_ALLOCATION_BYTES,
  LARGE_ALLOCATIONS_LIMIT_BYTES,
} from '../limits';
import { Fatal } from '../panics/panics';
import { session } from '../session';
import type { RuntimeType } from '../descriptors/types';
import { fieldProperties } from '../values/fields';

export const SLOT_BYTES = 8;
export const OBJECT_HEADER_BYTES = 24;

/** The sizes to which Go rounds an allocation up. Programs see them in `cap`. */
const SIZE_CLASSES = [
  0, 8, 16, 24, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240, 256, 288, 320, 352, 384, 416,
  448, 480, 512, 576, 640, 704, 768, 896, 1024, 1152, 1280, 1408, 1536, 1792, 2048, 2304, 2688, 3072, 3200,
  3456, 4096, 4864, 5376, 6144, 6528, 6784, 6912, 8192, 9472, 9728, 10240, 10880, 12288, 13568, 14336, 16384,
  18432, 19072, 20480, 21760, 24576, 27264, 28672, 32768,
];
const CLASS_BY_WORDS = new Uint16Array(SIZE_CLASSES.at(-1)! / 8 + 1);
for (const size of SIZE_CLASSES.toReversed()) CLASS_BY_WORDS.fill(size, 0, size / 8 + 1);
const PAGE_BYTES = 8192;
/** A larger object with pointers has a header of one word. */
const LARGEST_WITHOUT_HEADER = 512;

/** How many elements fit in what Go would allocate for `count` of them. */
export function allocationCapacity(count: number, size: number, hasPointers: boolean): number {
  if (size === 0) return count;
  const bytes = count * size;
  const header = hasPointers && bytes > LARGEST_WITHOUT_HEADER ? 8 : 0;
  const sizeClass: number | undefined = CLASS_BY_WORDS[Math.ceil((bytes + header) / 8)];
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
  return struct.as('struct').fields.flatMap(({ type }, i) => fieldProperties(type, i)).length * SLOT_BYTES;
}

export function reserveOnHeap(bytes: number): void {
  if (bytes < LARGE_ALLOCATION_BYTES) return;
  reserve(bytes);
  session.largeAllocations += bytes;
  if (session.largeAllocations <= LARGE_ALLOCATIONS_LIMIT_BYTES) return;
  throw outOfMemory(`large allocations add up to more than ${mebibytes(LARGE_ALLOCATIONS_LIMIT_BYTES)}`);
}
