/** What the run worker does with each message. */
import { compileParsed, type Toolchain } from '../compiler/compile';
import type { Refusal } from '../compiler/linking/refusal';
import { runSuites } from '../compiler/tests/run-suites';
import { suitesOf } from '../compiler/tests/suites';
import { execute } from '../runtime/execute';
import { readerOf, type Ending } from '../runtime/host';
import { encodeText } from '../runtime/values/strings';
import { parseSnippet } from '../snippet/parse';
import { LibraryLoadError } from '../stdlib/library';
import { importProgram } from './import-program';
import { createOutputSender } from './run-output';
import type { FromWorker, Outcome, RunRequest, ToWorker } from './run-protocol';
import { WARM_UP } from './run-warm-up';

/** The engine optimizes the compiler only after it has seen it work a few times. */
const WARM_UP_ROUNDS = 6;

async function run(
  { text, dialect, stdin = '', args, mode }: RunRequest,
  toolchain: Toolchain,
  post: (message: FromWorker) => void,
): Promise<Outcome> {
  const output = createOutputSender((chunks) => post({ kind: 'output', chunks }));
  try {
    const snippet = parseSnippet(text);
    const runProgram = async (testPackage?: string): Promise<Ending | Refusal> => {
      const compilation = await compileParsed(snippet, dialect, toolchain, { testPackage });
      if (compilation.kind === 'refused') return compilation.refusal;
      const loaded = await importProgram(compilation.program);
      post({ kind: 'started' });
      return execute(compilation.program, { write: output.write, read: readerOf(stdin), args }, loaded);
    };
    const print = (line: string): void => output.write('stdout', encodeText(line), null, 0);
    return await (mode === 'test' ? runSuites(suitesOf(snippet), { run: runProgram, print }) : runProgram());
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const message =
      error instanceof LibraryLoadError
        ? `Run ${reason}.`
        : `Run failed. This is our fault, not your program's: ${reason}`;
    return { kind: 'failed', message };
  } finally {
    output.close();
  }
}

/** Messages are handled one after the other. */
export function createRunService(
  toolchain: Toolchain,
  post: (message: FromWorker) => void,
): (message: ToWorker) => Promise<void> {
  let queue = Promise.resolve();
  let isWanted = false;

  async function warmUp(): Promise<void> {
    for (let round = 0; round < WARM_UP_ROUNDS && !isWanted; round++) {
      await run({ text: WARM_UP, dialect: 'proposal' }, toolchain, () => {});
      // Lets a request to run arrive.
      await new Promise((resolve) => setTimeout(resolve));
    }
    // Any package beyond those of fmt fetches all of ours. No run waits for that, and one that needs them tries again.
    toolchain.library.load(['strings']).catch(() => {});
  }

  async function handle(message: ToWorker): Promise<void> {
    if (message.kind === 'prepare') await warmUp();
    else post({ kind: 'ended', outcome: await run(message, toolchain, post) });
  }

  return (message) => {
    isWanted ||= message.kind === 'run';
    return (queue = queue.then(() => handle(message)));
  };
}
