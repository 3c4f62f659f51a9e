import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runWithinLimit } from '../cli/run-within-limit';
import { compile } from '../compiler/compile';
import { testToolchain } from '../testing/running';
import { library, outcomeOf, service } from '../testing/checking';
import { examples } from './examples';

/** Every error, by a part of its message, and the hints that make the example's point. */
const expected = {
  cloner: [['*Human does not implement Cloner'], ['fooClone: Foo', 'barClone: Bar', 'someClone: Cloner']],
  'pointer-receivers': [
    ['method Clone has pointer receiver', '*Bar does not implement Cloner'],
    ['fooClone: *Foo', 'someClone: Cloner'],
  ],
  'human-clone': [['*Human does not satisfy Cloner'], ['last: *HumanClone']],
  assertion: [[], ['cloner: Cloner', 'clone: Cloner']],
  positions: [['whole result', 'whole result', 'self is ambiguous', 'outside an interface method'], []],
  'log-builder': [[], ['log: *textlog.Logger', 'tagged: FieldBuilder[L]', 'log: L']],
  matrix: [[], ['flipped: dense.Grid', 'back: mat.Matrix']],
  'from-iter': [[], ['words: Set[string]']],
  'foreign-types': [[], ['instant: time.Time', 'length: time.Duration']],
  'promoted-method': [['*Button does not implement Styled'], ['painted: *Widget']],
  'two-interfaces': [[], ['recent: Reader', 'stale: Deleter']],
  union: [[], ['circle: *Circle', 'square: *Square']],
  'generic-method': [[], ['odd: List[int]', 'bars: List[string]']],
  equal: [['cannot use type Equaler outside a type constraint'], ['item: T']],
  'returns-interface': [['*Doc does not implement Cloner'], ['doc: *Doc', 'note: Cloner']],
  'bridge-method': [[], ['direct: *Doc', 'bridged: Cloner']],
  'f-bounded': [[], ['docs: []*Doc', 'clone: *HumanClone']],
  'logger-options': [['cannot infer T'], ['log: T']],
  'logger-options-self': [[], ['log: Logger']],
  'dispatch-table': [['initialization cycle'], []],
  hello: [[], ['letters: []rune']],
  goroutines: [[], ['results: chan string', 'nap: time.Duration']],
  iterators: [[], ['bars: iter.Seq[string]', 'bar: string']],
};

test('the menu lists every program once', () => {
  const files = readdirSync(new URL('programs', import.meta.url)).map((file) => file.replace(/\.\w+$/, ''));
  expect(examples.map(({ id }) => id).sort()).toEqual(files.sort());
});

describe.each(examples)('$id', ({ id, text, dialect, meantToFail }) => {
  test('has the intended errors and hints', async () => {
    const { errors, hints } = await outcomeOf({ text, dialect });
    expect(errors.map(({ message }) => message)).toEqual(
      expected[id][0].map((part) => expect.stringContaining(part)),
    );
    expect(meantToFail).toBe(errors.length > 0);
    expect(hints.map(({ name, type }) => `${name}: ${type}`)).toEqual(
      expect.arrayContaining(expected[id][1]),
    );
  });

  test('says what to try, and is formatted', async () => {
    expect(text).toMatch(/^(\/\/ .*\n)+\/\/ Try: /);
    expect(await service.format({ text, dialect })).toEqual({ ok: true, edits: [] });
  });
});

const toolchain = { api: library, library: testToolchain.library };

/** The changes that rid an example of its errors, as its comment suggests them. */
const cures = {
  cloner: { 'Clone() *HumanClone': 'Clone() *Human' },
  'pointer-receivers': { '= Foo{} ': '= &Foo{} ', '&Bar{}': 'Bar{}' },
  'human-clone': { 'Descendant(original, 3)': '' },
  positions: { 'other self': 'other any', '[]self': '[]any', 'Next() self': 'Next() any', '*self': '*Node' },
  'promoted-method': { 'var _ Styled = button': '' },
  equal: { 'var mixed []Equaler': '' },
  'returns-interface': {
    '\tClone() Cloner': '\tClone() self',
    'Note) Clone() Cloner': 'Note) Clone() *Note',
    'note.(*Note)': 'note',
  },
  'logger-options': { ', WithName("api")': ', WithName[Prefix]("api")' },
  'dispatch-table': { '\t"help":  help,\n': '', '// func init': 'func init' },
};

const outputs = {
  cloner: 'main.Foo{N:2}\nmain.Bar{S:"three"}\nmain.Foo{N:1}\n',
  'pointer-receivers': '{2} &{1} &{1}\n',
  'human-clone': '{Name:Original Generation:4}\n',
  assertion:
    'main.Point clones to {1 2}\n*main.Point is no Cloner\n*main.Human is no Cloner\nstring is no Cloner\n',
  positions: 'Every self is in its place.\n',
  'log-builder': 'started job=backup attempt=1\ndone job=backup attempt=1\n',
  matrix: '  1  4\n  2  5\n  3  6\n\n  1  2  3\n  4  5  6\n\n',
  'from-iter': '4 map[be:true not:true or:true to:true]\n',
  'foreign-types': '12:00PM 2h0m0s\n2018-10-17 12:00:00 +0000 UTC\n1h30m0s\n',
  'promoted-method': '*main.Widget\n',
  'two-interfaces':
    'SELECT * FROM posts WHERE public AND age < 7\nDELETE FROM posts WHERE draft AND age > 365\n',
  union: '5 9\n',
  'generic-method': '[1 3 5] [# ### #####]\n',
  equal: '1\n0\n',
  'returns-interface': 'keeps its type\nloses its type\n',
  'bridge-method': 'Minutes Minutes\n',
  'f-bounded': 'Minutes\n*main.Human clones to *main.HumanClone\n',
  'logger-options': 'demo[api] listening\n',
  'logger-options-self': 'demo[api] listening\n',
  'dispatch-table': 'Hello!\nCommands: [greet help]\n',
  hello: 'Hello, 世界\n13 bytes, 9 runes\n',
  goroutines: 'hare after 100ms\ngopher after 200ms\ntortoise after 300ms\n',
  iterators: [1, 2, 3, 5, 8, 13, 21, 34].map((n) => `${'#'.repeat(n)}\n`).join(''),
};

test.each(examples)('$id runs once it has no errors', async ({ id, text, dialect }) => {
  const changes = Object.entries<string>(cures[id] ?? {});
  const cured = changes.reduce((source, [before, after]) => source.replace(before, after), text);
  const compilation = await compile(
    cured,
    cured.includes(') self') && dialect === 'go' ? 'proposal' : dialect,
    toolchain,
  );
  expect(compilation.refusal).toBeUndefined();
  let output = '';
  const ending = runWithinLimit(compilation.program, {
    write: (_, bytes) => (output += bytes),
    read: () => 0,
  });
  expect(Buffer.from(output, 'latin1').toString()).toBe(outputs[id]);
  expect(ending).toMatchObject({ kind: 'exited', status: 0 });
});
