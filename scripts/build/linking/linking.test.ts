import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { checkSnippet, importPaths } from '../../../src/checker/check';
import { parseSnippet } from '../../../src/snippet/parse';
import { createDocumentation } from '../../../src/stdlib/documentation';
import { linkedToolchain, runText } from '../../conformance/run/run-text';
import { projectRoot } from '../settings';
import { docCommentsIn } from './doc-comments';
import { compact, mapImports, withoutDeclarations } from './go-text';
import { linkIfPossible } from './link-library';
import { patternsOf } from './modules';

describe('Go text', () => {
  test('loses comments and indentation, but no literal and no notice', () => {
    const text =
      '// Copyright A\n// and B.\n\n// Doc.\nvar  a = `//\n\t x` /* one */ + "\\"//" // end\n\tvar b = \'"\'';
    expect(compact(text)).toBe('// Copyright A\n// and B.\nvar a = `//\n\t x` + "\\"//"\nvar b = \'"\'');
  });

  test('has its imports mapped', () => {
    const text = 'package p\nimport "a"\nimport (\nx "b"\n"c"\n)\nvar s = `\nimport "a"`';
    expect(mapImports(text, (path) => (path === 'c' ? null : `v/${path}`))).toEqual([
      'package p\nimport ( "v/a";)\nimport (x "v/b";)\nvar s = `\nimport "a"`',
      ['v/a', 'v/b'],
    ]);
  });

  test('loses declarations by name', () => {
    const text = 'package p\nconst (\nA = 1\nB = 2\n)\nfunc (*T[X]) m() {}\nfunc m() {}\nvar v int\n';
    expect(withoutDeclarations(text, new Set(['A', 'T.m', 'v']))).toBe(
      'package p\nconst (\n\nB = 2\n)\n\nfunc m() {}\n\n',
    );
  });
});

test('doc comments are found for each kind of declaration', () => {
  const source = `/*
Package p is short.
*/
package p

// Sizes.
const (
	// A is first.
	A = iota
	B, C = 1, 2 // are next
	D
	hidden
)

var text = \`
func Quoted() {}
\`

type (
	// T holds.
	T struct {
		// F is a field.
		F struct {
			Inner int
		}
		*io.Reader
	}
)

// M moves.
//
//go:noinline
func (t *T[X]) M() {
	Call()
}
`;
  const found = Object.entries(docCommentsIn('p/p.go', source));
  expect(found.map(([name, { text, line, column }]) => `${name} ${line}:${column} ${text}`)).toEqual([
    ' 4:9 Package p is short.',
    'A 9:2 A is first.',
    'B 10:2 are next',
    'C 10:5 are next',
    'D 11:2 Sizes.',
    'T 21:2 T holds.',
    'T.F 23:3 F is a field.',
    'T.Reader 26:7 ',
    'T.M 33:16 M moves.',
  ]);
});

test('go.mod says which packages of its modules are linked', () => {
  const goMod = `module m.test/x
go 1.27
require a.test/a v1.0.0
require (
	b.test/b v1.0.0 // only ., c/...
	d.test/d v1.0.0 // indirect
	e.test/e v0.0.0-1-abc // a remark
)
replace a.test/a v1.0.0 => f.test/f v1.0.0`;
  expect(patternsOf(goMod)).toEqual(['a.test/a/...', 'b.test/b', 'b.test/b/c/...', 'e.test/e/...']);
});

test.each([
  ['PATH', '', 'there is no go command on PATH'],
  ['SELFPLAY_LINK', '0', 'SELFPLAY_LINK is 0'],
])('with %s=%j nothing is linked, and the build says why', (name, value, reason) => {
  const said = [];
  vi.stubEnv('SELFPLAY_LINK', '');
  vi.stubEnv(name, value);
  const folder = linkIfPossible((text) => said.push(text));
  vi.unstubAllEnvs();
  expect(folder).toBeNull();
  expect(said).toEqual([`Run gets only Selfplay's own packages: ${reason}`]);
});

describe.skipIf(linkIfPossible(() => {}) === null)('with Go', () => {
  const folder = join(projectRoot, 'src/testing/programs/linked');
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const run = (text) => runText(text, 'proposal', linkedToolchain());

  test.each(readdirSync(folder).filter((name) => name.endsWith('.go')))(
    '%s prints its .out file',
    async (name) => {
      const { stdout, stderr, outcome } = await run(read(name));
      expect({ stdout, stderr, outcome }).toMatchObject({
        stdout: read(name.replace(/go$/, 'out')),
        stderr: '',
        outcome: { status: 0 },
      });
    },
  );

  test.each(['gonum.org/v1/gonum/internal/asm/f64', 'gonum.org/v1/gonum/stat'])(
    '%s is not offered',
    async (path) => {
      const { outcome } = await run(
        `package main\nimport (_ "gonum.org/v1/gonum/mat"; _ "${path}")\nfunc main() {}`,
      );
      expect(outcome).toMatchObject({
        reason: 'errors',
        obstacles: [{ message: expect.stringContaining(`could not import ${path}`) }],
      });
    },
  );

  test('the example on gonum runs, and what it says to try is an error', async () => {
    const text = read('../../../examples/with-modules/gonum.go');
    expect((await run(text)).stdout).toBe('mat.Transpose and main.Grid\n⎡ 5  11⎤\n⎣11  25⎦\n');
    const { outcome } = await run(text.replace('adapter{ours}', 'ours'));
    expect(outcome.obstacles[0].message).toContain('Grid does not implement mat.Matrix');
  });

  test("each name leads to its doc comment and its place in the library's source", async () => {
    const snippet = parseSnippet(`package main
import ("image"; "io"; "golang.org/x/sync/errgroup")
func main() { var own errgroup.Group; own.Wait(); _, _, _ = image.Rectangle{}.Min.X, io.Reader.Read, len(io.EOF.Error()) }`);
    const { api } = linkedToolchain();
    await api.load(importPaths(snippet));
    const from = linkIfPossible(() => {});
    const documentation = createDocumentation(async (file) => readFileSync(join(from, file), 'utf8'));
    const places = {};
    for (const [{ name }, entity] of checkSnippet(snippet, { dialect: 'go', importer: api.importer }).info
      .uses) {
      const found = await documentation.find(entity);
      places[name] = found?.file;
      if (found === null) continue;
      const line = (await documentation.source(found.file)).split('\n')[found.line - 1];
      expect(line.slice(found.column - 1)).toMatch(new RegExp(`^${name}\\b`));
      if (name === 'Wait') expect(found.text).toMatch(/^Wait blocks/);
    }
    expect(places).toMatchObject({
      own: undefined,
      errgroup: 'golang.org/x/sync/errgroup/errgroup.go',
      Wait: 'golang.org/x/sync/errgroup/errgroup.go',
      X: 'image/geom.go',
      Read: 'io/io.go',
      EOF: 'io/io.go',
      len: 'builtin/builtin.go',
    });
  });

  test('a program reaches nothing outside itself, and nothing reaches it', async () => {
    const { stderr } = await run(`package main
import "net"
func main() {
	for _, address := range []string{"example.invalid:80", "192.0.2.1:80"} {
		_, err := net.Dial("tcp", address)
		println(err.Error())
	}
	listener, _ := net.Listen("tcp", ":8080")
	conn, _ := net.Dial("tcp", "localhost:8080")
	println(listener.Addr().String(), conn.RemoteAddr().String())
	conn.Read(make([]byte, 1))
}`);
    const reason = 'Run has no network: a program reaches only its own listeners, on localhost';
    expect(stderr.split('\n', 3)).toEqual([
      `dial tcp: lookup example.invalid: ${reason}`,
      `dial tcp 192.0.2.1:80: ${reason}`,
      '[::]:8080 127.0.0.1:8080',
    ]);
    expect(stderr).toContain('Only the program itself can connect to its listeners');
  });
});
