import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { linkedToolchain, runText } from '../../conformance/run/run-text';
import { projectRoot } from '../settings';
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
