/** The checker's entry points for whole snippets and packages. */
import type { ParsedSnippet } from '../syntax/parsed';
import type { Package } from '../types/entity';
import { type Checker, newChecker, newContext, newInfo } from './context';
import { missingPackage, pathOf } from './declarations/imports';
import { checkDependency, checkFiles } from './packages/package';
import { assembleProgram, type PackageState } from './packages/program';
import { report } from './diagnostics/report';
import type { CheckedProgram, CheckOptions, Dependency } from './result';
import { importsOf, packageNameOf, packagesOf, type SnippetPackage } from './packages/snippet-packages';

/** What the importer will be asked for: load these before checking. */
export function importPaths(snippet: ParsedSnippet): string[] {
  const provided = new Set(['unsafe', ...packagesOf(snippet).map(({ path }) => path)]);
  return [...new Set(importsOf(snippet).map(pathOf))].filter((path) => !provided.has(path));
}

export function checkSnippet(snippet: ParsedSnippet, options: CheckOptions): CheckedProgram {
  return checkPackages(snippet, packagesOf(snippet), options);
}

/** Checks all the files as one package with this import path. */
export function checkPackage(snippet: ParsedSnippet, path: string, options: CheckOptions): CheckedProgram {
  const { files } = snippet;
  return checkPackages(
    snippet,
    files.length === 0 ? [] : [{ path, name: packageNameOf(files[0]), files }],
    options,
  );
}

function checkPackages(
  snippet: ParsedSnippet,
  packages: SnippetPackage[],
  options: CheckOptions,
): CheckedProgram {
  const info = newInfo();
  const checked = new Map<string, Package>();
  const isOwn = (path: string): boolean => packages.some((pkg) => pkg.path === path);
  const importer = (path: string): Package | undefined =>
    isOwn(path) ? (checked.get(path) ?? missingPackage(path)) : options.importer(path);

  const states: PackageState[] = [];
  const dependencies: Dependency[] = [];
  for (const source of packages) {
    const checker = newChecker(source, snippet, { dialect: options.dialect, importer }, info);
    if (options.isDependency?.(source.path)) dependencies.push(checkDependency(checker, source.files));
    else {
      checkClauses(checker, source, (path) => isOwn(path) && !checked.has(path));
      checkImportRights(checker, source, checked);
      checkFiles(checker, source.files);
      states.push({ checker, files: source.files });
    }
    checked.set(source.path, checker.pkg);
  }
  return Object.assign(assembleProgram({ snippet, dialect: options.dialect, info }, states), {
    dependencies,
  });
}

function checkClauses(
  checker: Checker,
  source: SnippetPackage,
  isUnfinished: (path: string) => boolean,
): void {
  const ctx = newContext(checker, checker.scope, checker.findings);
  for (const file of source.files) {
    const name = packageNameOf(file);
    const at = file.packageName ?? { from: file.from, to: file.from };
    if (name === '_') report(ctx, at, 'invalid-package', 'invalid package name _');
    else if (name !== source.name)
      report(ctx, at, 'invalid-package', `package ${name}; expected package ${source.name}`);
  }
  for (const spec of importsOf(source)) {
    const path = pathOf(spec);
    if (!isUnfinished(path)) continue;
    const notes = [
      path === source.path
        ? 'A package cannot import itself.'
        : `${path} imports ${source.path}, directly or through other packages.`,
    ];
    report(ctx, spec.path, 'import-cycle', 'import cycle not allowed', { notes });
  }
}

/** The go command's rules on which of the snippet's packages may import which. */
function checkImportRights(checker: Checker, source: SnippetPackage, own: Map<string, Package>): void {
  const ctx = newContext(checker, checker.scope, checker.findings);
  const home = source.name.endsWith('_test') ? source.path.replace(/_test$/, '') : source.path;
  for (const spec of importsOf(source)) {
    const path = pathOf(spec);
    if (!own.has(path) || path === home) continue;
    const owner = /^(.*)\/internal(?:\/|$)/.exec(path)?.[1];
    if (own.get(path)!.name === 'main') {
      report(ctx, spec.path, 'forbidden-import', `import "${path}" is a program, not an importable package`);
    } else if (owner !== undefined && !`${home}/`.startsWith(`${owner}/`)) {
      report(ctx, spec.path, 'forbidden-import', `use of internal package ${path} not allowed`, {
        notes: [`Only ${owner} and the packages below it may import it.`],
      });
    }
  }
}
