/** Making, copying, comparing and hashing the values of a type. */
import { highHalf, lowHalf } from './integers';
import { arrayOperations, structOperations } from './aggregates';
import { layoutOf } from '../descriptors/layout';
import { ALLOCATION_LIMIT_BYTES } from '../limits';
import { reserve } from '../memory/memory';
import { runtimeError } from '../panics/panics';
import { hashPointer, numberOfAddress, samePointer } from './pointers';
import { typeText } from '../descriptors/type-text';
import type { RuntimeType } from '../descriptors/types';
import { Complex, NIL_SLICE, type Address, type Iface, type Int64, type Value } from './values';

export interface Operations<T = Value> {
  zero(): T;
  copy(value: T): T;
  /** Overwrites a struct or an array in place, since pointers to it and into it must stay valid. */
  assign(target: T, source: T): void;
  equal(a: T, b: T): boolean;
  /** A 32-bit integer. */
  hash(value: T): number;
  /** A struct's class, whose constructor takes the properties; see fields.ts. */
  Class: (new (...fields: Value[]) => T) | null;
}

/** The one value of every struct type without fields. */
export const EMPTY = {};
const NO_ELEMENTS = new Uint8Array(0);

export const HASH_FACTOR = 0x2c1b3c6d;
const floatBits = new Float64Array(1);
const floatWords = new Int32Array(floatBits.buffer);

export function operationsOf(type: RuntimeType): Operations {
  return (type.knownOperations ??=
    type.definition === null ? createOperations(type) : operationsOf(type.underlying));
}

export function isComparable(type: RuntimeType): boolean {
  return operationsOf(type).equal !== uncomparable;
}

/** Whether JavaScript's `===` is Go's `==`. */
export function comparesByIdentity(type: RuntimeType): boolean {
  return type.kind === 'pointer' ? type.element.kind === 'struct' : operationsOf(type).equal === identical;
}

function identical(a: Value, b: Value): boolean {
  return a === b;
}

/** Marks a type that has no `==`. Only an interface can hold one where it is compared, and looks first. */
function uncomparable(): never {
  throw new Error('compared values of a type that is not comparable');
}

export function equalInterfaces(a: Iface | null, b: Iface | null): boolean {
  if (a === null || b === null) return a === b;
  if (a.t !== b.t) return false;
  const { equal } = operationsOf(a.t);
  if (equal === uncomparable) runtimeError(`comparing uncomparable type ${typeText(a.t)}`);
  return equal(a.v, b.v);
}

export function hashInterface(value: Iface | null): number {
  if (value === null) return 0;
  const { hash } = operationsOf(value.t);
  if (hash === uncomparable) runtimeError(`hash of unhashable type ${typeText(value.t)}`);
  return hash(value.v) ^ value.t.id;
}

function hashString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), HASH_FACTOR);
  return hash;
}

/** Every NaN is a key of its own, so they are spread out. */
function hashFloat(value: number): number {
  floatBits[0] = Number.isNaN(value) ? Math.random() : value + 0;
  return floatWords[0] ^ floatWords[1] ^ (floatWords[1] >>> 16);
}

function hashInteger(value: Int64): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  return lowHalf(value) ^ Math.imul(highHalf(value), HASH_FACTOR);
}

function immutable<T>(zero: T, equal: Operations<T>['equal'], hash: Operations<T>['hash']): Operations<T> {
  return { zero: () => zero, copy: (value) => value, assign: () => {}, equal, hash, Class: null };
}

function withOneValue(value: Value): Operations {
  return immutable(
    value,
    () => true,
    () => 0,
  );
}

function aggregateOperations(type: RuntimeType, parts: RuntimeType[], operations: Operations): Operations {
  const { size } = layoutOf(type);
  return {
    ...operations,
    ...(parts.every(isComparable) ? {} : { equal: uncomparable, hash: uncomparable }),
    // A few declarations of structs that double can describe a value of any size.
    ...(size > ALLOCATION_LIMIT_BYTES ? { zero: () => reserve(size) } : {}),
  };
}

function createOperations(type: RuntimeType): Operations {
  const { shape } = type;
  switch (shape.kind) {
    case 'bool':
      return immutable(false, identical, Number);
    case 'string':
      return immutable('', identical, hashString);
    case 'float32':
    case 'float64':
      return immutable(0, identical, hashFloat);
    case 'complex64':
    case 'complex128':
      return immutable(
        new Complex(0, 0),
        (a, b) => a.re === b.re && a.im === b.im,
        ({ re, im }) => hashFloat(re) ^ Math.imul(hashFloat(im), HASH_FACTOR),
      );
    case 'pointer':
      return immutable(null, samePointer, hashPointer);
    case 'unsafe.Pointer':
      return immutable<Address | null>(
        null,
        (a, b) => numberOfAddress(a) === numberOfAddress(b),
        (address) => hashInteger(numberOfAddress(address)),
      );
    case 'chan':
      return immutable(null, identical, hashPointer);
    case 'interface':
      return immutable(null, equalInterfaces, hashInterface);
    case 'slice':
      return immutable(NIL_SLICE, uncomparable, uncomparable);
    case 'map':
    case 'func':
      return immutable(null, uncomparable, uncomparable);
    case 'array':
      return aggregateOperations(
        type,
        [shape.element],
        shape.length === 0 ? withOneValue(NO_ELEMENTS) : arrayOperations(shape),
      );
    case 'struct':
      if (shape.fields.length === 0) return withOneValue(EMPTY);
      return aggregateOperations(
        type,
        shape.fields.map((field) => field.type),
        structOperations(type),
      );
    default:
      return immutable<Int64>(0, identical, hashInteger);
  }
}
