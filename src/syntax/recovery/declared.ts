/** Guesses what text with a syntax error was meant to declare, so that its uses are not undefined. */
import type { BadDecl, Ident, Span } from '../tree/ast';
import * as T from '../grammar/terms.generated';
import {
  afterNames,
  findCloser,
  identAt,
  isOpener,
  namesIn,
  SPEC_KEYWORDS,
  spelling,
  type Tokens,
  tokenSpan,
} from '../scanning/tokens';

/** The names that lead each line of `var ( … )`. */
function namesOfGroup(tokens: Tokens, opener: number, end: number): Ident[] {
  const names: Ident[][] = [];
  for (let index = opener; index < end; index++) {
    const kind = tokens.kinds[index];
    if (index === opener || kind === T.semicolon)
      names.push(namesIn(tokens, index, afterNames(tokens, index + 1)));
    else if (isOpener(kind)) index = findCloser(tokens, index, end);
  }
  return names.flat();
}

export function declaredByStatement(tokens: Tokens, start: number, end: number): Ident[] {
  const { kinds } = tokens;
  if (SPEC_KEYWORDS.includes(kinds[start])) {
    if (kinds[start + 1] === T.openParen) return namesOfGroup(tokens, start + 1, end);
    return namesIn(tokens, start, Math.min(afterNames(tokens, start + 1), end));
  }
  // As in other languages: `func f() {` inside a function, or `int x = 1`.
  const namesSecond = kinds[start] === T.func_ || (kinds[start] === T.Name && kinds[start + 2] === T.assign);
  if (namesSecond) return namesIn(tokens, start + 1, Math.min(start + 2, end));
  for (let index = start; index < end; index++) {
    if (kinds[index] === T.define) return namesIn(tokens, start, index).slice(-MAX_GUESSED_NAMES);
    if (isOpener(kinds[index]) || kinds[index] === T.dot) break;
  }
  return [];
}

/** More names than this before `:=` are noise, not a list of variables. */
const MAX_GUESSED_NAMES = 16;

/** The last element of the path in `import "a/b`, closed or not. */
export function declaredByImport(tokens: Tokens, start: number, end: number): Ident[] {
  const names = namesIn(tokens, start, end);
  for (let index = start; index < end; index++) {
    if (tokens.kinds[index] !== T.Literal) continue;
    const span = tokenSpan(tokens, index);
    const name = tokens.text.slice(span.from, span.to).split(/\W/).findLast(Boolean);
    if (name) names.push({ kind: 'Ident', ...span, name });
  }
  return names;
}

/** In `(r *T[P])` or `(*T(P))`, the last name before any inner bracket. */
function receiverTypeName(tokens: Tokens, opener: number, closer: number): string | null {
  let name: string | null = null;
  for (let index = opener + 1; index < closer && !isOpener(tokens.kinds[index]); index++) {
    if (tokens.kinds[index] === T.Name) name = spelling(tokens, index) || name;
  }
  return name;
}

export function badDecl(tokens: Tokens, start: number, end: number, { from, to }: Span): BadDecl {
  const { kinds } = tokens;
  const decl: BadDecl = { kind: 'BadDecl', from, to, declares: [], receiverName: null };
  const isMisspelled = kinds[start] === T.Name;
  if (kinds[start] === T.import_) {
    decl.declares = declaredByImport(tokens, start, end);
  } else if (kinds[start] !== T.func_ && !isMisspelled) {
    decl.declares = declaredByStatement(tokens, start, end);
  } else if (kinds[start + 1] === T.openParen) {
    const closer = findCloser(tokens, start + 1, end);
    decl.declares = namesIn(tokens, closer + 1, Math.min(closer + 2, end));
    decl.receiverName = receiverTypeName(tokens, start + 1, closer);
    // Without its keyword, `f(a int) T` reads like a method.
    if (isMisspelled && kinds[closer + 2] !== T.openParen) {
      return { ...decl, declares: [identAt(tokens, start)], receiverName: null };
    }
  } else {
    const hasKeyword = !isMisspelled || (kinds[start + 1] === T.Name && kinds[start + 2] !== T.semicolon);
    const first = hasKeyword ? start + 1 : start;
    decl.declares = namesIn(tokens, start + (isMisspelled ? 0 : 1), Math.min(afterNames(tokens, first), end));
  }
  return decl;
}
