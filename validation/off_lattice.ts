/** The off-lattice model against runs of CancerInSilico. */
import type { OffLattice } from "../engine/off_lattice/off_lattice.ts";
import { Run } from "../engine/run.ts";
import { loadScenario } from "../schema/scenario.ts";
import type { Comparisons } from "./comparison.ts";
import { readReference } from "./reference.ts";
import { mean, summarise } from "./statistics.ts";

const RUNS = 200;

function dishOf(count: number, tissue: object): object {
  return { model: "off-lattice", tissue, mutants: { A: { cycle: 24 } }, cells: [{ species: "A", count }] };
}

function exponentialCycle(offset: number): object {
  return { cycle: { distribution: "exponential", mean: 4, offset } };
}

const released = { compatibility: "cancerinsilico" };
const plain = dishOf(30, { density: 0.1 });
const crowded = dishOf(40, { density: 0.4 });
const oneCell = dishOf(1, { density: 0.1, boundary: false });

/** The settings of each reference file. */
const CASES: Record<string, object> = {
  "default": { ...plain, ...released },
  "drug": { ...plain, ...released, drugs: [{ name: "slow", start: 24, scale: { cycle: 2 } }] },
  "two-types": {
    ...plain,
    ...released,
    mutants: { B: exponentialCycle(16), C: exponentialCycle(32) },
    cells: [{ count: 30, mix: { B: 0.4, C: 0.6 } }],
  },
  "crowded": { ...crowded, ...released },
  "one-cell": { ...oneCell, ...released },
  "default-metropolis": plain,
  "crowded-metropolis": crowded,
  "one-cell-metropolis": oneCell,
};

function begin(scenario: object, time: number, seed: number): Run {
  const run = new Run(loadScenario({ ...scenario, seed, stop: { time } }, {}, []), { countsOnly: true });
  run.protocol.begin();
  return run;
}

/** The columns of the reference files. */
function measure(run: Run): Record<string, number> {
  const model = run.model as OffLattice;
  const cells = model.cells();
  const { position: [xs, ys], bodies } = cells;
  const [centreX, centreY] = [mean(xs), mean(ys)];
  const nearest = (x: number, i: number): number =>
    Math.min(...xs.map((other, j) => i === j ? Infinity : Math.sqrt((other - x) ** 2 + (ys[j] - ys[i]) ** 2)));
  return {
    cells: xs.length,
    cells_B: run.population.census.cells[0],
    density: model.density(),
    frac_mitosis: mean(bodies!.mitotic),
    local_density_exact: mean(model.localDensity(cells, 3.3)),
    radius_gyration: Math.sqrt(mean(xs.map((x, i) => (x - centreX) ** 2 + (ys[i] - centreY) ** 2))),
    nn_distance: mean(xs.map(nearest)),
    mean_cycle_length: mean(bodies!.cycle),
    mean_accept_rate: mean(bodies!.acceptRate),
    dish_radius: model.wall,
  };
}

/** Returns the final number of cells in each run. */
function compareCase(compare: Comparisons, name: string, firstSeed: number): number[] {
  const { time, ...columns } = readReference(`off-lattice/${name}`);
  const times = [...new Set(time)];
  const runs = Array.from({ length: RUNS }, (_, i) => {
    const run = begin(CASES[name], times.at(-1)!, firstSeed + i);
    return times.map((time) => (run.advance({ time }), measure(run)));
  });
  for (const [column, values] of Object.entries(columns)) {
    // The wall does not move.
    for (const [i, at] of (column === "dish_radius" ? times.slice(0, 1) : times).entries()) {
      const label = `${name}, ${column} at ${at} h`;
      // Rounded as the reference is, so that equal shares count as ties.
      const ours = runs.map((run) => Number(run[i][column].toFixed(5)));
      const theirs = values.filter((_, row) => time[row] === at);
      if (theirs.some((value) => value !== theirs[0])) compare.samples(label, ours, theirs);
      else compare.within(label, mean(ours), theirs[0], 1e-9);
    }
  }
  return runs.map((run) => run.at(-1)!.cells);
}

/** The first cycle of cells that are too far apart to meet. CancerInSilico's took 24.23 h, with a deviation of 2.29. */
function compareLoneCycles(compare: Comparisons): void {
  const theirs = { mean: 24.23, sd: 2.29, n: 2000 };
  const run = begin(dishOf(theirs.n, { density: 1e-6, synchronised: true }), 40, 1);
  run.advance();
  const { genealogy } = run.population;
  const cycles: number[] = [];
  for (let node = 2 * theirs.n; node < genealogy.size; node += 2) {
    if (genealogy.birthTime(genealogy.parent(node)) === 0) cycles.push(genealogy.birthTime(node));
  }
  compare.means("cycle of a lone cell", cycles, theirs);
  // Four standard errors of a difference between two deviations.
  compare.within("its deviation", summarise(cycles).sd, theirs.sd, 4 * theirs.sd / Math.sqrt(theirs.n));
}

/** The manuals of CancerInSilico 1.2 and 1.4 show one run each. Their timing differs from that of 2.x. */
function placeManualExample(compare: Comparisons): void {
  const scenario = { ...dishOf(3, { density: 0.1, boundary: false, n_g: 6 }), mutants: { A: exponentialCycle(10) } };
  const counts = Array.from({ length: 1000 }, (_, seed) => {
    const run = begin(scenario, 48, seed);
    run.advance();
    return run.population.census.total.cells;
  });
  const percentile = (cells: number): string =>
    (100 * mean(counts.map((count) => count < cells ? 1 : count === cells ? 0.5 : 0))).toFixed(0);
  const places = `its 36 and 40 cells at 48 h are at percentiles ${percentile(36)} and ${percentile(40)}`;
  compare.inform("the example of version 1.x", `${places} of our ${spread(counts)}, n ${counts.length}`);
}

function spread(values: number[]): string {
  const { mean, sd } = summarise(values);
  return `${mean.toFixed(1)} ± ${sd.toFixed(1)}`;
}

export default function (compare: Comparisons): void {
  const finals = new Map(Object.keys(CASES).map((name, i) => [name, compareCase(compare, name, 1 + i * RUNS)]));
  compareLoneCycles(compare);
  for (const name of ["default", "crowded", "one-cell"]) {
    const [corrected, kept] = [`${name}-metropolis`, name].map((key) => spread(finals.get(key)!));
    compare.inform(`${name}, final cells`, `${corrected} by the Metropolis rule, ${kept} with compatibility`);
  }
  placeManualExample(compare);
}
