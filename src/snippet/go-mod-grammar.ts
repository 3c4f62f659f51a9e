/** The grammar of `go.mod`, from the Go Modules Reference: directives of one line, and blocks of them. */
import type { Span } from '../syntax/tree/ast';

export interface Word extends Span {
  /** As written, quotes included. */
  text: string;
}

/** A line of a block is given the block's keyword. */
export interface Directive {
  keyword: Word;
  args: Word[];
  isInBlock: boolean;
}

export type Complain = (at: Span, message: string) => void;

const TOKEN = /\n|\/\/.*|\/\*|"(?:[^"\\\n]|\\.)*"?|`[^`\n]*`?|[()[\]{},]|(?:[^\s()[\]{},/]|\/(?![/*]))+/g;

/** The lines that have words. One with a fault in a token is reported, and left out. */
function linesOf(text: string, offset: number, complain: Complain): Word[][] {
  const lines: Word[][] = [[]];
  let isBroken = false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const word = { text: token, from: offset + index, to: offset + index + token.length };
    if (token === '\n') {
      lines.push([]);
      isBroken = false;
    } else if (token === '/*' || (/^["`]/.test(token) && (token.length < 2 || token.at(-1) !== token[0]))) {
      complain(
        word,
        token === '/*'
          ? 'mod files must use // comments (not /* */ comments)'
          : 'unexpected newline in string',
      );
      lines[lines.length - 1] = [];
      isBroken = true;
    } else if (!isBroken && !token.startsWith('//')) {
      lines[lines.length - 1].push(word);
    }
  }
  return lines.filter((line) => line.length > 0);
}

export function readDirectives(text: string, offset: number, complain: Complain): Directive[] {
  const directives: Directive[] = [];
  let block: Word | null = null;
  for (const words of linesOf(text, offset, complain)) {
    const [first, ...rest] = words;
    const after = rest.map((word) => word.text).join(' ');
    if (block === null) {
      if (after === '(') block = first;
      else if (after !== '( )') directives.push({ keyword: first, args: rest, isInBlock: false });
    } else if (first.text === ')') {
      if (rest.length > 0) complain(rest[0], 'syntax error (expected newline after closing paren)');
      block = null;
    } else {
      directives.push({ keyword: block, args: words, isInBlock: true });
    }
  }
  if (block !== null) complain(block, 'syntax error (unterminated block)');
  return directives;
}
