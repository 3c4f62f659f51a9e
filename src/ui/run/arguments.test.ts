import { expect, test } from 'vitest';
import { splitArguments } from './arguments';

test.each([
  ['  ', []],
  ['-n 3  é', ['-n', '3', 'é']],
  [`"two words" '' a'b c'd`, ['two words', '', 'ab cd']],
  [String.raw`a\ b "\"\d" '\' $HOME *`, ['a b', String.raw`"\d`, '\\', '$HOME', '*']],
  ['end\\', ['end\\']],
  [`it's`, null],
  ['"a\\"', null],
])('%s', (line, words) => {
  expect(splitArguments(line)).toEqual(words);
});
