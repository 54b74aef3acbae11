import type { ScenarioConfig } from "../schema/types.ts";
import { Generations } from "./generations/generations.ts";
import { Lattice } from "./lattice/lattice.ts";
import type { Model } from "./model.ts";
import { OffLattice } from "./off_lattice/off_lattice.ts";
import type { Population } from "./population.ts";

/** The registry of built-in models. */
export function createModel(scenario: ScenarioConfig, population: Population): Model {
  switch (scenario.model) {
    case "lattice":
      return new Lattice(population, scenario.tissue);
    case "off-lattice":
      return new OffLattice(population, scenario);
    case "generations":
      return new Generations(population, scenario);
  }
}

/** Where a run gives up, unless its stop names a later time or `limits.time` says otherwise. */
export function defaultTimeLimit({ model }: ScenarioConfig): number {
  return model === "off-lattice" ? 10_000 : 100_000;
}
