import { fromBig, highHalf, joinUnsigned, lowHalf } from '../../../runtime/values/integers';
import type { Int64 } from '../../../runtime/values/values';
import { multiplyWide, product } from './product';

function length(word: number): number {
  return 32 - Math.clz32(word);
}

function trailingZeros(word: number): number {
  return length(~word & (word - 1));
}

function ones(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function multiply(x: Int64, y: Int64): [high: Int64, low: Int64] {
  multiplyWide(highHalf(x), lowHalf(x), highHalf(y), lowHalf(y));
  return [joinUnsigned(product[3], product[2]), joinUnsigned(product[1], product[0])];
}

export const bitsNatives = {
  Len32: length,
  Len64: (x: Int64): number => (highHalf(x) === 0 ? length(lowHalf(x)) : 32 + length(highHalf(x))),
  TrailingZeros64: (x: Int64): number =>
    lowHalf(x) === 0 ? 32 + trailingZeros(highHalf(x)) : trailingZeros(lowHalf(x)),
  OnesCount64: (x: Int64): number => ones(highHalf(x)) + ones(lowHalf(x)),
  Mul: multiply,
  Mul64: multiply,
  divide(upper: Int64, lower: Int64, divisor: Int64, size: number): [Int64, Int64] {
    const dividend = (BigInt(upper) << BigInt(size)) | BigInt(lower);
    return [fromBig(dividend / BigInt(divisor)), fromBig(dividend % BigInt(divisor))];
  },
};
