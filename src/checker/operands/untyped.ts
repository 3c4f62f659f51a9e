/** Giving an untyped value the type that its context asks for. */
import type { Expr } from '../../syntax/tree/ast';
import { basic, Trait } from '../../types/basic';
import {
  bitLength,
  type Constant,
  roundFloat,
  toComplex,
  toFloat,
  toInt,
} from '../../types/constants/constant';
import {
  allHaveTrait,
  defaultType,
  hasNil,
  hasTrait,
  isInterface,
  isInvalid,
  isTypeParam,
  isUntyped,
  widerUntyped,
} from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { everyUnderlying, isEmptyInterface } from '../../types/type-set';
import type { Basic, Type } from '../../types/type';
import type { Context } from '../context';
import { msg } from '../diagnostics/message';
import { constantOperand, isBad, isNil } from './operand';
import { isComparison, isShift } from '../expressions/operator-kinds';
import { reject, report } from '../diagnostics/report';
import type { Operand } from '../result';

export type Misfit = 'truncated' | 'overflows' | 'mismatch';

/** The value as the type holds it, rounded if need be, or null if it is not representable. */
export function represent(value: Constant, type: Basic): Constant | null {
  const { traits, size } = type;
  if (traits & Trait.boolean) return value.kind === 'bool' ? value : null;
  if (traits & Trait.string) return value.kind === 'string' ? value : null;
  if (value.kind === 'bool' || value.kind === 'string') return null;
  if (traits & Trait.integer) {
    const integer = value.kind === 'int' ? value : toInt(value);
    return integer?.kind === 'int' && (size === 0 || fitsInteger(integer.value, type)) ? integer : null;
  }
  const exact = traits & Trait.float ? toFloat(value) : traits & Trait.complex ? toComplex(value) : null;
  if (exact === null || size === 0) return exact;
  return roundFloat(exact, size === (traits & Trait.float ? 4 : 8) ? 32 : 64);
}

function fitsInteger(value: bigint, { traits, size }: Basic): boolean {
  if (value >= 0n && value < 128n) return true;
  if (traits & Trait.unsigned) return value >= 0n && bitLength(value) <= size * 8;
  return BigInt.asIntN(size * 8, value) === value;
}

export function misfitOf(source: Type, target: Type): Misfit {
  if (!hasTrait(source, Trait.numeric) || !hasTrait(target, Trait.numeric)) return 'mismatch';
  return hasTrait(target, Trait.integer) && !hasTrait(source, Trait.integer) ? 'truncated' : 'overflows';
}

/** What the untyped `x` becomes as a `target`. It records nothing. */
export function fitUntyped(x: Operand, target: Type): Operand | Misfit {
  if (isUntyped(target)) {
    const wider = widerUntyped(x.type, target);
    return wider === null ? 'mismatch' : wider === x.type ? x : { ...x, type: wider };
  }
  if (isNil(x)) return hasNil(target) ? x : 'mismatch';
  if (isTypeParam(target)) {
    const fitsAll = everyUnderlying(target, (under) => typeof fitUntyped(x, under) !== 'string');
    return fitsAll ? { ...x, type: target } : 'mismatch';
  }
  const under = underlying(target);
  if (under.kind === 'interface')
    return isEmptyInterface(under) ? fitUntyped(x, defaultType(x.type)) : 'mismatch';
  if (under.kind !== 'basic') return 'mismatch';
  if (x.value !== null) {
    const value = represent(x.value, under);
    return value === null ? misfitOf(x.type, under) : constantOperand(target, value, x.expr);
  }
  const trait = x.type === basic.untypedBool ? Trait.boolean : Trait.numeric;
  return under.traits & trait ? { ...x, type: target } : 'mismatch';
}

export function rejectMisfit(ctx: Context, x: Operand, target: Type, misfit: Misfit): Operand {
  const isDefault = misfit !== 'mismatch' && isInterface(target);
  const shown = isDefault ? defaultType(x.type) : isTypeParam(target) ? target : underlying(target);
  switch (misfit) {
    case 'truncated':
      return reject(ctx, x, 'constant-truncated', msg`${x} truncated to ${shown}`);
    case 'overflows':
      return reject(ctx, x, 'constant-overflow', msg`${x} overflows ${shown}`);
    case 'mismatch':
      return reject(ctx, x, 'invalid-conversion', msg`cannot convert ${x} to type ${shown}`);
  }
}

/** Converts `x` if it is untyped, and reports it if that is impossible. */
export function convertUntyped(ctx: Context, x: Operand, target: Type): Operand {
  if (isBad(x) || !isUntyped(x.type) || isInvalid(target)) return x;
  const fitted = fitUntyped(x, target);
  return typeof fitted === 'string' ? rejectMisfit(ctx, x, target, fitted) : settle(ctx, fitted);
}

export function withDefaultType(ctx: Context, x: Operand): Operand {
  return isUntyped(x.type) ? convertUntyped(ctx, x, defaultType(x.type)) : x;
}

/** The operands that have the type of the whole: not a comparison's, nor a shift's count. */
function operandsOfSameType(expr: Expr): Expr[] {
  switch (expr.kind) {
    case 'Paren':
      return [expr.inner];
    case 'Unary':
      return [expr.operand];
    case 'Binary':
      if (isComparison(expr.operator)) return [];
      return isShift(expr.operator) ? [expr.left] : [expr.left, expr.right];
    default:
      return [];
  }
}

/**
 * Records the type that an untyped expression ends up with. In one that is not constant, such as
 * `1<<n + 1`, the parts get that type too, and only now can they be checked against it.
 */
export function settle(ctx: Context, x: Operand): Operand {
  const { operands } = ctx.checker.info;
  // The second value of a comma-ok expression has no record of its own.
  if (x.value === null && !isUntyped(operands.get(x.expr)?.type ?? basic.invalid)) return x;
  operands.set(x.expr, x);
  if (x.value !== null || isUntyped(x.type)) return x;
  for (const pending = [x.expr]; pending.length > 0;) {
    const parent = pending.pop()!;
    for (const expr of operandsOfSameType(parent)) {
      const part = operands.get(expr);
      if (part === undefined || !isUntyped(part.type)) continue;
      const isShifted = part.value !== null && parent.kind === 'Binary' && isShift(parent.operator);
      if (isShifted && !allHaveTrait(x.type, Trait.integer)) {
        const message = msg`invalid operation: shifted operand ${expr} (type ${x.type}) must be integer`;
        report(ctx, expr, 'invalid-shift', message);
      } else if (part.value !== null) {
        convertUntyped(ctx, part, x.type);
      } else {
        operands.set(expr, { ...part, type: x.type });
        pending.push(expr);
      }
    }
  }
  return x;
}
