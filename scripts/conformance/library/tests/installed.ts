/** `tsx installed.ts [--inside] [PACKAGE...]`: Go's own tests, read where Go is installed, on our packages. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { withDataFiles } from '../../../../src/cli/disk/data-files';
import { compileParsed, type Compilation, type Toolchain } from '../../../../src/compiler/compile';
import { createLibrary } from '../../../../src/compiler/linking/library';
import { isReplaced } from '../../../../src/compiler/linking/linked';
import { sourceStore } from '../../../../src/compiler/linking/source-store';
import { suitesOf } from '../../../../src/compiler/tests/suites';
import { natives } from '../../../../src/library/natives';
import type { LinkedPackage, ReadLinked } from '../../../../src/stdlib/linked';
import { parseModule } from '../../../../src/snippet/module';
import { indexLines } from '../../../../src/syntax/lines';
import type { Source } from '../../../../src/syntax/parse';
import type { ParsedSnippet } from '../../../../src/syntax/parsed';
import type { Span } from '../../../../src/syntax/tree/ast';
import { GO_VERSION } from '../../../../src/syntax/version';
import { linkLibrary } from '../../../build/linking/link-library';
import { readerOf } from '../../../build/linking/prebuild';
import { libraryPackages, type LibraryPackage } from '../../../library/sources';
import { goEnv, libraryEnv } from '../../../stdlib/go-tool';
import { toolchain } from '../../run/run-text';
import { verdictsOf, type Verdict } from './verdicts';

const { values: options, positionals: wanted } = parseArgs({
  options: { inside: { type: 'boolean' } },
  allowPositionals: true,
});

/** What these test is Go's own machinery, or names that only stand in for it here. */
const NOT_COMPARED =
  /^(internal\/|runtime|syscall$|testing(\/synctest)?$|embed$|encoding\/json\/|time\/tzdata$)/;

const ours = libraryPackages();

/** The tests' helpers may be Go's packages, but the one under test is ours even where a build would replace it. */
function toolchainFor({ path, files }: LibraryPackage): Toolchain {
  // A package that is served as a linked one has no natives, so these do without Go's helpers.
  if (isReplaced(path) && path in natives) return toolchain;
  const own: LinkedPackage = {
    files: files.map((file) => ({ ...file, languageVersion: GO_VERSION })),
    needs: [],
    isEager: false,
  };
  const linked = linkLibrary(console.error);
  const read: ReadLinked = async (file) =>
    file === `${path}.json` ? JSON.stringify(own) : readerOf(linked)(file);
  return { ...toolchain, library: createLibrary(sourceStore(ours, read)) };
}

/** A test from inside the package is moved out of it, where it still runs if it uses only exported names. */
function testFiles(path: string, folder: string): Source[] {
  const format = `{{join .${options.inside ? '' : 'X'}TestGoFiles " "}}`;
  const names = execFileSync('go', ['list', '-f', format, path], { env: libraryEnv(), encoding: 'utf8' });
  return (names.match(/\S+/g) ?? []).map((name) => {
    const text = readFileSync(join(folder, name), 'utf8');
    const moved = text.replace(/^package \w+/m, `$&_test; import . "${path}"`);
    return { path: join(folder, name), text: options.inside ? moved : text };
  });
}

/** The tests of package time have Go's internals put them in California. */
function setUp(path: string, folder: string): Source[] {
  const text =
    'package time_test\nimport "time"\nvar _ = func() bool { l, _ := time.LoadLocation("America/Los_Angeles"); *time.Local = *l; return true }()';
  return path === 'time' ? [{ path: join(folder, 'aa_test.go'), text }] : [];
}

function parse(importPath: string, goFiles: Source[]): ParsedSnippet {
  return parseModule({
    goMod: null,
    packages: [{ importPath, goFiles, dataFiles: [], dependencyVersion: null }],
  });
}

function testNames(parsed: ParsedSnippet): string[] {
  const functions = suitesOf(parsed)[0]?.functions ?? [];
  return functions.filter(({ role }) => role === 'Test' || role === 'Fuzz').map(({ decl }) => decl.name.name);
}

/** Each declaration, or line of a group, in which something starts at one of the offsets becomes spaces. */
function without({ text, files }: ParsedSnippet, offsets: number[]): Source[] {
  const holds = ({ from, to }: Span): boolean => offsets.some((at) => from <= at && at < to);
  return files.map(({ path, from, to, decls }) => {
    let kept = text.slice(from, to);
    for (const decl of decls.filter(holds)) {
      const specs: Span[] =
        'specs' in decl && decl.kind !== 'ConstDecl' && decl.specs.length > 1 ? decl.specs : [decl];
      for (const span of specs.filter(holds)) {
        const blank = text.slice(span.from, span.to).replace(/[^\n]/g, ' ');
        kept = kept.slice(0, span.from - from) + blank + kept.slice(span.to - from);
      }
    }
    return { path, text: kept };
  });
}

function faultsOf({ refusal, checked }: Compilation & { kind: 'refused' }): number[] {
  if (refusal.reason === 'errors')
    return checked.diagnostics.filter(({ severity }) => severity === 'error').map(({ from }) => from);
  const { starts } = indexLines(checked.snippet.text);
  return refusal.obstacles.flatMap(({ line, column }) =>
    line === null ? [] : starts[line - 1] + column! - 1,
  );
}

/** A test that is an error against Go's public API needs Go's internals, and does not count. One that Run refuses fails. */
async function runPackage(pkg: LibraryPackage): Promise<{ verdicts: Verdict[]; internal: number }> {
  const folder = join(goEnv('GOROOT'), 'src', pkg.path);
  const tools = toolchainFor(pkg);
  let parsed = parse(pkg.path, [...testFiles(pkg.path, folder), ...setUp(pkg.path, folder)]);
  const all = testNames(parsed);
  let counted: string[] | null = null;
  const reasons = new Set<string>();
  let verdicts: Verdict[] = [];
  while (testNames(parsed).length > 0) {
    const compilation = await compileParsed(withDataFiles(parsed, folder), 'go', tools, {
      testPackage: pkg.path,
      ownLines: true,
    });
    if (compilation.kind === 'compiled') {
      counted ??= testNames(parsed);
      verdicts = verdictsOf(compilation.program, testNames(parsed));
      break;
    }
    if (compilation.refusal.reason !== 'errors') {
      counted ??= testNames(parsed);
      for (const { message } of compilation.refusal.obstacles) reasons.add(message);
    }
    const smaller = parse(pkg.path, without(parsed, faultsOf(compilation)));
    if (smaller.text === parsed.text) {
      counted ??= testNames(parsed);
      reasons.add(compilation.refusal.obstacles[0].message);
      break;
    }
    parsed = smaller;
  }
  if (reasons.size > 0) console.log(`${pkg.path}: refused in part:\n    ${[...reasons].join('\n    ')}`);
  const refused = (counted ?? []).filter((name) => !verdicts.some((verdict) => verdict.name === name));
  verdicts.push(...refused.map((name): Verdict => ({ name, result: 'fail', detail: 'refused' })));
  return { verdicts, internal: all.length - verdicts.length };
}

const total = { pass: 0, fail: 0, skip: 0, internal: 0 };
for (const pkg of ours.filter(({ path }) =>
  wanted.length > 0 ? wanted.includes(path) : !NOT_COMPARED.test(path),
)) {
  const { verdicts, internal } = await runPackage(pkg);
  const counts = { pass: 0, fail: 0, skip: 0, internal };
  for (const { name, result, detail } of verdicts) {
    counts[result]++;
    if (result === 'fail') console.log(`FAIL ${pkg.path}.${name}\n${detail.replace(/^ */gm, '    ')}`);
  }
  for (const key of ['pass', 'fail', 'skip', 'internal'] as const) total[key] += counts[key];
  console.log('##', pkg.path, counts);
}
console.log('## in all', total);
