/**
 * Cuts a file into regions that are parsed apart, so that a fault stays in its declaration. In
 * formatted code a region is one top-level declaration.
 */
import { startsContract } from '../recovery/old-spellings';
import * as T from '../grammar/terms.generated';
import { isCloser, isOpener, MID_LINE, startsDeclaration, type Tokens } from './tokens';

/** No receiver is longer, and a bound keeps the search linear. */
const MAX_RECEIVER_TOKENS = 64;

/** `func f` or `func (r T) m(`: unlike a function literal or type, it cannot be inside anything. */
export function startsFunction({ kinds, indents }: Tokens, index: number): boolean {
  if (kinds[index] !== T.func_) return false;
  if (kinds[index + 1] === T.Name) return true;
  if (kinds[index + 1] !== T.openParen) return false;
  for (let at = index + 2; at < index + MAX_RECEIVER_TOKENS && indents[at] === MID_LINE; at++) {
    if (kinds[at] === T.closeParen) return kinds[at + 1] === T.Name && kinds[at + 2] === T.openParen;
  }
  return false;
}

/**
 * The index after the region that begins at `start`. A region ends before a line that begins a
 * declaration and is indented no more than the region is. If its brackets never balance, it ends at
 * the first such line; what follows the next function has no say in that.
 */
export function regionEnd(tokens: Tokens, start: number): number {
  const { kinds, indents } = tokens;
  const last = tokens.length - 1;
  const margin = indents[start];
  let firstCut = last;
  let depth = 0;
  for (let index = start; index < last; index++) {
    const kind = kinds[index];
    if (isOpener(kind)) depth++;
    else if (isCloser(kind)) depth--;
    else if (
      indents[index] !== MID_LINE &&
      indents[index] <= margin &&
      index > start &&
      (startsDeclaration(kind) || (depth === 0 && startsContract(tokens, index)))
    ) {
      const isFunction = startsFunction(tokens, index);
      const mayContinue = kind === T.func_ && !isFunction && kinds[index - 1] !== T.semicolon;
      if (mayContinue) continue;
      if (depth <= 0) return index;
      firstCut = Math.min(firstCut, index);
      if (isFunction) break;
    }
  }
  return depth > 0 ? firstCut : last;
}
