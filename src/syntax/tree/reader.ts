/** Reads the parser's tree in pre-order. Each builder takes the next node, with all of its children. */
import type { BadExpr, Ident, Span } from './ast';
import { type Findings, report, skipNames, syntaxError, tooDeep, tooManyErrors } from '../findings';
import { MAX_NESTING, MAX_REPAIRS } from '../limits';
import type { Fault } from '../recovery/recovery';
import type { FlatTree } from '../grammar/run-parser';
import * as T from '../grammar/terms.generated';
import { POSITIONS } from '../grammar/tokenizer';
import { identAt, isInserted, namesIn, SPEC_KEYWORDS, type Tokens, tokenSpan } from '../scanning/tokens';

export interface Reader {
  tree: FlatTree;
  /** Where in the tree the node after the next one is. */
  at: number;
  /** The next node's term, and its range of tokens. */
  type: number;
  start: number;
  end: number;
  tokens: Tokens;
  findings: Findings;
  depth: number;
  /** How often `reject` was called; a line has only one error, however many faults it has. */
  rejections: number;
  /** Those that lie ahead, last first; and those that were passed and that no node has claimed. */
  faultsAhead: Fault[];
  faultsPassed: Fault[];
}

/** Starts at the first child of the tree's top node. */
export function createReader(findings: Findings, tree: FlatTree, tokens: Tokens, faults: Fault[]): Reader {
  const reader: Reader = {
    tree,
    at: 0,
    type: 0,
    start: 0,
    end: 0,
    tokens,
    findings,
    depth: 0,
    rejections: 0,
    faultsAhead: faults.toReversed(),
    faultsPassed: [],
  };
  advance(reader);
  return reader;
}

/** Steps into the node, or past it if it has no children. */
export function advance(reader: Reader): void {
  const { tree, at } = reader;
  if (at < tree.length) {
    reader.type = tree[at];
    reader.start = tree[at + 1];
    reader.end = tree[at + 2];
    reader.at += 3;
  } else {
    reader.type = 0;
    reader.start = reader.end = POSITIONS;
  }
}

/** Whether the next node is of a type, and inside the node that ends at `end`. */
export function isNext(reader: Reader, type: number, end: number): boolean {
  return reader.type === type && reader.start < end;
}

export function readAll<Item>(reader: Reader, end: number, read: (reader: Reader) => Item): Item[] {
  const items: Item[] = [];
  while (reader.start < end) items.push(read(reader));
  return items;
}

export function readIdent(reader: Reader): Ident {
  const ident = identAt(reader.tokens, reader.start);
  advance(reader);
  return ident;
}

export function spanOf({ tokens }: Reader, start: number, end: number): Span {
  return { from: tokens.from[start], to: tokens.to[end - 1] };
}

export function badExpr({ from, to }: Span): BadExpr {
  return { kind: 'BadExpr', from, to };
}

/** Goes one level deeper. The caller comes back up with `reader.depth--`. */
export function descend(reader: Reader): void {
  if (++reader.depth > MAX_NESTING) throw tooDeep(tokenSpan(reader.tokens, reader.start));
}

/** Whether some tokens hold `x.` with no name yet, which completion needs to find in the tree. */
export function hasOpenSelector({ tokens }: Reader, start: number, end: number): boolean {
  for (let index = start; index + 1 < end; index++) {
    if (tokens.kinds[index] === T.dot && isInserted(tokens, index + 1)) return true;
  }
  return false;
}

export function isClosedByRepair({ tokens }: Reader, end: number): boolean {
  return isInserted(tokens, end - 1);
}

/**
 * Reports what the grammar lets through, in the tokens from `start` to `end`, and shields them from the
 * checker's errors. Nothing is said of tokens that were mended.
 */
export function reject(reader: Reader, start: number, end: number, place: Span, message: string): void {
  const { findings, faultsPassed } = reader;
  if (++reader.rejections > MAX_REPAIRS) throw tooManyErrors(place);
  passFaults(reader, end);
  const isMended = faultsPassed.some(({ index }) => start <= index && index <= end);
  if (!isMended) report(findings, syntaxError(place, message));
  findings.brokenSpans.push(spanOf(reader, start, end));
  skipNames(findings, namesIn(reader.tokens, start, end));
}

function passFaults({ faultsAhead, faultsPassed }: Reader, end: number): void {
  while (faultsAhead.length > 0 && faultsAhead[faultsAhead.length - 1].index <= end)
    faultsPassed.push(faultsAhead.pop()!);
}

/**
 * Claims the faults of a statement, field or declaration that has just been read; those inside it have
 * claimed their own. Returns one of them, with skipped text if any has that, or null.
 */
export function claimFaults(reader: Reader, start: number, end: number): Fault | null {
  const { faultsAhead, faultsPassed, findings } = reader;
  if (faultsAhead.length === 0 && faultsPassed.length === 0) return null;
  passFaults(reader, end);
  let claimed: Fault | null = null;
  while (faultsPassed.length > 0 && faultsPassed[faultsPassed.length - 1].index >= start) {
    const fault = faultsPassed.pop()!;
    if (!claimed?.written) claimed = fault;
  }
  if (claimed) {
    findings.brokenSpans.push(spanOf(reader, start, end));
    skipNames(findings, namesIn(reader.tokens, start, Math.min(claimed.index, end)));
  }
  return claimed;
}

/**
 * Claims the faults of a statement or declaration, and returns its tokens if too little is known of it to
 * keep it: text was skipped, or it declares a type that is unfinished.
 */
export function claimLostText(reader: Reader, start: number, end: number): Fault['written'] {
  const fault = claimFaults(reader, start, end);
  const { tokens } = reader;
  const isGroup = tokens.kinds[start + 1] === T.openParen && SPEC_KEYWORDS.includes(tokens.kinds[start]);
  if (!fault || isGroup) return null;
  const isUnfinishedType = tokens.kinds[start] === T.type_ && !hasOpenSelector(reader, start, end);
  return fault.written ?? (isUnfinishedType ? { tokens, start, end } : null);
}
