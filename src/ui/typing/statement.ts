import { lineStart } from '../../syntax/lines';

/** After such a line, Go puts no semicolon. */
const GOES_ON = /([,.([{=&|*/<>%^]|[^+]\+|[^-]-)\s*$/;

/**
 * The start of the first line of the statement at the offset. It goes by the ends of the lines above,
 * because a statement that is being typed does not parse.
 */
export function statementStart(text: string, offset: number): number {
  let start = lineStart(text, offset);
  while (start > 0) {
    const above = lineStart(text, start - 1);
    if (!GOES_ON.test(text.slice(above, start - 1).replace(/\/\/[^"`]*$/, ''))) break;
    start = above;
  }
  return start;
}
