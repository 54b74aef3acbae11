import type { Distribution, OffLatticeRates } from "./types.ts";

/** The least value that a distribution can give; -Infinity where that is unknown or unbounded. */
export function leastValue(distribution: Distribution): number {
  if (typeof distribution === "number") return distribution;
  if (typeof distribution === "function") return -Infinity;
  if (Array.isArray(distribution)) return distribution.reduce((a, b) => Math.min(a, b));
  if (distribution.distribution === "normal") return -Infinity;
  return distribution.offset + (distribution.min ?? 0);
}

/** Mitosis takes this long off-lattice, so a cycle must be longer. */
export const MITOSIS_HOURS = 2;

/** The shortest cycle that a cell type draws. */
export function minCycle({ cycle, min_cycle }: Pick<OffLatticeRates, "cycle" | "min_cycle">): number {
  const least = leastValue(cycle);
  return min_cycle ?? (least > MITOSIS_HOURS ? least : 4);
}
