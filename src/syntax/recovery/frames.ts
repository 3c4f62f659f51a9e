/** Follows what kind of bracket the parser is in, which an LR state does not say. */
import type { Stack } from '@lezer/lr';
import * as T from '../grammar/terms.generated';
import { closerOf, isCloser, isOpener, MID_LINE, type Tokens } from '../scanning/tokens';

/** Where commas, not semicolons, part the elements. The names are those of Go's messages. */
const LIST_KINDS = [
  'argument list',
  'parameter list',
  'type argument list',
  'composite literal',
  'brackets',
  'parentheses',
] as const;

export type FrameKind =
  'file' | 'block' | 'clauses' | 'struct' | 'interface' | 'group' | (typeof LIST_KINDS)[number];

export interface Frame {
  kind: FrameKind;
  /** The index of its opening bracket among the tokens given to the parser. */
  opener: number;
  closer: number;
  /** The index there of the first token of the statement, field, specification or element under way. */
  start: number;
  /** Of the line on which that began. */
  indent: number;
  /** The keyword of an `if`, `for`, `func` and so on whose body has not ended; else 0. */
  header: number;
}

export function fileFrame(): Frame {
  return { kind: 'file', opener: -1, closer: T.end, start: 0, indent: 0, header: 0 };
}

export function isList({ kind }: Frame): boolean {
  return (LIST_KINDS as readonly FrameKind[]).includes(kind);
}

export function holdsStatements({ kind }: Frame): boolean {
  return kind === 'block' || kind === 'clauses';
}

const GROUP_KEYWORDS = [T.const_, T.var_, T.type_, T.import_];
const HEADER_KEYWORDS = [T.if_, T.else_, T.for_, T.switch_, T.select_];

function frameKind(opener: number, before: number, stack: Stack): FrameKind {
  if (opener === T.openBrace) {
    if (before === T.struct_) return 'struct';
    if (before === T.interface_) return 'interface';
    if (stack.canShift(T.return_)) return 'block';
    return stack.canShift(T.case_) ? 'clauses' : 'composite literal';
  }
  if (opener !== T.openParen) {
    if (stack.canShift(T.Literal)) return 'brackets';
    return stack.canShift(T.tilde) ? 'parameter list' : 'type argument list';
  }
  if (GROUP_KEYWORDS.includes(before)) return 'group';
  if (stack.canShift(T.ellipsis)) return 'parameter list';
  return stack.canShift(T.closeParen) ? 'argument list' : 'parentheses';
}

function endsElement(frame: Frame, tokens: Tokens, index: number): boolean {
  const kind = tokens.kinds[index];
  if (isList(frame)) return kind === T.comma;
  if (kind === T.colon) return holdsStatements(frame);
  return kind === T.semicolon && (frame.header === 0 || frame.kind === 'file');
}

/** Takes account of the token at `index`, which the parser has just shifted. */
export function followToken(frames: Frame[], tokens: Tokens, index: number, stack: Stack): void {
  const frame = frames[frames.length - 1];
  const kind = tokens.kinds[index];
  if (index === frame.start && tokens.indents[index] !== MID_LINE) frame.indent = tokens.indents[index];
  if (isOpener(kind) || kind === T.openTypeParameters) {
    const inner = frameKind(kind, tokens.kinds[index - 1], stack);
    frames.push({
      ...frame,
      kind: inner,
      opener: index,
      closer: closerOf(kind),
      start: index + 1,
      header: 0,
    });
  } else if (isCloser(kind)) {
    frames.pop();
    // The body of a function literal in a header could be followed by a call; the statement's cannot.
    if (holdsStatements(frame) && !stack.canShift(T.openParen)) frames[frames.length - 1].header = 0;
  } else if (endsElement(frame, tokens, index)) {
    frame.start = index + 1;
    frame.header = 0;
  } else if (
    HEADER_KEYWORDS.includes(kind) ||
    (kind === T.func_ && frame.kind === 'file' && index === frame.start)
  ) {
    frame.header = kind;
  }
}
