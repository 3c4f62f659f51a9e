/** Slice expressions, and the built-in functions on slices. */
import { underlyingArray, viewOn } from './array-views';
import { layoutOf, type Layout } from '../descriptors/layout';
import { copyElements, newSlice } from '../memory/elements';
import { allocationCapacity } from '../memory/memory';
import { operationsOf } from './operations';
import { boundsError, runtimeError } from '../panics/panics';
import { isAggregate, type RuntimeType } from '../descriptors/types';
import { NIL_ARRAY, Slice, type Bytes, type Elements, type Int64, type Value } from './values';
import type { Words } from './words';
import { isWord } from './fields';

/** Go panics, rather than run out of memory, past the size of its address space. */
const ADDRESS_SPACE_BYTES = 2 ** 48;
/** Up to this capacity a full slice doubles; beyond it, growth eases towards a quarter. */
const DOUBLING_LIMIT = 256;

export function badIndex(index: Int64, length: number): never {
  boundsError(`index out of range [${index}]${index < 0 ? '' : ` with length ${length}`}`);
}

/** `bounds` has two or three indices; Go reports the last one that is wrong. */
function badSlice(bounds: Int64[], limit: number, limitName: string): never {
  const shown = bounds.map(() => '');
  let i = bounds.length - 1;
  while (bounds[i] >= 0 && bounds[i] <= (bounds[i + 1] ?? limit)) i--;
  shown[i] = String(bounds[i]);
  const isLast = i === bounds.length - 1;
  if (bounds[i] >= 0 && !isLast) shown[i + 1] = String(bounds[i + 1]);
  const suffix = bounds[i] >= 0 && isLast ? ` with ${limitName} ${limit}` : '';
  boundsError(`slice bounds out of range [${shown.join(':')}]${suffix}`);
}

// An index beyond the safe integers is a bigint, but fails the checks before any arithmetic.

export function substring(text: string, low: number, high: number = text.length): string {
  if (low < 0 || low > high || high > text.length) badSlice([low, high], text.length, 'length');
  return text.slice(low, high);
}

export function badBounds(capacity: number, ...bounds: Int64[]): never {
  badSlice(bounds, capacity, 'capacity');
}

export function clipped({ a: array, o: offset, n: length }: Slice): Slice {
  return new Slice(array, offset, length, length);
}

export function sliceArray(array: Elements, low: number, high: number = array.length, max?: number): Slice {
  const end = max ?? array.length;
  if (low < 0 || low > high || high > end || end > array.length) {
    badSlice(max === undefined ? [low, high] : [low, high, max], array.length, 'length');
  }
  const origin = underlyingArray(array);
  return new Slice(origin.array, origin.offset + low, high - low, end - low);
}

/** Makes the structs or arrays that a slice has come to cover; see `newArray`. */
export function materialize(slice: Slice, element: RuntimeType): Slice {
  uncover(slice.a, slice.o + slice.n, element);
  return slice;
}

export function uncover(array: Elements, end: number, element: RuntimeType): Elements {
  for (let i = end - 1; i >= 0 && array[i] === undefined; i--) array[i] = operationsOf(element).zero();
  return array;
}

function isImpossible(count: Int64, element: RuntimeType): boolean {
  return count < 0 || (count > 1024 && Number(count) * layoutOf(element).size > ADDRESS_SPACE_BYTES);
}

export function makeSlice(element: RuntimeType, length: Int64, capacity: Int64 = length): Slice {
  if (isImpossible(length, element)) runtimeError('makeslice: len out of range');
  if (capacity < length || isImpossible(capacity, element)) runtimeError('makeslice: cap out of range');
  return newSlice(element, Number(length), Number(capacity));
}

export function grownCapacity(
  capacity: number,
  needed: number,
  { size, hasPointers }: Pick<Layout, 'size' | 'hasPointers'>,
): number {
  if (size === 0) return needed;
  let grown = needed > 2 * capacity ? needed : capacity < DOUBLING_LIMIT ? 2 * capacity : capacity;
  while (grown < needed) grown += Math.floor((grown + 3 * DOUBLING_LIMIT) / 4);
  return allocationCapacity(grown, size, hasPointers);
}

/** A slice of that length in a larger array. The caller has yet to set the new elements. */
export function reallocate(slice: Slice, length: number, element: RuntimeType): Slice {
  const capacity = grownCapacity(slice.c, length, layoutOf(element));
  // Go appends values of no size without copying, so its exact capacities must not cost a copy each.
  if (capacity === length && slice.n > 0 && layoutOf(element).size === 0 && Array.isArray(slice.a)) {
    return new Slice(slice.a, slice.o, length, capacity);
  }
  const { a: array, o: offset } = newSlice(element, 0, capacity);
  copyElements(element, array, offset, slice.a, slice.o, slice.n);
  return new Slice(array, offset, length, capacity);
}

function extend(slice: Slice, count: number, element: RuntimeType): Slice {
  const length = slice.n + count;
  return length <= slice.c
    ? new Slice(slice.a, slice.o, length, slice.c)
    : reallocate(slice, length, element);
}

export function appendSlice(slice: Slice, more: Slice, element: RuntimeType): Slice {
  if (more.n === 0) return slice;
  const result = extend(slice, more.n, element);
  copyElements(element, result.a, result.o + slice.n, more.a, more.o, more.n);
  return result;
}

function writeString(array: Elements<number>, offset: number, text: string, count: number): void {
  for (let i = 0; i < count; i++) array[offset + i] = text.charCodeAt(i);
}

export function appendString(slice: Bytes, text: string, element: RuntimeType): Slice {
  if (text === '') return slice;
  const result = extend(slice, text.length, element) as Bytes;
  writeString(result.a, result.o + slice.n, text, text.length);
  return result;
}

export function copySlice(target: Slice, source: Slice, element: RuntimeType): number {
  const count = Math.min(target.n, source.n);
  copyElements(element, target.a, target.o, source.a, source.o, count);
  return count;
}

export function copyString(target: Bytes, text: string): number {
  const count = Math.min(target.n, text.length);
  writeString(target.a, target.o, text, count);
  return count;
}

export function clearSlice({ a: array, o: offset, n: length }: Slice, element: RuntimeType): void {
  const { zero, assign } = operationsOf(element);
  const value = zero();
  if (length === 0) return;
  if (isWord(element)) (array as Words).w.fill(0, 2 * offset, 2 * (offset + length));
  else if (!isAggregate(element)) (array as Value[]).fill(value, offset, offset + length);
  else for (let i = 0; i < length; i++) assign(array[offset + i], value);
}

/** The conversion `(*[length]T)(slice)`. */
export function arrayPointer(slice: Slice, length: number): Elements | null {
  if (slice.n < length) {
    boundsError(
      `cannot convert slice with length ${slice.n} to array or pointer to array with length ${length}`,
    );
  }
  if (slice.a === NIL_ARRAY) return null;
  const { a: array, o: offset } = slice;
  return offset === 0 && array.length === length ? array : viewOn(array, offset, length);
}

/** The conversion `[length]T(slice)`. */
export function arrayFromSlice(slice: Slice, type: RuntimeType): Elements {
  const { element, length } = type.as('array');
  if (slice.n < length) arrayPointer(slice, length);
  const array = operationsOf(type).zero() as Elements;
  copyElements(element, array, 0, slice.a, slice.o, length);
  return array;
}
