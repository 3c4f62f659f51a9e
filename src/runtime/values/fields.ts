/**
 * The properties of a struct's object. A slice or a word lies in it as its parts, so that storing one
 * allocates nothing. Code that does not know the field's type finds it whole, through an accessor.
 */
import type { RuntimeType } from '../descriptors/types';

/** Array, offset, length and capacity, as a `Slice` names them. */
export const SLICE_PARTS = ['a', 'o', 'n', 'c'];
const HALVES = ['h', 'l'];

/** Those who write 64 may use all the bits. An `int` or a `uint` is seldom beyond the safe integers. */
export function isWord({ kind }: RuntimeType): boolean {
  return kind === 'int64' || kind === 'uint64';
}

export function isKeptInParts(type: RuntimeType): boolean {
  return type.kind === 'slice' || isWord(type);
}

export function fieldProperties(type: RuntimeType, index: number): string[] {
  return (type.kind === 'slice' ? SLICE_PARTS : isWord(type) ? HALVES : ['f']).map((part) => part + index);
}

/** The runtime's function that makes a 64-bit integer of its high and its low half. */
export function joinName({ kind }: RuntimeType): string {
  return kind.startsWith('u') ? 'joinUnsigned' : 'joinSigned';
}
