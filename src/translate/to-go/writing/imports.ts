/** The imports that new code needs, and those that it leaves unused. */
import { isPublicPath } from '../../../stdlib/paths';
import type { ImportDecl, ImportSpec } from '../../../syntax/tree/ast';
import type { Package } from '../../../types/entity';
import type { DraftEdit } from '../../draft';
import { importsOf } from '../analysis/plan';
import { contains, type File, nodesOf, parentOf, type Source } from '../analysis/source';
import { pastComment } from './editor';
import { denoted, firstFree, type Output, type Site } from './output';

type PackageId = Pick<Package, 'path' | 'name'>;

/**
 * A name of another package is written after a mark that holds the path, so that text which is tried
 * and dropped asks for no import. Go's source cannot hold the character.
 */
export function marked(path: string, text: string): string {
  return `\0${path}\0${text}`;
}

const MARK = /\0([^\0]*)\0/g;

export function withoutMarks(edit: DraftEdit): DraftEdit {
  return { ...edit, text: edit.text.replace(MARK, '') };
}

function importDecls({ syntax }: File): ImportDecl[] {
  return syntax.decls.filter((decl) => decl.kind === 'ImportDecl');
}

function pathOf(spec: ImportSpec): string {
  return spec.path.text.slice(1, -1);
}

/** A package of the snippet only if it is a dependency already, so that no cycle or new tie arises. */
function mayImport(source: Source, { pkg }: File, path: string): boolean {
  if (!source.files.some((file) => file.pkg.path === path)) return isPublicPath(path) || path === 'unsafe';
  const reached = importsOf(source, pkg.path);
  if (/(^|\/)internal(\/|$)/.test(path)) return reached.has(path);
  for (const next of reached) importsOf(source, next).forEach((other) => reached.add(other));
  return reached.has(path);
}

/** `pkg.name`. Null if the file cannot import the package. */
export function qualified(out: Output, site: Site, pkg: PackageId, name: string): string | null {
  for (const spec of importDecls(site.file).flatMap(({ specs }) => specs)) {
    const local = spec.name?.name ?? pkg.name;
    const entity = pathOf(spec) === pkg.path ? denoted(site, local) : undefined;
    if (entity?.kind === 'package') return marked(`${pkg.path} ${local}`, `${local}.${name}`);
  }
  if (!mayImport(out.source, site.file, pkg.path)) return null;
  const added = out.newImports.get(site.file) ?? new Map<string, string>();
  out.newImports.set(site.file, added);
  if (!added.has(pkg.path)) {
    const declared = [...out.source.info.defs.values()].filter(
      ({ kind, place }) =>
        kind !== 'field' && kind !== 'method' && place && contains(site.file.syntax, place),
    );
    const isTaken = (word: string): boolean =>
      denoted(site, word) !== undefined ||
      declared.some((entity) => entity.name === word) ||
      [...added.values()].includes(word);
    added.set(pkg.path, firstFree(pkg.name, isTaken));
  }
  const local = added.get(pkg.path)!;
  return marked(`${pkg.path} ${local}`, `${local}.${name}`);
}

/** Past a byte-order mark. */
function startOf({ text }: Source, { syntax }: File): number {
  return syntax.from + Number(text[syntax.from] === '\ufeff');
}

export function addPackageClauses({ source, editor }: Output): void {
  for (const file of source.files) {
    if (file.syntax.packageName === null)
      editor.insert(startOf(source, file), 'package main\n\n', { sentence: 'Go needs a package clause.' });
  }
}

function addImports({ editor, source }: Output, file: File, specs: string[]): void {
  const reason = { sentence: 'The added code needs this import.' };
  const [decl] = importDecls(file);
  const lines = specs.join('\n');
  if (decl === undefined) {
    const { packageName } = file.syntax;
    const at = packageName === null ? startOf(source, file) : pastComment(source.text, packageName.to);
    editor.insert(at, `\n\nimport ${specs.length > 1 ? `(\n${lines}\n)` : lines}\n\n`, reason);
  } else if (decl.specs[0]?.to === decl.to) {
    editor.wrap(
      { from: decl.specs[0].from, to: pastComment(source.text, decl.to) },
      '(\n',
      `\n${lines}\n)`,
      reason,
    );
  } else {
    // The standard library's group comes first by custom, and gofmt sorts each group.
    const opening = source.text.indexOf('(', decl.from) + 1;
    for (const spec of specs) {
      const at = pastComment(source.text, (spec.includes('.') && decl.specs.at(-1)?.to) || opening);
      editor.insert(at, `\n${spec}${/[\r\n;]/.test(source.text[at]) ? '' : ';'}`, reason);
    }
  }
}

function isStillUsed({ source, editor }: Output, file: File, spec: ImportSpec): boolean {
  const name = spec.name === null ? source.info.implicits.get(spec) : source.info.defs.get(spec.name);
  return nodesOf(source, 'Ident').some((ident) => {
    const entity = source.info.uses.get(ident);
    if (entity === undefined || !contains(file.syntax, ident)) return false;
    const parent = parentOf(source, ident);
    const isBare = parent.kind !== 'Selector' || parent.name !== ident;
    const isUse = spec.name?.name === '.' ? isBare && entity.pkg?.path === pathOf(spec) : entity === name;
    return isUse && !editor.isReplaced(ident);
  });
}

/** The last step, since it reads the marks in all that has been written. */
export function mendImports(out: Output): void {
  const edits = out.editor.edits();
  for (const file of out.source.files) {
    const own = edits.filter((edit) => contains(file.syntax, edit));
    const needed = new Set(own.flatMap(({ text }) => [...text.matchAll(MARK)].map((match) => match[1])));
    const missing = [...(out.newImports.get(file) ?? [])]
      .filter(([path, local]) => needed.has(`${path} ${local}`))
      .map(([path, local]) => `${path.split('/').at(-1) === local ? '' : `${local} `}"${path}"`);
    if (missing.length > 0) addImports(out, file, missing);

    for (const spec of own.length === 0 ? [] : importDecls(file).flatMap(({ specs }) => specs)) {
      const local = spec.name?.name ?? out.source.info.implicits.get(spec)?.name;
      if (local === '_' || needed.has(`${pathOf(spec)} ${local}`) || isStillUsed(out, file, spec)) continue;
      const reason = { sentence: 'Only the text that went used this import.' };
      if (spec.name === null) out.editor.wrap(spec.path, '_ ', '', reason);
      else out.editor.replace(spec.name, '_', reason);
    }
  }
}
