/** What an author says about a block. It needs no parser, so a page can read it before any has loaded. */
import { type Dialect, DIALECTS, isDialect } from '../../dialects';

export interface Directives {
  /** Part of the program, but not shown. */
  hidden: boolean;
  /** Left out of the program. */
  ignore: boolean;
  dialect?: Dialect;
}

const CUT_LINE = /^[ \t]*\/\/ ?---cut---[ \t]*(?:\r?\n|$)/gm;
const DIRECTIVE_LINE = /^[ \t]*\/\/ ?selfplay:(.*)(?:\r?\n|$)/;

/** Where the part that a reader sees begins: after the last `// ---cut---` line, or a directive. */
export function shownFrom(text: string): number {
  const line = [...text.matchAll(CUT_LINE)].at(-1) ?? DIRECTIVE_LINE.exec(text);
  return line === null ? 0 : line.index + line[0].length;
}

/** The words of a first line such as `// selfplay: hidden dialect=go`. */
export function directiveWords(text: string): string[] {
  return DIRECTIVE_LINE.exec(text)?.[1].match(/[^\s,]+/g) ?? [];
}

export function directivesIn(words: string[]): Directives {
  const dialect = words.findLast((word) => word.startsWith('dialect='))?.slice('dialect='.length);
  return {
    hidden: words.includes('hidden'),
    ignore: words.includes('ignore'),
    ...(isDialect(dialect) && { dialect }),
  };
}

/** What is wrong with the first word that is no directive; null if all are. */
export function whyNoDirective(words: string[]): string | null {
  const known = ['hidden', 'ignore', ...DIALECTS.map((dialect) => `dialect=${dialect}`)];
  const word = words.find((candidate) => !known.includes(candidate));
  return word === undefined
    ? null
    : `unknown directive ${JSON.stringify(word)}: write one of ${known.join(', ')}`;
}

export function directivesOf(text: string): Directives {
  return directivesIn(directiveWords(text));
}
