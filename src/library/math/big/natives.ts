import { fromBig } from '../../../runtime/values/integers';
import { outOfMemory } from '../../../runtime/memory/memory';
import type { Int64 } from '../../../runtime/values/values';
import { bitLength } from '../../../runtime/values/float-bits';
import { commonDivisor } from './divisor';

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function operation(compute: (x: bigint, y: bigint) => bigint): (x: Int64, y: Int64) => Int64 {
  return (x, y) => {
    try {
      return fromBig(compute(BigInt(x), BigInt(y)));
    } catch (error) {
      const isTooLarge = error instanceof RangeError && !/stack/i.test(error.message);
      throw isTooLarge ? outOfMemory('a big.Int is larger than JavaScript allows') : error;
    }
  };
}

function toText(magnitude: Int64, base: number): string {
  if (base <= 36) return magnitude.toString(base);
  let text = '';
  for (let rest = BigInt(magnitude); rest > 0n; rest /= BigInt(base))
    text = DIGITS[Number(rest % BigInt(base))] + text;
  return text || '0';
}

function fromText(digits: string, base: number): [magnitude: Int64, ok: boolean] {
  const values = Array.from(base <= 36 ? digits.toLowerCase() : digits, (digit) => DIGITS.indexOf(digit));
  if (digits === '' || values.some((value) => value === -1 || value >= base)) return [0, false];
  if (base === 10 || base === 16) return [fromBig(BigInt(base === 16 ? `0x${digits}` : digits)), true];
  return [fromBig(values.reduce((sum, value) => sum * BigInt(base) + BigInt(value), 0n)), true];
}

export const bigNatives = {
  add: operation((x, y) => x + y),
  subtract: operation((x, y) => x - y),
  multiply: operation((x, y) => x * y),
  quotient: operation((x, y) => x / y),
  remainder: operation((x, y) => x % y),
  and: operation((x, y) => x & y),
  or: operation((x, y) => x | y),
  xor: operation((x, y) => x ^ y),
  shiftLeft: operation((x, y) => x << y),
  shiftRight: operation((x, y) => x >> y),
  power: operation((x, y) => x ** y),
  commonDivisor: operation(commonDivisor),
  bitLength: (magnitude: Int64): number => bitLength(BigInt(magnitude)),
  lowBits: (x: Int64): Int64 => fromBig(BigInt.asUintN(64, BigInt(x))),
  fromUnsigned: (x: Int64): Int64 => x,
  toFloat: (x: Int64): [number, number] => [Number(x), Number(x) < x ? -1 : Number(x) > x ? 1 : 0],
  toText,
  fromText,
};
