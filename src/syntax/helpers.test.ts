import { expect, test } from 'vitest';
import { highlight } from './highlight';
import { runeValue, stringValue } from './tree/literals';
import { parseExpression } from './parse';
import { exprText } from './tree/print';
import { pathTo, unparen, walk } from './tree/walk';

test.each([
  ['a+(b)*-c', 'a + (b) * -c'],
  ['T{1}.x[a:b:c].(*U)', 'T{…}.x[a:b:c].(*U)'],
  ['[...]int{}', '[...]int{}'],
  ['f(func(a,b int)(c T){return},x...)', 'f((func(a, b int) (c T) literal), x...)'],
  ['map[K]chan<-struct{a,b T "t";U}', 'map[K]chan<- struct{a, b T; U}'],
  ['interface{M(...T)self;~a|b}', 'interface{M(...T) self; ~a | b}'],
])('%s is quoted as %s', (text, quoted) => expect(exprText(parseExpression(text))).toBe(quoted));

test('string values are bytes', () => {
  expect(stringValue(String.raw`"é\u00e9\xe9\351\n\\n\""`)).toBe('\xc3\xa9\xc3\xa9\xe9\xe9\n\\n"');
  expect(stringValue('`\\n\r\n`')).toBe('\\n\n');
});

test('rune values', () => {
  expect(String.raw`'a' '😀' '\xff' '\377' '\a' '\'' '\U0001F600'`.split(' ').map(runeValue)).toEqual([
    97, 0x1f600, 255, 255, 7, 39, 0x1f600,
  ]);
});

test('walk goes in the order of the text, and skips on false', () => {
  const names = [];
  walk(parseExpression('a(b, (c), d) + e'), (node) => {
    if (node.kind === 'Ident') names.push(node.name);
    return node.kind !== 'Paren';
  });
  expect(names).toEqual(['a', 'b', 'd', 'e']);
});

test('pathTo prefers what holds the offset to what ends there', () => {
  const innermost = (offset) => exprText(pathTo(parseExpression('ab+cd(e)'), offset).at(-1));
  expect([0, 2, 3, 5, 6, 8].map(innermost)).toEqual(['ab', 'ab', 'cd', 'cd', 'e', 'cd(e)']);
});

test('unparen', () => expect(unparen(parseExpression('((a))')).name).toBe('a'));

test('highlight', () => {
  const text = '-- a.go --\nfunc éif() self { return "if\\"" + 1e+3 // int\n/* open';
  expect(highlight(text).map(({ from, to, kind }) => `${kind} ${text.slice(from, to)}`)).toEqual([
    'marker -- a.go --',
    'keyword func',
    'self self',
    'keyword return',
    'string "if\\""',
    'number 1e+3',
    'comment // int',
    'comment /* open',
  ]);
});
