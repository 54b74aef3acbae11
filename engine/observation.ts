import { namesIn, parseFormula } from "../schema/formula.ts";
import type { Expression } from "../schema/types.ts";
import { rowsWhere } from "./arrays.ts";
import { type CellTable, subset } from "./cells.ts";
import type { Counts } from "./census.ts";
import { type Seed, stream } from "./random.ts";

/** The cells drawn at one time for the expression assay, with what could not be worked out afterwards. */
export interface Observation {
  time: number;
  counts: Counts;
  density: number;
  cells: CellTable;
  /** For each radius that an activity asks about. */
  localDensity: Record<string, Float64Array>;
}

/** What an expression section needs to have recorded as the run goes. */
export interface ObservationPlan {
  every: number;
  cells: number;
  seed?: number;
  radii: number[];
}

export function planOf({ every, cells, seed, pathways }: Expression): ObservationPlan {
  const radii = Object.values(pathways)
    .flatMap(({ activity }) => typeof activity === "string" ? namesIn(parseFormula(activity)) : [])
    .flatMap(({ name, argument }) => name === "local_density" && argument?.kind === "number" ? [argument.value] : []);
  return { every, cells, seed, radii: [...new Set(radii)].sort((a, b) => a - b) };
}

/** One draw of cells, shared by all pathways: without replacement if there are enough. */
export function observe(
  plan: ObservationPlan,
  { seed, replicate }: Seed,
  at: Pick<Observation, "time" | "counts" | "density" | "cells">,
  localDensity: (cells: CellTable, radius: number) => Float64Array,
): Observation {
  const random = stream({ seed: plan.seed ?? seed, replicate }, "expression cells", at.time);
  const count = at.cells.id.length;
  const enough = count >= plan.cells;
  const rows = enough ? rowsWhere(count) : Int32Array.from({ length: plan.cells }, () => random.below(count));
  if (enough) random.shuffle(rows, count, plan.cells);
  const cells = subset(at.cells, rows.slice(0, plan.cells).sort());
  return {
    ...at,
    cells,
    localDensity: Object.fromEntries(plan.radii.map((radius) => [radius, localDensity(cells, radius)])),
  };
}
