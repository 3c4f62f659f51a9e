/** A line of arguments, split as a shell would: at spaces, but for quotes and backslashes. Nothing is expanded. */

const PART = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.?)|([^\s'"\\]+)/g;
const WORD = new RegExp(`(?:${PART.source})+`, 'g');

/** Null if a quote is left open. */
export function splitArguments(line: string): string[] | null {
  if (line.replace(WORD, '').trim() !== '') return null;
  return (line.match(WORD) ?? []).map((word) =>
    word.replace(
      PART,
      (_, single?: string, double?: string, escaped?: string, plain?: string) =>
        single ?? double?.replace(/\\(["\\])/g, '$1') ?? plain ?? (escaped || '\\'),
    ),
  );
}

export const OPEN_QUOTE = 'A quote in the arguments is not closed.';
