import { expect, test } from 'vitest';
import { Pace } from './pace';

test('one long computation takes no time, but those after it do, until a rest', () => {
  const pace = new Pace();
  expect([0, 100, 900, 905].map((now) => pace.read(now))).toEqual([0, 0, 0, 5e6]);
  pace.rest();
  expect([2000, 2100, 2200].map((now) => pace.read(now))).toEqual([0, 0, 0]);
});

test('many turns start the clock, however quick they are', () => {
  const pace = new Pace();
  pace.turns = 4000;
  expect([0, 0.5].map((now) => pace.read(now))).toEqual([0, 5e5]);
});

test('real time is read less often while it hardly moves', () => {
  const pace = new Pace();
  const countdowns = [0, 0.1, 0.2, 50].map((now) => {
    pace.read(now);
    return pace.countdown;
  });
  expect(countdowns).toEqual([2, 4, 8, 1]);
});
