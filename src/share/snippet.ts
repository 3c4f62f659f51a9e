import type { Dialect } from '../dialects';

/** The whole state that is shared. Several files are one text, with `-- name --` markers. */
export interface Snippet {
  text: string;
  dialect: Dialect;
}

/** In UTF-8. The checker accepts no more, so nothing larger is worth opening. */
export const MAX_SNIPPET_BYTES = 1 << 20;

export function sameSnippet(a: Snippet, b: Snippet): boolean {
  return a.dialect === b.dialect && a.text === b.text;
}
