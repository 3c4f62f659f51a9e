import { describe, expect, test } from 'vitest';
import { at, errorsOf, service } from '../../../testing/checking';
import { applyEdits } from '../edits';

const types = `
type Cloner interface{ Clone() self }
type Base struct{ ID int }
type Foo struct {
  Base
  // Name is what it is called.
  Name string
}
func (f *Foo) Rename(name string, tags ...int) *Foo { return f }
func (f Foo) Copy() Foo { return f }
`;

const inBody = (body) => `${types}func f(c Cloner, foo Foo) {\n${body}\n}\n`;
const itemsAt = async (source, dialect?) => (await service.complete(...at(source, dialect)))?.items ?? [];
const labelsAt = async (source, dialect?) => (await itemsAt(source, dialect)).map(({ label }) => label);

async function accept(source, label) {
  const [snippet, offset] = at(source);
  const { from, to, items } = await service.complete(snippet, offset);
  const item = items.find((other) => other.label === label);
  return {
    ...snippet,
    text: applyEdits(snippet.text, [{ from, to, text: item.insertText }, ...item.extraEdits]),
  };
}

describe('members', () => {
  test('have self filled in', async () => {
    expect(await itemsAt(inBody('c.‸'))).toMatchObject([
      { label: 'Clone', kind: 'method', detail: 'func() Cloner' },
    ]);
    expect(await itemsAt(`${types}func f[T Cloner](t T) { t.Clone().Cl‸ }`)).toMatchObject([
      { detail: 'func() T' },
    ]);
  });

  test.each([
    'foo.‸',
    'foo.‸\nx := 1',
    'foo.Na‸',
    'foo.go‸',
    'defer foo.‸',
    'if foo.‸',
    'if n := len(foo.‸ {\n}',
    'println(foo.‸ // Why.',
    'if x := foo.‸',
    'println(1, foo.‸',
    'println(foo.‸)',
    'for _, x := range foo.‸',
    'switch {\ncase foo.‸\n}',
    '_ = []any{\nfoo.‸\n}',
    'foo.Rename("").\n‸',
  ])('are found in %j', async (body) => {
    expect((await labelsAt(inBody(body))).sort()).toEqual(['Base', 'Copy', 'ID', 'Name', 'Rename']);
  });

  test('leave out what cannot be selected', async () => {
    expect(await labelsAt(inBody('foo.Copy().‸'))).not.toContain('Rename');
    expect(await labelsAt(inBody('_ = Foo.‸'))).toEqual(['Copy']);
    const labels = await labelsAt('import "time"\nvar _ = time.Now().‸');
    expect(labels).toContain('UTC');
    expect(labels.filter((label) => /^[a-z]/.test(label))).toEqual([]);
  });

  test('carry their doc comment, and those of the wanted type come first', async () => {
    expect((await itemsAt(inBody('var s string = foo.‸')))[0]).toMatchObject({
      label: 'Name',
      documentation: 'Name is what it is called.',
    });
  });
});

describe('names in scope', () => {
  test('are those declared so far, innermost first, then keywords', async () => {
    const labels = await labelsAt(inBody('early := 1\n{ hidden := 1 }\nfor i := range 3 {\n‸\n}\nlate := 2'));
    expect(labels[0]).toBe('i');
    expect(labels).toEqual(expect.arrayContaining(['early', 'foo', 'Cloner', 'len', 'return', 'continue']));
    for (const absent of ['late', 'hidden', 'self', 'iota', 'case']) expect(labels).not.toContain(absent);
  });

  test('are only types where a type must stand', async () => {
    const labels = await labelsAt(inBody('var x map[string]*‸'));
    expect(labels).toEqual(expect.arrayContaining(['Foo', 'int', 'struct']));
    expect(labels).not.toContain('foo');
  });

  test('have self as the constraint of the first type parameter of an interface', async () => {
    expect(await labelsAt('type I[C s‸] interface{}')).toContain('self');
    expect(await labelsAt('type I[A any, C s‸] interface{}')).not.toContain('self');
    expect(await labelsAt('type I[C s‸] struct{}')).not.toContain('self');
  });

  test('start with self in a method of an interface, if the dialect has it', async () => {
    expect((await labelsAt('type I interface{ M() s‸ }'))[0]).toBe('self');
    expect(await labelsAt('type I interface{ M() s‸ }', 'go')).not.toContain('self');
  });

  test('of the wanted type come first', async () => {
    expect((await labelsAt(inBody('n, s, b := 1, "", true\nfoo.Rename(‸)')))[0]).toBe('s');
    expect((await labelsAt('func f(n int, s string) (int, string) { return 1, ‸ }'))[0]).toBe('s');
  });
});

test('keywords are offered where no name can stand', async () => {
  expect(await labelsAt('fu‸')).toContain('func');
  expect(await labelsAt(inBody('switch {\nca‸\n}'))).toContain('case');
  expect(await labelsAt(inBody('if true {\n} el‸'))).toEqual(['else']);
  expect(await labelsAt(inBody('for i := ra‸'))).toContain('range');
});

test('a struct literal offers the fields that are not set', async () => {
  expect(await itemsAt(inBody('_ = Foo{Base: Base{}, ‸}'))).toMatchObject([
    { label: 'Name', insertText: 'Name: ' },
  ]);
  expect((await labelsAt(inBody('_ = []*Foo{{‸}}'))).slice(0, 2)).toEqual(['Base', 'Name']);
  expect((await itemsAt(inBody('_ = Base{I‸: 1}')))[0].insertText).toBe('ID');
});

test('break offers the labels around it', async () => {
  expect(await labelsAt(inBody('done: for {}\nouter: for { break ‸ }'))).toEqual(['outer']);
});

describe('packages', () => {
  test('offer their exported names', async () => {
    expect(await labelsAt('import "strings"\nvar _ = strings.‸')).toEqual(
      expect.arrayContaining(['Builder', 'Cut']),
    );
    expect(await labelsAt('import "strings"\nvar _ strings.‸')).not.toContain('Cut');
  });

  test('bring their import along', async () => {
    const snippet = await accept('package p\n\nimport "os"\n\nvar _, _ = os.Args, strings.To‸\n', 'ToUpper');
    expect(snippet.text).toBe(
      'package p\n\nimport (\n\t"os"\n\t"strings"\n)\n\nvar _, _ = os.Args, strings.ToUpper\n',
    );
    expect((await accept('package p\n\nvar _ = strc‸', 'strconv')).text).toBe(
      'package p\n\nimport "strconv"\n\nvar _ = strconv',
    );
  });

  test('of one name each bring their own', async () => {
    for (const label of ['Intn', 'Prime', 'IntN'])
      expect(await errorsOf(await accept('var _ = rand.‸', label))).toEqual([]);
  });

  test("of the snippet's own are found too", async () => {
    const snippet = await accept(
      'package main\nfunc main() { mat.‸() }\n-- mat/mat.go --\npackage mat\nfunc New() {}\n',
      'New',
    );
    expect(snippet.text).toContain('import "play/mat"');
    expect(await errorsOf(snippet)).toEqual([]);
  });

  test('are offered by path in an import', async () => {
    expect((await accept('import "math/b‸"', 'math/big')).text).toContain('import "math/big"');
    expect(await labelsAt('import (\n"fmt"\n"‸\n)')).toContain('os');
  });
});

test.each(['// foo.‸', '_ = "foo.‸"', '_ = 1.‸', 'na‸ := 1', 'var na‸ int', 'missing.‸'])(
  'nothing is offered in %s',
  async (body) => {
    expect(await service.complete(...at(inBody(body)))).toBeNull();
  },
);

describe('signature help', () => {
  async function helpAt(source) {
    const help = await service.signatureHelp(...at(source));
    if (help === null) return null;
    const active = help.parameters[help.activeParameter];
    return active
      ? `${help.label.slice(0, active.from)}«${help.label.slice(active.from, active.to)}»${help.label.slice(active.to)}`
      : help.label;
  }

  test.each([
    ['foo.Rename(‸)', 'Rename(«name string», tags ...int) *Foo'],
    ['foo.Rename(‸', 'Rename(«name string», tags ...int) *Foo'],
    ['foo.Rename("a, ‸b")', 'Rename(«name string», tags ...int) *Foo'],
    ['foo.Rename("a", ‸', 'Rename(name string, «tags ...int») *Foo'],
    ['foo.Rename("a", 1, 2, int(‸3))', 'Rename(name string, «tags ...int») *Foo'],
    ['foo.Rename("a", len(‸""))', 'len(«v T») int'],
    ['if foo.Rename("a",‸', 'Rename(name string, «tags ...int») *Foo'],
    ['c.Clone(‸)', 'Clone() Cloner'],
    ['c.Clone()‸', null],
    ['println(func() { ‸ })', null],
  ])('in %s', async (body, expected) => {
    expect(await helpAt(inBody(body))).toBe(expected);
  });

  test('of a generic function is instantiated once it can be', async () => {
    const generic = '// Pick picks.\nfunc Pick[T any](a, b T) T { return a }\n';
    expect(await helpAt(`${generic}var _ = Pick(‸)`)).toBe('Pick[T any](«a T», b T) T');
    expect(await helpAt(`${generic}var _ = Pick(1, ‸2)`)).toBe('Pick(a int, «b int») int');
    expect((await service.signatureHelp(...at(`${generic}var _ = Pick(‸)`))).documentation).toBe(
      'Pick picks.',
    );
  });
});
