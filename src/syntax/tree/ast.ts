/**
 * The typed syntax tree. Types and expressions share one set of nodes, since only the checker can
 * tell `a[b]` the index from `a[b]` the instance.
 */

/** UTF-16 offsets into the whole snippet, also when it holds several files. `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}

export interface Ident extends Span {
  kind: 'Ident';
  name: string;
}

export type LiteralKind = 'int' | 'float' | 'imaginary' | 'rune' | 'string';

/** A well-formed literal; a malformed one is a syntax error and a `BadExpr`. */
export interface BasicLit extends Span {
  kind: 'BasicLit';
  literal: LiteralKind;
  text: string;
}

export interface CompositeLit extends Span {
  kind: 'CompositeLit';
  /** Null when elided inside another literal. */
  type: Expr | null;
  elements: Expr[];
}

/** Only as an element of a composite literal. */
export interface KeyValue extends Span {
  kind: 'KeyValue';
  key: Expr;
  value: Expr;
}

export interface FuncLit extends Span {
  kind: 'FuncLit';
  type: FuncType;
  body: Block;
}

export interface Paren extends Span {
  kind: 'Paren';
  inner: Expr;
}

export interface Selector extends Span {
  kind: 'Selector';
  base: Expr;
  /** Empty, with no width, after a dot that is still being typed. */
  name: Ident;
}

export interface Index extends Span {
  kind: 'Index';
  base: Expr;
  /** Never empty. */
  indices: Expr[];
}

export interface SliceExpr extends Span {
  kind: 'SliceExpr';
  base: Expr;
  low: Expr | null;
  high: Expr | null;
  max: Expr | null;
}

export interface TypeAssertion extends Span {
  kind: 'TypeAssertion';
  base: Expr;
  /** Null for a stray `x.(type)`; a type switch holds its subject directly. */
  type: Expr | null;
}

export interface Call extends Span {
  kind: 'Call';
  callee: Expr;
  args: Expr[];
  /** The last argument is followed by `...`. */
  spread: boolean;
}

/** A pointer type or an indirection. */
export interface Star extends Span {
  kind: 'Star';
  operand: Expr;
}

export type UnaryOperator = '+' | '-' | '!' | '^' | '&' | '<-' | '~';

export interface Unary extends Span {
  kind: 'Unary';
  operator: UnaryOperator;
  operand: Expr;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '&^';
export type ShiftOperator = '<<' | '>>';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOperator = ArithmeticOperator | ShiftOperator | ComparisonOperator | '&&' | '||';

/** Also a union of terms, with the operator `|`. */
export interface Binary extends Span {
  kind: 'Binary';
  operator: BinaryOperator;
  /** From `left.to` to the operator: relative, so that moving a node moves only its span. */
  operatorGap: number;
  left: Expr;
  right: Expr;
}

/** `...T` as a parameter's type, or the `...` of `[...]T`. */
export interface Ellipsis extends Span {
  kind: 'Ellipsis';
  element: Expr | null;
}

export interface ArrayType extends Span {
  kind: 'ArrayType';
  length: Expr;
  element: Expr;
}

export interface SliceType extends Span {
  kind: 'SliceType';
  element: Expr;
}

export interface MapType extends Span {
  kind: 'MapType';
  key: Expr;
  element: Expr;
}

export interface ChanType extends Span {
  kind: 'ChanType';
  direction: 'both' | 'send' | 'receive';
  element: Expr;
}

/** A group of fields, parameters, results or type parameters. No names: embedded or unnamed. */
export interface FieldGroup extends Span {
  kind: 'FieldGroup';
  names: Ident[];
  type: Expr;
  tag: BasicLit | null;
}

export interface StructType extends Span {
  kind: 'StructType';
  fields: FieldGroup[];
  /** A syntax error or a placeholder may have hidden some fields. */
  damaged: boolean;
}

/** In a declaration or a method of an interface it starts at the parameters' parenthesis. */
export interface FuncType extends Span {
  kind: 'FuncType';
  params: FieldGroup[];
  results: FieldGroup[];
}

export interface MethodSpec extends Span {
  kind: 'MethodSpec';
  name: Ident;
  type: FuncType;
}

export interface InterfaceType extends Span {
  kind: 'InterfaceType';
  elements: (MethodSpec | Expr)[];
  /** A syntax error or a placeholder may have hidden some elements. */
  damaged: boolean;
}

/** Stands where a syntax error was reported; the checker says nothing more about it. */
export interface BadExpr extends Span {
  kind: 'BadExpr';
}

export type Expr =
  | Ident
  | BasicLit
  | CompositeLit
  | KeyValue
  | FuncLit
  | Paren
  | Selector
  | Index
  | SliceExpr
  | TypeAssertion
  | Call
  | Star
  | Unary
  | Binary
  | Ellipsis
  | ArrayType
  | SliceType
  | MapType
  | ChanType
  | StructType
  | FuncType
  | InterfaceType
  | BadExpr;

export interface Block extends Span {
  kind: 'Block';
  statements: Stmt[];
}

export interface DeclStmt extends Span {
  kind: 'DeclStmt';
  decl: ConstDecl | VarDecl | TypeDecl;
}

/** Only as the statement of a label; other empty statements are dropped. */
export interface EmptyStmt extends Span {
  kind: 'EmptyStmt';
}

export interface LabeledStmt extends Span {
  kind: 'LabeledStmt';
  label: Ident;
  statement: Stmt;
}

export interface ExprStmt extends Span {
  kind: 'ExprStmt';
  expr: Expr;
}

export interface SendStmt extends Span {
  kind: 'SendStmt';
  channel: Expr;
  value: Expr;
}

export interface IncDecStmt extends Span {
  kind: 'IncDecStmt';
  operator: '++' | '--';
  operand: Expr;
}

export interface Assignment extends Span {
  kind: 'Assignment';
  /** `+` for `+=`, and so on. */
  operator: '=' | ':=' | ArithmeticOperator | ShiftOperator;
  left: Expr[];
  right: Expr[];
}

export interface GoStmt extends Span {
  kind: 'GoStmt';
  call: Call;
}

export interface DeferStmt extends Span {
  kind: 'DeferStmt';
  call: Call;
}

export interface ReturnStmt extends Span {
  kind: 'ReturnStmt';
  results: Expr[];
}

export interface BranchStmt extends Span {
  kind: 'BranchStmt';
  keyword: 'break' | 'continue' | 'goto' | 'fallthrough';
  label: Ident | null;
}

export interface IfStmt extends Span {
  kind: 'IfStmt';
  init: Stmt | null;
  condition: Expr;
  body: Block;
  otherwise: IfStmt | Block | null;
}

export interface CaseClause extends Span {
  kind: 'CaseClause';
  /** Null for `default`. */
  cases: Expr[] | null;
  statements: Stmt[];
}

export interface SwitchStmt extends Span {
  kind: 'SwitchStmt';
  init: Stmt | null;
  tag: Expr | null;
  clauses: CaseClause[];
}

/** `switch init; binding := subject.(type) { clauses }` */
export interface TypeSwitchStmt extends Span {
  kind: 'TypeSwitchStmt';
  init: Stmt | null;
  binding: Ident | null;
  subject: Expr;
  clauses: CaseClause[];
}

export interface CommClause extends Span {
  kind: 'CommClause';
  /** Null for `default`. */
  communication: Stmt | null;
  statements: Stmt[];
}

export interface SelectStmt extends Span {
  kind: 'SelectStmt';
  clauses: CommClause[];
}

export interface ForStmt extends Span {
  kind: 'ForStmt';
  init: Stmt | null;
  condition: Expr | null;
  post: Stmt | null;
  body: Block;
}

export interface RangeStmt extends Span {
  kind: 'RangeStmt';
  /** None, one or two. */
  variables: Expr[];
  /** `:=` rather than `=`. */
  defines: boolean;
  subject: Expr;
  body: Block;
}

/** Text with a syntax error. What it may have declared or used causes no follow-on errors. */
export interface BadStmt extends Span {
  kind: 'BadStmt';
  declares: Ident[];
}

export type Stmt =
  | Block
  | DeclStmt
  | EmptyStmt
  | LabeledStmt
  | ExprStmt
  | SendStmt
  | IncDecStmt
  | Assignment
  | GoStmt
  | DeferStmt
  | ReturnStmt
  | BranchStmt
  | IfStmt
  | SwitchStmt
  | TypeSwitchStmt
  | SelectStmt
  | ForStmt
  | RangeStmt
  | BadStmt;

export interface ImportSpec extends Span {
  kind: 'ImportSpec';
  /** May be `.` or `_`. */
  name: Ident | null;
  path: BasicLit;
}

export interface ValueSpec extends Span {
  kind: 'ValueSpec';
  names: Ident[];
  type: Expr | null;
  values: Expr[];
}

export interface TypeSpec extends Span {
  kind: 'TypeSpec';
  name: Ident;
  typeParams: FieldGroup[];
  isAlias: boolean;
  type: Expr;
}

export interface ImportDecl extends Span {
  kind: 'ImportDecl';
  specs: ImportSpec[];
}

export interface ConstDecl extends Span {
  kind: 'ConstDecl';
  specs: ValueSpec[];
}

export interface VarDecl extends Span {
  kind: 'VarDecl';
  specs: ValueSpec[];
}

export interface TypeDecl extends Span {
  kind: 'TypeDecl';
  specs: TypeSpec[];
}

export interface FuncDecl extends Span {
  kind: 'FuncDecl';
  /** Null for a function. The checker reports a list that does not hold exactly one receiver. */
  receiver: FieldGroup[] | null;
  name: Ident;
  typeParams: FieldGroup[];
  type: FuncType;
  body: Block | null;
}

/** Text with a syntax error. What it may have declared or used causes no follow-on errors. */
export interface BadDecl extends Span {
  kind: 'BadDecl';
  declares: Ident[];
  /** The receiver's type name, when the text began as a method; `declares` is then the method. */
  receiverName: string | null;
}

export type Decl = ImportDecl | ConstDecl | VarDecl | TypeDecl | FuncDecl | BadDecl;

export interface SourceFile extends Span {
  kind: 'SourceFile';
  /** As in the snippet: `prog.go`, `mat/mat.go`. */
  path: string;
  /** Null when the clause is missing; the file then belongs to `main`. */
  packageName: Ident | null;
  /** The minor version of Go whose rules the file follows. */
  languageVersion: number;
  versionSource: 'default' | 'go.mod' | 'build-line';
  decls: Decl[];
}

export type Node =
  | Expr
  | Stmt
  | Decl
  | FieldGroup
  | MethodSpec
  | CaseClause
  | CommClause
  | ImportSpec
  | ValueSpec
  | TypeSpec
  | SourceFile;
