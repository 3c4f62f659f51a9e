/** Comparisons of integers. One that has met a bigint stays slow in the engine, so those go elsewhere. */
import type { Body } from '../functions/body';
import { isSplit, partCodes } from '../functions/parts';
import { named, withNames, type Value } from '../functions/value';
import { integerKindOf, rangeOf } from './kinds';
import { isWord } from '../../runtime/values/fields';
import { numberTest, safeTest } from './paths';

type Operator = '===' | '<' | '<=' | '>' | '>=';

function compareHalves(body: Body, operator: Operator, x: Value, y: Value): string {
  const { setup, names } = named(body, [...partCodes(body, x), ...partCodes(body, y)]);
  const [high, low, otherHigh, otherLow] = names;
  if (operator === '===') return `(${setup}${low}===${otherLow}&&${high}===${otherHigh})`;
  const sign = integerKindOf(x.type)!.signed ? '' : '>>>0';
  return `(${setup}${high}===${otherHigh}?${low}>>>0${operator}${otherLow}>>>0:${high}${sign}${operator}${otherHigh}${sign})`;
}

/** As a constant beyond the safe integers is. Its sign alone tells how it compares with a number. */
function isBigint({ code }: Value): boolean {
  return /^\(-?\d+n\)$/.test(code);
}

const MIRRORED = { '===': '===', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

/** As in `i*i <= n`, or `d+w < best` with a huge `d`, where the result need not be made. Null for any other. */
function compareResult(body: Body, operator: Operator, { makeup, type }: Value, other: Value): string | null {
  const kind = integerKindOf(type)!;
  if (makeup?.kind !== 'operation' || makeup.operator === '-' || !kind.signed || rangeOf(other) !== null)
    return null;
  const operands = [makeup.x, makeup.y, other];
  return withNames(body, operands, (...names) => {
    const [a, b, c] = names;
    const result = body.temporary();
    const isExact = safeTest(`(${result}=${a}${makeup.operator}${b})`, result, kind, null);
    const tests = [...names.flatMap((name, i) => numberTest(name, operands[i])), isExact].join('&&');
    const slow = makeup.operator === '*' ? 'compareProduct' : 'compareSum';
    return `${tests}?${result}${operator}${c}:${slow}(${names.join()})${operator}0`;
  });
}

export function compareIntegers(body: Body, operator: Operator, x: Value, y: Value): string {
  const plain = `(${x.code}${operator}${y.code})`;
  if (rangeOf(x) !== null && rangeOf(y) !== null) return plain;
  const isInHalves = (value: Value): boolean => isSplit(value) && (isWord(value.type) || !isBigint(value));
  if (isInHalves(x) || isInHalves(y)) return compareHalves(body, operator, x, y);
  if (operator === '===') return plain;
  const unmade = compareResult(body, operator, x, y) ?? compareResult(body, MIRRORED[operator], y, x);
  if (unmade !== null) return unmade;
  if (rangeOf(x) !== null && !isBigint(y)) return plain;
  if (rangeOf(y) !== null && !isBigint(x)) return plain;
  return withNames(body, [x, y], (a, b) => {
    const tests = [...numberTest(a, x), ...numberTest(b, y)].join('&&');
    return `${tests}?${a}${operator}${b}:compare64(${a},${b})${operator}0`;
  });
}
