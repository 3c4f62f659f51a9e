import { describe, expect, test } from 'vitest';
import { errorsOf, service, snippetOf } from '../../testing/checking';

async function notesOf(source, dialect = 'proposal') {
  const errors = await errorsOf(snippetOf(source, dialect));
  expect(errors).toHaveLength(1);
  return errors[0].notes.join('\n');
}

const OF = 'type Of[T any] interface{ Copy() T }\n';
const CLONER = 'type Cloner interface{ Clone() self }\n';

test.each([
  ['type I interface{ Of[self] }', 'Write the methods of Of out in this interface, with self in them'],
  ['type I interface{ Of[[]self] }', 'keep Of as a constraint: [T Of[[]T]].'],
  ['type I[C self] interface{ Of[C] }', 'with C in them, or keep Of as a constraint: [T Of[T]].'],
  ['type I interface{ self | int }', 'An interface cannot embed or list self.'],
  ['func f[T Of[self]]() {}', 'write T in place of self'],
  ['func f[T interface{ Of[self] }]() {}', 'write T in place of self'],
  ['type I[C self, T Of[C]] interface{ Get() T }', 'Declare it as an ordinary type parameter, C any'],
])('%s is told what can be done', async (source, advice) => {
  const notes = await notesOf(OF + source);
  expect(notes).toContain(advice);
  expect(notes).not.toContain('by its name');
});

test.each([
  'func f[self Cloner](x self) { var _ interface{ Clone() self } = x }',
  'func f() { type self interface{ Clone() self }; var _ Cloner = self(nil) }',
  'func f(c Cloner) { type self int; var _ interface{ Clone() self } = c }',
])('a declared type named self is told from the predeclared one: %s', async (source) => {
  const notes = await notesOf(CLONER + source);
  expect(notes).toContain('This program declares a type named self');
  expect(notes).not.toMatch(/^self (does not match|says self)/m);
});

test.each([
  'type I interface{ Cloner; Clone() Base }',
  'type I interface{ Cloner; Base }',
  'type I interface{ Clone() Base; Clone() self }',
])('a method with and without self is a duplicate, and the note says why: %s', async (source) => {
  const notes = await notesOf(`${CLONER}type Base interface{ Clone() Base }\n${source}`);
  expect(notes).toMatch(/Clone\(\) (self|Base) and Clone\(\) (self|Base) are different signatures/);
});

test('a type parameter that counts as concrete is explained as a concrete type is', async () => {
  const notes = await notesOf(`${CLONER}func f[T interface{ ~int; Clone() int }](t T) Cloner { return t }`);
  expect(notes).toBe('For T, self means exactly T, but its Clone returns another type, int.');
});

test('a generic method is said to implement nothing', async () => {
  const notes = await notesOf(
    `${CLONER}type A int\nfunc (a A) Clone[_ any]() A { return a }\nvar _ Cloner = A(0)`,
  );
  expect(notes).toContain('a generic method implements no method of an interface');
});

test.each([
  ['-- go.mod --\nmodule m\ngo 1.21\n-- a.go --\n', 'go.mod sets the language version to go1.21.'],
  ['//go:build go1.21\n\n', "This file's //go:build line sets the language version to go1.21."],
])('an error of the language version says where that is set', async (head, note) => {
  expect(await notesOf(`${head}package p\nfunc f() { for range 3 {} }`)).toBe(note);
});

describe('a cell of the matrix that an undefined name leaves open', () => {
  test.each([
    [`${CLONER}type A int\nfunc (A) Clone() Missing { return 0 }`],
    [`${CLONER}type A int\ntype B = []Missing\nfunc (A) Clone() B { return nil }`],
    [
      'type Cloner interface{ Clone() (self, Missing) }\ntype A int\nfunc (A) Clone() (A, error) { panic(0) }',
    ],
    ['type Cloner interface{ Missing }\ntype A int'],
    [`${CLONER}type A struct{ Missing }`],
  ])('blames the name: %s', async (source) => {
    const derivation = await service.derive(snippetOf(source), [], 'A', 'Cloner');
    expect(derivation.verdict).toBe('A may or may not implement Cloner');
    expect(derivation.notes.join()).toContain('undefined: Missing');
    expect(JSON.stringify(derivation)).not.toContain('invalid type');
  });

  test('is not open if another method is missing', async () => {
    const source =
      'type I interface{ Clone() Missing; Size() int }\ntype A int\nfunc (A) Clone() A { return 0 }';
    const derivation = await service.derive(snippetOf(source), [], 'A', 'I');
    expect(derivation.verdict).toBe('A does not implement I');
    expect(JSON.stringify(derivation)).not.toContain('invalid type');
  });
});
