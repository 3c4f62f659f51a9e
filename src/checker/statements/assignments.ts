/** Pairing a list of values with a list of variables: in declarations, assignments and returns. */
import type { Assignment, Expr, Ident, ReturnStmt } from '../../syntax/tree/ast';
import { unparen } from '../../syntax/tree/walk';
import { basic } from '../../types/basic';
import type { Variable } from '../../types/entity';
import { isTypeParam } from '../../types/predicates';
import { typeOf } from '../../types/resolve';
import type { Type } from '../../types/type';
import { assign } from '../operands/assignability';
import type { Context } from '../context';
import { declareLocal } from '../declarations/declare';
import {
  asValues,
  evaluate,
  evaluateAnyway,
  evaluateValue,
  nonGeneric,
  numbered,
  unpack,
} from '../expressions/expressions';
import type { Target } from '../generics/generic-functions';
import { type Message, msg, plural, typeSummary } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { relatedAt, report, tokenAfter } from '../diagnostics/report';
import type { Operand } from '../result';
import { lookup } from '../scope';

/** One value for each target, or the values as they are if their number is wrong. */
function evaluateFor(
  ctx: Context,
  targets: (Target | null)[],
  exprs: Expr[],
  allowCommaOk: boolean,
): Operand[] {
  if (exprs.length !== 1) return exprs.map((expr, i) => evaluateValue(ctx, expr, targets[i] ?? null));
  const x = asValues(ctx, nonGeneric(ctx, evaluate(ctx, exprs[0]), targets[0] ?? null));
  if (allowCommaOk && targets.length === 2 && (x.mode === 'commaok' || x.mode === 'mapindex')) {
    return [
      x,
      { ...operand('value', basic.untypedBool, x.expr), label: 'ok value of (comma, ok) expression' },
    ];
  }
  return numbered(unpack(x));
}

/** Null if the numbers differ. */
function pairValues(
  ctx: Context,
  variables: Expr[],
  types: (Type | null)[],
  exprs: Expr[],
): Operand[] | null {
  const targets = types.map((type, i) => type && { type, description: msg`${variables[i]}` });
  const canMatch = exprs.length === 1 || exprs.length === targets.length;
  const values = canMatch ? evaluateFor(ctx, targets, exprs, true) : exprs.map((expr) => evaluate(ctx, expr));
  if (values.length === targets.length) return values;
  if (values.some(isBad)) return null;
  const call = exprs.length === 1 ? unparen(exprs[0]) : null;
  const count = plural(values.length, 'value');
  const supply = call?.kind === 'Call' ? msg`${call.callee} returns ${count}` : count;
  report(
    ctx,
    exprs[0],
    'wrong-value-count',
    msg`assignment mismatch: ${plural(targets.length, 'variable')} but ${supply}`,
  );
  return null;
}

export interface Initialized {
  type: Type;
  isValid: boolean;
}

/** The types that variables get from their values. `declared` has those known beforehand, or null. */
export function initialize(
  ctx: Context,
  names: Expr[],
  declared: (Type | null)[],
  exprs: Expr[],
  where: Message,
): Initialized[] {
  const values = pairValues(ctx, names, declared, exprs);
  const context = names.length > 1 ? 'multiple assignment' : where;
  return declared.map((type, i) => initializeOne(ctx, type, values?.[i] ?? invalid(names[i]), context));
}

export function initializeOne(
  ctx: Context,
  declared: Type | null,
  value: Operand,
  where: Message,
): Initialized {
  const x = assign(ctx, value, declared, where);
  return { type: declared ?? x.type, isValid: !isBad(x) };
}

/** The type of a variable that is assigned to: null for the blank identifier, invalid after an error. */
export function evaluateDestination(ctx: Context, expr: Expr): Type | null {
  const target = unparen(expr);
  if (target.kind === 'Ident' && target.name === '_') return null;
  return asDestination(ctx, evaluateValue({ ...ctx, overwritten: target }, expr)).type;
}

export function asDestination(ctx: Context, x: Operand): Operand {
  if (isBad(x) || x.mode === 'variable' || x.mode === 'mapindex') return x;
  const { expr } = x;
  const isMapField =
    expr.kind === 'Selector' && ctx.checker.info.operands.get(expr.base)?.mode === 'mapindex';
  const message = isMapField
    ? msg`cannot assign to struct field ${expr} in map`
    : msg`cannot assign to ${expr} (neither addressable nor a map index expression)`;
  report(ctx, expr, 'not-assignable', message);
  return invalid(expr);
}

export function checkAssignment(ctx: Context, { left, right }: Assignment): void {
  const types = left.map((expr) => evaluateDestination(ctx, expr));
  // Only here does Go infer nothing from a variable whose type is a type parameter.
  const targets = types.map((type) => (type !== null && isTypeParam(type) ? null : type));
  const values = pairValues(ctx, left, targets, right);
  const where =
    left.length > 1 ? 'multiple assignment' : types[0] === null ? 'assignment to _ identifier' : 'assignment';
  values?.forEach((x, i) => assign(ctx, x, types[i], where));
}

export function checkShortDeclaration(ctx: Context, statement: Assignment): void {
  const { left, right } = statement;
  const seen = new Set<string>();
  const fresh = new Set<Expr>();
  const declared = left.map((name): Type | null => {
    if (name.kind !== 'Ident' || (seen.has(name.name) && name.name !== '_')) {
      const problem = name.kind === 'Ident' ? msg`${name} repeated` : msg`non-name ${name}`;
      if (name.kind !== 'BadExpr')
        report(ctx, name, 'invalid-declaration', msg`${problem} on left side of :=`);
      if (name.kind !== 'Ident') evaluateAnyway(ctx, [name]);
      return basic.invalid;
    }
    seen.add(name.name);
    const type = redeclaredType(ctx, name);
    if (type === null) fresh.add(name);
    return type;
  });
  const results = initialize(ctx, left, declared, right, 'assignment');
  const isValid = results.every((result) => result.isValid);
  left.forEach((name, i) => {
    if (fresh.has(name)) declareLocal(ctx, name as Ident, results[i].type, statement, isValid);
  });
  const declaresNothing = [...fresh].every((name) => (name as Ident).name === '_');
  if (declaresNothing && !declared.includes(basic.invalid)) {
    report(
      ctx,
      tokenAfter(ctx, left.at(-1)!, ':='),
      'no-new-variables',
      'no new variables on left side of :=',
    );
  }
}

/** The type of a variable that `:=` assigns to rather than declares. */
function redeclaredType(ctx: Context, name: Ident): Type | null {
  const earlier = ctx.scope.entities?.get(name.name);
  if (earlier === undefined || earlier.kind === 'unknown') return null;
  ctx.checker.info.uses.set(name, earlier);
  if (earlier.kind === 'var') return typeOf(earlier);
  report(ctx, name, 'not-assignable', `cannot assign to ${name.name}`);
  return basic.invalid;
}

export function checkReturn(ctx: Context, statement: ReturnStmt): void {
  const { signature, resultVariables } = ctx.fn!;
  const exprs = statement.results;
  if (exprs.length === 0 && resultVariables.length === signature.results.length) {
    return resultVariables.forEach((variable) => requireInScope(ctx, statement, variable));
  }
  const targets = signature.results.map(({ name, type }) => ({
    type,
    description: name || 'result variable',
  }));
  const values =
    targets.length === 0 ? exprs.map((expr) => evaluate(ctx, expr)) : evaluateFor(ctx, targets, exprs, false);
  if (values.length === targets.length) {
    return values.forEach((x, i) => assign(ctx, x, targets[i].type, 'return statement'));
  }
  if (targets.length > 0 && values.some(isBad)) return;
  const isTooMany = values.length > targets.length;
  const have = typeSummary(values.map(({ type }) => type));
  const want = typeSummary(targets.map(({ type }) => type));
  report(
    ctx,
    (isTooMany ? values[targets.length] : values.at(-1))?.expr ?? statement,
    'wrong-value-count',
    msg`${isTooMany ? 'too many' : 'not enough'} return values\n\thave ${have}\n\twant ${want}`,
  );
}

function requireInScope(ctx: Context, statement: ReturnStmt, result: Variable): void {
  const inner = lookup(ctx.scope, result.name);
  if (inner === undefined || inner === result || (inner.kind === 'var' && inner.role !== 'local')) return;
  report(ctx, statement, 'result-shadowed', `result parameter ${result.name} not in scope at return`, {
    related: relatedAt(inner.place, `inner declaration of ${result.name}`),
  });
}
