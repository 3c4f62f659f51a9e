/** Runs the Lezer parser over tokens. It never recovers by itself: see recovery.ts. */
import type { Input, Tree } from '@lezer/common';
import type { Stack } from '@lezer/lr';
import { tooDeep } from '../findings';
import { parser } from './parser.generated';
import * as T from './terms.generated';
import { POSITIONS, setTokenSource, type TokenSource } from './tokenizer';
import { findCloser, isOpener, type Tokens, tokenSpan } from '../scanning/tokens';

/** Three numbers for each node below the top one, parents first: its term, its first token, and the token after it. */
export type FlatTree = number[];

const strictParser = parser.configure({ strict: true, top: 'Declarations' });

const BLANKS = ' '.repeat(4096);

/** Lezer wants text to move through, but the tokenizer never looks at it. */
const BLANK_INPUT: Input = { length: POSITIONS, lineChunks: false, chunk: () => BLANKS, read: () => '' };

/** Past 8,400 slots Lezer cuts its stack short and misreads the rest. No permitted nesting needs these. */
export const MAX_STACK_SLOTS = 8100;

export function checkStackDepth(stack: Stack, tokens: Tokens, index: number): void {
  // Lezer has no public measure of depth.
  // A private field, so package.json pins @lezer/lr to one version. syntax/limits.test.ts tries this limit.
  const slots = (stack as Stack & { stack: number[] }).stack.length;
  if (slots > MAX_STACK_SLOTS) throw tooDeep(tokenSpan(tokens, index));
}

function flatten(tree: Tree): FlatTree {
  const flat: FlatTree = [];
  for (const cursor = tree.cursor(); cursor.next();) flat.push(cursor.type.id, cursor.from, cursor.to);
  return flat;
}

/** The tree of declarations, or null if the source gave a token that does not fit. */
export function runParser(source: TokenSource): FlatTree | null {
  setTokenSource(source);
  try {
    return flatten(strictParser.parse(BLANK_INPUT));
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

const TYPE_STARTS = [T.openBracket, T.tilde, T.func_, T.map_, T.chan_, T.struct_, T.interface_];

/**
 * Whether the bracket in `type T[` opens type parameters. What could also be an array's length, such as
 * `P *C` or `P (C)`, is one unless it has a comma, or a term that can only be a type.
 */
function opensTypeParameters(tokens: Tokens, bracket: number, end: number): boolean {
  const { kinds } = tokens;
  if (kinds[bracket + 1] !== T.Name) return false;
  const second = kinds[bracket + 2];
  if (second !== T.star && second !== T.openParen) {
    return second === T.Name || second === T.comma || second === T.arrow || TYPE_STARTS.includes(second);
  }
  let startsTerm = true;
  for (let index = bracket + 3, depth = second === T.openParen ? 1 : 0; index < end; index++) {
    const kind = kinds[index];
    if (kind === T.closeBracket || kind === T.semicolon) return false;
    if (kind === T.comma && depth === 0) return true;
    if (startsTerm && (TYPE_STARTS.includes(kind) || (kind === T.arrow && kinds[index + 1] === T.chan_)))
      return true;
    if (startsTerm && kind === T.openParen) depth++;
    else if (isOpener(kind)) index = findCloser(tokens, index, end);
    else if (kind === T.closeParen) depth--;
    startsTerm = kind === T.bar || (startsTerm && kind === T.openParen);
  }
  return false;
}

/** A token's kind for the parser, which has two for `[`. */
export function kindInContext(
  tokens: Tokens,
  index: number,
  end: number,
  stack: Pick<Stack, 'canShift'>,
): number {
  if (index >= end) return T.end;
  const { kinds } = tokens;
  const kind = kinds[index];
  if (kind !== T.openBracket || index < 2 || kinds[index - 1] !== T.Name) return kind;
  const before = kinds[index - 2];
  const mayBeSpec = before === T.type_ || before === T.openParen || before === T.semicolon;
  const isSpec = mayBeSpec && stack.canShift(T.openTypeParameters);
  return isSpec && opensTypeParameters(tokens, index, end) ? T.openTypeParameters : kind;
}
