/** `go test -v` for several packages: each is a program of its own, and a line sums it up. */
import { exited, type Ending } from '../../runtime/host';
import type { Refusal } from '../linking/refusal';
import type { Suite } from './suites';

export interface SuiteRunner {
  /** Compiles with the option `testPackage`, and runs. */
  run(testPackage: string): Promise<Ending | Refusal>;
  print(text: string): void;
}

const NO_TESTS: Refusal = {
  kind: 'refused',
  reason: 'unsupported',
  message: 'There are no tests to run.',
  obstacles: [
    {
      message:
        'no test files: put tests in a file whose name ends in _test.go, or in a snippet without func main',
      line: null,
      column: null,
    },
  ],
};

/** A package that fails does not keep the others from running; one that cannot run, or meets a limit, does. */
export async function runSuites(suites: Suite[], { run, print }: SuiteRunner): Promise<Ending | Refusal> {
  let status = 0;
  for (const { importPath } of suites) {
    const outcome = await run(importPath);
    if (outcome.kind === 'refused') print(`FAIL\t${importPath} [build failed]\n`);
    if (outcome.kind !== 'exited') return outcome;
    print(`${outcome.status === 0 ? 'ok  ' : 'FAIL'}\t${importPath}\n`);
    if (outcome.status !== 0) status = 1;
  }
  if (suites.length === 0) return NO_TESTS;
  return { ...exited(status), message: status === 0 ? 'Tests passed.' : 'Tests failed.' };
}
