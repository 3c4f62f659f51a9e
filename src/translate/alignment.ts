/** Where a place in a text is after gofmt, which changes little but the spaces. */
import type { Range } from './result';

interface Word extends Range {
  text: string;
}

/** How far to look for the place where the texts agree again, as after a sorted list of imports. */
const MAX_SKIPPED_WORDS = 400;
const WORDS_THAT_AGREE = 3;

/** gofmt adds and drops commas and semicolons, so they do not count. */
function wordsOf(text: string): Word[] {
  return [...text.matchAll(/[\p{L}\p{N}_]+|[^\s,;]/gu)].map(({ 0: word, index }) => ({
    text: word,
    from: index,
    to: index + word.length,
  }));
}

/** The fewest words to skip on each side until the texts agree. */
function skipped(before: Word[], i: number, after: Word[], j: number): [number, number] {
  for (let total = 1; total <= MAX_SKIPPED_WORDS; total++) {
    for (let left = 0; left <= total; left++) {
      let same = 0;
      while (
        same < WORDS_THAT_AGREE &&
        before[i + left + same]?.text === after[j + total - left + same]?.text
      )
        same++;
      if (same === WORDS_THAT_AGREE) return [left, total - left];
    }
  }
  return [1, 1];
}

function firstIndex<T>(items: T[], isPast: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

export interface Alignment {
  forward(range: Range): Range;
  back(offset: number): number;
}

export function align(original: string, formatted: string): Alignment {
  const [before, after] = [wordsOf(original), wordsOf(formatted)];
  const pairs: [Word, Word][] = [];
  for (let i = 0, j = 0; i < before.length && j < after.length;) {
    if (before[i].text === after[j].text) {
      pairs.push([before[i++], after[j++]]);
      continue;
    }
    const [left, right] = skipped(before, i, after, j);
    // Words that only moved, as imports do, are found again.
    for (const word of before.slice(i, i + left)) {
      const moved = after.slice(j, j + right).find(({ text }) => text === word.text);
      if (moved !== undefined) pairs.push([word, moved]);
    }
    i += left;
    j += right;
  }
  return {
    forward({ from, to }: Range): Range {
      const first = firstIndex(pairs, ([word]) => word.to > from);
      const end = firstIndex(pairs, ([word]) => word.from >= to);
      if (first >= end) {
        const at = pairs[end - 1]?.[1].to ?? 0;
        return { from: at, to: at };
      }
      const [start, stop] = [pairs[first][1], pairs[end - 1][1]];
      return { from: Math.min(start.from, stop.from), to: Math.max(start.to, stop.to) };
    },
    back: (offset: number): number => pairs.find(([, word]) => word.to > offset)?.[0].from ?? original.length,
  };
}
