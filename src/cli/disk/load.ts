/** From `DIR` or `DIR/...` to those packages and all that they import. */
import { join, relative } from 'node:path';
import { folderOf, isTestFile, whyLeftOut } from '../../snippet/chosen-files';
import { readHeader } from '../../snippet/header';
import { type PackageSources, parseModule } from '../../snippet/module';
import { standardPackages } from '../../stdlib/packages';
import type { Source } from '../../syntax/parse';
import type { ParsedSnippet } from '../../syntax/parsed';
import type { Input } from '../input';
import { UsageError } from '../usage-error';
import { findDependencies } from './dependencies';
import {
  filesIn,
  foldersNamedBy,
  isFolder,
  isTree,
  moduleRootOf,
  readSource,
  shownPath,
  startOf,
  withSlashes,
} from './folders';

/** `named`: the target names it. `own`: of the same module, and imported. */
export type Role = 'named' | 'own' | 'dependency';

export interface Loaded {
  parsed: ParsedSnippet;
  input: Required<Input>;
  /** The import paths of the packages that the target names. */
  named: string[];
  roleOf(file: string): Role;
  isDependency(importPath: string): boolean;
  /** What the go command said of the imports that it could not find. */
  missing: Map<string, string>;
}

interface Package extends PackageSources {
  role: Role;
  imports: string[];
  hasChosenFiles: boolean;
}

/** That there is assembly excuses a function without a body. Its text is of no use. */
function assemblyIn(folder: string): Source[] {
  return filesIn(folder)
    .filter((path) => path.endsWith('.s'))
    .map((path) => ({ path: shownPath(path), text: '' }));
}

function readPackage(folder: string, importPath: string, role: Role, withTests: boolean): Package {
  const paths = filesIn(folder).filter((path) => path.endsWith('.go') && (withTests || !isTestFile(path)));
  const imports: string[] = [];
  const chosen: Source[] = [];
  const goFiles = paths.map(readSource);
  for (const file of goFiles) {
    const header = readHeader(file.text);
    if (whyLeftOut(file.path, header) !== null) continue;
    chosen.push(file);
    imports.push(...header.imports);
  }
  return {
    importPath,
    goFiles: role === 'named' ? goFiles : chosen,
    dataFiles: assemblyIn(folder),
    dependencyVersion: null,
    role,
    imports,
    hasChosenFiles: chosen.length > 0,
  };
}

function requireGoFiles(target: string, named: Package[]): void {
  if (named.some(({ hasChosenFiles }) => hasChosenFiles)) return;
  if (named.length > 0) throw new UsageError(`${target}: build constraints exclude all Go files`);
  const advice = isTree(target) ? '' : `; for the folders below it, write ${target.replace(/\/$/, '')}/...`;
  throw new UsageError(`${target}: no Go files${advice}`);
}

export function loadPackages(target: string, { withTests }: { withTests: boolean }): Loaded {
  const start = startOf(target);
  const moduleRoot = moduleRootOf(start);
  const root = moduleRoot ?? start;
  const goMod = moduleRoot === null ? null : readSource(join(moduleRoot, 'go.mod'));
  const { modulePath } = parseModule({ goMod, packages: [] });
  const importPathOf = (folder: string): string =>
    folder === root ? modulePath : `${modulePath}/${withSlashes(relative(root, folder))}`;

  const named = foldersNamedBy(target)
    .map((folder) => readPackage(folder, importPathOf(folder), 'named', withTests))
    .filter(({ goFiles }) => goFiles.length > 0);
  requireGoFiles(target, named);

  const packages = new Map(named.map((pkg) => [pkg.importPath, pkg]));
  const foreign = new Set<string>();
  // A map's loop also visits what is added on the way.
  for (const { imports } of packages.values()) {
    for (const path of imports) {
      if (packages.has(path) || path === 'unsafe' || standardPackages.includes(path)) continue;
      const folder = join(root, path.slice(modulePath.length));
      const isOwn = importPathOf(folder) === path && isFolder(folder) && moduleRootOf(folder) === moduleRoot;
      if (isOwn) packages.set(path, readPackage(folder, path, 'own', false));
      else foreign.add(path);
    }
  }
  const { found, missing } = findDependencies(root, [...foreign]);
  for (const { importPath, folder, version } of found) {
    if (packages.has(importPath)) continue;
    packages.set(importPath, {
      ...readPackage(folder, importPath, 'dependency', false),
      dependencyVersion: version,
    });
  }

  const parsed = parseModule({ goMod, packages: [...packages.values()] });
  const files = [...parsed.files, ...parsed.dataFiles].sort((a, b) => a.from - b.from);
  return {
    parsed,
    input: { name: target, text: parsed.text, files },
    named: named.filter(({ hasChosenFiles }) => hasChosenFiles).map(({ importPath }) => importPath),
    roleOf: (file) =>
      file.endsWith('.go')
        ? (packages.get(parsed.importPathsOnDisk!.get(folderOf(file))!)?.role ?? 'own')
        : 'own',
    isDependency: (importPath) => packages.get(importPath)?.role === 'dependency',
    missing,
  };
}
