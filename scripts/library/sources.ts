/** The Go sources of the library that running programs use. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { repositoryRoot } from '../stdlib/go-tool';

export const libraryFolder = join(repositoryRoot, 'src/library');

export interface LibraryPackage {
  path: string;
  files: { path: string; text: string }[];
}

/** Every package, the internal ones too, by import path. */
export function libraryPackages(): LibraryPackage[] {
  const files = readdirSync(libraryFolder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.go'))
    .map((name) => ({
      path: name.replaceAll(sep, '/'),
      text: readFileSync(join(libraryFolder, name), 'utf8'),
    }));
  const paths = [...new Set(files.map((file) => dirname(file.path)))].sort();
  return paths.map((path) => ({ path, files: files.filter((file) => dirname(file.path) === path) }));
}
