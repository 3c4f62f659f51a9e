/** Whether a snippet runs as a program or as tests, and which of its files then count. */
import { pathOf } from '../../checker/declarations/imports';
import { importsOf, packagesOf } from '../../checker/packages/snippet-packages';
import type { CheckedProgram } from '../../checker/result';
import type { Program } from '../../runtime/program';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { SourceFile } from '../../syntax/tree/ast';
import type { Func } from '../../types/entity';
import { isTestFile } from '../../snippet/chosen-files';
import { declaresMain, suitesOf, type Suite } from './suites';
import { ENTRY, GENERATED_FILE, withTestMain } from './test-main';

export interface Target {
  snippet: ParsedSnippet;
  /** Null for a program. */
  suite: Suite | null;
}

/** The errors of a file that is left out go with it. */
function keeping(snippet: ParsedSnippet, counts: (file: SourceFile) => boolean): ParsedSnippet {
  const dropped = snippet.files.filter((file) => !counts(file));
  return {
    ...snippet,
    files: snippet.files.filter(counts),
    problems: snippet.problems.filter(
      ({ from }) => !dropped.some((file) => file.from <= from && from <= file.to),
    ),
  };
}

/** The suite's files, and the packages that they import, without those packages' tests. */
function neededBy(suite: Suite, whole: ParsedSnippet): ParsedSnippet {
  const snippet = keeping(whole, (file) => !isTestFile(file.path) || suite.files.includes(file));
  const packages = new Map(packagesOf(snippet).map(({ path, files }) => [path, files]));
  const needed = new Set(suite.files);
  for (const file of needed) {
    for (const spec of importsOf({ files: [file] }))
      packages.get(pathOf(spec))?.forEach((other) => needed.add(other));
  }
  return keeping(snippet, (file) => needed.has(file));
}

/** With no package named, a snippet without `main` runs its first tests, as on the Go Playground. */
export function targetOf(
  snippet: ParsedSnippet,
  { testPackage, mainPackage }: { testPackage?: string; mainPackage?: string },
): Target {
  const isProgram = testPackage === undefined && (mainPackage !== undefined || declaresMain(snippet));
  const suite = isProgram
    ? undefined
    : suitesOf(snippet).find(({ importPath }) => importPath === (testPackage ?? importPath));
  return suite === undefined
    ? { snippet: keeping(snippet, (file) => !isTestFile(file.path)), suite: null }
    : { snippet: withTestMain(neededBy(suite, snippet), suite), suite };
}

export function testEntry({ packages }: CheckedProgram, { importPath }: Suite): Func {
  return packages.find(({ pkg }) => pkg.path === `${importPath}_test`)!.pkg.lookup(ENTRY) as Func;
}

/** Tests run in their package's folder. No trace shows the generated file, which the user cannot see. */
export function asTests(program: Program, { folder }: Suite): Program {
  const places = program.places.map((place) => (place?.path.endsWith(GENERATED_FILE) ? undefined : place));
  return { ...program, places, testedFolder: folder };
}
