import { checkSnippet, importPaths } from '../checker/check';
import type { CheckedProgram, Diagnostic } from '../checker/result';
import type { Dialect } from '../dialects';
import { parseSnippet } from '../snippet/parse';
import type { StandardLibrary } from '../stdlib/library';

/** What each host loads in its own way. */
export interface Tools {
  library: StandardLibrary;
  /** Formats one file. Throws an Error that says what is wrong. */
  gofmt: (source: string) => string;
}

export async function checkText(
  text: string,
  dialect: Dialect,
  library: StandardLibrary,
): Promise<CheckedProgram> {
  const parsed = parseSnippet(text);
  await library.load(importPaths(parsed));
  return checkSnippet(parsed, { dialect, importer: library.importer });
}

export function errorsOf({ diagnostics }: CheckedProgram): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}
