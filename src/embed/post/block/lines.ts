/** Draws a block's code: the site's colours where the line is still the author's, and ours elsewhere. */
import type { Span } from '../../../service/protocol';
import { decorate, type Line, type Piece } from '../../../ui/editor/decorate';
import { element } from '../../dom';
import type { Ink } from '../page/colours';
import type { Version } from './document';
import type { BlockState } from './state';

const WORD = /[\p{L}_][\p{L}\p{Nd}_]*/gu;
const NO_NAME = /tok-(comment|string|number|keyword|marker)/;

/** The inks of one of the author's lines, with offsets from its start. */
function inksIn(inks: Ink[], from: number, length: number): Ink[] {
  let [low, high] = [0, inks.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (inks[middle].from <= from) low = middle;
    else high = middle;
  }
  const found: Ink[] = [];
  for (; low < inks.length && inks[low].from < from + length; low++)
    found.push({ ...inks[low], from: inks[low].from - from });
  return found;
}

/** Each name gets an element of its own, to be pointed at. `start` is the piece's offset in its line. */
function drawCode(
  { from, text, className }: Piece & { kind: 'code' },
  start: number,
  inks: Ink[],
): HTMLElement[] {
  const names = NO_NAME.test(className) ? [] : [...text.matchAll(WORD)];
  const nameStarts = new Set(names.map(({ index }) => index));
  const edges = [
    0,
    text.length,
    ...names.flatMap(({ index, 0: name }) => [index, index + name.length]),
    ...inks.map((ink) => ink.from - start),
  ];
  const cuts = [...new Set(edges)].filter((cut) => cut >= 0 && cut <= text.length).sort((a, b) => a - b);
  return cuts.slice(0, -1).map((cut, index) => {
    const span = element('span', { className }, text.slice(cut, cuts[index + 1]));
    span.dataset.from = String(from + cut);
    if (nameStarts.has(cut) || className.includes('squiggle')) span.classList.add('target');
    const { color, fontStyle, fontWeight, backgroundColor } =
      inks.findLast((ink) => ink.from <= start + cut) ?? {};
    if (color && !className.includes('tok-self'))
      Object.assign(span.style, { color, fontStyle, fontWeight, backgroundColor });
    return span;
  });
}

/** Under a text area nothing may move the code, so there the hints trail the line. */
function drawPieces({ from, pieces }: Line, inks: Ink[], trails: boolean): HTMLElement[] {
  const drawn = pieces.flatMap((piece) => {
    if (piece.kind === 'code') return drawCode(piece, piece.from - from, inks);
    const text = piece.kind === 'hint' ? `: ${piece.text}` : piece.text;
    return trails ? [] : [element('span', { className: `code-${piece.kind}` }, text)];
  });
  const inlays = trails ? pieces.filter(({ kind }) => kind !== 'code') : [];
  if (inlays.length > 0)
    drawn.push(
      element(
        'span',
        { className: `trailing code-${inlays[0].kind}` },
        inlays.map(({ text }) => text).join(', '),
      ),
    );
  // An empty line must be copied too.
  return drawn.length > 0 ? drawn : [element('br')];
}

export function drawLines(
  { source, appearance, analysis, isEditing }: BlockState,
  { text, origins }: Version,
): HTMLElement[] {
  // An error at the very end lies on the newline that the checker was given.
  const problems = (analysis?.problems ?? [])
    .filter(({ from }) => from >= 0)
    .map((problem) => ({
      ...problem,
      from: Math.min(problem.from, text.length),
      to: Math.min(problem.to, text.length),
    }));
  return decorate(text, analysis && { ...analysis, problems }).map((line, index) => {
    const origin = origins[index] ?? -1;
    const was = source.lines[origin];
    const isUnchanged = was?.text === text.slice(line.from, line.to);
    const inks = isUnchanged && appearance ? inksIn(appearance.inks, was.from, was.text.length) : [];
    const drawn = element('div', { className: 'line' });
    for (const part of drawPieces(line, inks, isEditing)) drawn.append(part);
    if (source.firstNumber !== null) drawn.dataset.number = String(source.firstNumber + index);
    if (was?.mark) drawn.dataset.mark = was.mark.kind;
    drawn.style.backgroundColor = appearance?.marks[origin] ?? '';
    return drawn;
  });
}

export function spanOf(part: HTMLElement): Span {
  const from = Number(part.dataset.from);
  return { from, to: from + part.textContent.length };
}

/** The box of the character that ends at the offset. */
export function boxBefore(lines: Element, offset: number): DOMRect {
  const part = [...lines.querySelectorAll<HTMLElement>('[data-from]')].findLast(
    (one) => spanOf(one).from < offset,
  );
  if (!part) return lines.getBoundingClientRect();
  const { from, to } = spanOf(part);
  const [range, end] = [new Range(), Math.min(offset, to) - from];
  range.setStart(part.firstChild!, end - 1);
  range.setEnd(part.firstChild!, end);
  return range.getBoundingClientRect();
}
