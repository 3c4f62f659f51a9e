import { Complex } from './values';

export function addComplex(a: Complex, b: Complex): Complex {
  return new Complex(a.re + b.re, a.im + b.im);
}

export function subtractComplex(a: Complex, b: Complex): Complex {
  return new Complex(a.re - b.re, a.im - b.im);
}

export function negateComplex(a: Complex): Complex {
  return new Complex(-a.re, -a.im);
}

export function multiplyComplex(a: Complex, b: Complex): Complex {
  return new Complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

/** Smith's method, which scales by the larger part of the divisor so as not to overflow. */
function scaledQuotient(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const ratio = b.im / b.re;
    const scale = b.re + ratio * b.im;
    return new Complex((a.re + a.im * ratio) / scale, (a.im - a.re * ratio) / scale);
  }
  const ratio = b.re / b.im;
  const scale = b.im + ratio * b.re;
  return new Complex((a.re * ratio + a.im) / scale, (a.im * ratio - a.re) / scale);
}

function signOf(x: number): number {
  return x < 0 || Object.is(x, -0) ? -1 : 1;
}

/** The direction of an infinite number; null for any other. */
function infiniteDirection({ re, im }: Complex): Complex | null {
  const unit = (x: number): number => signOf(x) * (Math.abs(x) === Infinity ? 1 : 0);
  return unit(re) === 0 && unit(im) === 0 ? null : new Complex(unit(re), unit(im));
}

function isFiniteComplex({ re, im }: Complex): boolean {
  return Number.isFinite(re) && Number.isFinite(im);
}

function scaledByConjugate(scale: number, a: Complex, b: Complex): Complex {
  const { re, im } = multiplyComplex(a, new Complex(b.re, -b.im));
  return new Complex(scale * re, scale * im);
}

/** Zeros and infinities give what annex G of the C standard asks for, as they do in Go. */
export function divideComplex(a: Complex, b: Complex): Complex {
  const quotient = scaledQuotient(a, b);
  if (!Number.isNaN(quotient.re) || !Number.isNaN(quotient.im)) return quotient;
  if (b.re === 0 && b.im === 0)
    return new Complex(signOf(b.re) * Infinity * a.re, signOf(b.re) * Infinity * a.im);
  const [aDirection, bDirection] = [infiniteDirection(a), infiniteDirection(b)];
  if (aDirection !== null && isFiniteComplex(b)) return scaledByConjugate(Infinity, aDirection, b);
  if (bDirection !== null && isFiniteComplex(a)) return scaledByConjugate(0, a, bDirection);
  return quotient;
}

export function roundComplex(a: Complex): Complex {
  return new Complex(Math.fround(a.re), Math.fround(a.im));
}
