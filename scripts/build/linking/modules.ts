/** The modules that a site's owner has listed. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../settings';
import { listPackages, type ListedPackage } from './go-list';

const modulesFolder = join(projectRoot, 'scripts/modules');

const REQUIREMENT = /^(?:require)?\s+(\S+\.\S+) v\S+[ \t]*(?:\/\/ *(.*?))?\s*$/gm;

/** For `go list`: the packages to take of each module that is required directly. */
export function patternsOf(goMod: string): string[] {
  return [...goMod.matchAll(REQUIREMENT)].flatMap(([, path, comment = '']) => {
    if (/^indirect\b/.test(comment)) return [];
    const chosen = /^only (.+)/.exec(comment)?.[1].split(/,\s*/) ?? ['...'];
    return chosen.map((part) => (part === '.' ? path : `${path}/${part}`));
  });
}

/** What a snippet may import. */
export function isOffered({ ImportPath, Name, DepOnly, GoFiles }: ListedPackage): boolean {
  return !DepOnly && Name !== 'main' && GoFiles !== undefined && !ImportPath.split('/').includes('internal');
}

/**
 * With the packages of other modules that they import. One that cannot be had or would not run is left
 * out, with a word, and so are those that import it.
 */
export function modulePackages(say: (text: string) => void): ListedPackage[] {
  const patterns = patternsOf(readFileSync(join(modulesFolder, 'go.mod'), 'utf8'));
  if (patterns.length === 0) return [];
  const causes = new Map<string, string>();
  let listed: ListedPackage[] = [];
  try {
    listed = listPackages(['-deps', ...patterns], modulesFolder).filter(({ Standard }) => !Standard);
  } catch (error) {
    say(`No module is linked: ${(error as Error).message}`);
  }
  // Each comes after its imports.
  return listed.filter(({ ImportPath, Error, EmbedFiles, Imports = [], DepOnly }) => {
    const cause =
      Error?.Err ??
      (EmbedFiles ? `${ImportPath} embeds files` : Imports.map((path) => causes.get(path)).find(Boolean));
    if (cause === undefined) return true;
    causes.set(ImportPath, cause);
    if (!DepOnly) say(`Package ${ImportPath} is left out: ${cause}`);
    return false;
  });
}
