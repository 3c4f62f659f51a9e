import type { Analysis, Span } from '../../service/protocol';
import { lineEnd } from '../../syntax/lines';

/** Shown at `to`, and no part of the text. An aside is the hints of a line, gathered at its end. */
export interface Inlay extends Span {
  kind: 'hint' | 'aside' | 'query';
  text: string;
}

/** A `// ^?`, or the blanks that are being typed to reach its column. */
const POINTING_LINE = /\n[ \t]*\/\/(?:[ \t]*\^|(?: [ \t]|\t)[ \t]*(?![^\n]))/y;

/** A hint moves the rest of its line, so above a `// ^?` the hints stand aside. */
export function inlaysOf(text: string, { hints, queries }: Analysis): Inlay[] {
  const inlays: Inlay[] = [];
  let end = -1;
  for (const { from, to, name, type } of hints.toSorted((a, b) => a.to - b.to)) {
    if (to > end) end = lineEnd(text, to);
    POINTING_LINE.lastIndex = end;
    const last = inlays.at(-1);
    if (!POINTING_LINE.test(text)) inlays.push({ kind: 'hint', from, to, text: type });
    else if (last?.to === end) last.text += `, ${name}: ${type}`;
    else inlays.push({ kind: 'aside', from, to: end, text: `${name}: ${type}` });
  }
  return [
    ...inlays,
    ...queries.map(({ from, to, answer }): Inlay => ({ kind: 'query', from, to, text: answer })),
  ];
}
