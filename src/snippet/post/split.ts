/** Cuts a block into its declarations and statements, which Go would not allow side by side. */
import * as T from '../../syntax/grammar/terms.generated';
import { startsFunction } from '../../syntax/scanning/regions';
import {
  findCloser,
  isCloser,
  isNewline,
  isOpener,
  MID_LINE,
  type TokenRange,
  type Tokens,
} from '../../syntax/scanning/tokens';

const HAS_HEADER = [T.if_, T.for_, T.switch_];

/** Unlike `startsFunction`, it takes a method with type parameters, and none that is a literal. */
export function declaresFunction(tokens: Tokens, start: number, end: number): boolean {
  const { kinds } = tokens;
  if (kinds[start] !== T.func_) return false;
  if (kinds[start + 1] !== T.openParen) return true;
  const name = findCloser(tokens, start + 1, end) + 1;
  return kinds[name] === T.Name && (kinds[name + 1] === T.openParen || kinds[name + 1] === T.openBracket);
}

/** Brackets that are never closed reach no further than the next function at the same margin. */
function rangeEnd(tokens: Tokens, start: number): number {
  const { kinds, indents } = tokens;
  const last = tokens.length - 1;
  let depth = 0;
  let inHeader = false;
  for (let index = start; index < last; index++) {
    const kind = kinds[index];
    const isAtMargin = index > start && indents[index] !== MID_LINE && indents[index] <= indents[start];
    if (isAtMargin && startsFunction(tokens, index)) return index;
    if (isOpener(kind)) depth++;
    else if (isCloser(kind)) depth = Math.max(depth - 1, 0);
    else if (depth > 0) continue;
    else if (HAS_HEADER.includes(kind)) inHeader = true;
    else if (kind === T.semicolon && (!inHeader || isNewline(tokens, index))) return index + 1;
    else if (kind === T.ellipsis && indents[index + 1] !== MID_LINE) return index + 1;
  }
  return last;
}

/** The closers of the brackets that the range leaves open, innermost first. */
export function missingClosers({ kinds }: Tokens, { start, end }: TokenRange): string[] {
  const closers: string[] = [];
  for (const kind of kinds.subarray(start, end)) {
    if (isOpener(kind)) closers.push(kind === T.openBrace ? '}' : kind === T.openParen ? ')' : ']');
    else if (isCloser(kind)) closers.pop();
  }
  return closers.reverse();
}

export function splitTopLevel(tokens: Tokens): TokenRange[] {
  const ranges: TokenRange[] = [];
  for (let start = 0; start < tokens.length - 1; start = ranges.at(-1)!.end) {
    ranges.push({ start, end: rangeEnd(tokens, start) });
  }
  return ranges;
}
