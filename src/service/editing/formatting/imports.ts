/** Which package a name could come from, and the edits that add and remove imports. */
import { importSpecs, pathOf } from '../../../checker/declarations/imports';
import type { CheckedProgram } from '../../../checker/result';
import type { StandardLibrary } from '../../../stdlib/library';
import { packageName, packageProviding, packagesNamed, standardPackages } from '../../../stdlib/packages';
import type { ImportDecl, ImportSpec, SourceFile } from '../../../syntax/tree/ast';
import { lineEnd, lineStart } from '../../../syntax/lines';
import { walk } from '../../../syntax/tree/walk';
import type { Package } from '../../../types/entity';
import { packageOf } from '../../locate';
import type { TextEdit } from '../../protocol';
import { endsLine, indentationAt, insertion, placeAfter, removal, replacement, startsLine } from '../edits';

function importDecls(file: SourceFile): ImportDecl[] {
  return file.decls.filter((decl) => decl.kind === 'ImportDecl');
}

/** Whether the package is `home` or imports it, however indirectly. */
function dependsOn(program: CheckedProgram, start: Package, home: Package | null): boolean {
  const reached = new Set([start.path]);
  // Each package comes after those that it imports.
  for (const { pkg, files } of program.packages.toReversed()) {
    if (reached.has(pkg.path)) for (const spec of files.flatMap(importSpecs)) reached.add(pathOf(spec));
  }
  return home !== null && reached.has(home.path);
}

/** The snippet's packages that the file can import without a cycle. */
export function importableSiblings(program: CheckedProgram, file: SourceFile): Package[] {
  const home = packageOf(program, file);
  return program.packages
    .map(({ pkg }) => pkg)
    .filter((pkg) => pkg.name !== 'main' && !dependsOn(program, pkg, home));
}

/** Every package that the file could import and does not, the snippet's own first. */
export function unimportedPackages(
  program: CheckedProgram,
  file: SourceFile,
): Pick<Package, 'name' | 'path'>[] {
  const imported = new Set(importSpecs(file).map(pathOf));
  const standard = standardPackages.map((path) => ({ path, name: packageName(path) }));
  return [...importableSiblings(program, file), ...standard].filter(({ path }) => !imported.has(path));
}

/** The paths of the packages of this name that the file could import, likeliest first. */
export function importCandidates(program: CheckedProgram, file: SourceFile, name: string): string[] {
  const siblings = importableSiblings(program, file).filter((pkg) => pkg.name === name);
  return [...siblings.map(({ path }) => path), ...packagesNamed(name)];
}

/** The path of the package that the file means by the undefined `name`, judging by what it selects. */
export async function guessImport(
  library: StandardLibrary,
  program: CheckedProgram,
  file: SourceFile,
  name: string,
): Promise<string | undefined> {
  const members: string[] = [];
  walk(file, (node) => {
    if (node.kind !== 'Selector' || node.base.kind !== 'Ident' || node.base.name !== name) return;
    if (node.name.name !== '' && !program.info.uses.has(node.base)) members.push(node.name.name);
  });
  if (members.length === 0) return undefined;
  const sibling = importableSiblings(program, file).find(
    (pkg) => pkg.name === name && members.every((member) => pkg.lookup(member)),
  );
  return sibling?.path ?? packageProviding(library, name, members);
}

export function removeImports(text: string, file: SourceFile, unwanted: ImportSpec[]): TextEdit[] {
  return importDecls(file).flatMap((decl) => {
    const specs = decl.specs.filter((spec) => unwanted.includes(spec));
    if (specs.length === 0 || specs.length < decl.specs.length)
      return specs.map((spec) => removal(text, spec));
    const edit = removal(text, decl);
    const leavesTwoBlankLines = text.startsWith('\n\n', edit.from - 2) && text[edit.to] === '\n';
    return [leavesTwoBlankLines ? { ...edit, to: edit.to + 1 } : edit];
  });
}

/** Standard packages go first, as goimports has it. */
function sortKey(path: string): string {
  return `${Number(path.split('/')[0].includes('.'))} ${path}`;
}

function byPath(a: string, b: string): number {
  return sortKey(a) < sortKey(b) ? -1 : 1;
}

function group(lines: string[]): string {
  return `(\n${lines.map((line) => `\t${line}\n`).join('')})`;
}

export function addImports(text: string, file: SourceFile, paths: string[]): TextEdit[] {
  if (paths.length === 0) return [];
  const sorted = paths.toSorted(byPath);
  const [decl] = importDecls(file);
  const isSingle = decl?.specs.length === 1 && decl.specs[0].to === decl.to;
  if (isSingle && endsLine(text, decl.to)) return [regroup(text, decl.specs[0], sorted)];
  const hasOwnLine = (spec: ImportSpec): boolean => startsLine(text, spec.from) && endsLine(text, spec.to);
  if (decl?.specs.length > 0 && decl.specs.every(hasOwnLine)) {
    return sorted.map((path) => insertInGroup(text, decl.specs, path));
  }
  const quoted = sorted.map((path) => `"${path}"`);
  const added = `import ${quoted.length === 1 ? quoted[0] : group(quoted)}`;
  if (file.packageName === null) return [insertion(file.from, `${added}\n\n`)];
  return [insertion(placeAfter(text, file.packageName), `\n\n${added}`)];
}

function regroup(text: string, only: ImportSpec, paths: string[]): TextEdit {
  const span = { from: only.from, to: placeAfter(text, only) };
  const lines = paths.map((path) => `"${path}"`);
  lines.splice(
    paths.filter((path) => byPath(path, pathOf(only)) < 0).length,
    0,
    text.slice(span.from, span.to),
  );
  return replacement(span, group(lines));
}

function insertInGroup(text: string, specs: ImportSpec[], path: string): TextEdit {
  const before = specs.findLast((spec) => byPath(pathOf(spec), path) < 0);
  const at = before === undefined ? lineStart(text, specs[0].from) : lineEnd(text, before.to) + 1;
  return insertion(at, `${indentationAt(text, specs[0].from)}"${path}"\n`);
}
