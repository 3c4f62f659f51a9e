/** Times a run, in the site's worker or as a command. */
import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import type { FromWorker } from '../../../src/workers/run-protocol';

export interface Timing {
  /** From the request. */
  firstOutput: number;
  /** From the program's start to its end. */
  running: number;
  output: string;
}

/** Runs the texts one after the other in a new worker. */
export function timeInWorker(page: Page, url: string, texts: string[]): Promise<Timing[]> {
  return page.evaluate(
    async (job) => {
      const worker = new Worker(job.url, { type: 'module' });
      const timings: Timing[] = [];
      for (const text of job.texts) {
        const timing = { firstOutput: 0, running: 0, output: '' };
        const requested = performance.now();
        await new Promise<void>((resolve, reject) => {
          worker.onerror = reject;
          worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
            const elapsed = performance.now() - requested;
            if (data.kind === 'output') {
              timing.firstOutput ||= elapsed;
              timing.output += data.chunks.map((chunk) => chunk.text).join('');
              return;
            }
            timing.running = elapsed - timing.running;
            if (data.kind === 'started') return;
            if (data.outcome.kind === 'exited') resolve();
            else reject(new Error(data.outcome.message));
          };
          worker.postMessage({ kind: 'run', text, dialect: 'proposal' });
        });
        timings.push(timing);
      }
      worker.terminate();
      return timings;
    },
    { url, texts },
  );
}

export function timeCommand(
  folder: string,
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): { time: number; output: string } {
  const start = performance.now();
  const output = execFileSync(command, args, {
    cwd: folder,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  return { time: performance.now() - start, output };
}
