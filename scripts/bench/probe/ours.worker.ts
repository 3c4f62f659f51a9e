/** Our parser and checker with nothing kept between checks, unlike the site's worker. */
import { expose } from 'comlink';
import { checkSnippet } from '../../../src/checker/check';
import type { CheckedProgram } from '../../../src/checker/result';
import { readFetched } from '../../../src/stdlib/fetched';
import { createStandardLibrary } from '../../../src/stdlib/library';
import { parseSnippet } from '../../../src/snippet/parse';
import { timed } from './checker';

const library = createStandardLibrary(readFetched);
const held = new Set<CheckedProgram>();

function fullCheck(text: string): CheckedProgram {
  return checkSnippet(parseSnippet(text), { dialect: 'go', importer: library.importer });
}

const api = {
  ...timed({ prepare: library.load, check: (text: string) => fullCheck(text).diagnostics.length }),
  hold: (text: string): void => void held.add(fullCheck(text)),
  release: (): void => held.clear(),
};

export type OurWorker = typeof api;
expose(api);
