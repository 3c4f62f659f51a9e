import { describe, expect, test, vi } from 'vitest';
import { checkSnippet, importPaths } from '../checker/check';
import { parseSnippet } from '../snippet/parse';
import { parseFiles } from '../syntax/parse';
import { relativeTo, typeText } from '../types/print';
import { typeOf } from '../types/resolve';
import { readBundled } from './bundled';
import { readFetched } from './fetched';
import { LibraryLoadError, createStandardLibrary } from './library';
import { packageName, packageProviding, packagesNamed, standardPackages } from './packages';
import { apiSource } from './source';

const shared = createStandardLibrary(readBundled);

async function check(imports, body) {
  const text = `package p\n${imports.map((path) => `import "${path}"\n`).join('')}${body}\n`;
  const snippet = parseSnippet(text);
  await shared.load(importPaths(snippet));
  const { diagnostics, packages } = checkSnippet(snippet, { dialect: 'go', importer: shared.importer });
  const { pkg } = packages[0];
  return {
    errors: diagnostics.map(({ message }) => message),
    typeOf: (name) => typeText(typeOf(pkg.lookup(name)), relativeTo(pkg)),
  };
}

describe('loading', () => {
  test('reads only what the API mentions, and each file once', async () => {
    const read = vi.fn(readBundled);
    const library = createStandardLibrary(read);
    await Promise.all([library.load(['fmt']), library.load(['io', 'fmt'])]);
    expect(read.mock.calls.flat().sort()).toEqual(['fmt.txt', 'io.txt']);
    expect(library.importer('fmt').lookup('Println').kind).toBe('func');
    expect(library.importer('strings')).toBeUndefined();
  });

  test.each(['nosuch', 'github.com/a/b', 'internal/abi', '../fmt', 'fmt/', '', 'constructor'])(
    '"%s" is no package',
    async (path) => {
      await shared.load([path]);
      expect(shared.importer(path)).toBeUndefined();
    },
  );

  test('an internal package stays hidden even when it has a file', async () => {
    const library = createStandardLibrary(async (file) =>
      file === 'a.txt' ? 'package a\n//needs a/internal/b\n' : 'package b\n//needs\n',
    );
    await library.load(['a']);
    expect([library.importer('a')?.name, library.importer('a/internal/b')]).toEqual(['a', undefined]);
  });

  test.each([
    ['a refused request', () => Promise.reject(new Error('offline')), 'offline'],
    [
      'a page in place of the file',
      async () => '<!doctype html>',
      'the file is not a description of a package',
    ],
  ])('%s is named, and can be retried', async (_, fail, reason) => {
    let broken = true;
    const library = createStandardLibrary((file) =>
      broken && file === 'io.txt' ? fail() : readBundled(file),
    );
    const error = await library.load(['fmt']).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(LibraryLoadError);
    expect(error.message).toBe(`could not load the standard package "fmt": ${reason}`);
    expect(library.importer('fmt')).toBeUndefined();
    broken = false;
    await library.load(['fmt']);
    expect(typeText(typeOf(library.importer('fmt').lookup('Fprint')), relativeTo(null))).toContain(
      'w io.Writer',
    );
  });

  test('the browser reader tells a failed request from an unknown file', async ({ onTestFinished }) => {
    vi.stubGlobal('fetch', async () => new Response('', { status: 503 }));
    onTestFinished(() => void vi.unstubAllGlobals());
    await expect(readFetched('fmt.txt')).rejects.toThrow('the server answered 503');
    expect(await readFetched('nosuch.txt')).toBeUndefined();
  });
});

test('every package parses, and the index finds each of its declarations', async () => {
  for (const path of standardPackages.filter((path) => path !== 'unsafe')) {
    const text = await readBundled(`${path}.txt`);
    const { problems, files } = parseFiles([{ path, text }]);
    const source = apiSource(path, text);
    const indexed = source.names().reduce((sum, name) => sum + 1 + source.methodsOf(name).length, 0);
    expect(problems, path).toEqual([]);
    expect(source.imports.size + indexed, path).toBe(files[0].decls.length);
    expect(source.name).toBe(packageName(path));
  }
});

describe('the API keeps', () => {
  test('parameter names and aliases', async () => {
    const program = await check(['os', 'strings'], 'var a, b = os.Chmod, (*strings.Builder).WriteRune');
    expect(program.typeOf('a')).toBe('func(name string, mode os.FileMode) error');
    expect(program.typeOf('b')).toBe('func(b *strings.Builder, r rune) (int, error)');
  });

  test('exact constants and sizes', async () => {
    const program = await check(
      ['math', 'time', 'unicode', 'unsafe'],
      `var pi [math.Pi * 1e62 - 314159265358979323846264338327950288419716939937510582097494450]int
       var tiny [math.SmallestNonzeroFloat64 * 0x1p1074]int
       var size [unsafe.Sizeof(time.Time{})]int
       var last = unicode.MaxRune`,
    );
    expect(['pi', 'tiny', 'size', 'last'].map(program.typeOf)).toEqual([
      '[9]int',
      '[1]int',
      '[24]int',
      'rune',
    ]);
  });

  test('comparability', async () => {
    const { errors } = await check(
      ['math/big', 'time'],
      'var _, _ = time.Time{} == time.Time{}, big.Int{} == big.Int{}',
    );
    expect(errors).toEqual([expect.stringContaining('struct containing big.nat cannot be compared')]);
  });

  test('unexported methods and embedded types', async () => {
    const { errors } = await check(
      ['go/ast', 'testing'],
      'var _ testing.TB = new(testing.T)\nvar _ ast.Expr = new(ast.Ident)\nvar _ ast.Stmt = new(ast.Ident)',
    );
    expect(errors).toEqual([expect.stringContaining('(missing method stmtNode)')]);
  });
});

test('a name and its members lead to a package', async () => {
  expect(packagesNamed('rand')).toEqual(['math/rand', 'crypto/rand', 'math/rand/v2']);
  const providing = (name, ...members) => packageProviding(shared, name, members);
  expect(await providing('rand', 'Intn')).toBe('math/rand');
  expect(await providing('rand', 'Int', 'IntN')).toBe('math/rand/v2');
  expect(await providing('rand', 'Prime')).toBe('crypto/rand');
  expect(await providing('template', 'HTML')).toBe('html/template');
  expect(await providing('fmt', 'Nothing')).toBeUndefined();
});
