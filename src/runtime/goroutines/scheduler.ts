/** Takes turns among goroutines. Each runs until it parks or yields. */
import { Goroutine, running } from './goroutine';
import { drive, isFrame, PARKED } from './heap-stack';
import { GOROUTINE_LIMIT } from '../limits';
import { outOfMemory } from '../memory/memory';
import { Pace } from './pace';
import { Fatal, GOEXIT, plainError } from '../panics/panics';
import { Clock } from './timers';
import type { GoFunction, Value } from '../values/values';

/** Two goroutines that keep waking each other get this many turns before the queue has one. */
const LONGEST_STREAK = 200;
/** Polls for each that ends a turn. */
const PREEMPT_INTERVAL = 100;

const ALL_ASLEEP = 'all goroutines are asleep - deadlock!';

class Scheduler {
  /** Those that timers wake queue up, so that they run in the order of their timers. */
  readonly clock = new Clock(enqueueFavourite);
  readonly pace = new Pace();
  readonly alive = new Set<Goroutine>();
  made = 0;
  pollsLeft = PREEMPT_INTERVAL;
  /** The goroutine readied last, which runs next, as in Go. */
  favourite: Goroutine | null = null;
  streak = 0;
  first: Goroutine | null = null;
  last: Goroutine | null = null;
}

export let scheduler = new Scheduler();

function enqueue(goroutine: Goroutine): void {
  if (scheduler.last === null) scheduler.first = goroutine;
  else scheduler.last.next = goroutine;
  scheduler.last = goroutine;
}

function enqueueFavourite(): void {
  if (scheduler.favourite !== null) enqueue(scheduler.favourite);
  scheduler.favourite = null;
}

function takeRunnable(): Goroutine | null {
  const { favourite, first } = scheduler;
  if (favourite !== null && (first === null || scheduler.streak++ < LONGEST_STREAK)) {
    scheduler.favourite = null;
    return favourite;
  }
  if (first === null) return null;
  scheduler.streak = 0;
  scheduler.first = first.next;
  if (first.next === null) scheduler.last = null;
  first.next = null;
  return first;
}

export function ready(goroutine: Goroutine): void {
  goroutine.waitsFor = '';
  enqueueFavourite();
  scheduler.favourite = goroutine;
}

export function spawn(callee: GoFunction | null, args: Value[], line: number): Goroutine {
  if (callee === null) throw new Fatal('go of nil func value');
  if (scheduler.alive.size >= GOROUTINE_LIMIT) throw outOfMemory(`more than ${GOROUTINE_LIMIT} goroutines`);
  const goroutine = new Goroutine(++scheduler.made, { callee, args }, line, running.goroutine.id);
  goroutine.bubble = running.goroutine.bubble;
  scheduler.alive.add(goroutine);
  ready(goroutine);
  return goroutine;
}

/** Whether the clock follows real time by now. */
function keepPace(): boolean {
  const passed = scheduler.pace.read(performance.now());
  if (passed > 0) scheduler.clock.pass(BigInt(passed));
  return passed > 0;
}

/** Whether the running goroutine has polled for so long that the others should have a turn. */
export function isTurnOver(): boolean {
  if (--scheduler.pollsLeft > 0 && (--scheduler.pace.countdown > 0 || !keepPace())) return false;
  scheduler.pollsLeft = PREEMPT_INTERVAL;
  return true;
}

// Like the channel operations, the next three say whether the caller may go on. If not, it yields.

export function park(reason: string): false {
  running.goroutine.waitsFor = reason;
  return false;
}

export function giveWay(): false {
  enqueue(running.goroutine);
  return false;
}

export function preempt(): boolean {
  return !isTurnOver() || giveWay();
}

/** Stands for yielding in a program of one goroutine, which only the end of its own sleep can wake. */
export function waitAlone(): void {
  while (takeRunnable() === null) if (!scheduler.clock.advance()) throw new Fatal(ALL_ASLEEP);
}

function sendFailure(): unknown {
  try {
    return plainError('send on closed channel');
  } catch (panic) {
    return panic;
  }
}

/** Whether the goroutine has returned, rather than parked. */
function takeTurn(goroutine: Goroutine): boolean {
  const { start } = goroutine;
  if (start !== null) {
    goroutine.start = null;
    const result = start.callee(...start.args);
    if (!isFrame(result)) return true;
    goroutine.frames.push(result);
  }
  const failure = goroutine.sendFailed ? sendFailure() : null;
  goroutine.sendFailed = false;
  goroutine.lines.pop();
  return drive(goroutine, 0, failure) !== PARKED;
}

/** Returns when `main` does, with null, or with the reason why nothing can run any more. */
export function runGoroutines(main: GoFunction): string | null {
  scheduler = new Scheduler();
  const mainGoroutine = spawn(main, [], 0);
  const { pace } = scheduler;
  for (; ; pace.turns++) {
    if (--pace.countdown <= 0) keepPace();
    const goroutine = takeRunnable();
    if (goroutine === null) {
      pace.rest();
      if (scheduler.clock.advance()) continue;
      if (scheduler.alive.has(mainGoroutine)) return ALL_ASLEEP;
      return 'no goroutines (main called runtime.Goexit) - deadlock!';
    }
    running.goroutine = goroutine;
    try {
      if (!takeTurn(goroutine)) continue;
      if (goroutine === mainGoroutine) return null;
    } catch (thrown) {
      if (thrown !== GOEXIT) throw thrown;
    }
    scheduler.alive.delete(goroutine);
  }
}

/** Lets go of all that the program held. */
export function dropGoroutines(): void {
  scheduler = new Scheduler();
  running.goroutine = new Goroutine(0, null, 0, 0);
}
