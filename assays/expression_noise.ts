import { exp, log } from "../engine/math.ts";
import type { Random } from "../engine/random.ts";
import { gamma, normal, poisson } from "../engine/samplers.ts";
import type { Expression } from "../schema/types.ts";

export type NoiseSettings = Pick<Expression, "assay" | "error" | "bcv" | "bcv_df" | "dropout">;

export function logistic(x: number): number {
  return 1 / (1 + exp(-x));
}

/** Replaces the mean expression of one gene in each column by a measurement. */
export function addNoise(
  means: Float64Array,
  { assay, error, bcv, bcv_df, dropout }: NoiseSettings,
  random: Random,
): void {
  if (assay === "microarray") {
    means.forEach((mean, i) => means[i] = Math.max(0, mean + error * Math.max(mean, 1) * normal(random)));
    return;
  }
  const curve = dropout === true ? { midpoint: 0, shape: -1 } : dropout;
  // One chi-squared draw for the gene, shared by its columns.
  const spread = bcv_df / (2 * gamma(random, bcv_df / 2));
  means.forEach((mean, i) => {
    // Without the margin, a mean that rounding has left just below a whole number would lose a count.
    const count = Math.floor(mean + 1e-9) + 1;
    const variation = bcv + 1 / Math.sqrt(count);
    const dispersion = Math.min(1e100, variation * variation * spread);
    const level = count * dispersion * gamma(random, 1 / dispersion);
    const reads = poisson(random, level);
    means[i] = curve && reads && random.uniform() < logistic(curve.shape * (log(level) - curve.midpoint)) ? 0 : reads;
  });
}
