/** Constants as JavaScript. */
import { encodeRune } from '../../runtime/values/strings';
import type { RuntimeType } from '../../runtime/descriptors/types';
import {
  imagPart,
  realPart,
  toComplex,
  toFloat,
  toInt,
  toNumber,
  type Constant,
} from '../../types/constants/constant';
import type { Build } from '../linking/build';
import { integerKindOf } from '../integers/kinds';
import { stableValue, type Value } from '../functions/value';

/** A longer string is handed over once, rather than written wherever it is used. */
const LONGEST_STRING_LITERAL = 80;

function numberCode(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '(-1/0)' : '(1/0)';
  return value < 0 ? `(${value})` : String(value);
}

export function stringCode(build: Build, bytes: string): string {
  return bytes.length > LONGEST_STRING_LITERAL ? build.constant(bytes) : JSON.stringify(bytes);
}

export function integerValue(value: bigint, type: RuntimeType): Value {
  const number = Number(value);
  if (Number.isSafeInteger(number))
    return { ...stableValue(numberCode(number), type), range: [number, number] };
  const [high, low] = [value >> 32n, value].map((half) => numberCode(Number(BigInt.asIntN(32, half))));
  return { ...stableValue(`(${value}n)`, type), makeup: { kind: 'parts', parts: [high, low] } };
}

/** The value of an integer that is known to have just one. */
export function knownInteger({ range, stable }: Value): number | null {
  return stable && range !== null && range[0] === range[1] ? range[0] : null;
}

/** Where the type was a type parameter, the checker could not yet round the constant to it. */
export function constantValue(build: Build, constant: Constant, type: RuntimeType): Value {
  if (constant.kind === 'bool') return stableValue(String(constant.value), type);
  if (constant.kind === 'string') return stableValue(stringCode(build, constant.value), type);
  const { kind } = type;
  if (kind === 'string' || integerKindOf(type) !== undefined) {
    const { value } = toInt(constant) as Constant & { kind: 'int' };
    return kind === 'string'
      ? stableValue(stringCode(build, encodeRune(value)), type)
      : integerValue(value, type);
  }
  const round = kind === 'float32' || kind === 'complex64' ? Math.fround : Number;
  const floatCode = (part: Constant): string => numberCode(round(toNumber(toFloat(part)!)));
  if (kind === 'float32' || kind === 'float64') return stableValue(floatCode(constant), type);
  const complex = toComplex(constant)!;
  return stableValue(`new Complex(${floatCode(realPart(complex))},${floatCode(imagPart(complex))})`, type);
}
