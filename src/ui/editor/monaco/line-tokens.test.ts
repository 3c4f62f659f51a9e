import { expect, test } from 'vitest';
import { tokenizeLine } from './line-tokens';

test.each([
  ['', 'if x', ['0 keyword', '2 '], ''],
  ['', 'x // `', ['0 ', '2 comment'], ''],
  ['', 'x "open', ['0 ', '2 string'], ''],
  ['', 'x /* a', ['0 ', '2 comment'], '/*'],
  ['/*', '/ a', ['0 comment'], '/*'],
  ['/*', 'a */ 1', ['0 comment', '4 ', '5 number'], ''],
  ['`', '', ['0 string'], '`'],
  ['`', '-- a.go --', ['0 marker'], ''],
  ['', '-- a.txt --', ['0 marker'], 'data'],
  ['data', 'if `', ['0 data.string'], 'data'],
  ['data', '-- a.go -- ', ['0 data.string'], 'data'],
  ['`', '` + `', ['0 string', '1 ', '4 string'], '`'],
  ['', '-- a.go --', ['0 marker'], ''],
])('after %j, %j', (before, line, expected, after) => {
  const { tokens, open } = tokenizeLine(line, before);
  expect(tokens.map(({ startIndex, scopes }) => `${startIndex} ${scopes}`)).toEqual(expected);
  expect(open).toBe(after);
});
