/** The virtual clock, and the timers that wait on it. Times are nanoseconds since the program began. */
import type { Int64 } from '../values/values';

export interface Timer {
  readonly due: bigint;
  readonly sequence: number;
  /** Null once it has fired or been stopped. */
  fire: (() => void) | null;
}

const END_OF_TIME = 2n ** 63n - 1n;

function isBefore(a: Timer, b: Timer): boolean {
  return a.due === b.due ? a.sequence < b.sequence : a.due < b.due;
}

export class Clock {
  now = 0n;
  private made = 0;
  /** A binary heap. Stopped timers stay until they come to the top. */
  private readonly heap: Timer[] = [];
  private readonly afterFiring: () => void;

  constructor(afterFiring: () => void) {
    this.afterFiring = afterFiring;
  }

  start(delay: Int64, fire: () => void): Timer {
    const due = this.now + BigInt(delay > 0 ? delay : 0);
    const timer = { due: due < END_OF_TIME ? due : END_OF_TIME, sequence: this.made++, fire };
    const { heap } = this;
    let i = heap.length;
    for (; i > 0 && isBefore(timer, heap[(i - 1) >> 1]); i = (i - 1) >> 1) heap[i] = heap[(i - 1) >> 1];
    heap[i] = timer;
    return timer;
  }

  private removeFirst(): void {
    const { heap } = this;
    const last = heap.pop()!;
    if (heap.length === 0) return;
    let i = 0;
    for (let child = 1; child < heap.length; i = child, child = 2 * i + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], last)) break;
      heap[i] = heap[child];
    }
    heap[i] = last;
  }

  private nextTimer(): Timer | undefined {
    while (this.heap[0]?.fire === null) this.removeFirst();
    return this.heap.at(0);
  }

  /** Fires the next timer, if there is one. Just one, so that those due together run in their order. */
  advance(): boolean {
    const timer = this.nextTimer();
    if (timer === undefined) return false;
    const fire = timer.fire!;
    timer.fire = null;
    this.now = timer.due;
    fire();
    this.afterFiring();
    return true;
  }

  /** Lets time pass, but only while a timer is waiting for it. */
  pass(duration: bigint): void {
    const end = this.now + duration;
    for (let timer = this.nextTimer(); timer !== undefined; timer = this.nextTimer()) {
      if (timer.due > end) return void (this.now = end);
      this.advance();
    }
  }
}
