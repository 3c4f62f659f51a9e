import { describe, expect, test } from 'vitest';
import { loadGofmt } from '../../service/editing/formatting/gofmt';
import { runForTest, testToolchain } from '../../testing/running';
import { randomProgram } from '../../testing/translation/random-program';
import type { Translated } from '../result';
import { translate } from '../translate';

async function toGo(text: string) {
  return translate({ text, dialect: 'extended' }, 'go', {
    library: testToolchain.api,
    gofmt: await loadGofmt(),
  });
}

async function translated(text: string) {
  const translation = await toGo(text);
  expect(translation.notes.filter(({ kind }) => kind !== 'differs')).toEqual([]);
  return translation as Translated;
}

const formsOf = ({ changes }: Translated) => [...new Set(changes.flatMap(({ form }) => form ?? []))].sort();

const DECLARATIONS = `
type Cloner interface{ Clone() self }

type Val struct{ n int }

func (v Val) Clone() Val { return Val{v.n + 1} }
`;

function program(body: string, { imports = '', declarations = '' } = {}) {
  const importLine = imports === '' ? '' : `\nimport "${imports}"\n`;
  return `package main\n${importLine}${DECLARATIONS}${declarations && `\n${declarations}\n`}\nfunc main() {\n\t${body}\n}\n`;
}

const TWICE = 'func Twice[T Cloner](x T) T { return x.Clone().Clone() }';

describe('the lightest form that is right', () => {
  test('a snippet without self comes back as it was, formatted or not', async () => {
    const text = 'package main\ntype self   int\nfunc main() {  var _ self }';
    expect(await toGo(text)).toMatchObject({ ok: true, text, changes: [], price: { lines: 0 } });
  });

  test('a constraint becomes F-bounded, and no body changes', async () => {
    const text = program('Twice(Val{}) // stays', { declarations: TWICE });
    expect((await translated(text)).text).toBe(
      text
        .replace('Cloner interface{ Clone() self }', 'Cloner[T any] interface{ Clone() T }')
        .replace('[T Cloner]', '[T Cloner[T]]'),
    );
  });

  test('parameters that shared a constraint each get their own', async () => {
    const { text } = await translated(program('', { declarations: 'func Both[A, B Cloner](A, B) {}' }));
    expect(text).toContain('func Both[A Cloner[A], B Cloner[B]](A, B) {}');
  });

  test('an interface of values gets a bridge', async () => {
    const { text } = await translated(program('_ = Cloner(Val{}).Clone()'));
    expect(text).toContain('type Cloner interface{ CloneC() Cloner }');
    expect(text).toContain('func (v Val) CloneC() Cloner { return v.Clone() }');
    expect(text).toContain('_ = Cloner(Val{}).CloneC()');
  });

  test.each([
    ['an interface as a type argument', 'Twice[Cloner](Val{})', ['bridge', 'narrowed-bridge']],
    [
      'an assertion that meets no promoted bridge',
      '_, _ = any(Val{}).(Cloner)',
      ['bridge', 'narrowed-bridge'],
    ],
    [
      'a pointer that is never put in an interface',
      '_, _ = any(*new(Val)).(Cloner)',
      ['bridge', 'narrowed-bridge'],
    ],
    [
      'a pointer that comes back from a panic',
      'defer func() { _, _ = recover().(Cloner) }(); panic(&Val{})',
      ['bridge', 'dispatch-assertion', 'narrowed-bridge'],
    ],
    [
      'an assertion that may meet one',
      '_, _ = any(&Val{}).(Cloner)',
      ['bridge', 'dispatch-assertion', 'narrowed-bridge'],
    ],
  ])('%s', async (_, body, forms) => {
    expect(formsOf(await translated(program(body, { declarations: TWICE })))).toEqual(forms);
  });

  test('each interface takes its own form, even with the same method', async () => {
    const declarations = `type Copier interface{ Clone() self }\n\ntype Zoned interface{ UTC() self }\n\n${TWICE}`;
    const body = '_, _, _ = Twice(Val{}), Copier(Val{}).Clone(), Zoned(time.Time{}).UTC()';
    const translation = await translated(program(body, { declarations, imports: 'time' }));
    expect(formsOf(translation)).toEqual(['bridge', 'dispatch-call', 'f-bounded']);
    expect(translation.text).toContain('[T Cloner[T]]');
  });

  test('an implementing package gains no import', async () => {
    const { text } = await translated(`package main
import ("play.ground/api"; "play.ground/doc")
func main() { api.Cloner(doc.Doc{}).Clone() }
-- api/api.go --
package api
type Cloner interface{ Clone() self }
-- doc/doc.go --
package doc
type Doc struct{}
func (d Doc) Clone() Doc { return d }
`);
    const doc = text.split('-- doc/doc.go --')[1];
    expect(doc).toContain('func (d Doc) CloneC() any');
    expect(doc).not.toContain('import');
  });
});

describe('the result', () => {
  test('marks each change on both sides, after formatting, and counts the price', async () => {
    const human = 'type Human struct{}\nfunc (Human)   Clone() Val { return Val{} }';
    const source = program('Twice(Val{})', { declarations: `${human}\n${TWICE}` });
    const { text, changes, price } = await translated(source);
    const sides = changes.map((c) => [
      source.slice(c.source.from, c.source.to),
      text.slice(c.result.from, c.result.to),
    ]);
    expect(sides).toEqual([
      ['', '[T any]'],
      ['self', 'T'],
      ['', '[T]'],
    ]);
    expect(price).toMatchObject({ typeParameters: 1, methods: 0 });
    expect(price.guaranteesLost).toEqual([expect.stringContaining('`Human`, whose `Clone` returns `Val`')]);
  });

  test('has a package clause and a go line, which Go needs', async () => {
    const { text } = await translated(`\ufeff${DECLARATIONS.replaceAll('\n', '\r\n')}-- go.mod --\nmodule m`);
    expect(text).toMatch(/^package main\n[^]*\nmodule m\n\ngo 1\.\d+\n$/);
  });

  test('is given unformatted, with a note, if the formatter fails', async () => {
    const gofmt = () => {
      throw new Error('too deep');
    };
    const translation = await translate({ text: program(''), dialect: 'proposal' }, 'go', {
      library: testToolchain.api,
      gofmt,
    });
    expect(translation).toMatchObject({ ok: true, notes: [{ code: 'unformatted' }] });
  });
});

describe('what cannot be kept is named at its line', () => {
  const RECOVERS = 'type Safe struct{}\nfunc (s Safe) Clone() Safe { recover(); return s } // here';
  const ASSERTS = 'func Is[T any](x any) { _ = x.(T) } // here';
  const INFERS = `type Filler[E any] interface{ Fill(E) self }
type Base[T, E any] struct{}
func (Base[T, E]) Fill(E) (t T) { return }
func Zero[E any](Filler[E]) {}`;
  const BOTH = 'type Both struct {\n\tCloner\n\tVal\n}';
  test.each([
    ['error', 'undefined', program('missing() // here')],
    ['differs', 'panic-wording', program('_ = any(1).(Cloner) // here')],
    [
      'differs',
      'reflection',
      program('reflect.TypeFor[Cloner]().NumMethod() // here', { imports: 'reflect' }),
    ],
    ['differs', 'positions', program('runtime.Caller(0) // here', { imports: 'runtime' })],
    ['differs', 'positions', program('new(testing.T).Log() // here', { imports: 'testing' })],
    ['differs', 'unnamed-interface', program('_ = []interface{ Clone() self }{} // here')],
    ['differs', 'recover', program('defer Cloner(Safe{}).Clone()', { declarations: RECOVERS })],
    [
      'differs',
      'library-assertion',
      program('_ = any(&Val{}); errors.As(nil, new(Cloner)) // here', { imports: 'errors' }),
    ],
    ['refused', 'promoted-method', program('var _ interface{ Clone() Cloner } = struct{ Cloner }{} // here')],
    [
      'refused',
      'changed-promotion',
      program('_, _ = any(Both{}).(interface{ Clone() Val }) // here', { declarations: BOTH }),
    ],
    [
      'refused',
      'predeclared-hidden',
      program('_, _ = any(&Val{}).(Cloner) // here', { declarations: 'var nil int' }),
    ],
    [
      'refused',
      'unnameable-type',
      program('type E int; type L struct{ Base[L, E] }; { E := L{}; Zero(E) } // here', {
        declarations: INFERS,
      }),
    ],
    [
      'refused',
      'assertion-to-parameter',
      program('Is[any](0); Is[interface{ UTC() self }](time.Time{})', {
        declarations: ASSERTS,
        imports: 'time',
      }),
    ],
  ])('%s: %s', async (kind, code, text) => {
    const line = text.split('\n').findIndex((each) => each.endsWith('// here')) + 1;
    expect(await toGo(text)).toMatchObject({ ok: kind === 'differs', notes: [{ kind, code, line }] });
  });
});

/** Real Go judges these in `npm run conformance`. Here Run judges both sides. */
describe('the translation prints what the source does', { timeout: 60_000 }, () => {
  async function expectSameOutput(text: string) {
    const [before, after] = [
      await runForTest(text, 'extended'),
      await runForTest((await translated(text)).text, 'go'),
    ];
    expect(before.outcome).toMatchObject({ kind: 'exited', status: 0 });
    expect(after).toEqual(before);
  }

  const programs = import.meta.glob<string>('../../testing/programs/translated/*', {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  test.each(Object.entries(programs))('%s', (_, text) => expectSameOutput(text));

  test('a failed assertion names the type that it was given', () =>
    expectSameOutput(
      program('defer func() { println(recover().(error).Error()) }()\n\t_ = any(&Val{}).(Cloner)'),
    ));

  test.each([1, 2, 3, 4])('random program %d', async (seed) =>
    expectSameOutput((await randomProgram(1_000_000 + seed, testToolchain.api)).text),
  );
});
