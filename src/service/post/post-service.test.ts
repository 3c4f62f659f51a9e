import { describe, expect, test, vi } from 'vitest';
import { MAX_BLOCKS } from '../../snippet/post/limits';
import { readBundled } from '../../stdlib/bundled';
import { createStandardLibrary } from '../../stdlib/library';
import { indexLines, lineAt } from '../../syntax/lines';
import { unmetExpectations } from '../../testing/checking';
import { library, postOf, posts } from '../../testing/posts';
import { analyzeMarkdown } from './markdown';
import { createPostService } from './post-service';

const cases = import.meta.glob('../../testing/{cases/posts,programs/posts}/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Each section under a heading is a post of its own. */
const stories = Object.entries(cases).flatMap(([path, text]) =>
  text
    .split(/^(?=## )/m)
    .filter((section) => section.includes('```go'))
    .map((section) => [path.split('/').at(-1), section.split('\n')[0], section]),
);

test.each(stories)('%s %s', async (_, __, text) => {
  const { problems, hints } = await analyzeMarkdown(library, text, 'proposal');
  const lined = (found) => ({ ...found, line: lineAt(indexLines(text), found.from) });
  const errors = problems.filter(({ severity }) => severity === 'error');
  expect(errors.filter(({ expected }) => !expected).map(({ message }) => message)).toEqual([]);
  expect(unmetExpectations(text, { errors: errors.map(lined), hints: hints.map(lined) })).toEqual([]);
  // A mark brings back an error that would be excused, so these must also show without one.
  const unmarked = await analyzeMarkdown(library, text.replaceAll('// ERROR', '// error'), 'proposal');
  expect(unmarked.problems.filter(({ severity }) => severity === 'error').map(({ from }) => from)).toEqual(
    errors.map(({ from }) => from),
  );
});

async function problemsOf(...blocks) {
  const analyses = await posts.analyzePost(postOf(blocks));
  return analyses.flatMap(({ problems }) =>
    problems.map(({ code, expected }) => (expected ? `expected ${code}` : code)),
  );
}

describe('marks', () => {
  test.each([
    ['x := 1 // ERROR "mismatched"', ['missing-error']],
    ['var n int = "s" // ERROR "overflows"', ['not-assignable', 'missing-error']],
    ['var n int = "s" // ERROR', ['expected not-assignable']],
    ['var n int = "s" // ERROR `cannot use "s"` "as int"', ['expected not-assignable']],
    ['x := 1 // ERROR "declared and not used"', ['expected unused-variable']],
    ['f(y) // ERROR "undefined: y"', ['expected undefined']],
    ['s := `// ERROR "in a string"`', []],
    ['log() // ERROR: prose, not a mark', []],
    ['go test ./... // ERROR "x"', ['missing-error']],
  ])('%s', async (text, codes) => expect(await problemsOf(text)).toEqual(codes));
});

describe('what is Go', () => {
  test.each([
    ['go test ./...', 'not-go'],
    ['$ go run .\nhello, world', 'not-go'],
    ['module example.com/m\n\ngo 1.21', 'not-go'],
    ['./prog.go:4:2: undefined: x', 'not-go'],
    ['{"name": "gopher", "tags": ["a"]}', 'not-go'],
    ['[]A ≡ []C', 'not-go'],
    [' func f() {\n-\treturn 1\n+\treturn x := 2\n }', 'not-go'],
    ['// selfplay: ignore\nvar n int = "s"', 'not-go'],
    ['fmt.Println("a"', 'fragment'],
    ['x := := 1', 'fragment'],
    ['', 'fragment'],
    ['package shapes\nfunc Area() {}', 'fragment'],
    ['func main() {}', 'fragment'],
    ['package main\nfunc main() {}', 'program'],
    ['package main\nfunc main() {}\n-- a/a.go --\npackage a', 'program'],
  ])('%j', async (text, kind) => expect((await posts.analyzePost(postOf([text])))[0].kind).toBe(kind));
});

test('text with too many faults to scan is not Go', async () => {
  expect(await posts.analyzePost(postOf(['#\n'.repeat(200)]))).toMatchObject([{ kind: 'not-go' }]);
});

test('vet warns, but not of an expression that stands alone', async () => {
  expect(await problemsOf('fmt.Sprintf("%d", 1)', 'fmt.Printf("%d", "s")')).toEqual(['vet-printf']);
});

test('a block has its own dialect, from the page before its text', async () => {
  const equaler = 'type Equaler interface{ Equal(self) bool }';
  expect(await problemsOf(equaler)).toEqual(['self-not-whole-result']);
  expect(await problemsOf({ text: equaler, dialect: 'extended' })).toEqual([]);
  expect(await problemsOf(`// selfplay: dialect=extended\n${equaler}`)).toEqual([]);
  expect(await problemsOf({ text: `// selfplay: dialect=go\n${equaler}`, dialect: 'extended' })).toEqual([]);
  expect(await problemsOf('// selfplay: dialect=og\nx := 1')).toEqual(['invalid-directive']);
});

test('a bracket that is never closed is an error in its own block alone', async () => {
  const blocks = ['func f() int {\n\treturn 1', 'if f() > 0 {\n\tprintln()', 's := `open', 'n := f()'];
  const analyses = await posts.analyzePost(postOf(blocks));
  expect(analyses.map(({ problems }) => problems.length > 0)).toEqual([true, true, true, false]);
  expect(analyses[3].hints).toMatchObject([{ name: 'n', type: 'int' }]);
});

test('answers are in the offsets of the block', async () => {
  const blocks = [
    '// A Cloner copies itself.\ntype Cloner interface{ Clone() self }',
    '  var c Cloner\n  d := c.Clone()\n//^?\n',
  ];
  const post = postOf(blocks);
  const [first, second] = await posts.analyzePost(post);
  expect(first.selfMarks.map(({ from, to }) => blocks[0].slice(from, to))).toEqual(['self']);
  expect(second.hints).toEqual([{ from: 17, to: 18, name: 'd', type: 'Cloner' }]);
  const hover = await posts.hoverInPost(post, 1, blocks[1].indexOf('Cloner') + 1);
  expect(hover).toMatchObject({ from: 8, to: 14 });
  expect(hover.blocks).toContainEqual({ kind: 'text', text: 'A Cloner copies itself.' });
  const [{ queries }] = await posts.analyzePost(postOf(['total := 1.5\n// ^?']));
  expect(queries).toMatchObject([
    { from: 13, target: { from: 0, to: 5 }, answer: expect.stringContaining('float64') },
  ]);
});

describe('typing', () => {
  const above = ['type Foo struct{ n int }\nfunc (f Foo) Add(by int) {}', 'foo := Foo{}'];
  const at = (typed) => [
    postOf([...above, typed.replace('‸', ''), 'func later() {}']),
    2,
    typed.indexOf('‸'),
  ];

  test.each([
    ['foo.‸', 'Add', ''],
    ['foo.‸\nprintln()', 'n', ''],
    ['x := fo‸', 'foo', 'fo'],
    ['‸', 'later', ''],
    ['type T int\n\n‸\n', 'foo', ''],
    ['strings.To‸', 'ToUpper', 'To'],
    ['func f() {\n\tla‸\n}', 'later', 'la'],
  ])('%j offers %s', async (typed, label, word) => {
    const { from, to, items } = await posts.completeInPost(...at(typed));
    expect([from, to]).toEqual([typed.indexOf('‸') - word.length, typed.indexOf('‸')]);
    expect(items.find((item) => item.label === label)).toMatchObject({ extraEdits: [] });
  });

  test('a call shows the signature from another block', async () => {
    expect(await posts.signatureHelpInPost(...at('foo.Add(‸'))).toMatchObject({ label: 'Add(by int)' });
  });
});

test('an edit rechecks the blocks that depend on it, and no others', async () => {
  // Each block imports a package of its own, so the importer tells which were checked.
  const importer = vi.fn(library.importer);
  const service = createPostService({ ...library, importer });
  const checkedAfter = async (first) => {
    importer.mockClear();
    const blocks = [first, 'import "io"\nvar size = f()', 'import "sort"\nvar other = 1'];
    const [, { hints }] = await service.analyzePost(postOf(blocks));
    return [hints[0].type, ...new Set(importer.mock.calls.flat())];
  };
  expect(await checkedAfter('func f() int { return 1 }')).toEqual(['int', 'io', 'sort']);
  expect(await checkedAfter('func f() int { return 2 }')).toEqual(['int']);
  expect(await checkedAfter('func f() uint { return 2 }')).toEqual(['uint', 'io']);
});

test('a package that could not be fetched is said so, and tried again', async () => {
  const read = vi.fn(readBundled).mockRejectedValueOnce(new Error('offline'));
  const service = createPostService(createStandardLibrary(read));
  const post = postOf(['import "strings"\nn := strings.Count("a", "a")']);
  expect((await service.analyzePost(post))[0].problems).toMatchObject([{ code: 'library-unavailable' }]);
  expect((await service.analyzePost(post))[0]).toMatchObject({ problems: [], hints: [{ type: 'int' }] });
});

test('blocks past the limit say so', async () => {
  expect(await problemsOf(...Array(MAX_BLOCKS + 1).fill('type T int'))).toEqual(['too-large']);
});
