import type { Expr } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import type { Constant } from '../../types/constants/constant';
import type { Type } from '../../types/type';
import type { Mode, Operand } from '../result';

export function operand(mode: Mode, type: Type, expr: Expr): Operand {
  return { mode, type, value: null, expr };
}

export function constantOperand(type: Type, value: Constant, expr: Expr): Operand {
  return { mode: 'constant', type, value, expr };
}

/** The error is reported already; whatever uses this operand says nothing more. */
export function invalid(expr: Expr): Operand {
  return operand('invalid', basic.invalid, expr);
}

export function isNil(x: Operand): boolean {
  return x.type === basic.untypedNil;
}

export function isBad(x: Operand): boolean {
  return x.mode === 'invalid';
}
