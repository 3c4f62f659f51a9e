/** A block as its author wrote it. */
import { isDialect, type Dialect } from '../../../dialects';
import { readLook, type Look } from '../../../share/embed-contract';
import { directivesOf, shownFrom } from '../../../snippet/post/cut';
import { indexLines, lineAt } from '../../../syntax/lines';
import { optionOf, type Fence } from '../../markup/find-blocks';
import { LINE_NUMBERS, readCode, type Reading } from '../../markup/read-code';

export type MarkKind = 'highlighted' | 'inserted' | 'deleted';

/** How the generators mark a whole line. Hugo's inline styles leave only a background to go by. */
const MARKS: [MarkKind, string][] = [
  ['deleted', '.ec-line.del,.diff.remove'],
  ['inserted', '.ec-line.ins,.diff.add'],
  [
    'highlighted',
    '.hl,.hll,.highlighted,.ec-line.mark,.theme-code-block-highlighted-line,.highlight-line-active,[data-highlighted-line],[style*="display:flex"][style*=background-color]',
  ],
];

export interface SourceLine {
  /** In the reading's text. */
  from: number;
  text: string;
  mark: { kind: MarkKind; element: Element } | null;
}

export interface Source extends Look {
  fence: Fence;
  reading: Reading;
  /** What the reader does not see: directives, and all down to `// ---cut---`. */
  setUp: string;
  /** All lines up to the last that is not blank, those of `setUp` first. */
  lines: SourceLine[];
  firstShown: number;
  /** The first line's number, if the generator numbers them. */
  firstNumber: number | null;
  title: string;
  dialect: Dialect | null;
  isHidden: boolean;
  isLeftOut: boolean;
}

function linesOf({ text, nodes }: Reading): SourceLine[] {
  const index = indexLines(text.trimEnd());
  const lines = index.text
    .split('\n')
    .map((line, at): SourceLine => ({ from: index.starts[at], text: line, mark: null }));
  for (const { node, from } of nodes) {
    if (!(node instanceof Element) || from > index.text.length) continue;
    const kind = MARKS.find(([, selector]) => node.matches(selector))?.[0];
    if (kind) lines[lineAt(index, Math.max(from, 0)) - 1].mark ??= { kind, element: node };
  }
  return lines;
}

function firstNumberOf({ wrapper, pre }: Fence): number | null {
  const numbers = (wrapper ?? pre).querySelector(LINE_NUMBERS);
  if (!numbers) return null;
  // Docusaurus counts in CSS.
  const counter = /line-count (\d+)/.exec(pre.querySelector('code')?.style.counterReset ?? '');
  if (counter) return Number(counter[1]) + 1;
  return Number(/\d{1,9}/.exec((numbers.firstElementChild ?? numbers).textContent)?.[0] ?? 1);
}

export function readSource(fence: Fence, defaults: DOMStringMap): Source {
  const reading = readCode(fence.pre);
  const directives = directivesOf(reading.text);
  const words = optionOf(fence, 'selfplay')?.split(/\s+/) ?? [];
  const dialect = optionOf(fence, 'dialect')?.toLowerCase();
  const setUp = reading.text.slice(0, shownFrom(reading.text));
  return {
    fence,
    reading,
    setUp,
    lines: linesOf(reading),
    firstShown: setUp.split('\n').length - 1,
    firstNumber: firstNumberOf(fence),
    title: fence.wrapper?.querySelector('figcaption .title')?.textContent ?? '',
    dialect: isDialect(dialect) ? dialect : (directives.dialect ?? null),
    isHidden:
      directives.hidden ||
      words.includes('hidden') ||
      (reading.text.slice(setUp.length).trim() === '' && setUp !== ''),
    isLeftOut: directives.ignore || words.includes('ignore'),
    ...readLook((name) => optionOf(fence, name) ?? defaults[name] ?? null),
  };
}

export interface Run {
  node: Text;
  from: number;
}

export function runsOf({ reading }: Source): Run[] {
  return reading.nodes.filter((run): run is Run => run.node instanceof Text && run.node.length > 0);
}
