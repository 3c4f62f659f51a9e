/** Checks snippets, and keeps the last one so that the next edit costs as little as possible. */
import { checkSnippet, importPaths } from '../checker/check';
import { recheck } from '../checker/incremental';
import type { CheckedProgram } from '../checker/result';
import type { StandardLibrary } from '../stdlib/library';
import { parseSnippet } from '../snippet/parse';
import type { Snippet } from './protocol';

export interface Session {
  library: StandardLibrary;
  /** The program is good until the next call, which may change it in place. */
  check(snippet: Snippet): Promise<CheckedProgram>;
}

/** A program of its own, which no session changes. */
export async function checkAfresh(library: StandardLibrary, snippet: Snippet): Promise<CheckedProgram> {
  const parsed = parseSnippet(snippet.text);
  await library.load(importPaths(parsed));
  return checkSnippet(parsed, { dialect: snippet.dialect, importer: library.importer });
}

export function createSession(library: StandardLibrary): Session {
  let last: CheckedProgram | null = null;

  async function check(snippet: Snippet): Promise<CheckedProgram> {
    const previous = last?.dialect === snippet.dialect ? last : null;
    if (previous?.snippet.text === snippet.text) return previous;
    // A check that throws may leave the old program half changed.
    last = null;
    last = (previous && recheck(previous, snippet.text)) ?? (await checkAfresh(library, snippet));
    return last;
  }

  return { library, check };
}
