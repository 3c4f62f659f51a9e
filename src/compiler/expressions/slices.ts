/** Slice expressions and `append`, which work on a slice's parts. */
import { isAggregate, type RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import type { Body } from '../functions/body';
import { assembled, headerOf, overwrite, partCodes } from '../functions/parts';
import { named, owned, snapshot, stableValue, valueOf, withRecipe, type Value } from '../functions/value';
import { integerValue } from './constants';
import { assigned } from './conversions';
import { storeElement } from './elements';
import { expression } from './expressions';
import { wholeCode } from '../../runtime/values/fields';

function subsliceParts(body: Body, base: Value, bounds: Value[]): string[] {
  const header = headerOf(body, base);
  const [array, offset, length, capacity] = header.parts;
  const { setup, names } = named(
    body,
    bounds.map(({ code }) => code),
  );
  const [low, high = length, max] = names;
  const shown = max === undefined ? [low, high] : [low, high, max];
  const ascending = [...(low === '0' ? [] : ['0']), ...shown, ...(bounds.length > 1 ? [capacity] : [])];
  const isValid = ascending
    .slice(1)
    .map((bound, i) => `${ascending[i]}<=${bound}`)
    .join('&&');
  const { element } = base.type;
  const mayUncover = bounds.length > 1 && isAggregate(element);
  const uncovered = `${high}<=${length}?${array}:uncover(${array},${offset}+${high},${mayUncover && body.build.typeName(element)})`;
  const checked = `${isValid}?${mayUncover ? uncovered : array}:badBounds(${capacity},${shown.join()})`;
  const first = `(${header.setup}${setup}${checked})`;
  if (low === '0') return [first, offset, high, max ?? capacity];
  return [first, `${offset}+${low}|0`, `${high}-${low}|0`, `${max ?? capacity}-${low}|0`];
}

export function sliceExpression(body: Body, expr: ast.SliceExpr): Value {
  const [base, type] = [expression(body, expr.base), body.typeOf(expr)];
  const low = expr.low === null ? integerValue(0n, body.build.types.int) : expression(body, expr.low);
  const bounds = [
    low,
    ...[expr.high, expr.max].flatMap((bound) => (bound === null ? [] : expression(body, bound))),
  ];
  const args = bounds.map(({ code }) => code).join();
  if (type.kind === 'string') return valueOf(`substring(${base.code},${args})`, type);
  if (base.type.kind !== 'slice') return valueOf(`sliceArray(notNil(${base.code}),${args})`, type);
  const parts = subsliceParts(body, base, bounds);
  return withRecipe(valueOf(wholeCode(type, parts), type), () => parts);
}

function appendValues(body: Body, slice: Value, values: Value[]): Value {
  const { type } = slice;
  const parts = body.holdAll(partCodes(body, slice));
  const [array, offset, length, capacity] = parts;
  const grown = body.temporary();
  const old = wholeCode(type, [array, offset, `${length}-${values.length}`, capacity]);
  body.emit(
    `if((${length}+=${values.length})>${capacity}){${grown}=reallocate(${old},${length},${body.build.typeName(type.element)});` +
      `${array}=${grown}.a;${offset}=${grown}.o;${capacity}=${grown}.c}`,
  );
  values.forEach((value, i) => {
    const slot = { array, index: `${offset}+${length}-${values.length - i}` };
    if (!isAggregate(type.element)) return storeElement(body, slot, value);
    // Something may point to what is there already.
    const present = stableValue(body.hold(`${array}[${slot.index}]`), type.element);
    body.block(`if(${present.code}===void 0)`, () => storeElement(body, slot, owned(body, value)));
    body.block('else', () => overwrite(body, present, value));
  });
  return { ...assembled(body, type, parts), stable: true };
}

export function append(body: Body, [first, ...more]: Value[], spread: boolean, type: RuntimeType): Value {
  const slice = assigned(body, first, type);
  if (more.length === 0) return slice;
  if (!spread)
    return appendValues(
      body,
      slice,
      more.map((value) => snapshot(body, assigned(body, value, type.element))),
    );
  const isString = more[0].type.kind === 'string';
  const source = isString ? more[0] : assigned(body, more[0], type);
  const args = [slice.code, source.code, body.build.typeName(type.element)].join();
  return stableValue(body.hold(`${isString ? 'appendString' : 'appendSlice'}(${args})`), type);
}
