import type { ShiftOperator } from '../../syntax/tree/ast';
import { basic, Trait } from '../../types/basic';
import { shiftConstant, signOf, toInt, toNumber } from '../../types/constants/constant';
import { allHaveTrait, hasTrait, isUntyped } from '../../types/predicates';
import type { Operation } from './binary';
import { foldedConstant } from './constant-results';
import type { Context } from '../context';
import { MAX_SHIFT_COUNT } from '../limits';
import { type Message, msg } from '../diagnostics/message';
import { constantOperand, invalid, isBad, operand } from '../operands/operand';
import { reject } from '../diagnostics/report';
import type { Operand } from '../result';
import { convertUntyped } from '../operands/untyped';
import { requireFeature } from '../versions';

function refuse(ctx: Context, x: Operand, problem: Message): Operand {
  return reject(ctx, x, 'invalid-shift', msg`invalid operation: ${problem}`);
}

export function shift(ctx: Context, operation: Operation<ShiftOperator>, x: Operand, y: Operand): Operand {
  const { operator, expr, at } = operation;
  const integer = x.value === null ? null : toInt(x.value);
  if (!allHaveTrait(x.type, Trait.integer) && !(isUntyped(x.type) && integer !== null)) {
    refuse(ctx, x, msg`shifted operand ${x} must be integer`);
    return invalid(expr);
  }
  const count = checkCount(ctx, y);
  if (isBad(count)) return invalid(expr);
  // An untyped constant shifted by a variable gets its type from the context: see `settle`.
  if (integer === null || count.value === null) return operand('value', x.type, expr);

  const bits = toNumber(count.value);
  if (bits > MAX_SHIFT_COUNT) {
    refuse(ctx, y, msg`invalid shift count ${y}`);
    return invalid(expr);
  }
  const type = hasTrait(x.type, Trait.integer) ? x.type : basic.untypedInt;
  return foldedConstant(ctx, constantOperand(type, shiftConstant(operator, integer, bits), expr), at);
}

function checkCount(ctx: Context, y: Operand): Operand {
  const integer = y.value === null ? null : toInt(y.value);
  if (integer !== null && signOf(integer) < 0) return refuse(ctx, y, msg`negative shift count ${y}`);
  if (isUntyped(y.type)) return convertUntyped(ctx, y, basic.uint);
  if (integer !== null) return y;
  if (!allHaveTrait(y.type, Trait.integer)) return refuse(ctx, y, msg`shift count ${y} must be integer`);
  if (!allHaveTrait(y.type, Trait.unsigned))
    requireFeature(ctx, y.expr, 'signedShiftCount', msg`invalid operation: signed shift count ${y}`);
  return y;
}
