/** The tests by which generated code chooses between plain numbers and the runtime. */
import { isSplit } from '../functions/parts';
import type { Value } from '../functions/value';
import { INT32, isWithin, rangeOf } from './kinds';

/** What must hold for the value of this name to be a number. */
export function numberTest(name: string, value: Value): string[] {
  return rangeOf(value) === null ? [`typeof ${name}==="number"`] : [];
}

export function int32Test(name: string, value: Value): string[] {
  return isWithin(rangeOf(value), INT32) ? [] : [...numberTest(name, value), `(${name}|0)===${name}`];
}

export function choose(tests: string[], fast: string, slow: string): string {
  return tests.length === 0 ? fast : `${tests.join('&&')}?${fast}:${slow}`;
}

/** It is in halves, and may need them. */
export function isWide(value: Value): boolean {
  return isSplit(value) && value.range === null;
}
