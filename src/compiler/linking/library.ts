/** The library that programs run with: Go source, loaded a package at a time and checked as it is reached. */
import { importPaths } from '../../checker/check';
import type { Importer } from '../../checker/result';
import { sourcePackage } from '../../checker/packages/source-package';
import { parseFiles } from '../../syntax/parse';
import type { CodePackage } from './code-package';

export interface LibrarySources {
  /** Of the Go files, from the library's folder: `math/bits/bits.go`. */
  files: string[];
  read(file: string): Promise<string>;
}

export interface Library {
  has(path: string): boolean;
  /** The packages and all that they import, each after its imports. */
  load(paths: string[]): Promise<CodePackage[]>;
  /** Gives the packages that are loaded. */
  importer: Importer;
}

function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/'));
}

export function createLibrary({ files, read }: LibrarySources): Library {
  const loading = new Map<string, Promise<CodePackage[]>>();
  const packages = new Map<string, CodePackage>();
  const importer: Importer = (path) => packages.get(path)?.pkg;

  async function loadPackage(path: string): Promise<CodePackage[]> {
    const own = files.filter((file) => folderOf(file) === path);
    const snippet = parseFiles(
      await Promise.all(own.map(async (file) => ({ path: file, text: await read(file) }))),
    );
    const imported = await load(importPaths(snippet));
    const { pkg, info, initializerOf, checkBody } = sourcePackage(snippet, path, importer);
    const home = { pkg, info, files: snippet.files, onDemand: { initializerOf, checkBody } };
    packages.set(path, home);
    return [...imported, home];
  }

  async function load(paths: string[]): Promise<CodePackage[]> {
    for (const path of paths) if (!loading.has(path)) loading.set(path, loadPackage(path));
    return [...new Set((await Promise.all(paths.map((path) => loading.get(path)!))).flat())];
  }

  return { has: (path) => files.some((file) => folderOf(file) === path), load, importer };
}
