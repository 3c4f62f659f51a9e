import { lengthWarning, permalink } from '../share/permalink';
import type { Dialect } from '../dialects';
import { displayName, type Input } from './input';
import { UsageError } from './usage-error';
import { writeOutput } from './output';

export function link({ name, text }: Input, dialect: Dialect, base: string): number {
  let url: string;
  try {
    url = permalink(base, { text, dialect });
  } catch (error) {
    throw new UsageError(`${displayName(name)}: ${(error as Error).message}`);
  }
  writeOutput(`${url}\n`);
  const warning = lengthWarning(url);
  if (warning !== null) process.stderr.write(`selfplay: ${warning}\n`);
  return 0;
}
