/** Composite literals, and the other ways to make a new variable. */
import { layoutOf } from '../../runtime/descriptors/layout';
import { fieldBytes } from '../../runtime/memory/memory';
import { isAggregate, memberKey, type RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { toInt, toNumber } from '../../types/constants/constant';
import type { Body } from '../functions/body';
import { assigned } from './conversions';
import { expression } from './expressions';
import { memberName } from '../lowering';
import {
  discard,
  frozen,
  owned,
  stableValue,
  valueOf,
  withRecipe,
  zeroValue,
  type Value,
} from '../functions/value';
import { LONGEST_PLAIN_NUMBERS } from '../../runtime/memory/elements';
import { isWord, storedParts } from '../../runtime/values/fields';
import { fieldParts, fromNames, isSmallStruct, partCodes } from '../functions/parts';
import { storeElement } from './elements';

/** Longer literals are filled in one element at a time, since any but a constant may need temporaries. */
const LONGEST_LIST = 1000;

/** Smaller structs without pointers are not counted, since that keeps the engine from optimizing them away. */
const SMALLEST_COUNTED_BYTES = 64;

function mayFillMemory(type: RuntimeType): boolean {
  if (type.kind !== 'struct') return false;
  const { hasPointers, size } = layoutOf(type);
  return hasPointers || size >= SMALLEST_COUNTED_BYTES;
}

/** A pointer to a new variable with this value. */
export function newPointer(body: Body, value: Value): Value {
  const { type } = value;
  const code = isAggregate(type) ? owned(body, value).code : `({v:${value.code}})`;
  return valueOf(
    mayFillMemory(type) ? `counted(${code},${fieldBytes(type)})` : code,
    type.table.pointerTo(type),
  );
}

function elementValue(body: Body, element: ast.Expr, type: RuntimeType): Value {
  return assigned(body, expression(body, element.kind === 'KeyValue' ? element.value : element), type);
}

/** By index: a field's value, or, for an embedded struct with promoted keys, those of its fields. */
type FieldValues = (Value | FieldValues | undefined)[];

/** What a struct's constructor takes for a field. */
function propertyCodes(body: Body, value: Value): string[] {
  if (value.type.kind === 'slice') return partCodes(body, value);
  if (!isWord(value.type)) return [owned(body, value).code];
  return fromNames(body, partCodes(body, value), (...halves) => storedParts(value.type, halves));
}

function newStruct(body: Body, given: FieldValues, type: RuntimeType): Value {
  const { fields } = type.as('struct');
  if (fields.length === 0) return valueOf('EMPTY', type, 'fresh');
  const values = fields.map((field, i) => {
    const value = given[i] ?? zeroValue(body.build, field.type);
    return Array.isArray(value) ? newStruct(body, value, field.type) : value;
  });
  const args = values.flatMap((value) => propertyCodes(body, value));
  const whole = valueOf(`new ${body.build.operation(type, 'Class')}(${args.join()})`, type, 'fresh');
  return isSmallStruct(type)
    ? withRecipe(whole, () => values.flatMap((value) => fieldParts(body, value)))
    : whole;
}

function keyPath({ info }: Body, key: ast.Ident, type: RuntimeType): number[] {
  const wanted = memberKey(memberName(info.uses.get(key)!));
  return info.promotedKeys.get(key) ?? [type.as('struct').fields.findIndex((f) => memberKey(f) === wanted)];
}

function structLiteral(body: Body, elements: ast.Expr[], type: RuntimeType): Value {
  const given: FieldValues = [];
  elements.forEach((element, position) => {
    const path = element.kind === 'KeyValue' ? keyPath(body, element.key as ast.Ident, type) : [position];
    let [holder, { fields }] = [given, type.as('struct')];
    for (const index of path.slice(0, -1)) {
      holder = (holder[index] ??= []) as FieldValues;
      fields = fields[index].type.as('struct').fields;
    }
    const index = path.at(-1)!;
    const value = elementValue(body, element, fields[index].type);
    if (fields[index].name === '_') discard(body, value);
    else holder[index] = value;
  });
  return newStruct(body, given, type);
}

export function denseArray(body: Body, values: Value[], element: RuntimeType): string {
  if (isWord(element))
    return `wordsOf([${values.flatMap((value) => partCodes(body, value)).join()}],${element.kind === 'int64'})`;
  const list = `[${values.map((value) => owned(body, value).code).join()}]`;
  return element.kind === 'uint8' && values.length > LONGEST_PLAIN_NUMBERS ? `new ByteArray(${list})` : list;
}

/** `minimum` is the length of an array type. */
function arrayLiteral(body: Body, elements: ast.Expr[], element: RuntimeType, minimum: number): string {
  let next = 0;
  const indices = elements.map((expr) => {
    if (expr.kind === 'KeyValue') next = toNumber(toInt(body.info.operands.get(expr.key)!.value!)!);
    return next++;
  });
  const length = indices.reduce((longest, index) => Math.max(longest, index + 1), minimum);
  const isListable = length <= LONGEST_LIST || elements.every((expr) => body.info.operands.get(expr)?.value);
  if (indices.length === length && isListable && indices.every((index, i) => index === i)) {
    return denseArray(
      body,
      elements.map((expr) => elementValue(body, expr, element)),
      element,
    );
  }
  const array = body.hold(`newArray(${body.build.typeName(element)},${length},${length})`);
  elements.forEach((expr, i) =>
    body.step(() =>
      storeElement(
        body,
        { array, index: String(indices[i]) },
        owned(body, elementValue(body, expr, element)),
      ),
    ),
  );
  return array;
}

function mapLiteral(body: Body, elements: ast.Expr[], type: RuntimeType): Value {
  const { key, element } = type.as('map');
  const map = body.hold(`makeMap(${body.build.typeName(key)})`);
  for (const entry of elements as ast.KeyValue[]) {
    body.step(() => {
      const parts = [elementValue(body, entry.key, key), elementValue(body, entry.value, element)];
      body.emit(`${map}.set(${parts.map((part) => frozen(body, part).code).join()});`);
    });
  }
  return stableValue(map, type);
}

function literalOfType(body: Body, elements: ast.Expr[], type: RuntimeType): Value {
  const { shape } = type;
  switch (shape.kind) {
    case 'pointer':
      return { ...newPointer(body, literalOfType(body, elements, shape.element)), type };
    case 'struct':
      return structLiteral(body, elements, type);
    case 'array':
      return valueOf(arrayLiteral(body, elements, shape.element, shape.length), type, 'fresh');
    case 'slice':
      return valueOf(`sliceOf(${arrayLiteral(body, elements, shape.element, 0)})`, type);
    default:
      return mapLiteral(body, elements, type);
  }
}

export function compositeLiteral(body: Body, expr: ast.CompositeLit): Value {
  return literalOfType(body, expr.elements, body.typeOf(expr));
}
