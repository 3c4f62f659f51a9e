/** The arrays behind Go's arrays and slices. */
import { layoutOf } from '../descriptors/layout';
import { isAggregate, type Kind, type RuntimeType } from '../descriptors/types';
import { generate } from '../values/generated';
import { operationsOf } from '../values/operations';
import { Slice, type Bytes, type Elements } from '../values/values';
import { Words } from '../values/words';
import { counted, fieldBytes, OBJECT_HEADER_BYTES, reserve, reserveOnHeap, SLOT_BYTES } from './memory';
import { isWord } from '../values/fields';

type TypedArrayClass = (new (length: number) => Elements<number>) & { BYTES_PER_ELEMENT: number };

const TYPED_ARRAYS: Partial<Record<Kind, TypedArrayClass>> = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  float32: Float32Array,
  float64: Float64Array,
};

/** Typed arrays are compact, but slow to make. */
export const LONGEST_PLAIN_NUMBERS = 128;
/** Below this, a loop is quicker than making a view. */
const SHORT_COPY = 48;
/** Below this, a loop is quicker than `fill`. */
export const SHORT_FILL = 256;

export interface Storage {
  /** Zero values. Structs and arrays past `length` are left undefined until a slice comes to cover them. */
  make(length: number, capacity: number): Elements;
  /** The two ranges may overlap. */
  copy(target: Elements, to: number, source: Elements, from: number, count: number): void;
  swap(array: Elements, i: number, j: number): void;
}

function newTyped(Typed: TypedArrayClass, length: number): Elements<number> {
  reserve(length * Typed.BYTES_PER_ELEMENT);
  return counted(new Typed(length), length * Typed.BYTES_PER_ELEMENT);
}

function copyLoop(copyOne: string): string {
  return `if(target===source&&to>from)for(let i=count-1;i>=0;i--){${copyOne}}else for(let i=0;i<count;i++){${copyOne}}`;
}

function scalarStorage(element: RuntimeType): Storage {
  const Typed = TYPED_ARRAYS[element.kind];
  const makeTyped = `if(capacity>${LONGEST_PLAIN_NUMBERS})return newTyped(Typed,capacity);`;
  const copyTyped = `if(count>${SHORT_COPY}&&target instanceof Typed&&source instanceof Typed)return target.set(source.subarray(from,from+count),to);`;
  return generate(
    { Typed, newTyped, counted, reserveOnHeap, zero: operationsOf(element).zero() },
    `return {
      make(length,capacity){
        ${Typed ? makeTyped : `reserveOnHeap(capacity*${SLOT_BYTES});`}
        const array=counted(new Array(capacity),capacity*${SLOT_BYTES});
        if(capacity>${SHORT_FILL})return array.fill(zero);
        for(let i=0;i<capacity;i++)array[i]=zero;
        return array
      },
      copy(target,to,source,from,count){${Typed ? copyTyped : ''}${copyLoop('target[to+i]=source[from+i]')}},
      swap(array,i,j){const held=array[i];array[i]=array[j];array[j]=held},
    }`,
  );
}

function aggregateStorage(element: RuntimeType): Storage {
  const { size } = layoutOf(element);
  const fields = element.kind === 'struct' ? fieldBytes(element) : 0;
  const { zero, copy, assign } = operationsOf(element);
  const copyOne =
    'if(target[to+i]===void 0)target[to+i]=copy(source[from+i]);else assign(target[to+i],source[from+i])';
  return generate(
    { counted, reserveOnHeap, zero, copy, assign },
    `return {
      make(length,capacity){
        reserveOnHeap(capacity*${SLOT_BYTES + (size && size + OBJECT_HEADER_BYTES)});
        const array=counted(new Array(capacity),capacity*${SLOT_BYTES + (fields && fields + OBJECT_HEADER_BYTES)});
        for(let i=0;i<length;i++)array[i]=zero();
        return array
      },
      copy(target,to,source,from,count){${copyLoop(copyOne)}},
      swap(array,i,j){const held=copy(array[i]);assign(array[i],array[j]);assign(array[j],held)},
    }`,
  );
}

function wordStorage({ table, kind }: RuntimeType): Storage {
  const { copy, swap } = storageOf(table.of({ kind: 'int32' }));
  return {
    make: (_, capacity) => new Words(newTyped(Int32Array, 2 * capacity) as Int32Array, kind === 'int64'),
    copy: (target, to, source, from, count) =>
      copy((target as Words).w, 2 * to, (source as Words).w, 2 * from, 2 * count),
    swap(array, i, j) {
      swap((array as Words).w, 2 * i, 2 * j);
      swap((array as Words).w, 2 * i + 1, 2 * j + 1);
    },
  };
}

export function storageOf(element: RuntimeType): Storage {
  return (element.knownStorage ??= (
    isAggregate(element) ? aggregateStorage : isWord(element) ? wordStorage : scalarStorage
  )(element));
}

export function newArray(element: RuntimeType, length: number, capacity: number): Elements {
  return storageOf(element).make(length, capacity);
}

export function copyElements(
  element: RuntimeType,
  target: Elements,
  to: number,
  source: Elements,
  from: number,
  count: number,
): void {
  storageOf(element).copy(target, to, source, from, count);
}

/** A typed array is slow to make, so short slices of bytes share one. Each keeps all of it, so it is not long. */
class BytePool {
  private bytes: Elements<number> = new Uint8Array(0);
  private used = 0;
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  take(length: number, capacity: number): Bytes {
    if (this.used + capacity > this.bytes.length)
      [this.bytes, this.used] = [newTyped(Uint8Array, this.size), 0];
    this.used += capacity;
    return new Slice(this.bytes, this.used - capacity, length, capacity);
  }
}

const [LONGEST_IN_SMALL_POOL, LONGEST_POOLED] = [128, 4096];
const [smallPool, largePool] = [new BytePool(4 << 10), new BytePool(64 << 10)];

export function newBytes(length: number, capacity: number): Bytes {
  if (capacity > LONGEST_POOLED) return new Slice(newTyped(Uint8Array, capacity), 0, length, capacity);
  return (capacity <= LONGEST_IN_SMALL_POOL ? smallPool : largePool).take(length, capacity);
}

export function newSlice(element: RuntimeType, length: number, capacity: number): Slice {
  if (element.kind === 'uint8') return newBytes(length, capacity);
  return new Slice(newArray(element, length, capacity), 0, length, capacity);
}
