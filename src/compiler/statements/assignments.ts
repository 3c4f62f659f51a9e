/** Assignments and declarations of variables. */
import type * as ast from '../../syntax/tree/ast';
import type { Variable } from '../../types/entity';
import type { Body } from '../functions/body';
import { constantValue } from '../expressions/constants';
import { assigned } from '../expressions/conversions';
import { expressionList, rightOperand } from '../expressions/expressions';
import { arithmetic } from '../expressions/operators';
import { load, pinnedPlace, placeOf, store, type Place } from '../expressions/places';
import { snapshot, zeroValue, type Value } from '../functions/value';
import { declare } from '../functions/variables';

/** Where a value goes: a place, or a variable that the statement declares. */
export type Target = Place | { kind: 'new'; variable: Variable };

export function targetOf(body: Body, expr: ast.Expr): Target {
  const declared = expr.kind === 'Ident' && expr.name !== '_' ? body.info.defs.get(expr) : undefined;
  return declared?.kind === 'var' ? { kind: 'new', variable: declared } : placeOf(body, expr);
}

function put(body: Body, target: Target, value: Value): void {
  if (target.kind !== 'new') store(body, target, value);
  else declare(body, target.variable, assigned(body, value, body.typeOfEntity(target.variable)));
}

/** With several targets, all operands on both sides are evaluated before any is assigned. */
export function assignAll(body: Body, targets: Target[], values: Value[]): void {
  if (targets.length > 1 && targets.some(({ kind }) => kind !== 'new' && kind !== 'blank')) {
    targets = targets.map((target) => (target.kind === 'new' ? target : pinnedPlace(body, target)));
    values = values.map((value) => snapshot(body, value));
  }
  targets.forEach((target, i) => put(body, target, values[i]));
}

function update(
  body: Body,
  target: Place,
  operator: ast.ArithmeticOperator | ast.ShiftOperator,
  operand: Value,
): void {
  const place = pinnedPlace(body, target);
  store(body, place, arithmetic(body, operator, load(body, place), operand));
}

export function assignment(body: Body, { left, operator, right }: ast.Assignment): void {
  if (operator !== '=' && operator !== ':=') {
    return update(body, placeOf(body, left[0]), operator, rightOperand(body, operator, right[0]));
  }
  const targets = left.map((expr) => targetOf(body, expr));
  assignAll(body, targets, expressionList(body, right, left.length));
}

export function incDecStatement(body: Body, { operand, operator }: ast.IncDecStmt): void {
  const one = constantValue(body.build, { kind: 'int', value: 1n }, body.typeOf(operand));
  update(body, placeOf(body, operand), operator === '++' ? '+' : '-', one);
}

export function variableSpec(body: Body, { names, values }: ast.ValueSpec): void {
  const targets = names.map((name) => targetOf(body, name));
  if (values.length > 0) return assignAll(body, targets, expressionList(body, values, names.length));
  for (const target of targets) {
    if (target.kind === 'new') put(body, target, zeroValue(body.build, body.typeOfEntity(target.variable)));
  }
}
