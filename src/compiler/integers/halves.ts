/**
 * 64-bit arithmetic on two 32-bit words, for code that uses all the bits, as hashes and generators of
 * random numbers do. It makes no bigint until a value leaves the function's variables.
 */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type { ArithmeticOperator } from '../../syntax/tree/ast';
import type { Body } from '../functions/body';
import { knownInteger } from '../expressions/constants';
import { INT32, integerKindOf, isWithin, rangeOf } from './kinds';
import { boundedValue, pinned, valueOf, type Halves, type Value } from '../functions/value';

export function joined(halves: Halves, type: RuntimeType): Value {
  const join = integerKindOf(type)!.signed ? 'joinSigned' : 'joinUnsigned';
  return { ...valueOf(`${join}(${halves.high},${halves.low})`, type), halves };
}

export function halvesOf(body: Body, value: Value): Halves {
  if (value.halves !== null) return value.halves;
  const known = knownInteger(value);
  if (known !== null) return { high: `(${Math.floor(known / 2 ** 32)})`, low: `(${known | 0})` };
  const range = rangeOf(value);
  if (isWithin(range, [0, 2 ** 32 - 1])) return { high: '0', low: body.hold(`${value.code}|0`) };
  const { code } = pinned(body, value);
  if (isWithin(range, INT32)) return { high: body.hold(`${code}>>31`), low: code };
  return { high: body.hold(`highHalf(${code})`), low: body.hold(`lowHalf(${code})`) };
}

/** The result is in temporaries of its own, so assigning it to an operand is safe. */
function result(body: Body, high: string, low: string, type: RuntimeType): Value {
  return joined({ high: body.hold(high), low: body.hold(low) }, type);
}

/** As the runtime's function of this name, but in place, where the engine can fold a constant factor. */
function productCarry(body: Body, a: string, b: string): string {
  const middle = body.hold(`imul(${a}>>>16,${b}&65535)+(imul(${a}&65535,${b}&65535)>>>16)|0`);
  return `imul(${a}>>>16,${b}>>>16)+(${middle}>>>16)+(imul(${a}&65535,${b}>>>16)+(${middle}&65535)>>>16)`;
}

export function combineHalves(
  body: Body,
  operator: Exclude<ArithmeticOperator, '/' | '%'>,
  x: Value,
  y: Value,
): Value {
  const [a, b] = [halvesOf(body, x), halvesOf(body, y)];
  switch (operator) {
    case '+': {
      const low = body.hold(`${a.low}+${b.low}|0`);
      const carry = `((${a.low}&${b.low}|(${a.low}|${b.low})&~${low})>>>31)`;
      return joined({ high: body.hold(`${a.high}+${b.high}+${carry}|0`), low }, x.type);
    }
    case '-': {
      const low = body.hold(`${a.low}-${b.low}|0`);
      const borrow = `((~${a.low}&${b.low}|~(${a.low}^${b.low})&${low})>>>31)`;
      return joined({ high: body.hold(`${a.high}-${b.high}-${borrow}|0`), low }, x.type);
    }
    case '*': {
      const high = `${productCarry(body, a.low, b.low)}+imul(${a.high},${b.low})+imul(${a.low},${b.high})|0`;
      return result(body, high, `imul(${a.low},${b.low})`, x.type);
    }
    default: {
      const symbol = operator === '&^' ? '&~' : operator;
      return result(body, `${a.high}${symbol}${b.high}`, `${a.low}${symbol}${b.low}`, x.type);
    }
  }
}

/** `count` is from 1 to 63. */
export function shiftHalves(body: Body, operator: '<<' | '>>', value: Value, count: number): Value {
  const { high, low } = halvesOf(body, value);
  const { type } = value;
  if (operator === '<<') {
    if (count >= 32) return result(body, `${low}<<${count - 32}`, '0', type);
    return result(body, `${high}<<${count}|${low}>>>${32 - count}`, `${low}<<${count}`, type);
  }
  const { signed } = integerKindOf(type)!;
  const shift = signed ? '>>' : '>>>';
  if (count < 32)
    return result(body, `${high}${shift}${count}`, `${low}>>>${count}|${high}<<${32 - count}`, type);
  return boundedValue(`(${high}${shift}${count - 32})`, type, signed ? INT32 : [0, 2 ** (64 - count) - 1]);
}

/** `count` is the code of a number from 0 to 64. JavaScript takes it modulo 32, and `~n` as 31 - n. */
export function shiftUnsignedHalves(body: Body, operator: '<<' | '>>', value: Value, count: string): Value {
  const { high, low } = halvesOf(body, value);
  const n = body.hold(count);
  const [to, back, leading, trailing] =
    operator === '<<' ? ['<<', '>>>', high, low] : ['>>>', '<<', low, high];
  const filled = `${n}<32?${leading}${to}${n}|${trailing}${back}1${back}~${n}:${n}<64?${trailing}${to}${n}|0:0`;
  const emptied = `${n}<32?${trailing}${to}${n}|0:0`;
  return operator === '<<'
    ? result(body, filled, emptied, value.type)
    : result(body, emptied, filled, value.type);
}

/** Null unless it can be told without joining them. */
export function halvesEqual(body: Body, x: Value, y: Value): string | null {
  const isSplit = (value: Value): boolean => value.halves !== null || knownInteger(value) !== null;
  if ((x.halves === null && y.halves === null) || !isSplit(x) || !isSplit(y)) return null;
  const [a, b] = [halvesOf(body, x), halvesOf(body, y)];
  return `(${a.low}===${b.low}&&${a.high}===${b.high})`;
}
