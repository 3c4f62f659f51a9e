/** Instantiating a generic function: explicitly, in a call, or by the variable it is assigned to. */
import type { Call, Expr, Index, Span } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { isInvalid } from '../../types/predicates';
import { copyTypeParams, instantiateSignature, substitute } from '../../types/substitute';
import { coreType } from '../../types/type-set';
import type { Signature, Type } from '../../types/type';
import { type Context, newFindings } from '../context';
import { record } from '../expressions/expressions';
import { infer, type InferenceProblem } from './inference';
import { recordInstance, verifyTypeArguments } from './instantiation';
import { type Message, msg } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { reject, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { resolveValueType } from '../type-expressions/type-expressions';
import { allows, requireFeature } from '../versions';

/** The variable that a value is about to be assigned to. */
export interface Target {
  type: Type;
  description: Message;
}

export function isGenericFunction(x: Operand): boolean {
  return x.type.kind === 'signature' && x.type.typeParams.length > 0;
}

function writtenArguments(x: Operand): Expr[] {
  const expr = unparen(x.expr);
  return expr.kind === 'Index' ? expr.indices : [];
}

function writtenTypes(ctx: Context, x: Operand): Type[] {
  return writtenArguments(x).map((expr) => ctx.checker.info.operands.get(expr)!.type);
}

/** `f[A, B]`. With some arguments left to infer, the result is still generic. */
export function applyTypeArguments(ctx: Context, expr: Index, head: Operand): Operand {
  const generic = head.type as Signature;
  requireFeature(ctx, expr, 'generics', 'function instantiation');
  const typeArgs = expr.indices.map((index) => resolveValueType(ctx, index));
  if (typeArgs.some(isInvalid)) return invalid(expr);
  const wanted = generic.typeParams.length;
  if (writtenArguments(head).length > 0) {
    report(ctx, expr, 'not-indexable', msg`cannot index ${head}`);
    return invalid(expr);
  }
  if (typeArgs.length > wanted) {
    const message = msg`got ${typeArgs.length} type arguments but want ${wanted}`;
    report(ctx, expr.indices[wanted], 'wrong-type-argument-count', message);
    return invalid(expr);
  }
  const x = operand('value', generic, expr);
  return typeArgs.length < wanted ? x : instantiated(ctx, x, typeArgs);
}

function instantiated(ctx: Context, x: Operand, typeArgs: Type[], at: Span = x.expr): Operand {
  const generic = x.type as Signature;
  const type = instantiateSignature(generic, typeArgs);
  verifyTypeArguments(ctx, generic.typeParams, typeArgs, writtenArguments(x), at);
  recordInstance(ctx, x.expr, { typeArgs, type });
  for (let expr: Expr | null = x.expr; expr !== null;) {
    record(ctx, operand('value', type, expr));
    expr = expr.kind === 'Paren' ? expr.inner : expr.kind === 'Index' ? expr.base : null;
  }
  return operand('value', type, x.expr);
}

/** Adds a generic function's type parameters to the unknowns; gives its signature in their terms. */
function addUnknowns(ctx: Context, problem: InferenceProblem, x: Operand): Operand {
  const generic = x.type as Signature;
  // Those to be inferred must differ from those that the arguments mention.
  const params = copyTypeParams(generic.typeParams);
  const written = writtenTypes(ctx, x);
  problem.unknowns.push(...params);
  problem.written.push(...params.map((_, i) => written.at(i) ?? null));
  return operand('value', instantiateSignature(generic, params), x.expr);
}

/** A generic function used as a value. */
export function instantiateFunctionValue(ctx: Context, x: Operand, target: Target | null): Operand {
  if (target !== null && isInvalid(target.type)) return invalid(x.expr);
  const wanted = target && coreType(target.type);
  const hasTarget = target !== null && wanted?.kind === 'signature';
  if (!hasTarget && writtenArguments(x).length === 0) {
    return reject(
      ctx,
      x,
      'uninstantiated',
      msg`cannot use generic function ${unparen(x.expr)} without instantiation`,
    );
  }
  const problem: InferenceProblem = { unknowns: [], written: [], equations: [], at: x.expr, prefix: '' };
  const { type } = addUnknowns(ctx, problem, x);
  if (hasTarget) {
    const how = writtenArguments(x).length > 0 ? 'partially' : 'implicitly';
    if (allows(ctx, 'generics'))
      requireFeature(ctx, x.expr, 'inferenceFromUse', `${how} instantiated function in assignment`);
    else requireFeature(ctx, x.expr, 'generics', 'function instantiation');
    const variable = operand('value', wanted, x.expr);
    problem.equations.push({
      parameter: type,
      argument: variable,
      shown: variable.type,
      assignedTo: target.description,
    });
  }
  const typeArgs = infer(ctx, problem);
  return typeArgs === null ? invalid(x.expr) : instantiated(ctx, x, typeArgs);
}

/** A generic function whose written type arguments, if it has any, do not settle the others. */
function dependsOnUse(ctx: Context, x: Operand): boolean {
  return (
    isGenericFunction(x) && isBad(instantiateFunctionValue({ ...ctx, findings: newFindings() }, x, null))
  );
}

/** Infers the type arguments of a generic callee and of generic arguments, all together. */
export function instantiateCall(
  ctx: Context,
  call: Call,
  callee: Operand | null,
  parameterTypes: Type[],
  args: Operand[],
): { signature: Signature | null; args: Operand[] } | null {
  const declared = callee === null ? [] : (callee.type as Signature).typeParams;
  const isRecursive = ctx.fn?.typeParams.includes(declared[0]) ?? false;
  const own = isRecursive ? copyTypeParams(declared) : declared;
  const written = callee === null ? [] : writtenTypes(ctx, callee);
  if (callee !== null && written.length === 0)
    requireFeature(ctx, call.callee, 'generics', 'implicit function instantiation');
  const generic = allows(ctx, 'inferenceFromUse') ? undefined : args.find((arg) => dependsOnUse(ctx, arg));
  if (generic !== undefined)
    requireFeature(ctx, generic.expr, 'inferenceFromUse', 'implicitly instantiated function as argument');
  const problem: InferenceProblem = {
    unknowns: [...own],
    written: own.map((_, i) => written.at(i) ?? null),
    equations: [],
    at: call.callee,
    prefix: msg`in call to ${call.callee}, `,
  };
  problem.equations = args.map((arg, i) => ({
    parameter: isRecursive ? substitute(parameterTypes[i], declared, own) : parameterTypes[i],
    argument: isGenericFunction(arg) ? addUnknowns(ctx, problem, arg) : arg,
    shown: arg.type,
    assignedTo: null,
  }));
  const typeArgs = infer(ctx, problem);
  if (typeArgs === null) return null;

  const take = (x: Operand): Operand =>
    instantiated(
      ctx,
      x,
      typeArgs.splice(0, (x.type as Signature).typeParams.length),
      x === callee ? call : x.expr,
    );
  const signature = callee && (take(callee).type as Signature);
  return { signature, args: args.map((arg) => (isGenericFunction(arg) ? take(arg) : arg)) };
}
