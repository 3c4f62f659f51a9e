/** What may stand at the place of a name, judging by the nodes around it (innermost first). */
import type { Node } from '../../../syntax/tree/ast';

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

/** A lone name that parses as a type, but may be the name of a field, method or parameter to come. */
export function mayBeNewName([name, parent, outer]: Node[]): boolean {
  if (parent.kind === 'InterfaceType') return true;
  if (parent.kind !== 'FieldGroup' || parent.type !== name || parent.names.length > 0) return false;
  return outer.kind !== 'FuncType' || outer.params.includes(parent);
}
