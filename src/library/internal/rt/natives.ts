/** `Park`, `Yield` and `Preempt` suspend their caller, so the compiler writes those. */
import { running, type Goroutine } from '../../../runtime/goroutines/goroutine';
import { exited } from '../../../runtime/host';
import { fromBig, joinUnsigned, lowHalf } from '../../../runtime/values/integers';
import { hashInterface } from '../../../runtime/values/operations';
import { Fatal } from '../../../runtime/panics/panics';
import { ready, scheduler, spawn } from '../../../runtime/goroutines/scheduler';
import { Halt, session, write } from '../../../runtime/session';
import { encodeText } from '../../../runtime/values/strings';
import type { Clock, Timer } from '../../../runtime/goroutines/timers';
import { captureTrace, currentPlaces, MAX_TRACE_FRAMES, placesOf } from '../../../runtime/panics/trace';
import {
  sliceOf,
  writeInto,
  type Bytes,
  type GoFunction,
  type Iface,
  type Int64,
  type Slice,
} from '../../../runtime/values/values';

const randomHalf = (): number => (Math.random() * 2 ** 32) | 0;

const overlayNatives = {
  Random: (): Int64 => joinUnsigned(randomHalf(), randomHalf()),
  FillRandom: (buffer: Bytes): number =>
    writeInto(buffer, (view) => crypto.getRandomValues(view.subarray(0, 2 ** 16)).length),
  Hash: (value: Iface | null): number => hashInterface(value) | 0,
  Overlap({ v: first }: Iface, { v: second }: Iface): boolean {
    const [a, b] = [first as Slice, second as Slice];
    return a.a === b.a && Math.max(a.o, b.o) < Math.min(a.o + a.n, b.o + b.n);
  },
};

/** A bubble of `testing/synctest` has its own. */
const currentClock = (): Clock => (running.goroutine.bubble ?? scheduler).clock;

export const rtNatives = {
  ...overlayNatives,
  Current: (): Goroutine => running.goroutine,
  Ready: ready,
  Unlist: (): void => void scheduler.alive.delete(running.goroutine),
  Now: (): Int64 => fromBig(currentClock().now),
  Pass(duration: Int64): void {
    const { clock } = scheduler;
    const end = clock.now + BigInt(duration);
    clock.pass(BigInt(duration));
    clock.now = end;
  },
  readyAfter(delay: Int64): void {
    const { goroutine } = running;
    currentClock().start(delay, () => ready(goroutine));
  },
  StartTimer(delay: Int64, callee: GoFunction): Timer {
    const { bubble } = running.goroutine;
    return currentClock().start(delay, () => void (spawn(callee, [], 0).bubble = bubble));
  },
  StopTimer(timer: Timer | null): boolean {
    if (timer === null || timer.fire === null) return false;
    timer.fire = null;
    return true;
  },
  Write: (descriptor: number, text: string): void => write(descriptor === 1 ? 'stdout' : 'stderr', text),
  Read: (buffer: Bytes): number => writeInto(buffer, (view) => session.host.read(view)),
  Args: (): Slice => sliceOf((session.host.args ?? []).map(encodeText)),
  Exit(status: Int64): never {
    throw new Halt(exited(lowHalf(status) & 0xff));
  },
  Fatal(message: string): never {
    throw new Fatal(message);
  },
  Stack(): string {
    const calls = currentPlaces()
      .slice(0, MAX_TRACE_FRAMES)
      .map(({ functionName, path, line }) => `${functionName}()\n\t${path}:${line}\n`);
    return encodeText(`goroutine ${running.goroutine.id} [running]:\n${calls.join('')}`);
  },
  Caller(depth: Int64): [string, number] {
    const place = placesOf(captureTrace())[Number(depth)];
    return place === undefined ? ['', 0] : [encodeText(place.path), place.line];
  },
};
