import { scheduler } from '../../runtime/goroutines/scheduler';
import { callerCounters, entryOf, placeAt } from '../../runtime/panics/counters';
import { GOEXIT } from '../../runtime/panics/panics';
import { otherGoroutinesText } from '../../runtime/panics/crash';
import { encodeText } from '../../runtime/values/strings';
import { sliceOf, type Int64, type Slice } from '../../runtime/values/values';

export const runtimeNatives = {
  NumGoroutine: (): number => scheduler.alive.size,
  Goexit(): never {
    throw GOEXIT;
  },
  callers: (): Slice => sliceOf(callerCounters()),
  placeAt(counter: Int64): [string, string, number, number] {
    const place = placeAt(Number(counter));
    if (place === undefined) return ['', '', 0, 0];
    return [encodeText(place.functionName), encodeText(place.path), place.line, entryOf(place)];
  },
  otherStacks: otherGoroutinesText,
};
