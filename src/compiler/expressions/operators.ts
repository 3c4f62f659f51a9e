/** Unary and binary operators on compiled operands. */
import { comparesByIdentity } from '../../runtime/values/operations';
import type { ArithmeticOperator, ComparisonOperator, ShiftOperator } from '../../syntax/tree/ast';
import type { Body } from '../functions/body';
import { integerValue } from './constants';
import { assigned } from './conversions';
import { compareIntegers } from '../integers/comparison';
import { slicePart } from '../functions/parts';
import { integerKindOf } from '../integers/kinds';
import { complement, integerArithmetic, shift } from '../integers/integers';
import { valueOf, type Value } from '../functions/value';

const COMPLEX_FUNCTIONS: Partial<Record<ArithmeticOperator, string>> = {
  '+': 'addComplex',
  '-': 'subtractComplex',
  '*': 'multiplyComplex',
  '/': 'divideComplex',
};

export function arithmetic(
  body: Body,
  operator: ArithmeticOperator | ShiftOperator,
  x: Value,
  y: Value,
): Value {
  if (operator === '<<' || operator === '>>') return shift(body, operator, x, y);
  const { type } = x;
  switch (type.kind) {
    case 'string':
      return valueOf(`concatenate(${x.code},${y.code})`, type);

    case 'float64':
      return valueOf(`(${x.code}${operator}${y.code})`, type);
    case 'float32':
      return valueOf(`fround(${x.code}${operator}${y.code})`, type);
    case 'complex64':
      return valueOf(`roundComplex(${COMPLEX_FUNCTIONS[operator]}(${x.code},${y.code}))`, type);
    case 'complex128':
      return valueOf(`${COMPLEX_FUNCTIONS[operator]}(${x.code},${y.code})`, type);
    default:
      return integerArithmetic(body, operator, x, y);
  }
}

export function unary(body: Body, operator: '+' | '-' | '!' | '^', x: Value): Value {
  const { type } = x;
  if (operator === '+') return x;
  if (operator === '^') return complement(body, x);
  if (integerKindOf(type) !== undefined) return integerArithmetic(body, '-', integerValue(0n, type), x);
  return valueOf(
    type.kind.startsWith('complex') ? `negateComplex(${x.code})` : `(${operator}${x.code})`,
    type,
  );
}

export function equality(body: Body, x: Value, y: Value): string {
  const { build } = body;
  if (x.type === build.types.untypedNil) [x, y] = [y, x];
  if (y.type === build.types.untypedNil)
    return x.type.kind === 'slice' ? `(${slicePart(body, x, 'a')}===NIL_ARRAY)` : `(${x.code}===null)`;
  if (x.type.kind === 'interface' || y.type.kind === 'interface') {
    const [a, b] = [x, y].map((value) => assigned(body, value, build.types.any).code);
    return `equalInterfaces(${a},${b})`;
  }
  if (integerKindOf(x.type) !== undefined) return compareIntegers(body, '===', x, y);
  if (comparesByIdentity(x.type)) return `(${x.code}===${y.code})`;
  return `${build.operation(x.type, 'equal')}(${x.code},${y.code})`;
}

export function comparison(body: Body, operator: ComparisonOperator, x: Value, y: Value): string {
  if (operator === '==') return equality(body, x, y);
  if (operator === '!=') return `(!${equality(body, x, y)})`;
  return integerKindOf(x.type) ? compareIntegers(body, operator, x, y) : `(${x.code}${operator}${y.code})`;
}
