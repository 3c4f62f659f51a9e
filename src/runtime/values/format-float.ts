import { bitLength, decompose, divideRounded, DOUBLE, signbit, SINGLE } from './float-bits';

/** The number `0.digits * 10 ** point`. The digits have no trailing zeros, so zero has none at all. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const ZERO: Decimal = { digits: '', point: 1 };

/** The most digits that `toExponential` and `toFixed` give. */
const ENGINE_DIGITS = 100;

/** No float64 has more digits than this, on either side of its point. */
const ALL_DIGITS = 1100;

function decimal(digits: string, point: number): Decimal {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? ZERO : { digits: digits.slice(0, end), point };
}

function fromExponential(text: string): Decimal {
  const mark = text.indexOf('e');
  return decimal(text[0] + text.slice(2, mark), Number(text.slice(mark + 1)) + 1);
}

/** Rounds half to even, to a multiple of `10 ** -places`. */
function roundExactly(x: number, places: number): Decimal {
  const [significand, exponent] = decompose(x);
  const scale = (base: bigint, power: number): bigint => base ** BigInt(Math.max(power, 0));
  const dividend = significand * scale(2n, exponent) * scale(10n, places);
  const digits = divideRounded(dividend, scale(2n, -exponent) * scale(10n, -places)).toString();
  return decimal(digits, digits.length - places);
}

/** JavaScript rounds halves up, so whatever may be a half is rounded here instead. */
function significant(x: number, count: number): Decimal {
  if (count < ENGINE_DIGITS && !x.toExponential(count).includes('5e')) {
    return fromExponential(x.toExponential(count - 1));
  }
  return roundExactly(x, Math.min(count - fromExponential(x.toExponential(ENGINE_DIGITS)).point, ALL_DIGITS));
}

function shortest(x: number, bitSize: number): Decimal {
  if (bitSize === 64 || x === 0) return fromExponential(x.toExponential());
  const readsBack = ({ digits, point }: Decimal): boolean =>
    Math.fround(Number(`0.${digits}e${point}`)) === x;
  for (let count = 1; ; count++) {
    const nearest = significant(x, count);
    if (readsBack(nearest)) return nearest;
    // A power of two has more room above it than below.
    const digits = String(Number(nearest.digits.padEnd(count, '0')) + 1);
    const above = decimal(digits, nearest.point + digits.length - count);
    if (readsBack(above)) return above;
  }
}

function exponentText(exponent: number, width: number): string {
  return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(width, '0');
}

function scientific({ digits, point }: Decimal, places: number): string {
  const all = digits.padEnd(places + 1, '0');
  return `${all[0]}${places > 0 ? '.' : ''}${all.slice(1)}e${exponentText(point - 1, 2)}`;
}

function positional({ digits, point }: Decimal, places: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = (point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits).padEnd(places, '0');
  return fraction ? `${whole}.${fraction}` : whole;
}

function fixed(x: number, places: number): string {
  // Only a multiple of 2 ** -(places + 1) can lie half-way.
  if (x < 1e21 && places < ENGINE_DIGITS && (x * 2 ** places) % 1 !== 0.5) return x.toFixed(places);
  return positional(roundExactly(x, Math.min(places, ALL_DIGITS)), places);
}

function general(x: number, precision: number, bitSize: number): string {
  const limit = precision < 0 ? 6 : Math.max(precision, 1);
  const rounded = precision < 0 ? shortest(x, bitSize) : significant(x, limit);
  const exponent = rounded.point - 1;
  if (exponent >= -4 && exponent < limit) return positional(rounded, 0);
  return scientific(rounded, rounded.digits.length - 1);
}

function hexadecimal(x: number, precision: number): string {
  const [significand, exponent] = decompose(x);
  const places = precision < 0 ? 13 : Math.min(precision, 13);
  const length = bitLength(significand);
  const rounded = divideRounded(significand << BigInt(4 * places + 1), 1n << BigInt(length)).toString(16);
  const carried = rounded[0] === '2';
  const fraction =
    precision < 0 ? rounded.slice(1).replace(/0+$/, '') : rounded.slice(1).padEnd(precision, '0');
  const power = x === 0 ? 0 : exponent + length - (carried ? 0 : 1);
  return `0x${x === 0 ? 0 : 1}${fraction ? '.' : ''}${fraction}p${exponentText(power, 2)}`;
}

function formatMagnitude(x: number, format: string, precision: number, bitSize: number): string | null {
  switch (format) {
    case 'g':
      return general(x, precision, bitSize);
    case 'f':
      return precision < 0 ? positional(shortest(x, bitSize), 0) : fixed(x, precision);
    case 'e': {
      const rounded = precision < 0 ? shortest(x, bitSize) : significant(x, precision + 1);
      return scientific(rounded, precision < 0 ? Math.max(rounded.digits.length - 1, 0) : precision);
    }
    case 'x':
      return hexadecimal(x, precision);
    case 'b': {
      const [significand, exponent] = decompose(x, bitSize === 32 ? SINGLE : DOUBLE);
      return `${significand}p${exponentText(exponent, 1)}`;
    }
    case 'E':
    case 'G':
    case 'X':
      return formatMagnitude(x, format.toLowerCase(), precision, bitSize)!.toUpperCase();
    default:
      return null;
  }
}

/** As `strconv.FormatFloat`. */
export function formatFloat(f: number, format: string, precision: number, bitSize: number): string {
  const x = bitSize === 32 ? Math.fround(f) : f;
  if (!Number.isFinite(x)) return x > 0 ? '+Inf' : x < 0 ? '-Inf' : 'NaN';
  const magnitude = formatMagnitude(Math.abs(x), format, precision, bitSize);
  if (magnitude === null) return `%${format}`;
  return signbit(x) ? `-${magnitude}` : magnitude;
}
