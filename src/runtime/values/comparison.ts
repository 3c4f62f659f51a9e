/** Comparisons of 64-bit integers. Each gives a negative number for less, and 0 for equal. */
import { highHalf, lowHalf, multiply64, TWO_32, TWO_63 } from './integers';
import type { Int64 } from './values';

export function compare64(a: Int64, b: Int64): number {
  if (typeof a === 'number') return typeof b === 'number' ? a - b : b > 0n ? -1 : 1;
  if (typeof b === 'number') return a > 0n ? 1 : -1;
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Of `a+b` and `other`, all signed. */
export function compareSum(a: Int64, b: Int64, other: Int64): number {
  const aLow = lowHalf(a);
  const low = (aLow + lowHalf(b)) >>> 0;
  const high = (highHalf(a) + highHalf(b) + (low < aLow >>> 0 ? 1 : 0)) | 0;
  return high - highHalf(other) || low - (lowHalf(other) >>> 0);
}

/** Of `a*b` and `other`, all signed. */
export function compareProduct(a: Int64, b: Int64, other: Int64): number {
  if (typeof a === 'number' && typeof b === 'number') {
    const product = a * b;
    const distance = product - highHalf(other) * TWO_32;
    // The high half decides unless the two are close, or the product wraps around.
    if (Math.abs(product) < TWO_63 && Math.abs(distance) > 2 * TWO_32) return distance;
  }
  return compare64(multiply64(a, b, true), other);
}
