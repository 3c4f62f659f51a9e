import { expect, test } from 'vitest';
import { highlightSnippet } from './highlight';

test('colours follow the files as txtar splits them', () => {
  const text = 'var `a\n-- a.txt --\nif `\n-- b.go --\nfunc\n-- c.go -- \n--   --\n';
  expect(highlightSnippet(text).map(({ kind, from, to }) => `${kind} ${text.slice(from, to)}`)).toEqual([
    'keyword var',
    'string `a\n',
    'marker -- a.txt --',
    'marker -- b.go --',
    'keyword func',
    'keyword go',
  ]);
});
