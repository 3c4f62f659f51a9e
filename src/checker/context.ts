/** The state of checking one package, and the surroundings of the node being checked. */
import type * as ast from '../syntax/tree/ast';
import type { ParsedSnippet } from '../syntax/parsed';
import type { Constant } from '../types/constants/constant';
import type { Entity, Package, Variable } from '../types/entity';
import type { Interface, Signature, Type, TypeParam } from '../types/type';
import type { Dialect } from '../dialects';
import type { CheckOptions, Diagnostic, Importer, Info } from './result';
import { lookupHere, newScope, type Scope } from './scope';
import { universeOf } from './universe';

/** A type parameter is passed on, alone or inside a larger type, as the argument of another. */
export interface TypeFlow {
  source: TypeParam;
  target: TypeParam;
  argument: Type;
  grows: boolean;
  at: ast.Span;
}

/**
 * All that checking one declaration or one function body adds to the package. Nothing else is
 * written to, so a body can be checked again by replacing its findings.
 */
export interface Findings {
  diagnostics: Diagnostic[];
  /** The package-level variables, constants, functions and methods that it mentions. */
  references: Set<Entity> | null;
  /** By the package's name, or for a dot import by the import itself. */
  usedImports: Set<Entity | ast.ImportSpec> | null;
  flows: TypeFlow[];
  /** A message quotes a line number, which an edit elsewhere would make wrong. */
  quotesPosition: boolean;
}

/** A package-level declaration of one name, or of the variables that one value initializes. */
export interface Declaration {
  entities: Entity[];
  findings: Findings;
  /** The expressions that resolving it evaluates. */
  parts: ast.Node[];
  /** Checks all of it but a function's body, whether or not anything asked for its type. */
  complete(): void;
  /** The value of variables. */
  value: ast.Expr | null;
  body: FunctionBody | null;
}

export interface FunctionBody {
  decl: ast.FuncDecl;
  findings: Findings;
  check(findings: Findings): void;
}

export interface Import {
  spec: ast.ImportSpec;
  imported: Package;
  /** Null for a dot import. */
  entity: Entity | null;
  file: ast.SourceFile;
}

export interface Checker {
  pkg: Package;
  scope: Scope;
  dialect: Dialect;
  importer: Importer;
  info: Info;
  /** Null for a library package: it is known to be valid, and its places are not in the snippet. */
  snippet: ParsedSnippet | null;
  declarations: Declaration[];
  imports: Import[];
  /** Of collecting the declarations. */
  findings: Findings;
  /** The declarations under way, outermost first. */
  resolving: Entity[];
  /** Work that must wait until the declarations under way are resolved. */
  postponed: (() => void)[];
  /** A limit was reached, and the rest of the package is unchecked. */
  gaveUp: boolean;
}

export interface FunctionState {
  signature: Signature;
  resultVariables: Variable[];
  /** Of the enclosing declaration: its receiver's, then its own. */
  typeParams: TypeParam[];
  /** Shared with the function literals inside. */
  unused: Set<Variable>;
  hasLabels: boolean;
}

/** The method signature of an interface literal that the node stands in. */
export interface SelfSite {
  owner: Interface;
  /** The literal is itself inside another interface's method signature. */
  nested: boolean;
  results: ast.FieldGroup[];
}

export interface Context {
  checker: Checker;
  /** Null for what belongs to the whole package, or to the library's API. */
  file: ast.SourceFile | null;
  scope: Scope;
  findings: Findings;
  fn: FunctionState | null;
  iota: Constant | null;
  /** Where to report errors in a constant's implicitly repeated expression. */
  errorPlace: ast.Span | null;
  /** What an assignment replaces as a whole. A variable that is named just there is not read. */
  overwritten: ast.Expr | null;
  selfSite: SelfSite | null;
  /** The embedded element of an interface literal that the node stands in. */
  element: ast.Expr | null;
  /** The type parameter whose constraint the node stands in, and that constraint. */
  constrained: { param: TypeParam; constraint: ast.Expr } | null;
}

export function newInfo(): Info {
  return {
    operands: new Map(),
    defs: new Map(),
    uses: new Map(),
    selections: new Map(),
    promotedKeys: new Map(),
    instances: new Map(),
    implicits: new Map(),
    scopes: new Map(),
  };
}

export function newFindings(): Findings {
  return { diagnostics: [], references: null, usedImports: null, flows: [], quotesPosition: false };
}

export function newChecker(
  { path, name }: Pick<Package, 'path' | 'name'>,
  snippet: ParsedSnippet | null,
  { dialect, importer }: CheckOptions,
  info: Info,
): Checker {
  const scope = newScope(universeOf(dialect));
  const pkg: Package = {
    path,
    name,
    lookup: (member) => lookupHere(scope, member),
    names: () => [...(scope.entities?.keys() ?? [])],
    missing: false,
  };
  return {
    pkg,
    scope,
    dialect,
    importer,
    info,
    snippet,
    declarations: [],
    imports: [],
    findings: newFindings(),
    resolving: [],
    postponed: [],
    gaveUp: false,
  };
}

export function newContext(checker: Checker, scope: Scope, findings: Findings): Context {
  return {
    checker,
    file: null,
    scope,
    findings,
    fn: null,
    iota: null,
    errorPlace: null,
    overwritten: null,
    selfSite: null,
    element: null,
    constrained: null,
  };
}

/** Opens the scope of a node. */
export function enter(ctx: Context, node: ast.Node): Context {
  const scope = newScope(ctx.scope);
  ctx.checker.info.scopes.set(node, scope);
  return { ...ctx, scope };
}

/** Postpones a check that looks into types, which may still be under way. Libraries need none. */
export function validateLater({ checker }: Context, validate: () => void): void {
  if (checker.snippet !== null) checker.postponed.push(validate);
}

export function runPostponed({ postponed }: Checker): void {
  // Work may postpone more work.
  while (postponed.length > 0) {
    for (const work of postponed.splice(0)) work();
  }
}

export function byEntity(declarations: Declaration[]): Map<Entity, Declaration> {
  const declarationOf = new Map<Entity, Declaration>();
  for (const declaration of declarations) {
    for (const entity of declaration.entities) declarationOf.set(entity, declaration);
  }
  return declarationOf;
}

export function addReference({ findings }: Context, entity: Entity): void {
  (findings.references ??= new Set()).add(entity);
}

/** The `place` of an entity that `name` declares. */
export function placeOf(ctx: Context, name: ast.Span): ast.Span | null {
  return ctx.checker.snippet === null ? null : name;
}
