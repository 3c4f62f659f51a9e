/** `selfplay translate`: the snippet goes to standard output, and all that is said of it to standard error. */
import type { Dialect } from '../dialects';
import { loadGofmt } from '../service/editing/formatting/gofmt';
import { readBundled } from '../stdlib/bundled';
import { createStandardLibrary } from '../stdlib/library';
import type { Note, Target } from '../translate/result';
import { translate as translateSnippet } from '../translate/translate';
import type { Input } from './input';
import { type PrintedProblem, problemLines } from './report';
import { writeOutput } from './output';

export async function translate(input: Input, dialect: Dialect, to: Target): Promise<number> {
  const tools = { library: createStandardLibrary(readBundled), gofmt: await loadGofmt() };
  const translation = await translateSnippet({ text: input.text, dialect }, to, tools);
  const problemOf = ({ kind, from, message }: Note): PrintedProblem => ({
    from,
    severity: kind === 'error' || (kind === 'refused' && !translation.ok) ? 'error' : 'warning',
    message: kind === 'refused' ? `cannot translate: ${message}` : message,
    notes: [],
    related: [],
  });
  process.stderr.write(problemLines(input, translation.notes.map(problemOf)));
  if (!translation.ok) return 1;
  writeOutput(translation.text);
  return 0;
}
