/** Conversions, implicit and explicit, and type assertions. */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type { Body } from '../functions/body';
import { INT32, integerKindOf, isWithin, rangeOf, wrapped } from '../integers/kinds';
import { convertInteger } from '../integers/integers';
import { frozen, pinned, stableValue, valueOf, withNames, zeroValue, type Value } from '../functions/value';
import { halvesToFloat } from '../integers/halves';
import { isSplit } from '../functions/parts';

/** The value as assigned to something of the type. */
export function assigned(body: Body, value: Value, type: RuntimeType): Value {
  const { build } = body;
  if (value.type === type) return value;
  if (value.type === build.types.untypedNil) return zeroValue(build, type);
  if (type.kind !== 'interface' || value.type.kind === 'interface') return { ...value, type };
  build.dispatch.reveal(value.type);
  return valueOf(`new Iface(${build.typeName(value.type)},${frozen(body, value).code})`, type);
}

function fromInteger(body: Body, value: Value, type: RuntimeType): Value {
  const isNumber = rangeOf(value) !== null;
  switch (type.kind) {
    case 'string':
      return valueOf(`encodeRune(${value.code})`, type);
    case 'float32':
      return valueOf(`${isNumber ? 'fround' : 'int64ToFloat32'}(${value.code})`, type);
    case 'float64':
      if (isSplit(value)) return valueOf(halvesToFloat(body, value), type);
      if (isNumber) return valueOf(value.code, type);
      return valueOf(
        withNames(body, [value], (a) => `typeof ${a}==="number"?${a}:toFloat(${a})`),
        type,
      );
    case 'unsafe.Pointer':
      return valueOf(`addressAt(${value.code},${body.build.typeName(value.type)})`, type);
    default:
      return convertInteger(body, value, type);
  }
}

function fromFloat(body: Body, value: Value, type: RuntimeType): string {
  const kind = integerKindOf(type);
  if (kind === undefined) return type.kind === 'float32' ? `fround(${value.code})` : value.code;
  if (isWithin(kind.range, INT32)) return wrapped(`floatToInt32(${value.code})`, kind);
  if (kind.bits === 32) return wrapped(`lowHalf(floatToInt64(${value.code},true))`, kind);
  const fits = (a: string): string => `${a}>${kind.signed ? INT32[0] : -1}&&${a}<${INT32[1]}`;
  return withNames(body, [value], (a) => `${fits(a)}?${a}|0:floatToInt64(${a},${kind.signed})`);
}

function fromSlice(body: Body, value: Value, type: RuntimeType): Value {
  const { code } = value;
  switch (type.kind) {
    case 'string':
      return valueOf(
        `${value.type.element.kind === 'uint8' ? 'bytesToString' : 'runesToString'}(${code})`,
        type,
      );
    case 'array':
      return valueOf(`arrayFromSlice(${code},${body.build.typeName(type)})`, type, 'fresh');
    case 'pointer':
      return valueOf(`arrayPointer(${code},${type.element.as('array').length})`, type);
    default:
      return { ...value, type };
  }
}

/** `type(value)` */
export function converted(body: Body, value: Value, type: RuntimeType): Value {
  if (type.kind === 'interface' || value.type === body.build.types.untypedNil)
    return assigned(body, value, type);
  if (integerKindOf(value.type) !== undefined) return fromInteger(body, value, type);
  if (value.type.kind === 'slice') return fromSlice(body, value, type);
  if (value.type.kind === type.kind) return { ...value, type };
  switch (value.type.kind) {
    case 'float32':
    case 'float64':
      return valueOf(fromFloat(body, value, type), type);
    case 'complex128':
      return valueOf(`roundComplex(${value.code})`, type);
    case 'string':
      return valueOf(
        `${type.element.kind === 'uint8' ? 'stringToBytes' : 'stringToRunes'}(${value.code})`,
        type,
      );
    case 'pointer':
      return valueOf(`toAddress(${value.code},${body.build.typeName(value.type)})`, type);
    case 'unsafe.Pointer':
      if (type.kind === 'pointer')
        return valueOf(`fromAddress(${value.code},${body.build.typeName(type)})`, type);
      return valueOf(`exposeAddress(${value.code})`, type);
    default:
      return { ...value, type };
  }
}

/** Whether the interface value that `name` holds has the type, or implements it. */
export function typeTest({ build }: Body, name: string, type: RuntimeType): string {
  if (type.kind === 'interface') return `implementsInterface(${name},${build.typeName(type)})`;
  return `(${name}!==null&&${name}.t===${build.typeName(type)})`;
}

/** What the interface value holds, once `typeTest` has passed. */
export function unboxed(name: string, type: RuntimeType): Value {
  return valueOf(type.kind === 'interface' ? name : `${name}.v`, type);
}

export function asserted(body: Body, value: Value, type: RuntimeType): Value {
  const types = [value.type, type].map((t) => body.build.typeName(t)).join();
  const test = (a: string): string =>
    `${typeTest(body, a, type)}?${unboxed(a, type).code}:failAssertion(${a},${types})`;
  return valueOf(withNames(body, [value], test), type);
}

export function assertedOrZero(body: Body, value: Value, type: RuntimeType): Value[] {
  const { code } = pinned(body, value);
  const ok = body.hold(typeTest(body, code, type));
  const result = valueOf(`(${ok}?${unboxed(code, type).code}:${zeroValue(body.build, type).code})`, type);
  return [result, stableValue(ok, body.build.types.bool)];
}
