import { useEffect, useRef, useState } from 'react';
import type { Snippet } from '../../service/protocol';
import { createRunner } from '../../workers/run-client';
import type { Outcome, RunRequest } from '../../workers/run-protocol';
import { OPEN_QUOTE, splitArguments } from './arguments';
import { appendOutput, type OutputBlock } from './output-blocks';
import { createPictureReader } from './pictures';
import { createReplay, type Replay } from './replay';

export interface RunState {
  /** Tells one run from the next. */
  id: number;
  snippet: Snippet;
  started: boolean;
  blocks: OutputBlock[];
  /** More output is waiting for a sleep to end. */
  isWaiting: boolean;
  /** Null while it runs. */
  outcome: Outcome | null;
}

/** What the next run is given, as typed. */
export interface RunInput {
  args: string;
  stdin: string;
}

export interface Run {
  /** Null before the first run. */
  state: RunState | null;
  running: boolean;
  input: RunInput;
  setInput(input: RunInput): void;
  start(snippet: Snippet, mode?: RunRequest['mode']): void;
  stop(): void;
  /** Shows the rest of the output without waiting out the program's sleeps. */
  skip(): void;
  /** Loads the compiler ahead of a likely run. */
  prepare(): void;
}

const NO_INPUT: RunInput = { args: '', stdin: '' };

/** A new `documentKey` ends the run, and clears its output and input. */
export function useRun(documentKey?: number): Run {
  const [runner] = useState(() => createRunner());
  const [state, setState] = useState<RunState | null>(null);
  const [input, setInput] = useState(NO_INPUT);
  const runs = useRef(0);
  const replay = useRef<Replay>(null);

  useEffect(
    () => () => {
      runner.stop();
      replay.current?.stop();
      setState(null);
      setInput(NO_INPUT);
    },
    [runner, documentKey],
  );

  function stop(): void {
    runner.stop();
    replay.current?.stop();
  }

  function start(snippet: Snippet, mode?: RunRequest['mode']): void {
    const id = ++runs.current;
    const update = (change: (run: RunState) => Partial<RunState>): void =>
      setState((run) => (run?.id === id ? { ...run, ...change(run) } : run));
    setState({ id, snippet, started: false, blocks: [], isWaiting: false, outcome: null });
    const pictures = createPictureReader();
    replay.current?.stop();
    replay.current = createReplay({
      onOutput(chunks, isWaiting) {
        const pieces = pictures.read(chunks);
        update(({ blocks }) => ({ blocks: appendOutput(blocks, pieces), isWaiting }));
      },
      onEnd(outcome) {
        const pieces = pictures.end();
        update(({ blocks }) => ({ blocks: appendOutput(blocks, pieces), isWaiting: false, outcome }));
      },
    });
    const { add, end } = replay.current;
    const args = splitArguments(input.args);
    if (args === null) {
      runner.stop();
      return end({ kind: 'failed', message: OPEN_QUOTE });
    }
    const onStart = (): void => update(() => ({ started: true }));
    runner.run({ ...snippet, args, stdin: input.stdin, mode }, { onStart, onOutput: add, onEnd: end });
  }

  return {
    state,
    running: state !== null && state.outcome === null,
    input,
    setInput,
    start,
    stop,
    skip: () => replay.current?.skip(),
    prepare: () => runner.prepare(),
  };
}
