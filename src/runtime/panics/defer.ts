/** Deferred calls and `recover`. The calls themselves are made by generated code, since they may block. */
import { running } from '../goroutines/goroutine';
import { counted } from '../memory/memory';
import { fromEngine, GOEXIT, Panic } from './panics';
import type { Trace } from './trace';
import type { GoFunction, Iface, Value } from '../values/values';

/**
 * The panic that the deferred call now starting may recover. Every function that can be deferred takes
 * it on entry, so that the functions which it calls in turn find none.
 */
let offered: Panic | null = null;

export function takePanic(): Panic | null {
  const panic = offered;
  offered = null;
  return panic;
}

export function recover(panic: Panic | null): Iface | null {
  if (panic === null || panic.recovered) return null;
  panic.recovered = true;
  return panic.value;
}

const DEFERRED_BYTES = 80;

interface Deferred {
  callee: GoFunction | null;
  args: Value[];
  below: Deferred | null;
}

/** The deferred calls of one activation of a function. */
export class Deferrals {
  /** The call to make, after `next`. */
  call: Deferred | null = null;
  private top: Deferred | null = null;
  private panic: Panic | null = null;
  private exiting = false;
  /** What the goroutine was unwinding before `panic`. */
  private outer: Trace | null = null;

  get isUnwinding(): boolean {
    return this.panic !== null || this.exiting;
  }

  push(callee: GoFunction | null, args: Value[]): void {
    const deferred = { callee, args, below: this.top };
    this.top = this.top === null ? deferred : counted(deferred, DEFERRED_BYTES);
  }

  /** The function's body, or one of its deferred calls, has thrown. */
  fail(thrown: unknown): void {
    const cause = fromEngine(thrown);
    if (cause === GOEXIT) {
      this.exiting = true;
      this.dropPanic();
      return;
    }
    if (!(cause instanceof Panic)) throw cause;
    // A panic that is recovered and raised again is still traced to where it began.
    if (cause.value === this.panic?.value) cause.trace = this.panic.trace;
    let first = cause;
    while (first.earlier !== null) first = first.earlier;
    first.earlier = this.panic;
    if (this.panic === null) this.outer = running.goroutine.unwinding;
    running.goroutine.unwinding = cause.trace;
    this.panic = cause;
  }

  private dropPanic(): Panic | null {
    const { panic } = this;
    if (panic !== null) running.goroutine.unwinding = this.outer;
    this.panic = null;
    return panic;
  }

  /** Whether there is another call to make. If not, an unrecovered panic goes on to the caller. */
  next(): boolean {
    if (this.panic?.recovered) this.dropPanic();
    this.call = this.top;
    offered = this.call === null ? null : this.panic;
    if (this.call !== null) {
      this.top = this.call.below;
      return true;
    }
    if (this.panic !== null) throw this.dropPanic();
    if (this.exiting) throw GOEXIT;
    return false;
  }
}
