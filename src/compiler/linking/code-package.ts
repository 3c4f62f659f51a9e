/** A package whose functions can be compiled: one of the snippet's, or one of the library's. */
import type { CheckedPackage, Info, Initializer } from '../../checker/result';
import type * as ast from '../../syntax/tree/ast';
import type { Entity, Func, Method, Package, Variable } from '../../types/entity';

export interface LibraryInitializer extends Initializer {
  /** Grows with its place in the package's source. */
  rank: number;
}

/** The code of a library package. A piece is entered into the package's `info` when it is asked for. */
export interface LibraryCode {
  imports: CodePackage[];
  /** Of a method as it was declared, and not of an instance's. */
  functionOf(entity: Func | Method): ast.FuncDecl;
  initializerOf(variable: Variable): LibraryInitializer | null;
  /** Ours have none. */
  inits(): Func[];
  /** Those to initialize even if nothing mentions them. */
  variablesWithEffects(): Variable[];
  /** In a function or value that was asked for. A linked package may use what ours lack. */
  errorIn(root: ast.Span): string | undefined;
}

export interface CodePackage {
  pkg: Package;
  info: Info;
  files: ast.SourceFile[];
  /** Null in the snippet. */
  onDemand: LibraryCode | null;
  /** Of Go's library or of a module; see stdlib/linked.ts. */
  isLinked: boolean;
}

export interface Declaration {
  home: CodePackage;
  decl: ast.FuncDecl;
}

const functionIndexes = new WeakMap<CodePackage, Map<Entity | undefined, ast.FuncDecl>>();

export function snippetPackage({ pkg, files }: CheckedPackage, info: Info): CodePackage {
  return { pkg, info, files, onDemand: null, isLinked: false };
}

/** Of a package that has its source, in the order of that. */
export function functionsOf(home: CodePackage): Map<Entity | undefined, ast.FuncDecl> {
  if (!functionIndexes.has(home)) {
    const decls = home.files.flatMap((file) => file.decls).filter((decl) => decl.kind === 'FuncDecl');
    functionIndexes.set(home, new Map(decls.map((decl) => [home.info.defs.get(decl.name), decl])));
  }
  return functionIndexes.get(home)!;
}

/** Of a package that has its source. */
export function initsOf(home: CodePackage): Func[] {
  return [...functionsOf(home).keys()].filter(
    (entity): entity is Func => entity?.kind === 'func' && entity.name === 'init',
  );
}

export function declarationOf(home: CodePackage, entity: Func | Method): Declaration {
  const declared = (entity.kind === 'method' && entity.origin) || entity;
  return { home, decl: home.onDemand?.functionOf(declared) ?? functionsOf(home).get(declared)! };
}

export function fileAt({ files }: CodePackage, offset: number): ast.SourceFile {
  return files.findLast((file) => file.from <= offset && offset <= file.to)!;
}
