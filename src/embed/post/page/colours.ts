/** The colours of a block: the site's own, where they suit the theme. */
import { highlight } from '../../../syntax/highlight';
import { isPageDark, isPainted, lightness } from '../../markup/scheme';
import { runsOf, type Run, type Source } from './source';

/** How the site draws the text from an offset of the reading on. */
export interface Ink {
  from: number;
  color: string;
  fontStyle: string;
  fontWeight: string;
  backgroundColor: string;
}

export interface Colours {
  isDark: boolean;
  /** Empty where the site's colours are not used, or it has none. */
  inks: Ink[];
  /** The background of each marked line, by its index. */
  marks: Record<number, string>;
  /** Plain properties, and the variables of block.css. */
  style: Record<string, string>;
}

const MARKED_WORDS = 'mark,ins,del,.highlighted-word';

/** None for code in one colour, which gets ours. */
function inksOf(runs: Run[]): Ink[] {
  const inks = runs.map(({ node, from }) => {
    const { color, fontStyle, fontWeight } = getComputedStyle(node.parentElement!);
    const backgroundColor = node.parentElement!.closest(MARKED_WORDS) ? 'var(--marked)' : '';
    return { from, color, fontStyle, fontWeight, backgroundColor };
  });
  return inks.some(({ color }) => color !== inks[0].color) ? inks : [];
}

/** What the site's highlighter would make of a line that the reader types. */
function paletteOf(text: string, inks: Ink[]): Record<string, string> {
  const colours = new Map(inks.map(({ from, color }) => [from, color]));
  const tokens = highlight(text).filter(({ from }) => colours.has(from));
  return Object.fromEntries(tokens.reverse().map(({ kind, from }) => [`--code-${kind}`, colours.get(from)!]));
}

/** `textColour` is that of the site's code where no token has another. */
export function coloursOf(source: Source, host: Element, textColour: string): Colours {
  const { theme, reading, lines } = source;
  // A block that the site draws dark on a light page stays dark, like those in other languages beside it.
  const isDrawnDark = lightness(textColour) > 0.55;
  const isDark = theme === 'auto' ? isDrawnDark || isPageDark(host) : theme === 'dark';
  if (isDark !== isDrawnDark)
    return { isDark, inks: [], marks: {}, style: { '--background': 'var(--surface)' } };

  const inks = inksOf(runsOf(source));
  // Some themes colour every token, and leave a faint colour for the rest.
  const strength = (colour: string): number => (isDark ? 1 : -1) * lightness(colour);
  const strongest = inks.reduce(
    (best, { color }) => (strength(color) > strength(best) ? color : best),
    textColour,
  );
  const marks = lines.flatMap(({ mark }, index) => {
    const colour = mark ? getComputedStyle(mark.element).backgroundColor : '';
    return isPainted(colour) ? [[index, colour] as const] : [];
  });
  return {
    isDark,
    inks,
    marks: Object.fromEntries(marks),
    style: { ...paletteOf(reading.text, inks), '--ink': strongest },
  };
}
