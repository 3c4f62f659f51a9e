/** Calls of functions and methods, and conversions, which look like calls. */
import { builtinName } from '../../checker/builtins/builtins';
import type { RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import type { Func } from '../../types/entity';
import type { Body } from '../functions/body';
import { builtinCall } from './builtins';
import { denseArray } from './composites';
import { constantValue } from './constants';
import { assigned, converted } from './conversions';
import { expression, expressionList } from './expressions';
import { declaredFunction, functionLiteral } from '../functions/functions';
import { intrinsicOf, nativeOf } from './intrinsics';
import { callMethod, methodNamedBy, selectMethod } from './methods';
import { addressConversion } from './unsafe';
import { newCallNode, type CallNode, type Unit } from '../functions/unit';
import { frozen, stableValue, valueOf, zeroValue, type Value } from '../functions/value';
import { inlineCall } from '../functions/inline';

/** A function to call, and what the call may reach. */
export interface Callee {
  value: Value;
  target: CallNode;
}

/** The identifier that names a declared function, as in `f`, `pkg.f` or `f[int]`. */
function functionName(body: Body, expr: ast.Expr): ast.Ident | null {
  let named = unparen(expr);
  if (named.kind === 'Index') named = unparen(named.base);
  if (named.kind === 'Selector') named = named.name;
  return named.kind === 'Ident' && body.info.uses.get(named)?.kind === 'func' ? named : null;
}

export function unitCallee(body: Body, unit: Unit, type: RuntimeType): Callee {
  body.unit.mentions.add(unit);
  return { value: stableValue(unit.name, type), target: unit };
}

function instanceOf(
  body: Body,
  name: ast.Ident,
): { entity: Func; type: RuntimeType; typeArgs: RuntimeType[] } {
  const entity = body.info.uses.get(name) as Func;
  const instance = body.info.instances.get(name);
  const type = instance === undefined ? body.typeOfEntity(entity) : body.lower(instance.type);
  return { entity, type, typeArgs: instance?.typeArgs.map((argument) => body.lower(argument)) ?? [] };
}

function declaredCallee(body: Body, name: ast.Ident): Callee {
  const { build } = body;
  const { entity, type, typeArgs } = instanceOf(body, name);
  const native = nativeOf(build, entity);
  if (native !== undefined)
    return { value: stableValue(build.constant(native), type), target: newCallNode() };
  return unitCallee(body, declaredFunction(build, entity, typeArgs), type);
}

/** From here on, any call through a value of its type may reach it. */
export function escaped(body: Body, { value, target }: Callee): Value {
  body.build.dispatch.functionsOfType(value.type).callees.add(target);
  return value;
}

/** Null unless the expression names a declared function. */
export function functionValue(body: Body, expr: ast.Expr): Value | null {
  const name = functionName(body, expr);
  return name && escaped(body, declaredCallee(body, name));
}

export function indirectCallee(body: Body, value: Value): Callee {
  return { value, target: body.build.dispatch.functionsOfType(value.type) };
}

/** For anything but a method, a built-in function or a type. */
export function calleeOf(body: Body, expr: ast.Expr): Callee {
  const name = functionName(body, expr);
  if (name !== null) return declaredCallee(body, name);
  const literal = unparen(expr);
  if (literal.kind === 'FuncLit') return functionLiteral(body, literal, false);
  return indirectCallee(body, expression(body, expr));
}

/** One for each parameter. */
export function argumentsOf(body: Body, expr: ast.Call, signature: RuntimeType): Value[] {
  const { params, variadic } = signature.as('func');
  const values = expressionList(body, expr.args);
  if (variadic && !expr.spread) {
    const type = params.at(-1)!;
    const rest = values.splice(params.length - 1).map((value) => assigned(body, value, type.element));
    values.push(
      rest.length === 0
        ? zeroValue(body.build, type)
        : valueOf(`sliceOf(${denseArray(body, rest, type.element)})`, type),
    );
  }
  return values.map((value, i) => frozen(body, assigned(body, value, params[i])));
}

/** Emits the call, and gives its results. */
export function invoke(body: Body, { value, target }: Callee, args: Value[]): Value[] {
  const { results } = value.type.as('func');
  const result = results.length === 0 ? null : body.temporary();
  body.emitCall(
    result,
    value.code,
    args.map(({ code }) => code),
    target,
  );
  return results.map((type, i) => stableValue(results.length === 1 ? result! : `${result}[${i}]`, type));
}

function conversion(body: Body, expr: ast.Call): Value {
  const type = body.typeOf(expr.callee);
  const { value: constant } = body.info.operands.get(expr.args[0])!;
  const { shape } = type;
  if (shape.kind === 'unsafe.Pointer') return addressConversion(body, expr.args[0], type);
  if (constant === null || shape.kind === 'interface') {
    return converted(body, expression(body, expr.args[0]), type);
  }
  // The target was a type parameter or is a slice, so the checker has left the constant as it was.
  if (shape.kind !== 'slice') return constantValue(body.build, constant, type);
  const text = constantValue(body.build, constant, type.table.of({ kind: 'string' }));
  // Unlike that of a variable, this conversion leaves no spare capacity.
  return valueOf(`clipped(${converted(body, text, type).code})`, type);
}

export function methodSelector(body: Body, callee: ast.Expr): ast.Selector | null {
  const selector = methodNamedBy(body, callee);
  return selector && body.info.selections.get(selector)!.kind === 'method-value' ? selector : null;
}

function declaredCall(body: Body, name: ast.Ident, expr: ast.Call): Value[] {
  const { entity, type, typeArgs } = instanceOf(body, name);
  const args = argumentsOf(body, expr, type);
  return body.locatedAt(
    expr.callee.to,
    () => inlineCall(body, entity, typeArgs, type, args) ?? invoke(body, declaredCallee(body, name), args),
  );
}

/** A trace names the line of a call's parenthesis. */
export function call(body: Body, expr: ast.Call): Value[] {
  if (body.info.operands.get(expr.callee)?.mode === 'type') return [conversion(body, expr)];
  const builtin = builtinName(body.info, expr.callee);
  if (builtin !== null) return builtinCall(body, builtin, expr);
  const selector = methodSelector(body, expr.callee);
  if (selector !== null) {
    const method = selectMethod(body, selector);
    const args = argumentsOf(body, expr, method.signature);
    return body.locatedAt(expr.callee.to, () => callMethod(body, method, args));
  }
  const name = functionName(body, expr.callee);
  const intrinsic = name && intrinsicOf(body.build, body.info.uses.get(name) as Func);
  if (intrinsic)
    return intrinsic(body, argumentsOf(body, expr, body.typeOf(expr.callee)), body.typeOf(expr.callee));
  if (name !== null) return declaredCall(body, name, expr);
  const callee = calleeOf(body, expr.callee);
  const args = argumentsOf(body, expr, callee.value.type);
  return body.locatedAt(expr.callee.to, () => invoke(body, callee, args));
}
