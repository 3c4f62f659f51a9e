/** It imports nothing, so that a page can hide the lines before any checker has loaded. */

const CUT_LINE = /^[ \t]*\/\/ ?---cut---[ \t]*(?:\r?\n|$)/gm;

/** Where the part that a reader sees begins: after the last `// ---cut---` line, or at 0. */
export function shownFrom(text: string): number {
  const cut = [...text.matchAll(CUT_LINE)].at(-1);
  return cut === undefined ? 0 : cut.index + cut[0].length;
}
