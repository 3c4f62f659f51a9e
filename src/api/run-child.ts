/** The process in which `run` compiles and runs one program. */
import { runWithinLimit } from '../cli/run-within-limit';
import { createToolchain } from '../cli/toolchain';
import { compile } from '../compiler/compile';
import { type Host, readerOf } from '../runtime/host';
import type { RunRequest } from './run-in-child';
import type { RunResult } from './types.js';

async function run({ text, dialect, stdin, args, timeout }: RunRequest): Promise<RunResult> {
  const compilation = await compile(text, dialect, createToolchain());
  if (compilation.kind === 'refused') {
    const { message, obstacles } = compilation.refusal;
    return { kind: 'refused', message, obstacles, stdout: '', stderr: '' };
  }
  const written = { stdout: '', stderr: '' };
  const host: Host = {
    args,
    read: readerOf(stdin),
    write: (stream, bytes) => void (written[stream] += bytes),
  };
  const ending = runWithinLimit(compilation.program, host, timeout);
  const [stdout, stderr] = [written.stdout, written.stderr].map((bytes) =>
    Buffer.from(bytes, 'latin1').toString(),
  );
  if (ending.kind === 'exited') return { kind: 'exited', status: ending.status, stdout, stderr };
  const message =
    ending.limit === 'time' ? `Program stopped: it ran for more than ${timeout} ms.` : ending.message;
  return { kind: 'stopped', message, stdout, stderr };
}

process.once('message', async (request: RunRequest) => {
  process.send!(await run(request), () => process.disconnect());
});
