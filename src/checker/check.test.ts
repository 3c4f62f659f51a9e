import { describe, expect, test } from 'vitest';
import { library, outcomeOf, unmetExpectations } from '../testing/checking';
import { parseSnippet } from '../snippet/parse';
import { checkSnippet } from './check';

const programs = import.meta.glob('../testing/programs/checked/*/*.go', {
  query: '?raw',
  import: 'default',
  eager: true,
});

describe('each program has the errors and hints that its comments name', () => {
  test.each(Object.entries(programs))('%s', async (path, text) => {
    const dialect = path.split('/').at(-2);
    expect(unmetExpectations(text, await outcomeOf({ text, dialect }))).toEqual([]);
  });
});

function check(source) {
  return checkSnippet(parseSnippet(`package p\n${source}`), { dialect: 'go', importer: library.importer });
}

test('initializes the earliest variable that is ready, again and again', () => {
  const { packages } = check(`
    var a = c + b
    var b, _ = pair()
    var c = T.get(T{})
    var d = 3
    var e = 4
    type T struct{}
    func (T) get() int { return d }
    func pair() (int, int) { return e, 0 }`);
  const order = packages[0].initializers.map(({ variables }) => variables[0].name);
  expect(order).toEqual(['d', 'c', 'e', 'b', 'a']);
});

test.each([
  ['func f(a int) { a, _ := 1, 2 }', ':='],
  ['func f(a []int) { f(a...) }', '...'],
  ['func f(a int) { a <- 1 }', '<-'],
  ['func f(a int) { f() }', ')'],
  ['func f(a int) int { a++ }', '}'],
  ['func f(a struct{}) { _ = a.b }', 'b'],
  ['func f[T any]() { f() }', 'f'],
])('%s is underlined at %s', (source, underlined) => {
  const { diagnostics, snippet } = check(source);
  expect(diagnostics.map(({ from, to }) => snippet.text.slice(from, to))).toEqual([underlined]);
});
