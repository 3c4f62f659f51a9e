import { fromBig } from '../../runtime/values/integers';
import type { Int64 } from '../../runtime/values/values';
import { compose, decompose, frexp, ldexp, signbit } from '../../runtime/values/float-bits';
import { besselJ, besselY, erf, erfc, erfinv, gamma, lgamma } from './special';

const scratch = new DataView(new ArrayBuffer(8));

const SMALLEST_NORMAL = 2.2250738585072014e-308;

function fromBits(bits: Int64): number {
  scratch.setBigUint64(0, BigInt(bits));
  return scratch.getFloat64(0);
}

/** Repeated squaring, whose roundings agree with Go's results, where `**` is off by a last digit. */
function wholePower(x: number, count: number): number {
  let product = 1;
  for (let square = x, rest = count; rest > 0; square *= square, rest >>= 1) {
    if (rest & 1) product *= square;
  }
  return product;
}

function pow(x: number, y: number): number {
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (y === 0.5 && x > 0) return Math.sqrt(x);
  if (y === -0.5 && x > 0) return 1 / Math.sqrt(x);
  if (y !== (y | 0) || y === -(2 ** 31)) return x ** y;
  const product = wholePower(x, Math.abs(y));
  const inRange = Math.abs(product) >= SMALLEST_NORMAL && Number.isFinite(product);
  if (!inRange) return x ** y;
  return y < 0 ? 1 / product : product;
}

/** Go's results are those of two rounded powers, which is not always the nearest float. */
function pow10(exponent: number): number {
  const rest = exponent % 32;
  const [coarse, fine] = [exponent - rest, Math.abs(rest)].map((power) => Number(`1e${power}`));
  return exponent < 0 ? coarse / fine : coarse * fine;
}

/** Some engines miss even the root of 27 by a last digit. */
function cbrt(x: number): number {
  const root = Math.cbrt(x);
  const whole = Math.round(root);
  return whole * whole * whole === x ? whole : root;
}

function fma(x: number, y: number, z: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z;
  if (!Number.isFinite(z)) return z;
  const [[a, aExponent], [b, bExponent], [c, cExponent]] = [x, y, z].map((term) => decompose(term));
  const lowest = Math.min(aExponent + bExponent, cExponent);
  const sum = ((a * b) << BigInt(aExponent + bExponent - lowest)) + (c << BigInt(cExponent - lowest));
  return compose(sum, lowest);
}

export const mathNatives = {
  Abs: Math.abs,
  Acos: Math.acos,
  Acosh: Math.acosh,
  Asin: Math.asin,
  Asinh: Math.asinh,
  Atan: Math.atan,
  Atan2: Math.atan2,
  Atanh: Math.atanh,
  Cbrt: cbrt,
  Ceil: Math.ceil,
  Cos: Math.cos,
  Cosh: Math.cosh,
  Erf: erf,
  Erfc: erfc,
  Erfinv: erfinv,
  Exp: Math.exp,
  Expm1: Math.expm1,
  FMA: fma,
  Float32bits(f: number): number {
    scratch.setFloat32(0, f);
    return scratch.getUint32(0);
  },
  Float32frombits(bits: number): number {
    scratch.setUint32(0, bits);
    return scratch.getFloat32(0);
  },
  Float64bits(f: number): Int64 {
    scratch.setFloat64(0, f);
    return fromBig(scratch.getBigUint64(0));
  },
  Float64frombits: fromBits,
  Floor: Math.floor,
  Frexp: frexp,
  Gamma: gamma,
  Inf: (sign: Int64): number => (sign < 0 ? -Infinity : Infinity),
  Jn: (order: Int64, x: number): number => besselJ(Number(order), x),
  Ldexp: (fraction: number, exponent: Int64): number => ldexp(fraction, Number(exponent)),
  Lgamma: lgamma,
  Log: Math.log,
  Log1p: Math.log1p,
  Mod: (x: number, y: number): number => x % y,
  NaN: (): number => fromBits(0x7ff8000000000001n),
  Pow: pow,
  Pow10: (exponent: Int64): number => pow10(Math.max(-400, Math.min(400, Number(exponent)))),
  Signbit: signbit,
  Sin: Math.sin,
  Sinh: Math.sinh,
  Sqrt: Math.sqrt,
  Tan: Math.tan,
  Tanh: Math.tanh,
  Trunc: Math.trunc,
  Yn: (order: Int64, x: number): number => besselY(Number(order), x),
};
