/**
 * Elementary functions from + - * / and the square root alone. The built-in ones may differ in the last bit between
 * runtimes, and one bit is enough to send a run another way.
 */

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

// Each constant in two parts, the first short enough that its multiples are exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const HALF_PI_HIGH = 1.5707963267341256;
const HALF_PI_LOW = 6.077100506506192e-11;

/** 2^-k at index 1023 + k. A product is faster than a changed exponent, which stalls the read that follows it. */
const HALVES = new Float64Array(2048);
for (let k = -1023, half = 8.98846567431158e307; k <= 1024; k++, half /= 2) HALVES[1023 + k] = half;

export function log(x: number): number {
  if (!(x >= 1e-300 && x < Infinity)) {
    return x > 0 ? (x === Infinity ? x : log(x * 1e100) - 100 * Math.LN10) : x === 0 ? -Infinity : NaN;
  }
  // x = m * 2^power, with m between the square roots of 1/2 and 2.
  float[0] = x;
  const power = (words[1] - 0x3fe6a09e) >> 20;
  const m = x * HALVES[1023 + power];
  const s = (m - 1) / (m + 1);
  const z = s * s;
  const w = z * z;
  const odd = 1 / 3 + w * (1 / 7 + w * (1 / 11 + w * (1 / 15 + w * (1 / 19))));
  const even = 1 / 5 + w * (1 / 9 + w * (1 / 13 + w * (1 / 17 + w * (1 / 21))));
  return power * LN2_HIGH + (2 * s + (2 * s * (z * odd + w * even) + power * LN2_LOW));
}

export function exp(x: number): number {
  if (!(Math.abs(x) <= 708)) return x > 0 ? Infinity : x < 0 ? 0 : NaN;
  const power = Math.floor(x * Math.LOG2E + 0.5);
  const r = x - power * LN2_HIGH - power * LN2_LOW;
  const z = r * r;
  const even = 1 / 2 + z * (1 / 24 + z * (1 / 720 + z * (1 / 40320 + z * (1 / 3628800 + z / 479001600))));
  const odd = 1 / 6 + z * (1 / 120 + z * (1 / 5040 + z * (1 / 362880 + z * (1 / 39916800 + z / 6227020800))));
  return (1 + (r + z * (even + r * odd))) * HALVES[1023 - power | 0];
}

/** The sine of x plus a number of quarter turns, for x within a few turns of 0. */
function turnedSine(x: number, quarters: number): number {
  const nearest = Math.floor(x * (2 / Math.PI) + 0.5);
  const r = x - nearest * HALF_PI_HIGH - nearest * HALF_PI_LOW;
  const quadrant = nearest + quarters;
  const z = r * r;
  const value = quadrant & 1
    ? 1 - z * (1 / 2 - z * (1 / 24 - z * (1 / 720 - z * (1 / 40320 - z * cosineTail(z)))))
    : r - r * z * (1 / 6 - z * (1 / 120 - z * (1 / 5040 - z * (1 / 362880 - z * sineTail(z)))));
  return quadrant & 2 ? -value : value;
}

function cosineTail(z: number): number {
  return 1 / 3628800 - z * (1 / 479001600 - z * (1 / 87178291200 - z * (1 / 20922789888000)));
}

function sineTail(z: number): number {
  return 1 / 39916800 - z * (1 / 6227020800 - z * (1 / 1307674368000));
}

export function sin(x: number): number {
  return turnedSine(x, 0);
}

export function cos(x: number): number {
  return turnedSine(x, 1);
}

export function atan2(y: number, x: number): number {
  if (y === 0) return x < 0 ? Math.PI : 0;
  if (x < 0) return (y > 0 ? Math.PI : -Math.PI) - atan2(y, -x);
  // Halving the angle four times makes the series short.
  let t = y / (x + Math.sqrt(x * x + y * y));
  for (let i = 0; i < 3; i++) t /= 1 + Math.sqrt(1 + t * t);
  let sum = 0;
  for (let n = 17; n > 0; n -= 2) sum = 1 / n - t * t * sum;
  return 16 * t * sum;
}

const SMALL_LOG_FACTORIALS = [0];
for (let n = 1, factorial = 1; n < 20; n++) SMALL_LOG_FACTORIALS.push(log(factorial *= n));

export function logFactorial(n: number): number {
  if (n < 20) return SMALL_LOG_FACTORIALS[n];
  const z = 1 / (n * n);
  // Stirling's series; the constant is half the logarithm of 2 pi.
  return (n + 0.5) * log(n) - n + 0.9189385332046728 + (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z / 1680))) / n;
}

/** A sum or multiple of times without the rounding dust, so that 3 * 0.1 is the 0.3 that a user writes. */
export function tidyTime(time: number): number {
  return Number.isInteger(time) ? time : Number(time.toPrecision(15));
}

/** A time as messages show it. */
export function shortTime(time: number): number {
  return Number(time.toPrecision(6));
}
