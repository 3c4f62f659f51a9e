/** Where parsing goes on after an error, and what has to be inserted to get there. */
import type { Stack } from '@lezer/lr';
import { type Frame, holdsStatements, isList } from './frames';
import { startsContract } from './old-spellings';
import * as T from '../grammar/terms.generated';
import {
  findCloser,
  ILLEGAL,
  isCloser,
  isNewline,
  isOpener,
  MID_LINE,
  type TokenRange,
  type Tokens,
} from '../scanning/tokens';

export interface Resumption {
  /** The token of the input at which to go on. */
  index: number;
  /** The kind that the parser must become ready for. */
  goal: number;
  /** To be inserted once it is; if there are any, the goal is the first. */
  inserts: number[];
  /** The token at `index` is dropped in favour of `inserts`. */
  replacesToken: boolean;
  /** The braces at `index` lost their header, and `inserts` ends with a new one. */
  adoptsBody: boolean;
  frame: Frame;
  /** A statement, field or specification has to stand for the skipped text. */
  needsStandIn: boolean;
  fillersLeft: number;
}

/** The longest completion is that of `if a, map`; more means that the goal is out of reach. */
const MAX_FILLERS = 16;

/** A header for braces of statements whose own is broken, so that the statements are still checked. */
function headerFor(tokens: Tokens, brace: number, closer: number, frame: Frame): number[] | null {
  const { kinds } = tokens;
  const endsInStatement = kinds[closer - 1] === T.semicolon || kinds[closer - 1] === T.colon;
  if (!endsInStatement) return null;
  if (frame.kind === 'file') return [T.func_, T.Name, T.openParen, T.closeParen];
  if (!holdsStatements(frame)) return null;
  if (kinds[brace + 1] === T.case_ || kinds[brace + 1] === T.default_) return [T.switch_];
  return kinds[closer + 1] === T.else_ ? [T.if_, T.Name] : [T.for_];
}

/** Whether these braces can be a body: they hold no members, and end their statement. */
function mayBeBody({ kinds }: Tokens, brace: number, closer: number): boolean {
  if (kinds[brace - 1] === T.struct_ || kinds[brace - 1] === T.interface_) return false;
  const after = kinds[closer + 1];
  return after === T.semicolon || after === T.else_ || after === T.closeBrace || after === T.openParen;
}

/** `first` is the kind of the first token of the frame's current element, if it has begun. */
export function findResumption(
  tokens: Tokens,
  { start, end }: TokenRange,
  frame: Frame,
  first: number | null,
): Resumption {
  const isAtStart = first === null;
  const { kinds, indents } = tokens;
  const inList = isList(frame);
  const resumeAt = (index: number, inserts: number[] = []): Resumption => ({
    index,
    goal: inserts[0] ?? kinds[index],
    inserts,
    replacesToken: false,
    adoptsBody: inserts.length > 1,
    frame,
    needsStandIn: isAtStart && index > start && !inList,
    fillersLeft: MAX_FILLERS,
  });
  let index = start;
  const declaresType = first === T.type_;
  for (; index < end; index++) {
    const kind = kinds[index];
    const mustSkip = index === start && isAtStart;
    if (isCloser(kind)) return resumeAt(index);
    if (inList) {
      if (mustSkip && kind !== T.openBrace && !isOpener(kind)) continue;
      if (kind === T.comma || isNewline(tokens, index))
        return { ...resumeAt(index, [T.comma]), replacesToken: true };
    } else if (kind === T.colon && (first === T.case_ || first === T.default_)) {
      return resumeAt(index);
    } else if (kind === T.semicolon) {
      const endsHeaderPart = frame.header !== 0 && frame.kind !== 'file' && !isNewline(tokens, index);
      // The parts of a broken header are not worth keeping apart.
      if (!endsHeaderPart) return { ...resumeAt(index, [T.semicolon]), replacesToken: true };
    } else if (
      !mustSkip &&
      indents[index] !== MID_LINE &&
      indents[index] <= frame.indent &&
      kind !== T.openBrace
    ) {
      return resumeAt(index, [T.semicolon]);
    }
    if (!isOpener(kind)) continue;
    const closer = findCloser(tokens, index, end);
    if (kind === T.openBrace && !inList && mayBeBody(tokens, index, closer)) {
      if (frame.header !== 0) return resumeAt(index);
      const header =
        startsContract(tokens, start) || declaresType ? null : headerFor(tokens, index, closer, frame);
      if (header) return resumeAt(index, [T.semicolon, ...header]);
    }
    index = closer;
  }
  return resumeAt(end, [T.semicolon]);
}

/** In the order that finishes things soonest. */
const FILLERS = [
  T.Name,
  T.colon,
  T.assign,
  T.openBrace,
  T.openParen,
  T.openBracket,
  T.chan_,
  T.default_,
  T.var_,
];

/** Ends a statement that is in its header: a semicolon there would only begin the header's next part. */
const HEADER_FILLERS = [T.openBrace, T.Name, T.semicolon, ...FILLERS];

function isReady({ goal, frame }: Resumption, stack: Stack): boolean {
  const needsBody = frame.header !== 0 && goal !== T.openBrace && holdsStatements(frame);
  return !needsBody && stack.canShift(goal);
}

/** The next token to insert, or null once the input can go on. `count` is that of the tokens given so far. */
export function nextFiller(
  resumption: Resumption,
  frames: Frame[],
  count: number,
  stack: Stack,
): number | null {
  const { frame, inserts } = resumption;
  if (resumption.goal === T.end) return inserts.shift() ?? null;
  const inner = frames[frames.length - 1];
  if (inner !== frame) return stack.canShift(inner.closer) ? inner.closer : T.Name;
  const lacksStandIn = resumption.needsStandIn && frame.start === count;
  if (lacksStandIn && frame.kind === 'file') return T.var_;
  if (lacksStandIn && stack.canShift(T.Name)) return T.Name;
  if (isReady(resumption, stack)) {
    resumption.goal = T.end;
    return inserts.shift() ?? null;
  }
  if (resumption.goal === T.comma && stack.canShift(frame.closer) && !stack.canShift(T.Name)) return null;
  const fillers = frame.header !== 0 && holdsStatements(frame) ? HEADER_FILLERS : FILLERS;
  const needsPath = stack.canShift(T.Literal) && !stack.canShift(T.sign);
  const filler = needsPath ? T.Literal : fillers.find((kind) => stack.canShift(kind));
  // With nothing to insert, a token that cannot fit ends the parse.
  return filler !== undefined && resumption.fillersLeft-- > 0 ? filler : ILLEGAL;
}
