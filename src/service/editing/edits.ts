import type { Span } from '../../syntax/tree/ast';
import { lineEnd, lineStart } from '../../syntax/lines';
import type { Refusal, TextEdit } from '../protocol';

export function refuse(reason: string): Refusal {
  return { ok: false, reason };
}

export function insertion(at: number, text: string): TextEdit {
  return { from: at, to: at, text };
}

export function replacement({ from, to }: Span, text: string): TextEdit {
  return { from, to, text };
}

/** The edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    result += text.slice(done, edit.from) + edit.text;
    done = edit.to;
  }
  return result + text.slice(done);
}

/** Where the line's text ends: before its `\n` or `\r\n`. */
export function contentEnd(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return text[end - 1] === '\r' ? end - 1 : end;
}

export function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0];
}

export function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === '';
}

/** Nothing but a comment follows on the line. */
export function endsLine(text: string, offset: number): boolean {
  return /^[ \t;]*(\/\/|$)/.test(text.slice(offset, contentEnd(text, offset)));
}

/** Removes the span, and its lines if nothing else is on them. */
export function removal(text: string, span: Span): TextEdit {
  if (!startsLine(text, span.from) || !endsLine(text, span.to)) {
    const separator = /^[ \t]*;?[ \t]*/.exec(text.slice(span.to, contentEnd(text, span.to)))![0];
    return { from: span.from, to: span.to + separator.length, text: '' };
  }
  return {
    from: lineStart(text, span.from),
    to: Math.min(lineEnd(text, span.to) + 1, text.length),
    text: '',
  };
}

/** Where text can go after a declaration or statement without parting it from its comment. */
export function placeAfter(text: string, { to }: Span): number {
  return endsLine(text, to) ? contentEnd(text, to) : to;
}

/** One edit of the whole lines that differ, so that the rest keeps its cursor and its marks. */
export function changedLines(before: string, after: string, offset: number): TextEdit[] {
  if (before === after) return [];
  const [old, fresh] = [before, after].map((text) => text.split(/(?<=\n)/));
  const shortest = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < shortest && old[head] === fresh[head]) head++;
  let tail = 0;
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const from = offset + old.slice(0, head).join('').length;
  const to = offset + old.slice(0, old.length - tail).join('').length;
  return [{ from, to, text: fresh.slice(head, fresh.length - tail).join('') }];
}
