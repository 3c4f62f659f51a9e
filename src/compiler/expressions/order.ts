/**
 * The specification leaves open whether an operand is evaluated before or after a later call, as in
 * `fmt.Println(s[1:], pop())`. Go's compiler reads variables after it, but does a few operations before.
 */
import type { Info } from '../../checker/result';
import type * as ast from '../../syntax/tree/ast';
import { underlying } from '../../types/resolve';

function kindOf(expr: ast.Expr, info: Info): string | undefined {
  const type = info.operands.get(expr)?.type;
  return type && underlying(type).kind;
}

function isConversion({ callee }: ast.Call, info: Info): boolean {
  return info.operands.get(callee)?.mode === 'type';
}

function isDoneInTurn(node: ast.Node, info: Info): boolean {
  switch (node.kind) {
    case 'SliceExpr':
      return true;
    case 'Binary':
      return node.operator === '&&' || node.operator === '||';
    case 'TypeAssertion':
      return kindOf(node, info) !== 'pointer';
    case 'Call':
      return (
        isConversion(node, info) && kindOf(node, info) === 'slice' && kindOf(node.args[0], info) === 'basic'
      );
    default:
      return false;
  }
}

/** Gives a visitor of a function's nodes in pre-order, which adds those operations to `early`. */
export function orderWatcher(early: Set<ast.Node>, info: Info): (node: ast.Node) => void {
  const open: ast.Node[] = [];
  /** In the current statement, since its last call. */
  const ended: ast.Node[] = [];
  return (node) => {
    while (open.length > 0 && open.at(-1)!.to <= node.from) ended.push(open.pop()!);
    if (node.kind.endsWith('Stmt') || node.kind === 'Assignment') ended.length = 0;
    else if (isDoneInTurn(node, info)) open.push(node);
    else if (node.kind === 'Call' && !isConversion(node, info)) {
      for (const operation of ended.splice(0)) early.add(operation);
    }
  };
}
