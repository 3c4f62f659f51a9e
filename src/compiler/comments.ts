/** The comments that mean something to the go command. The tree has none, so they are found in the text. */
import type { Span } from '../syntax/tree/ast';

export interface Comment extends Span {
  /** With its markers. */
  text: string;
}

/** Literals are matched too, since what looks like a comment inside one is none. */
const LITERAL_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|\/\*[^]*?\*\/|\/\/[^\n]*/g;

/** The span must start outside any literal or comment. */
export function commentsIn(text: string, { from, to }: Span): Comment[] {
  return [...text.slice(from, to).matchAll(LITERAL_OR_COMMENT)]
    .filter(([match]) => match.startsWith('/'))
    .map(({ 0: match, index }) => ({
      text: match.replaceAll('\r', ''),
      from: from + index,
      to: from + index + match.length,
    }));
}
