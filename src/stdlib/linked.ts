/**
 * Packages that are not ours: the rest of Go's library, and the site's modules. A build that finds Go
 * links them from their source (scripts/build/linking), and each is fetched when a program needs it.
 */
import { parseFiles } from '../syntax/parse';
import type { ParsedSnippet } from '../syntax/parsed';
import { LibraryLoadError } from './library';

/**
 * At `<import path>.json` in the build's linked folder; the site has it prebuilt (compiler/prebuilt). For a
 * module's, `<import path>.api.json` is the same without bodies, in both.
 */
export interface LinkedPackage {
  /** Without comments, and with our overlay in place of what needs Go's runtime. */
  files: LinkedFile[];
  /** The linked packages that it imports, directly or not, so that all can be fetched at once. */
  needs: string[];
  /** Its variables are initialized even if nothing mentions them, since that may have an effect. */
  isEager: boolean;
}

export interface LinkedFile {
  path: string;
  text: string;
  languageVersion: number;
}

/** The text of a file of the linked folder. Rejects if it cannot be had. */
export type ReadLinked = (file: string) => Promise<string>;

/** The import paths of the modules' packages that a snippet may import. */
export const MODULES_INDEX = 'modules.json';

export function isModulePath(path: string): boolean {
  return path.split('/')[0].includes('.');
}

/** Keeps each result, but not a failure. */
export function remembered<T>(compute: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const results = new Map<string, Promise<T>>();
  return (key) => {
    if (!results.has(key)) {
      results.set(key, compute(key));
      results.get(key)!.catch(() => results.delete(key));
    }
    return results.get(key)!;
  };
}

/** Rejects with a `LibraryLoadError`. */
export async function readJson<T>(read: ReadLinked, file: string, path: string): Promise<T> {
  try {
    return JSON.parse(await read(file)) as T;
  } catch (cause) {
    throw new LibraryLoadError(path, cause);
  }
}

export function parseLinked(files: LinkedFile[]): ParsedSnippet {
  const parsed = parseFiles(files);
  parsed.files.forEach((file, i) => (file.languageVersion = files[i].languageVersion));
  return parsed;
}
