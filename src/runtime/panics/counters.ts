/** Program counters. A place gets one when it is first asked for. */
import { running } from '../goroutines/goroutine';
import type { SourcePlace } from '../program';
import { session } from '../session';
import type { GoFunction } from '../values/values';
import { currentPlaces } from './trace';

const TEXT_START = 0x490000;
/** A counter lies in the middle of so many bytes, since programs step back by one to get inside the call. */
const SPACING = 16;

const CALLERS = { functionName: 'runtime.Callers', path: 'runtime/extern.go', line: 1 };
const PANIC = { functionName: 'runtime.gopanic', path: 'runtime/panic.go', line: 1 };
const MAIN = { functionName: 'runtime.main', path: 'runtime/proc.go', line: 1 };
const EXIT = { functionName: 'runtime.goexit', path: 'runtime/asm_amd64.s', line: 1 };

function counterOf(place: SourcePlace): number {
  const { countedPlaces } = session;
  const known = countedPlaces.indexOf(place);
  return TEXT_START + SPACING * ((known < 0 ? countedPlaces.push(place) - 1 : known) + 0.5);
}

export function placeAt(counter: number): SourcePlace | undefined {
  return session.countedPlaces[Math.floor((counter - TEXT_START) / SPACING)];
}

/** Undefined unless it is one of the snippet's. */
export function entryCounter({ name }: GoFunction): number | undefined {
  const place = session.functions.get(name.replace('bound ', ''));
  return place && counterOf(place);
}

/** The entry of the function that the place is in. */
export function entryOf(place: SourcePlace): number {
  const start = [...session.functions.values()].find(
    ({ functionName }) => functionName === place.functionName,
  );
  return counterOf(start ?? place);
}

/** The snippet's calls, innermost first, among those of Go's runtime that programs count on when they skip some. */
export function callerCounters(): number[] {
  return [CALLERS, ...currentPlaces([PANIC]), ...(running.goroutine.id === 1 ? [MAIN] : []), EXIT].map(
    counterOf,
  );
}
