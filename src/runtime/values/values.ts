/**
 * How Go's values look in JavaScript. Property names are short because generated code is full of them.
 *
 * | Go                      | JavaScript                                                           |
 * | ----------------------- | -------------------------------------------------------------------- |
 * | bool, floats, int8–32   | boolean, number                                                      |
 * | 64-bit integers         | `Int64`                                                              |
 * | string                  | a string with one character for each byte                            |
 * | struct                  | an object with `f0`, `f1`, …; a pointer to it is that same object    |
 * | array                   | `Elements`; a pointer to it is that same object                      |
 * | any other pointer       | `Cell`                                                               |
 * | map, channel, function  | `GoMap`, `Channel`, a function; several results come as an array     |
 * | nil                     | null, but `NIL_SLICE` for a slice                                    |
 */
import type { RuntimeType } from '../descriptors/types';

export type Value = unknown;

/** A number exactly when it is a safe integer (never -0), so that `===` and `<` just work. */
export type Int64 = number | bigint;

/** Bytes are always in a `Uint8Array`; other numbers may be in a typed array. */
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
    this.o = offset;
    this.n = length;
    this.c = capacity;
  }
}

export type Bytes = Slice<Uint8Array>;

export const NIL_SLICE: Bytes = new Slice(new Uint8Array(0), 0, 0, 0);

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

/** Shares the slice's memory. */
export function viewOf(bytes: Bytes): Uint8Array {
  return bytes.a.subarray(bytes.o, bytes.o + bytes.n);
}
