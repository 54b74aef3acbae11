/** Random small scenarios, and views of a run for comparing. */
import { Result } from "../../assays/result.ts";
import { positionOf } from "../../engine/cells.ts";
import { NO_PARENT } from "../../engine/genealogy.ts";
import type { Lattice } from "../../engine/lattice/lattice.ts";
import { stream } from "../../engine/random.ts";
import type { Run } from "../../engine/run.ts";
import { fc } from "../support.ts";

export const GROWTH_MODES = ["border", "surface", "homogeneous"];

export const seeded = (seed = 1) => stream({ seed, replicate: 0 }, "test");

export const digestOf = (run: Run) => new Result(run).digest;

const rate = (...values: number[]) => fc.constantFrom(...values);
const latticeRates = fc.record({ growth: rate(1, 0.3, 0.01), death: rate(0, 0.02, 0.3), switch: rate(0, 0.2) });
const side = (min: number, max: number) => fc.integer({ min, max });

/** Tissues so small that the edge matters, and ones so large that the window must grow. */
export const latticeScenarios = fc.record({
  seed: fc.nat(),
  tissue: fc.oneof(
    fc.record({ width: side(2, 14), height: side(1, 14), depth: fc.constant(1) }),
    fc.record({ width: side(2, 7), height: side(1, 7), depth: side(2, 7) }),
    fc.record({ width: side(30, 99), height: side(30, 99), depth: rate(1, 1, 50) }),
  ).chain((extent) =>
    fc.record({ growth: fc.constantFrom(...GROWTH_MODES), death_activation: rate(1, 20) })
      .map((rules) => ({ ...extent, ...rules }))
  ),
  mutants: fc.record({ "A+": latticeRates, "A-": latticeRates, "B+": latticeRates, "B-": latticeRates }),
  mutations: fc.subarray([{ from: "A", to: "B", per_division: 0.02 }]),
  stop: fc.constant("divisions + deaths >= 1500"),
}).map((scenario) => structuredClone(scenario));

const generationsRates = fc.record({ division: rate(1, 0.5), death: rate(0, 0.1, 0.3) });

export const generationsScenarios = fc.record({
  model: fc.constant("generations"),
  seed: fc.nat(),
  compatibility: fc.constantFrom(undefined, "cancersim"),
  tissue: fc.record({ width: side(2, 60), height: side(1, 60) }),
  mutants: fc.record({ A: generationsRates, B: generationsRates }),
  mutations: fc.constant([{ from: "A", to: "B", when: 4, probability: 0.5 }]),
  genome: fc.record({ mutation_probability: rate(1, 0.4), mutations_per_daughter: rate(1, 3) }),
  stop: fc.constant(20),
}).map((scenario) => JSON.parse(JSON.stringify(scenario)));

export const gridScenarios = fc.oneof(latticeScenarios, generationsScenarios);

/** The living cells, by id. */
export function cellsOf(run: Run) {
  const cells = run.model.cells();
  return Array.from(cells.id, (id, row) => ({
    id,
    species: run.population.census.names.all[cells.species[row]],
    at: positionOf(cells, row),
    active: run.scenario.model === "lattice" && (run.model as Lattice).isActive(cells, row),
  })).sort((a, b) => a.id - b.id);
}

/** A cell and its ancestors, the youngest first. */
export function ancestryOf({ population: { genealogy } }: Run, id: number) {
  const line = [];
  for (let node = genealogy.nodeOf(id); node !== NO_PARENT; node = genealogy.parent(node)) {
    line.push({
      id: genealogy.id(node),
      species: genealogy.species(node),
      born: genealogy.birthTime(node),
      note: genealogy.note(node),
    });
  }
  return line;
}
