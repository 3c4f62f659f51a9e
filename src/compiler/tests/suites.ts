/** Which of a snippet's functions `go test` would run, package by package. */
import { groupBy } from '../../checker/graph';
import { packageNameOf, packagesOf, type SnippetPackage } from '../../checker/packages/snippet-packages';
import { folderOf, isTestFile } from '../../snippet/chosen-files';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { FuncDecl, SourceFile } from '../../syntax/tree/ast';
import { Unsupported } from '../linking/build';

/** By the word that their names start with, the type in package testing that they take. */
const PARAMETER_TYPES = { Test: 'T', Benchmark: 'B', Fuzz: 'F' } as const;

export type Role = keyof typeof PARAMETER_TYPES | 'Example' | 'TestMain';

export interface TestFunction {
  role: Role;
  decl: FuncDecl;
  file: SourceFile;
}

export interface Suite {
  /** Of the package under test. */
  importPath: string;
  /** From the top of the snippet; empty for the top. */
  folder: string;
  /** All those in the folder. */
  files: SourceFile[];
  functions: TestFunction[];
  /** Functions that are named as tests, but cannot be called as such. */
  faults: Unsupported[];
}

export function isExternal(file: SourceFile): boolean {
  return isTestFile(file.path) && packageNameOf(file).endsWith('_test');
}

function functionsIn({ decls }: SourceFile): FuncDecl[] {
  return decls.filter((decl) => decl.kind === 'FuncDecl').filter(({ receiver }) => receiver === null);
}

/** `T` for a function that takes just a `*testing.T`, under whatever name the package is imported. */
function parameterType({ type: { params, results } }: FuncDecl): string | null {
  if (params.length !== 1 || params[0].names.length > 1 || results.length > 0) return null;
  const { type } = params[0];
  if (type.kind !== 'Star') return null;
  const name = type.operand.kind === 'Selector' ? type.operand.name : type.operand;
  return name.kind === 'Ident' ? name.name : null;
}

function roleOf(decl: FuncDecl): Role | Unsupported | null {
  const { name, typeParams, type } = decl;
  const word = /^(Test|Benchmark|Fuzz|Example)(?!\p{Ll})/u.exec(name.name)?.[1];
  if (word === undefined) return null;
  if (word === 'Example')
    return typeParams.length + type.params.length + type.results.length === 0 ? word : null;
  const isMain = name.name === 'TestMain' && parameterType(decl) !== 'T';
  const role = word as keyof typeof PARAMETER_TYPES;
  const wanted = isMain ? 'M' : PARAMETER_TYPES[role];
  if (typeParams.length === 0 && parameterType(decl) === wanted) return isMain ? 'TestMain' : role;
  const signature = `func ${name.name}(${wanted.toLowerCase()} *testing.${wanted})`;
  const message =
    typeParams.length > 0
      ? `${name.name} has type parameters, signature must be: ${signature}`
      : `wrong signature for ${name.name}, must be: ${signature}`;
  return new Unsupported(message, decl.from);
}

/** The packages are those of one folder: the one under test, its external tests, or both. */
function suiteOf(packages: SnippetPackage[], isSearched: (file: SourceFile) => boolean): Suite {
  const [
    {
      path,
      files: [first],
    },
  ] = packages;
  const importPath = isExternal(first) ? path.replace(/_test$/, '') : path;
  const files = packages
    .flatMap((pkg) => pkg.files)
    .sort((a, b) => Number(isExternal(a)) - Number(isExternal(b)));
  const suite: Suite = { importPath, folder: folderOf(first.path), files, functions: [], faults: [] };
  for (const file of files.filter(isSearched)) {
    for (const decl of functionsIn(file)) {
      const role = roleOf(decl);
      if (role === 'TestMain' && suite.functions.some((other) => other.role === role))
        suite.faults.push(new Unsupported('multiple definitions of TestMain', decl.from));
      else if (role instanceof Unsupported) suite.faults.push(role);
      else if (role !== null) suite.functions.push({ role, decl, file });
    }
  }
  return suite;
}

export function declaresMain({ files }: ParsedSnippet): boolean {
  return files.some(
    (file) =>
      !isTestFile(file.path) &&
      packageNameOf(file) === 'main' &&
      functionsIn(file).some(({ name }) => name.name === 'main'),
  );
}

/**
 * One for each folder with test files, in the order of their paths. As on the Go Playground, a snippet
 * with no such file and no `main` may have its tests in the ordinary files of its top folder.
 */
export function suitesOf(snippet: ParsedSnippet): Suite[] {
  const folders = groupBy(packagesOf(snippet), ({ files }) => folderOf(files[0].path));
  const isInTests = ({ path }: SourceFile): boolean => isTestFile(path);
  if (snippet.files.some(isInTests)) {
    return [...folders.values()]
      .map((packages) => suiteOf(packages, isInTests))
      .filter(({ files }) => files.some(isInTests))
      .sort((a, b) => (a.importPath < b.importPath ? -1 : 1));
  }
  const top = folders.get('');
  const mayHaveTests = top !== undefined && snippet.importPathsOnDisk === null && !declaresMain(snippet);
  const suites = mayHaveTests ? [suiteOf(top, () => true)] : [];
  return suites.filter(({ functions }) => functions.length > 0);
}
