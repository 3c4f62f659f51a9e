/** Whether the linked packages fit ours: all of each is checked against what Run gives it. */
import { importPaths } from '../../../src/checker/check';
import { sourcePackage, type SourcePackage } from '../../../src/checker/packages/source-package';
import { parseLinked, readJson, type LinkedPackage } from '../../../src/stdlib/linked';
import { typeOf } from '../../../src/types/resolve';
import { linkLibrary } from '../../build/linking/link-library';
import { pathsIn, readerOf } from '../../build/linking/prebuild';
import { linkedToolchain } from './run-text';

let folder: string | undefined;
const linkedFolder = (): string => (folder ??= linkLibrary(console.error));

export function linkedPaths(): string[] {
  return pathsIn(linkedFolder());
}

function errorsIn(source: SourcePackage): string[] {
  const { pkg, files } = source;
  for (const name of pkg.names()) {
    const entity = pkg.lookup(name)!;
    if (entity.kind === 'var') source.initializerOf(entity);
    else typeOf(entity);
  }
  const functions = files.flatMap(({ decls }) => decls).filter((decl) => decl.kind === 'FuncDecl');
  for (const decl of functions) source.checkBody(decl);
  const bodiless = functions.filter(({ body }) => body === null);
  const fileAt = (offset: number): string | undefined => files.findLast(({ from }) => from <= offset)?.path;
  return [
    ...source.diagnostics.map(({ from, message }) => `${fileAt(from)}: ${message}`),
    ...bodiless.map(({ from, name }) => `${fileAt(from)}: ${name.name} has no body`),
  ];
}

export async function linkedErrors(path: string): Promise<string[]> {
  const { files } = await readJson<LinkedPackage>(readerOf(linkedFolder()), `${path}.json`, path);
  const snippet = parseLinked(files);
  const { importer } = await linkedToolchain().library.load(importPaths(snippet), true);
  return [...new Set(errorsIn(sourcePackage(snippet, path, importer)))];
}
