/** How the files of a snippet make up packages. */
import { folderOf, isTestFile } from '../../snippet/chosen-files';
import type { ImportSpec, SourceFile } from '../../syntax/tree/ast';
import type { ParsedSnippet } from '../../syntax/parsed';
import { groupBy, stronglyConnected } from '../graph';
import { importSpecs, pathOf } from '../declarations/imports';

export interface SnippetPackage {
  path: string;
  name: string;
  files: SourceFile[];
}

export function packageNameOf(file: SourceFile): string {
  return file.packageName?.name ?? 'main';
}

function importPathOf({ modulePath, importPathsOnDisk }: ParsedSnippet, file: SourceFile): string {
  const folder = folderOf(file.path);
  const path = importPathsOnDisk?.get(folder) ?? (folder === '' ? modulePath : `${modulePath}/${folder}`);
  const isExternalTest = isTestFile(file.path) && packageNameOf(file).endsWith('_test');
  return isExternalTest ? `${path}_test` : path;
}

/** The order in which the go command hands files to the compiler, which initializes them so. */
function inBuildOrder(a: SourceFile, b: SourceFile): number {
  const isTest = ({ path }: SourceFile): number => Number(isTestFile(path));
  return isTest(a) - isTest(b) || (a.path < b.path ? -1 : 1);
}

export function importsOf({ files }: Pick<SnippetPackage, 'files'>): ImportSpec[] {
  return files.flatMap(importSpecs);
}

/** One package for each folder, each after those that it imports, as far as cycles allow. */
export function packagesOf(snippet: ParsedSnippet): SnippetPackage[] {
  const packages = new Map<string, SnippetPackage>();
  for (const [path, files] of groupBy(snippet.files, (file) => importPathOf(snippet, file))) {
    packages.set(path, { path, name: packageNameOf(files[0]), files: files.toSorted(inBuildOrder) });
  }
  const imported = (pkg: SnippetPackage): SnippetPackage[] =>
    importsOf(pkg).flatMap((spec) => packages.get(pathOf(spec)) ?? []);
  return stronglyConnected(packages.values(), imported).flatMap((component) => component.reverse());
}
