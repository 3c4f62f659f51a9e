/**
 * Integer arithmetic. A 64-bit operation tries plain numbers inline, where the engine can specialize
 * each one by itself, and calls the runtime only when an operand or the result is too large for that.
 */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type { ArithmeticOperator, ShiftOperator } from '../../syntax/tree/ast';
import type { Body } from '../functions/body';
import { integerValue, knownInteger } from '../expressions/constants';
import { combineHalves, halvesOf, joined, shiftHalves, shiftHalvesBy } from './halves';
import { INT32, integerKindOf, isWithin, rangeOf, wrapped, type IntegerKind } from './kinds';
import { boundedValue, valueOf, withNames, withRecipe, type Range, type Value } from '../functions/value';
import { isSplit, partCodes } from '../functions/parts';
import { isWord } from '../../runtime/values/fields';
import { choose, int32Test, isWide, numberTest, safeTest } from './paths';
import { division } from './division';

const SLOW = {
  '+': 'add64',
  '-': 'subtract64',
  '*': 'multiply64',
  '&': 'and64',
  '|': 'or64',
  '^': 'xor64',
  '&^': 'andNot64',
};

const NATURAL_INT32: Range = [0, INT32[1]];

function narrowArithmetic(operator: ArithmeticOperator, x: Value, y: Value, kind: IntegerKind): string {
  if (operator === '*') return wrapped(`imul(${x.code},${y.code})`, kind);
  const mayBeZero = (operator === '/' || operator === '%') && !knownInteger(y);
  const right = mayBeZero ? `(${y.code}||divideByZero())` : y.code;
  return wrapped(`(${x.code}${operator === '&^' ? '&~' : operator}${right})`, kind);
}

function exactRange(operator: '+' | '-' | '*', a: Range | null, b: Range | null): Range | null {
  if (a === null || b === null) return null;
  if (operator === '+') return [a[0] + b[0], a[1] + b[1]];
  if (operator === '-') return [a[0] - b[1], a[1] - b[0]];
  const corners = [a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1]];
  return [Math.min(...corners), Math.max(...corners)];
}

/** Exact in a float as long as the result is a safe integer. Adding 0 turns -0 into 0. */
function ringArithmetic(body: Body, operator: '+' | '-' | '*', x: Value, y: Value, kind: IntegerKind): Value {
  const plain = (a: string, b: string): string => `${a}${operator}${b}${operator === '*' ? '+0' : ''}`;
  const range = exactRange(operator, rangeOf(x), rangeOf(y));
  if (isWithin(range, kind.range)) return boundedValue(`(${plain(x.code, y.code)})`, x.type, range);
  if (isWord(x.type) || isWide(x) || isWide(y)) return combineHalves(body, operator, x, y);
  const step = operator === '*' ? null : knownInteger(y);
  const rises = step === null ? (kind.signed ? null : operator !== '-') : step >= 0 === (operator === '+');
  const code = withNames(body, [x, y], (a, b) => {
    const result = body.temporary();
    const isSafe = safeTest(`(${result}=${plain(a, b)})`, result, kind, rises);
    const tests = [...numberTest(a, x), ...numberTest(b, y), isSafe];
    return choose(tests, result, `${SLOW[operator]}(${a},${b},${kind.signed})`);
  });
  return { ...valueOf(code, x.type), makeup: { kind: 'operation', operator, x, y } };
}

/** The low 32 bits, as a number that a bitwise operator can take. Those of a sum or a product need no others. */
function lowBits(body: Body, value: Value): string {
  const { makeup } = value;
  if (makeup?.kind === 'parts') return makeup.parts[1];
  if (makeup?.kind === 'conversion') return lowBits(body, makeup.of);
  if (makeup?.kind === 'operation') {
    const [a, b] = [lowBits(body, makeup.x), lowBits(body, makeup.y)];
    return makeup.operator === '*' ? `imul(${a},${b})` : `((${a}|0)${makeup.operator}(${b}|0)|0)`;
  }
  if (rangeOf(value) !== null) return value.code;
  if (makeup !== null) return `(${partCodes(body, value).join()})`;
  return withNames(body, [value], (a) => `typeof ${a}==="number"?${a}:lowHalf(${a})`);
}

function masked(body: Body, x: Value, y: Value): Value | null {
  const mask = [rangeOf(x), rangeOf(y)].find((range) => isWithin(range, [0, 2 ** 32 - 1]));
  if (!mask) return null;
  const code = `(${lowBits(body, x)}&${lowBits(body, y)})`;
  return boundedValue(isWithin(mask, INT32) ? code : `(${code}>>>0)`, x.type, [0, mask[1]]);
}

function bitwise(body: Body, operator: '&' | '|' | '^' | '&^', x: Value, y: Value, kind: IntegerKind): Value {
  const code = withNames(body, [x, y], (a, b) => {
    const fast = `${a}${operator === '&^' ? '&~' : operator}${b}`;
    return choose(
      [...int32Test(a, x), ...int32Test(b, y)],
      fast,
      `${SLOW[operator]}(${a},${b},${kind.signed})`,
    );
  });
  const isSmall = isWithin(rangeOf(x), NATURAL_INT32) && isWithin(rangeOf(y), NATURAL_INT32);
  return isSmall ? boundedValue(code, x.type, NATURAL_INT32) : valueOf(code, x.type);
}

const FOLDED: Record<ArithmeticOperator, (a: bigint, b: bigint) => bigint> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&^': (a, b) => a & ~b,
};

/** Operands can be known without being constants: a variable that never changes, or an argument. */
function folded(
  operator: ArithmeticOperator,
  x: Value,
  y: Value,
  { bits, signed }: IntegerKind,
): Value | null {
  const [a, b] = [knownInteger(x), knownInteger(y)];
  if (a === null || b === null || (b === 0 && (operator === '/' || operator === '%'))) return null;
  return integerValue(
    BigInt[signed ? 'asIntN' : 'asUintN'](bits, FOLDED[operator](BigInt(a), BigInt(b))),
    x.type,
  );
}

export function integerArithmetic(body: Body, operator: ArithmeticOperator, x: Value, y: Value): Value {
  const kind = integerKindOf(x.type)!;
  const known = folded(operator, x, y, kind);
  if (known !== null) return known;
  if (kind.bits < 64) return valueOf(narrowArithmetic(operator, x, y, kind), x.type);
  if (operator === '/' || operator === '%') return division(body, operator, x, y, kind);
  if (operator === '+' || operator === '-' || operator === '*')
    return ringArithmetic(body, operator, x, y, kind);
  const cut = operator === '&' ? masked(body, x, y) : null;
  if (cut !== null) return cut;
  const areSmall = isWithin(rangeOf(x), INT32) && isWithin(rangeOf(y), INT32);
  const needsHalves = !areSmall && (isWord(x.type) || isSplit(x) || isSplit(y));
  return needsHalves ? combineHalves(body, operator, x, y) : bitwise(body, operator, x, y, kind);
}

/** From 0 to 64. */
function countCode(body: Body, count: Value): string {
  if (isWithin(rangeOf(count), [0, 64])) return count.code;
  return withNames(body, [count], (n) => `${n}>=0&&${n}<64?${n}:shiftCount(${n})`);
}

function narrowShift(body: Body, operator: ShiftOperator, x: Value, count: Value, kind: IntegerKind): string {
  const symbol = operator === '>>' && !kind.signed ? '>>>' : operator;
  if (isWithin(rangeOf(count), [0, 31])) return wrapped(`(${x.code}${symbol}${count.code})`, kind);
  const operands = [x, valueOf(countCode(body, count), count.type)];
  const code = withNames(
    body,
    operands,
    (a, n) => `${n}<32?${a}${symbol}${n}:${symbol === '>>' ? `${a}>>31` : 0}`,
  );
  return wrapped(code, kind);
}

export function shift(body: Body, operator: ShiftOperator, x: Value, count: Value): Value {
  const kind = integerKindOf(x.type)!;
  if (kind.bits < 64) return valueOf(narrowShift(body, operator, x, count, kind), x.type);
  const known = knownInteger(count);
  if (known === 0) return x;
  const range = rangeOf(x);
  const inHalves = isWord(x.type) || isSplit(x);
  if (known !== null && known > 0 && known < 64) {
    if (operator === '>>' && known < 32 && isWithin(range, INT32))
      return boundedValue(`(${x.code}>>${known})`, x.type, [range[0] >> known, range[1] >> known]);
    const staysSafe =
      operator === '<<' && isWithin(exactRange('*', range, [2 ** known, 2 ** known]), kind.range);
    if (!staysSafe && (inHalves || known > (operator === '<<' ? 52 : 31)))
      return shiftHalves(body, operator, x, known);
    if (operator === '<<')
      return ringArithmetic(body, '*', x, integerValue(1n << BigInt(known), x.type), kind);
  }
  if (inHalves) return shiftHalvesBy(body, operator, x, countCode(body, count));
  const code = withNames(body, [x, valueOf(countCode(body, count), count.type)], (a, n) => {
    const tests = [...int32Test(a, x), ...(known !== null && known < 32 ? [] : [`${n}<32`])];
    if (operator === '>>') return choose(tests, `${a}>>${n}`, `shiftRight64(${a},${n},${kind.signed})`);
    return choose(
      [...tests, `${a}<<${n}>>${n}===${a}`],
      `${a}<<${n}`,
      `shiftLeft64(${a},${n},${kind.signed})`,
    );
  });
  return valueOf(code, x.type);
}

export function complement(body: Body, x: Value): Value {
  const kind = integerKindOf(x.type)!;
  if (kind.bits < 64) return valueOf(wrapped(`~${x.code}`, kind), x.type);
  return integerArithmetic(body, '-', integerValue(kind.signed ? -1n : 2n ** 64n - 1n, x.type), x);
}

export function convertInteger(body: Body, value: Value, type: RuntimeType): Value {
  const [from, to] = [integerKindOf(value.type)!, integerKindOf(type)!];
  const range = rangeOf(value);
  if (isWithin(range, to.range))
    return { ...value, type, range, makeup: to.bits === 64 ? value.makeup : null };
  const known = knownInteger(value);
  if (known !== null)
    return integerValue(BigInt[to.signed ? 'asIntN' : 'asUintN'](to.bits, BigInt(known)), type);
  if (to.bits < 64) return valueOf(wrapped(lowBits(body, value), to), type);
  if (isSplit(value)) return { ...joined(halvesOf(body, value), type), stable: value.stable };
  const isSame = (a: string): string => (to.signed ? `typeof ${a}==="number"` : `${a}>=0`);
  const whole = valueOf(
    from.signed === to.signed
      ? value.code
      : withNames(body, [value], (a) => `${isSame(a)}?${a}:reinterpret(${a},${to.signed})`),
    type,
  );
  return isWord(type)
    ? withRecipe(whole, () => partCodes(body, value))
    : { ...whole, makeup: { kind: 'conversion', of: value } };
}
