/** What the checker finds out, for the service and the compiler. */
import type { Dialect } from '../dialects';
import type * as ast from '../syntax/tree/ast';
import type { Fix, ParsedSnippet, Severity } from '../syntax/parsed';
import type { Constant } from '../types/constants/constant';
import type { Entity, Field, Method, Package, Variable } from '../types/entity';
import type { Unsatisfied } from '../types/implements';
import type { Type } from '../types/type';
import type { DiagnosticCode } from './diagnostics/codes';
import type { Scope } from './scope';

/** Gives a package from outside the snippet, or undefined if there is none. */
export type Importer = (path: string) => Package | undefined;

export interface CheckOptions {
  dialect: Dialect;
  importer: Importer;
  /** Picks, by import path, the packages of the text that are there only to be imported. */
  isDependency?(path: string): boolean;
}

export interface RelatedPlace extends ast.Span {
  message: string;
}

/** The facts behind an error, from which the service writes notes and quick fixes. */
export type Cause =
  | { kind: 'unsatisfied'; failure: Unsatisfied; expr: ast.Expr | null }
  | { kind: 'unused-variable'; name: ast.Ident }
  | { kind: 'unused-import'; spec: ast.ImportSpec }
  | { kind: 'broken-import'; spec: ast.ImportSpec }
  | { kind: 'undefined'; name: ast.Ident }
  | { kind: 'self-outside-interface'; name: ast.Ident }
  | { kind: 'needs-dialect'; dialect: Dialect };

export interface Diagnostic extends ast.Span {
  severity: Severity;
  code: DiagnosticCode;
  /** Go's text, with its `have` and `want` lines. */
  message: string;
  notes: string[];
  related: RelatedPlace[];
  cause: Cause | null;
  fix: Fix | null;
  /** It rests on something that another error broke, and is shown only where no other is. */
  isFollowOn: boolean;
}

export type Mode =
  | 'invalid'
  | 'novalue'
  | 'builtin'
  | 'type'
  | 'constant'
  /** Addressable. */
  | 'variable'
  | 'mapindex'
  /** A receive or a type assertion, which may yield a second, boolean value. */
  | 'commaok'
  | 'value';

/** What an expression is. */
export interface Operand {
  readonly mode: Mode;
  readonly type: Type;
  /** Set exactly when the mode is `constant`. */
  readonly value: Constant | null;
  readonly expr: ast.Expr;
  /** What messages call one of the several values of `expr`: `2nd function result`. */
  readonly label?: string;
}

export interface Selection {
  kind: 'field' | 'method-value' | 'method-expression';
  /** The type of the selector's base. */
  receiver: Type;
  /** With the receiver's type arguments filled in; `origin` leads to the declaration. */
  member: Field | Method;
  /** The embedded fields passed on the way, as indices. For a field, its own index comes last. */
  path: number[];
  /** A pointer is followed on the way. */
  indirect: boolean;
  /** What `self` became: the interface or type parameter that a method using it was found on. */
  self: Type | null;
}

export interface Instance {
  /** All of them, written or inferred. */
  typeArgs: Type[];
  type: Type;
}

export interface Info {
  /**
   * Every expression and type expression that has no error. An untyped expression has the type that
   * its context gave it (its default type, where that is an interface), and a constant the value
   * rounded to it. The exceptions stay untyped: `nil`, the operands inside a constant expression, a
   * constant shift count and the value of an untyped constant declaration. A comma-ok expression
   * has the type of its first value; a generic function has its instantiated signature; the literal
   * `{…}` that stands for `&T{…}` has the type `*T`.
   */
  operands: Map<ast.Expr, Operand>;
  /** Declaring identifiers, `_` included. An embedded field's name is here and in `uses`. */
  defs: Map<ast.Ident, Entity>;
  /** All other identifiers: also selected names, the keys of struct literals, and labels. */
  uses: Map<ast.Ident, Entity>;
  /** Every selector but a qualified identifier. */
  selections: Map<ast.Selector, Selection>;
  /** For a key of a struct literal that names a promoted field, its path as in a `Selection`. It passes no pointer. */
  promotedKeys: Map<ast.Ident, number[]>;
  /** By the identifier that names the generic function, method or type. A method's lacks the receiver's type arguments. */
  instances: Map<ast.Ident, Instance>;
  /** The variable of each clause of a type switch, and the name of an import that gives none. */
  implicits: Map<ast.CaseClause | ast.ImportSpec, Entity>;
  /** Of files, functions (by `FuncDecl` or `FuncLit`), generic `TypeSpec`s, blocks, statements and clauses. */
  scopes: Map<ast.Node, Scope>;
}

/** `variables = value`: several variables only when one value yields them all. */
export interface Initializer {
  variables: Variable[];
  value: ast.Expr;
}

export interface CheckedPackage {
  pkg: Package;
  files: ast.SourceFile[];
  /** Package-level variables that have a value, in the order in which Go initializes them. */
  initializers: Initializer[];
}

/** A package that is taken to be right. Its declarations are in `info`, and nothing is reported of it. */
export interface Dependency {
  pkg: Package;
  files: ast.SourceFile[];
  /** Enters the functions' bodies into `info` too, anew on each call. */
  checkBodies(): void;
}

export interface CheckedProgram {
  snippet: ParsedSnippet;
  dialect: Dialect;
  /** Each after those that it imports. */
  packages: CheckedPackage[];
  /** Those that `isDependency` picked. They are not among `packages`. */
  dependencies?: Dependency[];
  /** One for all the packages. */
  info: Info;
  /** Syntax problems too, in the order of the text. */
  diagnostics: Diagnostic[];
}

/** A package given by its declarations alone, each parsed when it is first needed. */
export interface ApiSource {
  path: string;
  name: string;
  /** Import paths, by the name that the declarations use for them. */
  imports: Map<string, string>;
  names(): string[];
  /** The declaration of a package-level name, as a declaration of its own. */
  declarationOf(name: string): ast.Decl | undefined;
  methodsOf(typeName: string): ast.FuncDecl[];
}
