/** The lattice model against RACES, against its plain version and against theory. */
import { rowsWhere } from "../engine/arrays.ts";
import type { Lattice } from "../engine/lattice/lattice.ts";
import { stream } from "../engine/random.ts";
import type { Run } from "../engine/run.ts";
import { PlainLattice } from "../tests/grid/plain_lattice.ts";
import type { Comparisons } from "./comparison.ts";
import { compareWithTheory } from "./lattice_theory.ts";
import { readReference } from "./reference.ts";
import { centred, columnsOf, compareColumns, type Figures, finished, gyration, pointsOf } from "./replicates.ts";

const ONE = { A: { growth: 0.3, death: 0.02 } };
const HOMOGENEOUS = { growth: "homogeneous" };

/** Each case's number of replicates and its scenario. */
const RACES: Record<string, [number, object]> = {
  "border-time30": [2000, { mutants: ONE, stop: 30 }],
  "homogeneous-time30": [1000, { tissue: HOMOGENEOUS, mutants: ONE, stop: 30 }],
  "epigenetic-size2000": [600, {
    tissue: { death_activation: 50 },
    mutants: { "A+": { growth: 0.3, death: 0.05, switch: 0.04 }, "A-": { growth: 0.15, death: 0.01, switch: 0.02 } },
    cells: [{ species: "A+", at: [500, 500] }],
    stop: { size: { "A+": 2000 } },
  }],
  "scheduled-mutation": [1000, {
    mutants: { A: { growth: 0.2, death: 0.02 }, B: { growth: 0.5, death: 0.02 } },
    mutations: [{ from: "A", to: "B", when: 25 }],
    stop: 60,
  }],
  "border-size20000": [300, { mutants: ONE, stop: { size: 20_000 } }],
  "homogeneous-size20000": [300, { tissue: HOMOGENEOUS, mutants: ONE, stop: { size: 20_000 } }],
};

function fourthHarmonic(points: number[][]): number {
  const reach = new Float64Array(72);
  const sector = 2 * Math.PI / reach.length;
  for (const [x, y] of centred(points)) {
    const k = (Math.floor(Math.atan2(y, x) / sector) + reach.length) % reach.length;
    reach[k] = Math.max(reach[k], Math.hypot(x, y));
  }
  return 2 * reach.reduce((sum, r, k) => sum + r * Math.cos(4 * (k + 0.5) * sector), 0) / reach.reduce((a, b) => a + b);
}

function shapeOf(run: Run): Figures {
  const model = run.model as Lattice;
  const cells = model.cells();
  const points = pointsOf(cells);
  const isBorder = model.borderTest();
  return {
    radius_gyration: gyration(points),
    border_cells: rowsWhere(points.length, (row) => isBorder(cells, row)).length,
    active_cells: rowsWhere(points.length, (row) => model.isActive(cells, row)).length,
    ...cells.position.length === 2 && points.length > 0 && { harmonic4_cos: fourthHarmonic(points) },
  };
}

function asRaces(run: Run, withShape: boolean): Figures {
  const { census } = run.population;
  if (census.total.cells === 0) return { extinct: 1 };
  const figures: Figures = { extinct: 0, final_time: run.model.time, ...withShape && shapeOf(run) };
  census.names.all.forEach((name, species) => {
    const x = name.replace("+", "plus").replace("-", "minus");
    figures[`count_${x}`] = census.cells[species];
    figures[`growth_${x}`] = census.divisions[species];
    figures[`death_${x}`] = census.deaths[species];
    figures[`switch_${x}`] = census.switches[species];
    figures[`overall_${x}`] = census.overall(species);
  });
  return figures;
}

/** Two states that differ in every rate grow into the tissue's edge. */
function compareWithPlain(compare: Comparisons, growth: string, extent: number[], stop: number): void {
  const mutants = { "A+": { growth: 1, death: 0.15, switch: 0.2 }, "A-": { growth: 0.4, death: 0.05, switch: 0.1 } };
  const [width, height, depth = 1] = extent;
  const at = extent.map((side) => side >> 2);
  const rules = { growth, death_activation: 5 };
  const scenario = { tissue: { width, height, depth, ...rules }, mutants, cells: [{ species: "A+", at }], stop };
  const ours = finished(scenario, 2000, (run) => {
    const { census } = run.population;
    return { ...census.total, plus: census.cells[census.names.find("A+")[0]], ...shapeOf(run) };
  });
  const random = stream({ seed: 1, replicate: 0 }, "plain");
  const theirs = Array.from({ length: 500 }, () => {
    const plain = new PlainLattice(extent, { ...rules, mutants });
    plain.place("A+", at);
    plain.runTo(stop, () => random.uniform());
    const { cells, divisions, deaths, switches } = plain;
    return {
      cells: cells.length,
      divisions,
      deaths,
      switches,
      plus: plain.count("A+"),
      radius_gyration: gyration(cells.map((cell) => cell.at)),
      border_cells: cells.filter((cell) => plain.freeDirections(cell.at).length > 0).length,
      active_cells: cells.filter((cell) => plain.mayDivide(cell)).length,
    };
  });
  compareColumns(compare, `plain ${extent.length}D ${growth}`, ours, columnsOf(theirs));
}

export default function (compare: Comparisons): void {
  for (const [name, [count, scenario]] of Object.entries(RACES)) {
    const reference = readReference(`lattice/${name}`);
    const ours = finished(scenario, count, (run) => asRaces(run, "radius_gyration" in reference));
    compareColumns(compare, `RACES ${name}`, ours, reference);
  }
  for (const [growth, flat, solid] of [["border", 9, 7], ["surface", 11, 7], ["homogeneous", 7, 6.5]] as const) {
    compareWithPlain(compare, growth, [30, 24], flat);
    compareWithPlain(compare, growth, [12, 10, 9], solid);
  }
  compareWithTheory(compare);
}
