/** Exact draws from the standard distributions, each in constant expected time. */
import { RunError } from "../schema/problems.ts";
import type { Distribution } from "../schema/types.ts";
import { exp, log, logFactorial } from "./math.ts";
import type { Random } from "./random.ts";

/** With mean 1. */
export function exponential(random: Random): number {
  return -log(1 - random.uniform());
}

/** With mean 0 and deviation 1, by the polar method. */
export function normal(random: Random): number {
  for (;;) {
    const x = 2 * random.uniform() - 1;
    const y = 2 * random.uniform() - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1) return x * Math.sqrt(-2 * log(square) / square);
  }
}

/** With scale 1, by the method of Marsaglia and Tsang. */
export function gamma(random: Random, shape: number): number {
  if (shape < 1) return exp(logGamma(random, shape));
  if (!(shape < Infinity)) return shape;
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const x = normal(random);
    const root = 1 + c * x;
    if (root <= 0) continue;
    const v = root * root * root;
    const u = random.uniform();
    if (u < 1 - 0.0331 * x * x * x * x || log(u) < x * x / 2 + d * (1 - v + log(v))) return d * v;
  }
}

/** The logarithm of a gamma draw, which stays in range where a small shape would round the draw to 0. */
function logGamma(random: Random, shape: number): number {
  return shape < 1 ? log(gamma(random, shape + 1)) - exponential(random) / shape : log(gamma(random, shape));
}

export function beta(random: Random, a: number, b: number): number {
  return 1 / (1 + exp(logGamma(random, b) - logGamma(random, a)));
}

/** By inversion for small means, and by Hörmann's transformed rejection for large ones. */
export function poisson(random: Random, mean: number): number {
  if (mean < 10) {
    let rest = random.uniform();
    // e^-mean is above 1 - mean, which settles most draws for rare mutations at once.
    if (rest < 1 - mean) return 0;
    let k = 0;
    for (let mass = exp(-mean); rest >= mass && mass > 0; mass *= mean / ++k) rest -= mass;
    return k;
  }
  // Here the rejection test has lost its precision, and the skew is below one in a million.
  if (!(mean < 1e12)) return Math.round(mean * (1 + normal(random) / Math.sqrt(mean)));
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = 0.02483 * b - 0.059;
  for (;;) {
    const u = random.uniform() - 0.5;
    const v = random.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return k;
    if (k < 0 || (edge < 0.013 && v > edge)) continue;
    const height = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
    if (log(height) <= k * log(mean) - mean - logFactorial(k)) return k;
  }
}

/** One draw of a scenario's distribution. */
export function draw(random: Random, distribution: Distribution): number {
  if (typeof distribution === "number") return distribution;
  if (Array.isArray(distribution)) return distribution[random.below(distribution.length)];
  if (typeof distribution === "function") {
    const value = distribution(random);
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    throw new RunError(`a function given as a distribution returned ${value}`, "make it return a number");
  }
  const { offset, mean = 0, sd = 0, min = 0, max = 0 } = distribution;
  const spread = sd * sd / (mean * mean);
  switch (distribution.distribution) {
    case "exponential":
      return offset + mean * exponential(random);
    case "poisson":
      return offset + poisson(random, mean);
    case "gamma":
      return offset + mean * spread * gamma(random, 1 / spread);
    case "normal":
      return offset + mean + sd * normal(random);
    case "lognormal":
      return offset + mean * exp(Math.sqrt(log(1 + spread)) * normal(random)) / Math.sqrt(1 + spread);
    case "uniform":
      return offset + min + (max - min) * random.uniform();
  }
}
