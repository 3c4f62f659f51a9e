/** Finds the ends of literals, and what is wrong with them. */
import type { LiteralKind } from '../tree/ast';
import { codePointName } from './pasted';

const NUMBER =
  /0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?[\d_]*)?i?|(?:0[bBoO])?[\d_]*(?:\.[\d_]*)?(?:[eEpP][+-]?[\d_]*)?i?/y;

export function numberEnd(text: string, from: number): number {
  NUMBER.lastIndex = from;
  NUMBER.test(text);
  return NUMBER.lastIndex;
}

const BASE_NAMES: Record<string, string> = { '0x': 'hexadecimal', '0o': 'octal', '0b': 'binary' };

export function numberError(literal: string): string | null {
  const lower = literal.toLowerCase();
  const base = BASE_NAMES[lower.slice(0, 2)];
  const isHex = base === 'hexadecimal';
  const parts = lower.slice(base ? 2 : 0).replace(/i$/, '');
  const [mantissa, marker, exponent] = parts.split(isHex ? /(p)/ : /([ep])/);
  const hasPoint = mantissa.includes('.');
  if (hasPoint && base && !isHex) return `invalid radix point in ${base} literal`;
  if (!/[^._]/.test(mantissa)) return `${base} literal has no digits`;
  if (marker === 'e' && base) return `'${literal[lower.indexOf('e')]}' exponent requires decimal mantissa`;
  if (marker === 'p' && !isHex)
    return `'${literal[lower.indexOf('p')]}' exponent requires hexadecimal mantissa`;
  if (marker && !/\d/.test(exponent)) return 'exponent has no digits';
  if (isHex && hasPoint && !marker) return "hexadecimal mantissa requires a 'p' exponent";
  const isOctal = base === 'octal' || /^0[\d_]+$/.test(lower);
  const digit = base === 'binary' ? /[2-9]/.exec(mantissa) : isOctal ? /[89]/.exec(mantissa) : null;
  if (digit) return `invalid digit '${digit[0]}' in ${base ?? 'octal'} literal`;
  const loneSeparator = isHex ? /[^\da-fx]_|_(?![\da-f])/ : /[^\dob]_|_(?!\d)/;
  return loneSeparator.test(lower) || /p.*_[a-f]/.test(lower) ? "'_' must separate successive digits" : null;
}

export function literalKind(literal: string): LiteralKind {
  const first = literal[0];
  if (first === '"' || first === '`') return 'string';
  if (first === "'") return 'rune';
  if (literal.length === 1) return 'int';
  if (literal.endsWith('i')) return 'imaginary';
  return (/^0[xX]/.test(literal) ? /[pP]/ : /[.eE]/).test(literal) ? 'float' : 'int';
}

const ESCAPE_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };

/** The length of the escape sequence whose backslash is at `at`, or what is wrong with it. */
function readEscape(literal: string, at: number): number | string {
  const letter = literal[at + 1];
  if (letter === literal[0] || 'abfnrtv\\'.includes(letter)) return 2;
  const isOctal = letter >= '0' && letter <= '7';
  const count = isOctal ? 3 : ESCAPE_DIGITS[letter];
  if (!count) return 'unknown escape sequence';
  const start = at + (isOctal ? 1 : 2);
  const digits = literal.slice(start, start + count);
  const wrong = (isOctal ? /[^0-7]/u : /[^\da-fA-F]/u).exec(digits);
  if (wrong) return `illegal character ${describeCharacter(wrong[0])} in escape sequence`;
  const value = parseInt(digits, isOctal ? 8 : 16);
  const isInvalid = value > (isOctal ? 0xff : 0x10ffff) || (value >= 0xd800 && value <= 0xdfff);
  return isInvalid ? 'escape sequence is invalid Unicode code point' : start + count - at;
}

/** For a rune or an interpreted string that has both of its quotes. */
export function quotedError(literal: string): string | null {
  let characters = 0;
  for (let at = 1; at < literal.length - 1; characters++) {
    const length = literal[at] === '\\' ? readEscape(literal, at) : literal.codePointAt(at)! > 0xffff ? 2 : 1;
    if (typeof length === 'string') return length;
    at += length;
  }
  return literal[0] === "'" && characters !== 1 ? 'illegal rune literal' : null;
}

export function describeCharacter(character: string): string {
  const name = codePointName(character.codePointAt(0)!);
  return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character) ? `${name} '${character}'` : name;
}
