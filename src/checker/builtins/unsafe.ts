/** The functions of package unsafe. */
import { unparen } from '../../syntax/tree/walk';
import { basic } from '../../types/basic';
import { intConstant } from '../../types/constants/constant';
import { pointerTo, sliceOf } from '../../types/create';
import { underlying } from '../../types/resolve';
import { layoutOf } from '../../types/sizes';
import { coreType } from '../../types/type-set';
import type { Struct, Type } from '../../types/type';
import { assign } from '../operands/assignability';
import { type BuiltinCall, refuseArgument } from './builtins';
import { evaluate } from '../expressions/expressions';
import { asIndex } from '../expressions/indexing';
import { msg } from '../diagnostics/message';
import { constantOperand, invalid, isBad, operand } from '../operands/operand';
import type { Operand } from '../result';

function uintptrResult(builtin: BuiltinCall, x: Operand, bytes: bigint | null): Operand {
  if (bytes === null) return operand('value', basic.uintptr, builtin.call);
  if (bytes >= 1n << 63n) return refuseArgument(builtin, x, msg`${x} is too large`);
  return constantOperand(basic.uintptr, intConstant(bytes), builtin.call);
}

export function checkLayout(builtin: BuiltinCall): Operand {
  const { ctx, call, name, args } = builtin;
  const x = assign(ctx, args[0], null, `argument to unsafe.${name}`);
  if (isBad(x)) return invalid(call);
  const layout = layoutOf(x.type);
  return uintptrResult(builtin, x, layout && (name === 'Sizeof' ? layout.size : layout.alignment));
}

export function checkOffsetof(builtin: BuiltinCall): Operand {
  const { ctx, call } = builtin;
  const x = evaluate(ctx, call.args[0]);
  if (isBad(x)) return invalid(call);
  const selector = unparen(x.expr);
  const selection = selector.kind === 'Selector' ? ctx.checker.info.selections.get(selector) : undefined;
  if (selection === undefined)
    return refuseArgument(builtin, x, msg`invalid argument: ${x.expr} is not a selector expression`);
  if (selection.kind !== 'field')
    return refuseArgument(builtin, x, msg`invalid argument: ${x.expr} is a method value`);

  const outer = underlying(selection.receiver);
  const base = outer.kind === 'pointer' ? outer.element : selection.receiver;
  let type: Type = base;
  let offset: bigint | null = 0n;
  for (const index of selection.path) {
    if (underlying(type).kind === 'pointer') {
      const message = msg`invalid argument: field ${selection.member.name} is embedded via a pointer in ${base}`;
      return refuseArgument(builtin, x, message);
    }
    const layout = layoutOf(type);
    offset = layout === null || offset === null ? null : offset + layout.offsets[index];
    type = (underlying(type) as Struct).fields[index].type;
  }
  return uintptrResult(builtin, x, offset);
}

export function checkAdd({ ctx, call, args }: BuiltinCall): Operand {
  const pointer = assign(ctx, args[0], basic.unsafePointer, 'argument to unsafe.Add');
  if (isBad(pointer) || isBad(asIndex(ctx, args[1], 'length', true))) return invalid(call);
  return operand('value', basic.unsafePointer, call);
}

/** `unsafe.Slice` and `unsafe.String`. */
export function checkView(builtin: BuiltinCall): Operand {
  const { ctx, call, name, args } = builtin;
  let type: Type = basic.string;
  if (name === 'Slice') {
    const core = coreType(args[0].type);
    if (core?.kind !== 'pointer')
      return refuseArgument(builtin, args[0], msg`invalid argument: ${args[0]} is not a pointer`);
    type = sliceOf(core.element);
  } else if (isBad(assign(ctx, args[0], pointerTo(basic.byte), 'argument to unsafe.String'))) {
    return invalid(call);
  }
  return isBad(asIndex(ctx, args[1], 'length')) ? invalid(call) : operand('value', type, call);
}

/** `unsafe.SliceData` and `unsafe.StringData`. */
export function checkData(builtin: BuiltinCall): Operand {
  const { ctx, call, name, args } = builtin;
  if (name === 'StringData') {
    const text = assign(ctx, args[0], basic.string, 'argument to unsafe.StringData');
    return isBad(text) ? invalid(call) : operand('value', pointerTo(basic.byte), call);
  }
  const core = coreType(args[0].type);
  if (core?.kind !== 'slice')
    return refuseArgument(builtin, args[0], msg`invalid argument: ${args[0]} is not a slice`);
  return operand('value', pointerTo(core.element), call);
}
