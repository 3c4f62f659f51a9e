import type { Figure, PartResult } from './part';

/** Every measure, in the order of the report, with the least share that it should reach. */
export const MEASURES = {
  accepted: ['Programs and packages that Go accepts: no error from us', 1],
  variables: ['Variables in those: the same type', 0.999],
  refused: ['Programs and packages that go/types rejects: an error from us', null],
  errorLines: ['Lines where go/types reports an error: we report one', 0.99],
  ownLines: ['Lines where we report an error: go/types reports one', 0.99],
  messages: ['Messages of go/types on those lines: the same first line', 0.95],
  unbuilt: ['Programs and packages that only go build rejects: an error from us', null],
  unbuiltLines: ['In those that we reject, lines where the compiler reports an error: we report one', null],
  unbuiltMessages: ['Messages of the compiler on those lines: the same first line', null],
  versionLines: ['Older versions, lines where go/types reports an error: we report one', null],
  versionOwnLines: ['Older versions, lines where we report an error: go/types reports one', null],
  versionMessages: ['Older versions, messages on those lines: the same first line', null],
  parsed: ['Files that go/parser accepts: no syntax error from us, unless go/types has one there', 1],
  rejected: ['Files that go/parser rejects: rejected', 1],
  firstLine: ['Files that go/parser rejects: first error on the same line', 0.95],
  typoParsed: ['Typos that go/parser accepts: no syntax error from us, unless go/types has one there', 1],
  typoRejected: ['Typos that go/parser rejects: rejected', 1],
  typoFirstLine: ['Typos that go/parser rejects: first error on the same line', 0.95],
  mutants: ['Mutants: the same verdict', 0.999],
  mutantLines: ['Mutants that parse, lines where go/types reports an error: we report one', null],
  mutantOwnLines: ['Mutants that parse, lines where we report an error: go/types reports one', null],
  mutantMessages: ['Mutants that parse, messages on those lines: the same first line', null],
  recoveredLines: ['Files with syntax errors, other lines where go/types reports one: we report one', null],
  recoveredMessages: ['Files with syntax errors, messages on those lines: the same first line', null],
  survived: ['All inputs: no crash, no hang', 1],
} as const satisfies Record<string, readonly [string, number | null]>;

export type Measure = keyof typeof MEASURES;

export function emptyResult(): PartResult {
  return { figures: [], differences: [], excluded: {} };
}

export function addFigure(result: PartResult, figure: Figure): void {
  const known = result.figures.find(({ measure }) => measure === figure.measure);
  if (!known) return void result.figures.push({ ...figure });
  known.count += figure.count;
  known.total += figure.total;
}

/** Counts one case of a measure, and gives back whether it agreed. */
export function count(result: PartResult, measure: Measure, agrees: boolean): boolean {
  const [text, target] = MEASURES[measure];
  addFigure(result, { measure: text, count: Number(agrees), total: 1, target });
  return agrees;
}

export function exclude(result: PartResult, rule: string, inputs: number): void {
  result.excluded[rule] = (result.excluded[rule] ?? 0) + inputs;
}
