import { expect, test } from 'vitest';
import { LARGE_ALLOCATIONS_LIMIT_BYTES, LARGE_STRINGS_LIMIT_BYTES } from '../limits';
import { newArray } from './elements';
import { beginSession, session } from '../session';
import { bytesToString } from '../values/strings';
import { TypeTable } from '../descriptors/types';
import { sliceOf } from '../values/values';

test("only large allocations on the engine's heap count towards the total", () => {
  const table = new TypeTable();
  const [int, byte] = [table.of({ kind: 'int' }), table.of({ kind: 'uint8' })];
  beginSession(null, null, {});
  session.largeAllocations = LARGE_ALLOCATIONS_LIMIT_BYTES - 8000;
  expect(newArray(int, 1000, 1000)).toHaveLength(1000);
  expect(newArray(int, 100, 100)).toHaveLength(100);
  expect(newArray(byte, 1 << 20, 1 << 20)).toHaveLength(1 << 20);
  expect(() => newArray(int, 1000, 1000)).toThrow('runtime: out of memory');
});

test('a census that finds little lets that total start again', () => {
  const table = new TypeTable();
  beginSession(null, null, {});
  session.largeAllocations = LARGE_ALLOCATIONS_LIMIT_BYTES;
  for (let i = 0; i < 11; i++) newArray(table.of({ kind: 'uint8' }), 0, 200 << 20);
  expect(newArray(table.of({ kind: 'int' }), 1000, 1000)).toHaveLength(1000);
});

test('large strings are summed', () => {
  beginSession(null, null, {});
  session.largeStrings = LARGE_STRINGS_LIMIT_BYTES - 2000;
  const text = (length) => bytesToString(sliceOf(new Uint8Array(length)));
  expect([text(2000).length, text(1000).length]).toEqual([2000, 1000]);
  expect(() => text(2000)).toThrow('runtime: out of memory');
});
