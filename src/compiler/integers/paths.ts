/** The tests by which generated code chooses between plain numbers and the runtime. */
import { isSplit } from '../functions/parts';
import type { Value } from '../functions/value';
import { INT32, isWithin, rangeOf, type IntegerKind } from './kinds';

/** What must hold for the value of this name to be a number. */
export function numberTest(name: string, value: Value): string[] {
  return rangeOf(value) === null ? [`typeof ${name}==="number"`] : [];
}

export function int32Test(name: string, value: Value): string[] {
  return isWithin(rangeOf(value), INT32) ? [] : [...numberTest(name, value), `(${name}|0)===${name}`];
}

/**
 * Whether a result is a safe integer of its kind. `first` sets `name`; `rises` is null if it can go either
 * way. The engine drops the test for 32 bits where it has seen no more, but would compare floats for the rest.
 */
export function safeTest(
  first: string,
  name: string,
  { signed, range }: IntegerKind,
  rises: boolean | null,
): string {
  if (!signed && rises === false) return `${first}>=0`;
  const bounds = [
    ...(rises === false ? [] : [`${name}<=${range[1]}`]),
    ...(rises ? [] : [`${name}>=${range[0]}`]),
  ];
  return `((${first}|0)===${name}||${bounds.join('&&')})`;
}

export function choose(tests: string[], fast: string, slow: string): string {
  return tests.length === 0 ? fast : `${tests.join('&&')}?${fast}:${slow}`;
}

/** It is in halves, and may need them. */
export function isWide(value: Value): boolean {
  return isSplit(value) && value.range === null;
}
