import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { runCommand } from '../../testing/command';

const home = process.cwd();
let root;

function enter(files, below = '') {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'selfplay-')));
  for (const [name, text] of Object.entries({ 'go.mod': 'module example.com/m\n\ngo 1.27\n', ...files })) {
    if (text === null) continue;
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  process.chdir(join(root, below));
}

afterEach(() => {
  process.chdir(home);
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

const selfplay = (line) => runCommand(line.split(' '));
const headsOf = ({ stdout }) => stdout.split('\n').filter((line) => /^\S/.test(line));

const MODULE = {
  'main.go': 'package main\n\nimport "example.com/m/shape"\n\nfunc main() { show(shape.Unit.Clone()) }\n',
  'show.go':
    'package main\n\nimport ("fmt"; "os"; "example.com/m/shape")\n\nfunc show(c shape.Cloner) {\n\targs := os.Args[1:]\n\tfmt.Printf("%T %q\\n", c, args)\n\tshape.At(len(args))\n}\n',
  'shape/shape.go':
    'package shape\n\ntype Cloner interface{ Clone() self }\ntype Box struct{}\n\nfunc (b Box) Clone() Box { return b }\n\nvar Unit Box\n\nfunc At(i int) int { return []int{0, 1, 2}[i] }\n',
};
const WRONG = 'package p\n\nvar _ int = nope\n';

describe('check', () => {
  test.each(['.', './...', '...', 'shape', './shape/'])('%s is a valid target', async (target) => {
    enter(MODULE);
    expect(await selfplay(`check ${target}`)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('a test file is warned of a call to a wrapper of a wrapper, as the package is', async () => {
    const call = (name) => `func ${name}() { outer("%d", "x"); held("%d", "x") }\n`;
    enter({
      'p.go': `package p\n\nimport "fmt"\n\nfunc inner(f string, a ...any) { fmt.Printf(f, a...) }\nfunc outer(f string, a ...any) { inner(f, a...) }\nvar held = func(f string, a ...any) { inner(f, a...) }\n${call('f')}`,
      'p_test.go': `package p\n\n${call('g')}`,
    });
    const places = headsOf(await selfplay('check .')).map((line) => line.split(': ')[0]);
    expect(places).toEqual(['p.go:8:19', 'p.go:8:36', 'p_test.go:3:19', 'p_test.go:3:36']);
  });

  test('every place is a real file and its own line, also inside a message', async () => {
    enter({
      'p/a.go': 'package p\n\nfunc first() {}\n',
      'p/b.go':
        'package p\n\nfunc F[T any]() {}\nfunc first() {\n\tF()\n\tgoto L\n\tx := 1\nL:\n\t_ = x\n}\n',
    });
    const { status, stdout } = await selfplay('check ./...');
    expect(status).toBe(1);
    expect(stdout).toContain('p/b.go:4:6: first redeclared in this block\n\tp/a.go:3:6: other declaration');
    expect(stdout).toContain('cannot infer T (declared at p/b.go:3:8)');
    expect(stdout).toContain('p/b.go:6:7: goto L jumps over variable declaration at line 7');
  });

  test('from below the root, errors of imported packages show, and those of others do not', async () => {
    enter({ 'a/a.go': 'package a\nimport _ "example.com/m/b"\n', 'b/b.go': WRONG, 'c/c.go': WRONG }, 'a');
    expect(headsOf(await selfplay('check . ../a'))).toEqual(['../b/b.go:3:13: undefined: nope']);
  });

  test('./... passes over what the go command does, and remarks on files left out', async () => {
    const hidden = ['testdata', '_old', '.git', 'vendor/x', 'other'].map((folder) => [
      `${folder}/p.go`,
      WRONG,
    ]);
    enter({
      ...Object.fromEntries(hidden),
      'other/go.mod': 'module other\n',
      'p.go': 'package p\n',
      'p_windows.go': WRONG,
      'gen.go': `//go:build ignore\n\n${WRONG}`,
    });
    const result = await selfplay('check ./...');
    expect(result.status).toBe(0);
    expect(headsOf(result)).toEqual([
      expect.stringMatching(/^gen.go:1:1: info: gen.go is left out: its build constraint/),
      expect.stringMatching(/^p_windows.go:1:1: info: .* its name is for windows/),
    ]);
    expect((await selfplay('check testdata')).status).toBe(1);
  });

  test('-json gives a line for each file', async () => {
    enter({ ...MODULE, 'x.go': 'package main\n\nvar _ int = nope\n' });
    const lines = (await selfplay('check -json -dialect=extended .')).stdout
      .trim()
      .split('\n')
      .map(JSON.parse);
    expect(lines).toMatchObject([
      { file: 'main.go', diagnostics: [], hints: [] },
      { file: 'show.go', hints: [{ line: 6, column: 2, name: 'args', type: '[]string' }] },
      { file: 'x.go', diagnostics: [{ line: 3, column: 13, endLine: 3, endColumn: 17, code: 'undefined' }] },
    ]);
  });

  test('tests are checked, see the package, and are not seen by it', async () => {
    enter({
      'a.go': 'package a\n\nvar hidden = helper\n',
      'a_test.go': 'package a\n\nvar helper = 1\nvar Shown = hidden\n',
      'x_test.go': 'package a_test\n\nimport a "example.com/m"\n\nvar _ string = a.Shown\n',
    });
    expect(headsOf(await selfplay('check .'))).toEqual([
      'a.go:3:14: undefined: helper',
      expect.stringMatching(/^x_test.go:5:16: cannot use a.Shown/),
    ]);
  });

  test('the tests of two packages may import each other, but a test may not close a cycle', async () => {
    const importing = (name, other) => `package ${name}\nimport _ "example.com/m/${other}"\n`;
    enter({
      'a/a.go': 'package a',
      'b/b.go': 'package b',
      'a/a_test.go': importing('a', 'b'),
      'b/b_test.go': importing('b', 'a'),
    });
    expect(await selfplay('check ./...')).toMatchObject({ status: 0, stdout: '' });
    writeFileSync('b/b.go', importing('b', 'a'));
    expect(headsOf(await selfplay('check ./...'))).toEqual([
      expect.stringContaining('import cycle not allowed'),
    ]);
  });

  test('the limits of a snippet do not hold', async () => {
    const file = (i) => [`f${i}.go`, `package p\n//${'x'.repeat(50_000)}\nvar V${i} = V${i + 1}\n`];
    enter(Object.fromEntries(Array.from({ length: 30 }, (_, i) => file(i))));
    expect(headsOf(await selfplay('check .'))).toEqual(['f29.go:3:11: undefined: V30']);
  });

  test('a go.mod with no go line means Go 1.16, and its errors have its place', async () => {
    enter({ 'go.mod': 'module m\nrequire x\n', 'p.go': 'package p\n\nvar _ any\n' });
    expect(headsOf(await selfplay('check .'))).toEqual([
      expect.stringMatching(/^p.go:3:7: .*requires go1.18/),
      'go.mod:2:1: usage: require module/path v1.2.3',
    ]);
  });

  test('with no go.mod the folder is the module play', async () => {
    enter({
      'go.mod': null,
      'p.go': 'package p\nimport "play/q"\nvar _ any = q.Q\n',
      'q/q.go': 'package q\nvar Q int\n',
    });
    expect(await selfplay('check .')).toMatchObject({ status: 0, stdout: '' });
  });

  test('two files stay two snippets, with a note on what to do', async () => {
    enter(MODULE);
    const { status, stdout } = await selfplay('check main.go show.go');
    expect(status).toBe(1);
    expect(stdout).toMatch(/undefined: show\n\tnote: show.go declares show, .* selfplay check \.\n/);
  });

  test.each([
    ['.', '.: no Go files; for the folders below it, write ./...'],
    ['w', 'w: build constraints exclude all Go files'],
    ['gone/...', 'gone: no such file'],
    ['bad', 'bad/b.go: not UTF-8'],
  ])('%s is refused', async (target, message) => {
    enter({ 'w/w_windows.go': WRONG, 'bad/b.go': Buffer.from('package é\n', 'latin1') });
    expect(await selfplay(`check ${target}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('run', () => {
  test.each(['.', './...'])('%s passes on what follows --', async (target) => {
    enter({ ...MODULE, 'a_test.go': 'package main\nbroken' });
    expect(await selfplay(`run ${target} -- -json --help`)).toEqual({
      status: 0,
      stdout: 'shape.Box ["-json" "--help"]\n',
      stderr: '',
    });
  });

  test('a trace names the real files', async () => {
    enter(MODULE);
    const { status, stderr } = await selfplay('run . -- a b c');
    expect(status).toBe(2);
    expect(stderr.match(/\S+\.go:\d+/g)).toEqual(['shape/shape.go:10', 'show.go:8', 'main.go:5']);
  });

  test('a file takes arguments too, but only after --', async () => {
    enter({ 'a.go': 'package main\nimport "os"\nfunc main() { println(os.Args[1]) }\n' });
    expect(await selfplay('run a.go -- é')).toMatchObject({ status: 0, stderr: 'é\n' });
    expect(await selfplay('run a.go x')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('go after --'),
    });
  });

  test('there must be one main package', async () => {
    enter({ ...MODULE, 'tool/t.go': 'package main\nfunc main() { println("tool") }\n' });
    expect(await selfplay('run tool')).toMatchObject({ status: 0, stderr: 'tool\n' });
    expect(await selfplay('run ./...')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('several main packages'),
    });
    expect(await selfplay('run shape')).toMatchObject({ status: 1, stderr: expect.stringContaining('main') });
  });
});

describe('other modules', () => {
  const files = {
    'go.mod': 'module m\n\ngo 1.22\n\nrequire example.com/dep v0.0.0\n\nreplace example.com/dep => ./dep\n',
    'main.go': 'package main\n\nimport "example.com/dep"\n\nfunc main() { println(dep.Last()) }\n',
    'dep/go.mod': 'module example.com/dep\n\ngo 1.21\n',
    'dep/dep.go':
      'package dep\n\nfunc Last() int {\n\tvar p *int\n\tfor i := 0; i < 2; i++ { p = &i }\n\treturn *p\n}\n',
  };
  const hasGo = spawnSync('go', ['version']).status === 0;

  test.runIf(hasGo)('are found by the go command, and keep their own version', async () => {
    vi.stubEnv('GOPROXY', 'off');
    enter({ ...files, 'p/p.go': 'package p\n\nimport _ "example.com/absent"\n' });
    expect(await selfplay('check .')).toMatchObject({ status: 0, stdout: '' });
    expect(await selfplay('run .')).toMatchObject({ status: 0, stderr: '2\n' });
    expect((await selfplay('check p')).stdout).toMatch(
      /^p\/p.go:3:10: could not import[^]*go get example.com\/absent/,
    );
  });

  test.runIf(hasGo)('show none of their own errors, and their wrappers of Printf are known', async () => {
    vi.stubEnv('GOPROXY', 'off');
    enter({
      ...files,
      'main.go': `package main\n\nimport "example.com/dep"\n\nfunc main() {\n\tdep.Logf("%d", "x")\n\tdep.Hook("%d", "x")\n}\n\nvar _ int = dep.Name\n`,
      'dep/log.go': `package dep\n\nimport "fmt"\n\nvar Name = "n"\nvar Hook func(string, ...any)\n\nfunc init() { Hook = func(f string, a ...any) { Logf(f, a...) } }\nfunc Logf(f string, a ...any) { fmt.Printf(f, a...) }\n`,
      'dep/wrong.go': 'package dep\n\nvar _ = nope\n\nfunc f() { nope() }\n',
    });
    expect(headsOf(await selfplay('check .'))).toEqual([
      expect.stringMatching(/^main.go:6:12: warning: example.com\/dep.Logf format %d has arg/),
      expect.stringMatching(/^main.go:7:12: warning: Hook format %d has arg/),
      expect.stringMatching(/^main.go:10:13: cannot use dep.Name/),
    ]);
  });

  test('without a go command, the error says so', async () => {
    enter(files);
    vi.stubEnv('PATH', '');
    expect(await selfplay('check .')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('none on PATH'),
    });
  });
});
