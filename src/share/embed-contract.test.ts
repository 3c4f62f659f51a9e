import { expect, test } from 'vitest';
import { heightFor, lineCount, parseFrameMessage, parseHostMessage, readLook } from './embed-contract';

// The messages and addresses here are out in the world. Add to them; never change them.

test('frozen version 1 messages are understood', () => {
  const show = { text: 'x', dialect: 'go', theme: 'dark', readonly: true };
  expect(parseHostMessage({ selfplay: 1, type: 'show', ...show })).toEqual(show);
  for (const message of [
    { selfplay: 1, type: 'ready' },
    { selfplay: 1, type: 'size', height: 300 },
  ]) {
    expect(parseFrameMessage(message)).toEqual(message);
  }
});

test('a message may leave out all but the text', () => {
  expect(parseHostMessage({ selfplay: 1, type: 'show', text: '' })).toEqual({
    text: '',
    dialect: 'proposal',
    theme: 'auto',
    readonly: false,
  });
});

test.each([
  null,
  'ready',
  { type: 'ready' },
  { selfplay: 2, type: 'show', text: '' },
  { selfplay: 1, type: 'show', text: 1 },
  { selfplay: 1, type: 'size', height: '300' },
  { selfplay: 1, type: 'size', height: NaN },
])('%j is ignored', (data) => {
  expect([parseFrameMessage(data), parseHostMessage(data)]).toEqual([null, null]);
});

test.each([
  ['', 'auto', false],
  ['theme=dark&readonly=true', 'dark', true],
  ['theme=Light&readonly', 'light', true],
  ['theme=sepia&readonly=false', 'auto', false],
])('the frozen query %j', (query, theme, readonly) => {
  expect(readLook((name) => new URLSearchParams(query).get(name))).toEqual({ theme, readonly });
});

test('published iframes and copies of the host script rely on these heights', () => {
  expect(
    ['', 'a\nb\n', 'a\r\nb\r\n\r\n', '\n'.repeat(5000)].map((text) => heightFor(lineCount(text))),
  ).toEqual([154, 174, 194, 20_000]);
});
