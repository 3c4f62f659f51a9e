import { expect, test } from 'vitest';
import { decorate } from './decorate';

function drawn(text, found) {
  const analysis = found && { problems: [], hints: [], queries: [], selfMarks: [], ...found };
  return decorate(text, analysis).map(({ pieces }) =>
    pieces
      .map(({ kind, className, text }) =>
        kind === 'code' && !className ? text : `<${className ?? kind}|${text}>`,
      )
      .join(''),
  );
}

test('cuts a token at the ends of lines', () => {
  expect(drawn('x = `a\n\nb`\n', null)).toEqual(['x = <tok-string|`a>', '', '<tok-string|b`>', '']);
});

test('puts hints after their names and answers after their queries', () => {
  const found = { hints: [{ from: 0, to: 1, type: 'T' }], queries: [{ from: 9, to: 14, answer: 'U' }] };
  expect(drawn('x := y\nz\n// ^?', found)).toEqual(['x<hint|T> := y', 'z', '<tok-comment|// ^?><query|U>']);
});

test('colours self by its spelling until the checker says which it is', () => {
  expect(drawn('self self', null)).toEqual(['<tok-self|self> <tok-self|self>']);
  expect(drawn('self self', { selfMarks: [{ from: 5, to: 9 }] })).toEqual(['self <tok-self|self>']);
});

test('gives a problem without width a character to underline', () => {
  const at = (from) => ({ problems: [{ from, to: from, severity: 'error' }] });
  expect(drawn('f(\n', at(0))[0]).toBe('<squiggle-error|f>(');
  expect(drawn('f(\n', at(2))[0]).toBe('f<squiggle-error|(>');
});

test.each([
  ['//      ^?', 'a, b := f()<aside|a: A, b: B>'],
  ['//      ', 'a, b := f()<aside|a: A, b: B>'],
  ['// ', 'a<hint|A>, b<hint|B> := f()'],
  ['//   Words.', 'a<hint|A>, b<hint|B> := f()'],
])('above %j, the hints are drawn as %j', (comment, line) => {
  const hints = [
    { from: 0, to: 1, name: 'a', type: 'A' },
    { from: 3, to: 4, name: 'b', type: 'B' },
  ];
  expect(drawn(`a, b := f()\n${comment}`, { hints })[0]).toBe(line);
});
