import type { Star, Unary } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { Trait } from '../../types/basic';
import { unaryConstant } from '../../types/constants/constant';
import { pointerTo } from '../../types/create';
import { allHaveTrait, isInvalid } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { everyUnderlying } from '../../types/type-set';
import { foldedConstant } from './constant-results';
import type { Context } from '../context';
import { channelElement, commonPart } from '../operands/core-types';
import { asTypeOrValue, evaluate, evaluateValue } from './expressions';
import { msg } from '../diagnostics/message';
import { constantOperand, invalid, isBad, operand } from '../operands/operand';
import { report } from '../diagnostics/report';
import type { Operand } from '../result';
import { requireValueType } from '../type-expressions/type-expressions';

const OPERAND_TRAITS = { '+': Trait.numeric, '-': Trait.numeric, '^': Trait.integer, '!': Trait.boolean };

export function evaluateUnary(ctx: Context, expr: Unary): Operand {
  const x = evaluateValue(ctx, expr.operand);
  if (isBad(x)) return invalid(expr);
  const { operator } = expr;
  switch (operator) {
    case '&':
      if (x.mode === 'variable' || unparen(expr.operand).kind === 'CompositeLit') {
        return operand('value', pointerTo(x.type), expr);
      }
      report(ctx, x.expr, 'unaddressable', msg`invalid operation: cannot take address of ${x}`);
      return invalid(expr);
    case '<-': {
      const element = channelElement(ctx, x.expr, x, 'receive');
      return element === null ? invalid(expr) : operand('commaok', element, expr);
    }
    case '~': {
      const hint = allHaveTrait(x.type, Trait.integer) ? ' (use ^ for bitwise complement)' : '';
      report(ctx, expr, 'undefined-operator', `cannot use ~ outside of interface or type constraint${hint}`);
      return invalid(expr);
    }
    default: {
      if (!allHaveTrait(x.type, OPERAND_TRAITS[operator])) {
        report(
          ctx,
          x.expr,
          'undefined-operator',
          msg`invalid operation: operator ${operator} not defined on ${x}`,
        );
        return invalid(expr);
      }
      if (x.value === null) return operand('value', x.type, expr);
      const under = underlying(x.type);
      const unsignedBits = under.kind === 'basic' && under.traits & Trait.unsigned ? under.size * 8 : 0;
      const value = unaryConstant(operator, x.value, unsignedBits);
      return foldedConstant(ctx, constantOperand(x.type, value, expr), expr);
    }
  }
}

/** A pointer type or an indirection. */
export function evaluateStar(ctx: Context, expr: Star): Operand {
  const x = asTypeOrValue(ctx, evaluate(ctx, expr.operand));
  if (x.mode === 'type') {
    requireValueType(ctx, expr.operand, x.type);
    return operand('type', pointerTo(x.type), expr);
  }
  if (isBad(x)) return invalid(expr);
  const element = commonPart(x.type, (under) => (under.kind === 'pointer' ? under.element : null));
  if (element !== null) return isInvalid(element) ? invalid(expr) : operand('variable', element, expr);
  const message = everyUnderlying(x.type, (under) => under.kind === 'pointer')
    ? msg`invalid operation: pointers of ${x} must have identical base types`
    : msg`invalid operation: cannot indirect ${x}`;
  report(ctx, x.expr, 'invalid-indirection', message);
  return invalid(expr);
}
