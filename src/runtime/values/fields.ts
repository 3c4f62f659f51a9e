/**
 * The properties of a struct's object. A slice or a `uint64` lies in it as its parts, so that storing one
 * allocates nothing. Code that does not know the field's type finds it whole, through an accessor.
 */
import type { RuntimeType } from '../descriptors/types';

/** Array, offset, length and capacity, as a `Slice` names them. */
export const SLICE_PARTS = ['a', 'o', 'n', 'c'];
const HALVES = ['h', 'l'];

export function isKeptInParts({ kind }: RuntimeType): boolean {
  return kind === 'slice' || kind === 'uint64';
}

export function fieldProperties(type: RuntimeType, index: number): string[] {
  const { kind } = type;
  return (kind === 'slice' ? SLICE_PARTS : kind === 'uint64' ? HALVES : ['f']).map((part) => part + index);
}
