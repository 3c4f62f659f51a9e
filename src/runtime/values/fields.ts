/**
 * The properties of a struct's object. A slice or a word lies in it as its parts, so that storing one
 * allocates nothing. Code that does not know the field's type finds it whole, through an accessor.
 */
import type { RuntimeType } from '../descriptors/types';

/** Array, offset, length and capacity, as a `Slice` names them. */
export const SLICE_PARTS = ['a', 'o', 'n', 'c'];
/** Each half less its last bit, and those two bits: the engine boxes a field of more than 31 bits. */
const WORD_PROPERTIES = ['h', 'l', 'b'];

/** Those who write 64 may use all the bits. An `int` or a `uint` is seldom beyond the safe integers. */
export function isWord({ kind }: RuntimeType): boolean {
  return kind === 'int64' || kind === 'uint64';
}

export function isKeptInParts(type: RuntimeType): boolean {
  return type.kind === 'slice' || isWord(type);
}

export function fieldProperties(type: RuntimeType, index: number): string[] {
  return (type.kind === 'slice' ? SLICE_PARTS : isWord(type) ? WORD_PROPERTIES : ['f']).map(
    (part) => part + index,
  );
}

/** The codes of a field's parts, from the name of its struct. Any other value is its own one part. */
export function readParts(object: string, type: RuntimeType, index: number): string[] {
  const codes = fieldProperties(type, index).map((property) => `${object}.${property}`);
  if (!isWord(type)) return codes;
  const [high, low, bits] = codes;
  return [`(${high}<<1|${bits}>>1)`, `(${low}<<1|${bits}&1)`];
}

/** The codes of a field's properties, from the names of its parts. */
export function storedParts(type: RuntimeType, parts: readonly string[]): readonly string[] {
  const [high, low] = parts;
  return isWord(type) ? [`${high}>>1`, `${low}>>1`, `(${high}&1)<<1|${low}&1`] : parts;
}

export function writeParts(
  object: string,
  type: RuntimeType,
  index: number,
  parts: readonly string[],
): string {
  const codes = storedParts(type, parts);
  return fieldProperties(type, index)
    .map((property, i) => `${object}.${property}=${codes[i]};`)
    .join('');
}

/** Of a slice or a word, from codes that are evaluated once. */
export function wholeCode(type: RuntimeType, parts: readonly string[]): string {
  return `${type.kind === 'slice' ? 'new Slice' : type.kind === 'int64' ? 'joinSigned' : 'joinUnsigned'}(${parts.join()})`;
}
