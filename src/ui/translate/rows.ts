/** Lines up a source and its translation, as stretches that changed and stretches that did not. */
import { diffArrays } from 'diff';
import type { Span } from '../../service/protocol';
import { indexLines, lineAt } from '../../syntax/lines';
import type { Change } from '../../workers/translate-client';

/** The lines on the two sides, counted from 1. Either may be empty. */
export interface Stretch {
  source: number[];
  result: number[];
  isChanged: boolean;
  /** Of the changes in it, each once, less those that the change before has just had. */
  sentences: string[];
}

/** Past this many changed lines the search for the best match is too slow, and the sides are shown whole. */
const MOST_CHANGED_LINES = 1500;

function numbersFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + i);
}

/** Formatting moves code sideways, which is no change to speak of. */
function comparableLines(text: string): string[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.replace(/\s+/g, ''));
}

function matchLines(source: string, result: string): Stretch[] {
  const [left, right] = [comparableLines(source), comparableLines(result)];
  const parts = diffArrays(left, right, { maxEditLength: MOST_CHANGED_LINES }) ?? [
    { count: left.length, removed: true, added: false },
    { count: right.length, removed: false, added: true },
  ];
  const stretches: Stretch[] = [];
  let [nextLeft, nextRight] = [1, 1];
  for (const { count, added, removed } of parts) {
    const isChanged = added || removed;
    if (!isChanged || !stretches.at(-1)?.isChanged)
      stretches.push({ source: [], result: [], isChanged, sentences: [] });
    const stretch = stretches.at(-1)!;
    if (!added) stretch.source = stretch.source.concat(numbersFrom((nextLeft += count) - count, count));
    if (!removed) stretch.result = stretch.result.concat(numbersFrom((nextRight += count) - count, count));
  }
  return stretches;
}

/** For each line of one side that changed, its stretch. */
function changedLines(stretches: Stretch[], side: 'source' | 'result'): Map<number, Stretch> {
  return new Map(
    stretches.flatMap((stretch) =>
      stretch.isChanged ? stretch[side].map((line) => [line, stretch] as const) : [],
    ),
  );
}

export function stretchesOf(source: string, result: string, changes: Change[]): Stretch[] {
  const stretches = matchLines(source, result);
  const finder = (text: string, side: 'source' | 'result'): ((span: Span) => Stretch | undefined) => {
    const [index, changed] = [indexLines(text), changedLines(stretches, side)];
    return ({ from, to }) => {
      const first = lineAt(index, from);
      const last = numbersFrom(first, lineAt(index, Math.max(from, to - 1)) - first + 1).findLast((line) =>
        changed.has(line),
      );
      return changed.get(last ?? 0);
    };
  };
  const [inSource, inResult] = [finder(source, 'source'), finder(result, 'result')];
  for (const change of changes) {
    const isRemoval = change.result.from === change.result.to;
    const stretch = isRemoval
      ? (inSource(change.source) ?? inResult(change.result))
      : (inResult(change.result) ?? inSource(change.source));
    if (stretch && !stretch.sentences.includes(change.sentence)) stretch.sentences.push(change.sentence);
  }
  const changed = stretches.filter(({ isChanged }) => isChanged);
  for (let i = changed.length - 1; i > 0; i--) {
    changed[i].sentences = changed[i].sentences.filter(
      (sentence) => !changed[i - 1].sentences.includes(sentence),
    );
  }
  return stretches;
}
