import { GOEXIT } from '../../runtime/panics/panics';
import { scheduler } from '../../runtime/goroutines/scheduler';

export const runtimeNatives = {
  NumGoroutine: (): number => scheduler.alive.size,
  Goexit(): never {
    throw GOEXIT;
  },
};
