import type { Kind, RuntimeType } from '../../runtime/descriptors/types';
import type { Range, Value } from '../functions/value';
import { TIME_LIMIT_MS } from '../../runtime/limits';

export interface IntegerKind {
  bits: number;
  signed: boolean;
  /** All its values, or for 64 bits those that are numbers. */
  range: Range;
}

function integerKind(bits: number, signed: boolean): IntegerKind {
  if (bits === 64)
    return { bits, signed, range: [signed ? -Number.MAX_SAFE_INTEGER : 0, Number.MAX_SAFE_INTEGER] };
  return { bits, signed, range: signed ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1] };
}

const KINDS: Partial<Record<Kind, IntegerKind>> = {
  int8: integerKind(8, true),
  int16: integerKind(16, true),
  int32: integerKind(32, true),
  int64: integerKind(64, true),
  int: integerKind(64, true),
  uint8: integerKind(8, false),
  uint16: integerKind(16, false),
  uint32: integerKind(32, false),
  uint64: integerKind(64, false),
  uint: integerKind(64, false),
  uintptr: integerKind(64, false),
};

export const INT32: Range = KINDS.int32!.range;
/** What `len` can be. */
export const LENGTH: Range = [0, INT32[1]];

/** By at most this, a counter changes at a time. */
export const LONGEST_STEP = 64;
/** How far a counter can get within the limit on time, at thirty steps in a nanosecond. */
export const COUNTED: Range = [0, LONGEST_STEP * TIME_LIMIT_MS * 2 ** 25];

export function integerKindOf({ kind }: RuntimeType): IntegerKind | undefined {
  return KINDS[kind];
}

/** Null when it may be a bigint. */
export function rangeOf({ range, type }: Value): Range | null {
  if (range !== null) return range;
  const kind = integerKindOf(type)!;
  return kind.bits < 64 ? kind.range : null;
}

export function isWithin(inner: Range | null, outer: Range): inner is Range {
  return inner !== null && inner[0] >= outer[0] && inner[1] <= outer[1];
}

/** Cuts a number down to a kind of at most 32 bits. */
export function wrapped(code: string, { bits, signed }: IntegerKind): string {
  if (bits === 32) return signed ? `(${code}|0)` : `(${code}>>>0)`;
  return signed ? `(${code}<<${32 - bits}>>${32 - bits})` : `(${code}&${2 ** bits - 1})`;
}
