import { fromBig, POWERS_OF_TWO } from '../../../runtime/values/integers';
import type { Int64 } from '../../../runtime/values/values';
import { compose, DOUBLE, SINGLE } from '../../../runtime/values/float-bits';

/** As the constants in convert.go. */
const [PARSED, BAD_SYNTAX, OUT_OF_RANGE] = [0, 1, 2];

type Outcome<T> = [value: T, status: number];

const PREFIXED_BASES: Record<string, number | undefined> = { '0b': 2, '0o': 8, '0x': 16 };

/** A digit more leaves it a safe integer. */
const SAFE_PRODUCT = Number.MAX_SAFE_INTEGER - 36;

function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 122 ? letter - 87 : Infinity;
}

function parseDigits(digits: string, base: number, bitSize: number): Outcome<Int64> {
  if (digits === '') return [0, BAD_SYNTAX];
  const limit = POWERS_OF_TWO[bitSize];
  let value: Int64 = 0;
  for (let at = 0; at < digits.length; at++) {
    const digit = digitValue(digits.charCodeAt(at));
    if (digit >= base) return [0, BAD_SYNTAX];
    if (typeof value === 'number' && value * base < SAFE_PRODUCT) value = value * base + digit;
    else value = BigInt(value) * BigInt(base) + BigInt(digit);
    if (value >= limit) return [fromBig((1n << BigInt(bitSize)) - 1n), OUT_OF_RANGE];
  }
  return [typeof value === 'number' ? value : fromBig(value), PARSED];
}

export function parseUint(text: string, base: number, bitSize: number): Outcome<Int64> {
  if (base !== 0) return parseDigits(text, base, bitSize);
  const prefixed = text[0] === '0' ? PREFIXED_BASES[text.slice(0, 2).toLowerCase()] : undefined;
  const digits = (prefixed ? text.slice(2) : text).replaceAll('_', '');
  const outcome = parseDigits(digits, prefixed ?? (text[0] === '0' ? 8 : 10), bitSize);
  return outcome[1] === PARSED && /^_|__|_$/.test(text) ? [0, BAD_SYNTAX] : outcome;
}

/** Most numbers are so, and none of these is out of range. */
const PLAIN_DECIMAL = /^-?\d{1,99}(\.\d+)?$/;
const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const HEXADECIMAL = /^[+-]?0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i;

/** Rounding to 64 bits first may land on a half that the text is not, so this divides exactly. */
function decimalToSingle(digits: string, exponent: number): number {
  const EXTRA_BITS = 200;
  const dividend = (BigInt(digits) * 10n ** BigInt(Math.max(exponent, 0))) << BigInt(EXTRA_BITS);
  const divisor = 10n ** BigInt(Math.max(-exponent, 0));
  const inexact = dividend % divisor === 0n ? 0n : 1n;
  return compose((dividend / divisor) | inexact, -EXTRA_BITS, SINGLE);
}

function parseMagnitude(text: string, bitSize: number): number | null {
  const isHex = /^[+-]?0x/i.test(text);
  const strayUnderscore = isHex ? /(?<![\da-fx])_|_(?![\da-f])/i : /(?<!\d)_|_(?!\d)/;
  if (strayUnderscore.test(text)) return null;
  const parts = (isHex ? HEXADECIMAL : DECIMAL).exec(text.replaceAll('_', ''));
  if (!parts) return null;
  const [plain, whole, fraction = '', exponent = '0'] = parts;
  if (isHex) {
    const format = bitSize === 32 ? SINGLE : DOUBLE;
    return compose(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length, format);
  }
  const double = Math.abs(Number(plain));
  if (bitSize !== 32 || double === 0 || double === Infinity) return double;
  return decimalToSingle(whole + fraction, Number(exponent) - fraction.length);
}

export function parseGoFloat(text: string, bitSize: number): Outcome<number> {
  if (bitSize === 64 && PLAIN_DECIMAL.test(text)) return [Number(text), PARSED];
  const sign = text[0] === '-' ? -1 : 1;
  const magnitude = parseMagnitude(text, bitSize);
  if (magnitude !== null) return [sign * magnitude, magnitude === Infinity ? OUT_OF_RANGE : PARSED];
  if (/^[+-]?inf(inity)?$/i.test(text)) return [sign * Infinity, PARSED];
  return /^nan$/i.test(text) ? [NaN, PARSED] : [0, BAD_SYNTAX];
}
