/** Fills the linked folder: the packages to run, the modules' declarations, and the documentation and licences of all. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { REFUSED } from '../../../src/compiler/linking/linked';
import { isModulePath, MODULES_INDEX, type LinkedFile, type LinkedPackage } from '../../../src/stdlib/linked';
import { sourceFileOf, type PackageDocumentation } from '../../../src/stdlib/documentation';
import { isPublicPath } from '../../../src/stdlib/paths';
import { GO_TOOLCHAIN, goEnv } from '../../stdlib/go-tool';
import { docCommentsIn } from './doc-comments';
import { CHECKED_PORT, listPackages, type ListedPackage } from './go-list';
import { withoutBodies } from './go-text';
import { writeFile } from './kept-folder';
import { linkedFiles, withResolvedImports } from './link-package';
import { isOffered } from './modules';
import { EAGER_PACKAGES } from './omissions';

/** In the linked folder. */
export const NOTICES = 'LICENSES.txt';

function licenceTexts(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /licen[cs]e|^(copying|notice|patents)/i.test(name) && !name.endsWith('.go'))
    .map((name) => join(folder, name))
    .flatMap((file) =>
      statSync(file).isDirectory() ? licenceTexts(file) : readFileSync(file, 'utf8').trim(),
    );
}

function noticeOf([title, folder]: [string, string]): string {
  const texts = licenceTexts(folder);
  if (texts.length === 0) throw new Error(`${title} has no licence file to ship with it`);
  return `\n## ${title}, in assets/linked\n\n${texts.join('\n\n')}\n`;
}

/** One form in which packages are written. */
interface Form {
  suffix: string;
  /** False for a package that comes from elsewhere. */
  has(path: string): boolean;
  filesOf(pkg: ListedPackage): LinkedFile[];
}

/** Writes the packages, and all that they import. */
function writeForm(folder: string, listed: Map<string, ListedPackage>, roots: string[], form: Form): void {
  const written = new Map<string, string[]>();

  /** Gives the packages that importing the path needs, itself among them. */
  function write(path: string): string[] {
    if (!form.has(path)) return [];
    if (written.has(path)) return written.get(path)!;
    const pkg = listed.get(path);
    if (pkg === undefined) throw new Error(`the go command knows no package ${path}`);
    const { files, imports } = withResolvedImports(
      pkg,
      form.filesOf(pkg),
      (other) => listed.get(other)?.Name,
    );
    const needs = [...new Set(imports.flatMap(write))];
    const linked: LinkedPackage = { files, needs, isEager: isModulePath(path) || EAGER_PACKAGES.has(path) };
    writeFile(folder, path + form.suffix, JSON.stringify(linked));
    written.set(path, [...needs, path]);
    return written.get(path)!;
  }

  roots.forEach(write);
}

/** With the files that declare something, as they are. */
function writeDocumentation(folder: string, { ImportPath, Dir, GoFiles = [] }: ListedPackage): void {
  const names: PackageDocumentation = {};
  for (const name of GoFiles) {
    const [file, source] = [`${ImportPath}/${name}`, readFileSync(join(Dir, name), 'utf8')];
    const found = docCommentsIn(file, source);
    if (Object.keys(found).length > 0) writeFile(folder, sourceFileOf(file), source);
    Object.assign(names, found);
  }
  writeFile(folder, `${ImportPath}.doc.json`, JSON.stringify(names));
}

/** `own` has the import paths for which Run has our packages. */
export function writePackages(folder: string, own: string[], modules: ListedPackage[]): void {
  const listed = new Map([...listPackages(['std']), ...modules].map((pkg) => [pkg.ImportPath, pkg]));
  const standard = [...listed.keys()].filter(
    (path) => isPublicPath(path) && !REFUSED.has(path) && path !== 'unsafe',
  );
  const offered = modules.filter(isOffered).map(({ ImportPath }) => ImportPath);
  writeForm(folder, listed, [...standard, ...offered], {
    suffix: '.json',
    has: (path) => !own.includes(path),
    filesOf: linkedFiles,
  });
  writeForm(folder, listed, offered, {
    suffix: '.api.json',
    has: isModulePath,
    filesOf: (pkg) => linkedFiles(pkg).map((file) => ({ ...file, text: withoutBodies(file.text) })),
  });
  writeFile(folder, MODULES_INDEX, JSON.stringify(offered));
  const documented = listPackages(['std', 'builtin'], undefined, CHECKED_PORT).filter(({ ImportPath }) =>
    isPublicPath(ImportPath),
  );
  for (const pkg of [...documented, ...modules]) writeDocumentation(folder, pkg);
  const licensed = new Map([[`The library of ${GO_TOOLCHAIN}`, goEnv('GOROOT')]]);
  for (const { Module } of modules) licensed.set(`${Module!.Path} ${Module!.Version}`, Module!.Dir);
  writeFile(folder, NOTICES, [...licensed].map(noticeOf).join(''));
}
