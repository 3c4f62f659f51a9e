/** The built-in functions. */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type * as ast from '../../syntax/tree/ast';
import { isExported } from '../../types/names';
import type { Body } from '../functions/body';
import { newPointer } from './composites';
import { integerValue } from './constants';
import { assigned } from './conversions';
import { expression, expressionList } from './expressions';
import { LENGTH } from '../integers/kinds';
import { recoverable } from '../functions/unit';
import { mapCall } from './places';
import { unsafeCall } from './unsafe';
import {
  boundedValue,
  discard,
  pinned,
  snapshot,
  stableValue,
  valueOf,
  zeroValue,
  type Value,
} from '../functions/value';
import { slicePart } from '../functions/parts';
import { comparison } from './operators';
import { append } from './slices';

export function lengthOf(body: Body, name: 'len' | 'cap', value: Value): Value {
  const { int } = body.build.types;
  const { shape } = value.type.kind === 'pointer' ? value.type.element : value.type;
  const { code } = value;
  switch (shape.kind) {
    case 'array':
      return integerValue(BigInt(shape.length), int);
    case 'string':
      return boundedValue(`${code}.length`, int, LENGTH);
    case 'slice':
      return boundedValue(slicePart(body, value, name === 'len' ? 'n' : 'c'), int, LENGTH);
    case 'map':
      return boundedValue(`(${code}?.size??0)`, int, LENGTH);
    default:
      return valueOf(`channelSize(${code},"${name === 'len' ? 'length' : 'capacity'}")`, int);
  }
}

function make(body: Body, expr: ast.Call): Value {
  const { build } = body;
  const type = body.typeOf(expr.args[0]);
  const sizes = expr.args.slice(1).map((size) => expression(body, size));
  const { shape } = type;
  if (shape.kind === 'map') {
    for (const size of sizes) discard(body, size);
    return valueOf(`makeMap(${build.typeName(shape.key)})`, type);
  }
  const args = [build.typeName(type.element), ...sizes.map(({ code }) => code)].join();
  return valueOf(
    shape.kind === 'slice' ? `makeSlice(${args})` : `new Channel(${args}${sizes.length === 0 ? ',0' : ''})`,
    type,
  );
}

function extreme(body: Body, name: 'min' | 'max', values: Value[], type: RuntimeType): Value {
  if (type.kind.startsWith('float'))
    return valueOf(`${name}(${values.map(({ code }) => code).join()})`, type);
  return values.reduce((first, second) => {
    const [best, next] = [snapshot(body, first), snapshot(body, second)];
    const isBetter = comparison(body, name === 'min' ? '<' : '>', next, best);
    return pinned(body, valueOf(`(${isBetter}?${next.code}:${best.code})`, type));
  });
}

function print(body: Body, values: Value[], isLine: boolean): void {
  const texts = values.map(({ code, type }) => `printedText(${code},${body.build.typeName(type)})`);
  body.emit(`write("stderr",[${texts.join()}].join("${isLine ? ' ' : ''}")${isLine ? '+"\\n"' : ''});`);
}

function copy(body: Body, [target, source]: Value[]): Value {
  const code =
    source.type.kind === 'string'
      ? `copyString(${target.code},${source.code})`
      : `copySlice(${target.code},${source.code},${body.build.typeName(target.type.element)})`;
  return pinned(body, boundedValue(code, body.build.types.int, LENGTH));
}

/** Those that may stand as a statement, and so may be deferred. */
export function applyBuiltin(body: Body, name: string, values: Value[]): Value[] {
  const { build } = body;
  const [first, second] = values;
  switch (name) {
    case 'copy':
      return [copy(body, values)];
    case 'recover':
      return [stableValue(body.hold(`recover(${recoverable(body.unit)})`), build.types.any)];
    case 'panic':
      body.emit(`throw newPanic(${assigned(body, first, build.types.any).code});`);
      break;
    case 'close':
      body.emit(`closeChannel(${first.code});`);
      break;
    case 'delete':
      body.emit(`${mapCall(body, 'delete', first, assigned(body, second, first.type.as('map').key))};`);
      break;
    case 'clear':
      body.emit(
        first.type.kind === 'map'
          ? `${first.code}?.clear();`
          : `clearSlice(${first.code},${build.typeName(first.type.element)});`,
      );
      break;
    case 'print':
    case 'println':
      print(body, values, name === 'println');
      break;
    default:
      throw new Error(`${name} is not a statement`);
  }
  return [];
}

function newVariable(body: Body, operand: ast.Expr): Value {
  const isType = body.info.operands.get(operand)!.mode === 'type';
  return newPointer(body, isType ? zeroValue(body.build, body.typeOf(operand)) : expression(body, operand));
}

/** Like other calls, and unlike variables, these are evaluated in their turn. */
export function builtinCall(body: Body, name: string, expr: ast.Call): Value[] {
  if (name === 'make') return [pinned(body, make(body, expr))];
  if (name === 'new') return [newVariable(body, expr.args[0])];
  if (isExported(name)) return [unsafeCall(body, name, expr)];
  const values = expressionList(body, expr.args);
  switch (name) {
    case 'len':
    case 'cap':
      if (values[0].type.kind === 'array') discard(body, values[0]);
      return [pinned(body, lengthOf(body, name, values[0]))];
    case 'append':
      return [append(body, values, expr.spread, body.typeOf(expr))];
    case 'min':
    case 'max':
      return [extreme(body, name, values, body.typeOf(expr))];
    case 'complex':
      return [pinned(body, valueOf(`new Complex(${values[0].code},${values[1].code})`, body.typeOf(expr)))];
    case 'real':
    case 'imag':
      return [pinned(body, valueOf(`${values[0].code}.${name === 'real' ? 're' : 'im'}`, body.typeOf(expr)))];
    default:
      return applyBuiltin(body, name, values);
  }
}
