/** What may stand at the place of a name, judging by the nodes around it (innermost first). */
import type { CheckedProgram } from '../../checker/result';
import type { Expr, Node } from '../../syntax/tree/ast';
import { typeOf } from '../../types/resolve';
import { coreType } from '../../types/type-set';
import type { Signature, Type } from '../../types/type';
import { calleeSignature } from './signature-help';

export const DECLARATION_KEYWORDS = ['func', 'type', 'var', 'const', 'import', 'package'];
const TYPE_KEYWORDS = ['struct', 'interface', 'map', 'chan', 'func'];
const STATEMENT_KEYWORDS = [
  'return',
  'if',
  'for',
  'var',
  'switch',
  'defer',
  'go',
  'select',
  'const',
  'type',
  'goto',
];

/** These are types or values as their context has it. */
const AMBIVALENT: Node['kind'][] = ['Star', 'Paren', 'Index', 'Selector', 'Unary', 'Binary'];

export function wantsType(nodes: Node[]): boolean {
  const end = nodes.findIndex(({ kind }, i) => i > 0 && !AMBIVALENT.includes(kind));
  const [node, parent, outer] = nodes.slice(end - 1);
  switch (parent.kind) {
    case 'FieldGroup':
    case 'TypeSpec':
    case 'InterfaceType':
    case 'SliceType':
    case 'MapType':
    case 'ChanType':
    case 'Ellipsis':
      return true;
    case 'ArrayType':
      return parent.element === node;
    case 'ValueSpec':
    case 'TypeAssertion':
    case 'CompositeLit':
      return parent.type === node;
    case 'CaseClause':
      return outer.kind === 'TypeSwitchStmt';
    case 'Call':
      return parent.callee.kind === 'Ident' && parent.callee.name === 'make' && parent.args[0] === node;
    default:
      return false;
  }
}

/** Where the `self` of `type I[C self] interface{…}` stands. */
export function isFirstConstraintOfInterface([, group, spec]: Node[]): boolean {
  return spec?.kind === 'TypeSpec' && spec.typeParams[0] === group && spec.type.kind === 'InterfaceType';
}

export function keywordsAt(nodes: Node[]): string[] {
  const [, parent, outer] = nodes;
  if (parent.kind !== 'ExprStmt') {
    const mayRange = parent.kind === 'Assignment' ? outer.kind === 'ForStmt' : parent.kind === 'ForStmt';
    return mayRange ? ['range', ...TYPE_KEYWORDS] : TYPE_KEYWORDS;
  }
  const inFunction = nodes.slice(
    0,
    nodes.findIndex(({ kind }) => kind === 'FuncLit' || kind === 'FuncDecl'),
  );
  const isIn = (...kinds: Node['kind'][]): boolean => inFunction.some(({ kind }) => kinds.includes(kind));
  return [
    ...STATEMENT_KEYWORDS,
    ...(isIn('ForStmt', 'RangeStmt', 'CaseClause', 'CommClause') ? ['break'] : []),
    ...(isIn('ForStmt', 'RangeStmt') ? ['continue'] : []),
    ...(outer.kind === 'CaseClause' || outer.kind === 'CommClause' ? ['case', 'default'] : []),
    ...(outer.kind === 'CaseClause' && nodes[3].kind === 'SwitchStmt' ? ['fallthrough'] : []),
    'func',
  ];
}

function enclosingSignature({ info }: CheckedProgram, nodes: Node[]): Signature | null {
  const holder = nodes.find((node) => node.kind === 'FuncLit' || node.kind === 'FuncDecl');
  const declared = holder?.kind === 'FuncDecl' ? info.defs.get(holder.name) : undefined;
  const type = declared
    ? typeOf(declared)
    : holder?.kind === 'FuncLit'
      ? info.operands.get(holder)?.type
      : null;
  return type?.kind === 'signature' ? type : null;
}

/** The type that the expression at the head of `nodes` is going to be assigned to or compared with. */
export function expectedType(program: CheckedProgram, nodes: Node[]): Type | undefined {
  const [node, parent] = nodes as [Expr, Node];
  const typeAt = (expr: Expr | null | undefined): Type | undefined =>
    expr ? program.info.operands.get(expr)?.type : undefined;
  switch (parent.kind) {
    case 'Call': {
      const signature = calleeSignature(program, parent);
      const index = parent.args.indexOf(node);
      if (signature === null || index < 0) return undefined;
      const { params, variadic } = signature;
      if (!variadic || index < params.length - 1) return params[index]?.type;
      const rest = params.at(-1)!.type;
      return rest.kind === 'slice' && !parent.spread ? rest.element : rest;
    }
    case 'Assignment':
      return typeAt(parent.left[parent.right.indexOf(node)]);
    case 'ValueSpec':
      return parent.values.includes(node) ? typeAt(parent.type) : undefined;
    case 'ReturnStmt':
      return enclosingSignature(program, nodes)?.results[parent.results.indexOf(node)]?.type;
    case 'Binary':
      return parent.right === node ? typeAt(parent.left) : undefined;
    case 'KeyValue': {
      const field = parent.key.kind === 'Ident' ? program.info.uses.get(parent.key) : undefined;
      return field?.kind === 'field' ? field.type : undefined;
    }
    case 'SendStmt': {
      const channel = typeAt(parent.channel);
      const core = channel && coreType(channel);
      return core?.kind === 'chan' && parent.value === node ? core.element : undefined;
    }
    default:
      return undefined;
  }
}
