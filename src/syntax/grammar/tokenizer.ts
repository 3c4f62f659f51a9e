/** Hands tokens to Lezer. Its positions are not offsets: the nth token lies between n and n + 1. */
import { ExternalTokenizer, type InputStream, type Stack } from '@lezer/lr';
import * as T from './terms.generated';

/** Gives the kind of the token at a position. Called once for each, in order. */
export type TokenSource = (position: number, stack: Stack) => number;

let source: TokenSource = () => T.end;

/** A Lezer tokenizer takes no arguments of its own, so the source of the parse under way is kept here. */
export function setTokenSource(next: TokenSource): void {
  source = next;
}

/** More positions than any source has tokens; the `end` token takes up all that are left. */
export const POSITIONS = 1 << 28;

export const tokenizer = new ExternalTokenizer((input: InputStream, stack: Stack) => {
  const kind = source(input.pos, stack);
  input.acceptTokenTo(kind, kind === T.end ? POSITIONS : input.pos + 1);
});
