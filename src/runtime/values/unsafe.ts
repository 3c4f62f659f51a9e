/**
 * Package unsafe. Values have no bytes here, so an address keeps the pointer that it was made from, and
 * converting it back finds the part of that value which has the wanted type. Where there is none, the run ends.
 */
import { layoutOf } from '../descriptors/layout';
import { typeText } from '../descriptors/type-text';
import { isAggregate, type RuntimeType } from '../descriptors/types';
import { Fatal, runtimeError } from '../panics/panics';
import { session } from '../session';
import { elementPointer, viewOn } from './array-views';
import { isNumberType, numberCell } from './number-cells';
import { operationsOf } from './operations';
import { numberOfAddress } from './pointers';
import { materialize } from './slices';
import { bytesToString, stringToBytes } from './strings';
import {
  Address,
  Member,
  NIL_ARRAY,
  NIL_SLICE,
  Slice,
  sliceOf,
  viewOf,
  type Bytes,
  type Cell,
  type Elements,
  type Int64,
  type Struct,
  type Value,
} from './values';

/** A pointer to a struct or an array does not know whose element it is, unless this has been told. */
const homes = new WeakMap<object, Member>();

function unsupported(what: string): never {
  throw new Fatal(`Run does not support ${what}`);
}

function homeOf(pointer: Value): Member | undefined {
  return pointer instanceof Member && typeof pointer.key === 'number'
    ? pointer
    : homes.get(pointer as object);
}

/** `&array[index]` */
export function elementAddress(array: Elements, index: number, element: RuntimeType): Value {
  const home = elementPointer(array, index);
  if (!isAggregate(element)) return home;
  // The data of a slice without capacity.
  if (index >= array.length) return operationsOf(element).zero();
  materialize(new Slice(array, index, 1, 1), element);
  homes.set(array[index] as object, home);
  return array[index];
}

export function sliceData(slice: Slice, element: RuntimeType): Value {
  return slice.a === NIL_ARRAY ? null : elementAddress(slice.a, slice.o, element);
}

/** Of a copy, since a string is not made of an array. */
export function stringData(text: string): Value {
  return text === '' ? null : new Member(exactBytes(text).a, 0);
}

export function sliceAt(pointer: Value, length: Int64, element: RuntimeType, name: string = 'Slice'): Slice {
  if (length < 0 || typeof length === 'bigint') runtimeError(`unsafe.${name}: len out of range`);
  if (pointer === null)
    return length === 0 ? NIL_SLICE : runtimeError(`unsafe.${name}: ptr is nil and len is not zero`);
  const home = homeOf(pointer);
  if (home !== undefined && Number(home.key) + length <= Number(home.owner.length)) {
    const slice = new Slice(home.owner as unknown as Elements, Number(home.key), length, length);
    return isAggregate(element) ? materialize(slice, element) : slice;
  }
  if (length === 0) return new Slice([], 0, 0, 0);
  if (length === 1 && isAggregate(element)) return new Slice([pointer], 0, 1, 1);
  unsupported(`unsafe.${name} but within the array of a slice`);
}

export function stringAt(pointer: Value, length: Int64, byte: RuntimeType): string {
  if (length === 1 && pointer !== null) return String.fromCharCode((pointer as Cell<number>).v);
  return bytesToString(sliceAt(pointer, length, byte, 'String') as Bytes);
}

/** `unsafe.Pointer(pointer)` */
export function toAddress(pointer: Value, type: RuntimeType): Address | null {
  return pointer === null ? null : new Address(pointer, type, 0);
}

/** `uintptr(address)` */
export function exposeAddress(address: Address | null): number {
  session.exposed = address;
  return numberOfAddress(address);
}

/** Go allows this only for a number that was just made from a pointer. Any other points to nothing here. */
export function addressAt(number: Int64, uintptr: RuntimeType): Address | null {
  if (number === 0) return null;
  return number === numberOfAddress(session.exposed)
    ? session.exposed
    : new Address(null, uintptr, Number(number));
}

export function addToAddress(address: Address | null, offset: Int64): Address | null {
  if (address === null) return offset === 0 ? null : unsupported('adding to a nil unsafe.Pointer');
  return new Address(
    address.pointer,
    address.type,
    address.offset + Number(BigInt.asIntN(64, BigInt(offset))),
  );
}

/** Whether their values look alike in JavaScript. `assumed` ends the walk of a recursive type. */
function areAlike(a: RuntimeType, b: RuntimeType, assumed: RuntimeType[] = []): boolean {
  if (a.underlying === b.underlying || assumed.includes(a)) return true;
  const [x, y] = [a.shape, b.shape];
  const alike = (p: RuntimeType, q: RuntimeType): boolean => areAlike(p, q, [...assumed, a]);
  if (x.kind === 'struct' && y.kind === 'struct')
    return (
      x.fields.length === y.fields.length && x.fields.every(({ type }, i) => alike(type, y.fields[i].type))
    );
  if (x.kind === 'array' && y.kind === 'array') return x.length === y.length && alike(x.element, y.element);
  return (x.kind === 'pointer' || x.kind === 'slice') && y.kind === x.kind && alike(x.element, y.element);
}

function isBytes(type: RuntimeType): boolean {
  return type.kind === 'slice' && type.element.kind === 'uint8';
}

function convertingCell<From, To>(
  cell: Cell<From>,
  read: (value: From) => To,
  write: (value: To) => From,
): Cell<To> {
  return {
    get v(): To {
      return read(cell.v);
    },
    set v(value: To) {
      cell.v = write(value);
    },
  };
}

function exactBytes(text: string): Bytes {
  return sliceOf(viewOf(stringToBytes(text)));
}

/** The `held` that `pointer` points to, as a `wanted` that starts at the same place. */
function viewAs(pointer: Value, held: RuntimeType, wanted: RuntimeType): Value | undefined {
  if (areAlike(held, wanted)) return pointer;
  if (isBytes(held) && wanted.kind === 'string')
    return convertingCell(pointer as Cell<Bytes>, bytesToString, exactBytes);
  if (held.kind === 'string' && isBytes(wanted))
    return convertingCell(pointer as Cell<string>, exactBytes, bytesToString);
  if (held.kind === 'pointer' && wanted.kind === 'unsafe.Pointer')
    return convertingCell(
      pointer as Cell,
      (p) => toAddress(p, held),
      (address) => fromAddress(address, held),
    );
  const home = homeOf(pointer);
  if (home === undefined || wanted.shape.kind !== 'array' || !areAlike(held, wanted.element))
    return undefined;
  const array = home.owner as unknown as Elements;
  const { length } = wanted.shape;
  return home.key === 0 && array.length === length ? array : viewOn(array, Number(home.key), length);
}

function locate(pointer: Value, held: RuntimeType, offset: number, wanted: RuntimeType): Value | undefined {
  const { size, offsets } = layoutOf(held);
  const home = homeOf(pointer);
  if (offset < 0 || offset >= Math.max(size, 1)) {
    const index = Number(home?.key) + Math.floor(offset / size);
    if (home === undefined || !(index >= 0 && index < Number(home.owner.length))) return undefined;
    const moved = elementAddress(home.owner as unknown as Elements, index, held);
    return locate(moved, held, ((offset % size) + size) % size, wanted);
  }
  const whole = offset === 0 ? viewAs(pointer, held, wanted) : undefined;
  if (whole !== undefined) return whole;
  const { shape } = held;
  if (shape.kind === 'array' && shape.length > 0)
    return locate(elementAddress(pointer as Elements, 0, shape.element), shape.element, offset, wanted);
  if (shape.kind === 'struct' && shape.fields.length > 0) {
    const index = offsets.findLastIndex((start) => start <= offset);
    const [{ type }, key] = [shape.fields[index], `f${index}`];
    const field = isAggregate(type) ? (pointer as Struct)[key] : new Member(pointer as Struct, key);
    return locate(field, type, offset - offsets[index], wanted);
  }
  return isNumberType(held) && isNumberType(wanted)
    ? numberCell(pointer as Cell<Int64>, held, offset, wanted)
    : undefined;
}

/** `(*T)(address)`, where `type` is `*T`. */
export function fromAddress(address: Address | null, type: RuntimeType): Value {
  if (address === null) return null;
  const { pointer, type: from, offset } = address;
  if (pointer === null) unsupported(`converting a number to a ${typeText(type)}`);
  const found = from.kind === 'pointer' ? locate(pointer, from.element, offset, type.element) : undefined;
  const origin = offset === 0 ? typeText(from) : `${typeText(from)}, moved by ${offset} bytes,`;
  if (found === undefined && layoutOf(type.element).size === 0) return operationsOf(type.element).zero();
  return found ?? unsupported(`converting a ${origin} to a ${typeText(type)}`);
}
