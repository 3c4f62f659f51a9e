/**
 * The grammar's LR tables, which Lezer keeps packed and private. So package.json pins @lezer/lr to one version,
 * and as-written.test.ts holds what is made of them here to what Lezer makes.
 */
import { parser } from './parser.generated';

interface Packed {
  states: Uint32Array;
  topRules: Record<string, [state: number, term: number]>;
  minRepeatTerm: number;
  stateSlot(state: number, slot: number): number;
  hasAction(state: number, token: number): number;
  getGoto(state: number, term: number, isSure: boolean): number;
}

const packed = parser as unknown as Packed;
const SLOTS_PER_STATE = 6;
const SOLE_REDUCTION_SLOT = 4;

/** An action is 0 for an error, or the state to shift to, or this flag with a term and a number of symbols. */
export const REDUCES = 1 << 16;
export const TERM_MASK = REDUCES - 1;
export const SYMBOLS_SHIFT = 19;

/** The terms below it are nodes of the tree. */
export const FIRST_UNNAMED_TERM = packed.minRepeatTerm;

export type TopRule = 'Declarations' | 'LoneExpression';

export function firstState(rule: TopRule): number {
  return packed.topRules[rule][0];
}

/** A row for each state and a column for each term, filled on use: Lezer searches a list each time. */
const TERM_BITS = 8;
const unpacked = new Int32Array((packed.states.length / SLOTS_PER_STATE) << TERM_BITS);

export function actionOn(state: number, token: number): number {
  return (unpacked[(state << TERM_BITS) | token] ||=
    packed.stateSlot(state, SOLE_REDUCTION_SLOT) || packed.hasAction(state, token));
}

/** Where the parser goes from a state once it has reduced a term there. */
export function stateAfter(state: number, term: number): number {
  return (unpacked[(state << TERM_BITS) | term] ||= packed.getGoto(state, term, true));
}
