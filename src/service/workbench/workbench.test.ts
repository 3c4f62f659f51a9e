import { describe, expect, test } from 'vitest';
import { placeText, service, snippetOf } from '../../testing/checking';

const program = `type Cloner interface{ Clone() self }
type ClonerOf[T any] interface{ Clone() T }
type Shape interface { Cloner; Area() int }
type Foo struct{}
func (f Foo) Clone() Foo { return f }
type Human struct{}
func (h *Human) Clone() *Foo { return nil }
type Outer struct{ Foo }
type Stack[E any] []E
func (s *Stack[E]) Clone() *Stack[E] { return s }
`;

/** For each column, the rows that say yes. */
async function yeses(source, added = [], dialect?) {
  const { rows, columns } = await service.matrix(snippetOf(source, dialect), added);
  return Object.fromEntries(
    columns.map(({ name }, i) => [name, rows.filter(({ cells }) => cells[i]).map((row) => row.name)]),
  );
}

const marked = (segments) => segments.map(({ text, differs }) => (differs ? `«${text}»` : text)).join('');

describe('the matrix', () => {
  test('has T, *T and the interfaces against the interfaces', async () => {
    const { rows, columns } = await service.matrix(snippetOf(program), []);
    expect(rows.map(({ name }) => name).join(' ')).toBe(
      'Cloner ClonerOf[T] Shape Foo *Foo Human *Human Outer *Outer Stack[E] *Stack[E]',
    );
    expect(columns.map(({ kind }) => kind)).toEqual(['self', 'f-bounded', 'self']);
    expect(await yeses(program)).toEqual({
      Cloner: ['Cloner', 'Shape', 'Foo', '*Stack[E]'],
      'ClonerOf[T]': ['Foo', '*Stack[E]'],
      Shape: ['Shape'],
    });
  });

  test('infers the arguments of an interface that is not F-bounded, within their constraints', async () => {
    const source = `type Getter[V ~int] interface{ Get() []V }
      type Ints struct{}
      func (*Ints) Get() []int { return nil }
      type Words struct{}
      func (*Words) Get() []string { return nil }`;
    expect(await yeses(source)).toEqual({ 'Getter[V]': ['Getter[V]', '*Ints'] });
    expect((await service.derive(snippetOf(source), [], '*Ints', 'Getter[V]')).verdict).toBe(
      '*Ints implements Getter[int]',
    );
    expect((await service.derive(snippetOf(source), [], '*Words', 'Getter[V]')).notes.at(-1)).toContain(
      'string does not satisfy ~int',
    );
  });

  test('takes an interface for F-bounded when it is used so, in whichever parameter', async () => {
    const source = `type B[L, C any] interface{ With() C; Build() L }
      func f[L any, P B[L, P]](P) {}
      type Good int
      func (Good) With() Good { return 0 }
      func (Good) Build() string { return "" }
      type Bad struct{ Good }`;
    expect(await yeses(source)).toEqual({ 'B[L, C]': ['Good'] });
  });

  test('judges constraints, and marks them', async () => {
    const source =
      'type N interface{ ~int; Less(self) bool }\ntype A int\nfunc (A) Less(A) bool { return true }\ntype B string\nfunc (B) Less(B) bool { return true }';
    expect(await yeses(source, [], 'extended')).toEqual({ N: ['N', 'A'] });
    const snippet = snippetOf(source, 'extended');
    expect((await service.matrix(snippet, [])).columns[0].constraintOnly).toBe(true);
    expect(await service.derive(snippet, [], 'B', 'N')).toMatchObject({
      verdict: 'B does not satisfy N',
      notes: ['N admits only ~int.'],
      steps: [{ ok: true }],
    });
  });

  test('says no where an error hides the answer', async () => {
    expect(await yeses('type I interface{ M() }\ntype T struct{ Missing }')).toEqual({ I: ['I'] });
    expect((await yeses(program, [], 'go')).Cloner).toEqual([]);
  });

  test('tells apart types of one name', async () => {
    const { rows } = await service.matrix(
      snippetOf('type T interface{}\nfunc f() { type T interface{} }'),
      [],
    );
    expect(rows.map(({ name }) => name)).toEqual(['T', 'T (line 3)']);
  });

  test('takes added types, imported or not, and says why it rejects one', async () => {
    const source = `${program}type UTCer interface{ UTC() self }`;
    const added = ['time.Time', 'Stack[int]', 'fmt.Stringer', '*big.Int', 'html/template.Template'];
    expect(await yeses(source, added)).toMatchObject({
      UTCer: ['UTCer', 'time.Time'],
      Cloner: ['Cloner', 'Shape', 'Foo', '*Stack[E]', '*Stack[int]'],
      'fmt.Stringer': ['time.Time', '*time.Time', 'fmt.Stringer', '*big.Int'],
    });
    const { rejected } = await service.matrix(snippetOf(source), [
      ...added,
      'time.Nope',
      '1 +',
      '*Foo',
      'no/such.T',
      'Stack[int, int]',
    ]);
    expect(rejected.map(({ reason }) => reason)).toEqual([
      'undefined: time.Nope',
      expect.stringContaining('not a type'),
      'Foo is in the matrix already',
      'there is no package no/such',
      expect.stringContaining('too many type arguments'),
    ]);
  });

  test('is right at 200 types', async () => {
    const numbers = [...Array(200).keys()];
    const source = numbers.map(
      (i) =>
        `type I${i} interface{ M${i % 20}() self }\ntype T${i} int\nfunc (t T${i}) M${i % 20}() T${i} { return t }`,
    );
    const { rows } = await service.matrix(snippetOf(source.join('\n')), []);
    expect(rows).toHaveLength(600);
    expect(rows.find(({ name }) => name === 'T7').cells).toEqual(numbers.map((i) => i % 20 === 7));
  });
});

describe('a derivation', () => {
  const snippet = snippetOf(program);

  test('says what self became, marks the difference and links to both methods', async () => {
    const { ok, verdict, steps } = await service.derive(snippet, [], '*Human', 'Shape');
    expect([ok, verdict]).toEqual([false, '*Human does not implement Shape']);
    const [area, clone] = steps;
    expect(area).toMatchObject({
      ok: false,
      have: null,
      havePlace: null,
      notes: ['*Human lacks the method Area() int.'],
    });
    expect([clone.declared, marked(clone.have), marked(clone.want)]).toEqual([
      'Clone() self',
      'Clone() «*Foo»',
      'Clone() «*Human»',
    ]);
    expect(clone.notes[0]).toBe('self becomes *Human.');
    expect([clone.wantPlace, clone.havePlace].map((place) => placeText(snippet, place))).toEqual([
      '2:Clone',
      '8:Clone',
    ]);
  });

  test('says where a promoted method came from, once', async () => {
    for (const column of ['Cloner', 'ClonerOf[T]']) {
      const { steps } = await service.derive(snippet, [], 'Outer', column);
      expect(
        steps[0].notes.filter((note) => note.includes('promoted from the embedded field Foo')),
      ).toHaveLength(1);
    }
  });

  test('explains a yes too', async () => {
    expect(await service.derive(snippet, [], 'Foo', 'ClonerOf[T]')).toMatchObject({
      ok: true,
      verdict: 'Foo implements ClonerOf[Foo]',
      notes: [expect.stringContaining('F-bounded')],
      steps: [{ ok: true, have: [{ text: 'Clone() Foo', differs: false }] }],
    });
  });

  test('marks parameters one by one', async () => {
    const source =
      'type I interface{ M(int, ...string) (int, error) }\ntype T int\nfunc (T) M(int, []string) int { return 0 }';
    const [step] = (await service.derive(snippetOf(source), [], 'T', 'I')).steps;
    expect([marked(step.have), marked(step.want)]).toEqual([
      'M(int, «[]string») int',
      'M(int, «...string») (int, «error»)',
    ]);
  });

  test('is null for a row that is gone', async () => {
    expect(await service.derive(snippet, [], 'Gone', 'Cloner')).toBeNull();
  });
});

test('comparing dialects gives each verdict, and only the lines that differ', async () => {
  const snippet = snippetOf('type I interface {\n\tA() self\n\tB(self)\n}\nvar _ int = ""');
  const { verdicts, differences } = await service.compareDialects(snippet);
  expect(verdicts).toEqual([
    { dialect: 'go', errors: 3 },
    { dialect: 'proposal', errors: 2 },
    { dialect: 'extended', errors: 1 },
  ]);
  expect(differences.map((difference) => placeText(snippet, difference))).toEqual([
    '3:A() self',
    '4:B(self)',
  ]);
  expect(differences[1].messages).toEqual({
    go: ['undefined: self'],
    proposal: [expect.stringContaining('whole result')],
    extended: [],
  });
});

test('two added types of one name stand side by side, under their paths', async () => {
  const added = ['text/template.Template', 'html/template.Template', 'template.Template', 'time.Month'];
  const { rows, rejected } = await service.matrix(snippetOf('type Namer interface{ Name() string }'), added);
  expect(rows.map(({ name }) => name).slice(1)).toEqual(
    ['text/template.Template', 'html/template.Template', 'time.Month'].flatMap((name) => [name, `*${name}`]),
  );
  expect(rejected).toMatchObject([{ added: 'template.Template' }]);
});
