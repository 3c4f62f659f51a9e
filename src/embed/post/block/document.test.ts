import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edited } from './document';

const version = { text: 'a\nb\nc', origins: [0, 1, 2] };

test.each([
  ['new\na\nb\nc', [null, 0, 1, 2]],
  ['a\nb changed\nc', [0, 1, 2]],
  ['a\nb\n\nc', [0, 1, null, 2]],
  ['a\nc', [0, 2]],
])('a line keeps its mark through an edit: %j', (text, origins) => {
  expect(edited(version, text)).toEqual({ text, origins });
});

test('after any edits each line has one origin, in the order of the original', () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'c', '\n') }));
  fc.assert(
    fc.property(texts, (all) => {
      const { text, origins } = all.reduce(edited, version);
      const kept = origins.filter((origin) => origin !== null);
      expect(origins).toHaveLength(text.split('\n').length);
      expect(kept).toEqual([0, 1, 2].filter((origin) => kept.includes(origin)));
    }),
  );
});
