/** The scanner's slow paths: names beyond ASCII, pasted text, and text that is no token. */
import { report, syntaxError, tooManyErrors } from '../findings';
import { MAX_MARKED_SELVES } from '../limits';
import { lineEnd, lineStart } from '../lines';
import { isZeroWidth, type PasteCause, pastedSpace } from './pasted';
import { describeCharacter, quotedError } from './literal-tokens';
import { emit, emitLiteral, endLine, type Scan } from './scanner';
import * as T from '../grammar/terms.generated';
import { ILLEGAL, KEYWORD_KINDS, MID_LINE } from './tokens';

function notePaste(scan: Scan, cause: PasteCause, from: number, to: number, text: string): number {
  scan.findings.pasted.push({ cause, from, to, text });
  return to;
}

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

const NAME_CHARACTERS = /[\p{L}\p{Nd}_]*/uy;

/** A zero-width character does not part a name: the reader sees one word. */
export function scanUnicodeName(scan: Scan, from: number): number {
  const { text } = scan;
  let name = '';
  let to = from;
  for (let at = from; ; at = notePaste(scan, 'zero-width characters', at, at + 1, '')) {
    const part = matchAt(NAME_CHARACTERS, text, at);
    name += part;
    to = at += part.length;
    if (at >= scan.limit || !isZeroWidth(text[at])) break;
  }
  if (name.length !== to - from) scan.tokens.spellings.set(from, name);
  return emit(scan, KEYWORD_KINDS.get(name) ?? T.Name, from, to);
}

/** Skips a line that opens or closes a Markdown code block. */
export function scanFence(scan: Scan, from: number): number {
  const to = Math.min(lineEnd(scan.text, from) + 1, scan.limit);
  scan.indent = 0;
  return notePaste(scan, 'a Markdown code fence', from, to, '');
}

/** The offset of the quote, curly or straight, that closes a literal on its line; or -1. */
function findClosingQuote({ text, limit }: Scan, from: number, quotes: string): number {
  for (let at = from + 1; at < limit && text[at] !== '\n'; at++) {
    if (quotes.includes(text[at])) return at;
    if (text[at] === '\\' && text[at + 1] !== '\n') at++;
  }
  return -1;
}

const DOUBLE_QUOTES = '"“”„';
const SINGLE_QUOTES = "'‘’";

function scanCurlyQuoted(scan: Scan, from: number): number | null {
  const quotes = DOUBLE_QUOTES.includes(scan.text[from]) ? DOUBLE_QUOTES : SINGLE_QUOTES;
  const last = findClosingQuote(scan, from, quotes);
  if (last < 0) return null;
  const [straight] = quotes;
  for (const at of [from, last]) {
    if (scan.text[at] !== straight) notePaste(scan, 'curly quotes', at, at + 1, straight);
  }
  const literal = straight + scan.text.slice(from + 1, last) + straight;
  scan.tokens.spellings.set(from, literal);
  return emitLiteral(scan, from, last + 1, quotedError(literal));
}

/** What is never closed is taken to end with its line, so that the lines below stay code. */
export function scanUnterminated(scan: Scan, from: number): number {
  const { text } = scan;
  const first = text[from];
  const end = lineEnd(text, from);
  const to = text[end - 1] === '\r' ? end - 1 : end;
  if (first !== '/' && first !== '`') {
    const what = DOUBLE_QUOTES.includes(first) ? 'string' : 'rune';
    return scanCurlyQuoted(scan, from) ?? emitBroken(scan, from, to, `${what} literal not terminated`);
  }
  const what = first === '/' ? 'comment' : 'raw string literal';
  report(scan.findings, syntaxError({ from, to }, `${what} not terminated`));
  scan.findings.hasUnterminated = true;
  skipWords(scan, from, to);
  return first === '/' ? to : emitLiteral(scan, from, to, '');
}

function emitBroken(scan: Scan, from: number, to: number, message: string): number {
  skipWords(scan, from, to);
  return emitLiteral(scan, from, to, message);
}

/** The rest of the line may have been meant as code. */
function skipWords({ text, findings }: Scan, from: number, to: number): void {
  for (const { 0: name, index } of text.slice(from, to).matchAll(/[\p{L}_][\p{L}\p{Nd}_]*/gu)) {
    findings.skippedNames.push({ from: from + index, to: from + index + name.length, name });
  }
  findings.brokenSpans.push({ from: lineStart(text, from), to });
}

const MARKED_SELF = /[@#]self(?![\p{L}\p{Nd}_])/uy;

function scanMarkedSelf(scan: Scan, from: number, marked: string): number {
  const span = { from, to: from + marked.length };
  const problem = syntaxError(
    span,
    `${marked} is another spelling of the self type: write self`,
    'self-spelling',
  );
  problem.fix = { title: 'Write self', edits: [{ ...span, text: 'self' }] };
  if (scan.findings.problems.length >= MAX_MARKED_SELVES) throw tooManyErrors(span);
  // Each one has its own fix, so a line may have several.
  scan.findings.problems.push(problem);
  return emit(scan, T.Name, from + 1, span.to);
}

/** In `a…` and `…T` the character stands for Go's three dots; alone it is a placeholder. */
function scanEllipsis(scan: Scan, from: number): number {
  const { text } = scan;
  if (/[\w)\]}]…|…[\w*[]/.test(text.slice(Math.max(from - 1, 0), from + 2))) {
    notePaste(scan, 'typographic ellipses', from, from + 1, '...');
  }
  return emit(scan, T.ellipsis, from, from + 1);
}

export function scanUnusual(scan: Scan, from: number): number {
  const character = String.fromCodePoint(scan.text.codePointAt(from)!);
  const to = from + character.length;
  if (/\p{L}/u.test(character)) return scanUnicodeName(scan, from);
  const space = pastedSpace(character);
  if (space) {
    if (space.text === '\n') endLine(scan);
    else if (scan.indent !== MID_LINE) scan.indent += space.text.length;
    return notePaste(scan, space.cause, from, to, space.text);
  }
  if ((DOUBLE_QUOTES + SINGLE_QUOTES).includes(character)) return scanUnterminated(scan, from);
  if (character === '…') return scanEllipsis(scan, from);
  if (character === '–' || character === '−') {
    scan.tokens.spellings.set(from, '-');
    return emit(scan, T.sign, from, notePaste(scan, 'typographic dashes', from, to, '-'));
  }
  const marked = matchAt(MARKED_SELF, scan.text, from);
  if (marked) return scanMarkedSelf(scan, from, marked);
  report(scan.findings, syntaxError({ from, to }, characterError(character)));
  emit(scan, ILLEGAL, from, to);
  scan.endsStatement = true;
  return to;
}

function characterError(character: string): string {
  if (character === '\0') return 'illegal character NUL';
  if (character === '\ufeff') return 'illegal byte order mark';
  return character.isWellFormed()
    ? `illegal character ${describeCharacter(character)}`
    : 'illegal UTF-8 encoding';
}

/** Three things are illegal even inside strings and comments. */
export function checkCharacters({ text, limit, findings }: Scan, from: number): void {
  const file = text.slice(from, limit);
  if (!file.includes('\0') && !file.includes('\ufeff', 1) && file.isWellFormed()) return;
  const pasted = new Set(findings.pasted.map((paste) => paste.from));
  for (const { 0: character, index } of file.matchAll(/[\0\ufeff\p{Surrogate}]/gu)) {
    const offset = from + index;
    if (index === 0 || pasted.has(offset)) continue;
    report(findings, syntaxError({ from: offset, to: offset + 1 }, characterError(character)));
  }
}

/** Go's limit for the numbers of a line directive. */
const MAX_LINE_OR_COLUMN = 2 ** 30;

/** Directives move no positions here, but a malformed one is an error, as in Go. */
export function checkLineDirective({ text, findings }: Scan, from: number, to: number): void {
  if (text[from + 1] === '/' && from > 0 && text[from - 1] !== '\n') return;
  const parts = text.slice(from, to).replace(/\r$/, '').split(':').slice(1);
  if (parts.length === 0) return;
  const hasColumn = parts.length > 1 && parts.slice(-2).every((part) => /^\d+$/.test(part));
  const [line, column] = parts.slice(hasColumn ? -2 : -1);
  const isValid = (part: string): boolean => /^\d+$/.test(part) && +part > 0 && +part <= MAX_LINE_OR_COLUMN;
  if (hasColumn && !isValid(column))
    report(findings, syntaxError({ from, to }, `invalid column number: ${column}`));
  else if (!isValid(line)) report(findings, syntaxError({ from, to }, `invalid line number: ${line}`));
}
