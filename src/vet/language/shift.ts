import type { Expr, Node } from '../../syntax/tree/ast';
import { constantKey, toInt } from '../../types/constants/constant';
import { unalias, underlying } from '../../types/resolve';
import { specificTypes } from '../../types/type-set';
import { around, textOf } from '../expressions';
import type { Pass, Rule } from '../rule';

/** A branch that a constant rules out is often there for a machine with wider integers. */
function isRuledOut(pass: Pass, node: Node): boolean {
  const valueOf = (expr: Expr | null): string | undefined => {
    const value = expr && pass.info.operands.get(expr)?.value;
    return value ? (value.kind === 'bool' ? String(value.value) : constantKey(value)) : undefined;
  };
  return [node, ...around(pass, node)].some((child, i, path) => {
    const parent = path[i + 1] as Node | undefined;
    if (parent?.kind === 'IfStmt') {
      return (
        (child === parent.body || child === parent.otherwise) &&
        valueOf(parent.condition) === String(child !== parent.body)
      );
    }
    if (parent?.kind !== 'SwitchStmt' || child.kind !== 'CaseClause' || child.cases === null) return false;
    const tag = parent.tag ? valueOf(parent.tag) : 'true';
    return tag !== undefined && child.cases.every((test) => (valueOf(test) ?? tag) !== tag);
  });
}

function check(pass: Pass, node: Node, operator: string, value: Expr, count: Expr): void {
  if (operator !== '<<' && operator !== '>>') return;
  const constant = pass.info.operands.get(count)?.value;
  const amount = constant && toInt(constant);
  if (amount?.kind !== 'int' || pass.info.operands.get(value)?.value) return;
  const type = unalias(pass.typeAt(value));
  const widths = (type.kind === 'typeParam' ? specificTypes(type) : [type])
    .map(underlying)
    .map((under) => (under.kind === 'basic' && under.size * 8) || Infinity);
  const least = Math.min(...widths);
  if (amount.value < least || isRuledOut(pass, node)) return;
  const width = `${new Set(widths).size > 1 ? 'may be ' : ''}${least} bits`;
  pass.warn(node, `${textOf(pass, value)} (${width}) too small for shift of ${amount.value}`);
}

export const shift: Rule = {
  name: 'shift',
  reason: 'Every bit is shifted out.',
  on: {
    Binary: (pass, node) => check(pass, node, node.operator, node.left, node.right),
    Assignment: (pass, node) => check(pass, node, node.operator, node.left[0], node.right[0]),
  },
};
