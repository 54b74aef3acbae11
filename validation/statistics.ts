/** The statistics behind the comparisons. Tails are close approximations, good to far below any threshold in use. */

export type Values = ArrayLike<number> & Iterable<number>;

/** What is kept of a sample whose values are not. */
export interface Summary {
  mean: number;
  sd: number;
  n: number;
}

export function mean(values: Values): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}

export function summarise(values: Values): Summary {
  const centre = mean(values);
  let squares = 0;
  for (const value of values) squares += (value - centre) ** 2;
  return { mean: centre, sd: Math.sqrt(squares / (values.length - 1)), n: values.length };
}

/** The chance of a standard normal value further from 0 than z. */
function normalTails(z: number): number {
  // Simpson's rule over the next eight standard deviations.
  const steps = 800;
  let sum = 0;
  for (let i = 0; i <= steps; i++) {
    sum += (i === 0 || i === steps ? 1 : i % 2 ? 4 : 2) * Math.exp(-((Math.abs(z) + 8 * i / steps) ** 2) / 2);
  }
  return Math.min(1, 2 * sum * (8 / steps / 3) / Math.sqrt(2 * Math.PI));
}

/** The same for Student's t, by Wallace's normalising transformation. */
export function studentTails(t: number, freedom: number): number {
  return normalTails(Math.sqrt(freedom * Math.log1p(t * t / freedom)) * (8 * freedom + 1) / (8 * freedom + 3));
}

/** The chance of a larger chi-squared, by the cube root of Wilson and Hilferty. */
export function chiSquaredTail(value: number, freedom: number): number {
  const variance = 2 / (9 * freedom);
  const z = (Math.cbrt(value / freedom) - 1 + variance) / Math.sqrt(variance);
  return z > 0 ? normalTails(z) / 2 : 1 - normalTails(z) / 2;
}

/** The chance of a larger Kolmogorov-Smirnov distance at an effective sample size. Ties make it cautious. */
export function kolmogorovTail(distance: number, size: number): number {
  const scaled = distance * (Math.sqrt(size) + 0.12 + 0.11 / Math.sqrt(size));
  if (scaled < 0.2) return 1;
  let sum = 0;
  for (let k = 1; k <= 100; k++) sum += (k % 2 ? 2 : -2) * Math.exp(-2 * (k * scaled) ** 2);
  return Math.min(1, sum);
}

/** The largest gap between the cumulative distributions of two samples. */
export function sampleDistance(first: Values, second: Values): number {
  const [a, b] = [Float64Array.from(first).sort(), Float64Array.from(second).sort()];
  if (Number.isNaN(a.at(-1)! + b.at(-1)!)) return NaN;
  let distance = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const value = Math.min(a[i], b[j]);
    while (a[i] === value) i++;
    while (b[j] === value) j++;
    distance = Math.max(distance, Math.abs(i / a.length - j / b.length));
  }
  return distance;
}

/** The largest gap between a sample's cumulative distribution and a continuous one. */
export function lawDistance(values: Values, cumulative: (value: number) => number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted.reduce((distance, value, i) => {
    const expected = cumulative(value);
    return Math.max(distance, expected - i / sorted.length, (i + 1) / sorted.length - expected);
  }, 0);
}
