/** Which of a snippet's functions `go test` would run, package by package. */
import { groupBy } from '../../checker/graph';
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

export function isTestFile({ path }: { path: string }): boolean {
  return path.endsWith('_test.go');
}

export function folderOf({ path }: { path: string }): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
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

function suiteOf(modulePath: string, folder: string, files: SourceFile[], searched: SourceFile[]): Suite {
  const importPath = folder === '' ? modulePath : `${modulePath}/${folder}`;
  const suite: Suite = { importPath, folder, files, functions: [], faults: [] };
  for (const file of searched) {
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
      !isTestFile(file) &&
      (file.packageName?.name ?? 'main') === 'main' &&
      functionsIn(file).some(({ name }) => name.name === 'main'),
  );
}

/**
 * One for each folder with test files, in the order of their paths. As on the Go Playground, a snippet
 * with no such file and no `main` may have its tests in the ordinary files of its top folder.
 */
export function suitesOf(snippet: ParsedSnippet): Suite[] {
  const { files, modulePath } = snippet;
  const folders = groupBy(files, folderOf);
  if (files.some(isTestFile)) {
    return [...folders]
      .filter(([, own]) => own.some(isTestFile))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([folder, own]) => suiteOf(modulePath, folder, own, own.filter(isTestFile)));
  }
  const top = folders.get('') ?? [];
  const suite = suiteOf(modulePath, '', top, declaresMain(snippet) ? [] : top);
  return suite.functions.length > 0 ? [suite] : [];
}
