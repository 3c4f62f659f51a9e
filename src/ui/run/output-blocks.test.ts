import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appendOutput } from './output-blocks';

const out = (text, stream = 'stdout', line = null) => ({ stream, text, line });
const textOf = (chunks) => chunks.map(({ text }) => text).join('');

test('joins neighbours of one stream, but no links', () => {
  const [block] = appendOutput(
    [],
    [out('a'), out('b'), out('c', 'stderr'), out('prog.go:1', 'stderr', 1), out('\n', 'stderr')],
  );
  expect(block.chunks).toEqual([
    out('ab'),
    out('c', 'stderr'),
    out('prog.go:1', 'stderr', 1),
    out('\n', 'stderr'),
  ]);
});

test('breaks between lines, and leaves earlier blocks as they are', () => {
  const before = appendOutput([], [out('some line\n'.repeat(450))]);
  const after = appendOutput(before, [out('more\n')]);
  expect(before.map(({ lines }) => lines)).toEqual([200, 200, 50]);
  expect(after.map((block, index) => block === before[index])).toEqual([true, true, false]);
});

test('keeps all the text, in blocks of whole characters and bounded size', () => {
  const chunk = fc
    .tuple(fc.constantFrom('x', '😀', 'ab\n'), fc.nat(15_000), fc.constantFrom('stdout', 'stderr'))
    .map(([unit, count, stream]) => out(unit.repeat(count), stream));
  fc.assert(
    fc.property(fc.array(fc.array(chunk, { maxLength: 3 }), { maxLength: 3 }), (batches) => {
      const texts = batches
        .reduce((blocks, batch) => appendOutput(blocks, batch), [])
        .map(({ chunks }) => textOf(chunks));
      expect(texts.join('')).toBe(textOf(batches.flat()));
      expect(texts.filter((text) => !text.isWellFormed() || text.length > 20_001)).toEqual([]);
    }),
  );
});

test('a form feed clears text and pictures, and text goes on below a picture', () => {
  const before = appendOutput([], [out('a'), { picture: 'one' }, out('b')]);
  expect(before.map(({ picture, chunks }) => picture ?? textOf(chunks))).toEqual(['a', 'one', 'b']);
  expect(appendOutput(before, [out('c\fd\fe')]).map(({ chunks }) => textOf(chunks))).toEqual(['e']);
  expect(appendOutput(before, [out('\f')])).toEqual([]);
});
