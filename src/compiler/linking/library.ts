/** The library that programs run with, loaded a package at a time. */
import type { Importer } from '../../checker/result';
import { LibraryLoadError } from '../../stdlib/library';
import { remembered } from '../../stdlib/linked';
import type { CodePackage } from './code-package';
import { isInOurApi, isReplaced, REFUSED, REPLACED_ON_NEED } from './linked';

export interface StoredPackage {
  imports: string[];
  /** As in a `LinkedPackage`. */
  needs: string[];
  open(imports: CodePackage[]): CodePackage;
}

/** Where packages come from: prebuilt/store.ts, or source-store.ts. */
export interface Store {
  ownPaths: string[];
  own(path: string): Promise<StoredPackage>;
  /** Null in a build without Go. Rejects with a `LibraryLoadError`. */
  linked: ((path: string) => Promise<StoredPackage>) | null;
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

async function loadAll(paths: string[], load: (path: string) => Promise<Closure>): Promise<LoadedPackages> {
  const closures = await Promise.all(paths.map(load));
  const asked = new Map(paths.map((path, i) => [path, closures[i].at(-1)!.pkg]));
  return { packages: [...new Set(closures.flat())], importer: (path) => asked.get(path) };
}

async function closureOf(stored: StoredPackage, load: (path: string) => Promise<Closure>): Promise<Closure> {
  const closures = await Promise.all(stored.imports.map(load));
  return [...new Set(closures.flat()), stored.open(closures.map((closure) => closure.at(-1)!))];
}

export function createLibrary(store: Store): Library {
  const ownPaths = new Set(store.ownPaths);
  const isLinked = (path: string): boolean =>
    store.linked !== null && (!ownPaths.has(path) || isReplaced(path));
  const loadAny = (path: string): Promise<Closure> => (isLinked(path) ? loadLinked : loadOwn)(path);

  const loadOwn = remembered(async (path): Promise<Closure> =>
    closureOf(await store.own(path), (other) => (isInOurApi(other) ? loadAny : loadOwn)(other)),
  );

  const fetchLinked = remembered((path) => store.linked!(path));

  const loadLinked = remembered(async (path): Promise<Closure> => {
    const stored = await fetchLinked(path);
    await Promise.all(stored.needs.map(fetchLinked));
    return closureOf(stored, loadAny);
  });

  let ownLibrary: Library | undefined;

  async function loadBest(paths: string[], needsAll: boolean): Promise<LoadedPackages> {
    const others = await loadAll(
      paths.filter((path) => path !== REPLACED_ON_NEED),
      loadAny,
    );
    const isNeeded =
      needsAll || others.packages.some((home) => home.isLinked && home.pkg.path.startsWith(REPLACED_ON_NEED));
    return loadAll(paths, (path) => (path === REPLACED_ON_NEED && !isNeeded ? loadOwn : loadAny)(path));
  }

  async function load(paths: string[], needsAll: boolean = false): Promise<LoadedPackages> {
    try {
      return await loadBest(paths, needsAll);
    } catch (error) {
      // Offline, a program that a build without Go would run still runs.
      const canDoWithout =
        store.linked !== null &&
        error instanceof LibraryLoadError &&
        paths.every((path) => ownPaths.has(path));
      if (!canDoWithout) throw error;
      return (ownLibrary ??= createLibrary({ ...store, linked: null })).load(paths);
    }
  }

  return { has: (path) => ownPaths.has(path) || (store.linked !== null && !REFUSED.has(path)), load };
}
