/** The text that an engine is given for a program. */
import type { Entries, Program } from './program';
import * as support from './support';
import { FIRST_LINE, GENERATED_NAME } from './panics/trace';
import { unique } from './values/generated';

export type ProgramFunction = (...args: unknown[]) => Entries;

const PARAMETERS = 'support,types,constants';

/** The prelude shares the code's first line, so that lines keep their numbers. */
function withPrelude(code: string): string {
  return `"use strict";const{${Object.keys(support).join()}}=support;${code}`;
}

export function parseProgram({ code }: Pick<Program, 'code'>): ProgramFunction {
  return new Function(
    PARAMETERS,
    `${unique(withPrelude(code))}\n//# sourceURL=${GENERATED_NAME}`,
  ) as ProgramFunction;
}

/** In WebKit, a stack does not tell the lines of code that `new Function` made. */
export function tracesHaveLines(): boolean {
  const stack: unknown = parseProgram({ code: 'return new Error().stack' })(support);
  return String(stack).includes(GENERATED_NAME);
}

/** For WebKit: a module whose default export is what `parseProgram` gives, on the same lines. */
export function moduleText({ code }: Pick<Program, 'code'>): string {
  // That engine also drops the frame of a function that ends in a call, unless something follows.
  const framed = code.replace(/^return .*\(.*;$/gm, 'try{$&}finally{}');
  return `export default function(${PARAMETERS}){${'\n'.repeat(FIRST_LINE - 1)}${withPrelude(framed)}\n}`;
}
