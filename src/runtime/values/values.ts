/**
 * How Go's values look in JavaScript. Property names are short because generated code is full of them.
 *
 * | Go                      | JavaScript                                                           |
 * | ----------------------- | -------------------------------------------------------------------- |
 * | bool, floats, int8–32   | boolean, number                                                      |
 * | 64-bit integers         | `Int64`                                                              |
 * | string                  | a string with one character for each byte                            |
 * | struct                  | an object with `f0`, `f1`, … (see fields.ts); so is a pointer to it  |
 * | array                   | `Elements`; a pointer to it is that same object                      |
 * | any other pointer       | `Cell`                                                               |
 * | map, channel, function  | `GoMap`, `Channel`, a function; several results come as an array     |
 * | nil                     | null, but a slice of `NIL_ARRAY` for a slice                         |
 */
import type { RuntimeType } from '../descriptors/types';

export type Value = unknown;

/** A number exactly when it is a safe integer (never -0), so that `===` and `<` just work. */
export type Int64 = number | bigint;

/** A plain or a typed array, but `Words` for `int64` and `uint64`, which cannot be indexed. */
export interface Elements<T = Value> {
  [index: number]: T;
  readonly length: number;
}

export type Struct = Record<string, Value>;

export type GoFunction = (...args: Value[]) => Value;

/** Array, offset, length and capacity. Never changed once made. */
export class Slice<A extends Elements = Elements> {
  declare readonly a: A;
  declare readonly o: number;
  declare readonly n: number;
  declare readonly c: number;

  constructor(array: A, offset: number, length: number, capacity: number) {
    this.a = array;
    // One length that the engine holds as a float would make it box those of all slices.
    this.o = offset | 0;
    this.n = length | 0;
    this.c = capacity | 0;
  }
}

export type Bytes = Slice<Elements<number>>;

export const NIL_ARRAY: Elements<number> = new Uint8Array(0);
export const NIL_SLICE: Bytes = new Slice(NIL_ARRAY, 0, 0, 0);

/** A non-nil interface value: dynamic type and value. Neither ever changes. */
export class Iface {
  declare readonly t: RuntimeType;
  declare readonly v: Value;

  constructor(type: RuntimeType, value: Value) {
    this.t = type;
    this.v = value;
  }
}

export class Complex {
  declare readonly re: number;
  declare readonly im: number;

  constructor(re: number, im: number) {
    this.re = re;
    this.im = im;
  }
}

export interface Cell<T = Value> {
  v: T;
}

/** A pointer to a field or an element. Two of them may be equal without being the same object. */
export class Member implements Cell {
  declare readonly owner: Struct;
  declare readonly key: string | number;

  constructor(owner: Struct | Elements, key: string | number) {
    this.owner = owner as Struct;
    this.key = key;
  }

  get v(): Value {
    return this.owner[this.key];
  }

  set v(value: Value) {
    this.owner[this.key] = value;
  }
}

/** An `unsafe.Pointer`: so many bytes on from a pointer, or from a map, channel or function, of that type. */
export class Address {
  declare readonly pointer: Value;
  declare readonly type: RuntimeType;
  declare readonly offset: number;

  constructor(pointer: Value, type: RuntimeType, offset: number) {
    this.pointer = pointer;
    this.type = type;
    this.offset = offset;
  }
}

export function sliceOf<A extends Elements>(array: A): Slice<A> {
  return new Slice(array, 0, array.length, array.length);
}

/** Shares the slice's memory, unless that is a plain array. */
export function viewOf({ a: array, o: offset, n: length }: Bytes): Uint8Array<ArrayBuffer> {
  if (array instanceof Uint8Array) return array.subarray(offset, offset + length) as Uint8Array<ArrayBuffer>;
  return Uint8Array.from({ length }, (_, i) => array[offset + i]);
}

/** Has `fill` write into the slice, and gives what it does. */
export function writeInto(bytes: Bytes, fill: (view: Uint8Array<ArrayBuffer>) => number): number {
  const view = viewOf(bytes);
  const result = fill(view);
  if (Array.isArray(bytes.a)) view.forEach((byte, i) => (bytes.a[bytes.o + i] = byte));
  return result;
}
