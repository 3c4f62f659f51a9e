import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  MAX_STRING_BYTES,
  binaryConstant,
  bitLength,
  boolConstant,
  compareConstants,
  complexConstant,
  constantKey,
  constantText,
  imagPart,
  intConstant,
  numberLiteral,
  quoteBytes,
  realPart,
  roundFloat,
  shiftConstant,
  signOf,
  stringConstant,
  toComplex,
  toFloat,
  toInt,
  toNumber,
  unaryConstant,
} from './constant';

function literal(text) {
  return numberLiteral(text, text.endsWith('i') ? 'imaginary' : /[.ep]/.test(text) ? 'float' : 'int');
}

/** Strictly from left to right. */
function evaluate(text) {
  const [first, ...rest] = text.split(' ');
  let value = literal(first);
  for (let i = 0; i < rest.length; i += 2)
    value = value && binaryConstant(rest[i], value, literal(rest[i + 1]));
  return value;
}

const bytes = (text) => Buffer.from(text).toString('latin1');

describe('values print as in Go', () => {
  test.each([
    ['017', '15'],
    ['0O17', '15'],
    ['0b1_01', '5'],
    ['0X_1F', '31'],
    ['017.', '17'],
    ['0x.8p1', '1'],
    ['017i', '(0 + 17i)'],
    ['0x10i', '(0 + 16i)'],
    ['1e5', '100000'],
    ['1e6', '1e+06'],
    ['0.0001', '0.0001'],
    ['0.00001', '1e-05'],
    ['1234565.', '1.23456e+06'],
    ['1234575.', '1.23458e+06'],
    ['1.0000001', '1.0000001'],
    ['1e21 + 123456.5', '1.0000000000000001e+21'],
    ['1e1000000', '1e+1000000'],
    ['7 * 1e-400', '0.7e-399'],
    ['1e-700000000', '0'],
    ['7 / 2', '3'],
    ['0 - 7 / 2', '-3'],
    ['0 - 7 % 2', '-1'],
    ['7 / 2.', '3.5'],
    ['1. / 3', '0.333333'],
    ['12 &^ 10', '4'],
    ['1 - 2i', '(1 + -2i)'],
    ['1 + 2i * 3i', '(-6 + 3i)'],
    ['1 + 2i / 2i', '(1 + -0.5i)'],
  ])('%s', (text, want) => expect(constantText(evaluate(text))).toBe(want));
});

test.each([
  '1e700000000',
  '1e99999999999999999999',
  '1e600000000 * 1e600000000',
  '1 / 0',
  '1. / 0',
  '1i / 0',
])('%s has no value', (text) => expect(evaluate(text)).toBeNull());

test('an endless literal or string has no value', () => {
  expect(literal('1'.repeat(10_001))).toBeNull();
  const half = stringConstant('x'.repeat(MAX_STRING_BYTES / 2 + 1));
  expect(binaryConstant('+', half, half)).toBeNull();
});

test('fractions are exact', () => {
  expect(compareConstants('==', evaluate('0.1 + 0.2'), literal('0.3'))).toBe(true);
  expect(toInt(evaluate('1. / 3 * 3'))).toEqual(intConstant(1n));
  expect(toInt(evaluate('1e100 + 0.5'))).toBeNull();
});

test('huge floats keep enough precision to come back', () => {
  expect(toInt(evaluate('1e1000000 / 1e999998'))).toEqual(intConstant(100n));
  expect(toInt(literal('1e1000000'))).toBeNull();
  expect(compareConstants('==', evaluate('1e1000000 + 1'), literal('1e1000000'))).toBe(true);
  expect(compareConstants('<', literal('1e-1000000'), literal('0.5'))).toBe(true);
});

test('repeated squaring ends in an overflow', () => {
  let value = literal('1.5');
  let steps = 0;
  for (; value; steps++) value = binaryConstant('*', value, value);
  expect(steps).toBe(32);
});

test('rounding agrees with the machine', () => {
  const digits = fc.bigInt({ min: 0n, max: 10n ** 25n });
  fc.assert(
    fc.property(digits, fc.integer({ min: -350, max: 310 }), (mantissa, exponent) => {
      const text = `${mantissa}e${exponent}`;
      expect(toNumber(literal(text))).toBe(Number(text));
      const double = roundFloat(literal(text), 64);
      expect(double ? toNumber(double) : Infinity).toBe(Number(text));
      const single = double && roundFloat(double, 32);
      expect(single ? toNumber(single) : Infinity).toBe(Math.fround(Number(text)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a float32 is rounded once, not by way of a float64', () => {
  expect(toNumber(roundFloat(evaluate('16777217 + 1e-30'), 32))).toBe(16777218);
  expect(toNumber(roundFloat(literal('16777217'), 32))).toBe(16777216);
  expect(roundFloat(literal('0x1.ffffffp127'), 32)).toBeNull();
  expect(roundFloat(literal('1e39i'), 32)).toBeNull();
});

test('unary operators and shifts', () => {
  expect(unaryConstant('^', literal('1'), 0)).toEqual(intConstant(-2n));
  expect(unaryConstant('^', literal('1'), 8)).toEqual(intConstant(254n));
  expect(unaryConstant('!', boolConstant(true), 0)).toEqual(boolConstant(false));
  expect(constantText(unaryConstant('-', evaluate('1.5 + 2i'), 0))).toBe('(-1.5 + -2i)');
  expect(shiftConstant('<<', literal('2.0'), 70)).toEqual(intConstant(2n ** 71n));
  expect(shiftConstant('>>', intConstant(-5n), 1)).toEqual(intConstant(-3n));
  expect([0n, 1n, -255n, 2n ** 32n, 2n ** 67n].map(bitLength)).toEqual([0, 1, 8, 33, 68]);
});

test('conversions between kinds are exact or refused', () => {
  const z = complexConstant(literal('3'), literal('0.5'));
  expect([realPart(z), imagPart(z), imagPart(literal('3'))].map(toNumber)).toEqual([3, 0.5, 0]);
  expect([toInt(z), toFloat(z), toComplex(stringConstant('1'))]).toEqual([null, null, null]);
  expect(toInt(evaluate('2i * 2i'))).toEqual(intConstant(-4n));
  expect(['0', '0i', '1i', '0 - 0.5'].map((text) => signOf(evaluate(text)))).toEqual([0, 0, 1, -1]);
});

test('keys are equal exactly for equal values', () => {
  const key = (text) => constantKey(evaluate(text));
  expect(new Set(['2', '2.0', '2 + 0i', '0x1p5001 / 0x1p5000'].map(key)).size).toBe(1);
  expect(new Set([key('2'), key('2i'), key('2.5'), constantKey(stringConstant('2'))]).size).toBe(4);
});

test('strings are quoted as Go quotes them', () => {
  expect(quoteBytes(bytes('a"\\\n\x7fé世😀\u00a0\u{e0001}'))).toBe(
    '"a\\"\\\\\\n\\x7fé世😀\\u00a0\\U000e0001"',
  );
  expect(quoteBytes('\xff\xe4\xb8\xed\xa0\x80')).toBe('"\\xff\\xe4\\xb8\\xed\\xa0\\x80"');
  expect(constantText(stringConstant(bytes('世'.repeat(70))))).toBe(`"${'世'.repeat(70)}"`);
  expect(constantText(stringConstant(bytes('世'.repeat(710))))).toBe(`"${'世'.repeat(68)}...`);
});
