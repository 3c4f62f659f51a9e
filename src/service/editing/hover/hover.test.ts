import { describe, expect, test } from 'vitest';
import { at, service } from '../../../testing/checking';

const types = `
type Cloner interface{ Clone() self }
type Shape interface { Cloner; Area() int }
type Foo struct{ N int }
func (f *Foo) Clone() *Foo { return f }
`;

const blocksAt = async (source, dialect?) => (await service.hover(...at(source, dialect)))?.blocks ?? [];
const textAt = async (source, dialect?) =>
  (await blocksAt(source, dialect)).map(({ text }) => text).join('\n');

describe('self', () => {
  test('says what it stands for, and what it can be', async () => {
    const text = await textAt(types.replace('self', 'se‸lf'));
    expect(text).toContain('Stands for the type that implements Cloner');
    expect(text).toContain('In this snippet it can be Shape, *Foo.');
  });

  test('under another name, in a literal, and out of place', async () => {
    expect(await textAt('type M[C self] interface{ T() ‸C }')).toContain(
      'C is another name for self. Stands for the type that implements M',
    );
    expect(await textAt('var _ interface{ T() ‸self }')).toContain('implements this interface');
    expect(await textAt('type S struct{ next ‸self }')).toContain('It means nothing here');
  });

  test.each([
    ['func f(s Shape) { s.‸Clone() }', 'func (Shape) Clone() Shape', 'Here self is Shape, the interface'],
    ['func f[T Cloner](t T) { t.‸Clone() }', 'func (T) Clone() T', 'Here self is T, the type parameter'],
    [
      'func f(h struct{ Cloner }) { h.‸Clone() }',
      'func (Cloner) Clone() Cloner',
      'the type of the embedded field',
    ],
    ['func f(s Shape) { s.Clone(‸) }', 'Shape', 'Declared as Clone() self'],
  ])('in the call %s', async (source, head, reason) => {
    const [first, second] = await blocksAt(types + source);
    expect(first).toEqual({ kind: 'code', text: head });
    expect(second.text).toContain(reason);
  });
});

describe('types', () => {
  test('an interface shows its full method set and who implements it', async () => {
    expect(await textAt(`${types}var _ ‸Shape`)).toBe(
      'type Shape interface {\n\tArea() int\n\tClone() self\n}\nNo type of the snippet implements it.',
    );
    expect(await textAt(`${types}var _ ‸Cloner`)).toContain('Implemented by Shape, *Foo.');
  });

  test('a constraint says why it is one', async () => {
    expect(await textAt('type ‸E interface{ Equal(self) bool }', 'extended')).toContain(
      'because Equal(self) bool uses self other than as a whole result',
    );
    expect(await textAt('type ‸N interface{ ~int }')).toContain('because it lists types');
  });

  test('a struct shows its fields, its methods and what it implements', async () => {
    expect(await textAt(`${types}var _ ‸Foo`)).toBe(
      'type Foo struct {\n\tN int\n}\nfunc (*Foo) Clone() *Foo\nImplements Cloner (as *Foo).',
    );
  });

  test("another package's unexported fields stay hidden", async () => {
    expect((await blocksAt('import "time"\nvar _ time.‸Time'))[0].text).toBe(
      'type time.Time struct {\n\t// unexported fields\n}',
    );
  });
});

test.each([
  ['func f() { ‸x := 1.5; _ = x }', 'var x float64'],
  ['const ‸K = 1 << 4', 'const K untyped int = 16'],
  ['func f[‸T any]() {}', 'type parameter T any'],
  [
    'type A[C self, L any] interface{ M() C }\nvar _ ‸A[int]',
    'type A[C self, L any] interface {\n\tM() self\n}',
  ],
  [
    'type S[T any] []T\nfunc (s S[T]) Top() T { return s[0] }\nvar _ = S[int]{}.‸Top',
    'func (S[int]) Top() int',
  ],
  ['var _ = ‸len("")', 'func len(v T) int'],
  ['var _ = struct{ N int }{}.‸N', 'field N int'],
  ['func f(a any) { switch ‸v := a.(type) { case int: _ = v; default: } }', 'var v any'],
  ['import "‸math/big"\nvar _ big.Int', 'package big // import "math/big"'],
])('%s', async (source, head) => {
  expect((await blocksAt(source))[0]).toEqual({ kind: 'code', text: head });
});

test('a generic call shows the inferred type arguments', async () => {
  const text = await textAt(
    'func Map[A, B any](a []A, f func(A) B) []B { return nil }\nvar _ = ‸Map([]int{}, func(int) string { return "" })',
  );
  expect(text).toContain(
    'Type arguments: A = int, B = string\nfunc Map(a []int, f func(int) string) []string',
  );
});

test.each([
  ['import "fmt"\nvar _ = fmt.‸Sprint', 'fmt#Sprint'],
  ['import "math/big"\nvar _ = new(‸big.Int)', 'math/big'],
  ['import "strings"\nvar _ = new(strings.Builder).‸Len', 'strings#Builder.Len'],
  ['import "image"\nvar _ = image.Point{}.‸X', 'image#Point.X'],
  ['import "io"\nvar _ = io.ReadCloser.‸Read', 'io#Reader.Read'],
  ['var _ ‸error', 'builtin#error'],
])('%s links to pkg.go.dev', async (source, page) => {
  expect((await blocksAt(source)).at(-1)).toMatchObject({ kind: 'link', url: `https://pkg.go.dev/${page}` });
});

describe('doc comments', () => {
  test('are shown as text, with indented lines as code', async () => {
    const source = '// F is <b>bold</b>\n// and [x](y).\n//\n//\tF()\n//go:noinline\nfunc F() {}\nvar _ = ‸F';
    expect((await blocksAt(source)).slice(1)).toEqual([
      { kind: 'text', text: 'F is <b>bold</b> and [x](y).' },
      { kind: 'code', text: 'F()' },
    ]);
  });

  test('may trail a field or be a block, and belong to one name', async () => {
    expect(await textAt('type T struct {\n\t‸N int // How many.\n}')).toBe('field N int\nHow many.');
    expect(await textAt('/* K counts. */\nconst ‸K = 1')).toContain('K counts.');
    expect(await textAt('// T is a type.\ntype T struct{ ‸N int }')).toBe('field N int');
    expect(await textAt('// F works.\nfunc F(‸n int) {}')).toBe('var n int');
  });
});

test('there is nothing to say about comments, keywords and undefined names', async () => {
  for (const source of ['// a ‸comment', 'fu‸nc f() {}', 'var _ = ‸missing'])
    expect(await blocksAt(source)).toEqual([]);
});
