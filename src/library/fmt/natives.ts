/** Lays out one basic value for a directive. Here rather than in Go, it needs no compiling before a run. */
import { decodeRune, encodeRune } from '../../runtime/values/strings';
import type { Int64 } from '../../runtime/values/values';
import { formatFloat } from '../../runtime/values/format-float';
import { canBackquote, isPrint, KEEP, quote } from '../internal/text/quote';
import { ldexp } from '../../runtime/values/float-bits';

/** As the constants in printer.go. */
const [MINUS, PLUS, SHARP, SPACE, ZERO, GO_SYNTAX] = [1, 2, 4, 8, 16, 64];
const FLAG_LETTERS = '-+# 0';
const ABSENT = -1;

type LaidOut = readonly [text: string, verbSuits: boolean];

const UNSUITED: LaidOut = ['', false];

/** Where the first `limit` runes end, and how many there are of them. */
function measure(text: string, limit: number): { end: number; count: number } {
  let [end, count] = [0, 0];
  for (; end < text.length && count < limit; count++) {
    end += decodeRune(text, end) & 7;
  }
  return { end, count };
}

function fillsWithZeros(flags: number): boolean {
  return (flags & (ZERO | MINUS)) === ZERO;
}

function pad(text: string, flags: number, width: number): LaidOut {
  if (width <= 0) return [text, true];
  const filler = (fillsWithZeros(flags) ? '0' : ' ').repeat(width - measure(text, width).count);
  return [flags & MINUS ? text + filler : filler + text, true];
}

function signFor(negative: boolean, flags: number): string {
  return negative ? '-' : flags & PLUS ? '+' : flags & SPACE ? ' ' : '';
}

function quoteFor(text: string, mark: string, flags: number): string {
  return quote(text, mark, flags & PLUS ? KEEP.ascii : KEEP.printable);
}

function hexBytes(bytes: string, flags: number): string {
  const prefix = flags & SHARP && bytes ? '0x' : '';
  const pairs = Array.from(bytes, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));
  return prefix + pairs.join(flags & SPACE ? ` ${prefix}` : '');
}

function layOutString(text: string, verb: number, flags: number, width: number, precision: number): LaidOut {
  const letter = String.fromCodePoint(verb);
  if (letter === 'x' || letter === 'X') {
    const hex = hexBytes(precision === ABSENT ? text : text.slice(0, precision), flags);
    return pad(letter === 'X' ? hex.toUpperCase() : hex, flags, width);
  }
  const cut = precision === ABSENT ? text : text.slice(0, measure(text, precision).end);
  if (letter === 's' || (letter === 'v' && !(flags & GO_SYNTAX))) return pad(cut, flags, width);
  if (letter !== 'q' && letter !== 'v') return UNSUITED;
  return pad(flags & SHARP && canBackquote(cut) ? `\`${cut}\`` : quoteFor(cut, '"', flags), flags, width);
}

function basePrefix(letter: string, digits: string, flags: number): string {
  const alternate =
    !(flags & SHARP) || letter === 'd' ? '' : letter === 'o' || letter === 'O' ? '0' : `0${letter}`;
  return (letter === 'O' ? '0o' : '') + (alternate === '0' && digits[0] === '0' ? '' : alternate);
}

function inBase(
  value: Int64,
  letter: string,
  base: number,
  flags: number,
  width: number,
  precision: number,
): LaidOut {
  if (precision === 0 && value === 0) return pad('', flags & ~ZERO, width);
  const sign = signFor(value < 0, flags);
  const fewest = precision === ABSENT && fillsWithZeros(flags) ? width - sign.length : precision;
  const digits = (value < 0 ? -value : value).toString(base).padStart(fewest, '0');
  const number = basePrefix(letter, digits, flags) + (letter === 'X' ? digits.toUpperCase() : digits);
  return pad(sign + number, flags & ~ZERO, width);
}

function codePoint(value: Int64, flags: number, precision: number): string {
  const digits = BigInt.asUintN(64, BigInt(value)).toString(16).toUpperCase();
  const shown = flags & SHARP && isPrint(Number(value)) ? ` '${encodeRune(value)}'` : '';
  return `U+${digits.padStart(Math.max(precision, 4), '0')}${shown}`;
}

function layOutInt(value: Int64, verb: number, flags: number, width: number, precision: number): LaidOut {
  const letter = String.fromCodePoint(verb);
  switch (letter) {
    case 'v':
    case 'd':
      if (flags === 0 && precision === ABSENT) return pad(String(value), flags, width);
      return inBase(value, 'd', 10, flags, width, precision);
    case 'b':
      return inBase(value, letter, 2, flags, width, precision);
    case 'o':
    case 'O':
      return inBase(value, letter, 8, flags, width, precision);
    case 'x':
    case 'X':
      return inBase(value, letter, 16, flags, width, precision);
    case 'c':
      return pad(encodeRune(value), flags, width);
    case 'q':
      return pad(quoteFor(encodeRune(value), "'", flags), flags, width);
    case 'U':
      return pad(codePoint(value, flags, precision), flags & ~ZERO, width);
    default:
      return UNSUITED;
  }
}

function layOutUint(value: Int64, verb: number, flags: number, width: number, precision: number): LaidOut {
  if (flags & GO_SYNTAX && String.fromCodePoint(verb) === 'v') {
    return inBase(value, 'x', 16, flags | SHARP, width, precision);
  }
  return layOutInt(value, verb, flags, width, precision);
}

/** The # flag: always a point, and trailing zeros up to a number of significant characters. */
function withPoint(number: string, format: string, precision: number): string {
  const exponentAt = number.search(format === 'x' || format === 'X' ? /p/i : /e|$/i);
  const mantissa = number.slice(0, exponentAt);
  const wanted = 'gGx'.includes(format) ? (precision === ABSENT ? 6 : precision) : 0;
  const present = mantissa === '0' ? 1 : mantissa.replace('.', '').replace(/^0+/, '').length;
  const zeros = '0'.repeat(Math.max(wanted - present, 0));
  return mantissa + (mantissa.includes('.') ? '' : '.') + zeros + number.slice(exponentAt);
}

function layOutFloat(
  f: number,
  bitSize: number,
  verb: number,
  flags: number,
  width: number,
  precision: number,
): LaidOut {
  const letter = String.fromCodePoint(verb);
  if (!'vbgGxXfFeE'.includes(letter)) return UNSUITED;
  const format = letter === 'v' ? 'g' : letter === 'F' ? 'f' : letter;
  const places = precision === ABSENT && 'feE'.includes(format) ? 6 : precision;
  const signed = formatFloat(f, format, places, bitSize);
  const sign = signFor(signed[0] === '-', flags) || (f === Infinity ? '+' : '');
  const unsigned = signed[0] === '-' || signed[0] === '+' ? signed.slice(1) : signed;
  if (!Number.isFinite(f)) return pad(sign + unsigned, flags & ~ZERO, width);
  const number = flags & SHARP && format !== 'b' ? withPoint(unsigned, format, places) : unsigned;
  return pad(
    sign + (fillsWithZeros(flags) ? number.padStart(width - sign.length, '0') : number),
    flags,
    width,
  );
}

export const fmtNatives = {
  flagOf(letter: number): number {
    const position = letter > 0 && letter < 0x80 ? FLAG_LETTERS.indexOf(String.fromCharCode(letter)) : -1;
    return position === -1 ? 0 : 1 << position;
  },
  layOutString,
  layOutInt,
  layOutUint,
  layOutFloat,
  scale: (fraction: number, exponent: Int64): number => ldexp(fraction, Number(exponent)),
};
