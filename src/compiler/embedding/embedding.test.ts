import { expect, test } from 'vitest';
import { runForTest } from '../../testing/running';
import { matchingFiles, splitPatterns } from './patterns';

const PATHS = ['a.txt', 'b c.txt', '.top', 'd/e.txt', 'd/.hidden', 'd/_f/g.txt', 'empty/_x'];

test.each([
  ['a.txt "b c.txt"', ['a.txt', 'b c.txt']],
  ['`[^b-c].t?t` \\a.*', ['a.txt', 'a.txt']],
  ['d', ['d/e.txt']],
  ['d/*', ['d/e.txt', 'd/.hidden', 'd/_f/g.txt']],
  ['all:empty .top', ['empty/_x', '.top']],
])('%s names %j', (line, files) => {
  expect(splitPatterns(line).flatMap((pattern) => matchingFiles(pattern, PATHS))).toEqual(files);
});

const program = (declarations, body = '') =>
  `package main\nimport ("embed"; "fmt"; "io/fs")\nvar _, _, _ = embed.FS{}, fmt.Sprint, fs.Stat\n${declarations}\nfunc main() {\n${body}\n}\n${PATHS.map((path) => `-- ${path} --\né\n`).join('')}`;

test('strings, bytes and trees are filled before other variables', async () => {
  const { stdout } = await runForTest(
    program(
      `type text string
var early = len(one)
var (
	//go:embed a.txt

	// Comments may lie between,
	/* of both kinds. */
	one text
	//go:embed a.txt
	two []byte
)
//go:embed d
//go:embed *.txt
var tree embed.FS
const quoted = \`
//go:embed nothing
\``,
      `fmt.Println(early, two)
fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error { fmt.Print(name, ";"); return err })
fmt.Println(tree.ReadFile("d/e.txt"))
fmt.Println(tree.ReadFile("d"))
fmt.Println(tree.Open("d/../a.txt"))`,
    ),
  );
  expect(stdout.split('\n')).toEqual([
    '3 [195 169 10]',
    '.;a.txt;b c.txt;d;d/e.txt;[195 169 10] <nil>',
    '[] read d: is a directory',
    '<nil> open d/../a.txt: file does not exist',
    '',
  ]);
});

test.each([
  ['//go:embed none\nvar s string', 'pattern none: no matching files found'],
  ['//go:embed ../a.txt\nvar s string', 'pattern ../a.txt: invalid pattern syntax'],
  ['//go:embed [a\nvar s string', 'pattern [a: invalid pattern syntax'],
  [
    '//go:embed empty\nvar s embed.FS',
    'pattern empty: cannot embed directory empty: contains no embeddable files',
  ],
  ['//go:embed "a.txt\nvar s string', 'invalid quoted string in //go:embed: "a.txt'],
  ['//go:embed\nvar s string', 'usage: //go:embed pattern...'],
  ['//go:embed *.txt\nvar s string', 'invalid go:embed: multiple files for type string'],
  ['//go:embed a.txt\nvar s []int', 'go:embed cannot apply to var of type []int'],
  ['//go:embed a.txt\nvar s, t string', 'go:embed cannot apply to multiple vars'],
  ['//go:embed a.txt\nvar s = ""', 'go:embed cannot apply to var with initializer'],
  ['//go:embed a.txt\nconst s = ""', 'misplaced go:embed directive'],
  ['func f() {\n//go:embed a.txt\nvar _ string\n}', 'go:embed cannot apply to var inside func'],
])('%j is refused', async (declarations, message) => {
  expect((await runForTest(program(declarations))).outcome).toMatchObject({ obstacles: [{ message }] });
});

test('the file must import embed', async () => {
  const { outcome } = await runForTest('package main\n//go:embed a\nvar s string\nfunc main() {}\n-- a --\n');
  expect(outcome).toMatchObject({
    obstacles: [{ message: expect.stringContaining('requires import "embed"'), line: 2 }],
  });
});
