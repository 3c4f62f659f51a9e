/** Text to tokens, with Go's automatic semicolons. The common cases are here; scan-unusual.ts has the rest. */
import type { Span } from '../tree/ast';
import { type Findings, report, syntaxError } from '../findings';
import { numberEnd, numberError, quotedError } from './literal-tokens';
import {
  checkCharacters,
  checkLineDirective,
  scanFence,
  scanUnicodeName,
  scanUnterminated,
  scanUnusual,
} from './unusual-text';
import * as T from '../grammar/terms.generated';
import { afterBlanks, createTokens, KEYWORD_KINDS, MID_LINE, pushToken, type Tokens } from './tokens';

export interface Scan {
  text: string;
  /** Where the file ends. */
  limit: number;
  tokens: Tokens;
  findings: Findings;
  /** For the next token. */
  indent: number;
  /** A newline now would end a statement. */
  endsStatement: boolean;
}

const TAB = 9;
const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const APOSTROPHE = 39;
const STAR = 42;
const DOT = 46;
const SLASH = 47;
const EQUALS = 61;
const BACKSLASH = 92;
const BACKTICK = 96;

/** Only to compare lines that mix tabs with spaces. */
const TAB_WIDTH = 4;

function table(entries: Iterable<readonly [number, number]>): Uint8Array {
  const values = new Uint8Array(256);
  for (const [index, value] of entries) values[index] = value;
  return values;
}

function characterTable(kinds: Record<string, number>): Uint8Array {
  const entries = Object.entries(kinds);
  return table(entries.flatMap(([all, kind]) => [...all].map((one) => [one.charCodeAt(0), kind] as const)));
}

const LETTER = 1;
const DIGIT = 2;
const WORD_CLASS = characterTable({
  abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_: LETTER,
  '0123456789': DIGIT,
});

const PUNCTUATION = characterTable({
  '(': T.openParen,
  ')': T.closeParen,
  '[': T.openBracket,
  ']': T.closeBracket,
  '{': T.openBrace,
  '}': T.closeBrace,
  ',': T.comma,
  ';': T.semicolon,
  '~': T.tilde,
});

const OPERATORS = characterTable({
  '+-^&': T.sign,
  '/%<>': T.binaryOperator,
  '*': T.star,
  '|': T.bar,
  '!': T.not,
  '=': T.assign,
  ':': T.colon,
});

/** An operator that `=` follows. */
const WITH_EQUALS = characterTable({ '+-^&/%*|': T.assignOperator, '<>!=': T.binaryOperator, ':': T.define });

const DOUBLED = characterTable({ '+-': T.incDec, '&|<>': T.binaryOperator });

const ENDS_STATEMENT = table(
  [T.Name, T.Literal, T.closeParen, T.closeBracket, T.closeBrace, T.incDec]
    .concat([T.break_, T.continue_, T.fallthrough_, T.return_])
    .map((kind) => [kind, 1] as const),
);

/** The keywords differ in this, so a word is compared with one at most, and never copied. */
function keywordHash(text: string, from: number, to: number): number {
  return (
    (text.charCodeAt(from) * 16 + text.charCodeAt(from + 1) * 3 + text.charCodeAt(to - 1) * 7 + to - from) &
    255
  );
}

const KEYWORD_BY_HASH: string[] = Array.from({ length: 256 }, () => '');
for (const word of KEYWORD_KINDS.keys()) KEYWORD_BY_HASH[keywordHash(word, 0, word.length)] = word;
const KIND_BY_HASH = table(
  [...KEYWORD_KINDS].map(([word, kind]) => [keywordHash(word, 0, word.length), kind]),
);

/** Adds a token and returns its end. */
export function emit(scan: Scan, kind: number, from: number, to: number): number {
  pushToken(scan.tokens, kind, from, to, scan.indent);
  scan.indent = MID_LINE;
  scan.endsStatement = ENDS_STATEMENT[kind] === 1;
  return to;
}

export function emitLiteral(scan: Scan, from: number, to: number, error: string | null): number {
  if (error !== null) {
    report(scan.findings, syntaxError({ from, to }, error));
    scan.tokens.spellings.set(from, '');
  }
  return emit(scan, T.Literal, from, to);
}

export function endLine(scan: Scan): void {
  if (scan.endsStatement) {
    const offset = afterBlanks(scan.text, scan.tokens.to[scan.tokens.length - 1]);
    emit(scan, T.semicolon, offset, offset);
  }
  scan.indent = 0;
}

function scanWord(scan: Scan, from: number): number {
  const { text } = scan;
  let to = from;
  let code = 0;
  do code = ++to < scan.limit ? text.charCodeAt(to) : 0;
  while (code < 128 && WORD_CLASS[code] !== 0);
  if (code >= 128) return scanUnicodeName(scan, from);
  if (to - from === 1) return emit(scan, T.Name, from, to);
  const hash = keywordHash(text, from, to);
  const keyword = KEYWORD_BY_HASH[hash];
  const isKeyword = keyword.length === to - from && text.startsWith(keyword, from);
  return emit(scan, isKeyword ? KIND_BY_HASH[hash] : T.Name, from, to);
}

function scanNumber(scan: Scan, from: number): number {
  const { text } = scan;
  let to = from;
  while (WORD_CLASS[text.charCodeAt(to)] === DIGIT) to++;
  const next = text.charCodeAt(to);
  const isPlain = next !== DOT && WORD_CLASS[next] !== LETTER && (to === from + 1 || text[from] !== '0');
  if (isPlain) return emit(scan, T.Literal, from, to);
  to = numberEnd(text, from);
  return emitLiteral(scan, from, to, numberError(text.slice(from, to)));
}

function scanQuoted(scan: Scan, from: number, quote: number): number {
  const { text, limit } = scan;
  let needsCheck = quote === APOSTROPHE;
  let at = from + 1;
  for (; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === quote)
      return emitLiteral(scan, from, at + 1, needsCheck ? quotedError(text.slice(from, at + 1)) : null);
    if (code === NEWLINE) break;
    if (code !== BACKSLASH) continue;
    needsCheck = true;
    if (text.charCodeAt(at + 1) !== NEWLINE) at++;
  }
  return scanUnterminated(scan, from);
}

function scanRawString(scan: Scan, from: number): number {
  if (scan.indent !== MID_LINE && scan.text.startsWith('```', from)) return scanFence(scan, from);
  const end = scan.text.indexOf('`', from + 1);
  return end >= 0 && end < scan.limit ? emit(scan, T.Literal, from, end + 1) : scanUnterminated(scan, from);
}

function scanLineComment(scan: Scan, from: number): number {
  const newline = scan.text.indexOf('\n', from);
  const to = newline < 0 ? scan.limit : newline;
  if (scan.text.startsWith('line ', from + 2)) checkLineDirective(scan, from, to);
  return to;
}

function scanGeneralComment(scan: Scan, from: number): number {
  const { text } = scan;
  let hasNewline = false;
  for (let at = from + 2; at + 1 < scan.limit; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE) hasNewline = true;
    if (code !== STAR || text.charCodeAt(at + 1) !== SLASH) continue;
    if (text.startsWith('line ', from + 2)) checkLineDirective(scan, from, at);
    if (hasNewline) endLine(scan);
    return at + 2;
  }
  return scanUnterminated(scan, from);
}

/** `x.` above `y := 1` is a selector still being typed: `x.y := 1` can mean nothing. */
const DEFINITION_ON_NEXT_LINE = /[ \t\r]*(?:\/\/.*\r?)?\n\s*[\p{L}_][\p{L}\p{Nd}_, ]*:=/uy;

function scanDot(scan: Scan, from: number): number {
  const { text } = scan;
  const next = text.charCodeAt(from + 1);
  if (WORD_CLASS[next] === DIGIT) return scanNumber(scan, from);
  if (next === DOT && text.charCodeAt(from + 2) === DOT) return emit(scan, T.ellipsis, from, from + 3);
  emit(scan, T.dot, from, from + 1);
  if (next <= SPACE) {
    DEFINITION_ON_NEXT_LINE.lastIndex = from + 1;
    scan.endsStatement = DEFINITION_ON_NEXT_LINE.test(text);
  }
  return from + 1;
}

function scanOperator(scan: Scan, from: number, code: number): number {
  const { text } = scan;
  const next = text.charCodeAt(from + 1);
  if (next === EQUALS) return emit(scan, WITH_EQUALS[code], from, from + 2);
  if (next > SPACE && OPERATORS[next] !== 0) {
    if (code === SLASH && next === SLASH) return scanLineComment(scan, from);
    if (code === SLASH && next === STAR) return scanGeneralComment(scan, from);
    const pair = text.slice(from, from + 2);
    if (pair === '<-') return emit(scan, T.arrow, from, from + 2);
    if (pair === '<<' || pair === '>>' || pair === '&^') {
      const assigns = text.charCodeAt(from + 2) === EQUALS;
      return emit(scan, assigns ? T.assignOperator : T.binaryOperator, from, from + (assigns ? 3 : 2));
    }
    if (next === code && DOUBLED[code] !== 0) return emit(scan, DOUBLED[code], from, from + 2);
  }
  return emit(scan, OPERATORS[code], from, from + 1);
}

function scanToken(scan: Scan, from: number, code: number): number {
  if (code >= 128) return scanUnusual(scan, from);
  if (WORD_CLASS[code] === LETTER) return scanWord(scan, from);
  if (PUNCTUATION[code] !== 0) return emit(scan, PUNCTUATION[code], from, from + 1);
  if (OPERATORS[code] !== 0) return scanOperator(scan, from, code);
  if (code === DOT) return scanDot(scan, from);
  if (WORD_CLASS[code] === DIGIT) return scanNumber(scan, from);
  if (code === QUOTE || code === APOSTROPHE) return scanQuoted(scan, from, code);
  return code === BACKTICK ? scanRawString(scan, from) : scanUnusual(scan, from);
}

/** The tokens of a stretch of the text that ends where a line does. The last is `end`. */
export function scanTokens(findings: Findings, { from, to: limit }: Span): Tokens {
  const { text } = findings;
  const tokens = createTokens(text, (limit - from) >> 2, new Map());
  const scan: Scan = { text, limit, tokens, findings, indent: 0, endsStatement: false };
  let at = text[from] === '\ufeff' ? from + 1 : from;
  while (at < limit) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === TAB) {
      if (scan.indent !== MID_LINE) scan.indent += code === TAB ? TAB_WIDTH - (scan.indent % TAB_WIDTH) : 1;
      at++;
    } else if (code === NEWLINE) {
      endLine(scan);
      at++;
    } else {
      at = code === RETURN ? at + 1 : scanToken(scan, at, code);
    }
  }
  endLine(scan);
  // An error at the end belongs to the last line, not to an empty one after it.
  const end = limit > from && text[limit - 1] === '\n' ? limit - (text[limit - 2] === '\r' ? 2 : 1) : limit;
  emit(scan, T.end, end, end);
  checkCharacters(scan, from);
  return tokens;
}
