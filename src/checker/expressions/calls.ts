/** Calls of functions: counting the arguments, inferring type arguments, passing. */
import type { Call } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import { tupleOf } from '../../types/create';
import { isInvalid } from '../../types/predicates';
import { underlying } from '../../types/resolve';
import type { Signature, Type } from '../../types/type';
import { assign } from '../operands/assignability';
import { evaluateBuiltinCall } from '../builtins/builtins';
import type { Context } from '../context';
import { evaluateConversion } from './conversions';
import { coreOf } from '../operands/core-types';
import { asTypeOrValue, asValues, evaluate, evaluateAnyway, single, unpack } from './expressions';
import { instantiateCall, isGenericFunction } from '../generics/generic-functions';
import { msg, typeSummary } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { closer, report, tokenAfter } from '../diagnostics/report';
import type { Operand } from '../result';

export function evaluateCall(ctx: Context, call: Call, head: Operand): Operand {
  if (head.mode === 'builtin') return evaluateBuiltinCall(ctx, call);
  const callee = isGenericFunction(head) ? head : asTypeOrValue(ctx, head);
  if (callee.mode === 'type') return evaluateConversion(ctx, call, callee.type);

  const signature = signatureOf(ctx, callee);
  if (signature === null) {
    evaluateAnyway(ctx, call.args);
    return invalid(call);
  }
  const called = passArguments(ctx, call, callee, signature, evaluateArguments(ctx, call));
  if (called === null) return invalid(call);
  const { results } = called;
  if (results.length === 1)
    return isInvalid(results[0].type) ? invalid(call) : operand('value', results[0].type, call);
  return operand(results.length === 0 ? 'novalue' : 'value', tupleOf(results), call);
}

function signatureOf(ctx: Context, callee: Operand): Signature | null {
  if (callee.type.kind === 'signature') return callee.type;
  if (underlying(callee.type) === basic.invalid) return null;
  const { type, cause } = coreOf(callee.type, (specific, under) =>
    under.kind === 'signature' ? null : msg`${specific} is not a function`,
  );
  if (type?.kind === 'signature') return type;
  report(ctx, callee.expr, 'not-callable', msg`invalid operation: cannot call ${callee}: ${cause!}`);
  return null;
}

/** A generic function among them stays generic, to be inferred together with the callee. */
export function evaluateArguments(ctx: Context, { args }: Call): Operand[] {
  if (args.length === 1) return unpack(asValues(ctx, evaluate(ctx, args[0])));
  return args.map((arg) => single(ctx, asValues(ctx, evaluate(ctx, arg))));
}

/** The signature as called, or null if errors leave its type arguments unknown. */
export function passArguments(
  ctx: Context,
  call: Call,
  callee: Operand,
  declared: Signature,
  args: Operand[],
): Signature | null {
  const fallback = declared.typeParams.length === 0 ? declared : null;
  // A call that had an error may have any number of results.
  const isCountKnown = args.length !== 1 || !isBad(args[0]) || args[0].expr.kind !== 'Call';
  if (!isCountKnown || !hasRightCount(ctx, call, declared, args) || args.some(isBad)) return fallback;

  let signature = declared;
  let passed = args;
  if (fallback === null || args.some(isGenericFunction)) {
    const types = args.map((_, i) => parameterType(declared, call, i));
    const instantiated = instantiateCall(ctx, call, fallback === null ? callee : null, types, args);
    if (instantiated === null) return fallback;
    signature = instantiated.signature ?? declared;
    passed = instantiated.args;
  }
  const where = msg`argument to ${call.callee}`;
  for (let i = 0; i < passed.length; i++) assign(ctx, passed[i], parameterType(signature, call, i), where);
  return signature;
}

function parameterType({ params, variadic }: Signature, call: Call, index: number): Type {
  if (!variadic || call.spread || index < params.length - 1) return params[index].type;
  const { type } = params[params.length - 1];
  return type.kind === 'slice' ? type.element : type;
}

function hasRightCount(ctx: Context, call: Call, { params, variadic }: Signature, args: Operand[]): boolean {
  if (call.spread && (!variadic || args.length > call.args.length)) {
    const message = variadic
      ? msg`cannot use ... with ${args.length}-valued ${call.args[0]}`
      : msg`cannot use ... in call to non-variadic ${call.callee}`;
    report(ctx, tokenAfter(ctx, call.args.at(-1)!, '...'), 'invalid-spread', message);
    return false;
  }
  if (variadic && !call.spread ? args.length >= params.length - 1 : args.length === params.length)
    return true;

  const isTooMany = args.length > params.length;
  const have = typeSummary(
    args.map(({ type }) => type),
    call.spread ? 'spread' : 'plain',
  );
  const want = typeSummary(
    params.map(({ type }) => type),
    variadic ? 'variadic' : 'plain',
  );
  report(
    ctx,
    isTooMany ? args[params.length].expr : closer(call),
    'wrong-argument-count',
    msg`${isTooMany ? 'too many' : 'not enough'} arguments in call to ${call.callee}\n\thave ${have}\n\twant ${want}`,
  );
  return false;
}
