/** Calls of built-in functions: what all have in common. */
import type { Call, Expr } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { basic } from '../../types/basic';
import { pointerTo, tupleOf } from '../../types/create';
import { anyType } from '../../types/predeclared';
import { isInvalid } from '../../types/predicates';
import { assign } from '../operands/assignability';
import {
  checkAppend,
  checkClear,
  checkClose,
  checkCopy,
  checkDelete,
  checkLength,
  checkMake,
} from './containers';
import { checkComplex, checkComplexPart, checkMinMax } from './numbers';
import { type BuiltinName, BUILTINS } from './table';
import { checkAdd, checkData, checkLayout, checkOffsetof, checkView } from './unsafe';
import { evaluateArguments } from '../expressions/calls';
import type { Context } from '../context';
import { asTypeOrValue, evaluate, evaluateAnyway, nonGeneric, numbered } from '../expressions/expressions';
import { type Message, msg } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { closer, report, tokenAfter } from '../diagnostics/report';
import type { Info, Operand } from '../result';
import { requireValueType } from '../type-expressions/type-expressions';
import { type Feature, requireFeature } from '../versions';

export interface BuiltinCall {
  ctx: Context;
  call: Call;
  name: BuiltinName;
  /** Empty for the built-ins that evaluate their own arguments. */
  args: Operand[];
}

/** The built-in that a callee, already evaluated, denotes. */
export function builtinName({ uses }: Info, callee: Expr): BuiltinName | null {
  const expr = unparen(callee);
  const name = expr.kind === 'Selector' ? expr.name : expr;
  const entity = name.kind === 'Ident' ? uses.get(name) : undefined;
  return entity?.kind === 'builtin' ? (entity.name as BuiltinName) : null;
}

/** The built-ins that came after Go 1.0, with what Go's message calls them. */
const NEWER: Partial<Record<BuiltinName, [Feature, string]>> = {
  clear: ['clearMinMax', 'clear'],
  max: ['clearMinMax', 'built-in max'],
  min: ['clearMinMax', 'built-in min'],
  Add: ['unsafeSlice', 'unsafe.Add'],
  Slice: ['unsafeSlice', 'unsafe.Slice'],
  SliceData: ['unsafeData', 'unsafe.SliceData'],
  String: ['unsafeData', 'unsafe.String'],
  StringData: ['unsafeData', 'unsafe.StringData'],
};

export function evaluateBuiltinCall(ctx: Context, call: Call): Operand {
  const name = builtinName(ctx.checker.info, call.callee)!;
  if (call.spread && name !== 'append') {
    report(
      ctx,
      tokenAfter(ctx, call.args.at(-1)!, '...'),
      'invalid-spread',
      `invalid operation: invalid use of ... with built-in ${name}`,
    );
    evaluateAnyway(ctx, call.args);
    return invalid(call);
  }
  const evaluatesItself = name === 'make' || name === 'new' || name === 'Offsetof';
  const args = evaluatesItself
    ? []
    : numbered(evaluateArguments(ctx, call)).map((arg) => nonGeneric(ctx, arg));
  if (args.some(isBad)) return invalid(call);

  const count = evaluatesItself ? call.args.length : args.length;
  const { minArgs, maxArgs } = BUILTINS[name];
  if (count >= minArgs && count <= maxArgs) return checkBuiltin({ ctx, call, name, args });
  const problem = count < minArgs ? 'not enough' : 'too many';
  const message = msg`invalid operation: ${problem} arguments for ${call} (expected ${minArgs}, found ${count})`;
  report(ctx, closer(call), 'wrong-argument-count', message);
  if (evaluatesItself) evaluateAnyway(ctx, call.args);
  return invalid(call);
}

function checkBuiltin(builtin: BuiltinCall): Operand {
  const { ctx, call, name, args } = builtin;
  const newer = NEWER[name];
  if (newer !== undefined) requireFeature(ctx, call.callee, ...newer);
  switch (name) {
    case 'append':
      return checkAppend(builtin);
    case 'cap':
    case 'len':
      return checkLength(builtin);
    case 'clear':
      return checkClear(builtin);
    case 'close':
      return checkClose(builtin);
    case 'complex':
      return checkComplex(builtin);
    case 'copy':
      return checkCopy(builtin);
    case 'delete':
      return checkDelete(builtin);
    case 'imag':
    case 'real':
      return checkComplexPart(builtin);
    case 'make':
      return checkMake(builtin);
    case 'max':
    case 'min':
      return checkMinMax(builtin);
    case 'new':
      return checkNew(builtin);
    case 'panic':
      assign(ctx, args[0], anyType, 'argument to panic');
      return noValue(call);
    case 'print':
    case 'println':
      for (const arg of args) assign(ctx, arg, null, `argument to built-in ${name}`);
      return noValue(call);
    case 'recover':
      return operand('value', anyType.target, call);
    case 'Add':
      return checkAdd(builtin);
    case 'Alignof':
    case 'Sizeof':
      return checkLayout(builtin);
    case 'Offsetof':
      return checkOffsetof(builtin);
    case 'Slice':
    case 'String':
      return checkView(builtin);
    case 'SliceData':
    case 'StringData':
      return checkData(builtin);
  }
}

export function noValue(call: Call): Operand {
  return operand('novalue', tupleOf([]), call);
}

/** Reports an argument, unless its type had an error already. */
export function refuseArgument({ ctx, call }: BuiltinCall, x: Operand, message: Message): Operand {
  if (x.type !== basic.invalid) report(ctx, x.expr, 'invalid-argument', message);
  return invalid(call);
}

function checkNew({ ctx, call }: BuiltinCall): Operand {
  const argument = asTypeOrValue(ctx, evaluate(ctx, call.args[0]));
  if (argument.mode === 'type') requireValueType(ctx, argument.expr, argument.type);
  const { type } = argument.mode === 'type' ? argument : assign(ctx, argument, null, 'argument to new');
  if (isInvalid(type)) return invalid(call);
  if (argument.mode !== 'type') requireFeature(ctx, call.callee, 'newOfValue', msg`new(${argument.expr})`);
  return operand('value', pointerTo(type), call);
}
