/** What the compiler hands to the runtime. */
import type { TypeTable } from './descriptors/types';
import type { GoFunction, Value } from './values/values';

/** Where a line of the generated code comes from. Lines of the library have no place. */
export interface SourcePlace {
  /** As a trace shows it: `main.(*List).Push`. */
  functionName: string;
  path: string;
  /** From 1, in the whole snippet, unless it was compiled with `ownLines`. */
  line: number;
  /** Set where the function's code is written into its caller's. */
  caller?: SourcePlace;
}

/** What the generated code returns. */
export interface Entries {
  /** Initializes the packages, then calls `main.main`. */
  main: GoFunction;
  /** `runtime.newError` and `runtime.panicText` of the library. */
  newError: GoFunction;
  panicText: GoFunction;
}

export interface Program {
  /** The body of a function of `support`, `types` and `constants`, which returns `Entries`. */
  code: string;
  types: TypeTable;
  /** Natives and long strings. */
  constants: Value[];
  /** By line of `code`, from 0. */
  places: (SourcePlace | undefined)[];
  /** Where each of the snippet's functions starts, by its name in `code`. */
  functions: Map<string, SourcePlace>;
  /** The snippet's files that are not Go. */
  dataFiles: { path: string; text: string }[];
  /** In a program of tests, their package's folder among those files. */
  testedFolder?: string;
}

/**
 * A function that may recurse counts the words of JavaScript stack that its recursion has used. Past
 * this many it goes on as a generator, on the goroutine's heap stack. A Chromium worker has about
 * 60,000 words, which leaves room for a few such recursions inside one another.
 */
export const STACK_BUDGET_WORDS = 14_000;

/** Passed instead of that count by a caller that is on the heap stack already. */
export const ON_HEAP_STACK = 1e9;
