import type { Expr, FieldGroup, FuncType, MethodSpec } from './ast';

/** Text, or a node that is still to be printed. */
type Piece = string | Expr | FieldGroup | MethodSpec;

const CHANNEL_PREFIX = { both: 'chan ', send: 'chan<- ', receive: '<-chan ' };

function separated(items: readonly Piece[], separator: string): Piece[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]));
}

function signaturePieces({ params, results }: FuncType): Piece[] {
  const head = ['(', ...separated(params, ', '), ')'];
  if (results.length === 0) return head;
  if (results.length === 1 && results[0].names.length === 0) return [...head, ' ', results[0]];
  return [...head, ' (', ...separated(results, ', '), ')'];
}

function piecesOf(node: Exclude<Piece, string>): Piece[] {
  switch (node.kind) {
    case 'Ident':
      return [node.name];
    case 'BasicLit':
      return [node.text];
    case 'CompositeLit':
      return [node.type ?? '', node.elements.length > 0 ? '{…}' : '{}'];
    case 'KeyValue':
      return [node.key, ': ', node.value];
    case 'FuncLit':
      return ['(', node.type, ' literal)'];
    case 'Paren':
      return ['(', node.inner, ')'];
    case 'Selector':
      return [node.base, '.', node.name];
    case 'Index':
      return [node.base, '[', ...separated(node.indices, ', '), ']'];
    case 'SliceExpr':
      return [
        node.base,
        '[',
        node.low ?? '',
        ':',
        node.high ?? '',
        ...(node.max ? [':', node.max] : []),
        ']',
      ];
    case 'TypeAssertion':
      return [node.base, '.(', node.type ?? 'type', ')'];
    case 'Call':
      return [node.callee, '(', ...separated(node.args, ', '), node.spread ? '...)' : ')'];
    case 'Star':
      return ['*', node.operand];
    case 'Unary':
      return [node.operator, node.operand];
    case 'Binary':
      return [node.left, ` ${node.operator} `, node.right];
    case 'Ellipsis':
      return ['...', node.element ?? ''];
    case 'ArrayType':
      return ['[', node.length, ']', node.element];
    case 'SliceType':
      return ['[]', node.element];
    case 'MapType':
      return ['map[', node.key, ']', node.element];
    case 'ChanType':
      return [CHANNEL_PREFIX[node.direction], node.element];
    case 'StructType':
      return ['struct{', ...separated(node.fields, '; '), '}'];
    case 'FuncType':
      return ['func', ...signaturePieces(node)];
    case 'InterfaceType':
      return ['interface{', ...separated(node.elements, '; '), '}'];
    case 'FieldGroup':
      return node.names.length > 0 ? [...separated(node.names, ', '), ' ', node.type] : [node.type];
    case 'MethodSpec':
      return [node.name, ...signaturePieces(node.type)];
    case 'BadExpr':
      return ['(bad expr)'];
  }
}

/** An expression as Go's messages quote it: literals lose their contents, and spacing is regular. */
export function exprText(expr: Expr): string {
  if (expr.kind === 'Ident') return expr.name;
  let text = '';
  const pending: Piece[] = [expr];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === 'string') text += piece;
    else for (const part of piecesOf(piece).reverse()) pending.push(part);
  }
  return text;
}
