/** Cuts a text into lines of pieces that can each be drawn with one class. */
import type { Analysis, Span } from '../../service/protocol';
import { highlightSnippet } from '../../snippet/highlight';
import { inlaysOf, type Inlay } from './inlays';

export type Piece =
  | { kind: 'code'; from: number; text: string; className: string }
  /** Shown at `from`, and no part of the text. */
  | { kind: Inlay['kind']; from: number; text: string };

export interface Line extends Span {
  pieces: Piece[];
}

function paint(classes: string[], { from, to }: Span, name: string): void {
  classes.fill(name, from, to);
}

/** A problem with no width, or at the end of a line, marks the character before it. */
function markable(text: string, { from, to }: Span): Span {
  if (to > from && text[from] !== '\n') return { from, to };
  return from < text.length && text[from] !== '\n'
    ? { from, to: from + 1 }
    : { from: Math.max(0, from - 1), to: from };
}

function classesOf(text: string, analysis: Analysis | null): string[] {
  const colours = Array.from({ length: text.length }, () => '');
  const squiggles = colours.slice();
  for (const token of highlightSnippet(text)) {
    // Once there is an analysis, it knows which `self` is the predeclared one.
    if (token.kind !== 'self' || !analysis) paint(colours, token, `tok-${token.kind}`);
  }
  for (const mark of analysis?.selfMarks ?? []) paint(colours, mark, 'tok-self');
  for (const severity of ['warning', 'error']) {
    for (const problem of analysis?.problems ?? []) {
      if (problem.severity === severity) paint(squiggles, markable(text, problem), `squiggle-${severity}`);
    }
  }
  return colours.map((colour, at) => (squiggles[at] ? `${colour} ${squiggles[at]}`.trim() : colour));
}

export function decorate(text: string, analysis: Analysis | null): Line[] {
  const classes = classesOf(text, analysis);
  const inlays = new Map<number, Piece>();
  for (const inlay of analysis ? inlaysOf(text, analysis) : [])
    inlays.set(inlay.to, { kind: inlay.kind, from: inlay.to, text: inlay.text });

  let lineStart = 0;
  return text.split('\n').map(({ length }) => {
    const line: Line = { from: lineStart, to: lineStart + length, pieces: [] };
    for (let from = line.from, at = from + 1; at <= line.to; at++) {
      const inlay = inlays.get(at);
      if (at < line.to && classes[at] === classes[from] && !inlay) continue;
      line.pieces.push({ kind: 'code', from, text: text.slice(from, at), className: classes[from] });
      if (inlay) line.pieces.push(inlay);
      from = at;
    }
    lineStart = line.to + 1;
    return line;
  });
}
