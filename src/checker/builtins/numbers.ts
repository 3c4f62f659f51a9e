/** The built-ins that compute numbers, and give a constant for constants. */
import { basic, Trait } from '../../types/basic';
import {
  compareConstants,
  complexConstant,
  imagPart,
  realPart,
  toFloat,
} from '../../types/constants/constant';
import { identical } from '../../types/identity';
import { allHaveTrait, hasTrait, isBasic, isTypeParam, isUntyped } from '../../types/predicates';
import { matchOperands } from '../expressions/binary';
import { type BuiltinCall, refuseArgument } from './builtins';
import { msg } from '../diagnostics/message';
import { constantOperand, invalid, isBad, operand } from '../operands/operand';
import type { Operand } from '../result';
import { convertUntyped, withDefaultType } from '../operands/untyped';

function refuseTypeParam(builtin: BuiltinCall, x: Operand): Operand {
  const message = msg`${x} not supported as argument to built-in ${builtin.name} for go1.18 (see go.dev/issue/50937)`;
  return refuseArgument(builtin, x, message);
}

function asUntypedFloat(x: Operand): Operand {
  const value = x.value !== null && hasTrait(x.type, Trait.numeric) ? toFloat(x.value) : null;
  return value === null ? x : constantOperand(basic.untypedFloat, value, x.expr);
}

function complexParts({ ctx, args: [x, y] }: BuiltinCall): Operand[] {
  if (!isUntyped(x.type)) return [x, convertUntyped(ctx, y, x.type)];
  if (!isUntyped(y.type)) return [convertUntyped(ctx, x, y.type), y];
  if (x.value !== null && y.value !== null) return [x, y].map(asUntypedFloat);
  return [x, y].map((part) => convertUntyped(ctx, part, basic.float64));
}

export function checkComplex(builtin: BuiltinCall): Operand {
  const { call } = builtin;
  const [x, y] = complexParts(builtin);
  if (isBad(x) || isBad(y)) return invalid(call);
  if (!identical(x.type, y.type)) {
    return refuseArgument(
      builtin,
      x,
      msg`invalid operation: ${call} (mismatched types ${x.type} and ${y.type})`,
    );
  }
  if (isTypeParam(x.type)) return refuseTypeParam(builtin, x);
  if (!hasTrait(x.type, Trait.float)) {
    return refuseArgument(
      builtin,
      x,
      msg`invalid argument: arguments have type ${x.type}, expected floating-point`,
    );
  }
  const sized = isBasic(x.type, basic.float32) ? basic.complex64 : basic.complex128;
  if (x.value === null || y.value === null) return operand('value', sized, call);
  return constantOperand(
    isUntyped(x.type) ? basic.untypedComplex : sized,
    complexConstant(x.value, y.value),
    call,
  );
}

export function checkComplexPart(builtin: BuiltinCall): Operand {
  const { ctx, call, name, args } = builtin;
  const x = args[0].value === null ? convertUntyped(ctx, args[0], basic.complex128) : args[0];
  if (isBad(x)) return invalid(call);
  if (isTypeParam(x.type)) return refuseTypeParam(builtin, x);
  if (!hasTrait(x.type, isUntyped(x.type) ? Trait.numeric : Trait.complex)) {
    return refuseArgument(
      builtin,
      x,
      msg`invalid argument: argument has type ${x.type}, expected complex type`,
    );
  }
  const sized = isBasic(x.type, basic.complex64) ? basic.float32 : basic.float64;
  if (x.value === null) return operand('value', sized, call);
  const value = name === 'real' ? realPart(x.value) : imagPart(x.value);
  return constantOperand(isUntyped(x.type) ? basic.untypedFloat : sized, value, call);
}

export function checkMinMax(builtin: BuiltinCall): Operand {
  const { ctx, call, name, args } = builtin;
  let best = args[0];
  for (const arg of args) {
    if (!allHaveTrait(arg.type, Trait.ordered)) {
      return refuseArgument(builtin, arg, msg`invalid argument: ${arg} cannot be ordered`);
    }
    const pair = matchOperands(ctx, best, arg);
    if (pair === null) return invalid(call);
    const [x, y] = pair;
    if (!identical(x.type, y.type)) {
      const message = msg`invalid argument: mismatched types ${x.type} (previous argument) and ${y.type} (type of ${y.label ?? y.expr})`;
      return refuseArgument(builtin, y, message);
    }
    if (x.value === null || y.value === null) best = x.value === null ? x : y;
    else best = compareConstants(name === 'min' ? '<' : '>', y.value, x.value) ? y : x;
  }
  if (best.value !== null) return constantOperand(best.type, best.value, call);
  const { type } = withDefaultType(ctx, best);
  for (const arg of args) convertUntyped(ctx, arg, type);
  return operand('value', type, call);
}
