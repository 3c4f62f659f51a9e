/** Fixes for a missing, or a needless, `&` or `*`. */
import type { CheckedProgram, Operand } from '../../checker/result';
import type { Expr, Span } from '../../syntax/tree/ast';
import type { Fix } from '../../syntax/parsed';
import { exprText } from '../../syntax/tree/print';
import { unparen } from '../../syntax/tree/walk';
import { isAssignable } from '../../types/assignable';
import { someComponent } from '../../types/components';
import { pointerTo } from '../../types/create';
import { isInterface, isTypeParam, isUntyped } from '../../types/predicates';
import { unalias, underlying } from '../../types/resolve';
import type { Type } from '../../types/type';
import { insertion, replacement } from '../editing/edits';
import { expectedType } from '../editing/completion/expected-type';
import { nodesAt } from '../locate';

export function withoutOperator(expr: Span, operand: Expr): Fix {
  return {
    title: `Use ${exprText(operand)}`,
    edits: [replacement({ from: expr.from, to: operand.from }, '')],
  };
}

/** Null for what has no address. */
export function takeAddress(expr: Expr, { mode }: Operand): Fix | null {
  const inner = unparen(expr);
  if (inner.kind === 'Star') return withoutOperator(inner, inner.operand);
  if (mode !== 'variable' && inner.kind !== 'CompositeLit') return null;
  return { title: `Take the address: &${exprText(expr)}`, edits: [insertion(expr.from, '&')] };
}

export function followPointer(expr: Expr): Fix {
  const inner = unparen(expr);
  if (inner.kind === 'Unary' && inner.operator === '&') return withoutOperator(inner, inner.operand);
  return { title: `Use the value: *${exprText(expr)}`, edits: [insertion(expr.from, '*')] };
}

/** Whether some type arguments could make a generic parameter take the type, judging by their outer forms. */
function hasFormOf(type: Type, parameter: Type): boolean {
  const [have, want] = [unalias(type), unalias(parameter)];
  if (want.kind === 'typeParam') return true;
  if (have.kind === 'named' && want.kind === 'named') return have.entity === want.entity;
  const [from, to] = [underlying(have), underlying(want)];
  if (from.kind === 'pointer' && to.kind === 'pointer') return hasFormOf(from.element, to.element);
  return from.kind === to.kind;
}

/** For an expression, at `place`, that its argument list, assignment or literal does not take. */
export function pointerFixes(program: CheckedProgram, place: Span, isInferred: boolean): Fix[] {
  const around = nodesAt(program, place.from);
  const nodes = around.slice(
    around.findLastIndex(
      ({ from, to, kind }) => from === place.from && to === place.to && kind !== 'ExprStmt',
    ),
  );
  const expr = nodes[0] as Expr;
  const operand = program.info.operands.get(expr);
  const target = operand && expectedType(program, nodes);
  if (!operand || !target || operand.mode === 'type' || isUntyped(operand.type)) return [];
  const isOpen = isInferred && someComponent(target, isTypeParam);
  if (isOpen && (isTypeParam(target) || isInterface(target))) return [];
  const fits = (type: Type): boolean => (isOpen ? hasFormOf(type, target) : isAssignable(type, target));
  const under = underlying(operand.type);
  if (under.kind === 'pointer' && fits(under.element)) return [followPointer(expr)];
  const fix = fits(pointerTo(operand.type)) ? takeAddress(expr, operand) : null;
  return fix === null ? [] : [fix];
}
