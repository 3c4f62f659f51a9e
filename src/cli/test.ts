/** `selfplay test`: each package's tests run as a program of their own, and the rest go on if one fails. */
import { runSuites } from '../compiler/tests/run-suites';
import { suitesOf } from '../compiler/tests/suites';
import type { Dialect } from '../dialects';
import { withImportNotes } from './disk/check-packages';
import { namesPackages } from './disk/folders';
import { loadPackages } from './disk/load';
import { displayName } from './input';
import { print, runTarget, statusOf } from './run';
import { readRunTarget, type RunTarget } from './run-target';

function readPackages(name: string): RunTarget {
  const loaded = loadPackages(name, { withTests: true });
  return { ...loaded, options: { ownLines: true }, withNotes: (problem) => withImportNotes(loaded, problem) };
}

export async function test(name: string, dialect: Dialect, args: string[]): Promise<number> {
  const target = namesPackages(name) ? readPackages(name) : await readRunTarget(name);
  const suites = suitesOf(target.parsed);
  if (suites.length === 0) {
    print(`?   \t${displayName(name)}\t[no test files]\n`);
    // Text that does not parse may have lost its tests, and must not pass for having none.
    const isBroken = target.parsed.problems.some(({ severity }) => severity === 'error');
    return isBroken ? statusOf(await runTarget(target, dialect, args)) : 0;
  }
  let status = 0;
  for (const suite of suites) {
    const outcome = await runSuites([suite], {
      run: (testPackage) =>
        runTarget({ ...target, options: { ...target.options, testPackage } }, dialect, args, suite.folder),
      print,
    });
    status = Math.max(status, statusOf(outcome));
  }
  return status;
}
