/** The texts are those of Chromium 156, Firefox 153 and WebKitGTK 2.50. */
import { beforeEach, describe, expect, test } from 'vitest';
import { fromEngine, NIL_DEREFERENCE } from './panics/panics';
import { beginSession } from './session';
import { moduleText, parseProgram, tracesHaveLines } from './source';
import * as support from './support';
import { captureTrace, FIRST_LINE, placesOf } from './panics/trace';

const places = Array.from({ length: 9 }, (_, line) => ({ functionName: 'f', path: 'prog.go', line }));
const internalError = (message) => Object.assign(new Error(message), { name: 'InternalError' });

beforeEach(() => beginSession(null, { newError: (_kind, message) => message }, { places }));

describe("an engine's error has its meaning in Go", () => {
  test.each([
    "Cannot read properties of null (reading 'f0')",
    'can\'t access property "f0", v1 is null',
    'v1 is null',
    'v1 is not a function',
    "null is not an object (evaluating 'v1.f0')",
    "v1 is not a function. (In 'v1()', 'v1' is null)",
    'Right side of assignment cannot be destructured',
  ])('%s', (message) => {
    expect(fromEngine(new TypeError(message)).value).toBe(NIL_DEREFERENCE);
  });

  test.each([new RangeError('Maximum call stack size exceeded.'), internalError('too much recursion')])(
    '%s',
    (error) => expect(fromEngine(error).message).toBe('stack overflow'),
  );

  test.each([
    new RangeError('Invalid string length'),
    new RangeError('invalid array length'),
    new RangeError('BigInt is too large to allocate'),
    internalError('allocation size overflow'),
    'out of memory',
    new RangeError('Out of memory'),
    new RangeError('length too large'),
  ])('%s', (error) => expect(fromEngine(error).message).toBe('runtime: out of memory'));

  test.each([
    'can\'t access property "length", v1 is undefined',
    "undefined is not an object (evaluating 'v1.length')",
  ])('but %s is a fault of ours', (message) => {
    const error = new TypeError(message);
    expect(fromEngine(error)).toBe(error);
  });
});

describe("an engine's stack gives the lines of the code", () => {
  const blob = 'blob:http://localhost:8254/0b1e7a52-3c1d-4f0e-9a55-6d2f8c41e7b9';
  const worker = 'http://localhost:8254/assets/run-worker-a1.js:5:132';
  test.each([
    [
      'Chromium',
      `Error\n    at f (selfplay-program.js:5:10)\n    at selfplay-program.js:6:14\n    at ${worker}`,
    ],
    ['Firefox', `f@selfplay-program.js:5:1\ng@selfplay-program.js:6:15\n@${worker}\n`],
    ['WebKit', `f@${blob}:5:9\n@${blob}:6:15\nnext@[native code]\nglobal code@${worker}`],
  ])('%s', (_engine, stack) => {
    expect(placesOf(captureTrace({ stack })).map(({ line }) => line)).toEqual([2, 3]);
  });
});

test('as a module the code has the same lines and results, and ends no function in a call', async () => {
  const code = 'function f(x){\nreturn Math.abs(x);\n};\nreturn f(constants[0]);';
  const text = moduleText({ code });
  const loaded = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  expect([loaded.default(support, [], [-2]), parseProgram({ code })(support, [], [-2])]).toEqual([2, 2]);
  expect(text.split('\n')[FIRST_LINE]).toBe('try{return Math.abs(x);}finally{}');
  expect(tracesHaveLines()).toBe(true);
});
