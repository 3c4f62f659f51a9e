/** Finding folders and files as the go command does. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isHiddenFolder } from '../../snippet/chosen-files';
import type { Source } from '../../syntax/parse';
import { decodeInput, unreadable } from '../input';

const TREE_PATTERN = /(^|[/\\])\.\.\.$/;

function kindOf(path: string): 'folder' | 'file' | null {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : null;
  } catch {
    return null;
  }
}

export function isFolder(path: string): boolean {
  return kindOf(path) === 'folder';
}

export function isTree(target: string): boolean {
  return TREE_PATTERN.test(target);
}

/** Whether the target is `DIR` or `DIR/...`, and not a file. */
export function namesPackages(target: string): boolean {
  return target !== '-' && (isTree(target) || isFolder(target));
}

export function startOf(target: string): string {
  return resolve(target.replace(TREE_PATTERN, '$1'));
}

/** The nearest folder at or above this one that has a `go.mod`. */
export function moduleRootOf(folder: string): string | null {
  if (kindOf(join(folder, 'go.mod')) === 'file') return folder;
  return dirname(folder) === folder ? null : moduleRootOf(dirname(folder));
}

export function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

/** As messages show it: from the working directory, or whole where that is shorter. */
export function shownPath(path: string): string {
  const near = relative(process.cwd(), path) || '.';
  return withSlashes(near.length <= path.length ? near : path);
}

function entriesOf(folder: string): { name: string; isFolder: boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw unreadable(shownPath(folder), error);
  }
}

export function filesIn(folder: string): string[] {
  return entriesOf(folder)
    .map(({ name }) => join(folder, name))
    .filter((path) => kindOf(path) === 'file');
}

/** The folder and those below it, but for other modules. Links are not followed. */
export function treeOf(folder: string, passesOver: (name: string) => boolean): string[] {
  const below = entriesOf(folder)
    .filter(
      (entry) => entry.isFolder && !passesOver(entry.name) && !existsSync(join(folder, entry.name, 'go.mod')),
    )
    .flatMap(({ name }) => treeOf(join(folder, name), passesOver));
  return [folder, ...below];
}

export function foldersNamedBy(target: string): string[] {
  const start = startOf(target);
  return isTree(target) ? treeOf(start, (name) => isHiddenFolder(name) || name === 'vendor') : [start];
}

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw unreadable(shownPath(path), error);
  }
}

export function readSource(path: string): Source {
  return { path: shownPath(path), text: decodeInput(shownPath(path), readBytes(path)) };
}
