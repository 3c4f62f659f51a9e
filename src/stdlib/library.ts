/** The standard library's API, loaded a package at a time. */
import { apiPackage } from '../checker/packages/api-package';
import type { Importer } from '../checker/result';
import type { Package } from '../types/entity';
import { isPublicPath } from './paths';
import { apiSource, neededPaths } from './source';

/** The text of a file of `api/`, or undefined if there is no such file. Rejects when it cannot tell. */
export type ReadApi = (file: string) => Promise<string | undefined>;

export interface StandardLibrary {
  /** Passes over paths that name no package. Rejects with a `LibraryLoadError`, and may be tried again. */
  load(paths: string[]): Promise<void>;
  /** Gives the packages that are loaded. */
  importer: Importer;
}

export class LibraryLoadError extends Error {
  readonly path: string;

  constructor(path: string, cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`could not load the standard package "${path}": ${reason}`, { cause });
    this.name = 'LibraryLoadError';
    this.path = path;
  }
}

/** Every package that `read` has, internal ones too. */
export function createUnrestrictedLibrary(read: ReadApi): StandardLibrary {
  const texts = new Map<string, string>();
  const reading = new Map<string, Promise<string[]>>();
  const packages = new Map<string, Package>();

  async function readPackage(path: string): Promise<string[]> {
    const text = await read(`${path}.txt`);
    if (text === undefined) return [];
    const needed = neededPaths(text);
    texts.set(path, text);
    return needed;
  }

  function readOnce(path: string): Promise<string[]> {
    let pending = reading.get(path);
    if (!pending) {
      pending = readPackage(path).finally(() => {
        if (!texts.has(path)) reading.delete(path);
      });
      reading.set(path, pending);
    }
    return pending;
  }

  async function loadPackage(path: string): Promise<void> {
    try {
      await Promise.all((await readOnce(path)).map(readOnce));
    } catch (cause) {
      throw new LibraryLoadError(path, cause);
    }
  }

  function importer(path: string): Package | undefined {
    const text = texts.get(path);
    // A package that lacked some of what it needs would remember those types as invalid.
    if (text !== undefined && !packages.has(path) && neededPaths(text).every((other) => texts.has(other))) {
      packages.set(path, apiPackage(apiSource(path, text), importer));
    }
    return packages.get(path);
  }

  async function load(paths: string[]): Promise<void> {
    await Promise.all(paths.filter((path) => !packages.has(path)).map(loadPackage));
  }

  return { load, importer };
}

export function createStandardLibrary(read: ReadApi): StandardLibrary {
  const library = createUnrestrictedLibrary(read);
  return {
    load: (paths: string[]) => library.load(paths.filter(isPublicPath)),
    importer: (path: string) => (isPublicPath(path) ? library.importer(path) : undefined),
  };
}
