/** The built-ins that work on slices, maps and channels. */
import type { Expr } from '../../syntax/tree/ast';
import { walk } from '../../syntax/tree/walk';
import { basic, Trait } from '../../types/basic';
import { intConstant } from '../../types/constants/constant';
import { newSignature, sliceOf } from '../../types/create';
import { isAssignable } from '../../types/assignable';
import { identical } from '../../types/identity';
import { allHaveTrait, hasTrait, isInvalid, isSliceOf, throughArrayPointer } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { everyUnderlying, specificTypes } from '../../types/type-set';
import type { Type } from '../../types/type';
import { assign } from '../operands/assignability';
import { type BuiltinCall, noValue, refuseArgument } from './builtins';
import { passArguments } from '../expressions/calls';
import type { Context } from '../context';
import { commonPart, coreOf } from '../operands/core-types';
import { evaluateAnyway } from '../expressions/expressions';
import { checkIndex } from '../expressions/indexing';
import { type Message, msg } from '../diagnostics/message';
import { constantOperand, invalid, isNil, operand } from '../operands/operand';
import { report } from '../diagnostics/report';
import type { Operand } from '../result';
import { resolveValueType } from '../type-expressions/type-expressions';
import { withDefaultType } from '../operands/untyped';

function sliceElement(type: Type): Type | null {
  return commonPart(type, (under) => (under.kind === 'slice' ? under.element : null));
}

function whyNoSliceElement(x: Operand): Message {
  const elements = specificTypes(x.type).map(sliceElement);
  if (elements.length === 0 || elements.includes(null))
    return msg`argument must be a slice; have ${isNil(x) ? x.type : x}`;
  const odd = elements.find((element) => !identical(element!, elements[0]!))!;
  return msg`mismatched slice element types ${elements[0]!} and ${odd} in ${x}`;
}

/** Strings may stand for byte slices as the source of `append` and `copy`. */
function isTextIntoBytes(destination: Operand, source: Operand): boolean {
  const types = specificTypes(source.type);
  return (
    types.some((type) => hasTrait(type, Trait.string)) &&
    types.every((type) => hasTrait(type, Trait.string) || isSliceOf(type, basic.byte)) &&
    isAssignable(destination.type, sliceOf(basic.byte))
  );
}

export function checkAppend(builtin: BuiltinCall): Operand {
  const { ctx, call, args } = builtin;
  const [slice] = args;
  if (call.spread && args.length === 2 && isTextIntoBytes(slice, args[1])) {
    withDefaultType(ctx, args[1]);
    return operand('value', slice.type, call);
  }
  const element = sliceElement(slice.type);
  if (element === null)
    return refuseArgument(builtin, slice, msg`invalid append: ${whyNoSliceElement(slice)}`);
  const params = [slice.type, sliceOf(element)].map((type) => ({ name: '', type }));
  passArguments(ctx, call, slice, newSignature(params, [], true), args);
  return operand('value', slice.type, call);
}

export function checkCopy(builtin: BuiltinCall): Operand {
  const { ctx, call, args } = builtin;
  const [destination, source] = args;
  if (!isTextIntoBytes(destination, source)) {
    const into = sliceElement(destination.type);
    const from = allHaveTrait(source.type, Trait.string) ? basic.byte : sliceElement(source.type);
    if (into === null || from === null) {
      const culprit = into === null ? destination : source;
      return refuseArgument(builtin, culprit, msg`invalid copy: ${whyNoSliceElement(culprit)}`);
    }
    if (!identical(into, from)) {
      const message = msg`invalid copy: arguments ${destination} and ${source} have different element types ${into} and ${from}`;
      return refuseArgument(builtin, destination, message);
    }
  }
  withDefaultType(ctx, source);
  return operand('value', basic.int, call);
}

export function checkLength(builtin: BuiltinCall): Operand {
  const { ctx, call, name, args } = builtin;
  const [x] = args;
  const hasLength = everyUnderlying(x.type, (under) => {
    const { kind } = throughArrayPointer(under);
    if (kind === 'array' || kind === 'slice' || kind === 'chan') return true;
    return name === 'len' && (kind === 'map' || hasTrait(under, Trait.string));
  });
  const under = throughArrayPointer(underlying(x.type));
  if (under === basic.invalid || (under.kind === 'array' && under.length < 0)) return invalid(call);
  if (!hasLength) return refuseArgument(builtin, x, msg`invalid argument: ${x} for built-in ${name}`);

  if (x.value?.kind === 'string')
    return constantOperand(basic.int, intConstant(BigInt(x.value.value.length)), call);
  if (under.kind === 'array' && !hasCallOrReceive(ctx, x.expr)) {
    return constantOperand(basic.int, intConstant(BigInt(under.length)), call);
  }
  return operand('value', basic.int, call);
}

function hasCallOrReceive({ checker: { info } }: Context, expr: Expr): boolean {
  let found = false;
  walk(expr, (node) => {
    if (node.kind === 'Unary' && node.operator === '<-') found = true;
    if (node.kind !== 'Call') return !found && node.kind !== 'FuncLit';
    if (info.operands.get(node)?.mode === 'constant') return false;
    found ||= info.operands.get(node.callee)?.mode !== 'type';
    return !found;
  });
  return found;
}

export function checkClear(builtin: BuiltinCall): Operand {
  const [x] = builtin.args;
  if (everyUnderlying(x.type, ({ kind }) => kind === 'map' || kind === 'slice')) return noValue(builtin.call);
  const message = msg`invalid argument: cannot clear ${x}: argument must be (or constrained by) map or slice`;
  return refuseArgument(builtin, x, message);
}

export function checkClose(builtin: BuiltinCall): Operand {
  const [x] = builtin.args;
  if (!everyUnderlying(x.type, ({ kind }) => kind === 'chan')) {
    return refuseArgument(builtin, x, msg`invalid operation: cannot close non-channel ${x}`);
  }
  if (!everyUnderlying(x.type, (under) => under.kind === 'chan' && under.direction !== 'receive')) {
    return refuseArgument(builtin, x, msg`invalid operation: cannot close receive-only channel ${x}`);
  }
  return noValue(builtin.call);
}

export function checkDelete(builtin: BuiltinCall): Operand {
  const [map, key] = builtin.args;
  const keyType = commonPart(map.type, (under) => (under.kind === 'map' ? under.key : null));
  if (keyType === null) {
    const problem = everyUnderlying(map.type, ({ kind }) => kind === 'map')
      ? msg`maps of ${map} must have identical key types`
      : msg`${map} is not a map`;
    return refuseArgument(builtin, map, msg`invalid argument: ${problem}`);
  }
  assign(builtin.ctx, key, keyType, 'argument to delete');
  return noValue(builtin.call);
}

export function checkMake({ ctx, call }: BuiltinCall): Operand {
  const [typeExpr, ...sizes] = call.args;
  const type = resolveValueType(ctx, typeExpr);
  const fail = (at: Expr, message: Message): Operand => {
    if (!isInvalid(type)) report(ctx, at, 'invalid-argument', message);
    evaluateAnyway(ctx, sizes);
    return invalid(call);
  };
  const core = coreOf(type, (_, { kind }) =>
    kind === 'slice' || kind === 'map' || kind === 'chan' ? null : 'type must be slice, map, or channel',
  );
  if (core.type === null)
    return fail(typeExpr, msg`invalid argument: cannot make ${typeExpr}: ${core.cause}`);
  const least = core.type.kind === 'slice' ? 2 : 1;
  const count = call.args.length;
  if (count < least || count > least + 1) {
    return fail(
      call,
      msg`invalid operation: ${call} expects ${least} or ${least + 1} arguments; found ${count}`,
    );
  }
  const [length = null, capacity = null] = sizes.map((size) => checkIndex(ctx, size, Infinity).value);
  if (length !== null && capacity !== null && length > capacity) {
    report(ctx, sizes[0], 'invalid-argument', 'invalid argument: length and capacity swapped');
  }
  return operand('value', type, call);
}
