/** `selfplay run`: the program's standard streams and exit status are the command's. */
import { readSync, writeSync } from 'node:fs';
import type { Dialect } from '../dialects';
import { type Compilation, compileParsed } from '../compiler/compile';
import type { Refusal } from '../compiler/linking/refusal';
import { exited, type Ending, type Host } from '../runtime/host';
import { Halt } from '../runtime/session';
import { encodeText } from '../runtime/values/strings';
import { problemOf } from '../service/analysis';
import { indexLines } from '../syntax/lines';
import { BROKEN_PIPE_STATUS } from './constants';
import { withDataFiles } from './disk/data-files';
import { optimizingSparingly } from './engine';
import { displayName } from './input';
import { placesIn, placeText } from './places';
import { printable, problemLines } from './report';
import { type RunTarget, readRunTarget } from './run-target';
import { createToolchain } from './toolchain';
import { runWithinLimit } from './run-within-limit';

const REFUSED_STATUS = 1;
/** As `timeout` exits. */
const LIMIT_STATUS = 124;

/** Repeats a read or write for as long as a pipe that does not block is not ready. Null if it fails. */
function transfer(attempt: () => number): number | null {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return null;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Node's streams would need the event loop, to which a running program never returns. */
const processHost: Host = {
  write(stream, bytes) {
    const buffer = Buffer.from(bytes, 'latin1');
    for (let done = 0; done < buffer.length;) {
      const count = transfer(() => writeSync(stream === 'stdout' ? 1 : 2, buffer, done));
      if (count === null) throw new Halt(exited(BROKEN_PIPE_STATUS));
      done += count;
    }
  },
  read: (buffer) => transfer(() => readSync(0, buffer)) ?? 0,
};

function refusalText(
  { input, withNotes }: RunTarget,
  { refusal, checked }: Compilation & { kind: 'refused' },
): string {
  if (refusal.reason === 'errors') {
    return problemLines(
      input,
      checked.diagnostics.map((diagnostic) => withNotes(problemOf(checked, diagnostic))),
    );
  }
  const { starts } = indexLines(input.text);
  const placeAt = placesIn(input);
  const lines = refusal.obstacles.map(({ message, line, column }) => {
    const place =
      line === null ? displayName(input.name) : placeText({ ...placeAt(starts[line - 1]), column: column! });
    return `${place}: ${message}\n`;
  });
  return printable(lines.join(''));
}

const toolchain = createToolchain();

export function print(text: string): void {
  processHost.write('stdout', encodeText(text), null, 0);
}

/** Says on standard error why a program does not start. `testedFolder` is where its tests' data lies. */
export async function runTarget(
  target: RunTarget,
  dialect: Dialect,
  args: string[],
  testedFolder: string | null = null,
): Promise<Ending | Refusal> {
  const parsed = withDataFiles(target.parsed, testedFolder);
  const compilation = await optimizingSparingly(() =>
    compileParsed(parsed, dialect, toolchain, target.options),
  );
  // The guard on memory needs a task to end between its setting up and the run; see census.ts.
  await new Promise((resolve) => setImmediate(resolve));
  if (compilation.kind === 'compiled') return runWithinLimit(compilation.program, { ...processHost, args });
  process.stderr.write(refusalText(target, compilation));
  return compilation.refusal;
}

export function statusOf(outcome: Ending | Refusal): number {
  if (outcome.kind === 'exited') return outcome.status;
  if (outcome.kind === 'refused') return REFUSED_STATUS;
  process.stderr.write(`\nselfplay: ${outcome.message}\n`);
  return LIMIT_STATUS;
}

export async function run(name: string, dialect: Dialect, args: string[]): Promise<number> {
  return statusOf(await runTarget(await readRunTarget(name), dialect, args));
}
