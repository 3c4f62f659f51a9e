/** Traces. They cost nothing until one is needed: the engine's own tells the lines of the generated code. */
import { running, type Goroutine } from '../goroutines/goroutine';
import type { SourcePlace } from '../program';
import { session } from '../session';

export const GENERATED_NAME = 'selfplay-program.js';
export const MAX_TRACE_FRAMES = 100;

/** The code's first line: `new Function` puts two before it, and engines count from 1. */
export const FIRST_LINE = 3;
/** In WebKit the code is a module, and goes by its address. */
const GENERATED_LINE = /(?:selfplay-program\.js|@blob:\S+\/[\da-f-]{36}):(\d+)/g;

export interface Trace {
  goroutine: Goroutine;
  /** Its stack is only turned into text if the trace is shown. */
  origin: Error | null;
  /** Of the innermost suspended frames, outermost first. */
  lines: number[];
}

export function suspendedTrace(goroutine: Goroutine): Trace {
  return { goroutine, origin: null, lines: goroutine.lines.slice(-2 * MAX_TRACE_FRAMES) };
}

export function captureTrace(origin: Error = new Error()): Trace {
  return { ...suspendedTrace(running.goroutine), origin };
}

function withCallers(place: SourcePlace | undefined): SourcePlace[] {
  return place === undefined ? [] : [place, ...withCallers(place.caller)];
}

/** The calls in the snippet, innermost first. */
export function placesOf({ origin, lines }: Trace): SourcePlace[] {
  const active = Array.from(
    origin?.stack?.matchAll(GENERATED_LINE) ?? [],
    (match) => Number(match[1]) - FIRST_LINE,
  );
  return [...active, ...lines.toReversed()].flatMap((line) => withCallers(session.places[line]));
}

/** Go makes deferred calls on top of the calls that panicked. Here those are gone, so they are put back. */
export function currentPlaces(between: SourcePlace[] = []): SourcePlace[] {
  const places = placesOf(captureTrace());
  const { unwinding } = running.goroutine;
  if (unwinding === null) return places;
  const panicked = placesOf(unwinding);
  const unshared = places.findLastIndex(
    ({ functionName }, i) => functionName !== panicked[i + panicked.length - places.length]?.functionName,
  );
  return [...places.slice(0, unshared + 1), ...between, ...panicked];
}
