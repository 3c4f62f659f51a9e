import { expect, test, vi } from 'vitest';
import { service } from '../../../testing/checking';
import { applyEdits } from '../edits';
import { loadGofmt } from './gofmt';

async function formatted(text) {
  const result = await service.format({ text, dialect: 'proposal' });
  return result.ok ? applyEdits(text, result.edits) : result.reason;
}

test('formats code with self, also without a package clause', async () => {
  expect(await formatted('type M[C self]interface{\nT( )C}\n')).toBe(
    'type M[C self] interface {\n\tT() C\n}\n',
  );
});

test.each(['//go:build go1.21', '// +build linux'])(
  'keeps %s in a file without a package clause',
  async (line) => {
    expect(await formatted(`${line}\n\nvar x=1 //mask:a_\n`)).toBe(`${line}\n\nvar x = 1 //mask:a_\n`);
  },
);

test('formats file by file, and leaves other files alone', async () => {
  expect(
    await formatted(
      'package main\nfunc main( ){m.F()}\n-- go.mod --\nmodule   ex\n-- m/m.go --\npackage m\nfunc F(){fmt.Print( )}\n',
    ),
  ).toBe(
    'package main\n\nimport "ex/m"\n\nfunc main() { m.F() }\n-- go.mod --\nmodule   ex\n-- m/m.go --\npackage m\n\nimport "fmt"\n\nfunc F() { fmt.Print() }\n',
  );
});

test.each([
  ['import "os"\n\nvar _ = 1', 'var _ = 1'],
  ['import "os"\n\nvar _ = fmt.Sprint', 'import "fmt"\n\nvar _ = fmt.Sprint'],
  ['import ("os"; "io")\n\nvar _ = io.EOF', 'import (\n\t"io"\n)\n\nvar _ = io.EOF'],
  [
    'import "os" // Kept.\n\nvar _, _ = os.Args, io.EOF',
    'import (\n\t"io"\n\t"os" // Kept.\n)\n\nvar _, _ = os.Args, io.EOF',
  ],
  [
    'import (\n\t_ "embed"\n\t"io" // Goes.\n\t"sort"\n)\n\nvar _, _, _ = sort.Ints, rand.IntN, utf8.RuneLen',
    'import (\n\t_ "embed"\n\t"math/rand/v2"\n\t"sort"\n\t"unicode/utf8"\n)\n\nvar _, _, _ = sort.Ints, rand.IntN, utf8.RuneLen',
  ],
  ['var _, _ = missing.X, fmt.Missing', 'var _, _ = missing.X, fmt.Missing'],
])('mends the imports of %j', async (before, after) => {
  expect(await formatted(`package p\n\n${before}\n`)).toBe(`package p\n\n${after}\n`);
});

test('imports are mended alone, file by file', async () => {
  const text =
    'package main\n\nimport "os"\n\nvar _=fmt.Sprint\n-- b.go --\npackage main\n\nvar _=fmt.Sprint\n';
  const { added, removed, edits } = await service.mendImports({ text, dialect: 'go' });
  expect([added, removed]).toEqual([['fmt'], ['os']]);
  expect(applyEdits(text, edits)).toBe(
    'package main\n\nimport "fmt"\n\nvar _=fmt.Sprint\n-- b.go --\npackage main\n\nimport "fmt"\n\nvar _=fmt.Sprint\n',
  );
});

test('lays out files that the build leaves out, with their imports as they are, and imports from play', async () => {
  const rest = '-- testdata/bad.go --\nfunc  (\n-- a.txt --\nvar  x\n-- m/m.go --\npackage m\n\nvar X int\n';
  expect(
    await formatted(`package main\nvar _=m.X\n-- a_windows.go --\npackage main\nimport"os"\n${rest}`),
  ).toBe(
    `package main\n\nimport "play/m"\n\nvar _ = m.X\n-- a_windows.go --\npackage main\n\nimport "os"\n${rest}`,
  );
});

test('changes only the lines that differ', async () => {
  const format = (text) => service.format({ text, dialect: 'go' });
  expect(await format('package p\n\nvar a = 1\n')).toEqual({ ok: true, edits: [] });
  expect(await format('package p\n\nvar a=1\nvar b = 2\n')).toEqual({
    ok: true,
    edits: [{ from: 11, to: 19, text: 'var a = 1\n' }],
  });
});

test('refuses a syntax error, naming its line', async () => {
  expect(await formatted('package p\n\nfunc f() { x := }\n')).toMatch(/^Cannot format: line 3: /);
});

test('says when the code is too deep for gofmt, and works again afterwards', async () => {
  expect(await formatted(`package p\nvar x = 1${' + 1'.repeat(3000)}\n`)).toContain('too deeply nested');
  expect(await formatted('package p\nvar x=1\n')).toBe('package p\n\nvar x = 1\n');
});

// Each is what gofmt of Go 1.27 gives.
test.each([
  [
    'func(l*List[T])Map[U any](f func(T)U)List[U]{return nil} // A\nfunc (é É) M[ A,B any ]( ) {} // B',
    'func (l *List[T]) Map[U any](f func(T) U) List[U] { return nil } // A\nfunc (é É) M[A, B any]()                          {}             // B',
  ],
  [
    `func (T) M[U any]() { println("${'a'.repeat(69)}") }\nfunc (T) N[U any]() { println("${'a'.repeat(70)}") }`,
    `func (T) M[U any]() { println("${'a'.repeat(69)}") }\nfunc (T) N[U any]() {\n\tprintln("${'a'.repeat(70)}")\n}`,
  ],
  ['func (t /* Z0q */ T)M[U any](){}', 'func (t /* Z0q */ T) M[U any]() {}'],
  ['var f =\nfunc(a  int) L[int] {return nil}', 'var f = func(a int) L[int] { return nil }'],
  ['var s = `\nfunc (t  T) M[U any]() {}`', 'var s = `\nfunc (t  T) M[U any]() {}`'],
  ['type T int;func(T)M[U any](){}', 'type T int\n\nfunc (T) M[U any]() {}'],
])('gofmt takes generic methods: %j', async (before, after) => {
  expect((await loadGofmt())(`package p\n\n${before}\n`)).toBe(`package p\n\n${after}\n`);
});

test('many Formats leave no instance of gofmt with much memory', async () => {
  const instantiate = vi.spyOn(WebAssembly, 'instantiate');
  const text = `package p\n${'func f( ){ println(1+2) }\n'.repeat(900)}`;
  for (let count = 0; count < 30; count++) (await loadGofmt())(text);
  const results = await Promise.all(instantiate.mock.results.map(({ value }) => value));
  instantiate.mockRestore();
  const sizes = results.map((result) => (result.instance ?? result).exports.memory.buffer.byteLength);
  expect(sizes.length).toBeGreaterThan(0);
  expect(Math.max(...sizes)).toBeLessThan(40 << 20);
});
