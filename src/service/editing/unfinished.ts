/**
 * The line under the cursor is seldom whole: `defer file.` or `if ok(a, `. Completion and signature
 * help finish it in a copy of the text, and ask the checker about that.
 */
import type { CheckedProgram } from '../../checker/result';
import { highlightSnippet } from '../../snippet/highlight';
import type { Node } from '../../syntax/tree/ast';
import { highlight, type Highlight } from '../../syntax/highlight';
import { lineStart } from '../../syntax/lines';
import { nodesAt, touches } from '../locate';
import type { Snippet } from '../protocol';
import type { Session } from '../session';
import { contentEnd } from './edits';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** What is missing goes before a block's opening brace and before a comment. */
const LINE_ENDING = /(\{\s*)?(\/\/[^"`]*)?$/;

/** The comment, string, number or file marker that the cursor is in. */
export function literalAt(text: string, offset: number): Highlight | undefined {
  const token = highlightSnippet(text).find(({ from, to }) => from < offset && offset <= to);
  if (token === undefined || !['comment', 'string', 'number', 'marker'].includes(token.kind))
    return undefined;
  const isClosed =
    /^(["'`]).*\1$|\*\/$/s.test(text.slice(token.from, token.to)) && !text.startsWith('//', token.from);
  return isClosed && offset === token.to ? undefined : token;
}

function missingClosers(line: string): string {
  const literals = highlight(line).filter(({ kind }) => kind === 'string' || kind === 'comment');
  const open: string[] = [];
  for (const { 0: bracket, index } of line.matchAll(/[()[\]{}]/g)) {
    if (literals.some(({ from, to }) => from <= index && index < to)) continue;
    if (CLOSERS.has(bracket)) open.push(CLOSERS.get(bracket)!);
    else open.pop();
  }
  return open.reverse().join('');
}

export interface Finished {
  program: CheckedProgram;
  /** Around the cursor, innermost first. */
  nodes: Node[];
}

/**
 * Checks the snippet with `filler` at `offset`, and whatever else makes the line parse. Offsets up
 * to `offset` are the same in the program as in the snippet.
 */
export async function finishLine(
  session: Session,
  snippet: Snippet,
  offset: number,
  filler: string,
): Promise<Finished> {
  const { text, dialect } = snippet;
  const start = lineStart(text, offset);
  const rest = text.slice(offset, contentEnd(text, offset));
  const end = offset + rest.search(LINE_ENDING);
  const closers = missingClosers(text.slice(start, end));
  const body = /^\s*\{/.test(text.slice(end, offset + rest.length)) ? '' : ' {}';
  const endings = ['', '()', body, ':', `; _${body}`, `;;${body}`, ','];
  const tails = ['', ...endings.map((ending) => closers + ending)];
  const attempt = async (tail: string): Promise<Finished> => {
    const patched = text.slice(0, offset) + filler + text.slice(offset, end) + tail + text.slice(end);
    const program = await session.check({ text: patched, dialect });
    return { program, nodes: nodesAt(program, offset + filler.length - 1) };
  };
  for (const tail of new Set(tails)) {
    const finished = await attempt(tail);
    const line = { from: start, to: offset + rest.length + filler.length + tail.length };
    const isBroken = finished.program.snippet.problems.some(
      (p) => p.severity === 'error' && touches(p, line),
    );
    if (!isBroken && !finished.nodes.some(({ kind }) => kind.startsWith('Bad'))) return finished;
  }
  return attempt('');
}
