/** A worker thread would not do: one that exhausts the heap in a single step ends its whole process. */
import { fork } from 'node:child_process';
import type { Dialect, RunResult } from './types.js';

export interface RunRequest {
  text: string;
  dialect: Dialect;
  stdin: string;
  args: string[];
  timeout: number;
}

/** The child ends the program at its time limit. This much more is for compiling, on a busy machine. */
const GRACE_MS = 60_000;

/** Above what the runtime lets a program keep, so that it can say why it stops one. */
const HEAP_MEBIBYTES = 4096;

/** The build puts it beside this module. Through a name, so that no bundler takes it for an asset. */
const CHILD_FILE = './run-child.cjs';

export function runInChild(request: RunRequest, signal: AbortSignal | undefined): Promise<RunResult> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const child = fork(new URL(CHILD_FILE, import.meta.url), {
      // The host's own options may start a debugger or a loader.
      execArgv: [`--max-old-space-size=${HEAP_MEBIBYTES}`],
      env: { ...process.env, NODE_OPTIONS: '' },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      timeout: request.timeout + GRACE_MS,
      killSignal: 'SIGKILL',
      signal,
    });
    let complaint = '';
    child.stderr!.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
    child.on('message', (result: RunResult) => resolve(result));
    child.on('error', (error) => reject(signal?.aborted ? signal.reason : error));
    child.on('close', (_, killedBy) => {
      if (killedBy === null)
        return reject(new Error(`selfplay: the process that runs programs failed\n${complaint}`));
      const cause = /out of memory/.test(complaint)
        ? 'it ran out of memory'
        : `its process was ended by ${killedBy}`;
      resolve({ kind: 'stopped', message: `Program stopped: ${cause}.`, stdout: '', stderr: '' });
    });
    // If the child is gone already, `close` says why.
    child.send(request, () => {});
  });
}
