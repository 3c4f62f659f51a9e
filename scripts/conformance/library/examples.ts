/** Runs the `Example` functions of Go's documentation, which are read where Go is installed. */
import { execFileSync } from 'node:child_process';
import { libraryPackages } from '../../library/sources';
import { buildGoTool, libraryEnv } from '../../stdlib/go-tool';
import type { PartResult } from '../part';
import { CORE_PACKAGES } from '../run/corpus';
import { goBehaviour } from '../run/go-run';
import { type RunResult, runText } from '../run/run-text';
import { addFigure, emptyResult } from '../tally';
import { outputsAgree } from './lines';

/** As `examples/main.go` prints it. */
export interface Example {
  package: string;
  name: string;
  text: string;
  output: string | null;
  unordered: boolean;
}

const PANICKED = 2;

/** Of the packages below encoding/json, ours have only the types that it names. */
const NOT_MEASURED = /^(internal|encoding\/json)\//;

function installedExamples(): Example[] {
  const paths = libraryPackages()
    .map(({ path }) => path)
    .filter((path) => !NOT_MEASURED.test(path));
  const tool = buildGoTool('scripts/conformance/library/examples');
  return JSON.parse(execFileSync(tool, paths, { env: libraryEnv(), maxBuffer: Infinity }).toString());
}

function differenceOf(example: Example, { stdout, stderr, outcome }: RunResult): string | null {
  const { output, unordered, text } = example;
  if (outcome.kind === 'refused') return outcome.obstacles.map(({ message }) => message).join('\n');
  // Such an example may loop for ever, or fail for want of a file.
  if (output === null) return outcome.kind === 'exited' && outcome.status === PANICKED ? stderr : null;
  if (outcome.kind === 'limit') return outcome.message;
  if (outcome.status === 0 && outputsAgree(output, stdout, unordered)) return null;
  // Some outputs hold only within Go's tests, with their file names, folder and time zone.
  const go = goBehaviour(text);
  if (go?.status === outcome.status && outputsAgree(go.stdout, stdout, unordered)) return null;
  return `go: ${go?.stdout ?? output}\nus: ${stdout}${stderr}`;
}

export async function compareExamples(filter: string): Promise<PartResult> {
  const result = emptyResult();
  for (const example of installedExamples()) {
    const id = `library/examples/${example.package}.${example.name}`;
    if (!id.includes(filter)) continue;
    const run = await runText(example.text, 'go');
    const detail = differenceOf(example, run);
    const group = CORE_PACKAGES.has(example.package) ? 'core' : 'further';
    const claim =
      example.output === null
        ? 'that state no output: start, and do not panic'
        : 'that state an output: the same output';
    const measure = `Go's examples of ${group} packages ${claim}`;
    addFigure(result, { measure, count: Number(detail === null), total: 1, target: null });
    // What Run lacks is in the table of docs/library.md. It counts against us, but is no news.
    const isForeseen = run.outcome.kind === 'refused' && run.outcome.reason === 'unsupported';
    if (detail !== null && !isForeseen) result.differences.push({ id, detail });
  }
  return result;
}
