/** What is thrown through a program's frames, and the run-time errors. */
import { session } from '../session';
import { captureTrace, type Trace } from './trace';
import type { Iface } from '../values/values';

/** The first argument of `runtime.newError`, which picks the type of the error. */
const ErrorKind = { runtime: 0, bounds: 1, plain: 2, assertion: 3, nilPanic: 4 } as const;

export class Panic {
  recovered = false;
  /** The panic during whose deferred calls this one began. */
  earlier: Panic | null = null;
  readonly value: Iface;
  trace: Trace;

  constructor(value: Iface, trace: Trace) {
    this.value = value;
    this.trace = trace;
  }
}

/** Ends the program with `fatal error:`. No deferred call runs. */
export class Fatal {
  readonly message: string;
  /** Whole lines that go before it. */
  readonly preamble: string;
  readonly trace: Trace;

  constructor(message: string, preamble: string = '', trace: Trace = captureTrace()) {
    this.message = message;
    this.preamble = preamble;
    this.trace = trace;
  }
}

/** Thrown by `runtime.Goexit`. */
export const GOEXIT = Symbol('Goexit');

function errorPanic(kind: number, message: string, origin?: Error): Panic {
  return new Panic(session.entries.newError(kind, message) as Iface, captureTrace(origin));
}

export function newPanic(value: Iface | null): Panic {
  return value === null ? errorPanic(ErrorKind.nilPanic, '') : new Panic(value, captureTrace());
}

export function runtimeError(message: string): never {
  throw errorPanic(ErrorKind.runtime, message);
}

export function boundsError(message: string): never {
  throw errorPanic(ErrorKind.bounds, message);
}

/** A run-time error whose text does not begin with "runtime error". */
export function plainError(message: string): never {
  throw errorPanic(ErrorKind.plain, message);
}

export function assertionError(message: string): never {
  throw errorPanic(ErrorKind.assertion, message);
}

export const NIL_DEREFERENCE = 'invalid memory address or nil pointer dereference';

export function notNil<T>(pointer: T | null): T {
  return pointer ?? runtimeError(NIL_DEREFERENCE);
}

export function stackOverflow(origin?: Error): Fatal {
  return new Fatal(
    'stack overflow',
    'runtime: goroutine stack exceeds 1000000000-byte limit\n',
    captureTrace(origin),
  );
}

/** Each engine has its own words, and its own classes of error. engines.test.ts lists them. */
const NULL_USED = /\bnull\b|not a function|cannot be destructured/;
const STACK_EXHAUSTED = /call stack|too much recursion/;
const TOO_LARGE = /length|size|allocat|memory/i;
const LIMIT_ERRORS = new Set(['RangeError', 'InternalError']);

export function isStackExhausted(thrown: unknown): boolean {
  return thrown instanceof Error && STACK_EXHAUSTED.test(thrown.message);
}

function grownTooLarge(origin?: Error): Fatal {
  const cause = 'runtime: a string, slice or map has grown too large\n';
  return new Fatal('runtime: out of memory', cause, captureTrace(origin));
}

/**
 * Generated code does not test for nil: it lets the engine throw. This gives such errors, and those
 * of the engine's own limits, their meaning in Go. Anything else is returned as it is.
 */
export function fromEngine(thrown: unknown): unknown {
  // Firefox has no room for an Error then.
  if (thrown === 'out of memory') return grownTooLarge();
  if (!(thrown instanceof Error)) return thrown;
  if (thrown instanceof TypeError && NULL_USED.test(thrown.message)) {
    return errorPanic(ErrorKind.runtime, NIL_DEREFERENCE, thrown);
  }
  if (isStackExhausted(thrown)) return stackOverflow(thrown);
  return LIMIT_ERRORS.has(thrown.name) && TOO_LARGE.test(thrown.message) ? grownTooLarge(thrown) : thrown;
}

/** What the function that a `range` loop passes to an iterator has last done. Larger: left by a jump. */
export const LoopState = { ready: 0, running: 1, exhausted: 2, broken: 3 } as const;

export function badYield(state: number): never {
  const causes = ['', 'loop body panic', 'whole loop exit'];
  const cause = causes[state] ?? 'function for loop body returned false';
  runtimeError(`range function continued iteration after ${cause}`);
}

export function swallowedPanic(): never {
  runtimeError('range function recovered a loop body panic and did not resume panicking');
}
