/** The expected answers are those of `go list` and `go build`, for linux/amd64 without cgo. */
import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../testing/checking';
import { applyFix, errorsOf } from '../testing/syntax';
import { parseSnippet } from './parse';

const withFile = (name, text) => `package p\n-- ${name} --\n${text}`;

function counts(name, head = '') {
  const { files, problems, dataFiles } = parseSnippet(withFile(name, `${head}package p\n`));
  const isChosen = files.length === 2;
  expect(problems).toMatchObject(isChosen ? [] : [{ severity: 'info', code: 'file-left-out', from: 10 }]);
  expect(dataFiles.map(({ path }) => path)).toEqual(isChosen ? [] : [name]);
  return isChosen;
}

describe('which files count', () => {
  test.each([
    'a_linux.go',
    'a_amd64.go',
    'a_linux_amd64_test.go',
    'windows.go',
    'a_unix.go',
    'a_windows_x.go',
    'a_test.go',
    'a_x_amd64.go',
    'd_windows/a.go',
    "it's (1) €.go",
  ])('%s does', (name) => expect(counts(name)).toBe(true));

  test.each([
    'a_windows.go',
    'linux_arm.go',
    'a_darwin_amd64.go',
    'a_js_test.go',
    'a_windows.x.go',
    'a_zos.go',
    '_a.go',
    '.a.go',
    'd/_a.go',
    'testdata/a.go',
    'd/_e/f/a.go',
  ])('%s does not', (name) => expect(counts(name)).toBe(false));

  test.each([
    ['//go:build linux && (386 || !cgo)\n', true],
    ['//go:build unix && gc && go1.27 && amd64.v1\r\n', true],
    ['//go:build ignore\n', false],
    ['//go:build go1.28\n', false],
    ['//go:build linux || windows && arm\n', true],
    ['//go:build !(linux || arm)\n', false],
    ['/* c */\n  //go:build windows\n', false],
    ['/* c */ //go:build windows\n', true],
    ['/*\n//go:build windows\n*/\n', true],
    ['// go:build windows\n//go:builder windows\n', true],
    ['// +build windows darwin\n\n', false],
    ['// +build windows linux,!arm\n\n', true],
    ['// +build linux\n// +build arm\n\n', false],
    ['// +build windows\n', true],
    ['/* c */\n// +build windows\n\n', true],
    ['//go:build linux\n// +build windows\n\n', true],
  ])('%j: %s', (head, expected) => expect(counts('a.go', head)).toBe(expected));

  test.each([
    ['a b', 'unexpected token b'],
    ['(a', 'missing close paren'],
    ['a &', 'invalid syntax at &'],
    ['!!a', 'double negation not allowed'],
    ['a ||', 'unexpected end of expression'],
    ['('.repeat(50_000), 'build expression too large'],
  ])('a malformed build line is an error (%#)', (text, message) => {
    expect(errorsOf(`//go:build ${text}\npackage p`)).toEqual([`1: parsing //go:build line: ${message}`]);
  });

  test('so is a second one', () => {
    expect(errorsOf('//go:build gc\n//go:build gc\npackage p')).toEqual(['2: multiple //go:build comments']);
  });

  test('a lone file counts whatever its build line says', () => {
    expect(parseSnippet('//go:build ignore\n\npackage main\n')).toMatchObject({ problems: [], files: [{}] });
  });

  test('a file that needs cgo is left out, and nothing in a file left out is an error', () => {
    const { problems } = parseSnippet(withFile('c.go', 'package p\nimport (\n"os"\n"C"\n)\nfunc ('));
    expect(problems).toMatchObject([{ message: 'c.go is left out: it needs cgo' }]);
  });

  test('a package under testdata counts once it is imported', () => {
    const text =
      'package p\nimport _ "play/testdata/a"\n-- _b/b.go --\npackage b\n-- testdata/a/a.go --\npackage a\nimport _ "play/_b"\n';
    expect(parseSnippet(text)).toMatchObject({ problems: [], files: [{}, {}, {}] });
  });
});

describe('the version of a file', () => {
  test.each([
    ['', '', 27, 'default'],
    ['go 1.16', '', 16, 'go.mod'],
    ['go 1.21rc1 // go 1.22', '', 21, 'go.mod'],
    ['go 1.22.3//c', '', 22, 'go.mod'],
    ['toolchain go1.21.0\n// go 1.21', '', 27, 'default'],
    ['go 1.16', 'go1.22', 22, 'build-line'],
    ['go 1.27', 'go1.10', 21, 'build-line'],
    ['go 1.27', 'go1.22 || go1.23 && linux', 22, 'build-line'],
    ['go 1.27', 'go1.22 && go1.23', 23, 'build-line'],
    ['go 1.27', '!(!go1.22 || windows)', 22, 'build-line'],
    ['go 1.26', 'go1.22 || windows', 26, 'go.mod'],
  ])('%j and %j', (line, constraint, languageVersion, versionSource) => {
    const head = constraint && `//go:build ${constraint}\n`;
    expect(parseSnippet(`${head}package p\n-- go.mod --\nmodule m\n${line}\n`)).toMatchObject({
      problems: [],
      files: [{ languageVersion, versionSource }],
    });
  });

  test('a later Go gets a remark and a fix', () => {
    const text = withFile('go.mod', 'module m\ngo 1.28rc1\n');
    const { problems, files } = parseSnippet(text);
    expect(problems).toMatchObject([{ severity: 'info', code: 'go-version' }]);
    expect(files[0].languageVersion).toBe(27);
    expect(applyFix(text, problems[0].fix)).toBe(withFile('go.mod', 'module m\ngo 1.27\n'));
  });
});

describe('go.mod', () => {
  test.each([
    'module a.b/c//d',
    '// module x\nmodule "a.b/\\x63"',
    'module (\r\n\t// module x\r\n\t"a.b/c" // c\r\n)',
    'require (\n\tmodule v1.0.0 // indirect\n\tgo v1.2.0\n)\nrequire ()\nmodule a.b/c',
    'module a.b/c\nignore ./x\ntool m/x\ngodebug panicnil=1\nretract [v1.0.0, v1.1.0]\nreplace a v1.0.0 => "../b c"',
  ])('%j', (text) => {
    expect(parseSnippet(withFile('go.mod', text))).toMatchObject({
      problems: [],
      modulePath: 'a.b/c',
      files: [{ languageVersion: 27 }],
    });
  });

  test.each([
    ['// module m', '2: go.mod names no module'],
    ['module m\nmodule n', '4: repeated module statement'],
    ['module m n', '3: usage: module module/path'],
    ['module "a b"', `3: malformed module path "a b": invalid char ' '`],
    ['module ./m', '3: malformed module path "./m": invalid path element "."'],
    ['module m\ngo 1', "4: invalid go version '1'"],
    ['module m\ngo 1.21\ngo 1.22', '5: repeated go statement'],
    ['module m\ngo (\n1.22\n)', '4: unknown block type: go'],
    ['module m\nconstructor x', '4: unknown directive: constructor'],
    ['module m\n/* c */', '4: mod files must use // comments'],
    ['module m\nrequire "x', '4: unexpected newline in string'],
    ['module m\nrequire (', '4: syntax error (unterminated block'],
    ['module m\nrequire (\n) x', '5: syntax error (expected newline after closing paren)'],
    ['module m\nrequire (\nx.y/z\n)', '5: usage: require module/path v1.2.3'],
    ['module m\nreplace a b', '4: usage: replace'],
  ])('%j is refused', (text, error) => {
    expect(errorsOf(withFile('go.mod', text))).toEqual([expect.stringContaining(error)]);
  });

  test.each(['play', 'play.ground'])('without one, the module may be %s', async (module) => {
    const text = `package p\nimport "${module}/a"\nvar v = a.V\n-- a/a.go --\npackage a\nvar V int\n`;
    expect(await outcomeOf({ text, dialect: 'go' })).toMatchObject({ errors: [], hints: [{ type: 'int' }] });
  });
});

describe('a marker with space after it', () => {
  test('is text', () => {
    expect(parseSnippet('package p\nvar s = `\n-- x -- \n`\n')).toMatchObject({
      problems: [],
      dataFiles: [],
    });
  });

  test('gets a fix where it breaks the file', () => {
    const text = 'package p\n-- a.go -- \npackage p\n';
    const [problem] = parseSnippet(text).problems;
    expect(applyFix(text, problem.fix)).toBe(withFile('a.go', 'package p\n'));
  });
});
