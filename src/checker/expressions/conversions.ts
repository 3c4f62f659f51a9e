import type { Call } from '../../syntax/tree/ast';
import { isBytesOrRunes, isConvertible } from '../../types/assignable';
import { basic, Trait } from '../../types/basic';
import { type Constant, constantText, stringConstant } from '../../types/constants/constant';
import {
  defaultType,
  hasNil,
  hasTrait,
  isInterface,
  isTypeParam,
  isUntyped,
  throughArrayPointer,
} from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { specificTypes, whyConstraintOnly } from '../../types/type-set';
import type { Type } from '../../types/type';
import { explainUnassignable } from '../operands/assignability';
import type { Context } from '../context';
import { asValueFor, evaluate, evaluateAnyway } from './expressions';
import { type Message, msg } from '../diagnostics/message';
import { constantOperand, invalid, isBad, isNil, operand } from '../operands/operand';
import { closer, reject, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { requireValueType } from '../type-expressions/type-expressions';
import { convertUntyped, represent, settle } from '../operands/untyped';
import { requireFeature } from '../versions';

export function evaluateConversion(ctx: Context, call: Call, target: Type): Operand {
  const { args } = call;
  if (args.length !== 1) {
    evaluateAnyway(ctx, args);
    const [at, problem] =
      args.length === 0 ? [closer(call), 'missing argument'] : [args.at(-1)!, 'too many arguments'];
    report(ctx, at, 'wrong-argument-count', msg`${problem} in conversion to ${target}`);
    return invalid(call);
  }
  const x = asValueFor(ctx, evaluate(ctx, args[0]), target, 'conversion');
  const under = underlying(target);
  if (isBad(x) || under === basic.invalid) return invalid(call);
  const restriction = isInterface(target) && under.kind === 'interface' ? whyConstraintOnly(under) : null;
  if (restriction !== null) {
    const message = msg`cannot use interface ${target} in conversion (contains specific type constraints or is comparable)`;
    if (restriction.kind === 'self') requireValueType(ctx, call.callee, target);
    else report(ctx, call, 'constraint-only', message);
    return invalid(call);
  }
  if (call.spread) {
    report(ctx, args[0], 'invalid-spread', msg`invalid use of ... in conversion to ${target}`);
    return invalid(call);
  }
  return { ...convert(ctx, x, target), expr: call };
}

function convert(ctx: Context, x: Operand, target: Type): Operand {
  if (x.value !== null && hasTrait(target, Trait.constant)) return convertConstant(ctx, x, x.value, target);
  const cause = whyNotConvertible(x, target);
  if (cause !== null) {
    const { code, details } = isInterface(target)
      ? explainUnassignable(x, target)
      : { code: 'invalid-conversion' as const };
    const shown = x.value !== null && isTypeParam(target) ? operand('value', x.type, x.expr) : x;
    return reject(ctx, x, code, msg`cannot convert ${shown} to type ${target}${cause}`, details);
  }
  checkSliceToArray(ctx, x, target);
  if (isUntyped(x.type) && !isNil(x)) {
    const keepsOwnType = isInterface(target) || (x.value !== null && !isTypeParam(target));
    if (!keepsOwnType) settle(ctx, { ...x, type: convertsRune(x, target) ? defaultType(x.type) : target });
    else if (isBad(convertUntyped(ctx, x, defaultType(x.type)))) return invalid(x.expr);
  }
  return operand('value', target, x.expr);
}

function checkSliceToArray(ctx: Context, x: Operand, target: Type): void {
  if (!specificTypes(x.type).some((type) => underlying(type).kind === 'slice')) return;
  const under = specificTypes(target)
    .map(underlying)
    .find((to) => throughArrayPointer(to).kind === 'array');
  if (under === undefined) return;
  const what = msg`cannot convert ${x} to type ${target}: conversion of slice to array`;
  if (under.kind === 'array') requireFeature(ctx, x.expr, 'sliceToArray', what);
  else requireFeature(ctx, x.expr, 'sliceToArrayPointer', msg`${what} pointer`);
}

/** An integer constant converted to a string type is a code point, not a string itself. */
function convertsRune(x: Operand, target: Type): boolean {
  return x.value?.kind === 'int' && specificTypes(target).some((type) => hasTrait(type, Trait.string));
}

function codePointText(codePoint: bigint): Constant {
  const isValid = codePoint >= 0n && codePoint <= 0x10ffffn;
  const bytes = new TextEncoder().encode(isValid ? String.fromCodePoint(Number(codePoint)) : '\ufffd');
  return stringConstant(String.fromCharCode(...bytes));
}

function convertedValue(x: Operand, value: Constant, target: Type): Constant | null {
  const under = underlying(target);
  if (under.kind !== 'basic') return null;
  const isCodePoint = hasTrait(x.type, Trait.integer) && hasTrait(under, Trait.string);
  return isCodePoint && value.kind === 'int' ? codePointText(value.value) : represent(value, under);
}

function overflowText(x: Operand, value: Constant, target: Type): Message | null {
  const areIntegers = hasTrait(x.type, Trait.integer) && hasTrait(target, Trait.integer);
  return areIntegers ? msg`constant ${constantText(value)} overflows ${target}` : null;
}

function convertConstant(ctx: Context, x: Operand, value: Constant, target: Type): Operand {
  const converted = convertedValue(x, value, target);
  if (converted === null) {
    const overflow = overflowText(x, value, target);
    if (overflow !== null) return reject(ctx, x, 'constant-overflow', overflow);
    return reject(ctx, x, 'invalid-conversion', msg`cannot convert ${x} to type ${target}`);
  }
  const result = constantOperand(target, converted, x.expr);
  return isUntyped(x.type) && !convertsRune(x, target) ? settle(ctx, result) : result;
}

/** Null if convertible; otherwise the end of the message, which may be empty. */
function whyNotConvertible(x: Operand, target: Type): Message | null {
  if (isNil(x)) return hasNil(target) ? null : '';
  if (x.value !== null && isTypeParam(target)) return whyNotConvertibleConstant(x, x.value, target);
  const source = defaultType(x.type);
  if (isConvertible(source, target)) return null;
  for (const from of specificTypes(source)) {
    for (const to of specificTypes(target)) {
      if ((from === source && to === target) || isConvertible(from, to)) continue;
      const fromText = from === source ? x.type : msg`${from} (in ${source})`;
      return msg`: cannot convert ${fromText} to type ${to}${to === target ? '' : msg` (in ${target})`}`;
    }
  }
  if (isUntyped(x.type)) return '';
  if (underlying(source).kind === 'slice' && throughArrayPointer(underlying(target)).kind === 'array')
    return '';
  return explainUnassignable(x, target).cause;
}

function whyNotConvertibleConstant(x: Operand, value: Constant, target: Type): Message | null {
  const types = specificTypes(target);
  if (types.length === 0) return msg`: ${target} does not contain specific types`;
  const misfit = types.find(
    (type) => !(value.kind === 'string' && isBytesOrRunes(type)) && convertedValue(x, value, type) === null,
  );
  if (misfit === undefined) return null;
  const under = underlying(misfit);
  return msg`: ${overflowText(x, value, under) ?? msg`cannot convert ${x} to type ${under}`} (in ${target})`;
}
