/** The error, gamma and Bessel functions, from their series, continued fractions and integrals. */

const SQRT_PI = Math.sqrt(Math.PI);

/** Below it the series for erf converges quickly; above it the continued fraction for erfc does. */
const ERF_CROSSOVER = 1;

export function erf(x: number): number {
  if (!(Math.abs(x) < ERF_CROSSOVER)) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 0;
  for (let n = 24; n >= 1; n--) sum = ((-x * x) / n) * (1 / (2 * n + 1) + sum);
  return (2 / SQRT_PI) * x * (1 + sum);
}

export function erfc(x: number): number {
  if (Math.abs(x) < ERF_CROSSOVER) return 1 - erf(x);
  if (x < 0) return 2 - erfc(-x);
  if (x > 28) return 0;
  let fraction = x;
  for (let n = 240; n >= 1; n--) fraction = x + n / 2 / fraction;
  // The square of the head is exact, which keeps the exponential accurate.
  const head = Math.fround(x);
  return (Math.exp(-head * head) * Math.exp((head - x) * (head + x))) / (SQRT_PI * fraction);
}

/** Newton's method, which climbs to the root from below because erf is concave there. */
export function erfinv(y: number): number {
  if (y < 0) return -erfinv(-y);
  if (!(y < 1)) return y === 1 ? Infinity : NaN;
  let x = 0;
  for (let step = 0; step < 60; step++) {
    const shortfall = y < 0.5 ? y - erf(x) : erfc(x) - (1 - y);
    x += (shortfall * SQRT_PI * Math.exp(x * x)) / 2;
  }
  return x;
}

/** From here on, Stirling's series is exact to the last digit. */
const STIRLING_FROM = 12;

const STIRLING_COEFFICIENTS = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];

function stirlingCorrection(x: number): number {
  return STIRLING_COEFFICIENTS.reduceRight((sum, coefficient) => coefficient + sum / (x * x), 0) / x;
}

function sinPi(x: number): number {
  const nearest = Math.round(x);
  return Math.sin(Math.PI * (x - nearest)) * (nearest % 2 === 0 ? 1 : -1);
}

/** This near to 0, the gamma function is 1/x to the last digit. */
const NEGLIGIBLE = 1e-17;

export function gamma(x: number): number {
  if (Math.abs(x) < NEGLIGIBLE) return 1 / x;
  if (x < 0) return Number.isInteger(x) ? NaN : Math.PI / (sinPi(x) * -x) / gamma(-x);
  if (x > 172) return Infinity;
  if (x === 1) return 1;
  if (x === 0.5) return SQRT_PI;
  if (Number.isInteger(2 * x)) return (x - 1) * gamma(x - 1);
  if (x < STIRLING_FROM) return gamma(x + 1) / x;
  const root = x ** (x / 2 - 0.25);
  return Math.sqrt(2 * Math.PI) * Math.exp(stirlingCorrection(x)) * (root / Math.exp(x)) * root;
}

export function lgamma(x: number): [logarithm: number, sign: number] {
  if (!Number.isFinite(x)) return [x, 1];
  if (x <= 0 && Number.isInteger(x)) return [Infinity, 1];
  if (Math.abs(x) < NEGLIGIBLE) return [-Math.log(Math.abs(x)), Math.sign(x)];
  if (x < 0) return [Math.log(Math.PI / Math.abs(sinPi(x) * x)) - lgamma(-x)[0], Math.sign(sinPi(x))];
  if (x < STIRLING_FROM) return [Math.log(gamma(x)), 1];
  return [(x - 0.5) * (Math.log(x) - 1) + (Math.log(2 * Math.PI) - 1) / 2 + stirlingCorrection(x), 1];
}

/** From here on, Hankel's expansion of the orders 0 and 1 is exact to the last digit. */
const HANKEL_FROM = 25;

function hankel(order: 0 | 1, x: number): { j: number; y: number } {
  const sums = [0, 0];
  for (let k = 0, term = 1; k < 30; k++) {
    sums[k % 2] += k % 4 < 2 ? term : -term;
    term *= (4 * order - (2 * k + 1) ** 2) / (8 * x * (k + 1));
  }
  const [sum, difference] = [Math.sin(x) + Math.cos(x), Math.sin(x) - Math.cos(x)];
  const [cos, sin] = order === 0 ? [sum, difference] : [difference, -sum];
  const scale = SQRT_PI * Math.sqrt(x);
  return { j: (sums[0] * cos - sums[1] * sin) / scale, y: (sums[0] * sin + sums[1] * cos) / scale };
}

/** J of every order up to well past `highest`, from the ratios of neighbours, which are stable downwards. */
function besselRow(highest: number, x: number): number[] {
  const top = Math.ceil(Math.max(highest, x) * 1.2) + 40;
  const row = Array.from({ length: top + 1 }, () => 1);
  for (let n = top, ratio = 0; n >= 1; n--) row[n] = ratio = x / (2 * n - x * ratio);
  for (let n = 1; n <= top; n++) row[n] *= row[n - 1];
  const total = row.reduce((sum, value, n) => (n % 2 === 0 ? sum + 2 * value : sum), -1);
  return row.map((value) => value / total);
}

function climb(order: number, x: number, zeroth: number, first: number): number {
  let [current, next] = [zeroth, first];
  for (let n = 1; n <= order && Number.isFinite(current); n++) {
    [current, next] = [next, ((2 * n) / x) * next - current];
  }
  return current;
}

export function besselJ(order: number, x: number): number {
  if (Number.isNaN(x)) return x;
  if (!Number.isFinite(x) || (x === 0 && order !== 0)) return 0;
  if (order < 0) return besselJ(-order, -x);
  if (x < 0) return besselJ(order, -x) * (order % 2 === 0 ? 1 : -1);
  if (order > 2 * x + 1000) return 0;
  if (x < HANKEL_FROM || order > x) return besselRow(order, x)[order];
  return climb(order, x, hankel(0, x).j, hankel(1, x).j);
}

export function besselY(order: number, x: number): number {
  if (!(x >= 0)) return NaN;
  if (x === Infinity) return 0;
  if (order < 0) return besselY(-order, x) * (order % 2 === 0 ? 1 : -1);
  if (x === 0) return -Infinity;
  if (x >= HANKEL_FROM) return climb(order, x, hankel(0, x).y, hankel(1, x).y);
  // Neumann's series for order 0, and its derivative for order 1.
  const j = besselRow(1, x);
  const logarithm = Math.log(x) - Math.LN2 + 0.5772156649015329;
  let [zeroth, first] = [logarithm * j[0], logarithm * j[1] - j[0] / x];
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    const weight = (k % 2 === 0 ? 1 : -1) / k;
    zeroth -= 2 * weight * j[2 * k];
    first += weight * (j[2 * k - 1] - j[2 * k + 1]);
  }
  return climb(order, x, (2 / Math.PI) * zeroth, (2 / Math.PI) * first);
}
