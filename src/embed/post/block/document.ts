/** A block's text as the reader has it, and what is known of it. Offsets are in the shown text. */
import type { BlockAnalysis } from '../../../service/post/protocol';
import type { Span } from '../../../service/protocol';
import type { Source } from '../page/source';

export interface Version {
  text: string;
  /** For each line, the index of the author's line that it was, which keeps its mark. */
  origins: (number | null)[];
}

export function authorsVersion({ lines, firstShown }: Source): Version {
  const shown = lines.slice(firstShown);
  return {
    text: shown.map(({ text }) => text).join('\n'),
    origins: shown.map((_, index) => firstShown + index),
  };
}

function isDeleted({ lines }: Source, origin: number | null): boolean {
  return origin !== null && lines[origin]?.mark?.kind === 'deleted';
}

/** For copying and editing: the lines that a diff deletes are no part of the code. */
export function withoutDeleted(source: Source, { text, origins }: Version): Version {
  const isKept = (_: unknown, index: number): boolean => !isDeleted(source, origins[index]);
  return { text: text.split('\n').filter(isKept).join('\n'), origins: origins.filter(isKept) };
}

/** For the checker. Deleted lines become spaces, so that its offsets fit what is shown. */
export function wholeText(source: Source, { text, origins }: Version): string {
  const lines = text
    .split('\n')
    .map((line, index) => (isDeleted(source, origins[index]) ? ' '.repeat(line.length) : line));
  return `${source.setUp}${lines.join('\n')}\n`;
}

export function edited(version: Version, text: string): Version {
  const [before, after] = [version.text.split('\n'), text.split('\n')];
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const origins = after.map((_, index) => {
    const fromEnd = after.length - index;
    if (fromEnd <= tail) return version.origins.at(-fromEnd) ?? null;
    return index < before.length - tail ? (version.origins[index] ?? null) : null;
  });
  return { text, origins };
}

export function moved<T extends Span>(span: T, by: number): T {
  return { ...span, from: span.from + by, to: span.to + by };
}

/** A problem in the set-up lines keeps its place in the list, with offsets below 0. */
export function shownPart(analysis: BlockAnalysis, cut: number): BlockAnalysis {
  const move = <T extends Span>(spans: T[]): T[] => spans.map((span) => moved(span, -cut));
  const shown = <T extends Span>(spans: T[]): T[] => move(spans).filter(({ from }) => from >= 0);
  return {
    ...analysis,
    problems: move(analysis.problems),
    hints: shown(analysis.hints),
    queries: shown(analysis.queries),
    selfMarks: shown(analysis.selfMarks),
  };
}
