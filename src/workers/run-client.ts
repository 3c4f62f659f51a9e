/** The page's side of running: starts the worker on first use, keeps the time, and stops it. */
import { OUT_OF_TIME, TIME_LIMIT_MS } from '../runtime/limits';
import { appendOutput } from './run-output';
import type { FromWorker, Outcome, Output, RunListener, RunRequest, ToWorker } from './run-protocol';

export interface Runner {
  /** Stops any run in progress first. */
  run(request: RunRequest, listener: RunListener): void;
  stop(): void;
  /** Loads and warms the worker. Nothing of the user's runs. */
  prepare(): void;
  dispose(): void;
}

/** For downloading the worker and compiling, on a slow line too. */
const START_LIMIT_MS = 60_000;
const OUTPUT_INTERVAL_MS = 30;

const STOPPED: Outcome = { kind: 'stopped', message: 'Program stopped.' };
const NOT_STARTED: Outcome = {
  kind: 'failed',
  message: `The program did not start within ${START_LIMIT_MS / 1000} seconds.`,
};
const NO_WORKER: Outcome = {
  kind: 'failed',
  message: 'Run could not be loaded. Check the connection, or whether this frame may start workers.',
};
const CRASHED: Outcome = { kind: 'failed', message: "Run failed. This is our fault, not your program's." };

type Timer = ReturnType<typeof setTimeout>;

interface Run {
  listener: RunListener;
  deadline: Timer;
  held: Output[];
  /** Set for a while after output is delivered; more is held until it fires. */
  pause: Timer | null;
}

function startRunWorker(): Worker {
  return new Worker(new URL('./run-worker.ts', import.meta.url), { type: 'module', name: 'run' });
}

function deliver(run: Run): void {
  run.pause = null;
  if (run.held.length === 0) return;
  run.pause = setTimeout(() => deliver(run), OUTPUT_INTERVAL_MS);
  run.listener.onOutput(run.held.splice(0));
}

export function createRunner(startWorker: () => Worker = startRunWorker): Runner {
  let worker: Worker | null = null;
  let current: Run | null = null;

  function finish(outcome: Outcome): void {
    const run = current;
    if (run === null) return;
    current = null;
    clearTimeout(run.deadline);
    if (run.pause !== null) clearTimeout(run.pause);
    if (run.held.length > 0) run.listener.onOutput(run.held);
    run.listener.onEnd(outcome);
  }

  function abandon(outcome: Outcome): void {
    worker?.terminate();
    worker = null;
    finish(outcome);
  }

  /** A busy worker can only be ended. Its successor warms up while the reader looks at the output. */
  function interrupt(outcome: Outcome): void {
    if (current === null) return;
    abandon(outcome);
    prepare();
  }

  function receive(message: FromWorker, run: Run): void {
    if (message.kind === 'ended') {
      // After a fault of ours, nothing that the worker holds is trusted.
      const { outcome } = message;
      const isFault = outcome.kind === 'failed' || (outcome.kind === 'refused' && outcome.reason === 'fault');
      (isFault ? abandon : finish)(outcome);
    } else if (message.kind === 'started') {
      clearTimeout(run.deadline);
      run.deadline = setTimeout(() => interrupt(OUT_OF_TIME), TIME_LIMIT_MS);
      run.listener.onStart?.();
    } else {
      for (const chunk of message.chunks) appendOutput(run.held, chunk);
      if (run.pause === null) deliver(run);
    }
  }

  function connect(): Worker {
    const started = startWorker();
    started.addEventListener('message', ({ data }: MessageEvent<FromWorker>) => {
      if (worker === started && current !== null) receive(data, current);
    });
    started.addEventListener('error', (event) => {
      // A script that could not be fetched gives an event without a message.
      if (worker === started) abandon(event.message ? CRASHED : NO_WORKER);
    });
    return started;
  }

  function send(message: ToWorker): void {
    try {
      (worker ??= connect()).postMessage(message);
    } catch {
      abandon(NO_WORKER);
    }
  }

  function prepare(): void {
    if (worker === null) send({ kind: 'prepare' });
  }

  function run({ text, dialect, stdin, args, mode }: RunRequest, listener: RunListener): void {
    if (current !== null) abandon(STOPPED);
    current = {
      listener,
      deadline: setTimeout(() => abandon(NOT_STARTED), START_LIMIT_MS),
      held: [],
      pause: null,
    };
    send({ kind: 'run', text, dialect, stdin, args, mode });
  }

  return { run, stop: () => interrupt(STOPPED), prepare, dispose: () => abandon(STOPPED) };
}
