/** The state of the one program that is running. A run is synchronous, so there is never a second. */
import { Census } from './memory/census';
import type { Ending, Host, Stream } from './host';
import { OUTPUT_LIMIT_BYTES, TOO_MUCH_OUTPUT } from './limits';
import { scheduler } from './goroutines/scheduler';
import type { Entries, Program, SourcePlace } from './program';
import type { Address } from './values/values';

export interface Session extends Pick<Program, 'places' | 'functions' | 'dataFiles' | 'testedFolder'> {
  host: Host;
  entries: Entries;
  /** Those that have been given a program counter. */
  countedPlaces: SourcePlace[];
  written: number;
  census: Census;
  /** Since the last census. */
  largeAllocations: number;
  largeStrings: number;
  addresses: WeakMap<object, number>;
  addressedBytes: number;
  /** The `unsafe.Pointer` that was last made a number. */
  exposed: Address | null;
  hashes: WeakMap<object, number>;
}

export const session = {} as Session;

export function beginSession(host: Host, entries: Entries, program: Program): void {
  const { places, functions, dataFiles, testedFolder } = program;
  const fresh: Session = {
    host,
    entries,
    places,
    functions,
    dataFiles,
    testedFolder,
    countedPlaces: [],
    written: 0,
    census: new Census(),
    largeAllocations: 0,
    largeStrings: 0,
    addresses: new WeakMap(),
    addressedBytes: 0,
    exposed: null,
    hashes: new WeakMap(),
  };
  Object.assign(session, fresh);
}

/** Thrown to end the run at once: no deferred call runs. */
export class Halt {
  readonly ending: Ending;

  constructor(ending: Ending) {
    this.ending = ending;
  }
}

/** Whatever the limit on output says. */
export function writeAnyway(stream: Stream, bytes: string, line: number | null): void {
  session.host.write(stream, bytes, line, Number(scheduler.clock.now) / 1e6);
}

export function write(stream: Stream, bytes: string, line: number | null = null): void {
  const room = OUTPUT_LIMIT_BYTES - session.written;
  const part = bytes.length > room ? bytes.slice(0, room) : bytes;
  session.written += part.length;
  if (part !== '') writeAnyway(stream, part, line);
  if (bytes.length > room) throw new Halt(TOO_MUCH_OUTPUT);
}
