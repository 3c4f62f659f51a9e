/** Reads one block of a post, without regard to the others. */
import { createFindings, Refusal } from '../../syntax/findings';
import * as T from '../../syntax/grammar/terms.generated';
import { lineEnd, lineStart } from '../../syntax/lines';
import { isTooLarge } from '../../syntax/parse';
import { scanTokens } from '../../syntax/scanning/scanner';
import { isInserted, type TokenRange, type Tokens } from '../../syntax/scanning/tokens';
import type { Span } from '../../syntax/tree/ast';
import { directivesOf } from './cut';
import { findGaps, type Gap, saysLeftOut, withoutGaps } from './gaps';
import { MAX_PARTS } from './limits';
import { isStatement, type Part, type PartKind, readPart, type Surround } from './part';
import { declaresFunction, missingClosers, splitTopLevel } from './split';

export interface Fragment {
  /** A `program` has a package clause and a `main`; `files` are several, in the Go Playground's form. */
  kind: 'fragment' | 'program' | 'files' | 'not-go' | 'too-large';
  text: string;
  /** They follow one another and cover the text, unless it has no code. */
  parts: Part[];
  gaps: Gap[];
  /** The literals that span lines, whose indentation must stay as it is. */
  rawStrings: Span[];
  /** A comment or raw string has no end, and would swallow whatever were put after it. */
  isUnterminated: boolean;
  /** It ends with dots or an opening brace, so what it leaves open is left out, not forgotten. */
  breaksOff: boolean;
  /** What would close the brackets that its last part leaves open. */
  closers: string[];
}

const KINDS = new Map<number, PartKind>([
  [T.package_, 'package'],
  [T.import_, 'import'],
  [T.const_, 'const'],
  [T.type_, 'type'],
  [T.var_, 'var'],
]);

/** What a block may show the inside of. `leftOut` is a name like any other that the post never declares. */
const SURROUNDS: Surround[] = [
  ['select {', '}'],
  ['switch leftOut {', '}'],
  ['type _ interface {', '}'],
  ['type _ struct {', '}'],
  ['_ = leftOut{', '}'],
];

const FILE_MARKER = /^-- \S+\.go --\r?$/m;
const QUERY_LINES = /(?:\n[ \t]*\/\/[ \t]*\^\?.*)*/y;

/** Arrows and mathematical operators, which no keyboard slips in. */
const MATH_SIGN = /[\u2190-\u2211\u2213-\u22ff\u2794-\u27ff]/;
const DIFF_LINE = /^[-+](?:\t| {2})|^@@ /m;

/** How code begins that is meant as Go, even if it has a syntax error. */
const LOOKS_LIKE_GO =
  /^(?:package \w+$|import [("]|func\b|(?:var|const|type) [\w(]|(?:if|for|switch|select)\b.*(?:\{|[:!=]=)|return\b|[\w, ]+:=|[\w.*[\], ]+ (?:[-+]?=|<-) |(?:go |defer )?\w[\w.]*[({])/;
const OPENING_LENGTH = 200;

function scan(text: string): { tokens: Tokens; isUnterminated: boolean } {
  const findings = createFindings(text);
  const tokens = scanTokens(findings, { from: 0, to: text.length });
  return { tokens, isUnterminated: findings.hasUnterminated };
}

function codeOf(tokens: Tokens, { start, end }: TokenRange): Span {
  const last = end - 1 > start && isInserted(tokens, end - 1) ? end - 2 : end - 1;
  return { from: tokens.from[start], to: tokens.to[last] };
}

function readParts(tokens: Tokens, ranges: TokenRange[]): Part[] {
  const { text } = tokens;
  const parts = ranges.map((range) => {
    const isFunction = declaresFunction(tokens, range.start, range.end);
    const kind = isFunction ? 'func' : (KINDS.get(tokens.kinds[range.start]) ?? 'statement');
    return readPart(text, codeOf(tokens, range), kind);
  });
  if (!parts.some((part) => part.isBroken && isStatement(part))) return parts;
  const code = { from: parts[0].from, to: parts.at(-1)!.to };
  const isCases = tokens.kinds[0] === T.case_ || tokens.kinds[0] === T.default_;
  const isChannelCases = isCases && /^case\b.*<-/.test(text.slice(code.from));
  for (const surround of SURROUNDS.slice(isChannelCases ? 0 : 1)) {
    const whole = readPart(text, code, 'statement', surround);
    if (!whole.isBroken) return [whole];
  }
  return parts;
}

/** Gives each part the comments above it, the one on its last line, and the `// ^?` below it. */
function withComments(text: string, parts: Part[]): Part[] {
  let from = 0;
  return parts.map((part, i) => {
    const next = parts.at(i + 1)?.from;
    QUERY_LINES.lastIndex = lineEnd(text, part.to);
    const end = QUERY_LINES.lastIndex + QUERY_LINES.exec(text)![0].length + 1;
    const sharesLine = next !== undefined && (next < end || /\/\*(?!.*\*\/)/.test(text.slice(part.to, end)));
    const widened = { ...part, from, to: next === undefined ? text.length : sharesLine ? next : end };
    from = widened.to;
    return widened;
  });
}

/** With a syntax error, it is Go only if as many lines speak for that as against. A word alone says nothing. */
function isGo(text: string, parts: Part[]): boolean {
  if (!parts.some(({ isBroken }) => isBroken)) return true;
  const isNotation = ({ code, isBroken }: Part): boolean =>
    isBroken && MATH_SIGN.test(text.slice(code.from, lineEnd(text, code.from)).split(/["'`]|\/[/*]/)[0]);
  if (DIFF_LINE.test(text) || parts.some(isNotation)) return false;
  const speaksForGo = ({ code, isBroken, kind }: Part): boolean =>
    (!isBroken && kind !== 'statement') ||
    LOOKS_LIKE_GO.test(text.slice(code.from, Math.min(code.to, code.from + OPENING_LENGTH)));
  const linesOf = (some: Part[]): Set<number> => new Set(some.map(({ code }) => lineStart(text, code.from)));
  const against = linesOf(parts.filter((part) => part.isBroken && !speaksForGo(part)));
  const inFavour = [...linesOf(parts.filter(speaksForGo))].filter((line) => !against.has(line));
  return inFavour.length >= Math.max(against.size, 1);
}

function isProgram(parts: Part[]): boolean {
  const isMain = ({ kind, declares }: Part): boolean => kind === 'func' && declares[0]?.name === 'main';
  return parts.some(({ kind }) => kind === 'package') && parts.some(isMain);
}

function rawStringsIn({ text, from, to, length }: Tokens): Span[] {
  const spans: Span[] = [];
  for (let i = 0; i < length; i++) if (text[from[i]] === '`') spans.push({ from: from[i], to: to[i] });
  return spans;
}

export function readFragment(text: string): Fragment {
  const unread = {
    text,
    parts: [],
    gaps: [],
    rawStrings: [],
    isUnterminated: false,
    breaksOff: false,
    closers: [],
  };
  if (directivesOf(text).ignore) return { ...unread, kind: 'not-go' };
  if (isTooLarge(text)) return { ...unread, kind: 'too-large' };
  if (FILE_MARKER.test(text)) return { ...unread, kind: 'files' };
  try {
    const gaps = findGaps(scan(text).tokens);
    const { tokens, isUnterminated } = scan(withoutGaps(text, gaps));
    const ranges = splitTopLevel(tokens);
    if (ranges.length > MAX_PARTS) return { ...unread, kind: 'too-large' };
    const parts = withComments(text, readParts(tokens, ranges));
    if (!isGo(text, parts)) return { ...unread, kind: 'not-go' };
    const kind = isProgram(parts) ? 'program' : 'fragment';
    const closers = ranges.slice(-1).flatMap((range) => missingClosers(tokens, range));
    const end = parts.at(-1)?.code.to ?? 0;
    const breaksOff =
      text[end - 1] === '{' || gaps.some(({ from }) => from >= end) || saysLeftOut(text.slice(end));
    return { kind, text, parts, gaps, rawStrings: rawStringsIn(tokens), isUnterminated, breaksOff, closers };
  } catch (error) {
    // More lines are at fault than the scanner will report.
    if (error instanceof Refusal) return { ...unread, kind: 'not-go' };
    throw error;
  }
}
