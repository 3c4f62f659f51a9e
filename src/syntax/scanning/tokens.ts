/** The token list that the scanner fills and the parser reads. A token's kind is its Lezer term. */
import type { Ident, Span } from '../tree/ast';
import * as T from '../grammar/terms.generated';

/** A token that no rule takes: a foreign character, or a closing bracket that closes nothing. */
export const ILLEGAL = 255;

/** The indentation of a token that is not the first of its line. */
export const MID_LINE = -1;

/** Parallel arrays, for speed. A token with no width was inserted: a newline, or a repair. */
export interface Tokens {
  text: string;
  length: number;
  kinds: Uint8Array;
  from: Int32Array;
  to: Int32Array;
  indents: Int32Array;
  /** By offset, what a token stands for where its text does not say: empty for a malformed literal. */
  spellings: Map<number, string>;
}

/** Indices into a token list; `end` is exclusive. */
export interface TokenRange {
  start: number;
  end: number;
}

export function createTokens(text: string, capacity: number, spellings: Map<number, string>): Tokens {
  const size = capacity + 8;
  const numbers = new Int32Array(size * 3);
  return {
    text,
    length: 0,
    kinds: new Uint8Array(size),
    from: numbers.subarray(0, size),
    to: numbers.subarray(size, size * 2),
    indents: numbers.subarray(size * 2),
    spellings,
  };
}

function grow(tokens: Tokens): void {
  const larger = createTokens(tokens.text, tokens.length * 2, tokens.spellings);
  larger.kinds.set(tokens.kinds);
  larger.from.set(tokens.from);
  larger.to.set(tokens.to);
  larger.indents.set(tokens.indents);
  Object.assign(tokens, larger, { length: tokens.length });
}

export function pushToken(tokens: Tokens, kind: number, from: number, to: number, indent: number): void {
  if (tokens.length === tokens.kinds.length) grow(tokens);
  const index = tokens.length++;
  tokens.kinds[index] = kind;
  tokens.from[index] = from;
  tokens.to[index] = to;
  tokens.indents[index] = indent;
}

export function copyToken(target: Tokens, source: Tokens, index: number, kind: number): void {
  pushToken(target, kind, source.from[index], source.to[index], source.indents[index]);
}

/** Adds a token with no width at the offset, or right after the last token if that is later. */
export function insertToken(tokens: Tokens, kind: number, offset: number): void {
  const at = tokens.length > 0 ? Math.max(offset, tokens.to[tokens.length - 1]) : offset;
  pushToken(tokens, kind, at, at, MID_LINE);
}

export function isInserted(tokens: Tokens, index: number): boolean {
  return tokens.from[index] === tokens.to[index];
}

export function isNewline(tokens: Tokens, index: number): boolean {
  return tokens.kinds[index] === T.semicolon && isInserted(tokens, index);
}

export function spelling(tokens: Tokens, index: number): string {
  const from = tokens.from[index];
  const text = detached(tokens.text.slice(from, tokens.to[index]));
  return tokens.spellings.size > 0 && text !== '' ? (tokens.spellings.get(from) ?? text) : text;
}

export function tokenSpan(tokens: Tokens, index: number): Span {
  return { from: tokens.from[index], to: tokens.to[index] };
}

export function identAt(tokens: Tokens, index: number): Ident {
  return { kind: 'Ident', from: tokens.from[index], to: tokens.to[index], name: spelling(tokens, index) };
}

/** The end of the blanks that follow an offset on its line: where a cursor may be while typing on. */
export function afterBlanks(text: string, offset: number): number {
  while (text[offset] === ' ' || text[offset] === '\t') offset++;
  return offset;
}

export function isOpener(kind: number): boolean {
  return kind === T.openParen || kind === T.openBracket || kind === T.openBrace;
}

export function isCloser(kind: number): boolean {
  return kind === T.closeParen || kind === T.closeBracket || kind === T.closeBrace;
}

export function closerOf(opener: number): number {
  return opener === T.openParen ? T.closeParen : opener === T.openBrace ? T.closeBrace : T.closeBracket;
}

/** The index of the bracket that closes the one at `index`, or `limit` if none does before it. */
export function findCloser({ kinds }: Tokens, index: number, limit: number): number {
  for (let depth = 0; index < limit; index++) {
    if (isOpener(kinds[index])) depth++;
    else if (isCloser(kinds[index]) && --depth === 0) break;
  }
  return index;
}

/** The index after `a, b, c`, or `index` itself if no name is there. */
export function afterNames({ kinds }: Tokens, index: number): number {
  if (kinds[index] !== T.Name) return index;
  while (kinds[index + 1] === T.comma && kinds[index + 2] === T.Name) index += 2;
  return index + 1;
}

/** The written names among some tokens. */
export function namesIn(tokens: Tokens, start: number, end: number): Ident[] {
  const names: Ident[] = [];
  for (let index = start; index < end; index++) {
    if (tokens.kinds[index] === T.Name && !isInserted(tokens, index)) names.push(identAt(tokens, index));
  }
  return names;
}

/** These begin declarations that a function may hold too. */
export const SPEC_KEYWORDS = [T.var_, T.const_, T.type_];

export function startsDeclaration(kind: number): boolean {
  return kind === T.func_ || kind === T.type_ || kind === T.var_ || kind === T.const_ || kind === T.import_;
}

export const KEYWORD_KINDS = new Map<string, number>([
  ['break', T.break_],
  ['case', T.case_],
  ['chan', T.chan_],
  ['const', T.const_],
  ['continue', T.continue_],
  ['default', T.default_],
  ['defer', T.defer_],
  ['else', T.else_],
  ['fallthrough', T.fallthrough_],
  ['for', T.for_],
  ['func', T.func_],
  ['go', T.go_],
  ['goto', T.goto_],
  ['if', T.if_],
  ['import', T.import_],
  ['interface', T.interface_],
  ['map', T.map_],
  ['package', T.package_],
  ['range', T.range_],
  ['return', T.return_],
  ['select', T.select_],
  ['struct', T.struct_],
  ['switch', T.switch_],
  ['type', T.type_],
  ['var', T.var_],
]);

export function isKeyword(tokens: Tokens, index: number): boolean {
  return KEYWORD_KINDS.has(spelling(tokens, index));
}

/** V8 copies shorter slices by itself. */
const SHORTEST_SHARED_SLICE = 13;

/** A slice keeps its whole text alive, so each edited body would hold a version of the snippet. */
function detached(slice: string): string {
  return slice.length < SHORTEST_SHARED_SLICE ? slice : ` ${slice}`.slice(1);
}
