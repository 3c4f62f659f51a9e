import type { Trace } from '../panics/trace';
import type { Clock } from './timers';
import type { GoFunction, Value } from '../values/values';

/**
 * An activation of a function that may block or recurse deeply. It yields the frame of a function
 * that it calls, or its line in the generated code to say that the goroutine has parked there.
 */
export type Frame = Generator<Frame | number, Value, Value>;

export class Goroutine {
  /** The heap stack, outermost first. Plain functions run on JavaScript's stack, above its last frame. */
  readonly frames: Frame[] = [];
  /** For each suspended frame, its line in the generated code. */
  readonly lines: number[] = [];
  /** Why it is parked; empty when it is not. */
  waitsFor = '';
  /** The outcome of its last channel operation. */
  received: Value = null;
  ok = false;
  chosen = 0;
  /** The channel that it waits to send on has been closed. */
  sendFailed = false;
  /** Where the panic began whose deferred calls it is making. */
  unwinding: Trace | null = null;
  /** Its successor in the queue of runnable goroutines. */
  next: Goroutine | null = null;
  /** Its bubble of `testing/synctest`, which the goroutines that it starts share. */
  bubble: { clock: Clock } | null = null;
  readonly id: number;
  /** Its first call, until that is made. */
  start: { callee: GoFunction; args: Value[] } | null;
  /** The line of its `go` statement in the generated code; 0 without one. */
  readonly createdAt: number;
  readonly parentId: number;

  constructor(id: number, start: Goroutine['start'], createdAt: number, parentId: number) {
    this.id = id;
    this.start = start;
    this.createdAt = createdAt;
    this.parentId = parentId;
  }
}

export const running = { goroutine: new Goroutine(0, null, 0, 0) };
