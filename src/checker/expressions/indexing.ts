/** Index and slice expressions. */
import type { Expr, Index, SliceExpr } from '../../syntax/tree/ast';
import { basic, Trait } from '../../types/basic';
import { constantText } from '../../types/constants/constant';
import { sliceOf } from '../../types/create';
import { identical } from '../../types/identity';
import {
  allHaveTrait,
  defaultType,
  hasTrait,
  isInvalid,
  isUntyped,
  throughArrayPointer,
} from '../../types/predicates';
import { underlying } from '../../types/resolve';
import { everyUnderlying, specificTypes } from '../../types/type-set';
import type { Type, Underlying } from '../../types/type';
import type { Context } from '../context';
import { commonPart } from '../operands/core-types';
import { asTypeOrValue, evaluateAnyway, evaluateAssigned, evaluateValue } from './expressions';
import { applyTypeArguments, isGenericFunction } from '../generics/generic-functions';
import { resolveInstance } from '../generics/instantiation';
import { type Message, msg } from '../diagnostics/message';
import { invalid, isBad, operand } from '../operands/operand';
import { reject, report } from '../diagnostics/report';
import type { Operand } from '../result';
import { convertUntyped, withDefaultType } from '../operands/untyped';

export function evaluateIndex(ctx: Context, expr: Index, head: Operand): Operand {
  if (head.mode === 'type') {
    const type = resolveInstance(ctx, expr, head.type);
    return isInvalid(type) ? invalid(expr) : operand('type', type, expr);
  }
  if (isGenericFunction(head)) return applyTypeArguments(ctx, expr, head);
  const x = asTypeOrValue(ctx, head);
  const key = isBad(x) ? null : commonPart(x.type, (under) => (under.kind === 'map' ? under.key : null));
  const element = isBad(x) ? null : commonPart(x.type, key === null ? sequenceElement : mapElement);
  if (element === null) {
    if (underlying(x.type) !== basic.invalid) report(ctx, expr, 'not-indexable', msg`cannot index ${x}`);
    evaluateAnyway(ctx, expr.indices);
    return invalid(expr);
  }
  const [index, extra] = expr.indices;
  if (extra !== undefined) report(ctx, extra, 'invalid-index', 'invalid operation: more than one index');
  if (key === null) checkIndex(ctx, index, knownLength(x));
  else evaluateAssigned(ctx, index, key, 'map index');
  withDefaultType(ctx, x);
  if (isInvalid(element)) return invalid(expr);
  if (key !== null) return operand('mapindex', element, expr);
  const isAddressable = everyUnderlying(x.type, (under) =>
    under.kind === 'array' ? x.mode === 'variable' : under.kind !== 'basic',
  );
  return operand(isAddressable ? 'variable' : 'value', element, expr);
}

function mapElement(under: Underlying): Type | null {
  return under.kind === 'map' ? under.element : null;
}

function sequenceElement(under: Underlying): Type | null {
  const sequence = throughArrayPointer(under);
  if (sequence.kind === 'array' || sequence.kind === 'slice') return sequence.element;
  return hasTrait(sequence, Trait.string) ? basic.byte : null;
}

/** The length of a constant string or of the shortest array among the specific types; else infinite. */
function knownLength(x: Operand): number {
  if (x.value?.kind === 'string') return x.value.value.length;
  let length = Infinity;
  for (const type of specificTypes(x.type)) {
    const under = throughArrayPointer(underlying(type));
    if (under.kind === 'array' && under.length >= 0) length = Math.min(length, under.length);
  }
  return length;
}

/** Checks an index, a length or the like. `what` names it in messages. */
export function asIndex(
  ctx: Context,
  untyped: Operand,
  what: string,
  allowNegative: boolean = false,
): Operand {
  const x = convertUntyped(ctx, untyped, basic.int);
  if (isBad(x)) return x;
  const refuse = (problem: string): Operand =>
    reject(ctx, x, 'invalid-index', msg`invalid argument: ${what} ${x} ${problem}`);
  if (!allHaveTrait(x.type, Trait.integer)) return refuse('must be integer');
  if (x.value?.kind !== 'int') return x;
  if (x.value.value < 0n && !allowNegative) return refuse('must not be negative');
  return x.value.value >= 1n << 63n ? refuse('overflows int') : x;
}

/** Checks an index that must be below `limit`, and gives its value if it is a valid constant. */
export function checkIndex(ctx: Context, expr: Expr, limit: number): { x: Operand; value: bigint | null } {
  const x = asIndex(ctx, evaluateValue(ctx, expr), 'index');
  if (x.value?.kind !== 'int') return { x, value: null };
  if (x.value.value < limit) return { x, value: x.value.value };
  const message = `invalid argument: index ${constantText(x.value)} out of bounds [0:${BigInt(limit)}]`;
  return { x: reject(ctx, x, 'index-out-of-range', message), value: null };
}

export function evaluateSlice(ctx: Context, expr: SliceExpr, x: Operand): Operand {
  const bounds = [expr.low, expr.high, expr.max];
  const type = isBad(x) || underlying(x.type) === basic.invalid ? null : slicedType(ctx, expr, x);
  if (type === null) {
    evaluateAnyway(ctx, bounds);
    return invalid(expr);
  }
  withDefaultType(ctx, x);
  const limit = knownLength(x) + 1;
  const values = bounds.map((bound) => bound && checkIndex(ctx, bound, limit).value);
  for (const [i, j] of [
    [0, 1],
    [0, 2],
    [1, 2],
  ]) {
    const [low, high] = [values[i], values[j]];
    if (low === null || high === null || low <= high) continue;
    report(ctx, bounds[j]!, 'invalid-slice', `invalid slice indices: ${high} < ${low}`);
    break;
  }
  return operand('value', type, expr);
}

function slicedType(ctx: Context, expr: SliceExpr, x: Operand): Type | null {
  const refuse = (message: Message, at: Expr = x.expr): null => {
    report(ctx, at, 'invalid-slice', message);
    return null;
  };
  const types = specificTypes(x.type);
  if (types.length === 0) return refuse(msg`cannot slice ${x}: no specific type in ${x.type}`);
  // Strings and byte slices are sliced alike, so one type parameter may stand for both.
  const shapeOf = (type: Type): Underlying =>
    hasTrait(type, Trait.string) ? sliceOf(basic.byte) : underlying(type);
  const shape = shapeOf(types[0]);
  const odd = types.find((type) => !identical(shapeOf(type), shape));
  if (odd !== undefined)
    return refuse(msg`cannot slice ${x}: ${types[0]} and ${odd} have different underlying types`);
  if (expr.max !== null && types.some((type) => hasTrait(type, Trait.string))) {
    return refuse('invalid operation: 3-index slice of string', expr.max);
  }
  if (shape.kind === 'slice') return isUntyped(x.type) ? defaultType(x.type) : x.type;
  if (shape.kind === 'array' && x.mode !== 'variable')
    return refuse(msg`cannot slice unaddressable value ${x}`);
  const array = throughArrayPointer(shape);
  return array.kind === 'array' ? sliceOf(array.element) : refuse(msg`cannot slice ${x}`);
}
