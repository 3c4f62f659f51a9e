import type { ImportSpec, SourceFile } from '../../syntax/tree/ast';
import type { ParsedSnippet } from '../../syntax/parsed';
import { stringValue } from '../../syntax/tree/literals';
import type { Entity, Package, PackageName } from '../../types/entity';
import { isExported } from '../../types/names';
import { type Context, type Findings, placeOf } from '../context';
import { bindName } from './declare';
import { isSkippedIn } from '../statements/function-bodies';
import { relatedAt, report } from '../diagnostics/report';

import { unsafePackage } from '../universe';

export function importSpecs(file: SourceFile): ImportSpec[] {
  return file.decls.flatMap((decl) => (decl.kind === 'ImportDecl' ? decl.specs : []));
}

export function pathOf({ path }: ImportSpec): string {
  const bytes = stringValue(path.text);
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/** A stand-in, named as such a package most likely is, so that its uses cause no more errors. */
export function missingPackage(path: string): Package {
  const last = path.split('/').findLast((part) => part !== '' && !/^v\d+$/.test(part)) ?? path;
  const name = last.replace(/^go-|[.-]go$|\.v\d+$/g, '').replace(/\W/g, '');
  return { path, name, lookup: () => undefined, names: () => [], missing: true };
}

function whyInvalid(path: string): string | null {
  if (path === '') return 'empty string';
  const character = /[!"#$%&'()*,:;<=>?[\\\]^`{|}\p{C}\p{Z}\ufffd]/u.exec(path)?.[0];
  if (character === undefined) return null;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `invalid character U+${code}${/\p{C}/u.test(character) ? '' : ` '${character}'`}`;
}

function whyMissing(path: string, { modulePath, importPathsOnDisk }: ParsedSnippet): string {
  if (path === 'C') return 'cgo is not available';
  if (path.startsWith(`${modulePath}/`))
    return `the ${importPathsOnDisk ? 'module' : 'snippet'} has no Go file in ${path.slice(modulePath.length + 1)}/`;
  if (path.split('/').includes('internal')) return 'use of internal package not allowed';
  if (importPathsOnDisk) return 'no module provides it';
  return "only the standard library, this site's modules and the snippet's own packages are available";
}

/** Most generic code from before Go 1.21 imports it. */
const CONSTRAINTS_NOTE =
  'Its Ordered is cmp.Ordered in the standard library. Write the others as unions, such as ~int | ~int64.';

const MODULE_NOTE =
  "The site's owner can add its module to scripts/modules/go.mod, and build with a go command on PATH.";

function notesOnMissing(path: string, { modulePath, importPathsOnDisk }: ParsedSnippet): string[] {
  const isOfOtherModule = path.split('/')[0].includes('.') && !path.startsWith(`${modulePath}/`);
  return [
    ...(path === 'golang.org/x/exp/constraints' ? [CONSTRAINTS_NOTE] : []),
    ...(isOfOtherModule && !importPathsOnDisk ? [MODULE_NOTE] : []),
  ];
}

function findPackage(ctx: Context, spec: ImportSpec, path: string): Package {
  const invalidity = whyInvalid(path);
  const found =
    path === 'unsafe' ? unsafePackage : invalidity === null ? ctx.checker.importer(path) : undefined;
  const { snippet } = ctx.checker;
  if (found === undefined && snippet !== null) {
    const message =
      invalidity === null
        ? `could not import ${path} (${whyMissing(path, snippet)})`
        : `invalid import path (${invalidity})`;
    const notes = invalidity === null ? notesOnMissing(path, snippet) : [];
    report(ctx, spec.path, 'broken-import', message, { notes, cause: { kind: 'broken-import', spec } });
  }
  return found ?? missingPackage(path);
}

/** Declares an import in `ctx.scope`, the scope of its file. */
export function declareImport(ctx: Context, spec: ImportSpec, file: SourceFile): void {
  const { checker } = ctx;
  const path = pathOf(spec);
  const imported = findPackage(ctx, spec, path);
  const name = spec.name?.name ?? imported.name;
  if (name === 'init')
    return report(ctx, spec, 'invalid-declaration', 'cannot import package as init - init must be a func');
  if (name === '.') {
    checker.imports.push({ spec, imported, entity: null, file });
    return declareMembers(ctx, spec, imported);
  }
  const entity: PackageName = {
    kind: 'package',
    name,
    pkg: checker.pkg,
    place: placeOf(ctx, spec.name ?? spec.path),
    imported,
  };
  checker.imports.push({ spec, imported, entity, file });
  if (spec.name === null) checker.info.implicits.set(spec, entity);
  else checker.info.defs.set(spec.name, entity);
  bindName(ctx, spec.name ?? spec, entity);
}

function declareMembers(ctx: Context, spec: ImportSpec, imported: Package): void {
  for (const name of imported.names().filter(isExported)) bindName(ctx, spec, imported.lookup(name)!);
}

/** No name may be declared both by an import and in the package. */
export function reportImportClashes(ctx: Context): void {
  const { imports, scope } = ctx.checker;
  for (const { spec, imported, entity } of imports) {
    for (const name of entity === null ? imported.names().filter(isExported) : [entity.name]) {
      const other = scope.entities?.get(name);
      if (other === undefined || other.kind === 'unknown' || other.place === null) continue;
      const how = `${entity === null ? 'dot-import' : 'import'} of package ${entity?.name ?? imported.name} ("${imported.path}")`;
      report(ctx, other.place, 'redeclared', `${name} already declared through ${how}`, {
        related: relatedAt(spec, `other declaration of ${name}`),
      });
    }
  }
}

export function reportUnusedImports(ctx: Context, all: Findings[]): void {
  const isUsed = (key: Entity | ImportSpec): boolean => all.some(({ usedImports }) => usedImports?.has(key));
  for (const { spec, imported, entity, file } of ctx.checker.imports) {
    const { path } = imported;
    if (imported.missing || entity?.name === '_' || isUsed(entity ?? spec)) continue;
    if (entity !== null && isSkippedIn(ctx, file, entity.name)) continue;
    const isRenamed = entity !== null && entity.name !== path.split('/').at(-1);
    const message = `"${path}" imported${isRenamed ? ` as ${entity.name}` : ''} and not used`;
    report(ctx, spec, 'unused-import', message, { cause: { kind: 'unused-import', spec } });
  }
}
