/** `/` and `%` of 64-bit integers. */
import { integerValue, knownInteger } from '../expressions/constants';
import type { Body } from '../functions/body';
import { valueOf, withNames, type Range, type Value } from '../functions/value';
import { divideInHalves } from './halves';
import { integerArithmetic, shift } from './integers';
import { INT32, isWithin, rangeOf, type IntegerKind } from './kinds';
import { choose, int32Test, isWide, numberTest } from './paths';

function isPowerOfTwo(value: number): boolean {
  return 2 ** Math.round(Math.log2(value)) === value;
}

function factorsOf({ makeup }: Value): Value[] | null {
  return makeup?.kind === 'operation' && makeup.operator === '*' ? [makeup.x, makeup.y] : null;
}

/** `a`, `b` and `c` of a value that is `a*b + c`. */
function productTerms(value: Value): Value[] | null {
  const { makeup } = value;
  if (makeup?.kind !== 'operation' || makeup.operator === '-') return null;
  const [x, y] = makeup.operator === '*' ? [value, integerValue(0n, value.type)] : [makeup.x, makeup.y];
  const factors = factorsOf(x) ?? factorsOf(y);
  return factors && [...factors, factorsOf(x) ? y : x];
}

function productRemainder(body: Body, terms: Value[], modulus: Value, kind: IntegerKind): string {
  return withNames(body, [...terms, modulus], (a, b, c, m) => {
    const sum = body.temporary();
    const numbers = [...numberTest(a, terms[0]), ...numberTest(b, terms[1]), ...int32Test(c, terms[2])];
    const isSmall = [`((${sum}=${a}*${b}+${c})|0)===${sum}`, `${sum}>=0`];
    const tests = [...numbers, ...int32Test(m, modulus), `${m}>0`, ...isSmall];
    return choose(tests, `(${sum}|0)%${m}|0`, `productRemainder(${a},${b},${c},${m},${kind.signed})`);
  });
}

function divisionRange(operator: '/' | '%', x: Value, y: Value, { signed }: IntegerKind): Range | null {
  const [dividend, divisor] = [rangeOf(x), rangeOf(y)];
  const bound = operator === '%' ? (divisor ?? dividend) : dividend;
  if (bound === null) return null;
  const most =
    Math.max(-bound[0], bound[1]) - (bound === divisor && operator === '%' && bound[1] > 0 ? 1 : 0);
  const isNatural = (range: Range | null): boolean => !signed || (range !== null && range[0] >= 0);
  return [isNatural(dividend) && (operator === '%' || isNatural(divisor)) ? 0 : -most, most];
}

function divideWhole(body: Body, operator: '/' | '%', x: Value, y: Value, { signed }: IntegerKind): string {
  const divisor = knownInteger(y) ?? 0;
  return withNames(body, [x, y], (a, b) => {
    const slow = `${operator === '/' ? 'divide64' : 'remainder64'}(${a},${b},${signed})`;
    const small = `${a}${operator}${b}|0`;
    if (divisor <= 0 || divisor > INT32[1])
      return choose([...int32Test(a, x), ...int32Test(b, y), `${b}>0`], small, slow);
    if (isWithin(rangeOf(x), INT32)) return small;
    if (operator === '%' && isPowerOfTwo(divisor))
      return choose([...numberTest(a, x), `${a}>=0`], `${a}&${divisor - 1}`, slow);
    // With no call on the way, the engine keeps a number beyond 32 bits out of the heap.
    const large = operator === '/' ? `trunc(${a}/${b})+0` : `${a}-trunc(${a}/${b})*${b}`;
    return choose(numberTest(a, x), `(${a}|0)===${a}?${small}:${large}`, slow);
  });
}

export function division(body: Body, operator: '/' | '%', x: Value, y: Value, kind: IntegerKind): Value {
  const divisor = knownInteger(y) ?? 0;
  if (x.type.kind === 'uint64' && divisor > 1 && isPowerOfTwo(divisor) && divisor <= 2 ** 32) {
    if (operator === '%') return integerArithmetic(body, '&', x, integerValue(BigInt(divisor - 1), x.type));
    return shift(body, '>>', x, integerValue(BigInt(Math.round(Math.log2(divisor))), x.type));
  }
  const terms = operator === '%' ? productTerms(x) : null;
  const code = terms
    ? productRemainder(body, terms, y, kind)
    : isWide(x) || isWide(y)
      ? divideInHalves(body, operator, x, y)
      : divideWhole(body, operator, x, y, kind);
  return { ...valueOf(code, x.type), range: divisionRange(operator, x, y, kind) };
}
