/** What an author leaves out: by `...`, or by a comment that stands in its place. */
import * as T from '../../syntax/grammar/terms.generated';
import { lineEnd } from '../../syntax/lines';
import { isCloser, isOpener, MID_LINE, type Tokens } from '../../syntax/scanning/tokens';
import type { Span } from '../../syntax/tree/ast';

/** Dots where a statement, a field or an element of a list would stand, or the end of what is not shown. */
export interface Gap extends Span {
  /** Nothing follows on its line, so a line comment can take its place. */
  endsLine: boolean;
}

const ENDS_OPERAND = [T.Name, T.Literal, T.closeParen, T.closeBracket, T.closeBrace];

/** `...`, `… and so on …`, but not `...T)` or `...}`. */
const LINE_OF_DOTS = /^(?:\.{2,}|…|\. \. \.)(?:[ \t][^(){}[\]`]*|[.…,;]*)\r?$/;

/** `[ ... ]` or `(...)` as a line of its own, as a quotation has it. */
function bracketedDotsAt({ text, from, indents }: Tokens, index: number): Span | null {
  if (indents[index] === MID_LINE) return null;
  const dots = /^[[(] ?(?:\.\.\.|…) ?[\])](?=\s*$)/.exec(text.slice(from[index], lineEnd(text, from[index])));
  return dots && { from: from[index], to: from[index] + dots[0].length };
}

function gapAt(tokens: Tokens, index: number): Span | null {
  const { text, kinds, from, to, indents } = tokens;
  if (indents[index] !== MID_LINE) {
    const line = text.slice(from[index], lineEnd(text, from[index]));
    if (LINE_OF_DOTS.test(line.replace(/[ \t]*\/\/.*/s, '')))
      return { from: from[index], to: from[index] + line.trimEnd().length };
  }
  if (kinds[index] !== T.ellipsis) return null;
  const before = index === 0 ? T.semicolon : kinds[index - 1];
  const after = kinds[index + 1];
  const isLast = after === T.end || indents[index + 1] !== MID_LINE || after === T.closeBrace;
  // `f(xs...)` spreads, and `[...]T` counts.
  if (ENDS_OPERAND.includes(before)) return isLast ? { from: from[index], to: to[index] } : null;
  const startsElement = isOpener(before) || before === T.comma || before === T.semicolon;
  if (!startsElement || before === T.openBracket) return null;
  if (after === T.comma || after === T.semicolon) return { from: from[index], to: to[index + 1] };
  return isLast || isCloser(after) ? { from: from[index], to: to[index] } : null;
}

/** `})` to the left of the block's first line, or in a block that begins with dots, closes what began before the block did. */
function outerCloserAt({ text, from, indents }: Tokens, index: number, beginsWithDots: boolean): Span | null {
  if (indents[index] === MID_LINE || (indents[index] >= indents[0] && !beginsWithDots)) return null;
  const closers = /^[)}][(){},]*(?=\s*$)/.exec(text.slice(from[index], lineEnd(text, from[index])));
  return closers && { from: from[index], to: from[index] + closers[0].length };
}

/** Dots that stand for an expression or a type are left to the parser, which reads past them. */
export function findGaps(tokens: Tokens): Gap[] {
  const { text, kinds } = tokens;
  const gaps: Gap[] = [];
  for (let index = 0, depth = 0; index < tokens.length; index++) {
    if (tokens.from[index] < (gaps.at(-1)?.to ?? 0)) continue;
    const kind = kinds[index];
    let gap = kind === T.ellipsis || kind === T.dot ? gapAt(tokens, index) : null;
    if (isOpener(kind)) gap = bracketedDotsAt(tokens, index);
    if (isOpener(kind) && gap === null) depth++;
    else if (isCloser(kind) && depth > 0) depth--;
    else if (isCloser(kind)) gap = outerCloserAt(tokens, index, gaps[0]?.from === tokens.from[0]);
    if (gap === null) continue;
    gaps.push({ ...gap, endsLine: /^\s*$/.test(text.slice(gap.to, lineEnd(text, gap.to))) });
  }
  return gaps;
}

/** The text with blanks for its gaps, so that offsets stay as they are. */
export function withoutGaps(text: string, gaps: Gap[]): string {
  let result = '';
  for (const { from, to } of gaps) result += text.slice(result.length, from) + ' '.repeat(to - from);
  return result + text.slice(result.length);
}

/** Of a line that says that something is left out. A bound keeps the search linear. */
const MAX_REMARK_LENGTH = 200;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const SAYS_LEFT_OUT =
  /\.\.|…|\b(?:omit|elid|snip|truncat|filtered|unexported|etc\b|and so on|as before|unchanged|(?:other|more|further|remaining|existing|rest of)\b.*\b(?:field|method|code|stuff))/i;

export function saysLeftOut(comment: string): boolean {
  return SAYS_LEFT_OUT.test(comment.slice(0, MAX_REMARK_LENGTH));
}

/**
 * Whether a comment between the items of a list stands for more of them: one that says so, or one
 * that is about no item, being alone on the list's last line or all that it holds.
 */
export function leavesOut(text: string, list: Span, items: Span[]): boolean {
  const starts = [list.from, ...items.map(({ to }) => to)];
  return starts.some((from, i) => {
    const between = text.slice(from, items.at(i)?.from ?? list.to);
    return [...between.matchAll(COMMENT)].some(({ 0: comment, index }) => {
      const hasOwnLine = i === 0 || between.slice(0, index).includes('\n');
      if (!hasOwnLine) return /^\/[/*]\s*(?:\.\.|…)/.test(comment);
      return i === items.length || saysLeftOut(comment);
    });
  });
}
