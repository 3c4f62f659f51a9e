/** The limits on the result of a constant operation. */
import type { Span } from '../../syntax/tree/ast';
import { bitLength } from '../../types/constants/constant';
import { isUntyped } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import type { Context } from '../context';
import { MAX_INTEGER_BITS } from '../limits';
import { invalid } from '../operands/operand';
import { report } from '../diagnostics/report';
import type { Operand } from '../result';
import { misfitOf, rejectMisfit, represent } from '../operands/untyped';

const OPERATION_NAMES = new Map([
  ['+', 'addition '],
  ['-', 'subtraction '],
  ['^', 'bitwise XOR '],
  ['*', 'multiplication '],
  ['<<', 'shift '],
]);

function operationName({ expr }: Operand): string {
  if (expr.kind === 'Unary') return expr.operator === '^' ? 'bitwise complement ' : '';
  return (expr.kind === 'Binary' && OPERATION_NAMES.get(expr.operator)) || '';
}

/** A typed constant must fit its type, and is rounded to it; an untyped one must not grow without end. */
export function foldedConstant(ctx: Context, x: Operand, at: Span): Operand {
  const { value, type } = x;
  if (value === null) return x;
  if (isUntyped(type)) {
    if (value.kind !== 'int' || bitLength(value.value) <= MAX_INTEGER_BITS) return x;
    report(ctx, at, 'constant-overflow', `constant ${operationName(x)}overflow`);
    return invalid(x.expr);
  }
  const under = underlying(type);
  if (under.kind !== 'basic') return x;
  const rounded = represent(value, under);
  return rounded === null ? rejectMisfit(ctx, x, type, misfitOf(type, type)) : { ...x, value: rounded };
}
