/**
 * Integer arithmetic. A 64-bit operation tries plain numbers inline, where the engine can specialize
 * each one by itself, and calls the runtime only when an operand or the result is too large for that.
 */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type { ArithmeticOperator, ShiftOperator } from '../../syntax/tree/ast';
import type { Body } from '../functions/body';
import { integerValue, knownInteger } from '../expressions/constants';
import { combineHalves, joined, shiftHalves, shiftUnsignedHalves } from './halves';
import { INT32, integerKindOf, isWithin, rangeOf, wrapped, type IntegerKind } from './kinds';
import { boundedValue, valueOf, withNames, type Range, type Value } from '../functions/value';

const SLOW = {
  '+': 'add64',
  '-': 'subtract64',
  '*': 'multiply64',
  '/': 'divide64',
  '%': 'remainder64',
  '&': 'and64',
  '|': 'or64',
  '^': 'xor64',
  '&^': 'andNot64',
};

const NATURAL_INT32: Range = [0, INT32[1]];

function numberTest(name: string, value: Value): string[] {
  return rangeOf(value) === null ? [`typeof ${name}==="number"`] : [];
}

function int32Test(name: string, value: Value): string[] {
  return isWithin(rangeOf(value), INT32) ? [] : [...numberTest(name, value), `(${name}|0)===${name}`];
}

function choose(tests: string[], fast: string, slow: string): string {
  return tests.length === 0 ? fast : `${tests.join('&&')}?${fast}:${slow}`;
}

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
  const step = operator === '*' ? null : knownInteger(y);
  const rises = step === null ? (kind.signed ? null : operator !== '-') : step >= 0 === (operator === '+');
  const code = withNames(body, [x, y], (a, b) => {
    const result = body.temporary();
    const first = `(${result}=${plain(a, b)})`;
    const bounds =
      rises === false
        ? [`${first}>=${kind.range[0]}`]
        : [`${first}<=${kind.range[1]}`, ...(rises ? [] : [`${result}>=${kind.range[0]}`])];
    const tests = [...numberTest(a, x), ...numberTest(b, y), ...bounds];
    return choose(tests, result, `${SLOW[operator]}(${a},${b},${kind.signed})`);
  });
  return { ...valueOf(code, x.type), factors: operator === '*' ? [x, y] : null };
}

function productRemainder(body: Body, factors: readonly Value[], modulus: Value, kind: IntegerKind): string {
  return withNames(body, [...factors, modulus], (a, b, m) => {
    const product = body.temporary();
    const numbers = [...numberTest(a, factors[0]), ...numberTest(b, factors[1]), ...int32Test(m, modulus)];
    const tests = [...numbers, `${m}>0`, `(${product}=${a}*${b})>=0`, `${product}<=${INT32[1]}`];
    return choose(tests, `(${product}|0)%${m}|0`, `productRemainder(${a},${b},${m},${kind.signed})`);
  });
}

function division(body: Body, operator: '/' | '%', x: Value, y: Value, kind: IntegerKind): Value {
  const divisor = knownInteger(y) ?? 0;
  const divide = (a: string, b: string): string => {
    const tests = [...int32Test(a, x), ...int32Test(b, y), ...(divisor > 0 ? [] : [`${b}>0`])];
    return choose(tests, `${a}${operator}${b}|0`, `${SLOW[operator]}(${a},${b},${kind.signed})`);
  };
  const factors = operator === '%' && !x.stable ? x.factors : null;
  const code = factors ? productRemainder(body, factors, y, kind) : withNames(body, [x, y], divide);
  if (operator === '/' || divisor <= 0) return valueOf(code, x.type);
  return boundedValue(code, x.type, [kind.signed ? 1 - divisor : 0, divisor - 1]);
}

/** The low 32 bits, as a number that a bitwise operator can take. */
function lowBits(body: Body, value: Value): string {
  if (value.halves !== null) return value.halves.low;
  if (rangeOf(value) !== null) return value.code;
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

/** A `uint64` that is multiplied, shifted or combined by `^` is likely to use all its bits. */
function usesAllBits(operator: string, x: Value): boolean {
  if (x.type.kind !== 'uint64') return false;
  return operator === '>>' ? rangeOf(x) === null : operator === '*' || operator === '^' || operator === '<<';
}

export function integerArithmetic(body: Body, operator: ArithmeticOperator, x: Value, y: Value): Value {
  const kind = integerKindOf(x.type)!;
  if (kind.bits < 64) return valueOf(narrowArithmetic(operator, x, y, kind), x.type);
  if (operator === '/' || operator === '%') return division(body, operator, x, y, kind);
  const cut = operator === '&' ? masked(body, x, y) : null;
  if (cut !== null) return cut;
  if (x.halves !== null || y.halves !== null || usesAllBits(operator, x))
    return combineHalves(body, operator, x, y);
  if (operator === '+' || operator === '-' || operator === '*')
    return ringArithmetic(body, operator, x, y, kind);
  return bitwise(body, operator, x, y, kind);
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
  if (known !== null && known < 64) {
    const isWide = x.halves !== null || usesAllBits(operator, x) || known > 52;
    if (isWide) return shiftHalves(body, operator, x, known);
    if (operator === '<<')
      return ringArithmetic(body, '*', x, integerValue(1n << BigInt(known), x.type), kind);
  }
  if (x.type.kind === 'uint64' && (x.halves !== null || usesAllBits(operator, x)))
    return shiftUnsignedHalves(body, operator, x, countCode(body, count));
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
  if (isWithin(range, to.range)) return { ...value, type, range };
  if (to.bits < 64) return valueOf(wrapped(lowBits(body, value), to), type);
  if (from.signed === to.signed) return { ...value, type };
  if (value.halves !== null) return joined(value.halves, type);
  const isSame = (a: string): string => (to.signed ? `typeof ${a}==="number"` : `${a}>=0`);
  return valueOf(
    withNames(body, [value], (a) => `${isSame(a)}?${a}:reinterpret(${a},${to.signed})`),
    type,
  );
}
