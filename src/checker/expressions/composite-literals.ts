import type { CompositeLit, Expr } from '../../syntax/tree/ast';
import { basic } from '../../types/basic';
import { constantText } from '../../types/constants/constant';
import { isInvalid } from '../../types/predicates';
import { coreType } from '../../types/type-set';
import type { MapOf, Type } from '../../types/type';
import type { Context } from '../context';
import { excuseFromUse } from '../declarations/declare';
import { newDuplicateFinder } from '../operands/duplicate-constants';
import { evaluateAnyway, evaluateElement, record } from './expressions';
import { checkIndex } from './indexing';
import { msg } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { report } from '../diagnostics/report';
import type { Operand } from '../result';
import { checkStructLiteral } from './struct-literals';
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
      checkStructLiteral(ctx, expr, base, core);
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
    evaluateElement(
      ctx,
      element.kind === 'KeyValue' ? element.value : element,
      elementType,
      'array or slice literal',
    );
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
    const key = evaluateElement(ctx, element.key, type.key, 'map literal');
    if (key.value !== null && !isInvalid(type.key) && earlierEqual(key) !== null) {
      report(ctx, key.expr, 'duplicate-key', `duplicate key ${constantText(key.value)} in map literal`);
    }
    evaluateElement(ctx, element.value, type.element, 'map literal');
  }
}
