/** A cap on substitution, since a few lines of generic declarations can stand for countless types. */
import { MAX_SUBSTITUTION_STEPS } from './limits';

export class BudgetExceeded extends Error {}

let remaining = Infinity;

/** Runs work that throws `BudgetExceeded` rather than go on and on. */
export function withinBudget<Result>(work: () => Result): Result {
  const outer = remaining;
  remaining = MAX_SUBSTITUTION_STEPS;
  try {
    return work();
  } finally {
    remaining = outer;
  }
}

export function spendStep(): void {
  if (--remaining < 0) throw new BudgetExceeded();
}

export function isStackOverflow(error: unknown): boolean {
  // Firefox says "too much recursion", and throws no RangeError.
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}
