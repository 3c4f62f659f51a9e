/** The greatest common divisor, by Lehmer's idea: the leading bits alone give Euclid's next quotients. */
import { bitLength } from '../../../runtime/values/float-bits';

/** So many leading bits, and their sums with the factors, are exact in a float. */
const LEADING_BITS = 50;
const LEAST_LONG = 1n << 64n;

/** `[p, q, r, s]`: after some steps, the pair `a, b` is `p*a + q*b, r*a + s*b`. */
function leadingSteps(a: number, b: number): number[] {
  let [p, q, r, s] = [1, 0, 0, 1];
  // The bits that were cut off put the true quotient between these two.
  while (b + r > 0 && b + s > 0) {
    const times = Math.floor((a + p) / (b + r));
    if (times !== Math.floor((a + q) / (b + s))) break;
    [a, b, p, q, r, s] = [b, a - times * b, r, s, p - times * r, q - times * s];
  }
  return [p, q, r, s];
}

/** Of natural numbers. */
export function commonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = first < second ? [second, first] : [first, second];
  let shift = b < LEAST_LONG ? 0 : bitLength(a) - LEADING_BITS;
  while (b >= LEAST_LONG) {
    // Measuring all of `a` anew would take as long as the step.
    const rough = Number(a >> BigInt(shift));
    shift =
      rough === 0 ? bitLength(a) - LEADING_BITS : shift - LEADING_BITS + Math.ceil(Math.log2(rough + 1));
    const leading = Number(a >> BigInt(shift));
    const [p, q, r, s] = leadingSteps(leading, Number(b >> BigInt(shift))).map(BigInt);
    [a, b] = q === 0n ? [b, a % b] : [p * a + q * b, r * a + s * b];
  }
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}
