/** Runs a program of tests so that one which crashes or hangs does not take the others' verdicts with it. */
import { runWithinLimit } from '../../../../src/cli/run-within-limit';
import type { Program } from '../../../../src/runtime/program';

export interface Verdict {
  name: string;
  result: 'pass' | 'skip' | 'fail';
  /** What a test that fails has printed. */
  detail: string;
}

/** Thrice the limit of a run, since the machine may be busy. */
const TIME_LIMIT_MS = 30_000;
const DETAIL_LINES = 8;

function outputOf(program: Program, names: string[]): string {
  let output = '';
  const args = ['-test.short', '-test.run', `^(${names.join('|')})$`];
  const ending = runWithinLimit(
    program,
    { write: (_, bytes) => (output += bytes), read: () => 0, args },
    TIME_LIMIT_MS,
  );
  return `${Buffer.from(output, 'latin1').toString()}\n${ending.message}`;
}

function verdictsIn(output: string): Verdict[] {
  return [...output.matchAll(/^--- (PASS|SKIP|FAIL): (\S+)/gm)].map(({ 1: result, 2: name }) => ({
    name,
    result: result.toLowerCase() as Verdict['result'],
    detail: '',
  }));
}

function failureIn(output: string): string {
  const lines = output.split('\n').filter((line) => !/^\s*(=== |--- |FAIL$|$)/.test(line));
  return lines
    .slice(0, DETAIL_LINES)
    .map((line) => line.slice(0, 300))
    .join('\n');
}

/** Those that do not pass together get a run each. */
export function verdictsOf(program: Program, names: string[]): Verdict[] {
  const together = names.length > 1 ? verdictsIn(outputOf(program, names)) : [];
  return names.map((name) => {
    const known = together.find((verdict) => verdict.name === name && verdict.result !== 'fail');
    if (known) return known;
    const output = outputOf(program, [name]);
    const result = verdictsIn(output).find((verdict) => verdict.name === name)?.result ?? 'fail';
    return { name, result, detail: result === 'fail' ? failureIn(output) : '' };
  });
}
