/** Go's exact constants, and the operations on them. */
import {
  ZERO,
  add,
  compareReals,
  divide,
  integerOf,
  multiply,
  negate,
  realKey,
  realOfInteger,
  realSign,
  realToNumber,
  roundReal,
  timesPowerOfTen,
  timesPowerOfTwo,
  type Real,
} from './real';

export { bitLength, type Real } from './real';
export { constantText, quoteBytes } from './text';

export type Constant =
  | { kind: 'bool'; value: boolean }
  /** One character for each byte. */
  | { kind: 'string'; value: string }
  | { kind: 'int'; value: bigint }
  | { kind: 'float'; value: Real }
  | { kind: 'complex'; re: Real; im: Real };

export type ConstantOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '&^' | '&&' | '||';
export type ConstantComparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** Go refuses a longer number, which would be slow to convert. */
const MAX_LITERAL_LENGTH = 10_000;
/** A few lines of `const b = a + a` would otherwise fill the memory. */
export const MAX_STRING_BYTES = 1 << 26;

const TRUE: Constant = { kind: 'bool', value: true };
const FALSE: Constant = { kind: 'bool', value: false };

export function boolConstant(value: boolean): Constant {
  return value ? TRUE : FALSE;
}

export function intConstant(value: bigint): Constant {
  return { kind: 'int', value };
}

export function stringConstant(value: string): Constant {
  return { kind: 'string', value };
}

function floatOrNull(value: Real | null): Constant | null {
  return value && { kind: 'float', value };
}

function complexOrNull(re: Real | null, im: Real | null): Constant | null {
  return re && im && { kind: 'complex', re, im };
}

function misuse(operation: string, x: Constant): never {
  throw new TypeError(`${operation} is not defined on a constant of kind ${x.kind}`);
}

function realLiteral(text: string): Real | null {
  if (/^0[bo]/.test(text)) return realOfInteger(BigInt(text));
  const hex = text.startsWith('0x');
  const [digits, exponent = '0'] = hex ? text.slice(2).split('p') : text.split('e');
  const [whole, fraction = ''] = digits.split('.');
  const scale = Math.max(-Number.MAX_SAFE_INTEGER, Math.min(Number(exponent), Number.MAX_SAFE_INTEGER));
  return hex
    ? timesPowerOfTwo(BigInt(`0x${whole}${fraction}`), scale - 4 * fraction.length)
    : timesPowerOfTen(BigInt(whole + fraction), scale - fraction.length);
}

/** The value of a well-formed literal; null when it is too long or too large. */
export function numberLiteral(text: string, kind: 'int' | 'float' | 'imaginary'): Constant | null {
  if (text.length > MAX_LITERAL_LENGTH) return null;
  if (kind === 'int' && text.length === 1) return intConstant(BigInt(text.charCodeAt(0) - 48));
  const plain = text.replaceAll('_', '').toLowerCase();
  switch (kind) {
    case 'int':
      return intConstant(BigInt(/^0\d/.test(plain) ? `0o${plain}` : plain));
    case 'float':
      return floatOrNull(realLiteral(plain));
    case 'imaginary':
      return complexOrNull(ZERO, realLiteral(plain.slice(0, -1)));
  }
}

function re(x: Constant): Real {
  if (x.kind === 'int') return realOfInteger(x.value);
  if (x.kind === 'float') return x.value;
  return x.kind === 'complex' ? x.re : misuse('arithmetic', x);
}

function im(x: Constant): Real {
  return x.kind === 'complex' ? x.im : ZERO;
}

export function realPart(x: Constant): Constant {
  return x.kind === 'complex' ? { kind: 'float', value: x.re } : x;
}

export function imagPart(x: Constant): Constant {
  return x.kind === 'complex' ? { kind: 'float', value: x.im } : intConstant(0n);
}

export function complexConstant(real: Constant, imaginary: Constant): Constant {
  return { kind: 'complex', re: re(real), im: re(imaginary) };
}

/** Of a number. A complex one has the sign 0 only when both parts do. */
export function signOf(x: Constant): -1 | 0 | 1 {
  if (x.kind === 'int') return x.value < 0n ? -1 : x.value > 0n ? 1 : 0;
  return realSign(re(x)) || realSign(im(x));
}

/** `unsignedBits` is the size of an unsigned operand's type, which `^` needs, and otherwise 0. */
export function unaryConstant(operator: '+' | '-' | '^' | '!', x: Constant, unsignedBits: number): Constant {
  switch (operator) {
    case '+':
      return x;
    case '!':
      return x.kind === 'bool' ? boolConstant(!x.value) : misuse(operator, x);
    case '^': {
      const complement = ~integerOperand(operator, x);
      return intConstant(unsignedBits > 0 ? BigInt.asUintN(unsignedBits, complement) : complement);
    }
    case '-':
      if (x.kind === 'int') return intConstant(-x.value);
      if (x.kind === 'complex') return { kind: 'complex', re: negate(x.re), im: negate(x.im) };
      return { kind: 'float', value: negate(re(x)) };
  }
}

function integerOperand(operator: string, x: Constant): bigint {
  const whole = toInt(x);
  return whole?.kind === 'int' ? whole.value : misuse(operator, x);
}

function integerOperation(operator: ConstantOperator, x: bigint, y: bigint): bigint | null {
  switch (operator) {
    case '+':
      return x + y;
    case '-':
      return x - y;
    case '*':
      return x * y;
    case '/':
      return y === 0n ? null : x / y;
    case '%':
      return y === 0n ? null : x % y;
    case '&':
      return x & y;
    case '|':
      return x | y;
    case '^':
      return x ^ y;
    case '&^':
      return x & ~y;
    default:
      return null;
  }
}

function realOperation(operator: ConstantOperator, x: Real | null, y: Real | null): Real | null {
  if (!x || !y) return null;
  if (operator === '+') return add(x, y);
  if (operator === '-') return add(x, negate(y));
  if (operator === '*') return multiply(x, y);
  return operator === '/' ? divide(x, y) : null;
}

function complexOperation(operator: ConstantOperator, x: Constant, y: Constant): Constant | null {
  const [a, b, c, d] = [re(x), im(x), re(y), im(y)];
  if (operator === '*') {
    return complexOrNull(
      realOperation('-', multiply(a, c), multiply(b, d)),
      realOperation('+', multiply(b, c), multiply(a, d)),
    );
  }
  if (operator === '/') {
    const norm = realOperation('+', multiply(c, c), multiply(d, d));
    return complexOrNull(
      realOperation('/', realOperation('+', multiply(a, c), multiply(b, d)), norm),
      realOperation('/', realOperation('-', multiply(b, c), multiply(a, d)), norm),
    );
  }
  return complexOrNull(realOperation(operator, a, c), realOperation(operator, b, d));
}

function isNumber(x: Constant): boolean {
  return x.kind !== 'bool' && x.kind !== 'string';
}

/**
 * Numbers of different kinds are promoted, and `/` on two integers truncates. Null when there is no
 * result: it is too large, the divisor is zero, or the operator does not apply.
 */
export function binaryConstant(operator: ConstantOperator, x: Constant, y: Constant): Constant | null {
  if (x.kind === 'int' && y.kind === 'int') {
    const value = integerOperation(operator, x.value, y.value);
    return value === null ? null : intConstant(value);
  }
  if (x.kind === 'bool' && y.kind === 'bool') {
    if (operator === '&&') return boolConstant(x.value && y.value);
    return operator === '||' ? boolConstant(x.value || y.value) : null;
  }
  if (x.kind === 'string' && y.kind === 'string') {
    const fits = x.value.length + y.value.length <= MAX_STRING_BYTES;
    return operator === '+' && fits ? stringConstant(x.value + y.value) : null;
  }
  if (!isNumber(x) || !isNumber(y)) return null;
  if (x.kind === 'complex' || y.kind === 'complex') return complexOperation(operator, x, y);
  return floatOrNull(realOperation(operator, re(x), re(y)));
}

/** `x` must have an integer value, and the caller bounds `count`. */
export function shiftConstant(operator: '<<' | '>>', x: Constant, count: number): Constant {
  const value = integerOperand(operator, x);
  return intConstant(operator === '<<' ? value << BigInt(count) : value >> BigInt(count));
}

/** NaN for values that differ and have no order. */
function order(x: Constant, y: Constant): number {
  if ((x.kind === 'int' && y.kind === 'int') || (x.kind === 'string' && y.kind === 'string')) {
    return x.value < y.value ? -1 : x.value > y.value ? 1 : 0;
  }
  if (x.kind === 'bool' && y.kind === 'bool') return x.value === y.value ? 0 : NaN;
  if (!isNumber(x) || !isNumber(y) || compareReals(im(x), im(y)) !== 0) return NaN;
  return compareReals(re(x), re(y));
}

export function compareConstants(operator: ConstantComparison, x: Constant, y: Constant): boolean {
  const sign = order(x, y);
  switch (operator) {
    case '==':
      return sign === 0;
    case '!=':
      return sign !== 0;
    case '<':
      return sign < 0;
    case '<=':
      return sign <= 0;
    case '>':
      return sign > 0;
    case '>=':
      return sign >= 0;
  }
}

/** The same value as an integer, if it is one. */
export function toInt(x: Constant): Constant | null {
  if (x.kind === 'int') return x;
  const value = isNumber(x) && realSign(im(x)) === 0 ? integerOf(re(x)) : null;
  return value === null ? null : intConstant(value);
}

/** The same value as a float, if it is real. */
export function toFloat(x: Constant): Constant | null {
  if (x.kind === 'float') return x;
  return isNumber(x) && realSign(im(x)) === 0 ? floatOrNull(re(x)) : null;
}

/** The same value as a complex number, if it is a number. */
export function toComplex(x: Constant): Constant | null {
  return isNumber(x) ? complexOrNull(re(x), im(x)) : null;
}

/** Rounds each part to the nearest float of `bits` bits; an integer becomes a float. Null on overflow. */
export function roundFloat(x: Constant, bits: 32 | 64): Constant | null {
  const real = roundReal(re(x), bits);
  return x.kind === 'complex' ? complexOrNull(real, roundReal(x.im, bits)) : floatOrNull(real);
}

/** The double nearest to a number's real part, or an infinity. */
export function toNumber(x: Constant): number {
  return x.kind === 'int' ? Number(x.value) : realToNumber(re(x));
}

/** Equal exactly for equal values, so also for `1` and `1.0`. */
export function constantKey(x: Constant): string {
  if (x.kind === 'string') return `"${x.value}`;
  if (x.kind === 'bool' || x.kind === 'int') return String(x.value);
  return realSign(im(x)) === 0 ? realKey(re(x)) : `${realKey(re(x))}+${realKey(im(x))}i`;
}
