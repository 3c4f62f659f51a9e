/** A sleep costs a program no time, so its output arrives early. This holds it back until it is due. */
import type { Outcome, Output } from '../../workers/run-protocol';

export interface ReplayListener {
  /** `isWaiting` says that more is held back. */
  onOutput(chunks: Output[], isWaiting: boolean): void;
  onEnd(outcome: Outcome): void;
}

export interface Replay {
  add(chunks: Output[]): void;
  /** The outcome is passed on after the last output. */
  end(outcome: Outcome): void;
  /** Shows what is held, and holds nothing more. */
  skip(): void;
  /** Drops what is held. The run counts as stopped, even if the program has ended. */
  stop(): void;
}

const STOPPED: Outcome = { kind: 'stopped', message: 'Program stopped.' };

/** Output that is due within about one frame is shown together. */
const FRAME_MS = 16;
/** A longer delay overflows, and the timer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function createReplay({ onOutput, onEnd }: ReplayListener): Replay {
  let held: { chunk: Output; due: number }[] = [];
  let shown = 0;
  let last: { time: number; due: number } | null = null;
  let outcome: Outcome | null = null;
  let isSkipping = false;
  let isOver = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function finish(final: Outcome): void {
    clearTimeout(timer);
    held = [];
    isOver = true;
    onEnd(final);
  }

  function play(): void {
    clearTimeout(timer);
    if (isOver) return;
    const now = performance.now();
    const first = shown;
    while (shown < held.length && (isSkipping || held[shown].due < now + FRAME_MS)) shown++;
    const waiting = shown < held.length ? held[shown].due - now : 0;
    onOutput(
      held.slice(first, shown).map(({ chunk }) => chunk),
      waiting > 0,
    );
    if (waiting > 0) timer = setTimeout(play, Math.min(waiting, LONGEST_TIMER_MS));
    else if (outcome !== null) finish(outcome);
  }

  return {
    add(chunks) {
      const now = performance.now();
      for (const chunk of isOver ? [] : chunks) {
        // Each package's tests start the clock anew.
        const slept = Math.max(chunk.time - (last?.time ?? 0), 0);
        last = { time: chunk.time, due: Math.max((last?.due ?? now) + slept, now) };
        held.push({ chunk, due: last.due });
      }
      play();
    },
    end(final) {
      outcome = final;
      play();
    },
    skip() {
      isSkipping = true;
      play();
    },
    stop() {
      if (!isOver) finish(STOPPED);
    },
  };
}
