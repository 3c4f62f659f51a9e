import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPictureReader } from './pictures';

const PNG = 'iVBORw0KGgoAAAANSUhEUg==';

function shown(writes) {
  const reader = createPictureReader();
  const pieces = writes.flatMap((text) => reader.read([{ stream: 'stdout', text, line: null, time: 0 }]));
  return [...pieces, ...reader.end()].map((piece) => piece.text ?? `<${piece.picture}>`).join('');
}

test.each([
  [
    `a\nIMAGE:${PNG}\nIn between\nIMAGE:R0lGODlh`,
    `a\n<data:image/png;base64,${PNG}>In between\n<data:image/gif;base64,R0lGODlh>`,
  ],
  [`\fIMAGE:${PNG}\r\nI`, `\f<data:image/png;base64,${PNG}>I`],
  [`an IMAGE:${PNG}\n`, null],
  [`IMAGE:${PNG}" onerror="\n`, null],
  [`IMAGE:${btoa('<svg></svg>')}\n`, null],
  ['IMAGE: a cat\nIMAGE', null],
])('%j shows the same however it is cut into writes', (text, wanted) => {
  const cuts = fc.uniqueArray(fc.integer({ min: 1, max: text.length - 1 }));
  fc.assert(
    fc.property(cuts, (inner) => {
      const edges = [0, ...inner.sort((a, b) => a - b)];
      expect(shown(edges.map((from, i) => text.slice(from, edges[i + 1])))).toBe(wanted ?? text);
    }),
  );
});
