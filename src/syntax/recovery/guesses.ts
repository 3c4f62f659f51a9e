/**
 * Errors that recovery finds by the layout: a bracket that is never closed, a line that is unfinished. Go
 * ignores layout and notices later. So that the two agree, a region's first error stands where Go reports
 * it, with the guess as its note and fix.
 */
import type { Span } from '../tree/ast';
import { describeImpasse, describeToken, type Impasse, impasseAt, punctuationText } from './expected';
import { isOnFaultyLine, syntaxError } from '../findings';
import { fileFrame, followToken, isList } from './frames';
import { lineEnd, lineStart } from '../lines';
import type { Fix, SyntaxProblem } from '../parsed';
import { type Recovery, reportFault } from './recovery';
import { kindInContext, runParser } from '../grammar/run-parser';
import * as T from '../grammar/terms.generated';
import { copyToken, createTokens, ILLEGAL, isCloser, type TokenRange, type Tokens } from '../scanning/tokens';

export interface Guess {
  problem: SyntaxProblem;
  line: Span;
  /** Such an error is not moved further than to the next line, where it would seem to be about other code. */
  isUnfinishedLine: boolean;
}

/** Enough of a line to know it by. */
const MAX_QUOTED_LINE = 60;

function quoteLine(text: string, offset: number): string {
  const line = text.slice(lineStart(text, offset), lineEnd(text, offset)).trim();
  return `\`${line.length > MAX_QUOTED_LINE ? `${line.slice(0, MAX_QUOTED_LINE).toWellFormed()}…` : line}\``;
}

function insertion(offset: number, bracket: string, text: string): Fix {
  return { title: `Add the missing ${bracket}`, edits: [{ from: offset, to: offset, text }] };
}

function unclosedProblem({ input, output, at }: Recovery, { frame, previous }: Impasse): SyntaxProblem {
  const { text } = input;
  const closer = punctuationText(frame.closer);
  const opener = output.from[frame.opener];
  const last = input.to[at - 1];
  const problem = syntaxError(
    { from: last, to: last },
    `expected '${closer}', found ${describeToken(input, at)}`,
  );
  problem.notes.push(`The ${text[opener]} in ${quoteLine(text, opener)} is never closed.`);
  const isOnOwnLine = lineEnd(text, opener) < last && (!isList(frame) || previous === T.comma);
  if (isOnOwnLine) {
    const margin = /^[ \t]*/.exec(text.slice(lineStart(text, opener), opener))![0];
    const end = lineEnd(text, last);
    const isCrlf = text[end - 1] === '\r';
    problem.fix = insertion(isCrlf ? end - 1 : end, closer, `${isCrlf ? '\r\n' : '\n'}${margin}${closer}`);
  } else {
    problem.fix = insertion(last, closer, closer);
  }
  return problem;
}

function unfinishedProblem({ input, at }: Recovery, { frame }: Impasse): SyntaxProblem {
  const last = input.to[at - 1];
  const lacksBrace = input.kinds[at] === T.openBrace;
  const message = lacksBrace || frame.header !== 0 ? "expected '{', found newline" : 'unexpected newline';
  const problem = syntaxError({ from: last, to: last }, message);
  problem.notes.push(`The line ${quoteLine(input.text, last)} is unfinished.`);
  if (lacksBrace) problem.fix = insertion(last, '{', ' {');
  return problem;
}

export function reportGuess(state: Recovery, impasse: Impasse): void {
  const { input, at, findings } = state;
  const isFirst = !state.hasReported;
  state.hasReported = true;
  // Brackets left open at one place are one fault.
  const followsGuess = isCloser(input.kinds[at - 1]) && input.from[at - 1] === input.to[at - 1];
  if (followsGuess || isOnFaultyLine(findings, input.to[at - 1])) return;
  const problem = (isCloser(input.kinds[at]) ? unclosedProblem : unfinishedProblem)(state, impasse);
  if (reportFault(state, problem) && isFirst)
    state.firstGuess = {
      problem,
      line: findings.faultyLines.at(-1)!,
      isUnfinishedLine: problem.fix === null,
    };
}

/** The error at the first token, as written, that no Go program could have there. */
export function firstImpasse(tokens: Tokens, { start, end }: TokenRange): SyntaxProblem | null {
  const taken = createTokens(tokens.text, end - start, tokens.spellings);
  const frames = [fileFrame()];
  let problem: SyntaxProblem | null = null;
  runParser((position, stack) => {
    if (position > 0) followToken(frames, taken, position - 1, stack);
    const index = start + position;
    const kind = kindInContext(tokens, index, end, stack);
    if (stack.canShift(kind)) {
      copyToken(taken, tokens, index, kind);
      return kind;
    }
    const impasse = impasseAt(stack, frames, taken, tokens, index);
    problem = describeImpasse(impasse);
    if (index === end && impasse.isAtStart) {
      problem.message = `expected '${punctuationText(impasse.frame.closer)}', found ${describeToken(tokens, end)}`;
    }
    return ILLEGAL;
  });
  return problem;
}

export function settleFirstGuess(state: Recovery, tokens: Tokens, range: TokenRange): void {
  const { firstGuess, findings } = state;
  if (!firstGuess) return;
  const asInGo = firstImpasse(tokens, range);
  if (!asInGo) return;
  const { problem, line, isUnfinishedLine } = firstGuess;
  const isOnGuessedLine = line.from <= asInGo.from && asInGo.from <= line.to;
  const isAtEnd = asInGo.from === tokens.from[range.end];
  const isFarBelow = isUnfinishedLine && asInGo.from > lineEnd(findings.text, line.to + 1);
  if (isOnGuessedLine || (!isFarBelow && (isAtEnd || !isOnFaultyLine(findings, asInGo.from)))) {
    Object.assign(problem, { from: asInGo.from, to: asInGo.to, message: asInGo.message });
  }
}
