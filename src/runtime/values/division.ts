/** Division of 64-bit integers. A float gives the quotient nearly, and the halves correct it. */
import { runtimeError } from '../panics/panics';
import {
  add64,
  fromBig,
  halves,
  highHalf,
  joinSigned,
  joinUnsigned,
  lowHalf,
  MAX_SAFE,
  multiply64,
  productCarry,
  TWO_31,
  TWO_32,
} from './integers';
import type { Int64 } from './values';

/** By a divisor of at least this, a quotient is below 2^48, and a float is off by less than a tenth. */
const LEAST_ESTIMATED = 2 ** 16;
const TWO_62 = 2 ** 62;

export function divideByZero(): never {
  runtimeError('integer divide by zero');
}

function toFloat(high: number, low: number): number {
  return (high >>> 0) * TWO_32 + (low >>> 0);
}

/** Of safe integers. Quicker than `%` beyond 32 bits, and never -0. */
function remainder(a: number, b: number): number {
  return a - Math.trunc(a / b) * b;
}

/** Of the natural number that is about `estimate` and has these low bits, by a modulus from 2^16 to 2^31. */
function nearestRemainder(estimate: number, low: number, modulus: number): number {
  // The division need not wait for the estimate.
  const rest = (low - Math.imul(estimate * (1 / modulus) + 0.5, modulus)) | 0;
  return (rest + ((rest >> 31) & modulus)) | 0;
}

/** The high and the low half of what the last `estimatedQuotient` left over. */
const rest = new Int32Array(2);

function estimatedQuotient(high: number, low: number, byHigh: number, byLow: number): number {
  // The quotient or one less, so that what is left is never negative.
  const times = Math.max(0, Math.floor(toFloat(high, low) / toFloat(byHigh, byLow) - 0.25));
  const takenLow = Math.imul(times, byLow);
  const takenHigh =
    productCarry(times | 0, byLow) + Math.imul(times, byHigh) + Math.imul(times / TWO_32, byLow);
  const leftLow = (low - takenLow) >>> 0;
  const leftHigh = (high - takenHigh - (low >>> 0 < takenLow >>> 0 ? 1 : 0)) >>> 0;
  const borrow = leftLow < byLow >>> 0 ? 1 : 0;
  const isShort = leftHigh - borrow >= byHigh >>> 0;
  rest[0] = isShort ? leftHigh - byHigh - borrow : leftHigh;
  rest[1] = isShort ? leftLow - byLow : leftLow;
  return isShort ? times + 1 : times;
}

/** Of two unsigned numbers, each given by its halves. */
function divideUnsigned(high: number, low: number, byHigh: number, byLow: number): Int64 {
  if (byHigh !== 0 || byLow >>> 0 >= LEAST_ESTIMATED) return estimatedQuotient(high, low, byHigh, byLow);
  if (byLow === 0) divideByZero();
  return joinUnsigned(((high >>> 0) / byLow) | 0, (toFloat((high >>> 0) % byLow, low) / byLow) | 0);
}

/** Of an unsigned number, by a modulus from 1 to 2^31 - 1. */
export function smallRemainder(high: number, low: number, modulus: number): number {
  if (modulus >= LEAST_ESTIMATED) return nearestRemainder(toFloat(high, low), low, modulus);
  return remainder(toFloat((high >>> 0) % modulus, low), modulus) | 0;
}

export function divideHalves(
  high: number,
  low: number,
  byHigh: number,
  byLow: number,
  signed: boolean,
): Int64 {
  if (!signed || (high | byHigh) >= 0) return divideUnsigned(high, low, byHigh, byLow);
  return divide64(joinSigned(high, low), joinSigned(byHigh, byLow), signed);
}

export function remainderHalves(
  high: number,
  low: number,
  byHigh: number,
  byLow: number,
  signed: boolean,
): Int64 {
  if (signed && (high | byHigh) < 0)
    return remainder64(joinSigned(high, low), joinSigned(byHigh, byLow), signed);
  if (byHigh === 0 && byLow >= 0) return smallRemainder(high, low, byLow || divideByZero());
  estimatedQuotient(high, low, byHigh, byLow);
  return joinUnsigned(rest[0], rest[1]);
}

export function divide64(a: Int64, b: Int64, signed: boolean): Int64 {
  if (b === 0) divideByZero();
  if (typeof a === 'number' && typeof b === 'number') return Math.trunc(a / b) + 0;
  const [high, byHigh] = [highHalf(a), highHalf(b)];
  if (!signed || (high | byHigh) >= 0) return divideUnsigned(high, lowHalf(a), byHigh, lowHalf(b));
  return fromBig(BigInt.asIntN(64, BigInt(a) / BigInt(b)));
}

export function remainder64(a: Int64, b: Int64, signed: boolean): Int64 {
  if (typeof b === 'number') {
    if (typeof a === 'number') return remainder(a, b || divideByZero());
    if (b > 0 && b < TWO_31 && highHalf(a) >= 0) return smallRemainder(halves[1], halves[0], b | 0);
  }
  return wideRemainder(a, b, signed);
}

function wideRemainder(a: Int64, b: Int64, signed: boolean): Int64 {
  if (b === 0) divideByZero();
  const [high, byHigh] = [highHalf(a), highHalf(b)];
  if (!signed || (high | byHigh) >= 0) return remainderHalves(high, lowHalf(a), byHigh, lowHalf(b), false);
  return fromBig(BigInt(a) % BigInt(b));
}

/** `(a*b + c) % modulus`, the step of modular arithmetic, whose product seldom needs to be made. */
export function productRemainder(a: Int64, b: Int64, c: Int64, modulus: Int64, signed: boolean): Int64 {
  if (
    typeof a === 'number' &&
    typeof b === 'number' &&
    typeof c === 'number' &&
    typeof modulus === 'number'
  ) {
    const sum = a * b + c;
    if (a >= 0 && b >= 0 && c >= 0 && modulus > 0) {
      if (sum < TWO_62 && modulus >= LEAST_ESTIMATED && modulus <= TWO_31)
        return nearestRemainder(sum, Math.imul(a, b) + (c | 0), modulus);
      if (sum <= MAX_SAFE) return remainder(sum, modulus);
    }
  }
  return remainder64(add64(multiply64(a, b, signed), c, signed), modulus, signed);
}
