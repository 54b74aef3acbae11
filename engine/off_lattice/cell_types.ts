import { minCycle, MITOSIS_HOURS } from "../../schema/distribution.ts";
import { quote, RunError } from "../../schema/problems.ts";
import type { OffLatticeRates, OffLatticeTissue } from "../../schema/types.ts";
import { type Effects, treated } from "../model.ts";
import type { Random } from "../random.ts";
import { draw } from "../samplers.ts";

const CYCLE_DRAWS = 100_000;

/** An off-lattice species, with the drugs that act on it now. */
export class CellType {
  constructor(readonly name: string, readonly rates: OffLatticeRates, readonly effects: Effects) {}

  drawCycle(random: Random): number {
    const least = minCycle(this.rates);
    for (let i = 0; i < CYCLE_DRAWS; i++) {
      const cycle = draw(random, this.rates.cycle);
      if (cycle >= least) return cycle;
    }
    const problem = `the cycle of ${quote(this.name)} is hardly ever as long as its min_cycle, ${least} hours`;
    throw new RunError(problem, "lengthen cycle, or lower min_cycle");
  }

  treatedCycle(base: number): number {
    const cycle = treated(this.effects, "cycle", base);
    if (cycle > MITOSIS_HOURS) return cycle;
    const problem = `a drug makes a cycle of ${quote(this.name)} ${cycle} hours long, from ${base}`;
    throw new RunError(problem, "mitosis takes 2 hours: keep the cycle above that, or raise min_cycle");
  }
}

/** The steps in an hour that keep every proposal of growth within the range of adhesion. */
export function stepsPerHour({ delta, n_g }: OffLatticeTissue, types: readonly OffLatticeRates[]): number {
  const root = Math.sqrt(largestSize(types));
  const shortest = types.reduce((least, rates) => Math.min(least, minCycle(rates)), Infinity);
  const deforming = delta / (2 * n_g * root * (2 - Math.SQRT2));
  const growing = delta * (shortest - MITOSIS_HOURS) / (4 * n_g * root * (Math.SQRT2 - 1));
  return Math.ceil(1 / Math.min(deforming, growing));
}

export function largestSize(types: readonly OffLatticeRates[]): number {
  return types.reduce((most, { size }) => Math.max(most, size), 1);
}
