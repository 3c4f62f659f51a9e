/** reflect's view of types and values. A `*rtype` is a `RuntimeType`, and a `raw` is any value as it is. */
import { Channel, select, trySelect } from '../../runtime/goroutines/channels';
import { running } from '../../runtime/goroutines/goroutine';
import { layoutOf } from '../../runtime/descriptors/layout';
import { makeMap, walkMap, type MapWalk } from '../../runtime/values/maps';
import { selectedSignature } from '../../runtime/self';
import { methodSetOf, missingMethod, type MethodPath } from '../../runtime/descriptors/method-set';
import { isComparable, operationsOf } from '../../runtime/values/operations';
import {
  appendSlice,
  arrayFromSlice,
  arrayPointer,
  badIndex,
  clearSlice,
  copySlice,
  makeSlice,
  materialize,
  sliceArray,
} from '../../runtime/values/slices';
import { fromAddress, sliceAt, sliceData, toAddress } from '../../runtime/values/unsafe';
import { definedName, typeText } from '../../runtime/descriptors/type-text';
import {
  isAggregate,
  type Direction,
  type Kind,
  type RuntimeType,
  type StructField,
} from '../../runtime/descriptors/types';
import {
  Iface,
  Member,
  sliceOf,
  type Cell,
  type Elements,
  type GoFunction,
  type Slice,
  type Struct,
  type Value,
} from '../../runtime/values/values';
import { memberAt } from '../../runtime/values/words';
import { storageOf } from '../../runtime/memory/elements';

/** In the order of `reflect.Kind`, from 1. */
const KINDS: Kind[] = [
  'bool',
  'int',
  'int8',
  'int16',
  'int32',
  'int64',
  'uint',
  'uint8',
  'uint16',
  'uint32',
  'uint64',
  'uintptr',
  'float32',
  'float64',
  'complex64',
  'complex128',
  'array',
  'chan',
  'func',
  'interface',
  'map',
  'pointer',
  'slice',
  'string',
  'struct',
  'unsafe.Pointer',
];
const KIND_NUMBERS = new Map(KINDS.map((kind, i) => [kind, i + 1]));
/** In the order of `reflect.ChanDir`, from 1. */
const DIRECTIONS: Direction[] = ['receive', 'send', 'both'];

function same(value: Value): Value {
  return value;
}

function listOf<T>({ a: array, o: offset, n: length }: Slice): T[] {
  return Array.from({ length }, (_, i) => array[offset + i] as T);
}

/** All of an interface's; of any other type, the exported ones. Sorted by name. */
function visibleMethods(type: RuntimeType): MethodPath[] {
  const methods = methodSetOf(type);
  if (type.kind === 'interface') return methods;
  return methods
    .filter(({ method }) => method.pkgPath === '')
    .sort((a, b) => (a.method.name < b.method.name ? -1 : 1));
}

const FIELD_KEYS: string[] = [];

/** Made once, since the engine looks a new string up before it can use it as a key. */
function fieldKey(index: number): string {
  return (FIELD_KEYS[index] ??= `f${index}`);
}

const typeNatives = {
  kindOf: (type: RuntimeType): number => (type.knownKindNumber ||= KIND_NUMBERS.get(type.kind)!),
  textOf: (type: RuntimeType): string => typeText(type),
  nameOf({ definition, shape }: RuntimeType): string {
    if (definition !== null) return definedName(definition);
    return Object.keys(shape).length === 1 ? shape.kind.replace('unsafe.', '') : '';
  },
  pkgPathOf: (type: RuntimeType): string =>
    type.definition?.pkgPath ?? (type.kind === 'unsafe.Pointer' ? 'unsafe' : ''),
  underlyingOf: (type: RuntimeType): RuntimeType => type.underlying,
  sizeOf: (type: RuntimeType): number => layoutOf(type).size,
  alignmentOf: (type: RuntimeType): number => layoutOf(type).alignment,
  isComparable,
  implements: (type: RuntimeType, target: RuntimeType): boolean => missingMethod(type, target) === '',
  elementOf: (type: RuntimeType): RuntimeType => type.element,
  keyOf: (type: RuntimeType): RuntimeType => type.as('map').key,
  lengthOf: (type: RuntimeType): number => type.as('array').length,
  directionOf: (type: RuntimeType): number => DIRECTIONS.indexOf(type.as('chan').direction) + 1,
  paramsOf: (type: RuntimeType): Slice => sliceOf(type.as('func').params),
  resultsOf: (type: RuntimeType): Slice => sliceOf(type.as('func').results),
  isVariadic: (type: RuntimeType): boolean => type.as('func').variadic,
  fieldCount: (type: RuntimeType): number => type.as('struct').fields.length,
  fieldOf(type: RuntimeType, index: number): [string, string, RuntimeType, string, boolean] {
    const field = type.as('struct').fields[index];
    return [field.name, field.pkgPath, field.type, field.tag, field.embedded];
  },
  offsetOf: (type: RuntimeType, index: number): number => layoutOf(type).offsets[index],
  methodCount: (type: RuntimeType): number => visibleMethods(type).length,
  methodOf(type: RuntimeType, index: number): [string, string, RuntimeType] {
    const found = visibleMethods(type)[index];
    const signature = type.kind === 'interface' ? found.method.signature() : selectedSignature(found);
    return [found.method.name, found.method.pkgPath, signature];
  },
  selectedMethodType: (type: RuntimeType, index: number): RuntimeType =>
    selectedSignature(visibleMethods(type)[index]),
  methodCode: (type: RuntimeType, index: number): Value =>
    type.m[type.table.slotOf(visibleMethods(type)[index].method)] ?? null,
  pointerTo: (type: RuntimeType): RuntimeType => type.table.pointerTo(type),
  sliceType: (element: RuntimeType): RuntimeType => element.table.of({ kind: 'slice', element }),
  arrayType: (element: RuntimeType, length: number): RuntimeType =>
    element.table.of({ kind: 'array', element, length }),
  mapType: (key: RuntimeType, element: RuntimeType): RuntimeType =>
    key.table.of({ kind: 'map', key, element }),
  chanType: (element: RuntimeType, direction: number): RuntimeType =>
    element.table.of({ kind: 'chan', element, direction: DIRECTIONS[direction - 1] }),
  funcType: ({ table }: RuntimeType, params: Slice, results: Slice, variadic: boolean): RuntimeType =>
    table.of({ kind: 'func', params: listOf(params), results: listOf(results), variadic }),
  structType({ table }: RuntimeType, fields: Slice): RuntimeType {
    const described = listOf<Struct>(fields).map(({ f0, f1, f2, f3, f4 }) => ({
      name: f0,
      pkgPath: f1,
      type: f2,
      tag: f3,
      embedded: f4,
    }));
    return table.of({ kind: 'struct', fields: described as StructField[] });
  },
};

const CASTS = [
  'Bool',
  'Int',
  'Uint',
  'Float',
  'Complex',
  'String',
  'Bytes',
  'Runes',
  'Slice',
  'Map',
  'Chan',
  'Any',
];

const valueNatives = {
  ...Object.fromEntries(CASTS.map((name) => [`as${name}`, same])),
  boxOf: same,
  unpack: ({ t, v }: Iface): [RuntimeType, Value] => [t, v],
  pack: (type: RuntimeType, value: Value): Iface => new Iface(type, value),
  zeroOf: (type: RuntimeType): Value => operationsOf(type).zero(),
  copyOf: (type: RuntimeType, value: Value): Value => operationsOf(type).copy(value),
  allocate: (type: RuntimeType, value: Value): Value => (isAggregate(type) ? value : { v: value }),
  load: (type: RuntimeType, pointer: Cell): Value => (isAggregate(type) ? pointer : pointer.v),
  store(type: RuntimeType, pointer: Cell, value: Value): void {
    if (isAggregate(type)) operationsOf(type).assign(pointer, value);
    else pointer.v = value;
  },
  fieldValue: (owner: Struct, index: number): Value => owner[fieldKey(index)],
  fieldPointer: (type: RuntimeType, owner: Struct, index: number): Value =>
    isAggregate(type) ? owner[fieldKey(index)] : new Member(owner, fieldKey(index)),
  elementPointer: (type: RuntimeType, slice: Slice, index: number): Value =>
    isAggregate(type) ? slice.a[slice.o + index] : memberAt(slice.a, slice.o + index),
  toAddress: (value: Value, type: RuntimeType): Value =>
    type.kind === 'unsafe.Pointer' ? value : toAddress(value, type),
  fromAddress,
  sliceData,
  sliceAt,
  wholeSlice: (array: Elements): Slice => sliceArray(array, 0),
  makeSlice,
  appendSlice,
  copySlice,
  clearSlice,
  arrayFromSlice,
  arrayPointer,
  materialize: (slice: Slice, element: RuntimeType): Slice =>
    isAggregate(element) ? materialize(slice, element) : slice,
  swap(element: RuntimeType, { a: array, o: offset, n: length }: Slice, i: number, j: number): void {
    if (!(i >= 0 && i < length)) badIndex(i, length);
    if (!(j >= 0 && j < length)) badIndex(j, length);
    storageOf(element).swap(array, offset + i, offset + j);
  },
  makeMap,
  walkMap,
  nextEntry: (walk: MapWalk): Value[] => (walk.next() ? [walk.key, walk.value, true] : [null, null, false]),
  makeChan: (element: RuntimeType, capacity: number): Channel => new Channel(element, capacity),
  startSelect(channels: Slice, values: Slice, sends: Slice, mayWait: boolean): boolean {
    const isSend = listOf<boolean>(sends);
    const sent = listOf(values).map((value, i) => (isSend[i] ? value : undefined));
    return mayWait ? select(listOf(channels), sent) : trySelect(listOf(channels), sent) || true;
  },
  selected: (): Value[] => [running.goroutine.chosen, running.goroutine.received, running.goroutine.ok],
  bindReceiver: (method: GoFunction, receiver: Value): GoFunction => method.bind(null, receiver),
  listOf,
  /** What follows the arguments is the depth of a recursion, and is passed on. */
  makeFunction:
    (count: number, implementation: GoFunction): GoFunction =>
    (...args) =>
      implementation(sliceOf(args.slice(0, count)), ...args.slice(count)),
};

export const reflectNatives = { ...typeNatives, ...valueNatives };
