import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { unmetExpectations } from '../testing/checking';
import { decodeLink } from '../share/permalink';
import { DIALECTS } from '../dialects';
import { runCommand as run } from '../testing/command';

const folder = mkdtempSync(join(tmpdir(), 'selfplay-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('the cases hold through check --json', () => {
  const root = fileURLToPath(new URL('../testing/cases', import.meta.url));
  const cases = DIALECTS.flatMap((dialect) =>
    readdirSync(join(root, dialect))
      .filter((name) => name.endsWith('.go'))
      .map((name) => [dialect, name]),
  );

  test.each(cases)('%s/%s', async (dialect, name) => {
    const path = join(root, dialect, name);
    const text = readFileSync(path, 'utf8');
    const { status, stdout } = await run(['check', '--json', '--dialect', dialect, path]);
    const { diagnostics, hints } = JSON.parse(stdout);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect(unmetExpectations(text, { errors, hints })).toEqual([]);
    expect(status).toBe(text.includes('// ERROR') ? 1 : 0);
  });

  test('and a missing error, an extra one and a wrong hint would each fail', () => {
    const errors = [
      { line: 1, message: 'a' },
      { line: 2, message: 'b' },
    ];
    expect(
      unmetExpectations('// ERROR "a" "z"\n\n// HINT x: T', {
        errors,
        hints: [{ line: 3, name: 'x', type: 'U' }],
      }),
    ).toEqual([
      'line 1: missing error a, z',
      'line 1: extra error a',
      'line 2: extra error b',
      'line 3: missing hint x: T',
    ]);
  });
});

describe('check', () => {
  const source =
    'package p\ntype I interface{ M() self }\ntype T int\nfunc (T) M() int { return 0 }\nvar 世 = "😀"\nvar _ /* é */ I = T(0)\nvar /* 界 */ n = 1\n';

  test('prints the place, the message, notes and related places', async () => {
    expect(await run(['check', '-'], source)).toEqual({
      status: 1,
      stderr: '',
      stdout: [
        '<stdin>:6:20: cannot use T(0) (constant 0 of int type T) as I value in variable declaration: T does not implement I (wrong type for method M)',
        '\t\thave M() int',
        '\t\twant M() T',
        '\tnote: For T, self means exactly T, but its M returns another type, int.',
        '\t<stdin>:4:10: T.M is declared here',
        '\t<stdin>:2:19: I asks for M here',
        '',
      ].join('\n'),
    });
  });

  test('prints JSON with columns in bytes', async () => {
    expect(JSON.parse((await run(['check', '--json', '-'], source)).stdout)).toEqual({
      file: '-',
      diagnostics: [
        {
          line: 6,
          column: 20,
          endLine: 6,
          endColumn: 24,
          severity: 'error',
          code: 'wrong-method-type',
          message: expect.stringContaining('want M() T'),
          notes: [expect.any(String)],
        },
      ],
      hints: [
        { line: 5, column: 5, name: '世', type: 'string' },
        { line: 7, column: 15, name: 'n', type: 'int' },
      ],
    });
  });

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${source}`)],
    ['CRLF', Buffer.from(source.replaceAll('\n', '\r\n'))],
    ['CR alone', Buffer.from(source.replaceAll('\n', '\r'))],
    ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
    ['no final newline', Buffer.from(source.trimEnd())],
  ])('gives the same result with %s', async (_, bytes) => {
    expect(await run(['check', '--json', '-'], bytes)).toEqual(await run(['check', '--json', '-'], source));
  });

  test('succeeds silently, or with a remark that is no error', async () => {
    expect(await run(['check', '-'], 'package p')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(await run(['check', '-'], 'type T int')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^<stdin>:1:1: info: /),
    });
  });

  test('goes on after a file that it cannot read', async () => {
    const latin1 = file('latin1.go', Buffer.from('package p\n// café\n', 'latin1'));
    const huge = file('huge.go', ' '.repeat(3 << 20));
    const { status, stdout, stderr } = await run([
      'check',
      '--json',
      join(folder, 'none.go'),
      latin1,
      huge,
      file('bad.go', source),
    ]);
    expect(status).toBe(2);
    expect(JSON.parse(stdout).file).toBe(join(folder, 'bad.go'));
    expect(stderr).toMatch(/none.go: no such file\n.*latin1.go: not UTF-8.*line 2.*\n.*at most 1 MiB\n$/);
  });

  test("passes none of the snippet's control characters to the terminal", async () => {
    const { stdout } = await run(['check', '-'], 'package p\nvar _ int = `\x1b[2J`');
    expect(stdout).toContain('`\\x1b[2J`');
    expect(stdout).not.toContain('\x1b');
  });
});

test('link prints an address that opens the snippet', async () => {
  const { status, stdout } = await run(
    ['link', '--dialect=extended', '--base', 'https://example.com/play/', '-'],
    '// 世界\n',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/^https:\/\/example.com\/play\/#\S+\n$/);
  expect(decodeLink(stdout.trim())).toEqual({
    kind: 'snippet',
    snippet: { text: '// 世界\n', dialect: 'extended' },
  });
});

test('--help and --version', async () => {
  expect(await run(['check', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/selfplay check +\[--dialect D]/),
  });
  expect((await run(['--version'])).stdout).toMatch(/^selfplay \d+\.\d+\.\d+\n$/);
});

test.each([
  ['frob', 'unknown command "frob"'],
  ['a.go', "try 'selfplay check a.go'"],
  ['check', 'check needs a FILE'],
  ['check - -', 'only once'],
  ['check --jsno a.go', 'unknown option --jsno'],
  ['check -jsn a.go', 'unknown option -jsn'],
  ['check --json=no a.go', '--json takes no value'],
  ['check --port 1 a.go', 'check has no option --port'],
  ['check a.go --dialect', '--dialect needs a value'],
  ['check --dialect rust a.go', 'choose one of go, proposal, extended'],
  ['run a.go b.go', 'run takes one FILE'],
  ['link --base example.com a.go', 'starts with http:// or https://'],
  ['--port 70000', 'from 0 to 65535'],
  ['translate --to rust a.go', '--to needs go or self'],
  ['serve a.go', 'takes no FILE'],
])('selfplay %s is bad usage', async (line, reason) => {
  expect(await run(line.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});
