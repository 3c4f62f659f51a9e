import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { exited } from '../../runtime/host';
import { createReplay } from './replay';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const at = (time, text) => ({ stream: 'stdout', text, line: null, time });

function watched(...chunks) {
  const seen = { text: '', isWaiting: false, endings: [] };
  const replay = createReplay({
    onOutput(shown, isWaiting) {
      seen.text += shown.map(({ text }) => text).join('');
      seen.isWaiting = isWaiting;
    },
    onEnd: ({ kind }) => seen.endings.push(kind),
  });
  replay.add(chunks);
  return { replay, seen };
}

test('output waits out each sleep, and the ending comes last', () => {
  const { replay, seen } = watched(at(0, 'a'), at(1000, 'b'), at(3000, 'c'));
  replay.end(exited(0));
  expect(seen).toEqual({ text: 'a', isWaiting: true, endings: [] });
  vi.advanceTimersByTime(2900);
  expect(seen).toEqual({ text: 'ab', isWaiting: true, endings: [] });
  vi.advanceTimersByTime(100);
  expect(seen).toEqual({ text: 'abc', isWaiting: false, endings: ['exited'] });
});

test('a sleep after a long computation still shows', () => {
  const { replay, seen } = watched();
  vi.advanceTimersByTime(5000);
  replay.add([at(0, 'a'), at(1000, 'b')]);
  expect(seen.text).toBe('a');
});

test('skipping shows the rest, and what comes later', () => {
  const { replay, seen } = watched(at(1e12, 'a'));
  vi.advanceTimersByTime(60_000);
  expect(seen.text).toBe('');
  replay.skip();
  replay.add([at(2e12, 'b')]);
  expect(seen).toEqual({ text: 'ab', isWaiting: false, endings: [] });
});

test('stopping drops the rest, and ends the run once', () => {
  const { replay, seen } = watched(at(0, 'a'), at(1000, 'b'));
  replay.end(exited(0));
  replay.stop();
  replay.stop();
  vi.runAllTimers();
  expect(seen).toMatchObject({ text: 'a', endings: ['stopped'] });
});
