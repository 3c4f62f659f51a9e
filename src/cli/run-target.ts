/** What `run` is given: a snippet, or the folder of a main package. */
import { packagesOf } from '../checker/packages/snippet-packages';
import type { CompileOptions } from '../compiler/compile';
import type { Problem } from '../service/protocol';
import { parseSnippet } from '../snippet/parse';
import type { ParsedSnippet } from '../syntax/parsed';
import { withImportNotes } from './disk/check-packages';
import { namesPackages } from './disk/folders';
import { loadPackages } from './disk/load';
import { type Input, readInput } from './input';
import { UsageError } from './usage-error';

export interface RunTarget {
  input: Input;
  parsed: ParsedSnippet;
  options: CompileOptions;
  withNotes(problem: Problem): Problem;
}

export async function readRunTarget(name: string): Promise<RunTarget> {
  if (!namesPackages(name)) {
    const input = await readInput(name);
    return { input, parsed: parseSnippet(input.text), options: {}, withNotes: (problem) => problem };
  }
  const loaded = loadPackages(name, { withTests: false });
  const { input, parsed, named } = loaded;
  const mains = packagesOf(parsed)
    .filter((pkg) => pkg.name === 'main' && named.includes(pkg.path))
    .map(({ path }) => path);
  if (mains.length > 1)
    throw new UsageError(`${name} has several main packages; name the folder of one: ${mains.join(', ')}`);
  // With no main package the compiler says so, after any error that may have hidden the clause.
  const options: CompileOptions = { mainPackage: mains[0] ?? named[0], ownLines: true };
  return { input, parsed, options, withNotes: (problem) => withImportNotes(loaded, problem) };
}
