/**
 * The virtual clock stands still while anything can run. So that busy goroutines do not keep a timer
 * from ever firing, it follows real time once they have gone long without a rest.
 */

/** Either is long: many turns, which does not depend on the machine, or much time, where turns are slow. */
const PATIENCE_TURNS = 4000;
const PATIENCE_MS = 250;
/** Real time is slow to read, so it is read less and less often while it hardly moves. */
const SHORT_GAP_MS = 1;
const LONGEST_INTERVAL = 1024;

export class Pace {
  turns = 0;
  /** Turns and polls until `read` is due. */
  countdown = 1;
  private interval = 1;
  private busySince: number | null = null;
  private lastReading = 0;
  private isFollowing = false;

  rest(): void {
    this.turns = 0;
    this.countdown = this.interval = 1;
    this.busySince = null;
    this.isFollowing = false;
  }

  /** `now` is real time in milliseconds. Gives the nanoseconds by which the virtual clock should move. */
  read(now: number): number {
    const gap = this.busySince === null ? 0 : now - this.lastReading;
    const passed = this.isFollowing ? Math.ceil(gap * 1e6) : 0;
    this.busySince ??= now;
    this.lastReading = now;
    this.isFollowing = this.turns >= PATIENCE_TURNS || now - this.busySince >= PATIENCE_MS;
    this.countdown = this.interval = gap < SHORT_GAP_MS ? Math.min(2 * this.interval, LONGEST_INTERVAL) : 1;
    return passed;
  }
}
