/**
 * Values that are an object as a whole, but need none while they stay in variables and fields. Their
 * parts are: of a slice, its array, offset, length and capacity; of a 64-bit integer, its high and its
 * low half, each a signed 32-bit number; of a small struct, those of its fields.
 */
import type { RuntimeType, StructField } from '../../runtime/descriptors/types';
import {
  isKeptInParts,
  isWord,
  readParts,
  SLICE_PARTS,
  storedParts,
  wholeCode,
  writeParts,
} from '../../runtime/values/fields';
import { integerParts, joined } from '../integers/halves';
import type { Build } from '../linking/build';
import type { Body } from './body';
import { named, pinned, valueOf, zeroValue, type Value } from './value';

/** More would make the code long, and leave the engine short of registers. */
const MOST_PARTS = 8;

const counts = new WeakMap<RuntimeType, number>();

/** Of a type that has parts, or of a field. Infinity for one that cannot be split. */
export function countParts(type: RuntimeType): number {
  const { shape } = type;
  if (shape.kind !== 'struct')
    return shape.kind === 'array' ? Infinity : shape.kind === 'slice' ? 4 : isWord(type) ? 2 : 1;
  if (!counts.has(type))
    counts.set(
      type,
      shape.fields.reduce((sum, field) => sum + (field.name === '_' ? Infinity : countParts(field.type)), 0),
    );
  return counts.get(type)!;
}

export function isSmallStruct(type: RuntimeType): boolean {
  return type.kind === 'struct' && countParts(type) > 0 && countParts(type) <= MOST_PARTS;
}

/** An `int` or a `uint` is split only where it is seen to need all its bits. */
export function hasParts(type: RuntimeType): boolean {
  return isKeptInParts(type) || isSmallStruct(type);
}

/** It is cheaper in parts than whole. */
export function isSplit({ makeup }: Value): boolean {
  return makeup !== null && makeup.kind !== 'operation' && makeup.kind !== 'conversion';
}

function readStruct(object: string, struct: RuntimeType): string[] {
  return struct
    .as('struct')
    .fields.flatMap(({ type }, i) =>
      type.kind === 'struct' ? readStruct(`${object}.f${i}`, type) : readParts(object, type, i),
    );
}

function writeStruct(object: string, struct: RuntimeType, parts: readonly string[]): string {
  const write = ({ type }: StructField, i: number): string => {
    const own = partsOfField(struct, parts, i);
    return type.kind === 'struct'
      ? writeStruct(`${object}.f${i}`, type, own)
      : writeParts(object, type, i, own);
  };
  return struct.as('struct').fields.map(write).join('');
}

/** What `make` gives for the names of some codes. The first of those evaluates them. */
export function fromNames(
  body: Body,
  codes: readonly string[],
  make: (...names: string[]) => readonly string[],
): string[] {
  const { setup, names } = named(body, codes);
  return make(...names).map((code, i) => (i === 0 && setup !== '' ? `(${setup}${code})` : code));
}

/** Each must be evaluated once, in their order. */
export function partCodes(body: Body, value: Value): string[] {
  const { makeup, type, code } = value;
  if (makeup?.kind === 'parts') return [...makeup.parts];
  if (makeup?.kind === 'recipe') return makeup.parts();
  if (makeup?.kind === 'conversion') return partCodes(body, makeup.of);
  if (makeup?.kind === 'field')
    return fromNames(body, [makeup.holder.code], (holder) => readParts(holder, type, makeup.index));
  if (type.kind === 'struct') return fromNames(body, [code], (object) => readStruct(object, type));
  if (type.kind !== 'slice') return integerParts(body, value);
  return fromNames(body, [code], (slice) => SLICE_PARTS.map((part) => `${slice}.${part}`));
}

/** Evaluates them now, so that they can be assigned to what they were made from. */
export function settledParts(body: Body, value: Value): readonly string[] {
  return value.stable && value.makeup?.kind === 'parts'
    ? value.makeup.parts
    : body.holdAll(partCodes(body, value));
}

/** What a field with this value gives to its struct's parts. */
export function fieldParts(body: Body, value: Value): string[] {
  if (hasParts(value.type)) return partCodes(body, value);
  if (value.type.kind !== 'struct') return [value.code];
  if (value.makeup === null && value.code !== 'EMPTY') body.emit(`${value.code};`);
  return [];
}

export function zeroParts(build: Build, type: RuntimeType): string[] {
  if (type.kind === 'struct')
    return type.as('struct').fields.flatMap((field) => zeroParts(build, field.type));
  if (type.kind === 'slice') return ['NIL_ARRAY', '0', '0', '0'];
  return isWord(type) ? ['0', '0'] : [zeroValue(build, type).code];
}

/** Those of a small struct's parts that are one field's. */
export function partsOfField(struct: RuntimeType, parts: readonly string[], index: number): string[] {
  const { fields } = struct.as('struct');
  const start = fields.slice(0, index).reduce((sum, { type }) => sum + countParts(type), 0);
  return parts.slice(start, start + countParts(fields[index].type));
}

function structCode(build: Build, type: RuntimeType, parts: readonly string[]): string {
  const { fields } = type.as('struct');
  if (fields.length === 0) return 'EMPTY';
  const args = fields.flatMap((field, i) => {
    const own = partsOfField(type, parts, i);
    return field.type.kind === 'struct' ? structCode(build, field.type, own) : storedParts(field.type, own);
  });
  return `new ${build.operation(type, 'Class')}(${args.join()})`;
}

/** The value of these parts, which are at hand. A field of any other type is its own one part. */
export function assembled({ build }: Body, type: RuntimeType, parts: readonly string[]): Value {
  const makeup = { kind: 'parts' as const, parts };
  if (type.kind === 'struct') return { ...valueOf(structCode(build, type, parts), type, 'fresh'), makeup };
  if (type.kind === 'slice') return { ...valueOf(wholeCode(type, parts), type), makeup };
  return parts.length === 2 ? joined({ high: parts[0], low: parts[1] }, type) : valueOf(parts[0], type);
}

/** A slice's parts, for code that needs only some. They hold once `setup` is evaluated; see `named`. */
export function headerOf(body: Body, { makeup, code }: Value): { setup: string; parts: readonly string[] } {
  if (makeup?.kind === 'parts') return { setup: '', parts: makeup.parts };
  if (makeup?.kind === 'recipe') {
    const { setup, names } = named(body, makeup.parts());
    return { setup, parts: names };
  }
  const [object, suffix] = makeup?.kind === 'field' ? [makeup.holder.code, makeup.index] : [code, ''];
  const { setup, names } = named(body, [object]);
  return { setup, parts: SLICE_PARTS.map((part) => `${names[0]}.${part}${suffix}`) };
}

export function slicePart(body: Body, slice: Value, part: 'a' | 'n' | 'c'): string {
  if (slice.makeup === null) return `${slice.code}.${part}`;
  if (slice.makeup.kind === 'field') return `${slice.makeup.holder.code}.${part}${slice.makeup.index}`;
  const { setup, parts } = headerOf(body, slice);
  return `(${setup}${parts[SLICE_PARTS.indexOf(part)]})`;
}

/** Assigns to a struct or an array in place. */
export function overwrite(body: Body, target: Value, value: Value): void {
  const { type } = target;
  if (!isSmallStruct(type) || !isSplit(value))
    return body.emit(`${body.build.operation(type, 'assign')}(${target.code},${value.code});`);
  const parts = settledParts(body, value);
  body.emit(writeStruct(pinned(body, target).code, type, parts));
}
