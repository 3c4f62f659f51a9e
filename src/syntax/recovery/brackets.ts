/**
 * Balances a region's brackets before it is parsed. The counts say what is missing or left over, and
 * the indentation says where.
 */
import type { Span } from '../tree/ast';
import { lineStart } from '../lines';
import * as T from '../grammar/terms.generated';
import {
  afterBlanks,
  closerOf,
  copyToken,
  createTokens,
  findCloser,
  ILLEGAL,
  insertToken,
  isCloser,
  isNewline,
  isOpener,
  MID_LINE,
  type TokenRange,
  type Tokens,
} from '../scanning/tokens';

export interface Balanced {
  /** A missing bracket is inserted, and one too many is `ILLEGAL`. Ends with the token after the region. */
  tokens: Tokens;
  /** The insides of brackets whose opening line is gone. Nothing in them can be judged. */
  orphans: Span[];
}

/** A search for where a bracket belongs may cross the region, so only so many are made. */
const MAX_SEARCHES = 50;

interface OpenBracket {
  index: number;
  closer: number;
  /** Of the line on which its statement or element began. */
  indent: number;
}

interface Balancing extends Balanced {
  source: Tokens;
  isFunction: boolean;
  open: OpenBracket[];
  /** By closer: how many more openers than closers are still to be accounted for. */
  excess: Int32Array;
  /** By closer: how many are in `open`. */
  openCount: Int32Array;
  searchesLeft: number;
}

function countExcess({ kinds }: Tokens, { start, end }: TokenRange): Int32Array {
  const excess = new Int32Array(ILLEGAL);
  for (let index = start; index < end; index++) {
    if (isOpener(kinds[index])) excess[closerOf(kinds[index])]++;
    else if (isCloser(kinds[index])) excess[kinds[index]]--;
  }
  return excess;
}

/** Closes the innermost bracket before the source's token `next`, and before a newline that precedes it. */
function insertCloser(state: Balancing, next: number): void {
  const { tokens, source } = state;
  const { closer } = state.open.pop()!;
  state.openCount[closer]--;
  state.excess[closer]--;
  const endsLine = source.indents[next] !== MID_LINE;
  if (endsLine && isNewline(tokens, tokens.length - 1)) tokens.length--;
  let offset = afterBlanks(source.text, tokens.to[tokens.length - 1]);
  // A cursor on the blank lines below an unclosed block is still in it.
  if (endsLine && closer === T.closeBrace) {
    const isLast = source.kinds[next] === T.end;
    offset = isLast ? source.from[next] : lineStart(source.text, source.from[next]) - 1;
  }
  insertToken(tokens, closer, offset);
  if (endsLine) insertToken(tokens, T.semicolon, offset);
}

/** Whether a line that begins with the token at `index` has left the bracket, going by indentation. */
function isOutside({ kinds, indents }: Tokens, index: number, bracket: OpenBracket): boolean {
  const kind = kinds[index];
  if (indents[index] !== bracket.indent) return indents[index] < bracket.indent && !isLabel(kinds, index);
  const isOutdented = kind === T.case_ || kind === T.default_ || isLabel(kinds, index);
  return kind !== bracket.closer && !(isOutdented && bracket.closer === T.closeBrace);
}

function isLabel(kinds: Uint8Array, index: number): boolean {
  return kinds[index] === T.Name && kinds[index + 1] === T.colon;
}

function closeOutdented(state: Balancing, index: number): void {
  for (let top = state.open.at(-1); top; top = state.open.at(-1)) {
    if (state.excess[top.closer] <= 0 || !isOutside(state.source, index, top)) return;
    // A line at the margin that begins no declaration can only be a statement of the function.
    if (state.isFunction && state.open.length === 1 && top.closer === T.closeBrace) return;
    insertCloser(state, index);
  }
}

/** In `if f(x {` and `func(a int {`, what is still open must close before the body, not after it. */
function closeBeforeBody(state: Balancing, brace: number, end: number): void {
  const { source, open, excess } = state;
  const { kinds, indents } = source;
  const isUnclosed = (bracket: OpenBracket | undefined): bracket is OpenBracket =>
    bracket !== undefined && bracket.closer !== T.closeBrace && excess[bracket.closer] > 0;
  const top = open.at(-1);
  if (!isUnclosed(top) || indents[brace + 1] === MID_LINE || state.searchesLeft-- <= 0) return;
  let first = brace;
  while (indents[first] === MID_LINE) first--;
  const keyword = kinds[kinds[first] === T.closeBrace ? first + 1 : first];
  const isHeader = BRACE_KEYWORDS.includes(keyword) || keyword === T.type_;
  if (kinds[top.index - 1] === T.func_) return insertCloser(state, brace);
  const after = kinds[findCloser(source, brace, end - 1) + 1];
  if (!isHeader || (after !== T.semicolon && after !== T.else_)) return;
  while (isUnclosed(open.at(-1)) && open.at(-1)!.index >= first) insertCloser(state, brace);
}

function isStray({ source, open, excess, openCount }: Balancing, index: number): boolean {
  const { kinds, indents } = source;
  const kind = kinds[index];
  const top = open.at(-1);
  if (!top || openCount[kind] === 0) return true;
  if (excess[kind] >= 0) return false;
  if (top.closer !== kind) return true;
  if (indents[index] !== MID_LINE) return indents[index] > top.indent;
  // Within a line, it would close a bracket of several lines whose inside goes on below.
  if (indents[top.index + 1] === MID_LINE) return false;
  let nextLine = index + 1;
  while (indents[nextLine] === MID_LINE) nextLine++;
  return indents[nextLine] > top.indent || (indents[nextLine] === top.indent && kinds[nextLine] === kind);
}

const BRACE_KEYWORDS = [T.if_, T.else_, T.for_, T.switch_, T.select_, T.func_, T.struct_, T.interface_];

/** The first of the lines that a closer at the start of a line, with that indentation, would enclose. */
function firstEnclosed({ kinds, indents, length }: Tokens, indent: number): number {
  let first = length;
  for (let index = length - 1; index > 0; index--) {
    if (indents[index] === MID_LINE) continue;
    const isClause = kinds[index] === T.case_ || kinds[index] === T.default_;
    if (indents[index] < indent || (indents[index] === indent && !isClause)) break;
    first = index;
  }
  return first;
}

/** Whether the line that ends with the token at `index` is a header such as `if x` or `type T struct`. */
function lacksBrace(tokens: Tokens, index: number): boolean {
  const { kinds, indents } = tokens;
  if (kinds[index] === T.semicolon && !isNewline(tokens, index)) return false;
  for (; index >= 0 && kinds[index] !== T.closeBrace; index--) {
    if (BRACE_KEYWORDS.includes(kinds[index])) return true;
    if (indents[index] !== MID_LINE) break;
  }
  return false;
}

/** Puts an opening brace before the token `first`, in place of a newline if there is one. */
function insertBrace(tokens: Tokens, first: number): void {
  if (isNewline(tokens, first - 1)) {
    tokens.kinds[first - 1] = T.openBrace;
    return;
  }
  insertToken(tokens, T.openBrace, 0);
  for (const column of [tokens.kinds, tokens.from, tokens.to, tokens.indents]) {
    column.copyWithin(first + 1, first, tokens.length - 1);
  }
  tokens.kinds[first] = T.openBrace;
  tokens.from[first] = tokens.to[first] = tokens.to[first - 1];
  tokens.indents[first] = MID_LINE;
}

function addStray(state: Balancing, index: number): void {
  const { tokens, source, orphans } = state;
  const kind = source.kinds[index];
  state.excess[kind]++;
  if (source.indents[index] !== MID_LINE && state.searchesLeft-- > 0) {
    const first = firstEnclosed(tokens, source.indents[index]);
    const isBalanced = countExcess(tokens, { start: first, end: tokens.length }).every(
      (count) => count === 0,
    );
    if (kind === T.closeBrace && isBalanced && first > 0 && lacksBrace(tokens, first - 1)) {
      insertBrace(tokens, first);
      return copyToken(tokens, source, index, kind);
    }
    if (first < tokens.length) orphans.push({ from: tokens.from[first], to: source.to[index] });
  }
  copyToken(tokens, source, index, ILLEGAL);
}

/** Whether a line after this token begins a statement or an element, rather than continuing one. */
function endsElement(kind: number): boolean {
  return kind === T.semicolon || kind === T.comma || kind === T.colon || isOpener(kind);
}

export function balanceBrackets(source: Tokens, range: TokenRange): Balanced {
  const { kinds, indents } = source;
  const { start, end } = range;
  const tokens = createTokens(source.text, end - start, source.spellings);
  const excess = countExcess(source, range);
  const state: Balancing = {
    source,
    isFunction: kinds[start] === T.func_,
    tokens,
    orphans: [],
    open: [],
    excess,
    openCount: new Int32Array(ILLEGAL),
    searchesLeft: MAX_SEARCHES,
  };
  const isIndented = indents.subarray(start, end).some((indent) => indent > indents[start]);
  let indent = indents[start];
  for (let index = start; index < end; index++) {
    const kind = kinds[index];
    if (indents[index] !== MID_LINE && index > start) {
      if (isIndented) closeOutdented(state, index);
      indent = endsElement(tokens.kinds[tokens.length - 1])
        ? indents[index]
        : Math.min(indent, indents[index]);
    }
    if (kind === T.openBrace) closeBeforeBody(state, index, end);
    if (isOpener(kind)) {
      state.open.push({ index, closer: closerOf(kind), indent });
      state.openCount[closerOf(kind)]++;
    } else if (isCloser(kind)) {
      if (isStray(state, index)) {
        addStray(state, index);
        continue;
      }
      while (state.open.at(-1)!.closer !== kind) insertCloser(state, index);
      indent = state.open.pop()!.indent;
      state.openCount[kind]--;
    }
    copyToken(tokens, source, index, kind);
  }
  while (state.open.length > 0) insertCloser(state, end);
  if (tokens.kinds[tokens.length - 1] !== T.semicolon) {
    insertToken(tokens, T.semicolon, afterBlanks(source.text, tokens.to[tokens.length - 1]));
  }
  copyToken(tokens, source, end, kinds[end]);
  return { tokens, orphans: state.orphans };
}
