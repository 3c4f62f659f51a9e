import { running, type Goroutine } from '../../../runtime/goroutines/goroutine';
import { ready, scheduler } from '../../../runtime/goroutines/scheduler';
import { Clock } from '../../../runtime/goroutines/timers';
import { timeNatives } from '../../time/natives';

/** From the start of the virtual clock back to 2000-01-01. */
const BUBBLE_START = BigInt(Date.UTC(2000, 0, 1) - Date.UTC(2009, 10, 10, 23)) * 1_000_000n;

/** The waits that something outside a bubble may end. */
const NOT_DURABLE = /Mutex|^IO wait/;

let bubble: NonNullable<Goroutine['bubble']>;

export const synctestNatives = {
  enter(): void {
    running.goroutine.bubble = bubble = { clock: new Clock(() => {}) };
    bubble.clock.now = BUBBLE_START;
  },
  isInside: timeNatives.isInBubble,
  readyWhenIdle(): void {
    const { goroutine } = running;
    scheduler.clock.start(0, () => ready(goroutine));
  },
  survey(): [alive: number, runnable: number, held: number] {
    bubble.clock.pass(0n);
    const waits = [...scheduler.alive]
      .filter((other) => other.bubble === bubble)
      .map(({ waitsFor }) => waitsFor);
    return [
      waits.length,
      waits.filter((reason) => reason === '').length,
      waits.filter((reason) => NOT_DURABLE.test(reason)).length,
    ];
  },
  advanceInside: (): boolean => bubble.clock.advance(),
  advanceOutside: (): boolean => scheduler.clock.advance(),
};
