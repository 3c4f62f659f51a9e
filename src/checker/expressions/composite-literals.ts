import type { CompositeLit, Expr, KeyValue } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import { constantText } from '../../types/constants/constant';
import type { Field } from '../../types/entity';
import { hasName, isExported } from '../../types/names';
import { isInvalid } from '../../types/predicates';
import { coreType } from '../../types/type-set';
import type { MapOf, Struct, Type } from '../../types/type';
import { assign } from '../operands/assignability';
import type { Context } from '../context';
import { excuseFromUse } from '../declarations/declare';
import { newDuplicateFinder } from '../operands/duplicate-constants';
import { evaluateAnyway, evaluateElement, evaluateValue, record } from './expressions';
import { checkIndex } from './indexing';
import { type Message, msg } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { closer, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { nearMissText } from './selectors';
import { resolveType, resolveValueType } from '../type-expressions/type-expressions';

/** `expected` is the type that an enclosing literal gives to one that names none. */
export function evaluateCompositeLit(ctx: Context, expr: CompositeLit, expected: Type | null): Operand {
  const written = expr.type;
  if (
    written?.kind === 'ArrayType' &&
    written.length.kind === 'Ellipsis' &&
    written.length.element === null
  ) {
    const element = resolveValueType(ctx, written.element);
    const type: Type = { kind: 'array', length: checkSequence(ctx, expr, element, Infinity), element };
    record(ctx, operand('type', type, written));
    return operand('value', type, expr);
  }
  if (written === null && expected === null)
    report(ctx, expr, 'untyped-literal', 'missing type in composite literal');
  const type = written === null ? (expected ?? basic.invalid) : resolveType(ctx, written);
  const outer = coreType(type);
  const base = written === null && outer?.kind === 'pointer' ? outer.element : type;
  const core = coreType(base);
  switch (core?.kind) {
    case 'struct':
      checkStruct(ctx, expr, base, core);
      break;
    case 'array':
      checkSequence(ctx, expr, core.element, core.length < 0 ? Infinity : core.length);
      break;
    case 'slice':
      checkSequence(ctx, expr, core.element, Infinity);
      break;
    case 'map':
      checkMap(ctx, expr, core);
      break;
    default:
      checkLoosely(ctx, expr.elements);
      if (core !== basic.invalid) {
        const what = written === null ? 'element type' : 'type';
        const cause = core === null ? ' (no common underlying type)' : '';
        report(ctx, expr, 'invalid-literal', msg`invalid composite literal ${what} ${type}${cause}`);
      }
      return invalid(expr);
  }
  return operand('value', type, expr);
}

/** With no type to go by, a key may be a field's name or a variable: it is a use, but never an error. */
function checkLoosely(ctx: Context, elements: Expr[]): void {
  for (const element of elements) if (element.kind === 'KeyValue') excuseFromUse(ctx, element.key);
  evaluateAnyway(ctx, elements);
}

function checkStruct(ctx: Context, expr: CompositeLit, type: Type, struct: Struct): void {
  const { elements } = expr;
  if (elements.length === 0) return;
  const isKeyed = elements.find((element) => element.kind !== 'BadExpr')?.kind === 'KeyValue';
  const seen = new Set<Field>();
  for (const [i, element] of elements.entries()) {
    if (element.kind === 'BadExpr') continue;
    if (isKeyed !== (element.kind === 'KeyValue')) {
      report(ctx, element, 'invalid-literal', 'mixture of field:value and value elements in struct literal');
      evaluateAnyway(ctx, [element]);
      continue;
    }
    const x = evaluateValue(ctx, element.kind === 'KeyValue' ? element.value : element);
    const field =
      element.kind === 'KeyValue'
        ? keyedField(ctx, element, type, struct, seen)
        : positionalField(ctx, element, i, type, struct);
    if (field !== null) assign(ctx, x, field.type, 'struct literal');
  }
  const isWhole = !struct.damaged && elements.every((element) => element.kind !== 'BadExpr');
  if (!isKeyed && isWhole && elements.length < struct.fields.length) {
    report(ctx, closer(expr), 'invalid-literal', msg`too few values in struct literal of type ${type}`);
  }
}

function keyedField(
  ctx: Context,
  { key }: KeyValue,
  type: Type,
  struct: Struct,
  seen: Set<Field>,
): Field | null {
  if (key.kind !== 'Ident') {
    if (key.kind !== 'BadExpr')
      report(ctx, key, 'invalid-literal', msg`invalid field name ${key} in struct literal`);
    return null;
  }
  const { name } = key;
  const field = struct.fields.find((candidate) => name !== '_' && hasName(candidate, name, ctx.checker.pkg));
  if (field === undefined) {
    if (!struct.damaged) report(ctx, key, 'unknown-field', unknownFieldText(ctx, name, type, struct));
    return null;
  }
  ctx.checker.info.uses.set(key, field);
  if (seen.has(field)) report(ctx, key, 'duplicate-key', `duplicate field name ${name} in struct literal`);
  seen.add(field);
  return field;
}

function unknownFieldText(ctx: Context, name: string, type: Type, { fields }: Struct): Message {
  const similar =
    fields.find((field) => name !== '_' && field.name.toLowerCase() === name.toLowerCase()) ?? null;
  if (similar?.name === name)
    return msg`cannot refer to unexported field ${name} in struct literal of type ${type}`;
  return nearMissText(
    ctx,
    similar,
    name,
    (hint) => msg`unknown field ${name} in struct literal of type ${type}${hint.replace('field ', '')}`,
  );
}

function positionalField(
  ctx: Context,
  element: Expr,
  index: number,
  type: Type,
  struct: Struct,
): Field | null {
  if (struct.damaged) return null;
  const field = struct.fields.at(index);
  if (index === struct.fields.length) {
    report(ctx, element, 'invalid-literal', msg`too many values in struct literal of type ${type}`);
  }
  if (field === undefined || isExported(field.name) || field.pkg === ctx.checker.pkg) return field ?? null;
  const message = msg`implicit assignment to unexported field ${field.name} in struct literal of type ${type}`;
  report(ctx, element, 'unexported-name', message);
  return null;
}

/** Checks the elements of an array or slice literal, and gives the length that they make. */
function checkSequence(ctx: Context, { elements }: CompositeLit, elementType: Type, limit: number): number {
  const taken = elements.some(({ kind }) => kind === 'KeyValue') ? new Set<number>() : null;
  let index = 0;
  let length = 0;
  for (const element of elements) {
    let isValid = true;
    if (element.kind === 'KeyValue') {
      const { x, value } = checkIndex(ctx, element.key, limit);
      isValid = value !== null;
      if (value !== null) index = Number(value);
      else if (!isBad(x))
        report(ctx, element, 'invalid-index', msg`index ${element.key} must be integer constant`);
    } else if (index >= limit) {
      isValid = false;
      report(ctx, element, 'index-out-of-range', `index ${index} is out of bounds (>= ${limit})`);
    }
    if (isValid && taken?.has(index)) {
      report(ctx, element, 'duplicate-key', `duplicate index ${index} in array or slice literal`);
    }
    if (isValid) taken?.add(index);
    length = Math.max(length, ++index);
    const x = evaluateElement(ctx, element.kind === 'KeyValue' ? element.value : element, elementType);
    assign(ctx, x, elementType, 'array or slice literal');
  }
  return length;
}

function checkMap(ctx: Context, { elements }: CompositeLit, type: MapOf): void {
  const earlierEqual = newDuplicateFinder();
  for (const element of elements) {
    if (element.kind !== 'KeyValue') {
      if (element.kind !== 'BadExpr') report(ctx, element, 'invalid-literal', 'missing key in map literal');
      evaluateAnyway(ctx, [element]);
      continue;
    }
    const key = assign(ctx, evaluateElement(ctx, element.key, type.key), type.key, 'map literal');
    if (key.value !== null && !isInvalid(type.key) && earlierEqual(key) !== null) {
      report(ctx, key.expr, 'duplicate-key', `duplicate key ${constantText(key.value)} in map literal`);
    }
    assign(ctx, evaluateElement(ctx, element.value, type.element), type.element, 'map literal');
  }
}
