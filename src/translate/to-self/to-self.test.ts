import { describe, expect, test } from 'vitest';
import { examples } from '../../examples/examples';
import { loadGofmt } from '../../service/editing/formatting/gofmt';
import { library } from '../../testing/checking';
import { runForTest } from '../../testing/running';
import { finish } from '../finish';
import { checkText } from '../tools';
import { rewritableInterfaceAt } from './offer';
import { toSelf } from './to-self';

const tools = { library, gofmt: await loadGofmt() };
const main = (declarations, body = '') =>
  `package main\n\nimport "fmt"\n\n${declarations}\n\nfunc main() {\n${body}\nfmt.Println()\n}\n`;
const example = (id) => examples.find((one) => one.id === id).text;

/** The translation, which has to print what the source does, if that runs. */
async function translated(text, at?) {
  const program = await checkText(text, 'go', library);
  const result = await finish(program, await toSelf(program, tools, at), 'self', tools);
  if (!result.ok) throw new Error(result.notes.map(({ message }) => message).join('\n'));
  if (program.diagnostics.length === 0 && result.text !== text) {
    const [before, after] = [await runForTest(text, 'go'), await runForTest(result.text, result.dialect)];
    expect(before.stdout).not.toBe('');
    expect(after.stdout).toBe(before.stdout);
  }
  return { ...result, said: result.notes.map(({ line, message }) => `${line}: ${message}`).join('\n') };
}

async function expectRefusal(text, reason) {
  const result = await translated(text);
  expect(result.said).toContain(reason);
  expect(result.text).toBe(text);
}

describe('the examples of Go today', () => {
  test('the bridge methods go', async () => {
    const { text, price } = await translated(example('bridge-method'));
    expect(text).toContain('Clone() self');
    expect(text.slice(text.indexOf('package main'))).not.toContain('CloneC');
    expect(text).toContain('bridged.(*Doc).Title');
    expect(price.methods).toBe(-2);
  });

  test('self mends the type that returned itself, and the assertion goes', async () => {
    const { text, dialect } = await translated(example('returns-interface'));
    expect(text).toContain('func (n *Note) Clone() *Note {');
    expect(text).toContain('fmt.Println(note.Text)');
    expect(dialect).toBe('proposal');
  });

  test('the logger options become their twin', async () => {
    const code = (text) => text.slice(text.indexOf('package main'));
    const { text, said } = await translated(example('logger-options'));
    expect(code(text)).toBe(code(example('logger-options-self')));
    expect(said).toContain('`log` is a nil `Logger`');
  });

  test('the impostor stops the F-bounded example, and nothing else does', async () => {
    await expectRefusal(
      example('f-bounded'),
      '37: `Cloner` stays as it is: a `*Human` is used as a `Cloner[*HumanClone]`',
    );
    const { text, said } = await translated(example('f-bounded').replace(/\n\n\t\/\/ Accepted[^]*/, '\n}\n'));
    expect(text).toContain('func CloneAll[T Cloner](items []T)');
    expect(text).toContain('type History[T Cloner] struct');
    expect(said).toContain('`History` keeps its parameter `T`');
  });
});

const cloner = `type Cloner[T any] interface{ Clone() T }
type Doc struct{ n int }
func (d Doc) Clone() Doc { return Doc{d.n + 1} }`;

describe('F-bounded interfaces', () => {
  test('other parameters stay, and embedding interfaces change together', async () => {
    const { text } = await translated(
      main(
        `type Builder[K any, B any] interface{ With(K) B }
type Both[B Both[B]] interface { Builder[string, B]; fmt.Stringer }
func Use[B interface{ Both[B]; comparable }](b B) B { return b.With("x") }
type S string
func (s S) With(k string) S { return s + S(k) }
func (s S) String() string { return string(s) }
var _ Builder[string, S] = S("")`,
        'fmt.Println(Use(S("a")))',
      ),
    );
    expect(text).toContain('type Builder[K any] interface{ With(K) self }');
    expect(text).toContain('type Both interface {\n\tBuilder[string]\n');
    expect(text).toContain('var _ Builder[string] = S("")');
  });

  test('a parameter of the type takes the extended dialect', async () => {
    const { text, dialect } = await translated(
      main(
        'type Eq[T any] interface{ Equal(T) bool }\nfunc Same[T Eq[T]](a, b T) bool { return a.Equal(b) }',
      ),
    );
    expect([dialect, text.includes('Equal(self) bool')]).toEqual(['extended', true]);
  });

  test('an ordinary generic interface is no business of self', async () => {
    const source = main(
      'type Source[T any] interface{ Next() T }\nfunc F[S Source[T], T any](s S) T { return s.Next() }',
    );
    expect(await translated(source)).toMatchObject({ text: source, notes: [] });
  });

  test.each([
    ['func Dup[T any](c Cloner[T]) T { return c.Clone() }', 'other than to constrain `T` itself'],
    ['func Two[A, B Cloner[A]](b B) A { return b.Clone() }', 'other than to constrain `A` itself'],
    ['type self int', 'the name `self` is taken'],
  ])('is refused beside %s', (extra, reason) =>
    expectRefusal(main(`${cloner}\nfunc F[T Cloner[T]](t T) T { return t.Clone() }\n${extra}`), reason),
  );
});

describe('parameters that were spread', () => {
  const history = `${cloner}
type History[T Cloner[T]] struct{ states []T }
func (h *History[S]) Push(s S) { h.states = append(h.states, s.Clone()) }
func (h *History[S]) Top() S { return h.states[len(h.states)-1] }
type Editor[T Cloner[T]] struct{ undo History[T] }
func Open[T Cloner[T]](first T) *Editor[T] { e := &Editor[T]{}; e.undo.Push(first); return e }`;

  test('go from types, their methods and the functions that mention them', async () => {
    const { text, price } = await translated(
      main(history, 'e := Open[Doc](Doc{1})\nfmt.Println(e.undo.Top(), len(e.undo.states))'),
    );
    expect(text).toContain('type History struct{ states []Cloner }');
    expect(text).toContain('func (h *History) Push(s Cloner)');
    expect(text).toContain('e := Open(Doc{1})');
    expect(price.typeParameters).toBe(-4);
  });

  test.each([
    ['', 'fmt.Printf("%T", Open(Doc{}))', 'where its type can be seen'],
    ['', 'fmt.Println(Open(Doc{}).undo.Top().n)', 'is used with its concrete type'],
    ['', 'fmt.Printf("%T", Open(Doc{}).undo.states)', 'is used with its concrete type'],
    ['func (h *History[T]) Blank() T { var zero T; return zero.Clone() }', '', 'zero value'],
    ['func (h *History[T]) Grow() { h.states = make([]T, 2) }', '', 'zero value'],
    [
      'func zero[Z any](Z) (z Z) { return }\nfunc (h *History[T]) Blank() T { return zero(h.Top()) }',
      '',
      'zero value',
    ],
    [
      'type Slot[T Cloner[T]] struct{ h History[T]; last T }',
      'var s Slot[Doc]\nfmt.Println(s.last)',
      'zero value',
    ],
    ['func (h *History[T]) Takes(x any) bool { _, ok := x.(T); return ok }', '', 'asserted'],
  ])('stay where the difference would show: %s %s', async (extra, body, reason) => {
    const { text, said } = await translated(main(`${history}\n${extra}`, body));
    expect(text).toContain('type History[T Cloner] struct');
    expect(said).toContain(reason);
  });
});

describe('methods that return their interface', () => {
  const shape = `type Shape interface { Scale(k int) Shape; Area() int }
type Square struct{ side int }
func (s *Square) Scale(k int) Shape { return Shape(&Square{s.side * k}) }
func (s *Square) Area() int { return s.side * s.side }`;

  test('assertions go from chains, variables and type parameters', async () => {
    const { text } = await translated(
      main(
        `${shape}\nfunc Twice[T Shape](t T) T { return t.Scale(2).(T) }`,
        's := &Square{1}\nbig := s.Scale(2).Scale(3)\nfmt.Println(big.(*Square).side, big.Area(), Twice(s).side)',
      ),
    );
    expect(text).toContain('Scale(k int) *Square { return &Square{s.side * k} }');
    expect(text).not.toContain('.(');
  });

  test.each([
    'x := s.Scale(2)\nx = nil\nfmt.Println(x)',
    'fmt.Println(s.Scale(2) == nil)',
    'fmt.Printf("%T", list(s.Scale(2)))',
    '_, ok := s.Scale(2).(*Square)\nfmt.Println(ok)',
    'switch s.Scale(2).(type) { case *Square: fmt.Println(1) }',
  ])('a conversion keeps the interface for %s', async (body) => {
    const { text } = await translated(
      main(`${shape}\nfunc list[T any](t T) []T { return []T{t} }`, `s := &Square{1}\n${body}`),
    );
    expect(text).toContain('Shape(s.Scale(2))');
  });

  test('each method is judged alone, and may rely on another', async () => {
    const { text, said } = await translated(
      main(
        `type Node[V any] interface { Copy() (Node[V], error); Again() (Node[V], error); Parent() Node[V] }
type Leaf[V any] struct{ up Node[V] }
func (l Leaf[V]) Copy() (Node[V], error) { return l, nil }
func (l Leaf[V]) Again() (Node[V], error) { return l.Copy() }
func (l Leaf[V]) Parent() Node[V] { return l.up }`,
        'c, err := Leaf[int]{}.Again()\nfmt.Println(c.(Leaf[int]).up, err)',
      ),
    );
    expect(text).toContain('Copy() (self, error)\n\tAgain() (self, error)\n\tParent() Node[V]');
    expect(text).toContain('fmt.Println(c.up, err)');
    expect(said).toContain('`Node.Parent` stays as it is: `Leaf[V]`’s `Parent` returns any `Node[V]`');
  });

  const dot = 'type Dot struct{}\nfunc (Dot) Area() int { return 0 }\n';
  test.each([
    [`${dot}func (Dot) Scale(int) Shape { return &Square{} }`, '', 'returns a `*Square`, not its own type'],
    [`${dot}func (Dot) Scale(int) Shape { return nil }`, '', 'returns a nil interface'],
    ['type Tile struct{ *Square }', 'var _ Shape = Tile{}', 'would not check'],
    [
      'type Tile struct{ *Square }',
      '_, ok := any(Tile{}).(Shape)\nfmt.Println(ok)',
      'a `Tile` would no longer pass',
    ],
    [
      `${dot}func (d Dot) Scale(int) Dot { return d }`,
      '_, ok := any(Dot{}).(Shape)\nfmt.Println(ok)',
      'a `Dot` would begin to pass',
    ],
    ['', 'fmt.Printf("%T", (&Square{}).Scale)', 'no conversion can change it back'],
  ])('is refused: %s %s', (extra, body, reason) => expectRefusal(main(`${shape}\n${extra}`, body), reason));
});

describe('methods that return any', () => {
  const source = (result) =>
    main(
      `type Cloner[E any] interface{ Clone(E) any }\ntype Doc struct{ n int }\nfunc (d Doc) Clone(n int) any { return ${result} }`,
      'var c Cloner[int] = Doc{}\nfmt.Println(c.Clone(1).(Cloner[int]).Clone(2))',
    );

  test('return self if each returns its own type', async () => {
    const { text } = await translated(source('Doc{d.n + n}'));
    expect(text).toContain('Clone(E) self');
    expect(text).toContain('c.Clone(1).Clone(2)');
  });

  test('are otherwise passed over in silence', async () => {
    expect(await translated(source('n'))).toMatchObject({ changes: [], notes: [] });
  });
});

describe('bridges', () => {
  test('go with their comments and the import that they needed', async () => {
    const { text } = await translated(`package main

import (
	"fmt"

	"play.ground/api"
	"play.ground/doc"
)

func main() { fmt.Println(api.Cloner(doc.Doc(1)).CloneC()) }
-- api/api.go --
package api

type Cloner interface{ CloneC() Cloner }
-- doc/doc.go --
package doc

import "play.ground/api"

type Doc int

func (d Doc) Clone() Doc { return d + 1 }

// CloneC is for api.
func (d Doc) CloneC() api.Cloner { return d.Clone() }
`);
    expect(text).toContain('api.Cloner(doc.Doc(1)).Clone()');
    expect(text.split('-- doc/doc.go --\n')[1]).toBe(
      'package doc\n\ntype Doc int\n\nfunc (d Doc) Clone() Doc { return d + 1 }\n',
    );
  });

  test.each([
    ['text/template', 'template.New("").Execute(nil, doc)'],
    ['reflect', 'reflect.TypeOf(doc).NumMethod()'],
  ])('stay if %s could miss them', (path, call) => {
    const text = example('bridge-method').replace('import "fmt"', `import ("fmt"; "${path}")`);
    return expectRefusal(text.replace('direct := ', `${call}\ndirect := `), `through \`${path}\``);
  });

  test('stay if a struct takes the bridge from one type and its target from another', () =>
    expectRefusal(
      main(
        `type Cloner interface{ CloneC() Cloner }
type Doc struct{}
func (d Doc) Clone() Doc { return d }
func (d Doc) CloneC() Cloner { return d.Clone() }
type Memo struct{ Doc }
func (m Memo) Clone() Memo { return m }`,
        'fmt.Printf("%T", Cloner(Memo{}).CloneC())',
      ),
      'from different types',
    ));
});

test('the quick action is offered on the interfaces that it could change, and changes only its own', async () => {
  const source = main(`${cloner}
func F[T interface{ Cloner[T] }](t T) {}
type Plain[T any] interface{ Get() T }
type Fluent interface{ With() Fluent }
func (d Doc) With() Fluent { return d }`);
  const program = await checkText(source, 'go', library);
  const offered = (text) => rewritableInterfaceAt(program, source.indexOf(text))?.name;
  expect(['Clone() T', 'Plain', 'Fluent', 'Doc struct'].map(offered)).toEqual([
    'Cloner',
    undefined,
    'Fluent',
    undefined,
  ]);
  const { text } = await translated(source, source.indexOf('Fluent'));
  expect(text).toContain('With() self');
  expect(text).toContain('Cloner[T any]');
});
