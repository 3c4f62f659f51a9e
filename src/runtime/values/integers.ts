/** 64-bit integers, where the inline code for small values does not do. See `Int64`. */
import { runtimeError } from '../panics/panics';
import type { Int64 } from './values';

export const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MAX_SAFE_BIG = BigInt(MAX_SAFE);
export const TWO_31 = 2 ** 31;
export const TWO_32 = 2 ** 32;
export const TWO_63 = 2 ** 63;
/** The high half of a safe integer is below this. */
const SAFE_HIGH = 2 ** 21;

const signedWord = new BigInt64Array(1);
const unsignedWord = new BigUint64Array(signedWord.buffer);
/** Of the last bigint that was split: low, then high, as every engine that runs this is little-endian. */
export const halves = new Int32Array(signedWord.buffer);

export const POWERS_OF_TWO = Array.from({ length: 65 }, (_, exponent) => 2 ** exponent);

export function fromBig(value: bigint): Int64 {
  return value <= MAX_SAFE_BIG && value >= -MAX_SAFE_BIG ? Number(value) : value;
}

export function lowHalf(value: Int64): number {
  if (typeof value === 'number') return value | 0;
  signedWord[0] = value;
  return halves[0];
}

export function highHalf(value: Int64): number {
  if (typeof value === 'number') return Math.floor(value / TWO_32) | 0;
  signedWord[0] = value;
  return halves[1];
}

export function joinSigned(high: number, low: number): Int64 {
  if (high === low >> 31) return low;
  if (high < SAFE_HIGH && (high > -SAFE_HIGH || (high === -SAFE_HIGH && low !== 0))) {
    return high * TWO_32 + (low >>> 0);
  }
  halves[0] = low;
  halves[1] = high;
  return signedWord[0];
}

export function joinUnsigned(high: number, low: number): Int64 {
  if (high === 0) return low >>> 0;
  if (high >>> 0 < SAFE_HIGH) return high * TWO_32 + (low >>> 0);
  halves[0] = low;
  halves[1] = high;
  return unsignedWord[0];
}

export function join(high: number, low: number, signed: boolean): Int64 {
  return signed ? joinSigned(high, low) : joinUnsigned(high, low);
}

/** Between signed and unsigned. */
export function reinterpret(value: Int64, signed: boolean): Int64 {
  return join(highHalf(value), lowHalf(value), signed);
}

/** The high half of an unsigned 32-bit product, from the products of its 16-bit parts. */
export function productCarry(a: number, b: number): number {
  const middle = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const other = (Math.imul(a & 0xffff, b >>> 16) + (middle & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (middle >>> 16) + (other >>> 16)) | 0;
}

export function add64(a: Int64, b: Int64, signed: boolean): Int64 {
  const low = (lowHalf(a) >>> 0) + (lowHalf(b) >>> 0);
  return join((highHalf(a) + highHalf(b) + (low >= TWO_32 ? 1 : 0)) | 0, low | 0, signed);
}

export function subtract64(a: Int64, b: Int64, signed: boolean): Int64 {
  const low = (lowHalf(a) >>> 0) - (lowHalf(b) >>> 0);
  return join((highHalf(a) - highHalf(b) - (low < 0 ? 1 : 0)) | 0, low | 0, signed);
}

export function multiply64(a: Int64, b: Int64, signed: boolean): Int64 {
  const aLow = lowHalf(a);
  const bLow = lowHalf(b);
  const high = productCarry(aLow, bLow) + Math.imul(highHalf(a), bLow) + Math.imul(aLow, highHalf(b));
  return join(high | 0, Math.imul(aLow, bLow), signed);
}

export function and64(a: Int64, b: Int64, signed: boolean): Int64 {
  return join(highHalf(a) & highHalf(b), lowHalf(a) & lowHalf(b), signed);
}

export function or64(a: Int64, b: Int64, signed: boolean): Int64 {
  return join(highHalf(a) | highHalf(b), lowHalf(a) | lowHalf(b), signed);
}

export function xor64(a: Int64, b: Int64, signed: boolean): Int64 {
  return join(highHalf(a) ^ highHalf(b), lowHalf(a) ^ lowHalf(b), signed);
}

export function andNot64(a: Int64, b: Int64, signed: boolean): Int64 {
  return join(highHalf(a) & ~highHalf(b), lowHalf(a) & ~lowHalf(b), signed);
}

/** A shift's count, from 0 to 64. */
export function shiftCount(count: Int64): number {
  if (count < 0) runtimeError('negative shift amount');
  return count < 64 ? (count as number) : 64;
}

export function shiftLeft64(value: Int64, count: number, signed: boolean): Int64 {
  if (count === 0) return value;
  if (typeof value === 'number' && Math.abs(value * POWERS_OF_TWO[count]) <= MAX_SAFE)
    return value * POWERS_OF_TWO[count];
  const low = lowHalf(value);
  if (count >= 32) return count >= 64 ? 0 : join(low << count, 0, signed);
  return join((highHalf(value) << count) | (low >>> -count), low << count, signed);
}

export function shiftRight64(value: Int64, count: number, signed: boolean): Int64 {
  if (count >= 64) return value < 0 ? -1 : 0;
  if (typeof value === 'number') return Math.floor(value / POWERS_OF_TWO[count]);
  if (count === 0) return value;
  const high = highHalf(value);
  const shifted = signed ? high >> count : (high >>> count) | 0;
  if (count >= 32) return signed ? shifted : shifted >>> 0;
  return join(shifted, (lowHalf(value) >>> count) | (high << -count), signed);
}

/** Go leaves the result open when it does not fit; this is what it gives on amd64. */
export function floatToInt64(value: number, signed: boolean): Int64 {
  if (value <= MAX_SAFE && value > (signed ? -MAX_SAFE : -1)) return Math.trunc(value) + 0;
  const fits = value >= -TWO_63 && value < (signed ? TWO_63 : 2 * TWO_63);
  return reinterpret(BigInt(fits ? Math.trunc(value) : -TWO_63), signed);
}

export function floatToInt32(value: number): number {
  return value > -TWO_31 - 1 && value < TWO_31 ? value | 0 : -TWO_31;
}

/** Rounding to float64 first could round twice, so the bits that it would drop are made sticky. */
export function int64ToFloat32(value: Int64): number {
  if (typeof value === 'number') return Math.fround(value);
  const sticky = (value & 0xfffn) === 0n ? value : (value & ~0xfffn) | 0x800n;
  return Math.fround(Number(sticky));
}
