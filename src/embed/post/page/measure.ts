/** Measures a block as the site draws it, so that ours takes the same room in the same colours. */
import { isPageDark, isPainted } from '../../markup/scheme';
import { coloursOf, type Colours } from './colours';
import { runsOf, type Run, type Source } from './source';

export interface Appearance extends Colours {
  wraps: boolean;
  /** A scroll bar would cover the last line, so it must add to the height. */
  isTight: boolean;
  /** Something around the block would cut off what stands above it. */
  isClipped: boolean;
}

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
/** How far the controls stand above a block, in pixels. */
const OVERHANG = 15;
const SCROLL_BAR = 7;

/** The boxes of the characters at these offsets, which are in order. */
function boxesAt(runs: Run[], offsets: number[]): DOMRect[] {
  const range = new Range();
  let at = 0;
  return offsets.map((offset) => {
    while (at + 1 < runs.length && runs[at + 1].from <= offset) at++;
    const { node, from } = runs[at];
    const start = Math.min(Math.max(offset - from, 0), node.length - 1);
    range.setStart(node, start);
    range.setEnd(node, start + 1);
    return range.getBoundingClientRect();
  });
}

function middle({ top, bottom }: DOMRect): number {
  return (top + bottom) / 2;
}

/** The distance between rows. `line-height` does not tell: it may be `normal`, or the <pre>'s may win. */
function pitchOf(rows: { index: number; box: DOMRect }[], font: CSSStyleDeclaration): number {
  const steps = rows
    .slice(1)
    .map(({ index, box }, at) => (box.top - rows[at].box.top) / (index - rows[at].index));
  const step = Math.min(...steps);
  const stated = parseFloat(font.lineHeight) || rows[0].box.height;
  // Where every line wraps, no step is a single row.
  if (!(step > 1 && step < Math.max(stated, rows[0].box.height) * 1.9)) return stated;
  const distance = rows.at(-1)!.box.top - rows[0].box.top;
  return distance / Math.round(distance / step);
}

/** From the element outwards, as far as `last`. */
function outwards(element: Element, last: Element | null): Element[] {
  const path = [element];
  for (let outer; path.at(-1) !== last && (outer = path.at(-1)!.parentElement);) path.push(outer);
  return path;
}

function frameOf(path: CSSStyleDeclaration[], hasTitle: boolean): Record<string, string> {
  const background = path.find(({ backgroundColor }) => isPainted(backgroundColor));
  const bordered = path.findLast((style) =>
    SIDES.some((side) => parseFloat(style.getPropertyValue(`border-${side}-width`))),
  );
  const rounded = path.findLast(({ borderRadius }) => borderRadius !== '0px');
  return {
    '--background': background?.backgroundColor ?? 'transparent',
    'border-radius': rounded?.borderRadius ?? 'inherit',
    'box-shadow': path.at(-1)!.boxShadow,
    // Under a title, the <pre> has no upper border of its own.
    ...Object.fromEntries(
      SIDES.map((side) => [
        `border-${side}`,
        bordered?.getPropertyValue(`border-${hasTitle ? 'bottom' : side}`) ?? '0',
      ]),
    ),
  };
}

/** Null while the block is not displayed. `room` is the element that ours is drawn in. */
export function measure(source: Source, host: Element, room: Element): Appearance | null {
  const { fence, reading, lines, title } = source;
  const runs = runsOf(source);
  const filled = [...lines.entries()].filter(([, { text }]) => text !== '');
  if (filled.length === 0 || fence.box.getClientRects().length === 0) return null;

  const [, last] = filled.at(-1)!;
  const boxes = boxesAt(runs, [...filled.map(([, { from }]) => from), last.from + last.text.length - 1]);
  const rows = filled.map(([index], at) => ({ index, box: boxes[at] }));
  const font = getComputedStyle(reading.code.querySelector('.ec-line>.code') ?? reading.code);
  const pitch = pitchOf(rows, font);
  const path = outwards(reading.code, fence.box);
  const frame = frameOf(
    path.map((part) => getComputedStyle(part)),
    title !== '',
  );
  const border = (side: string): number => parseFloat(frame[`border-${side}`]) || 0;
  const [box, around, outer] = [
    fence.box.getBoundingClientRect(),
    room.getBoundingClientRect(),
    getComputedStyle(fence.box),
  ];
  const titleHeight = title ? fence.pre.getBoundingClientRect().top - box.top - border('top') : 0;
  const scrolled = path.reduce((sum, part) => sum + part.scrollLeft, 0);
  // VitePress puts its line numbers in the wrapper's padding.
  const gutter = source.firstNumber === null ? 0 : parseFloat(getComputedStyle(host).paddingLeft);
  const above = middle(rows[0].box) - (rows[0].index + 0.5) * pitch - box.top - border('top') - titleHeight;
  const below = box.bottom - border('bottom') - middle(boxes.at(-1)!) - pitch / 2;
  const pixels = {
    'margin-left': Math.max(box.left - around.left, Math.min(parseFloat(outer.marginLeft), 0)) - gutter,
    'margin-right': Math.max(around.right - box.right, Math.min(parseFloat(outer.marginRight), 0)),
    '--pitch': pitch,
    '--title': titleHeight,
    // Letters are not quite in the middle of their row, which shows where there is no padding.
    '--above': Math.max(0, above + Math.min(below, 0)),
    '--below': Math.max(0, below + Math.min(above, 0)),
    '--left': Math.max(0, rows[0].box.left + scrolled - box.left - border('left')) + gutter,
  };

  const colours = coloursOf(source, host, font.color);
  return {
    ...colours,
    wraps: /wrap|break-spaces/.test(font.whiteSpace) && font.whiteSpace !== 'nowrap',
    isTight: below < SCROLL_BAR,
    isClipped: outwards(host, document.body)
      .slice(1, -1)
      .some(
        (part) =>
          getComputedStyle(part).overflowY !== 'visible' &&
          box.top - part.getBoundingClientRect().top + part.scrollTop < OVERHANG + titleHeight,
      ),
    style: {
      ...frame,
      ...Object.fromEntries(Object.entries(pixels).map(([name, value]) => [name, `${value.toFixed(3)}px`])),
      ...colours.style,
      'margin-top': outer.marginTop,
      'margin-bottom': outer.marginBottom,
      '--family': font.fontFamily,
      '--size': font.fontSize,
      '--weight': font.fontWeight,
      '--spacing': font.letterSpacing,
      '--ligatures': font.fontVariantLigatures,
      '--tab': font.tabSize,
    },
  };
}

/** Cheap to get, also while the original is hidden. When it changes, the block is measured again. */
export function fingerprint(source: Source, host: Element): string {
  const parts = [source.fence.pre, source.reading.code.querySelector('span span') ?? source.reading.code];
  const styles = parts.map((part) => getComputedStyle(part));
  return [
    host.clientWidth,
    ...['class', 'style', 'hidden'].map((name) => source.fence.pre.getAttribute(name) ?? '-'),
    isPageDark(host),
    ...styles.flatMap((style) => [
      style.color,
      style.backgroundColor,
      style.font,
      style.whiteSpace,
      style.padding,
      style.margin,
    ]),
  ].join();
}
