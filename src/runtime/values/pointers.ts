/** The identity of pointers, and the made-up addresses that programs print for them. */
import { elementPointer, isView } from './array-views';
import { layoutOf, roundUp } from '../descriptors/layout';
import { entryCounter } from '../panics/counters';
import { session } from '../session';
import { isAggregate, type RuntimeType } from '../descriptors/types';
import { Address, Member, NIL_ARRAY, Slice, type GoFunction, type Struct, type Value } from './values';

const HEAP_START = 0xc000010000;
const DEFAULT_SIZE = 16;

/** By the class of their values. */
export const structTypes = new WeakMap<object, RuntimeType>();

/** A view of a part of an array is known by its first element. */
function identityOf(pointer: Value): Value {
  return isView(pointer) ? elementPointer(pointer, 0) : pointer;
}

export function samePointer(first: Value, second: Value): boolean {
  if (first === second) return true;
  const [a, b] = [identityOf(first), identityOf(second)];
  return a instanceof Member && b instanceof Member && a.owner === b.owner && a.key === b.key;
}

/** An object gets its address when that is first asked for. */
function baseAddress(object: object, size: number): number {
  let address = session.addresses.get(object);
  if (address === undefined) {
    address = HEAP_START + session.addressedBytes;
    session.addressedBytes += roundUp(size || 1, 8);
    session.addresses.set(object, address);
  }
  return address;
}

function memberAddress(owner: object, key: string | number, size: number): number {
  if (typeof key === 'number') return baseAddress(owner, (owner as Value[]).length * size) + key * size;
  const layout = layoutOf(structTypes.get(owner.constructor)!);
  return baseAddress(owner, layout.size) + layout.offsets[Number(key.slice(1))];
}

/** A struct or an array starts where its first part does. */
function aggregateAddress(value: Struct, type: RuntimeType): number {
  const { shape } = type;
  const first = shape.kind === 'struct' ? shape.fields[0]?.type : type.element;
  const part = value[shape.kind === 'struct' ? 'f0' : 0];
  if (part !== undefined && isAggregate(first)) return aggregateAddress(part as Struct, first);
  if (isView(value)) {
    const { owner, key } = elementPointer(value, 0);
    return memberAddress(owner, key, layoutOf(first).size);
  }
  return baseAddress(value, layoutOf(type).size);
}

/** Of a pointer, slice, map, channel or function. */
export function addressOf(value: Value, type: RuntimeType): number {
  if (value === null || (value instanceof Slice && value.a === NIL_ARRAY)) return 0;
  if (value instanceof Address) return addressOf(value.pointer, value.type) + value.offset;
  if (type.kind === 'func')
    return entryCounter(value as GoFunction) ?? baseAddress(value as object, DEFAULT_SIZE);
  const element = type.kind === 'pointer' || type.kind === 'slice' ? type.element : null;
  const target = value instanceof Slice ? value.a[value.o] : value;
  if (element !== null && isAggregate(element) && target !== undefined)
    return aggregateAddress(target as Struct, element);
  const size = element === null ? DEFAULT_SIZE : layoutOf(element).size;
  if (value instanceof Member) return memberAddress(value.owner, value.key, size);
  return value instanceof Slice ? memberAddress(value.a, value.o, size) : baseAddress(value as object, size);
}

/** The number that an `unsafe.Pointer` stands for, by which two of them are compared. */
export function numberOfAddress(address: Address | null): number {
  return address === null ? 0 : addressOf(address, address.type);
}

export function hashPointer(value: Value): number {
  if (value === null) return 0;
  const pointer = identityOf(value);
  const isMember = pointer instanceof Member;
  const object = isMember ? pointer.owner : (pointer as object);
  let hash = session.hashes.get(object);
  if (hash === undefined) session.hashes.set(object, (hash = (Math.random() * 2 ** 30) | 0));
  return isMember && typeof pointer.key === 'number' ? hash ^ pointer.key : hash;
}
