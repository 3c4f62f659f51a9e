/** `// ERROR "text"`: the author means this line to have an error whose message contains the text. */
import { highlight } from '../../syntax/highlight';
import { lineEnd, lineStart } from '../../syntax/lines';
import type { Span } from '../../syntax/tree/ast';

export interface Mark extends Span {
  line: Span;
  /** None, after a bare `// ERROR`: any error will do. */
  texts: string[];
}

const QUOTED = /"((?:[^"\\]|\\.)*)"|`([^`]*)`/g;
const MARK = /\/\/[ \t]*ERROR(?=[ \t]+["`]|\s*$).*/;

export function readMarks(text: string): Mark[] {
  if (!text.includes('ERROR')) return [];
  return highlight(text).flatMap(({ kind, from, to }) => {
    const mark = kind === 'comment' && text[from + 1] === '/' ? MARK.exec(text.slice(from, to)) : null;
    if (mark === null) return [];
    const quoted = [...mark[0].split(/\/\/[ \t]*HINT\b/)[0].matchAll(QUOTED)];
    return {
      from: from + mark.index,
      to: from + mark.index + mark[0].trimEnd().length,
      line: { from: lineStart(text, from), to: lineEnd(text, from) },
      texts: quoted.map(([, escaped, raw]) => raw ?? escaped.replace(/\\(["\\])/g, '$1')),
    };
  });
}

export function markOn(marks: Mark[], offset: number): Mark | undefined {
  return marks.find(({ line }) => line.from <= offset && offset <= line.to);
}
