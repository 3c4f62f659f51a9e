import type { Analysis, Span, TextEdit } from '../../service/protocol';
import { commonPrefixLength, commonSuffixLength } from '../../syntax/common-ends';

/** Both editors drop a byte-order mark and end lines with LF; offsets hold only in a text that does too. */
export function editorText(text: string): string {
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

/** The one smallest edit that turns `before` into `after`. It splits no surrogate pair. */
export function editBetween(before: string, after: string): TextEdit {
  let head = commonPrefixLength(before, after);
  if (/[\ud800-\udbff]/.test(before.charAt(head - 1))) head--;
  let tail = commonSuffixLength(before.slice(head), after.slice(head));
  if (/[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { from: head, to: before.length - tail, text: after.slice(head, after.length - tail) };
}

/**
 * Where an offset lies after an edit that mostly changes white space, as Format does. Within the edit
 * it keeps the code that follows it, since imports come and go above.
 */
export function offsetAfter(before: string, edit: TextEdit, offset: number): number {
  if (offset <= edit.from) return offset;
  if (offset >= edit.to) return offset + edit.text.length - (edit.to - edit.from);
  const following = before.slice(offset, edit.to).replace(/[\s;]/g, '').length;
  const marks = [...edit.text.matchAll(/[^\s;]/g)].map(({ index }) => index);
  const next = marks.length - following;
  if (next <= 0) return edit.from;
  // At the end of a line, it stays with the code before it.
  const clingsBack =
    /^[ \t;]*\n/.test(before.slice(offset)) || /\S\s/.test(before.slice(offset - 1, offset + 1));
  return edit.from + (clingsBack ? marks[next - 1] + 1 : (marks[next] ?? edit.text.length));
}

/** Moves an analysis of `before` onto `after`, to stand in until the checker has answered. */
export function carryOver(analysis: Analysis, before: string, after: string): Analysis {
  if (before === after) return analysis;
  const edit = editBetween(before, after);
  const growth = after.length - before.length;
  const move = (offset: number): number =>
    offset <= edit.from ? offset : Math.max(edit.from, offset + growth);
  const moveAll = <T extends Span>(spans: T[]): T[] =>
    spans.map((span) => ({ ...span, from: move(span.from), to: move(span.to) }));
  const untouched = ({ from, to }: Span): boolean => to <= edit.from || from >= edit.to;
  return {
    problems: moveAll(analysis.problems).map((problem) => ({
      ...problem,
      related: moveAll(problem.related),
    })),
    hints: moveAll(analysis.hints.filter(untouched)),
    queries: moveAll(analysis.queries.filter(untouched)).map((query) => ({ ...query, target: null })),
    selfMarks: moveAll(analysis.selfMarks.filter(untouched)),
  };
}
