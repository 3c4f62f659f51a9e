/** A package whose functions can be compiled: one of the snippet's, or one of the library's. */
import type { SourcePackage } from '../../checker/packages/source-package';
import type { CheckedPackage, Info } from '../../checker/result';
import type { LinkedPackage } from '../../stdlib/linked';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Func, Method, Package } from '../../types/entity';

export interface CodePackage {
  pkg: Package;
  info: Info;
  files: ast.SourceFile[];
  /** The library is checked piece by piece, as it is reached. Null in the snippet. */
  onDemand: Pick<SourcePackage, 'checkBody' | 'initializerOf' | 'diagnostics'> | null;
  /** Set for a package of Go's library or of a module; see stdlib/linked.ts. */
  linked: Pick<LinkedPackage, 'isEager'> | null;
}

export interface Declaration {
  home: CodePackage;
  decl: ast.FuncDecl;
}

const functionIndexes = new WeakMap<CodePackage, Map<string, ast.FuncDecl>>();

export function snippetPackage({ pkg, files }: CheckedPackage, info: Info): CodePackage {
  return { pkg, info, files, onDemand: null, linked: null };
}

export function functionsOf({ files }: CodePackage): ast.FuncDecl[] {
  return files.flatMap((file) => file.decls).filter((decl) => decl.kind === 'FuncDecl');
}

/** The snippet may name a receiver's type through an alias; the library does not. */
function receiverName({ info }: CodePackage, decl: ast.FuncDecl): string {
  if (decl.receiver === null) return '';
  let type = unparen(decl.receiver[0].type);
  while (type.kind === 'Star' || type.kind === 'Index')
    type = unparen(type.kind === 'Star' ? type.operand : type.base);
  const method = info.defs.get(decl.name);
  return (method?.kind === 'method' && method.owner?.entity.name) || (type as ast.Ident).name;
}

export function declarationOf(home: CodePackage, entity: Func | Method): Declaration {
  let index = functionIndexes.get(home);
  if (index === undefined) {
    index = new Map(functionsOf(home).map((decl) => [`${receiverName(home, decl)}.${decl.name.name}`, decl]));
    functionIndexes.set(home, index);
  }
  const owner = entity.kind === 'method' ? entity.owner!.entity.name : '';
  return { home, decl: index.get(`${owner}.${entity.name}`)! };
}

export function fileAt({ files }: CodePackage, offset: number): ast.SourceFile {
  return files.find((file) => file.from <= offset && offset <= file.to)!;
}
