/**
 * Parses a region that has syntax errors, in one pass. Each token is tried on the parser first. One that
 * does not fit is reported; the text is skipped to the end of its statement or list element, and the
 * least that completes what was begun is inserted. So the parser only ever sees valid Go.
 */
import type { Stack } from '@lezer/lr';
import type { Span } from '../tree/ast';
import { balanceBrackets } from './brackets';
import { describeImpasse, type Impasse, impasseAt, lacksComma } from './expected';
import { type Findings, isOnFaultyLine, report, skipNames } from '../findings';
import { fileFrame, followToken, type Frame, holdsStatements, isList } from './frames';
import { type Guess, reportGuess, settleFirstGuess } from './guesses';
import { MAX_REPAIRS } from '../limits';
import { contractProblem, placeholderIndex, placeholderProblem, startsContract } from './old-spellings';
import type { SyntaxProblem } from '../parsed';
import { findResumption, nextFiller, type Resumption } from './resume';
import { checkStackDepth, type FlatTree, kindInContext, runParser } from '../grammar/run-parser';
import * as T from '../grammar/terms.generated';
import {
  afterBlanks,
  afterNames,
  copyToken,
  createTokens,
  findCloser,
  ILLEGAL,
  insertToken,
  isCloser,
  isInserted,
  isKeyword,
  isNewline,
  MID_LINE,
  namesIn,
  spelling,
  type TokenRange,
  type Tokens,
  tokenSpan,
} from '../scanning/tokens';

/** A place where the tokens were mended. */
export interface Fault {
  /** Among the mended tokens, the first one after the place. */
  index: number;
  /** Set if text was skipped from a statement, field or declaration itself: all its tokens as written. */
  written: (TokenRange & { tokens: Tokens }) | null;
}

export interface Recovered {
  tree: FlatTree;
  tokens: Tokens;
  faults: Fault[];
}

export interface Recovery {
  findings: Findings;
  input: Tokens;
  /** The next token of the input, and the one after the region. */
  at: number;
  end: number;
  output: Tokens;
  /** For each token of the output, the input's `at` when it was given. */
  origins: number[];
  frames: Frame[];
  faults: Fault[];
  /** Set while tokens are being inserted. */
  resumption: Resumption | null;
  /** Where errors would only follow from the region's first. */
  quiet: Span[];
  /** The names before this token of the input already count as used. */
  namesSkippedTo: number;
  hasReported: boolean;
  firstGuess: Guess | null;
}

function take(state: Recovery, kind: number): number {
  state.origins.push(state.at);
  copyToken(state.output, state.input, state.at++, kind);
  return kind;
}

function insert(state: Recovery, kind: number): number {
  const { input, output, at } = state;
  const last = output.length - 1;
  const skippedEnd = at > 0 ? afterBlanks(input.text, input.to[at - 1]) : input.from[0];
  const isSelected = kind === T.Name && output.kinds[last] === T.dot;
  state.origins.push(at);
  insertToken(output, kind, isSelected ? output.to[last] : Math.min(skippedEnd, input.from[at]));
  return kind;
}

export function reportFault(state: Recovery, problem: SyntaxProblem): boolean {
  const isQuiet = state.quiet.some(({ from, to }) => from <= problem.from && problem.from < to);
  if (isQuiet && state.hasReported) return false;
  state.hasReported = true;
  return report(state.findings, problem);
}

function markFault(state: Recovery): Fault {
  const fault: Fault = { index: state.output.length, written: null };
  state.faults.push(fault);
  return fault;
}

/** Inserts the next token on the way back to the input, or returns null on arriving. */
function resume(state: Recovery, resumption: Resumption, stack: Stack): number | null {
  const filler = nextFiller(resumption, state.frames, state.output.length, stack);
  if (filler === null) {
    state.resumption = null;
    return null;
  }
  if (filler === T.for_ || filler === T.switch_ || filler === T.if_) markFault(state);
  return insert(state, filler);
}

/** Whether a header has begun a type, which could take the body's braces for its own. */
function endsInType({ kinds, length }: Tokens, frame: Frame): boolean {
  const starts = [T.func_, T.map_, T.struct_, T.interface_, T.closeBracket];
  return kinds.subarray(Math.max(frame.start + 1, length - 2), length).some((kind) => starts.includes(kind));
}

/** Skips what is left of the statement or element, and begins to complete it. */
function abandon(state: Recovery, frame: Frame, stack: Stack): number {
  const { input, at } = state;
  const fault = markFault(state);
  const isAtStart = frame.start === state.output.length;
  const resumption = findResumption(
    input,
    { start: at, end: state.end },
    frame,
    isAtStart ? null : state.output.kinds[frame.start],
  );
  if (resumption.index > at && !isList(frame)) {
    fault.written = {
      tokens: input,
      start: isAtStart ? at : state.origins[frame.start],
      end: resumption.index,
    };
  }
  skipNames(state.findings, namesIn(input, at, resumption.index));
  const mayTakeBraces =
    frame.header !== 0 && input.kinds[resumption.index] === T.openBrace && endsInType(state.output, frame);
  if (resumption.adoptsBody || mayTakeBraces) {
    // It may be no body at all; and what follows it, such as a call, is out of place too.
    const closer = findCloser(input, resumption.index, state.end);
    state.quiet.push({ from: input.to[resumption.index], to: input.to[closer + 1] + 1 });
  }
  state.at = resumption.index + (resumption.replacesToken ? 1 : 0);
  state.resumption = resumption;
  return nextToken(state, stack);
}

/** At the `(` or `{` of `List(int){`, where `List` was declared in the draft's form. */
function usesDraftType({ input, at, findings }: Recovery): boolean {
  if (findings.draftTypes.size === 0) return false;
  const isInstance = (name: number): boolean =>
    input.kinds[name + 1] === T.openParen && findings.draftTypes.has(spelling(input, name));
  if (input.kinds[at] !== T.openBrace || input.kinds[at - 1] !== T.closeParen) return isInstance(at - 1);
  let name = at - 1;
  while (name > 0 && input.kinds[name + 1] !== T.openParen) name--;
  return isInstance(name);
}

function reportPlaceholder(state: Recovery, index: number): void {
  const { input, findings } = state;
  if (!reportFault(state, placeholderProblem(tokenSpan(input, index)))) return;
  // What was left out may have used any variable declared so far.
  skipNames(findings, namesIn(input, state.namesSkippedTo, index));
  state.namesSkippedTo = index;
}

function reportContract(state: Recovery): void {
  const { input, at, end } = state;
  reportFault(state, contractProblem(input, at));
  const bodyEnd = findCloser(input, findCloser(input, at, end) + 1, end);
  state.quiet.push({ from: input.from[at], to: input.from[bodyEnd] });
}

function reportImpasse(state: Recovery, impasse: Impasse): void {
  const { input, at, output } = state;
  const placeholder = placeholderIndex(impasse);
  if (placeholder !== null) return reportPlaceholder(state, placeholder);
  if (impasse.frame.kind === 'file' && startsContract(input, at)) return reportContract(state);
  const followsRepair =
    isCloser(impasse.previous) && isInserted(output, output.length - 1) && isInserted(input, at);
  const continuesFault = !impasse.isAtStart && isOnFaultyLine(state.findings, input.to[at - 1]);
  if (!followsRepair && !continuesFault && !usesDraftType(state))
    reportFault(state, describeImpasse(impasse));
  // Statements outside a function are one mistake, however many they are.
  if (impasse.frame.kind === 'file' && impasse.isAtStart)
    state.quiet.push({ from: input.from[at], to: input.from[state.end] });
}

function recover(state: Recovery, impasse: Impasse): number {
  const { input, at } = state;
  if (isCloser(input.kinds[at]) && isInserted(input, at)) reportGuess(state, impasse);
  else reportImpasse(state, impasse);
  if (isNewline(input, at) && lacksComma(impasse)) return take(state, T.comma);
  if (impasse.previous === T.dot && impasse.stack.canShift(T.Name)) {
    markFault(state);
    // `x.for` is on the way to `x.format`.
    const isPrefix = isKeyword(input, at) && input.from[at] === input.to[at - 1];
    return isPrefix ? take(state, T.Name) : insert(state, T.Name);
  }
  return abandon(state, impasse.frame, impasse.stack);
}

/** Whether the parser could take the next token, but only by running an unfinished line into another. */
function overrunsLine({ input, at, end, output }: Recovery, frame: Frame): boolean {
  if (!holdsStatements(frame) || frame.start === output.length) return false;
  if (frame.header !== 0 && isNewline(input, at)) {
    let next = at + 2;
    while (next < end && input.indents[next] === MID_LINE) next++;
    return isKeyword(input, at + 1) || input.kinds[next - 1] !== T.openBrace;
  }
  const isNewLine = input.indents[at] !== MID_LINE && input.indents[at] <= frame.indent;
  if (!isNewLine || input.kinds[at] === T.openBrace) return false;
  return (
    input.kinds[afterNames(input, at)] === T.define ||
    (frame.header !== 0 && input.kinds[at - 1] === T.semicolon)
  );
}

function nextToken(state: Recovery, stack: Stack): number {
  const inserted = state.resumption && resume(state, state.resumption, stack);
  if (inserted !== null) return inserted;
  const { input, at, output } = state;
  const frame = state.frames[state.frames.length - 1];
  const kind = kindInContext(input, at, state.end, stack);
  const fits = stack.canShift(kind);
  const isBracket = kind === T.openBrace || isCloser(kind);
  const overruns = fits && overrunsLine(state, frame);
  if (fits && !overruns && !(isBracket && isInserted(input, at))) return take(state, kind);
  const impasse = impasseAt(stack, state.frames, output, input, at);
  if (!fits) return recover(state, impasse);
  reportGuess(state, impasse);
  if (overruns) return abandon(state, frame, stack);
  // Braces that lack only their last line leave all that is in them whole.
  const isOneLine = output.indents
    .subarray(frame.opener + 1, output.length)
    .every((indent) => indent === MID_LINE);
  if (kind === T.openBrace || isList(frame) || isOneLine) markFault(state);
  return take(state, kind);
}

/** Null if the region is beyond repair; an error is reported either way. */
export function parseWithRecovery(findings: Findings, tokens: Tokens, range: TokenRange): Recovered | null {
  const { tokens: input, orphans } = balanceBrackets(tokens, range);
  const state: Recovery = {
    findings,
    input,
    at: 0,
    end: input.length - 1,
    output: createTokens(tokens.text, input.length, tokens.spellings),
    origins: [],
    frames: [fileFrame()],
    faults: [],
    resumption: null,
    quiet: [...orphans],
    namesSkippedTo: 0,
    hasReported: false,
    firstGuess: null,
  };
  findings.brokenSpans.push(...orphans);
  const tree = runParser((position, stack) => {
    checkStackDepth(stack, input, state.at);
    if (state.faults.length > MAX_REPAIRS) return ILLEGAL;
    if (position > 0) followToken(state.frames, state.output, position - 1, stack);
    return nextToken(state, stack);
  });
  settleFirstGuess(state, tokens, range);
  return tree && { tree, tokens: state.output, faults: state.faults };
}
