import { describe, expect, test } from 'vitest';
import { MAX_FILES, MAX_MARKED_SELVES, MAX_NESTING, MAX_SOURCE_BYTES, MAX_SYNTAX_ERRORS } from './limits';
import { parseSnippet } from '../snippet/parse';
import { parseExpression } from './parse';
import { exprText } from './tree/print';
import { errorsOf, inFunction, nodesOf } from '../testing/syntax';

const codesOf = (text) => parseSnippet(text).problems.map(({ code }) => code);

test('the size is counted in bytes', () => {
  const filled = (filler) => `package p\n//${filler}`;
  const room = MAX_SOURCE_BYTES - filled('').length;
  expect(codesOf(filled('é'.repeat(room / 2)))).toEqual([]);
  expect(codesOf(filled(`${'é'.repeat(room / 2)}a`))).toEqual(['too-large']);
});

test('files', () => {
  const files = (count) =>
    Array.from({ length: count }, (_, index) => `-- f${index}.go --\npackage p\n`).join('');
  expect(codesOf(files(MAX_FILES))).toEqual([]);
  expect(codesOf(files(MAX_FILES + 1))).toEqual(['too-many-files']);
});

test('syntax errors', () => {
  expect(codesOf(inFunction('go 1;'.repeat(5000)))).toEqual(['syntax-error', 'too-many-errors']);
  expect(codesOf(inFunction('a b\n'.repeat(MAX_SYNTAX_ERRORS)))).not.toContain('too-many-errors');
  expect(codesOf(inFunction('a b\n'.repeat(5000))).slice(MAX_SYNTAX_ERRORS)).toEqual(['too-many-errors']);
});

test('marked spellings of self on one line', () => {
  const codesFor = (count) => codesOf(`package p; type I interface{ ${'M() @self;'.repeat(count)} }`);
  expect(codesFor(MAX_MARKED_SELVES)).toEqual(Array(MAX_MARKED_SELVES).fill('self-spelling'));
  expect(codesFor(5000).slice(MAX_MARKED_SELVES)).toEqual(['too-many-errors']);
});

describe.each([
  ['_ = ', '(', 'x', ')'],
  ['_ = ', 'f(a, b, ', 'x', ')'],
  ['_ = ', '^', 'x', ''],
  ['_ = T', '{k: ', 'x', '}'],
  ['var _ ', '[]', 'T', ''],
  ['var _ ', 'struct{ a, b ', 'T', '}'],
  ['var _ ', 'func(a int, b ', 'T', ')'],
  ['', 'L: ', 'f()', ''],
  ['', 'for a(); b; c() { d(); ', '', '}'],
  ['', 'if a {} else if b {} else { c(); ', '', '}'],
  ['', 'switch a(); b { case c: d(); ', '', '}'],
])('nesting of %s%s', (start, open, inside, close) => {
  const nested = (depth) =>
    `${inFunction(start + open.repeat(depth) + inside + close.repeat(depth))}var last int`;

  test('is accepted below the limit', () => expect(errorsOf(nested(MAX_NESTING - 3))).toEqual([]));

  test.each([MAX_NESTING + 1, 5000])('is refused at %i, and the rest is kept', (depth) => {
    expect(codesOf(nested(depth))).toEqual(['too-deep']);
    expect(nodesOf(nested(depth), 'VarDecl')).toHaveLength(1);
  });
});

test.each([
  ['Binary', 5000, `_ = a${' + a'.repeat(5000)}`],
  ['IfStmt', 1001, `if a {}${' else if b { c() }'.repeat(1000)}`],
  ['Call', 2000, `a${'.\n\t\tm(x, y)'.repeat(2000)}`],
  ['KeyValue', 30_000, `_ = T{${'1: {2},\n'.repeat(30_000)}}`],
])('length is no depth: %s', (kind, count, statement) => {
  expect(nodesOf(inFunction(statement), kind)).toHaveLength(count);
  expect(nodesOf(inFunction(`broken line\n\t${statement}`), kind)).toHaveLength(count);
});

test('a long chain prints', () => {
  const text = `a${' + a.b()'.repeat(20_000)}`;
  expect(exprText(parseExpression(text))).toBe(text);
});
