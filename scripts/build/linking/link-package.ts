/** One package, from where the `go` command keeps it to the form in which Run loads it. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LinkedFile } from '../../../src/stdlib/linked';
import { GO_VERSION } from '../../../src/syntax/version';
import { projectRoot } from '../settings';
import type { ListedPackage } from './go-list';
import { compact, declarationsIn, mapImports, withoutDeclarations } from './go-text';
import { omissionOf } from './omissions';

export const overlayFolder = join(projectRoot, 'src/overlay');

function overlayOf(path: string): LinkedFile[] {
  const folder = join(overlayFolder, path);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.go')) : [];
  return names.sort().map((name) => ({
    path: `overlay_${name}`,
    text: compact(readFileSync(join(folder, name), 'utf8')),
    languageVersion: GO_VERSION,
  }));
}

function languageVersionOf(text: string, { Module }: ListedPackage): number {
  if (Module === undefined) return GO_VERSION;
  const constrained = /^\/\/go:build (?:[^|\n]* )?go1\.(\d+)[^|\n]*$/m.exec(text);
  return constrained
    ? Math.max(Number(constrained[1]), 21)
    : Number((Module.GoVersion ?? '1.16').split('.')[1]);
}

export function linkedFiles(listed: ListedPackage): LinkedFile[] {
  const omission = omissionOf(listed.ImportPath);
  const overlay = overlayOf(listed.ImportPath);
  const replaced = overlay.flatMap(({ text }) => declarationsIn(text).map(({ name }) => name));
  const dropped = new Set([...replaced, ...(omission.names ?? [])]);
  const theirs = (listed.GoFiles ?? [])
    .filter((name) => !omission.files?.test(name))
    .map((name): LinkedFile => {
      const text = readFileSync(join(listed.Dir, name), 'utf8');
      return {
        path: name,
        text: withoutDeclarations(compact(text), dropped),
        languageVersion: languageVersionOf(text, listed),
      };
    });
  return [...theirs, ...overlay];
}

/** Leaves the imports that are still used, by their full paths. `nameOf` gives the name of the package at a path. */
export function withResolvedImports(
  listed: ListedPackage,
  unresolved: LinkedFile[],
  nameOf: (path: string) => string | undefined,
): { files: LinkedFile[]; imports: string[] } {
  const imports = new Set<string>();
  const files = unresolved.map((file) => {
    const [text, paths] = mapImports(file.text, (written, alias) => {
      const path = listed.ImportMap?.[written] ?? written;
      const name = alias ?? nameOf(path);
      // An import whose only uses were dropped would still be downloaded.
      return name === undefined || name === '_' || name === '.' || new RegExp(`\\b${name}\\.`).test(file.text)
        ? path
        : null;
    });
    for (const path of paths) imports.add(path);
    return { ...file, text };
  });
  imports.delete('unsafe');
  return { files, imports: [...imports] };
}
