import { isTurnOver } from '../runtime/goroutines/scheduler';
import { fromBig } from '../runtime/values/integers';
import { grownCapacity } from '../runtime/values/slices';
import { writeInto, type Bytes, type Int64 } from '../runtime/values/values';
import { fmtNatives } from './fmt/natives';
import { hostedNatives } from './hosted-natives';
import { rtNatives } from './internal/rt/natives';
import { textNatives } from './internal/text/natives';
import { bigNatives } from './math/big/natives';
import { bitsNatives } from './math/bits/natives';
import { mathNatives } from './math/natives';
import { randNatives } from './math/rand/v2/natives';
import { reflectNatives } from './reflect/natives';
import { runtimeNatives } from './runtime/natives';
import { timeNatives } from './time/natives';

export type Native = (...args: never[]) => unknown;

/** The library's functions that have no body in Go, by import path and name. */
export const natives: Record<string, Record<string, Native>> = {
  ...hostedNatives,
  'crypto/rand': {
    fill: (buffer: Bytes): number => writeInto(buffer, (view) => crypto.getRandomValues(view).length),
  },
  fmt: fmtNatives,
  'internal/random': { entropy: (): number => Math.floor(Math.random() * 2 ** 53) },
  'internal/rt': rtNatives,
  'internal/text': textNatives,
  math: mathNatives,
  'math/big': bigNatives,
  'math/bits': bitsNatives,
  'math/rand/v2': randNatives,
  reflect: reflectNatives,
  runtime: runtimeNatives,
  strings: {
    grownCapacity: (capacity: Int64, needed: Int64): Int64 =>
      fromBig(BigInt(grownCapacity(Number(capacity), Number(needed), { size: 1, hasPointers: false }))),
  },
  sync: { isTurnOver },
  'sync/atomic': { isTurnOver },
  time: timeNatives,
};

/** By import path and name: `math.Sqrt`. */
export const nativesByName = new Map<string, Native>(
  Object.entries(natives).flatMap(([path, functions]) =>
    Object.entries(functions).map(([name, native]) => [`${path}.${name}`, native] as const),
  ),
);
