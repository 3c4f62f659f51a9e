/** What parsing finds beside the tree. */
import type { Ident, Span } from './tree/ast';
import type { SyntaxCode } from './codes';
import { MAX_NESTING, MAX_SYNTAX_ERRORS } from './limits';
import { lineEnd, lineStart } from './lines';
import type { ParsedSnippet, SyntaxProblem } from './parsed';
import type { PastedText } from './scanning/pasted';

export interface Findings extends Pick<ParsedSnippet, 'text' | 'problems' | 'skippedNames' | 'brokenSpans'> {
  /** Lines that have their error: a second one there would only follow from the first. */
  faultyLines: Span[];
  pasted: PastedText[];
  /** A comment or raw string has no end, so text that is added anywhere later could give it one. */
  hasUnterminated: boolean;
  /** Types declared in the 2018 draft's form, whose uses such as `List(int)` need no further error. */
  draftTypes: Set<string>;
}

export function createFindings(text: string): Findings {
  return {
    text,
    problems: [],
    skippedNames: [],
    brokenSpans: [],
    faultyLines: [],
    pasted: [],
    hasUnterminated: false,
    draftTypes: new Set(),
  };
}

export function syntaxError(
  { from, to }: Span,
  message: string,
  code: SyntaxCode = 'syntax-error',
): SyntaxProblem {
  return { from, to, severity: 'error', code, message, notes: [], fix: null };
}

/** Thrown when the text passes a limit. */
export class Refusal extends Error {
  constructor(readonly problem: SyntaxProblem) {
    super(problem.message);
  }
}

export function tooDeep(span: Span): Refusal {
  return new Refusal(syntaxError(span, `nested too deeply: the limit is ${MAX_NESTING} levels`, 'too-deep'));
}

export function tooManyErrors(span: Span): Refusal {
  return new Refusal(syntaxError(span, 'too many syntax errors: stopped here', 'too-many-errors'));
}

export function isOnFaultyLine({ faultyLines }: Findings, offset: number): boolean {
  return faultyLines.findLast((line) => line.from <= offset && offset <= line.to) !== undefined;
}

/** Records an error unless its line has one, and tells whether it did. */
export function report(findings: Findings, problem: SyntaxProblem): boolean {
  if (isOnFaultyLine(findings, problem.from)) return false;
  const { text, faultyLines } = findings;
  if (faultyLines.length === MAX_SYNTAX_ERRORS) throw tooManyErrors(problem);
  faultyLines.push({ from: lineStart(text, problem.from), to: lineEnd(text, problem.from) });
  findings.problems.push(problem);
  return true;
}

export function skipNames(findings: Findings, names: Ident[]): void {
  for (const { from, to, name } of names) findings.skippedNames.push({ from, to, name });
}

export function byPosition(a: Span, b: Span): number {
  return a.from - b.from || a.to - b.to;
}
