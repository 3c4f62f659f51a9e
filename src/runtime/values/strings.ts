/** Go's strings, which here have one character for each byte. */
import { newBytes } from '../memory/elements';
import { allocationCapacity, counted, reserve, reserveString, SLOT_BYTES } from '../memory/memory';
import { Slice, viewOf, type Bytes, type Int64 } from './values';

const REPLACEMENT = 0xfffd;
const MAX_RUNE = 0x10ffff;
/** How many arguments one call can safely take. */
const CHUNK = 4096;
/** Up to this, filling a list of arguments is quicker than making a view. */
const SHORT = 64;
const argumentLists = Array.from({ length: SHORT + 1 }, (_, length) => Array.from({ length }, () => 0));

/** The engine keeps a sum as a tree of its parts, which can be many times the size of the text. */
const FLATTENING_INTERVAL = 4 << 20;

export function concatenate(a: string, b: string): string {
  return (a.length ^ (a.length + b.length)) < FLATTENING_INTERVAL ? a + b : flatSum(a, b);
}

function flatSum(a: string, b: string): string {
  reserveString(a.length + b.length);
  // Unlike `+`, this makes one run of characters.
  return [a, b].join('');
}

export function bytesToString(bytes: Bytes): string {
  const { a: array, o: offset, n: length } = bytes;
  if (length === 1) return String.fromCharCode(array[offset]);
  if (length > SHORT) return longBytesToString(bytes);
  const codes = argumentLists[length];
  for (let i = 0; i < length; i++) codes[i] = array[offset + i];
  return String.fromCharCode(...codes);
}

function longBytesToString(bytes: Bytes): string {
  reserveString(bytes.n);
  let text = '';
  const view = viewOf(bytes);
  for (let i = 0; i < view.length; i += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, view.subarray(i, i + CHUNK));
  }
  return text;
}

export function stringToBytes(text: string): Bytes {
  const bytes = newBytes(text.length, allocationCapacity(text.length, 1, false));
  const { a: array, o: offset } = bytes;
  for (let i = 0; i < text.length; i++) array[offset + i] = text.charCodeAt(i);
  return bytes;
}

export function encodeRune(value: Int64): string {
  const isValid = value >= 0 && value <= MAX_RUNE && (value < 0xd800 || value > 0xdfff);
  const rune = isValid ? Number(value) : REPLACEMENT;
  if (rune < 0x80) return String.fromCharCode(rune);
  const last = 0x80 | (rune & 0x3f);
  if (rune < 0x800) return String.fromCharCode(0xc0 | (rune >> 6), last);
  const middle = 0x80 | ((rune >> 6) & 0x3f);
  if (rune < 0x10000) return String.fromCharCode(0xe0 | (rune >> 12), middle, last);
  return String.fromCharCode(0xf0 | (rune >> 18), 0x80 | ((rune >> 12) & 0x3f), middle, last);
}

const SMALLEST_OF_WIDTH = [0, 0, 0x80, 0x800, 0x10000];
const INVALID = (REPLACEMENT << 3) | 1;

/** The rune at an offset, times 8, plus its width in bytes. */
export function decodeRune(text: string, offset: number): number {
  const first = text.charCodeAt(offset);
  if (first < 0x80) return (first << 3) | 1;
  const width = Math.clz32(~(first << 24));
  if (width < 2 || width > 4 || offset + width > text.length) return INVALID;
  let rune = first & (0x7f >> width);
  for (let i = 1; i < width; i++) {
    const next = text.charCodeAt(offset + i);
    if ((next & 0xc0) !== 0x80) return INVALID;
    rune = (rune << 6) | (next & 0x3f);
  }
  const isValid = rune >= SMALLEST_OF_WIDTH[width] && rune <= MAX_RUNE && (rune < 0xd800 || rune > 0xdfff);
  return isValid ? (rune << 3) | width : INVALID;
}

export function stringToRunes(text: string): Slice<number[]> {
  reserve(text.length * 4);
  const runes: number[] = [];
  for (let offset = 0; offset < text.length;) {
    const decoded = decodeRune(text, offset);
    runes.push(decoded >> 3);
    offset += decoded & 7;
  }
  const { length } = runes;
  for (let spare = allocationCapacity(length, 4, false) - length; spare > 0; spare--) runes.push(0);
  return new Slice(counted(runes, runes.length * SLOT_BYTES), 0, length, runes.length);
}

export function runesToString(runes: Slice<number[]>): string {
  let text = '';
  for (let i = 0; i < runes.n; i++) text += encodeRune(runes.a[runes.o + i]);
  return text;
}

const NOT_ASCII = /[\u0080-\uffff]/;

/** From JavaScript's text to a Go string. */
export function encodeText(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return Array.from(text, (char) => encodeRune(char.codePointAt(0)!)).join('');
}

/** From a Go string to JavaScript's text; each invalid byte becomes U+FFFD. */
export function decodeText(bytes: string): string {
  if (!NOT_ASCII.test(bytes)) return bytes;
  let text = '';
  for (let offset = 0; offset < bytes.length;) {
    const decoded = decodeRune(bytes, offset);
    text += String.fromCodePoint(decoded >> 3);
    offset += decoded & 7;
  }
  return text;
}
