import { describe, expect, test } from 'vitest';
import { at, errorsOf, placeText, service } from '../../testing/checking';
import { applyEdits } from './edits';

const types = `type Cloner interface{ Clone() self }
type Foo struct{}
func (f Foo) Clone() Foo { return f }
type Human struct{}
func (h Human) Clone() Foo { return Foo{} }
type Box[T any] struct{ item T }
func (b *Box[T]) Clone() *Box[T] { return &Box[T]{item: b.item} }
func use(c Cloner, b Box[int]) { c.Clone(); b.Clone(); _ = b.item }
`;

const marked = (word) => types.replace(word.replace('‸', ''), word);

async function placesAt(method, source) {
  const [snippet, offset] = at(source);
  const answer = await service[method](snippet, offset);
  return [answer ?? []].flat().map((place) => place.url ?? placeText(snippet, place));
}

describe('definition', () => {
  test('leads through instances and through self', async () => {
    expect(await placesAt('definition', marked('b.‸Clone()'))).toEqual(['8:Clone']);
    expect(await placesAt('definition', marked('c.‸Clone()'))).toEqual(['2:Clone']);
    expect(await placesAt('definition', marked('‸self'))).toEqual(['2:Cloner']);
  });

  test('leads to other files, and to pkg.go.dev', async () => {
    const files = (use) =>
      `package main\nimport "play.ground/m"\nfunc main() { ${use} }\n-- m/m.go --\npackage m\nfunc F() {}\n`;
    expect(await placesAt('definition', files('m.‸F()'))).toEqual(['6:F']);
    expect(await placesAt('definition', files('‸m.F()'))).toEqual(['5:m']);
    expect(await placesAt('definition', 'import "os"\nvar _ = os.‸Args')).toEqual([
      'https://pkg.go.dev/os#Args',
    ]);
  });
});

test('implementations go both ways, by the rules of self', async () => {
  expect(await placesAt('implementations', marked('type ‸Cloner'))).toEqual(['3:Foo', '7:Box']);
  expect(await placesAt('implementations', marked('c.‸Clone()'))).toEqual(['4:Clone', '8:Clone']);
  expect(await placesAt('implementations', marked('type ‸Foo'))).toEqual(['2:Cloner']);
  expect(await placesAt('implementations', marked('(f Foo) ‸Clone'))).toEqual(['2:Clone']);
  expect(await placesAt('implementations', marked('type ‸Human'))).toEqual([]);
});

test('references tell names apart by their declaration', async () => {
  expect(await placesAt('references', marked('{ ‸item T'))).toEqual(['7:item', '8:item', '8:item', '9:item']);
  expect(await placesAt('references', 'var x int\nfunc f(‸x int) {\n_ = x\n}\nvar _ = x')).toEqual([
    '3:x',
    '4:x',
  ]);
  const found = await service.references(
    ...at('func f(a any) { switch v := a.(type) { case int: _ = ‸v; default: _ = v } }'),
  );
  expect(found.map(({ isDeclaration }) => isDeclaration)).toEqual([true, false, false]);
});

describe('rename', () => {
  async function renamed(source, name) {
    const [snippet, offset] = at(source);
    const result = await service.rename(snippet, offset, name);
    if (!result.ok) return result.reason;
    const text = applyEdits(snippet.text, result.edits);
    expect(await errorsOf({ ...snippet, text })).toEqual([]);
    return text.replace('package p\n', '');
  }

  test.each([
    ['func f(‸a int) { _ = a; { a := 1; _ = a } }', 'b', 'func f(b int) { _ = b; { a := 1; _ = a } }'],
    ['// F does it.\nfunc ‸F() { F() }', 'Run', '// Run does it.\nfunc Run() { Run() }'],
    [
      'type ‸A int\nvar _ = struct{ *A }{A: nil}.A',
      'Bee',
      'type Bee int\nvar _ = struct{ *Bee }{Bee: nil}.Bee',
    ],
    ['type A int\nvar _ = struct{ A }{}.‸A', 'B', 'type B int\nvar _ = struct{ B }{}.B'],
    ['import "os"\nvar _ = ‸os.Args', 'system', 'import system "os"\nvar _ = system.Args'],
    ['type M[‸C self] interface{ T() C }', 'Me', 'type M[Me self] interface{ T() Me }'],
    ['func f() { ‸L: for { break L } }', 'outer', 'func f() { outer: for { break outer } }'],
    [
      'func f(a any) { switch ‸v := a.(type) { case int: _ = v } }',
      '值',
      'func f(a any) { switch 值 := a.(type) { case int: _ = 值 } }',
    ],
  ])('%j to %s', async (source, name, expected) => {
    expect(await renamed(source, name)).toBe(expected);
  });

  test('takes along the methods that are tied by an interface, and no others', async () => {
    const expected = types.replaceAll('Clone(', 'Copy(').replace('Human) Copy', 'Human) Clone');
    expect(await renamed(marked('(f Foo) ‸Clone'), 'Copy')).toBe(expected);
  });

  test.each([
    ['var ‸a, b int', 'b', 'b redeclared'],
    ['var a int\nfunc f(‸b int) int { return a + b }', 'a', 'a on line 3 would then mean the a of line 3'],
    ['func f() { a := 1; ‸b, c := 2, 3; _, _, _ = a, b, c }', 'a', 'would then mean'],
    [
      'type ‸T int\ntype I interface{ M() self }',
      'self',
      'self on line 3 would then mean the self of line 2',
    ],
    ['type I interface{ M() }\ntype T int\nfunc (T) ‸N() {}', 'M', 'T would then implement I'],
    [
      'import "fmt"\ntype T int\nfunc (T) ‸String() string { return "" }\nvar _ fmt.Stringer = T(0)',
      'Text',
      'missing method String',
    ],
    [
      'package main\nimport "play.ground/m"\nfunc main() { m.‸F() }\n-- m/m.go --\npackage m\nfunc F() {}\n',
      'f',
      'not exported',
    ],
    ['func f(‸a int) {\nprintln(1 2 a)\n}', 'b', 'Line 3 has a syntax error'],
    ['var ‸a int', 'func', 'is a keyword'],
    ['var ‸a int', 'a b', 'not a Go identifier'],
    ['var a ‸int', 'b', 'int is predeclared'],
    ['import "os"\nvar _ = os.‸Args', 'B', 'belongs to package os'],
    ['package main\nfunc ‸main() {}', 'start', 'Go calls main by its name'],
    ['func ‸f() {}', 'init', 'would run init'],
  ])('refuses %j to %s', async (source, name, reason) => {
    expect(await renamed(source, name)).toContain(reason);
  });

  test('says beforehand what it would rename', async () => {
    expect(await service.prepareRename(...at('var na‸me int'))).toEqual({
      ok: true,
      name: 'name',
      from: 14,
      to: 18,
    });
    expect(await service.prepareRename(...at('v‸ar name int'))).toMatchObject({ ok: false });
  });
});
