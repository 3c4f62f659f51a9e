/**
 * Parses tokens that have no syntax error, which nearly all have. The grammar never splits, so a plain LR loop
 * over its tables will do, and takes a fraction of the time. Recovery needs the whole of Lezer.
 */
import { tooDeep } from '../findings';
import { type TokenRange, type Tokens, tokenSpan } from '../scanning/tokens';
import { type FlatTree, kindInContext, MAX_STACK_SLOTS } from './run-parser';
import {
  actionOn,
  FIRST_UNNAMED_TERM,
  firstState,
  REDUCES,
  stateAfter,
  SYMBOLS_SHIFT,
  TERM_MASK,
  type TopRule,
} from './tables';
import * as T from './terms.generated';

/** `reduced` has four numbers for each node, children first: the three of a flat tree, and where its descendants start. */
function parentsFirst(reduced: number[]): FlatTree {
  const tree: FlatTree = Array((reduced.length / 4) * 3);
  const ancestors: number[] = [];
  for (let at = reduced.length - 4; at >= 0; at -= 4) {
    while (ancestors.length > 0 && ancestors[ancestors.length - 1] > at) ancestors.pop();
    const first = reduced[at + 3];
    // Before it come its ancestors, and all that was reduced before its first descendant.
    const place = (first / 4 + ancestors.length) * 3;
    tree[place] = reduced[at];
    tree[place + 1] = reduced[at + 1];
    tree[place + 2] = reduced[at + 2];
    ancestors.push(first);
  }
  return tree;
}

/** Null if a token does not fit. */
export function parseAsWritten(rule: TopRule, tokens: Tokens, { start, end }: TokenRange): FlatTree | null {
  const reduced: number[] = [];
  /** Three numbers for each symbol: the state before it, its first token, and where its nodes start. */
  const stack: number[] = [];
  let top = 0;
  let state = firstState(rule);
  // It is asked only about `openTypeParameters`, before which nothing is ever reduced.
  const context = { canShift: (token: number): boolean => isShift(actionOn(state, token)) };

  for (let index = start; ; index++) {
    if (top > MAX_STACK_SLOTS) throw tooDeep(tokenSpan(tokens, index));
    const token = kindInContext(tokens, index, end, context);
    let action = actionOn(state, token);
    for (; action & REDUCES; action = actionOn(state, token)) {
      const term = action & TERM_MASK;
      const symbols = action >> SYMBOLS_SHIFT;
      if (symbols === 0) {
        stack[top++] = state;
        stack[top++] = index;
        stack[top++] = reduced.length;
      } else top -= 3 * (symbols - 1);
      if (term < FIRST_UNNAMED_TERM) reduced.push(term, stack[top - 2], index, stack[top - 1]);
      state = stateAfter(stack[top - 3], term);
    }
    if (action === 0) return null;
    if (token === T.end) return parentsFirst(reduced);
    stack[top++] = state;
    stack[top++] = index;
    stack[top++] = reduced.length;
    if (token < FIRST_UNNAMED_TERM) reduced.push(token, index, index + 1, reduced.length);
    state = action;
  }
}

function isShift(action: number): boolean {
  return action !== 0 && !(action & REDUCES);
}
