/** What Go prints when a program dies. It is written whatever the limit on output says. */
import { running, type Goroutine } from '../goroutines/goroutine';
import { drive, isFrame, PARKED } from '../goroutines/heap-stack';
import { scheduler } from '../goroutines/scheduler';
import { OUTPUT_LIMIT_BYTES } from '../limits';
import { NIL_DEREFERENCE, type Fatal, type Panic } from './panics';
import { boxAddress, printedText } from './print';
import type { SourcePlace } from '../program';
import { session, writeAnyway } from '../session';
import { encodeText } from '../values/strings';
import { MAX_TRACE_FRAMES, placesOf, suspendedTrace, type Trace } from './trace';
import { typeText } from '../descriptors/type-text';
import type { Iface } from '../values/values';

const MAX_GOROUTINES_SHOWN = 20;
const MAX_PANICS_SHOWN = 100;

type Writer = (bytes: string, line?: number) => void;

function report(text: string, line: number | null = null): void {
  writeAnyway('stderr', text.slice(0, OUTPUT_LIMIT_BYTES), line);
}

function reportTrace(trace: Trace, write: Writer = report): void {
  const writePlace = (heading: string, { path, line }: SourcePlace): void => {
    write(`${encodeText(heading)}\n\t`);
    write(encodeText(`${path}:${line}`), line);
    write('\n');
  };
  const { id, waitsFor, createdAt, parentId } = trace.goroutine;
  write(`\ngoroutine ${id} [${waitsFor || (trace.origin === null ? 'runnable' : 'running')}]:\n`);
  const places = placesOf(trace);
  for (const place of places.slice(0, MAX_TRACE_FRAMES)) writePlace(`${place.functionName}()`, place);
  if (places.length > MAX_TRACE_FRAMES) write('...additional frames elided...\n');
  const creator = session.places[createdAt];
  if (creator !== undefined)
    writePlace(`created by ${creator.functionName} in goroutine ${parentId}`, creator);
}

/** For `runtime.Stack`: the traces of all goroutines but the running one. */
export function otherGoroutinesText(): string {
  let text = '';
  for (const goroutine of scheduler.alive)
    if (goroutine !== running.goroutine) reportTrace(suspendedTrace(goroutine), (bytes) => (text += bytes));
  return text;
}

/** What the value's `Error` or `String` method gives, if it has one that returns. */
function methodText(value: Iface): string | null {
  let result = session.entries.panicText(value);
  if (isFrame(result)) {
    const { goroutine } = running;
    const floor = goroutine.frames.push(result) - 1;
    // No other goroutine runs any more, so one that only gives way goes on.
    do result = drive(goroutine, floor);
    while (result === PARKED && goroutine.waitsFor === '');
  }
  if (result === PARKED) return null;
  const [text, hasMethod] = result as [string, boolean];
  return hasMethod ? text : null;
}

function valueText(value: Iface): string {
  const { t: type, v: content } = value;
  if (!/^(bool|string|u?int(\d|ptr|$)|float|complex)/.test(type.kind))
    return `(${typeText(type)}) ${boxAddress(value)}`;
  const text = printedText(content, type);
  if (type.definition === null) return text;
  if (type.kind === 'string') return `${typeText(type)}("${text}")`;
  return type.kind.startsWith('complex') ? typeText(type) + text : `${typeText(type)}(${text})`;
}

export function reportPanic(last: Panic): void {
  const lines: string[] = [];
  for (
    let panic: Panic | null = last;
    panic !== null && lines.length < MAX_PANICS_SHOWN;
    panic = panic.earlier
  ) {
    let note = panic.recovered ? ' [recovered]' : '';
    while (panic.earlier !== null && panic.earlier.value === panic.value) {
      panic = panic.earlier;
      note = panic.recovered ? ' [recovered, repanicked]' : '';
    }
    const text = methodText(panic.value) ?? valueText(panic.value);
    lines.unshift(`panic: ${text.replaceAll('\n', '\n\t')}${note}\n`);
  }
  report(lines.join('\t'));
  if (lines.at(-1)!.startsWith(`panic: runtime error: ${NIL_DEREFERENCE}`)) {
    report('[signal SIGSEGV: segmentation violation code=0x1 addr=0x0 pc=0x0]\n');
  }
  reportTrace(last.trace);
}

export function reportFatal({ preamble, message, trace }: Fatal): void {
  report(`${preamble}fatal error: ${message}\n`);
  reportTrace(trace);
}

export function reportDeadlock(message: string, goroutines: Goroutine[]): void {
  report(`fatal error: ${message}\n`);
  for (const goroutine of goroutines.slice(0, MAX_GOROUTINES_SHOWN)) reportTrace(suspendedTrace(goroutine));
  const hidden = goroutines.length - MAX_GOROUTINES_SHOWN;
  if (hidden > 0) report(`\n...${hidden} more goroutines elided...\n`);
  if (goroutines.some(({ waitsFor }) => waitsFor === 'IO wait'))
    report('\nOnly the program itself can connect to its listeners: Run has no network.\n');
}
