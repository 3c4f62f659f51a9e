/** The library that programs run with: Go source, loaded a package at a time and checked as it is reached. */
import { importPaths } from '../../checker/check';
import { sourcePackage } from '../../checker/packages/source-package';
import type { Importer } from '../../checker/result';
import { LibraryLoadError } from '../../stdlib/library';
import { parseLinked, readJson, remembered, type LinkedPackage, type ReadLinked } from '../../stdlib/linked';
import { parseFiles } from '../../syntax/parse';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { CodePackage } from './code-package';
import { isInOurApi, isReplaced, REFUSED, REPLACED_ON_NEED } from './linked';

export interface LibrarySources {
  /** Of our Go files, from the library's folder: `math/bits/bits.go`. */
  files: string[];
  read(file: string): Promise<string>;
}

export interface LoadedPackages {
  /** With all that they import, each after its imports. */
  packages: CodePackage[];
  /** Gives those that were asked for. */
  importer: Importer;
}

export interface Library {
  /** Of a package that a program may import. */
  has(path: string): boolean;
  /** `needsAll`: ours lack a name. Rejects with a `LibraryLoadError`, and may be tried again. */
  load(paths: string[], needsAll?: boolean): Promise<LoadedPackages>;
}

/** A package, after all that it imports. */
type Closure = CodePackage[];

function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/'));
}

async function loadAll(paths: string[], load: (path: string) => Promise<Closure>): Promise<LoadedPackages> {
  const closures = await Promise.all(paths.map(load));
  const asked = new Map(paths.map((path, i) => [path, closures[i].at(-1)!.pkg]));
  return { packages: [...new Set(closures.flat())], importer: (path) => asked.get(path) };
}

async function closureOf(
  path: string,
  snippet: ParsedSnippet,
  linked: CodePackage['linked'],
  load: (path: string) => Promise<Closure>,
): Promise<Closure> {
  const { packages, importer } = await loadAll(importPaths(snippet), load);
  const source = sourcePackage(snippet, path, importer);
  return [
    ...packages,
    { pkg: source.pkg, info: source.info, files: snippet.files, onDemand: source, linked },
  ];
}

/** Without `readLinked`, it has only our own packages. */
export function createLibrary(sources: LibrarySources, readLinked: ReadLinked | null = null): Library {
  const ownPaths = new Set(sources.files.map(folderOf));
  const isLinked = (path: string): boolean =>
    readLinked !== null && (!ownPaths.has(path) || isReplaced(path));
  const loadAny = (path: string): Promise<Closure> => (isLinked(path) ? loadLinked : loadOwn)(path);

  const loadOwn = remembered(async (path): Promise<Closure> => {
    const files = sources.files.filter((file) => folderOf(file) === path);
    const texts = await Promise.all(
      files.map(async (file) => ({ path: file, text: await sources.read(file) })),
    );
    return closureOf(path, parseFiles(texts), null, (other) =>
      (isInOurApi(other) ? loadAny : loadOwn)(other),
    );
  });

  const fetchLinked = remembered((path) => readJson<LinkedPackage>(readLinked!, `${path}.json`, path));

  const loadLinked = remembered(async (path): Promise<Closure> => {
    const { files, needs, isEager } = await fetchLinked(path);
    await Promise.all(needs.map(fetchLinked));
    return closureOf(path, parseLinked(files), { isEager }, loadAny);
  });

  let ownLibrary: Library | undefined;

  async function loadBest(paths: string[], needsAll: boolean): Promise<LoadedPackages> {
    const others = await loadAll(
      paths.filter((path) => path !== REPLACED_ON_NEED),
      loadAny,
    );
    const isNeeded =
      needsAll ||
      others.packages.some(({ pkg, linked }) => linked !== null && pkg.path.startsWith(REPLACED_ON_NEED));
    return loadAll(paths, (path) => (path === REPLACED_ON_NEED && !isNeeded ? loadOwn : loadAny)(path));
  }

  async function load(paths: string[], needsAll: boolean = false): Promise<LoadedPackages> {
    try {
      return await loadBest(paths, needsAll);
    } catch (error) {
      // Offline, a program that a build without Go would run still runs.
      const canDoWithout = error instanceof LibraryLoadError && paths.every((path) => ownPaths.has(path));
      if (!canDoWithout) throw error;
      return (ownLibrary ??= createLibrary(sources)).load(paths);
    }
  }

  return { has: (path) => ownPaths.has(path) || (readLinked !== null && !REFUSED.has(path)), load };
}
