import { analyze } from '../service/analysis';
import type { Dialect } from '../dialects';
import { createSession } from '../service/session';
import { readBundled } from '../stdlib/bundled';
import { createStandardLibrary } from '../stdlib/library';
import { readInput } from './input';
import { jsonLine, problemLines } from './report';
import { reportUsageError } from './usage-error';

/** An unreadable file does not keep the others from being checked. Gives the exit status. */
export async function check(files: string[], dialect: Dialect, json: boolean): Promise<number> {
  const library = createStandardLibrary(readBundled);
  let status = 0;
  for (const file of files) {
    try {
      const input = await readInput(file);
      const analysis = await analyze(createSession(library), { text: input.text, dialect });
      process.stdout.write(json ? jsonLine(input, analysis) : problemLines(input, analysis.problems));
      if (analysis.problems.some(({ severity }) => severity === 'error')) status ||= 1;
    } catch (error) {
      status = reportUsageError(error);
    }
  }
  return status;
}
