/** Runs a compiled program to its end. The limit on time is the caller's to keep: this never returns to it. */
import { restockTags } from './memory/census';
import { reportDeadlock, reportFatal, reportPanic } from './panics/crash';
import { takePanic } from './panics/defer';
import { exited, type Ending, type Host } from './host';
import { TOO_DEEPLY_NESTED } from './limits';
import { Fatal, fromEngine, isStackExhausted, Panic } from './panics/panics';
import type { Entries, Program } from './program';
import { dropGoroutines, runGoroutines, scheduler } from './goroutines/scheduler';
import { beginSession, Halt } from './session';
import { parseProgram, type ProgramFunction } from './source';
import * as support from './support';
import { MAX_TRACE_FRAMES } from './panics/trace';

const CRASH_STATUS = 2;

function parsed(program: Program): ProgramFunction {
  try {
    return parseProgram(program);
  } catch (error) {
    throw isStackExhausted(error) ? new Halt(TOO_DEEPLY_NESTED) : error;
  }
}

function endingOf(thrown: unknown): Ending {
  const cause = fromEngine(thrown);
  if (cause instanceof Halt) return cause.ending;
  if (cause instanceof Fatal) reportFatal(cause);
  else if (!(cause instanceof Panic)) throw cause;
  else {
    try {
      reportPanic(cause);
    } catch (again) {
      const second = fromEngine(again);
      return endingOf(
        second instanceof Panic ? new Fatal('panic while printing panic value', '', second.trace) : second,
      );
    }
  }
  return exited(CRASH_STATUS);
}

/** `loaded` is the program's code, if the caller has loaded it. */
export function execute(program: Program, host: Host, loaded?: ProgramFunction): Ending {
  const { stackTraceLimit } = Error;
  // Frames of the library and the runtime are left out of traces, so more are needed than are shown.
  Error.stackTraceLimit = MAX_TRACE_FRAMES + 30;
  try {
    const entries = {} as Entries;
    beginSession(host, entries, program);
    Object.assign(entries, (loaded ?? parsed(program))(support, program.types.all, program.constants));
    const deadlock = runGoroutines(entries.main);
    if (deadlock === null) return exited(0);
    reportDeadlock(deadlock, [...scheduler.alive]);
    return exited(CRASH_STATUS);
  } catch (thrown) {
    return endingOf(thrown);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    takePanic();
    dropGoroutines();
    restockTags();
  }
}
