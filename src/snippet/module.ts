/** Packages that were read from a disk. Unlike a snippet they have no limit on size or number of files. */
import { DEFAULT_MODULE, finish, joinSources, parseOrRefuse, type Source } from '../syntax/parse';
import type { ParsedSnippet } from '../syntax/parsed';
import { folderOf, type GoFile, headerOf, parseChosen, remarkLeftOut, whyLeftOut } from './chosen-files';
import { readGoMod } from './go-mod';

export interface PackageSources {
  importPath: string;
  /** All in one folder. Their paths are those that messages show. */
  goFiles: Source[];
  /** What `//go:embed` may name. */
  dataFiles: Source[];
  /** The minor version of Go that its module asks for, if that is not the main module. */
  dependencyVersion: number | null;
}

export interface ModuleSources {
  goMod: Source | null;
  packages: PackageSources[];
}

/** What the go command assumes of a `go.mod` without a `go` line. */
export const UNSTATED_VERSION = 16;

export function parseModule({ goMod, packages }: ModuleSources): ParsedSnippet {
  const others = [...(goMod ? [goMod] : []), ...packages.flatMap(({ dataFiles }) => dataFiles)];
  const { text, spans } = joinSources([...packages.flatMap(({ goFiles }) => goFiles), ...others]);
  const fileOf = (source: Source): GoFile => ({ ...spans.get(source)!, marker: null });
  const parsed = parseOrRefuse(text, (findings) => {
    const main = goMod && readGoMod(findings, fileOf(goMod));
    const mainVersion = main && (main.version ?? UNSTATED_VERSION);
    const files = packages.flatMap(({ goFiles, dependencyVersion }) =>
      goFiles.map(fileOf).flatMap((file) => {
        const reason = whyLeftOut(file.path, headerOf(findings, file));
        if (reason === null) return parseChosen(findings, file, dependencyVersion ?? mainVersion, 'error');
        remarkLeftOut(findings, file, reason);
        return [];
      }),
    );
    return finish(findings, files, main?.path ?? DEFAULT_MODULE);
  });
  const chosen = new Set(parsed.files.map(({ from }) => from));
  const importPaths = packages.flatMap(({ goFiles, importPath }) =>
    goFiles.map(({ path }) => [folderOf(path), importPath] as const),
  );
  return {
    ...parsed,
    dataFiles: [...spans.values()].filter(({ from }) => !chosen.has(from)),
    importPathsOnDisk: new Map(importPaths),
  };
}
