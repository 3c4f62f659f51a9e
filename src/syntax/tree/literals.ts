/** The values of well-formed string and rune literals. */

const ESCAPE = /\\(?:[0-7]{3}|x..|u.{4}|U.{8}|.)/g;
const NON_ASCII = /[^\0-\x7f]+/g;
const CONTROL_CODES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

const encoder = new TextEncoder();

function utf8Bytes(text: string): string {
  return text.replace(NON_ASCII, (run) =>
    Array.from(encoder.encode(run), (byte) => String.fromCharCode(byte)).join(''),
  );
}

function escapeValue(escape: string): number {
  const letter = escape[1];
  if (escape.length === 2) return CONTROL_CODES[letter] ?? letter.charCodeAt(0);
  return 'xuU'.includes(letter) ? parseInt(escape.slice(2), 16) : parseInt(escape.slice(1), 8);
}

function escapeBytes(escape: string): string {
  const character = String.fromCodePoint(escapeValue(escape));
  return escape[1] === 'u' || escape[1] === 'U' ? utf8Bytes(character) : character;
}

/** The bytes that a string literal stands for, one character for each. */
export function stringValue(literalText: string): string {
  const bytes = utf8Bytes(literalText.slice(1, -1));
  return literalText[0] === '`' ? bytes.replaceAll('\r', '') : bytes.replace(ESCAPE, escapeBytes);
}

export function runeValue(literalText: string): number {
  const inner = literalText.slice(1, -1);
  return inner[0] === '\\' ? escapeValue(inner) : (inner.codePointAt(0) ?? 0);
}
