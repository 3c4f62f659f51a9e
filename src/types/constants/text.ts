/** Constants as Go's messages show them. */
import type { Constant } from './constant';
import { decimalScale, looksWhole, realSign, realToNumber, type Real } from './real';

const SHORT_DIGITS = 6;
/** In characters, with the quotes. */
const MAX_QUOTED_LENGTH = 72;
const MAX_UTF8_BYTES = 4;

const ESCAPES: Record<string, string> = {
  '\x07': '\\a',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
  '"': '\\"',
  '\\': '\\\\',
};
const PRINTABLE = /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u;
/** A well-formed UTF-8 sequence of several bytes, or one byte that may need an escape. */
const NOT_PLAIN =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[^ !#-[\]-~]/g;

function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, '0');
}

function quoteSequence(bytes: string): string {
  const first = bytes.charCodeAt(0);
  if (bytes.length === 1) return ESCAPES[bytes] ?? `\\x${hex(first, 2)}`;
  let code = first & (0x7f >> bytes.length);
  for (let i = 1; i < bytes.length; i++) code = (code << 6) | (bytes.charCodeAt(i) & 0x3f);
  const character = String.fromCodePoint(code);
  if (PRINTABLE.test(character)) return character;
  return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
}

/** A Go string literal, as ordinary text, for a string that has one character for each byte. */
export function quoteBytes(bytes: string): string {
  return `"${bytes.replace(NOT_PLAIN, quoteSequence)}"`;
}

function shortString(bytes: string): string {
  const quoted = quoteBytes(bytes.slice(0, MAX_QUOTED_LENGTH * MAX_UTF8_BYTES));
  const characters = Array.from(quoted);
  if (characters.length <= MAX_QUOTED_LENGTH) return quoted;
  return `${characters.slice(0, MAX_QUOTED_LENGTH - 3).join('')}...`;
}

/** With `precision` significant digits, a tie going to the even; with as many as needed if null. */
function exponential(value: number, precision: number | null): string {
  if (precision === null) return value.toExponential();
  const tie = /^(-?\d\.\d*[02468])50*(e.*)$/.exec(value.toExponential(20));
  const isTie = tie !== null && tie[1].replace(/\D/g, '').length === precision;
  return isTie ? tie[1] + tie[2] : value.toExponential(precision - 1);
}

/** Go's `%g`. */
function general(value: number, precision: number | null): string {
  const text = exponential(value, precision);
  const exponent = Number(text.slice(text.indexOf('e') + 1));
  if (exponent >= -4 && exponent < SHORT_DIGITS) return String(Number(text));
  return text.replace(/\.?0*e/, 'e').replace(/(?<=e[+-])(?=\d$)/, '0');
}

function shortReal(x: Real): string {
  const value = realToNumber(x);
  if (!Number.isFinite(value) || (value === 0 && realSign(x) !== 0)) {
    const { leading, exponent } = decimalScale(x);
    return `${general(leading, SHORT_DIGITS)}e${exponent < 0 ? '' : '+'}${exponent}`;
  }
  const short = general(value, SHORT_DIGITS);
  // A fraction must not look like an integer in a message that says it is none.
  return looksWhole(x) || short.includes('.') ? short : general(value, null);
}

export function constantText(x: Constant): string {
  switch (x.kind) {
    case 'bool':
    case 'int':
      return String(x.value);
    case 'string':
      return shortString(x.value);
    case 'float':
      return shortReal(x.value);
    case 'complex':
      return `(${shortReal(x.re)} + ${shortReal(x.im)}i)`;
  }
}
