/** Runs generator frames without using up JavaScript's stack, however deep the calls go. */
import { running, type Frame, type Goroutine } from './goroutine';
import { CALL_DEPTH_LIMIT } from '../limits';
import { fromEngine, GOEXIT, Panic, stackOverflow } from '../panics/panics';
import { ON_HEAP_STACK } from '../program';
import type { GoFunction, Value } from '../values/values';

export const PARKED = Symbol('parked');

const framePrototype: object = Object.getPrototypeOf(function* () {}).prototype;

/** A call through a function value or an interface gives either its result or, if it may block, a frame. */
export function isFrame(result: Value): result is Frame {
  return typeof result === 'object' && Object.prototype.isPrototypeOf.call(framePrototype, result as object);
}

let callingLine = 0;

/** Notes where the frame that is about to be yielded is called, for traces. */
export function calledAt(frame: Frame, line: number): Frame {
  callingLine = line;
  return frame;
}

/** The frame of a plain function that has blocked in its first call, and starts again after it. */
export function* callAfter(frame: Frame, line: number, callee: GoFunction, args: Value[]): Frame {
  yield calledAt(frame, line);
  return callee(...args);
}

/**
 * Runs the goroutine's last frame until the stack is down to `floor` frames, and gives the result, or
 * until it parks. A `failure` is thrown into the frame first.
 */
export function drive({ frames, lines }: Goroutine, floor: number, failure: unknown = null): Value {
  let input: Value;
  for (;;) {
    const frame = frames[frames.length - 1];
    let step: IteratorResult<Frame | number, Value>;
    try {
      step = failure === null ? frame.next(input) : frame.throw(failure);
      failure = null;
    } catch (thrown) {
      failure = fromEngine(thrown);
      if (failure !== GOEXIT && !(failure instanceof Panic)) throw failure;
      step = { done: true, value: undefined };
    }
    if (step.done) {
      frames.pop();
      if (frames.length === floor) {
        if (failure !== null) throw failure;
        return step.value;
      }
      lines.pop();
      input = step.value;
    } else if (typeof step.value === 'number') {
      lines.push(step.value);
      return PARKED;
    } else {
      if (frames.length >= CALL_DEPTH_LIMIT) throw stackOverflow();
      lines.push(callingLine);
      frames.push(step.value);
    }
  }
}

/** Goes on with a recursion that has used up its share of JavaScript's stack. It cannot park. */
export function descend(frame: Frame, depth: number): Value {
  if (depth >= ON_HEAP_STACK) return frame;
  const { goroutine } = running;
  return drive(goroutine, goroutine.frames.push(frame) - 1);
}
