/** Arithmetic and logical operators, and bringing two operands to one type. */
import type { CheckerCode } from '../diagnostics/codes';
import type { ArithmeticOperator, Binary, BinaryOperator, Expr, Span } from '../../syntax/tree/ast';
import { Trait } from '../../types/basic';
import { binaryConstant, type Constant, signOf, toFloat, toInt } from '../../types/constants/constant';
import { identical } from '../../types/identity';
import { allHaveTrait, hasNil, hasTrait, isInterface, isInvalid, isUntyped } from '../../types/predicates';
import type { Type } from '../../types/type';
import { compare } from './comparisons';
import { foldedConstant } from './constant-results';
import type { Context } from '../context';
import { evaluateValue } from './expressions';
import { type Message, msg } from '../diagnostics/message';
import { constantOperand, invalid, isBad, isNil, operand } from '../operands/operand';
import { isComparison, isShift } from './operator-kinds';
import { report } from '../diagnostics/report';
import type { Operand } from '../result';
import { shift } from './shifts';
import { convertUntyped } from '../operands/untyped';

/** An operator at work, in an expression or in an assignment such as `x += y`. */
export interface Operation<Operator = BinaryOperator> {
  operator: Operator;
  /** The expression that the result belongs to. */
  expr: Expr;
  at: Span;
  isAssignment: boolean;
}

export function evaluateBinary(ctx: Context, expr: Binary, left: Operand): Operand {
  const from = expr.left.to + expr.operatorGap;
  const at = { from, to: from + expr.operator.length };
  return operate(
    ctx,
    { operator: expr.operator, expr, at, isAssignment: false },
    left,
    evaluateValue(ctx, expr.right),
  );
}

export function operate(ctx: Context, operation: Operation, left: Operand, right: Operand): Operand {
  const { operator, expr } = operation;
  if (isBad(left) || isBad(right)) return invalid(expr);
  if (isShift(operator)) return shift(ctx, { ...operation, operator }, left, right);
  const pair = matchOperands(ctx, left, right);
  if (pair === null) return invalid(expr);
  if (isComparison(operator)) return compare(ctx, { ...operation, operator }, pair[0], pair[1]);
  return calculate(ctx, operation, operator, pair[0], pair[1]);
}

const CONSTANT_TRAITS = [Trait.numeric, Trait.string, Trait.boolean];

/**
 * Whether `type` has values of the untyped operand's sort, so that only its size or precision can keep
 * it out. Any other pair is left as it is, for the operator to accept or to call mismatched.
 */
function hasRoomFor(type: Type, untyped: Operand): boolean {
  if (isNil(untyped)) return hasNil(type);
  const sort = CONSTANT_TRAITS.find((trait) => hasTrait(untyped.type, trait))!;
  return isInterface(type) ? sort !== Trait.numeric : allHaveTrait(type, sort);
}

/** Converts an untyped operand to the other one's type. Null after an error. */
export function matchOperands(ctx: Context, x: Operand, y: Operand): [Operand, Operand] | null {
  if (x.type === y.type) return [x, y];
  const converts = isUntyped(x.type) ? hasRoomFor(y.type, x) : isUntyped(y.type) && hasRoomFor(x.type, y);
  if (!converts) return [x, y];
  const left = convertUntyped(ctx, x, y.type);
  if (isBad(left)) return null;
  const right = convertUntyped(ctx, y, left.type);
  return isBad(right) ? null : [left, right];
}

type Calculation = ArithmeticOperator | '&&' | '||';

function operandTraits(operator: Calculation): number {
  switch (operator) {
    case '+':
      return Trait.numeric | Trait.string;
    case '-':
    case '*':
    case '/':
      return Trait.numeric;
    case '&&':
    case '||':
      return Trait.boolean;
    default:
      return Trait.integer;
  }
}

function calculate(
  ctx: Context,
  operation: Operation,
  operator: Calculation,
  x: Operand,
  y: Operand,
): Operand {
  const { expr, at, isAssignment } = operation;
  const fail = (place: Span, code: CheckerCode, message: Message): Operand => {
    report(ctx, place, code, message);
    return invalid(expr);
  };
  if (!identical(x.type, y.type)) {
    if (isInvalid(x.type) || isInvalid(y.type)) return invalid(expr);
    const text = isAssignment ? msg`${x.expr} ${operator}= ${y.expr}` : expr;
    const place = { from: x.expr.from, to: y.expr.to };
    return fail(
      place,
      'mismatched-types',
      msg`invalid operation: ${text} (mismatched types ${x.type} and ${y.type})`,
    );
  }
  if (!allHaveTrait(x.type, operandTraits(operator))) {
    return fail(
      x.expr,
      'undefined-operator',
      msg`invalid operation: operator ${operator} not defined on ${x}`,
    );
  }
  const isExactDivision =
    (operator === '/' || operator === '%') && (x.value !== null || allHaveTrait(x.type, Trait.integer));
  if (isExactDivision && y.value !== null && signOf(y.value) === 0) {
    return fail(y.expr, 'division-by-zero', 'invalid operation: division by zero');
  }
  if (x.value === null || y.value === null) return operand('value', x.type, expr);
  const value = binaryConstant(operator, inKindOf(x), inKindOf(y));
  if (value === null) return fail(at, 'constant-overflow', 'constant result is not representable');
  return foldedConstant(ctx, constantOperand(x.type, value, expr), at);
}

/** Division truncates by the operands' type, not by the form that their values happen to have. */
function inKindOf({ type, value }: Operand): Constant {
  if (hasTrait(type, Trait.integer)) return toInt(value!) ?? value!;
  return value!.kind === 'int' ? toFloat(value!)! : value!;
}
