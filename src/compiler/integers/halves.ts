/** 64-bit arithmetic on two 32-bit words, which makes no bigint. See functions/parts.ts. */
import type { RuntimeType } from '../../runtime/descriptors/types';
import type { ArithmeticOperator } from '../../syntax/tree/ast';
import type { Body } from '../functions/body';
import { knownInteger } from '../expressions/constants';
import { INT32, integerKindOf, isWithin, rangeOf } from './kinds';
import { partCodes } from '../functions/parts';
import { boundedValue, isSimple, named, valueOf, type Value } from '../functions/value';

/** Each is a name or a literal. */
interface Halves {
  high: string;
  low: string;
}

export function joined({ high, low }: Halves, type: RuntimeType): Value {
  const code = integerKindOf(type)!.signed
    ? `(${high}===${low}>>31?${low}:joinSigned(${high},${low}))`
    : `(${high}===0&&${low}>=0?${low}:joinUnsigned(${high},${low}))`;
  return { ...valueOf(code, type), makeup: { kind: 'parts', parts: [high, low] } };
}

/** Of a whole integer; see `partCodes`. */
export function integerParts(body: Body, value: Value): string[] {
  const known = knownInteger(value);
  if (known !== null)
    return [Math.floor(known / 2 ** 32), known | 0].map((half) => (half < 0 ? `(${half})` : `${half}`));
  const range = rangeOf(value);
  if (isWithin(range, [0, 2 ** 32 - 1])) return ['0', `(${value.code}|0)`];
  const { setup, names } = named(body, [value.code]);
  const [whole] = names;
  return isWithin(range, INT32)
    ? [`(${setup}${whole}>>31)`, whole]
    : [`(${setup}highHalf(${whole}))`, `lowHalf(${whole})`];
}

export function halvesOf(body: Body, value: Value): Halves {
  const [high, low] = partCodes(body, value).map((code) => (isSimple(code) ? code : body.hold(code)));
  return { high, low };
}

/** The result is in temporaries of its own, so assigning it to an operand is safe. */
function result(body: Body, high: string, low: string, type: RuntimeType): Value {
  const held = body.holdAll([high, low]);
  return { ...joined({ high: held[0], low: held[1] }, type), stable: true };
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
      return result(body, `${a.high}+${b.high}+${carry}|0`, low, x.type);
    }
    case '-': {
      const low = body.hold(`${a.low}-${b.low}|0`);
      const borrow = `((~${a.low}&${b.low}|~(${a.low}^${b.low})&${low})>>>31)`;
      return result(body, `${a.high}-${b.high}-${borrow}|0`, low, x.type);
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
  if (count < 32) {
    const shifted = result(body, `${high}${shift}${count}`, `${low}>>>${count}|${high}<<${32 - count}`, type);
    return count < 11
      ? shifted
      : {
          ...shifted,
          range: signed ? [-(2 ** (63 - count)), 2 ** (63 - count) - 1] : [0, 2 ** (64 - count) - 1],
        };
  }
  return boundedValue(`(${high}${shift}${count - 32})`, type, signed ? INT32 : [0, 2 ** (64 - count) - 1]);
}

/** `count` is the code of a number from 0 to 64. JavaScript takes it modulo 32, and `~n` as 31 - n. */
export function shiftHalvesBy(body: Body, operator: '<<' | '>>', value: Value, count: string): Value {
  const { high, low } = halvesOf(body, value);
  const n = body.hold(count);
  if (operator === '>>' && integerKindOf(value.type)!.signed) {
    const filled = `${n}<32?${low}>>>${n}|${high}<<1<<~${n}:${high}>>(${n}<64?${n}:31)`;
    return result(body, `${high}>>(${n}<32?${n}:31)`, filled, value.type);
  }
  const [to, back, leading, trailing] =
    operator === '<<' ? ['<<', '>>>', high, low] : ['>>>', '<<', low, high];
  const filled = `${n}<32?${leading}${to}${n}|${trailing}${back}1${back}~${n}:${n}<64?${trailing}${to}${n}|0:0`;
  const emptied = `${n}<32?${trailing}${to}${n}|0:0`;
  return operator === '<<'
    ? result(body, filled, emptied, value.type)
    : result(body, emptied, filled, value.type);
}

export function divideInHalves(body: Body, operator: '/' | '%', x: Value, y: Value): string {
  const { setup, names } = named(body, [...partCodes(body, x), ...partCodes(body, y)]);
  const [high, low, byHigh, byLow] = names;
  const { signed } = integerKindOf(x.type)!;
  const slow = `${operator === '/' ? 'divideHalves' : 'remainderHalves'}(${names.join()},${signed})`;
  const byIsSmall = `${byHigh}===0&&${byLow}>0`;
  const plain = `${high}===0&&${low}>=0?${low}${operator}${byLow}|0`;
  if (operator === '/') return `(${setup}${byIsSmall}&&${plain}:${slow})`;
  return `(${setup}${byIsSmall}${signed ? `&&${high}>=0` : ''}?${plain}:smallRemainder(${high},${low},${byLow}):${slow})`;
}

/** The high half scales exactly, so the sum is rounded only once. */
export function halvesToFloat(body: Body, value: Value): string {
  const [high, low] = partCodes(body, value);
  return `((${high}${integerKindOf(value.type)!.signed ? '' : '>>>0'})*${2 ** 32}+(${low}>>>0))`;
}
