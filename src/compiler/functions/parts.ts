/**
 * Values that are an object as a whole, but need none while they stay in variables and fields. Their
 * parts are: of a slice, its array, offset, length and capacity; of a 64-bit integer, its high and its
 * low half, each a signed 32-bit number; of a small struct, those of its fields.
 */
import type { RuntimeType } from '../../runtime/descriptors/types';
import { fieldProperties, isKeptInParts, isWord, joinName, SLICE_PARTS } from '../../runtime/values/fields';
import { integerParts, joined } from '../integers/halves';
import type { Build } from '../linking/build';
import type { Body } from './body';
import { named, pinned, snapshot, valueOf, zeroValue, type Value } from './value';

/** More would make the code long, and leave the engine short of registers. */
const MOST_PARTS = 8;

const knownPaths = new WeakMap<RuntimeType, string[] | null>();

function findPaths(struct: RuntimeType): string[] | null {
  const paths: string[] = [];
  for (const [i, { name, type }] of struct.as('struct').fields.entries()) {
    const inner = type.kind === 'struct' ? pathsOf(type) : [''];
    if (name === '_' || type.kind === 'array' || inner === null) return null;
    paths.push(...fieldProperties(type, i).flatMap((property) => inner.map((path) => `.${property}${path}`)));
    if (paths.length > MOST_PARTS) return null;
  }
  return paths;
}

/** From a struct's object to each of its parts, as in `.f0.f1`. Null if it is not small. */
export function pathsOf(struct: RuntimeType): string[] | null {
  if (!knownPaths.has(struct)) knownPaths.set(struct, findPaths(struct));
  return knownPaths.get(struct)!;
}

export function isSmallStruct(type: RuntimeType): boolean {
  return type.kind === 'struct' && (pathsOf(type)?.length ?? 0) > 0;
}

/** An `int` or a `uint` is split only where it is seen to need all its bits. */
export function hasParts(type: RuntimeType): boolean {
  return isKeptInParts(type) || isSmallStruct(type);
}

/** It is cheaper in parts than whole. */
export function isSplit({ makeup }: Value): boolean {
  return makeup !== null && makeup.kind !== 'operation' && makeup.kind !== 'conversion';
}

/** Of a type that has parts, or of a field of one. */
export function countParts(type: RuntimeType): number {
  return type.kind === 'struct' ? pathsOf(type)!.length : fieldProperties(type, 0).length;
}

/** The codes of some properties of an object, of which the first evaluates the object. */
export function propertyCodes(body: Body, object: string, paths: string[]): string[] {
  const { setup, names } = named(body, [object]);
  return paths.map((path, i) => (i === 0 && setup !== '' ? `(${setup}${names[0]}${path})` : names[0] + path));
}

/** Each must be evaluated once, in their order. */
export function partCodes(body: Body, value: Value): string[] {
  const { makeup, type, code } = value;
  if (makeup?.kind === 'parts') return [...makeup.parts];
  if (makeup?.kind === 'recipe') return makeup.parts();
  if (makeup?.kind === 'conversion') return partCodes(body, makeup.of);
  const dotted = (properties: string[]): string[] => properties.map((property) => `.${property}`);
  if (makeup?.kind === 'field')
    return propertyCodes(body, makeup.holder.code, dotted(fieldProperties(type, makeup.index)));
  if (type.kind === 'struct') return propertyCodes(body, code, pathsOf(type)!);
  return type.kind === 'slice' ? propertyCodes(body, code, dotted(SLICE_PARTS)) : integerParts(body, value);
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
    return field.type.kind === 'struct' ? structCode(build, field.type, own) : own;
  });
  return `new ${build.operation(type, 'Class')}(${args.join()})`;
}

/** Of a slice or a word, from codes that are evaluated once. */
export function wholeCode(type: RuntimeType, codes: readonly string[]): string {
  return `${type.kind === 'slice' ? 'new Slice' : joinName(type)}(${codes.join()})`;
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

/** The new parts may be made from the old, so all are evaluated before any is assigned. */
export function writeParts(body: Body, targets: readonly string[], value: Value): void {
  const isSettled = value.stable && value.makeup?.kind === 'parts';
  body.assignAll(targets, isSettled ? partCodes(body, value) : body.holdAll(partCodes(body, value)));
}

/** Assigns to a struct or an array in place. */
export function overwrite(body: Body, target: Value, value: Value): void {
  const { type } = target;
  if (!isSmallStruct(type) || !isSplit(value))
    return body.emit(`${body.build.operation(type, 'assign')}(${target.code},${value.code});`);
  const held = snapshot(body, value);
  const object = pinned(body, target).code;
  writeParts(
    body,
    pathsOf(type)!.map((path) => object + path),
    held,
  );
}
