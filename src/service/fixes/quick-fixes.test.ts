import { describe, expect, test } from 'vitest';
import { applyEdits } from '../editing/edits';
import { errorsOf, service, snippetOf } from '../../testing/checking';

const fixesOf = (snippet) => service.quickFixes(snippet, { from: 0, to: snippet.text.length });
const titlesOf = async (source, dialect?) =>
  (await fixesOf(snippetOf(source, dialect))).map(({ title }) => title);

/** Applies the fix of this title, sees that no error is left, and gives the text. */
async function fixed(source, title, dialect?) {
  const snippet = snippetOf(source, dialect);
  expect(await errorsOf(snippet)).not.toEqual([]);
  const fixes = await fixesOf(snippet);
  const fix = fixes.find((other) => other.title.includes(title));
  expect(fix, `among: ${fixes.map((other) => other.title).join('; ')}`).toBeDefined();
  const after =
    fix.kind === 'edit'
      ? { ...snippet, text: applyEdits(snippet.text, fix.edits) }
      : { ...snippet, dialect: fix.dialect };
  expect(
    (await errorsOf(after)).map(({ message }) => message),
    after.text,
  ).toEqual([]);
  return after.text;
}

const cloner = 'type Cloner interface{ Clone() self }\ntype T struct{}\n';
const byPointer = `${cloner}func (t *T) Clone() *T { return t }\n`;
const byValue = `${cloner}func (t T) Clone() T { return t }\n`;

describe('a pointer for a value, or the other way round', () => {
  test.each([
    [`${byPointer}var _ Cloner = T{}`, 'Take the address', '= &T{}'],
    [`${byPointer}func f[C Cloner](C) {}\nfunc g(t T) { f(t) }`, 'Take the address', 'f(&t)'],
    [`${byValue}var _ Cloner = &T{}`, 'Use T{}', '= T{}'],
    [`${byPointer}type L[C Cloner] []C\nvar _ L[T]`, 'Use *T', 'L[*T]'],
    [`${byValue}func f(c Cloner) { switch c.(type) { case *T: } }`, 'Use T', 'case T:'],
    [`${byValue}func f(t *T) Cloner { return t }`, 'Use the value', 'return *t'],
  ])('%j', async (source, title, result) => {
    expect(await fixed(source, title)).toContain(result);
  });

  test('is not offered for what has no address, or where it would not help', async () => {
    expect(await titlesOf(`${byPointer}func f() T\nvar _ Cloner = f()`)).toEqual([]);
    expect(await titlesOf(`${cloner}func (*T) Clone() T { return T{} }\nvar _ Cloner = T{}`)).toEqual([]);
  });
});

describe('a missing & or *', () => {
  const around = (statement) => `type T struct{ next *T; n int }
type Box[E any] struct{}
func pointer(*T, ...*T) {}
func value(T) {}
func set[E any](*E) {}
func open[E any](Box[E]) {}
func f(t T, p *T, all []*T, byKey map[T]*T, c chan *T, e *error, box *Box[int]) *T {
  ${statement}
  return nil
}`;

  test.each([
    'pointer(‹&›t)',
    'pointer(p, p, ‹&›T{})',
    'value(‹*›p)',
    'value(‹*›p.next)',
    'p = ‹&›t',
    't = ‹*›p',
    '*p = ‹*›all[0]',
    'var _, _ *int = nil, ‹&›t.n',
    'return ‹&›t',
    '_ = T{next: ‹&›t}',
    '_ = T{‹&›t, 1}',
    '_ = []*T{‹&›t}',
    '_ = map[T]*T{‹*›p: p}',
    '_ = map[T]*T{t: ‹&›t}',
    '_ = byKey[‹*›p]',
    'delete(byKey, ‹*›p)',
    'all = append(all, ‹&›t)',
    'c <- ‹&›t',
    'set(‹&›t)',
    'open(‹*›box)',
    'var _ error = ‹*›e',
    'var err error; e = ‹&›err',
  ])('%s', async (statement) => {
    const text = await fixed(around(statement.replace(/‹.›/, '')), /‹(.)›/.exec(statement)[1]);
    expect(text).toContain(statement.replace(/[‹›]/g, ''));
  });

  test('one too many is taken away', async () => {
    expect(await fixed(around('value(&t)'), 'Use t')).toContain('value(t)');
    expect(await fixed(around('pointer(&p)'), 'Use p')).toContain('pointer(p)');
    expect(await fixed(around('pointer(*p)'), 'Use p')).toContain('pointer(p)');
  });

  test.each(['pointer(t.n)', 'value(e)', 'var _ *int = 1', 'var _ *int = len(all)', 'open(p)', 'value(nil)'])(
    'is not the trouble in %s',
    async (statement) => {
      expect(await errorsOf(snippetOf(around(statement)))).toHaveLength(1);
      expect(await titlesOf(around(statement))).toEqual([]);
    },
  );
});

describe('changing a result', () => {
  test.each([
    [`${cloner}func (*T) Clone() *int { return nil }\nvar _ Cloner = &T{}`, 'func (*T) Clone() *T {'],
    [`${cloner}func (T) Clone() { panic(0) }\nvar _ Cloner = T{}`, 'func (T) Clone() T {'],
    [
      `${cloner}type L[E any] []E\nfunc (l L[X]) Clone() []X { return l }\nvar _ Cloner = L[int]{}`,
      'Clone() L[X] {',
    ],
    [
      `${cloner}type Old interface{ Clone() Old }\nvar _ Cloner = Old(nil)`,
      'type Old interface{ Clone() self }',
    ],
    [
      'type I interface{ Next() (self, error) }\ntype T int\nfunc (T) Next() (n int, err error) { return }\nvar _ I = T(0)',
      '(n T, err error)',
    ],
  ])('%j', async (source, result) => {
    expect(await fixed(source, 'Change the result of')).toContain(result);
  });

  test('of the interface to self, where there is self', async () => {
    const source = `${byPointer.replace('self', 'Cloner')}var _ Cloner = &T{}`;
    expect(await fixed(source, 'in the interface to self')).toContain('Clone() self');
    expect(await titlesOf(source, 'go')).toEqual(['Change the result of Clone to Cloner']);
  });
});

describe('adding missing methods', () => {
  test('fills in self, and follows the existing methods', async () => {
    const source =
      'type I interface{ A(); Clone() self; With(it int) (self, error) }\ntype T int\nfunc (it *T) A() {} // Last.\nvar _ I = new(T)';
    expect(await fixed(source, 'Add the missing methods to *T')).toContain(
      '// Last.\n\nfunc (it *T) Clone() *T {\n\tpanic("not implemented")\n}\n\nfunc (it2 *T) With(it int) (*T, error) {',
    );
  });

  test("speaks in the type's own parameters, and adds imports", async () => {
    expect(
      await fixed(`${cloner}type L[E any] []E\nvar _ Cloner = L[int]{}`, 'Add the missing method Clone'),
    ).toContain('func (l L[E]) Clone() L[E] {');
    expect(
      await fixed('import "context"\ntype T int\nvar _ context.Context = T(0)', 'Add the missing methods'),
    ).toContain('"time"');
  });

  test('is not offered for types that cannot have them', async () => {
    expect(await titlesOf(`${cloner}var _ Cloner = 1\nfunc f() { type L int; var _ Cloner = L(0) }`)).toEqual(
      [],
    );
  });
});

describe('forwarding to a promoted method', () => {
  test('returns the receiver when the method is fluent', async () => {
    const text = await fixed(`${byPointer}type Outer struct{ T }\nvar _ Cloner = &Outer{}`, 'forwards to T');
    expect(text).toContain('func (o *Outer) Clone() *Outer {\n\to.T.Clone()\n\treturn o\n}');
  });

  test('returns a copy when the method makes a new value', async () => {
    const source = `${cloner}func (t *T) Clone() *T { return &T{} }\ntype Outer struct{ T }\nvar _ Cloner = &Outer{}`;
    expect(await fixed(source, 'forwards')).toContain(
      '\tinner := o.T.Clone()\n\touter := *o\n\touter.T = *inner\n\treturn &outer\n',
    );
  });

  test.each([
    [`${cloner}type H struct{ Cloner }\nvar _ Cloner = H{}`, 'proposal'],
    [
      'import "time"\ntype I interface{ Add(time.Duration) self }\ntype S struct{ time.Time }\nvar _ I = S{}',
      'proposal',
    ],
    [
      'type I interface{ M(int, ...string) (self, error) }\ntype T int\nfunc (*T) M(int, ...string) (*T, error) { return nil, nil }\ntype O struct{ T }\nvar _ I = &O{}',
      'proposal',
    ],
    [
      'import "time"\ntype S struct{ time.Time }\nfunc f[E interface{ Equal(self) bool }](E) {}\nfunc g() { f(S{}) }',
      'extended',
    ],
  ])('%j', async (source, dialect) => {
    expect(await fixed(source, 'forwards', dialect)).toMatch(/\nfunc \([hso] \*?[HSO]\) /);
  });
});

test.each([
  ['type I interface{ M() self }', 'go', 'Switch to the proposal dialect'],
  ['type I interface{ M(self) }', 'go', 'Switch to the extended dialect'],
  ['type I interface{ M() []self }', 'proposal', 'Switch to the extended dialect'],
])('%s in %s: %s', async (source, dialect, title) => {
  expect(await fixed(source, title, dialect)).toContain(source);
});

test.each([
  ['type I interface{ M() @self }', 'M() self'],
  ['type I interface{ M() #self }', 'M() self'],
  ['type I interface{ M() Self }', 'M() self'],
  ['type I(type T) interface{ M() T }', 'I[T any]'],

  ['var s = “a”', '"a"'],
])('the pasted %s', async (source, result) => {
  expect(await fixed(source, '')).toContain(result);
});

describe('an unused variable', () => {
  const inBody = (body) =>
    `func g() (int, error) { return 0, nil }\nfunc f(a any, c chan int, s []int) {\n\t${body}\n}`;

  test.each([
    ['x := 1\n\treturn', '{\n\treturn'],
    ['var x int\n\treturn', '{\n\treturn'],
    ['x := <-c', '_ = <-c'],
    ['y := 1\n\tx := y', '_ = y'],
    ['x, err := g()\n\t_ = err', '_, err := g()'],
    ['var err error\n\tx, err := g()\n\t_ = err', '_, err = g()'],
    ['var x, y = g()\n\t_ = y', 'var _, y'],
    ['for x := range s {}', 'for range s'],
    ['for _, x := range s {}', 'for range s'],
    ['for i, x := range s { _ = i }', 'for i := range s'],
    ['for x, v := range s { _ = v }', 'for _, v := range s'],
    ['switch x := a.(type) { case int: }', 'switch a.(type)'],
    ['if x := 1; true {}', 'if _ = 1; true'],
  ])('is removed from %j', async (body, result) => {
    expect(await fixed(inBody(body), 'Remove the variable x')).toContain(result);
  });

  test.each([
    'x := 1 // Note.\n\tx = 2',
    'for x := range s {\n\t}',
    'if x := 1; true { x = 2 }',
    'switch x := a.(type) {\n\tcase int:\n\t}',
    'select { case x := <-c: }',
  ])('is used in %j', async (body) => {
    expect(await fixed(inBody(body), 'Use it')).toContain('_ = x');
  });

  test('that is assigned to later is not removed', async () => {
    expect(await titlesOf(inBody('x := 1\n\tx = 2'))).toEqual(['Use it: _ = x']);
  });
});

test('an unused import is removed, and a missing one added', async () => {
  expect(await fixed('package p\n\nimport "os"\n\nvar _ int\n', 'Remove the import of "os"')).toBe(
    'package p\n\nvar _ int\n',
  );
  expect(await fixed('import (\n\t"io"\n\t"os"\n)\nvar _ = io.EOF', 'Remove the import')).toContain(
    '(\n\t"io"\n)',
  );
  expect(await fixed('var _ = rand.Prime', 'Import "crypto/rand"')).toContain('import "crypto/rand"');
});

test('only the problems in the range are mended', async () => {
  const snippet = snippetOf('import "os"\nimport "io"');
  const from = snippet.text.indexOf('"io"');
  expect(await service.quickFixes(snippet, { from, to: from })).toMatchObject([
    { title: 'Remove the import of "io"', problem: { from } },
  ]);
});

test.each([
  ['import "json"\nvar _ = json.Marshal', 'Import "encoding/json" instead'],
  ['import "golang.org/x/exp/slices"\nvar _ = slices.Max([]int{})', 'Import "slices" instead'],
  ['import "./mat"\nvar _ mat.M\n-- mat/mat.go --\npackage mat\ntype M int', 'Import "play/mat" instead'],
])('an import that cannot be found gives way to a package of its name: %j', async (source, title) => {
  expect(await fixed(`package p\n${source}`, title)).toContain(`import ${title.split(' ')[1]}`);
});

test('a generic constraint gets the parameter that it constrains as its argument', async () => {
  expect(await fixed('type Ord[T Ord] interface{ Less(T) bool }', 'Write Ord[T]')).toContain('[T Ord[T]]');
});

describe('self in a concrete method', () => {
  test.each([
    ['func (t T) Clone() self { return t }', 'Write T', 'Clone() T'],
    ['func (t *T) Clone() self { return t }', 'Write *T', 'Clone() *T'],
    ['func (t *T) Clone() *self { return t }', 'Write T', 'Clone() *T'],
    ['func (t *T) Clone() *T { return &self{} }', 'Write T', '&T{}'],
    ['func (t *T) Clone() *T { return self }', 'Write t', 'return t'],
    [
      'type L[E any] struct{ n int }\nfunc (l L[E]) Is(o self) bool { return true }',
      'Write L[E]',
      '(o L[E])',
    ],
    ['type C struct{ n int }\nfunc (c *C) Inc() { self.n++ }', 'Write c', 'c.n++'],
  ])('%j', async (source, title, result) => {
    expect(await fixed(cloner + source, title)).toContain(result);
  });

  test.each(['func f() self', 'func (T) M() { _ = self }', 'func (t self) M() {}'])(
    'has no fix without a receiver to name: %j',
    async (source) => expect(await titlesOf(cloner + source)).toEqual([]),
  );
});

test('an interface that says self loses the argument of its F-bounded twin', async () => {
  expect(await fixed(`${cloner}func f[C Cloner[C]](C) {}`, 'Leave the argument out')).toContain('[C Cloner]');
});
