/** Floating-point numbers taken apart, and put together with exact rounding. */

export interface FloatFormat {
  /** Bits of the significand, the hidden one included. */
  readonly precision: number;
  /** The exponent of the smallest subnormal number. */
  readonly lowestExponent: number;
}

export const DOUBLE: FloatFormat = { precision: 53, lowestExponent: -1074 };
export const SINGLE: FloatFormat = { precision: 24, lowestExponent: -149 };

const scratch = new DataView(new ArrayBuffer(8));

export function bitLength(magnitude: bigint): number {
  if (magnitude === 0n) return 0;
  const hex = magnitude.toString(16);
  return hex.length * 4 - (Math.clz32(parseInt(hex[0], 16)) - 28);
}

export function signbit(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

/** The exponent must be that of a normal number. */
function powerOfTwo(exponent: number): number {
  scratch.setUint32(0, (exponent + 1023) << 20);
  scratch.setUint32(4, 0);
  return scratch.getFloat64(0);
}

export function frexp(x: number): [fraction: number, exponent: number] {
  if (x === 0 || !Number.isFinite(x)) return [x, 0];
  const lift = Math.abs(x) < 1e-300 ? 64 : 0;
  scratch.setFloat64(0, lift ? x * 2 ** 64 : x);
  const top = scratch.getUint16(0);
  scratch.setUint16(0, (top & 0x800f) | (1022 << 4));
  return [scratch.getFloat64(0), ((top >> 4) & 0x7ff) - 1022 - lift];
}

export function ldexp(x: number, exponent: number): number {
  const [fraction, own] = frexp(x);
  // Two factors, since one may be out of range; only the second multiplication can round.
  const total = Math.max(-1100, Math.min(1100, own + exponent));
  return fraction * powerOfTwo(total >> 1) * powerOfTwo(total - (total >> 1));
}

/** A finite x is `significand * 2 ** exponent`, with the significand that the format stores. */
export function decompose(x: number, format: FloatFormat = DOUBLE): [significand: bigint, exponent: number] {
  const exponent = Math.max(x === 0 ? -Infinity : frexp(x)[1] - format.precision, format.lowestExponent);
  return [BigInt(ldexp(x, -exponent)), exponent];
}

/** Divides a magnitude, rounding half to even. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twice = 2n * (dividend % divisor);
  return twice > divisor || (twice === divisor && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The number of the format that is nearest to `significand * 2 ** exponent`. */
export function compose(significand: bigint, exponent: number, format: FloatFormat = DOUBLE): number {
  if (significand < 0n) return -compose(-significand, exponent, format);
  const length = bitLength(significand);
  const dropped = Math.max(0, length - format.precision, format.lowestExponent - exponent);
  if (dropped > length) return 0;
  const result = ldexp(Number(divideRounded(significand, 1n << BigInt(dropped))), exponent + dropped);
  return format === SINGLE ? Math.fround(result) : result;
}
