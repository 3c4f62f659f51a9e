/** The programs of the repository, each with the dialect that it is written in. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Dialect } from '../../../src/dialects';
import { checkText, errorsOf } from '../../../src/translate/tools';
import { lineEnd, lineStart } from '../../../src/syntax/lines';
import { repositoryRoot } from '../../stdlib/go-tool';
import { library } from './tools';

export interface Sample {
  id: string;
  text: string;
  dialect: Dialect;
}

const FOLDERS = ['src/examples/programs', 'src/testing/cases', 'src/testing/programs'];

/** `extended` accepts what the other dialects do, with the same meaning. */
export function projectSamples(): Sample[] {
  return FOLDERS.flatMap((folder) =>
    readdirSync(join(repositoryRoot, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(go|txtar)$/.test(file))
      .sort()
      .map((file): Sample => {
        const text = readFileSync(join(repositoryRoot, folder, file), 'utf8');
        return { id: `translate/${folder}/${file.replaceAll(sep, '/')}`, text, dialect: 'extended' };
      }),
  );
}

const MAX_ROUNDS = 8;

/**
 * A program that is meant to fail has a translation only without its faults. So the lines with errors
 * go, and then those that depended on them. Null if that does not end in a valid program.
 */
export async function withoutFaults({ text, dialect }: Sample): Promise<string | null> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const errors = errorsOf(await checkText(text, dialect, library));
    if (errors.length === 0) return text;
    const starts = new Set(errors.map(({ from }) => lineStart(text, from)));
    for (const start of [...starts].sort((a, b) => b - a))
      text = text.slice(0, start) + text.slice(lineEnd(text, start));
  }
  return null;
}
