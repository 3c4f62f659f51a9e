/** Text from proposals and discussions that was never Go: the 2018 generics draft, and `...` for omissions. */
import type { Span } from '../tree/ast';
import type { Impasse } from './expected';
import { type Findings, report, syntaxError } from '../findings';
import type { Fix, SyntaxProblem } from '../parsed';
import * as T from '../grammar/terms.generated';
import { afterNames, isCloser, MID_LINE, spelling, type Tokens, tokenSpan } from '../scanning/tokens';

/** The index of the `...` that stands for something left out, if that is why the parser cannot go on. */
export function placeholderIndex({ tokens, index, previous, isAtStart }: Impasse): number | null {
  const { kinds, indents } = tokens;
  const endsElement = (at: number): boolean =>
    isCloser(kinds[at]) ||
    [T.comma, T.semicolon, T.openBrace].includes(kinds[at]) ||
    indents[at] !== MID_LINE;
  if (kinds[index] === T.ellipsis) return isAtStart || endsElement(index + 1) ? index : null;
  // Among parameters the dots are taken for the start of a variadic type.
  const isAlone =
    previous === T.ellipsis && (kinds[index - 2] === T.openParen || kinds[index - 2] === T.comma);
  return isAlone && endsElement(index) ? index - 1 : null;
}

export function placeholderProblem(span: Span): SyntaxProblem {
  const problem = syntaxError(
    span,
    '... is a placeholder, not Go: write out what it stands for',
    'placeholder',
  );
  problem.notes.push('The rest is checked as if something were there.');
  return problem;
}

/** `(type K, V)` can only mean `[K, V any]`; with a contract there is no one answer. */
function bracketsFix(tokens: Tokens, opener: number): Fix | null {
  const closer = afterNames(tokens, opener + 2);
  const isClosed = tokens.kinds[closer] === T.closeParen || tokens.kinds[closer] === T.closeBracket;
  if (closer === opener + 2 || !isClosed) return null;
  const text = `[${tokens.text.slice(tokens.from[opener + 2], tokens.to[closer - 1])} any]`;
  return { title: `Write ${text}`, edits: [{ from: tokens.from[opener], to: tokens.to[closer], text }] };
}

function draftProblem(span: Span, what: string, today: string): SyntaxProblem {
  const message = `${what} is from the 2018 generics draft; Go now has ${today}`;
  return syntaxError(span, message, 'generics-draft');
}

/** `contract C(t T) {` */
export function startsContract(tokens: Tokens, index: number): boolean {
  const { kinds } = tokens;
  return (
    kinds[index + 1] === T.Name && kinds[index + 2] === T.openParen && spelling(tokens, index) === 'contract'
  );
}

export function contractProblem(tokens: Tokens, index: number): SyntaxProblem {
  return draftProblem(tokenSpan(tokens, index), 'contract', 'interfaces as constraints');
}

/** `type T(type P)` or `func F(type P)`, with the keyword at `index`. */
export function startsDraftGeneric({ kinds }: Tokens, index: number): boolean {
  const isNamed = (kinds[index] === T.type_ || kinds[index] === T.func_) && kinds[index + 1] === T.Name;
  const opens = kinds[index + 2] === T.openParen || kinds[index + 2] === T.openBracket;
  return isNamed && opens && kinds[index + 3] === T.type_;
}

/** Reports the draft's generic declarations before anything is parsed, as their uses may come first. */
export function reportDraftGenerics(findings: Findings, tokens: Tokens): void {
  const { kinds } = tokens;
  for (let index = kinds.indexOf(T.type_, 3); index >= 0; index = kinds.indexOf(T.type_, index + 1)) {
    if (!startsDraftGeneric(tokens, index - 3)) continue;
    const span = { from: tokens.from[index - 1], to: tokens.to[index] };
    const problem = draftProblem(span, 'this list of type parameters', 'the form [T any]');
    problem.fix = bracketsFix(tokens, index - 1);
    if (report(findings, problem)) findings.draftTypes.add(spelling(tokens, index - 2));
  }
}
