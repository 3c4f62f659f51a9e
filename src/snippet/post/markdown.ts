/** The Go blocks of a Markdown file. The CommonMark parser comes with this module: import it on use. */
import type { Code, Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { MAX_SOURCE_BYTES } from '../../syntax/limits';
import { indexLines, lineAt, lineEnd } from '../../syntax/lines';
import { isTooLarge } from '../../syntax/parse';
import { type Directives, directivesIn } from './cut';
import { MAX_CONTAINERS } from './limits';

export interface MarkdownBlock extends Directives {
  text: string;
  /** Of the opening fence: the language in lower case, empty if there is none, and the words after it. */
  language: string;
  words: string[];
  /** The offset of the opening fence. */
  fence: number;
  /** The offset in the file of one in `text`. */
  offsetInFile(offset: number): number;
}

const FRONT_MATTER = /^\ufeff?(---|\+\+\+)[ \t]*\r?\n[^]*?\n\1[ \t]*\r?$/my;

/** `go`, `go{1,3}`, `go:main.go`, `go,ignore`, `{.go hidden}`, `go {data-dialect="go"}`. */
function readInfo({ lang, meta }: Code): Pick<MarkdownBlock, 'language' | 'words'> {
  const [first = '', ...rest] = `${lang ?? ''} ${meta ?? ''}`.match(/(?:"[^"]*"|'[^']*'|[^\s{},])+/g) ?? [];
  const words = rest.flatMap((word) => {
    const plain = word.replace(/^data-|^\.|["']/g, '');
    return plain.startsWith('selfplay=') ? plain.slice('selfplay='.length).split(/\s+/) : plain;
  });
  return { language: first.replace(/^\.|:.*/g, '').toLowerCase(), words };
}

function codeNodes(root: Nodes): Code[] {
  const found: Code[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'code') found.push(node);
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

/** What is inside a paragraph cannot make a code block, and some of it takes quadratic time. */
const INLINE_CONSTRUCTS = [
  'attention',
  'autolink',
  'codeText',
  'htmlText',
  'labelEnd',
  'labelStartImage',
  'labelStartLink',
];

function parseBlocks(markdown: string): Nodes {
  return fromMarkdown(markdown, { extensions: [{ disable: { null: INLINE_CONSTRUCTS } }] });
}

const TOO_DEEP = new RegExp(`^(?:[ \\t]*(?:>|(?:[-+*]|\\d{1,9}[.)])[ \\t])){${MAX_CONTAINERS + 1}}`, 'm');

/** Null if the text is within the limits. */
export function whyRefused(markdown: string): { from: number; message: string } | null {
  if (isTooLarge(markdown))
    return { from: 0, message: `the post is too large: the limit is ${MAX_SOURCE_BYTES >> 20} MiB` };
  const from = markdown.search(TOO_DEEP);
  return from < 0
    ? null
    : { from, message: `lists and quotes are nested too deeply: the limit is ${MAX_CONTAINERS} on a line` };
}

/** Every code block, whatever its language. Lines end with `\n` or `\r\n`. */
export function codeBlocks(markdown: string): MarkdownBlock[] {
  FRONT_MATTER.lastIndex = 0;
  const matter = FRONT_MATTER.exec(markdown)?.[0] ?? '';
  const file = indexLines(markdown);
  // Only lines are taken from the parser, so what it skips need not keep its length.
  const tree = parseBlocks(
    matter.replace(/[^\n]/g, '') + markdown.slice(matter.length).replace(/\r(?!\n)/g, ' '),
  );
  return codeNodes(tree).map((node) => {
    const text = node.value.replaceAll('\r\n', '\n');
    const block = indexLines(text);
    const { line, column } = node.position!.start;
    const fence = file.starts[line - 1] + column - 1;
    const isFenced = /^\ufeff?(?:```|~~~)/.test(markdown.slice(fence, fence + 4));
    const info = readInfo(node);
    // What lists and quotes put before a line differs from line to line, but nothing follows it.
    const offsetInFile = (offset: number): number => {
      const start = file.starts[line - Number(!isFenced) + lineAt(block, offset) - 1] ?? markdown.length;
      const end = lineEnd(markdown, start);
      return Math.max(start, (markdown[end - 1] === '\r' ? end - 1 : end) - (lineEnd(text, offset) - offset));
    };
    return { text, ...info, ...directivesIn(info.words), fence, offsetInFile };
  });
}

export function isGoBlock({ language, ignore }: MarkdownBlock): boolean {
  return (language === 'go' || language === 'golang') && !ignore;
}
