import { describe, expect, test } from 'vitest';
import { readBundled } from '../stdlib/bundled';
import { createStandardLibrary } from '../stdlib/library';
import { createService } from './service';
import { errorsOf, library, placeText, service, snippetOf } from '../testing/checking';

const hintsOf = async (source, visible?) =>
  (await service.analyze(snippetOf(source), visible)).hints.map(({ name, type }) => `${name}: ${type}`);

describe('hints', () => {
  test('are given for :=, var without a type, and range variables', async () => {
    expect(
      await hintsOf(`import "time"
        var top = 1.5
        var typed int = 1
        const c = 1
        func f(m map[string]time.Month) {
          a, _ := 'x', 2
          a, b := 'y', []byte{}
          for k, v := range m { _, _ = k, v }
          for a = range 3 {}
          _, _ = a, b
        }`),
    ).toEqual(['top: float64', 'a: rune', 'b: []byte', 'k: string', 'v: time.Month']);
  });

  test('skip what has no valid type, and survive a broken line', async () => {
    expect(
      await hintsOf('func f() {\n a := missing\n c := []missing{}\n x y z\n b := "s"\n _, _, _ = a, b, c\n}'),
    ).toEqual(['b: string']);
  });

  test('are limited to the visible range', async () => {
    const source = 'package p\nvar a = 1\nvar b = "s"\nvar c = true\n';
    expect(await hintsOf(source, { from: source.indexOf('var b'), to: source.indexOf('\nvar c') })).toEqual([
      'b: string',
    ]);
  });

  test('name types as the package of their file does', async () => {
    const source =
      'package main\nimport "play.ground/m"\nvar a = m.B\nfunc main() {}\n-- m/m.go --\npackage m\ntype T int\nvar B = T(1)\n';
    expect(await hintsOf(source)).toEqual(['a: m.T', 'B: T']);
  });
});

test('only the predeclared self and its other names are marked', async () => {
  const snippet = snippetOf(`type A interface{ M() self }
    type B[C self] interface{ M() C }
    type T int
    func (self T) M() T { return self }`);
  const { selfMarks } = await service.analyze(snippet);
  expect(selfMarks.map((mark) => placeText(snippet, mark))).toEqual(['2:self', '3:C', '3:self', '3:C']);
});

describe('queries', () => {
  const answersOf = async (...lines) => {
    const head =
      'type Cloner interface{ Clone() self }\nconst big = 1 << 10\nfunc f(c Cloner, 世界 []int) {\n';
    const { queries } = await service.analyze(snippetOf(`${head}${lines.join('\n')}\n}`));
    return queries.map(({ answer }) => answer);
  };

  test('show the type of the name or the call above the caret', async () => {
    expect(await answersOf('\t_ = c.Clone()', '\t//  ^?', '\t//    ^?', '\t//         ^?')).toEqual([
      'Cloner',
      'func() Cloner',
      'Cloner',
    ]);
    expect(await answersOf('\t_ = big', '\t//  ^?')).toEqual(['int = 1024']);
  });

  test('reach a short name through its :=', async () => {
    expect(await answersOf('\td := c.Clone()', '\t// ^?', '\t_ = d')).toEqual(['Cloner']);
  });

  test('count columns as they are drawn', async () => {
    expect(await answersOf('\t_, _ = 世界, c', '    //           ^?')).toEqual(['Cloner']);
    expect(await answersOf('\t_ = c\r', '\t//  ^?\r')).toEqual(['Cloner']);
  });

  test('say when they point at nothing, and are not read inside strings', async () => {
    expect(await answersOf('\t_ = c', '\t//        ^?')).toEqual(['no expression above the ^']);
    expect(await answersOf('\t_ = `', '\t// ^?', '`')).toEqual([]);
  });
});

describe('a satisfaction error names its cause', () => {
  const cloner = 'type Cloner interface{ Clone() self }\ntype T struct{}\n';
  test.each([
    [
      'another result type',
      'type U int\nfunc (T) Clone() U { return 0 }\nvar _ Cloner = T{}',
      'self means exactly T, but its Clone returns another type, U',
    ],
    [
      'a pointer receiver',
      'func (*T) Clone() *T { return nil }\nvar _ Cloner = T{}',
      'Clone has a pointer receiver',
    ],
    [
      'a pointer that would do',
      'func (*T) Clone() *T { return nil }\nvar _ Cloner = T{}',
      '*T does implement Cloner',
    ],
    [
      "a value's method through a pointer",
      'func (T) Clone() T { return T{} }\nvar _ Cloner = &T{}',
      'the value type T, also when it is called through a pointer',
    ],
    [
      'a promoted method',
      'func (T) Clone() T { return T{} }\ntype M struct{ T }\ntype O struct{ *M }\nvar _ Cloner = O{}',
      'promoted from the embedded field M.T and still returns T',
    ],
    ['an embedded interface', 'var _ Cloner = struct{ Cloner }{}', 'promoted from the embedded field Cloner'],
    [
      'the interface as a result',
      'func (T) Clone() Cloner { return nil }\nvar _ Cloner = T{}',
      'returns the interface Cloner itself',
    ],
    [
      'self wanted of a type parameter',
      'func f[P interface{ Clone() P }](p P) Cloner { return p }',
      'self does not match the type parameter P',
    ],
    [
      'a type parameter wanted of self',
      'func g[Q interface{ Clone() Q }](Q) {}\nfunc f[P Cloner](p P) { g[P](p) }',
      'do not satisfy each other',
    ],
    [
      'an interface without self',
      'type Old interface{ Clone() Old }\nvar _ Cloner = Old(nil)',
      'makes no such promise',
    ],
    [
      'self where none is wanted',
      'type Old interface{ Clone() Old }\nvar _ Old = Cloner(nil)',
      'Clone of Cloner says self',
    ],
    [
      'no covariance',
      'type Old interface{ Clone() Old }\nfunc (T) Clone() T { return T{} }\nvar _ Old = T{}',
      'Go has no covariant results',
    ],
    [
      'other results',
      'func (T) Clone() (T, error) { return T{}, nil }\nvar _ Cloner = T{}',
      'Clone returns (T, error), but Cloner wants T',
    ],
    [
      'other parameters',
      'func (T) Clone(int) T { return T{} }\nvar _ Cloner = T{}',
      'The parameters of Clone differ',
    ],
    ['a missing method', 'var _ Cloner = &T{}', '*T lacks the method Clone() *T'],
    [
      'a misspelled method',
      'func (T) clone() T { return T{} }\nvar _ Cloner = T{}',
      'Its clone is spelled differently',
    ],
    ['a field', 'var _ Cloner = struct{ Clone int }{}', 'is a field'],
    [
      'an impossible assertion',
      'func (T) Clone() T { return T{} }\nvar _ = Cloner(nil).(*T)',
      'T does implement Cloner',
    ],
    [
      'an inferred type argument',
      'func (T) Clone() int { return 0 }\nfunc f[P Cloner](P) {}\nfunc g() { f(T{}) }',
      'another type, int',
    ],
    [
      'the method that inference stumbled over',
      'type Cell[V any] interface{ Get() V; Set(V) }\ntype C int\nfunc (C) Get() int { return 0 }\nfunc f[V any](Cell[V]) {}\nfunc g() { f(C(0)) }',
      'C lacks the method Set(int).',
    ],
    [
      'a pointer to a type parameter',
      'func f[P Cloner](p *P) Cloner { return p }',
      'a pointer to a type parameter',
    ],
    [
      'a type set',
      'type N interface{ ~int | ~uint }\nfunc f[P N](P) {}\nfunc g() { f("") }',
      'N admits only ~int | ~uint',
    ],
  ])('%s', async (_, source, note) => {
    const errors = await errorsOf(snippetOf(cloner + source));
    expect(errors).toHaveLength(1);
    expect(errors[0].notes.join('\n')).toContain(note);
  });

  test('and links to the method at fault', async () => {
    const snippet = snippetOf(`${cloner}func (T) Clone() int { return 0 }\nvar _ Cloner = T{}`);
    const [{ related }] = await errorsOf(snippet);
    expect(related.map((place) => `${placeText(snippet, place)} ${place.message}`)).toEqual([
      '4:Clone T.Clone is declared here',
      '2:Clone Cloner asks for Clone here',
    ]);
  });
});

describe('over a run of edits', () => {
  const program = (body) =>
    snippetOf(
      `func f() {\n${body}\n}\ntype I interface{ M() self }\ntype T int\nfunc (T) M() int { x := 1; return x }\nvar _ I = T(0)`,
    );
  const bodies = ['', 'a := 1', 'a := "longer"\n_ = a', 'a := (', 'var i I = T(1)\nj := i.M()\n// ^?', ''];

  test("each answer equals a fresh service's, also when requests overlap", async () => {
    const answers = await Promise.all(bodies.map((body) => service.analyze(program(body))));
    for (const [i, body] of bodies.entries()) {
      expect(answers[i]).toEqual(await createService(library).analyze(program(body)));
    }
  });

  test('a change of dialect alone is checked anew', async () => {
    const source = 'type I interface{ M() self }';
    expect(await errorsOf(snippetOf(source, 'proposal'))).toEqual([]);
    expect(await errorsOf(snippetOf(source, 'go'))).toMatchObject([{ message: 'undefined: self' }]);
  });
});

describe('a failure', () => {
  const snippet = snippetOf('import "fmt"\nvar s = fmt.Sprint()');

  test('of the checker is owned up to, and the next check works', async () => {
    let isBroken = true;
    const importer = (path) => {
      if (isBroken) throw new TypeError('boom');
      return library.importer(path);
    };
    const flaky = createService({ ...library, importer });
    const { problems } = await flaky.analyze(snippet);
    expect(problems).toMatchObject([
      { code: 'internal-error', message: expect.stringContaining('fault in Selfplay') },
    ]);
    isBroken = false;
    expect(await flaky.analyze(snippet)).toMatchObject({ problems: [], hints: [{ type: 'string' }] });
  });

  test('to fetch a package is named, and tried again', async () => {
    let isOffline = true;
    const read = (file) => (isOffline ? Promise.reject(new Error('offline')) : readBundled(file));
    const flaky = createService(createStandardLibrary(read));
    expect((await flaky.analyze(snippet)).problems).toMatchObject([
      { code: 'library-unavailable', message: expect.stringContaining('"fmt": offline') },
    ]);
    isOffline = false;
    expect((await flaky.analyze(snippet)).problems).toEqual([]);
  });
});

test('a note does not quote a signature that has an error', async () => {
  const errors = await errorsOf(snippetOf('type E interface{ Equal(self) bool }\nvar _ E = 1'));
  expect(errors[1].notes).toEqual(['int lacks the method Equal.']);
});

test.each(['fmt.Println()', 'for range 3 {\n\tfmt.Println()\n}'])(
  'a statement outside a function is one error: %j',
  async (statement) => {
    const errors = await errorsOf(snippetOf(`import "fmt"\n${statement}\n`));
    expect(errors.map(({ notes }) => notes)).toEqual([['A statement must be inside a function.']]);
  },
);

test.each([
  ['proposal', 'self is *T already'],
  ['extended', '*self is **P'],
])('*self has a note on its star in the %s dialect', async (dialect, note) => {
  const source =
    'type C interface{ Clone() *self }\ntype P int\nfunc (p *P) Clone() *P { return p }\nfunc f[T C]() {}\nvar _ = f[*P]';
  const errors = await errorsOf(snippetOf(source, dialect));
  expect(errors.map(({ notes }) => notes.join())).toEqual([expect.stringContaining(note)]);
});

test('the first analysis asks for the imports of every Go file before it parses', async () => {
  const asked = [];
  const fresh = createService(createStandardLibrary(async (file) => (asked.push(file), readBundled(file))));
  const text = 'package main\nimport _ "cmp"\n-- b.go --\npackage main\nimport _ "io"\n-- c.txt --\n"os"\n';
  const answer = fresh.analyze({ text, dialect: 'go' });
  expect(asked).toEqual(['cmp.txt', 'io.txt']);
  await answer;
  expect(asked).toEqual(['cmp.txt', 'io.txt']);
});
