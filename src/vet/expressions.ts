/** Questions about expressions that several rules ask. */
import type { Expr, Node } from '../syntax/tree/ast';
import { pathTo, unparen, walk } from '../syntax/tree/walk';
import { entityOf } from './names';
import type { FunctionNode, Pass } from './rule';

const PURE_BUILTINS = /^(len|cap|complex|real|imag|min|max)$/;

/** For the operators that gofmt may write without spaces. */
function tightnessOf(operator: string): number {
  return /^([*/%&]|<<|>>|&\^)$/.test(operator) ? 2 : /^[-+|^]$/.test(operator) ? 1 : 0;
}

/** As gofmt would write it alone: as in the source, but for the spaces around its outer operators. */
export function textOf(pass: Pass, expr: Expr, loosest?: number): string {
  if (expr.kind !== 'Binary') return pass.sourceOf(expr);
  const tightness = tightnessOf(expr.operator);
  const operator = tightness > (loosest ?? tightness) ? expr.operator : ` ${expr.operator} `;
  return (
    textOf(pass, expr.left, loosest ?? tightness) + operator + textOf(pass, expr.right, loosest ?? tightness)
  );
}

/** Whether evaluating it twice is sure to give the same, and do nothing. */
export function isPure({ info }: Pass, expr: Expr): boolean {
  let isSo = true;
  walk(expr, (node) => {
    if (node.kind === 'Call') {
      const callee = entityOf(info, node.callee);
      isSo &&=
        info.operands.get(node.callee)?.mode === 'type' ||
        (callee?.kind === 'builtin' && PURE_BUILTINS.test(callee.name));
    }
    isSo &&=
      node.kind !== 'CompositeLit' &&
      node.kind !== 'FuncLit' &&
      !(node.kind === 'Unary' && node.operator === '<-');
    return isSo;
  });
  return isSo;
}

/** One character for each byte. Null unless it is a constant string. */
export function stringAt({ info }: Pass, expr: Expr | undefined): string | null {
  const value = expr && info.operands.get(expr)?.value;
  return value?.kind === 'string' ? value.value : null;
}

export function fromBytes(bytes: string): string {
  return bytes.replace(/[\x80-\xff]+/g, (run) => {
    try {
      return decodeURIComponent(run.replace(/[^]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
    } catch {
      return '\ufffd';
    }
  });
}

/** The nodes around this one, innermost first. */
export function around({ decl }: Pass, node: Node): Node[] {
  const path = pathTo(decl, node.from);
  return path.slice(0, path.indexOf(node)).reverse();
}

export function isFunction(node: Node): node is FunctionNode {
  return node.kind === 'FuncDecl' || node.kind === 'FuncLit';
}

/** What a local variable is declared with; for any other expression, itself. */
export function initialValue(pass: Pass, expr: Expr): Expr {
  const variable = expr.kind === 'Ident' ? pass.info.uses.get(expr) : undefined;
  if (variable?.kind !== 'var' || variable.role !== 'local' || variable.place === null) return unparen(expr);
  const [name, statement] = pathTo(pass.decl, variable.place.from).reverse();
  const [names, values]: Expr[][] =
    statement?.kind === 'Assignment'
      ? [statement.left, statement.right]
      : statement?.kind === 'ValueSpec'
        ? [statement.names, statement.values]
        : [[], []];
  return unparen((names.length === values.length && values[names.indexOf(name as Expr)]) || expr);
}
