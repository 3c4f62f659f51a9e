import { decodeRune, encodeRune } from '../../../runtime/values/strings';
import { OTHER_GRAPHIC, PRINTABLE } from './printable.generated';

/** As the constants in convert.go: which runes `quote` leaves as they are. */
export const KEEP = { printable: 0, ascii: 1, graphic: 2 };

const REPLACEMENT = 0xfffd;

const ESCAPED = '\x07\b\f\n\r\t\v\\';
const ESCAPE_LETTERS = 'abfnrtv\\';

/** `steps` are the lengths of the runs of runes that are out and in, in turn. */
function isAmong(steps: readonly number[], rune: number): boolean {
  for (let run = 0, end = 0; run < steps.length; run++) {
    end += steps[run];
    if (rune < end) return run % 2 === 1;
  }
  return false;
}

export function isPrint(rune: number): boolean {
  return isAmong(PRINTABLE, rune);
}

export function isGraphic(rune: number): boolean {
  return isPrint(rune) || isAmong(OTHER_GRAPHIC, rune);
}

function runeAt(text: string, at: number): [rune: number, size: number] {
  const decoded = decodeRune(text, at);
  return [decoded >> 3, decoded & 7];
}

function hex(value: number, width: number): string {
  return value.toString(16).padStart(width, '0');
}

function escapeRune(rune: number): string {
  const named = rune < 0x80 ? ESCAPED.indexOf(String.fromCharCode(rune)) : -1;
  if (named !== -1) return `\\${ESCAPE_LETTERS[named]}`;
  if (rune < 0x80) return `\\x${hex(rune, 2)}`;
  return rune < 0x10000 ? `\\u${hex(rune, 4)}` : `\\U${hex(rune, 8)}`;
}

export function quote(text: string, mark: string, keep: number): string {
  let quoted = mark;
  for (let at = 0; at < text.length;) {
    const [rune, size] = runeAt(text, at);
    const kept =
      keep === KEEP.graphic ? isGraphic(rune) : isPrint(rune) && (keep !== KEEP.ascii || size === 1);
    if (text[at] === mark || text[at] === '\\') quoted += `\\${text[at]}`;
    else if (rune === REPLACEMENT && size === 1) quoted += `\\x${hex(text.charCodeAt(at), 2)}`;
    else quoted += kept ? text.slice(at, at + size) : escapeRune(rune);
    at += size;
  }
  return quoted + mark;
}

export function canBackquote(text: string): boolean {
  for (let at = 0; at < text.length;) {
    const [rune, size] = runeAt(text, at);
    const isControl = (rune < 0x20 && text[at] !== '\t') || rune === 0x7f;
    if (isControl || text[at] === '`' || rune === 0xfeff || (rune === REPLACEMENT && size === 1))
      return false;
    at += size;
  }
  return true;
}

type Character = [value: number, multibyte: boolean, size: number];

const INVALID: Character = [0, false, 0];

const NUMERIC_ESCAPE = /\\(?:([0-3][0-7]{2})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;

export function unquoteCharacter(text: string, at: number, mark: string): Character {
  const isMark = (character: string): boolean => character === mark && (mark === '"' || mark === "'");
  if (at >= text.length || isMark(text[at])) return INVALID;
  if (text[at] !== '\\') {
    const [rune, size] = runeAt(text, at);
    return [rune, rune >= 0x80, size];
  }
  if (isMark(text[at + 1])) return [mark.charCodeAt(0), false, 2];
  const named = at + 1 < text.length ? ESCAPE_LETTERS.indexOf(text[at + 1]) : -1;
  if (named !== -1) return [ESCAPED.charCodeAt(named), false, 2];
  NUMERIC_ESCAPE.lastIndex = at;
  const [escape, octal, byte, short, long] = NUMERIC_ESCAPE.exec(text) ?? [];
  if (!escape) return INVALID;
  if (octal || byte) return [octal ? parseInt(octal, 8) : parseInt(byte, 16), false, escape.length];
  const rune = parseInt(short ?? long, 16);
  return rune > 0x10ffff || (rune >= 0xd800 && rune <= 0xdfff) ? INVALID : [rune, true, escape.length];
}

export function unquote(text: string): [value: string, size: number] {
  const mark = text[0];
  if (mark === '`') {
    const end = text.indexOf(mark, 1);
    return end === -1 ? ['', 0] : [text.slice(1, end).replaceAll('\r', ''), end + 1];
  }
  if (mark !== '"' && mark !== "'") return ['', 0];
  let [value, at] = ['', 1];
  while (text[at] !== mark) {
    const [character, multibyte, size] = unquoteCharacter(text, at, mark);
    if (size === 0 || text[at] === '\n' || (mark === "'" && at > 1)) return ['', 0];
    value += multibyte ? encodeRune(character) : String.fromCharCode(character);
    at += size;
  }
  return [value, at + 1];
}
