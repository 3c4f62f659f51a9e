/** Real numbers for constants: exact fractions, or wide binary floats where those would be huge. */

/** In lowest terms, with a positive denominator. */
interface Fraction {
  form: 'fraction';
  numerator: bigint;
  denominator: bigint;
}

/** `mantissa * 2 ** exponent`. The mantissa is odd, so each value has one spelling. */
interface Binary {
  form: 'binary';
  mantissa: bigint;
  exponent: number;
}

export type Real = Fraction | Binary;

// The three limits are Go's, so that a program rounds and overflows here where it does there.
const MANTISSA_BITS = 512;
const FRACTION_BITS = 4096;
const MAX_MAGNITUDE = 2 ** 31 - 1;
/** Extra bits that keep the errors of a long chain of products out of the mantissa. */
const GUARD_BITS = 64;
/** How many of a mantissa's last bits may be rounding noise when it is read as an integer. */
const NOISE_BITS = 4;
/** A float with more bits before the point is not spelled out as an integer. */
const MAX_INTEGER_BITS = 4096;

export const ZERO: Real = { form: 'fraction', numerator: 0n, denominator: 1n };

export function absolute(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** Of the absolute value; 0 for 0. */
export function bitLength(n: bigint): number {
  const magnitude = absolute(n);
  if (magnitude <= 0xffffffffn) return 32 - Math.clz32(Number(magnitude));
  const hex = magnitude.toString(16);
  return hex.length * 4 - (Math.clz32(parseInt(hex[0], 16)) - 28);
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Drops the last `bits` bits, rounding to the nearest and a tie to the even. */
function dropBits(n: bigint, bits: number): bigint {
  if (bits <= 0) return n << BigInt(-bits);
  if (bits > bitLength(n)) return 0n;
  const shift = BigInt(bits);
  const floor = n >> shift;
  const rest = n - (floor << shift);
  const half = 1n << (shift - 1n);
  return rest > half || (rest === half && (floor & 1n) === 1n) ? floor + 1n : floor;
}

function binary(mantissa: bigint, exponent: number, precision: number): Binary {
  if (mantissa === 0n) return { form: 'binary', mantissa, exponent: 0 };
  const excess = Math.max(0, bitLength(mantissa) - precision);
  const rounded = dropBits(mantissa, excess);
  const zeros = bitLength(rounded & -rounded) - 1;
  return { form: 'binary', mantissa: rounded >> BigInt(zeros), exponent: exponent + excess + zeros };
}

/** The quotient to more than `precision` bits; the last bit tells whether anything remained. */
function longQuotient(a: bigint, b: bigint, precision: number): Binary {
  const shift = Math.max(0, precision + 2 + bitLength(b) - bitLength(a));
  const scaled = absolute(a) << BigInt(shift);
  const quotient = scaled / absolute(b);
  const digits = (quotient << 1n) | (quotient * absolute(b) === scaled ? 0n : 1n);
  return { form: 'binary', mantissa: a < 0n !== b < 0n ? -digits : digits, exponent: -shift - 1 };
}

function binaryQuotient(a: bigint, b: bigint, exponent: number): Binary {
  const quotient = longQuotient(a, b, MANTISSA_BITS);
  return binary(quotient.mantissa, quotient.exponent + exponent, MANTISSA_BITS);
}

function asBinary(x: Real): Binary {
  return x.form === 'binary' ? x : binaryQuotient(x.numerator, x.denominator, 0);
}

/** The `m` with `2 ** (m - 1) <= |x| < 2 ** m`. */
function magnitudeOf(x: Binary): number {
  return x.exponent + bitLength(x.mantissa);
}

function inRange(x: Binary): Real | null {
  if (x.mantissa === 0n || magnitudeOf(x) < -MAX_MAGNITUDE) return ZERO;
  return magnitudeOf(x) > MAX_MAGNITUDE ? null : x;
}

function fraction(numerator: bigint, denominator: bigint): Real {
  if (denominator !== 1n) {
    const common = greatestCommonDivisor(absolute(numerator), absolute(denominator));
    const divisor = denominator < 0n ? -common : common;
    numerator /= divisor;
    denominator /= divisor;
  }
  if (bitLength(numerator) < FRACTION_BITS && bitLength(denominator) < FRACTION_BITS) {
    return { form: 'fraction', numerator, denominator };
  }
  return binaryQuotient(numerator, denominator, 0);
}

export function realOfInteger(n: bigint): Real {
  return fraction(n, 1n);
}

/** `mantissa * 2 ** exponent`, or null if that is too large. */
export function timesPowerOfTwo(mantissa: bigint, exponent: number): Real | null {
  if (mantissa === 0n) return ZERO;
  if (Math.abs(exponent + bitLength(mantissa)) >= FRACTION_BITS) {
    return inRange(binary(mantissa, exponent, MANTISSA_BITS));
  }
  const power = 1n << BigInt(Math.abs(exponent));
  return exponent < 0 ? fraction(mantissa, power) : fraction(mantissa * power, 1n);
}

function powerOfTen(exponent: number): Binary {
  const precision = MANTISSA_BITS + GUARD_BITS;
  let power = binary(1n, 0, precision);
  for (const bit of exponent.toString(2)) {
    const factor = bit === '1' ? 10n : 1n;
    power = binary(power.mantissa * power.mantissa * factor, power.exponent * 2, precision);
  }
  return power;
}

function scaleByTen(x: Binary, exponent: number): Binary {
  const power = powerOfTen(Math.abs(exponent));
  return exponent < 0
    ? binaryQuotient(x.mantissa, power.mantissa, x.exponent - power.exponent)
    : binary(x.mantissa * power.mantissa, x.exponent + power.exponent, MANTISSA_BITS);
}

/** `digits * 10 ** exponent`, or null if that is too large. */
export function timesPowerOfTen(digits: bigint, exponent: number): Real | null {
  if (digits === 0n) return ZERO;
  if (Math.abs(exponent) > MAX_MAGNITUDE) return exponent < 0 ? ZERO : null;
  if (Math.abs(bitLength(digits) + exponent * Math.log2(10)) >= FRACTION_BITS) {
    return inRange(scaleByTen({ form: 'binary', mantissa: digits, exponent: 0 }, exponent));
  }
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? fraction(digits, power) : fraction(digits * power, 1n);
}

export function realSign(x: Real): -1 | 0 | 1 {
  const top = x.form === 'fraction' ? x.numerator : x.mantissa;
  return top < 0n ? -1 : top > 0n ? 1 : 0;
}

export function negate(x: Real): Real {
  return x.form === 'fraction' ? { ...x, numerator: -x.numerator } : { ...x, mantissa: -x.mantissa };
}

function addBinary(x: Binary, y: Binary): Binary {
  if (x.mantissa === 0n) return y;
  if (y.mantissa === 0n) return x;
  const gap = magnitudeOf(x) - magnitudeOf(y);
  if (Math.abs(gap) > MANTISSA_BITS + 2) return gap > 0 ? x : y;
  const exponent = Math.min(x.exponent, y.exponent);
  const sum = (x.mantissa << BigInt(x.exponent - exponent)) + (y.mantissa << BigInt(y.exponent - exponent));
  return binary(sum, exponent, MANTISSA_BITS);
}

export function add(x: Real, y: Real): Real | null {
  if (x.form === 'fraction' && y.form === 'fraction') {
    return fraction(x.numerator * y.denominator + y.numerator * x.denominator, x.denominator * y.denominator);
  }
  return inRange(addBinary(asBinary(x), asBinary(y)));
}

export function multiply(x: Real, y: Real): Real | null {
  if (x.form === 'fraction' && y.form === 'fraction') {
    return fraction(x.numerator * y.numerator, x.denominator * y.denominator);
  }
  const [a, b] = [asBinary(x), asBinary(y)];
  return inRange(binary(a.mantissa * b.mantissa, a.exponent + b.exponent, MANTISSA_BITS));
}

export function divide(x: Real, y: Real): Real | null {
  if (realSign(y) === 0) return null;
  if (x.form === 'fraction' && y.form === 'fraction') {
    return fraction(x.numerator * y.denominator, x.denominator * y.numerator);
  }
  const [a, b] = [asBinary(x), asBinary(y)];
  return inRange(binaryQuotient(a.mantissa, b.mantissa, a.exponent - b.exponent));
}

/** Negative, zero or positive, as `x` is less than, equal to or greater than `y`. */
export function compareReals(x: Real, y: Real): number {
  if (x.form === 'fraction' && y.form === 'fraction') {
    const difference = x.numerator * y.denominator - y.numerator * x.denominator;
    return difference < 0n ? -1 : difference > 0n ? 1 : 0;
  }
  return realSign(addBinary(asBinary(x), asBinary(negate(y))));
}

/** Has no fractional part within a mantissa's precision. */
export function looksWhole(x: Real): boolean {
  return asBinary(x).exponent >= 0;
}

export function integerOf(x: Real): bigint | null {
  if (x.form === 'fraction') return x.denominator === 1n ? x.numerator : null;
  const whole = looksWhole(x) ? x : binary(x.mantissa, x.exponent, MANTISSA_BITS - NOISE_BITS);
  if (!looksWhole(whole) || magnitudeOf(whole) >= MAX_INTEGER_BITS) return null;
  return whole.mantissa << BigInt(whole.exponent);
}

const FORMATS = {
  32: { precision: 24, minExponent: -149, maxMagnitude: 128 },
  64: { precision: 53, minExponent: -1074, maxMagnitude: 1024 },
};

function nearestInFormat(x: Real, bits: 32 | 64): Binary | null {
  const { precision, minExponent, maxMagnitude } = FORMATS[bits];
  const long = x.form === 'binary' ? x : longQuotient(x.numerator, x.denominator, precision);
  const exponent = Math.max(minExponent, magnitudeOf(long) - precision);
  const nearest = binary(dropBits(long.mantissa, exponent - long.exponent), exponent, precision);
  return magnitudeOf(nearest) > maxMagnitude ? null : nearest;
}

/** The nearest IEEE 754 number of that size, or null on overflow. */
export function roundReal(x: Real, bits: 32 | 64): Real | null {
  const nearest = nearestInFormat(x, bits);
  return nearest && timesPowerOfTwo(nearest.mantissa, nearest.exponent);
}

/** The nearest double, or an infinity. */
export function realToNumber(x: Real): number {
  const nearest = nearestInFormat(x, 64);
  if (!nearest) return realSign(x) * Infinity;
  // In two exact steps, since engines need not compute powers of two below 2 ** -1022.
  const half = Math.trunc(nearest.exponent / 2);
  return Number(nearest.mantissa) * 2 ** half * 2 ** (nearest.exponent - half);
}

/** `x` as `leading * 10 ** exponent` with `leading` near 1, for a value outside a double's range. */
export function decimalScale(x: Real): { leading: number; exponent: number } {
  const wide = asBinary(x);
  const exponent = Math.trunc(magnitudeOf(wide) * Math.log10(2));
  const leading = realToNumber(scaleByTen(wide, -exponent));
  const showsBelowOne = Math.abs(leading) < 0.9999995;
  return showsBelowOne ? { leading: leading * 10, exponent: exponent - 1 } : { leading, exponent };
}

/** The same for equal values, whichever form they have. */
export function realKey(x: Real): string {
  const exact = x.form === 'binary' ? (timesPowerOfTwo(x.mantissa, x.exponent) ?? x) : x;
  if (exact.form === 'binary') return `${exact.mantissa}p${exact.exponent}`;
  return exact.denominator === 1n ? `${exact.numerator}` : `${exact.numerator}/${exact.denominator}`;
}
