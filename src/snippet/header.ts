/** What the go command reads of a Go file before it decides whether to parse it. */
import type { Span } from '../syntax/tree/ast';

/** A comment's text after its directive. The span is the whole comment. */
export interface BuildLine extends Span {
  text: string;
}

export interface Header {
  /** The `//go:build` lines before the package clause. */
  buildLines: BuildLine[];
  /** The `// +build` lines of Go 1.16 that stand where they count. */
  oldBuildLines: BuildLine[];
  imports: string[];
}

const TOKEN = /(\s*)(\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|`[^`]*`|[\p{L}\p{Nd}_]+|\S)/uy;
const DECLARATION_KEYWORDS = ['func', 'type', 'var', 'const'];

/** `offset` is where the file's text starts in the whole. */
export function readHeader(text: string, offset: number = 0): Header {
  const header: Header = { buildLines: [], oldBuildLines: [], imports: [] };
  let part: 'line-comments' | 'comments' | 'code' = 'line-comments';
  /** An old line counts only once a blank line has followed it. */
  let undecided: BuildLine[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match !== null; match = TOKEN.exec(text)) {
    const [, space, token] = match;
    const span = { from: offset + TOKEN.lastIndex - token.length, to: offset + TOKEN.lastIndex };
    if (space.indexOf('\n') !== space.lastIndexOf('\n')) header.oldBuildLines.push(...undecided.splice(0));
    if (token.startsWith('//')) {
      const startsLine = match.index === 0 || space.includes('\n');
      const current = /^\/\/go:build(?:\s(.*))?$/s.exec(token);
      const old = /^\/\/\s*\+build(?:\s(.*))?$/s.exec(token);
      if (current && startsLine && part !== 'code')
        header.buildLines.push({ ...span, text: current[1] ?? '' });
      if (old && part === 'line-comments') undecided.push({ ...span, text: old[1] ?? '' });
      continue;
    }
    undecided = [];
    if (token.startsWith('/*')) part = part === 'code' ? 'code' : 'comments';
    else if (DECLARATION_KEYWORDS.includes(token)) break;
    else part = 'code';
    if (/^["`]./.test(token)) header.imports.push(token.slice(1, -1));
  }
  return header;
}
