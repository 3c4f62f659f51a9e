/**
 * The code of a function or of a variable's value: its nodes in the order of the text, each expression followed
 * by its operand. It is the checker's tree and `Info`, less what compiling has no use for:
 *
 * - A constant expression is one `BasicLit` with no text, and a type is one `Ident` with no name.
 * - Local names are left out, but for `_`. So are local constants and types, and the scopes.
 * - Offsets tell only order and nesting.
 */
import type { Info, Mode } from '../../checker/result';
import type * as ast from '../../syntax/tree/ast';
import { tupleOf } from '../../types/create';
import { typeOf, underlying } from '../../types/resolve';
import type { Type } from '../../types/type';

/** `word` is a string, and `none` a list that is left empty. */
type How = 'node' | 'list' | 'optionalList' | 'word' | 'flag' | 'none';
type Parts<Node> = { [Key in keyof Node]?: How };

const EXPRESSIONS = {
  Ident: {},
  BasicLit: {},
  CompositeLit: { type: 'node', elements: 'list' },
  KeyValue: { key: 'node', value: 'node' },
  FuncLit: { type: 'node', body: 'node' },
  Paren: { inner: 'node' },
  Selector: { base: 'node', name: 'node' },
  Index: { base: 'node', indices: 'list' },
  SliceExpr: { base: 'node', low: 'node', high: 'node', max: 'node' },
  TypeAssertion: { base: 'node', type: 'node' },
  Call: { callee: 'node', args: 'list', spread: 'flag' },
  Star: { operand: 'node' },
  Unary: { operator: 'word', operand: 'node' },
  Binary: { left: 'node', operator: 'word', right: 'node' },
} as const;

const PARTS: { [Kind in ast.Node['kind']]?: Parts<Extract<ast.Node, { kind: Kind }>> } = {
  ...EXPRESSIONS,
  FuncDecl: { receiver: 'optionalList', name: 'node', typeParams: 'none', type: 'node', body: 'node' },
  FuncType: { params: 'list', results: 'list' },
  FieldGroup: { names: 'list', type: 'node' },
  Block: { statements: 'list' },
  DeclStmt: { decl: 'node' },
  ConstDecl: { specs: 'none' },
  TypeDecl: { specs: 'none' },
  VarDecl: { specs: 'list' },
  ValueSpec: { names: 'list', type: 'node', values: 'list' },
  EmptyStmt: {},
  LabeledStmt: { label: 'node', statement: 'node' },
  ExprStmt: { expr: 'node' },
  SendStmt: { channel: 'node', value: 'node' },
  IncDecStmt: { operand: 'node', operator: 'word' },
  Assignment: { left: 'list', operator: 'word', right: 'list' },
  GoStmt: { call: 'node' },
  DeferStmt: { call: 'node' },
  ReturnStmt: { results: 'list' },
  BranchStmt: { keyword: 'word', label: 'node' },
  IfStmt: { init: 'node', condition: 'node', body: 'node', otherwise: 'node' },
  CaseClause: { cases: 'optionalList', statements: 'list' },
  SwitchStmt: { init: 'node', tag: 'node', clauses: 'list' },
  TypeSwitchStmt: { init: 'node', binding: 'node', subject: 'node', clauses: 'list' },
  CommClause: { communication: 'node', statements: 'list' },
  SelectStmt: { clauses: 'list' },
  ForStmt: { init: 'node', condition: 'node', post: 'node', body: 'node' },
  RangeStmt: { variables: 'list', defines: 'flag', subject: 'node', body: 'node' },
};

export interface Shape {
  kind: ast.Node['kind'];
  /** From 1, since 0 stands for no node. */
  tag: number;
  keys: string[];
  hows: How[];
  isExpression: boolean;
}

export const SHAPES: Shape[] = Object.entries(PARTS).map(([kind, parts], i) => ({
  kind: kind as Shape['kind'],
  tag: i + 1,
  keys: Object.keys(parts),
  hows: Object.values(parts),
  isExpression: kind in EXPRESSIONS,
}));

/** What an identifier is. `IS_INSTANCE` and `IS_PROMOTED` are added to it. */
export const Role = { nameless: 0, blank: 1, def: 2, use: 3, member: 4 } as const;
export const IS_INSTANCE = 8;
export const IS_PROMOTED = 16;

/** An entity is mentioned as a new local of one of these sorts, or else as an earlier one, or by its index. */
export const LOCAL_SORTS = ['label', 'local', 'param', 'result', 'receiver'] as const;

export const MODES: Mode[] = [
  'invalid',
  'novalue',
  'builtin',
  'type',
  'constant',
  'variable',
  'mapindex',
  'commaok',
  'value',
];

/** The type that an expression most often has, given its parts. Only another one is written. */
export function likelyType(expr: ast.Expr, { operands, uses }: Info): Type | undefined {
  switch (expr.kind) {
    case 'Ident':
    case 'Selector': {
      const entity = uses.get(expr.kind === 'Ident' ? expr : expr.name);
      return entity && typeOf(entity);
    }
    case 'Call': {
      const callee = operands.get(expr.callee);
      if (callee === undefined || callee.mode === 'type') return callee?.type;
      const signature = underlying(callee.type);
      if (signature.kind !== 'signature') return undefined;
      return signature.results.length === 1 ? signature.results[0].type : tupleOf(signature.results);
    }
    case 'Index': {
      const base = operands.get(expr.base);
      const container = base && underlying(base.type);
      return container && 'element' in container ? container.element : undefined;
    }
    case 'Paren':
      return operands.get(expr.inner)?.type;
    case 'Binary':
      return operands.get(expr.left)?.type;
    case 'SliceExpr':
      return operands.get(expr.base)?.type;
    case 'CompositeLit':
    case 'TypeAssertion':
      return expr.type === null ? undefined : operands.get(expr.type)?.type;
    default:
      return undefined;
  }
}
