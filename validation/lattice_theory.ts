/** What the lattice model must do by exact theory. */
import { NeutralMutations } from "../assays/mutations.ts";
import { positionOf } from "../engine/cells.ts";
import type { Run } from "../engine/run.ts";
import { PlainLattice } from "../tests/grid/plain_lattice.ts";
import type { Comparisons } from "./comparison.ts";
import { finished, pointsOf } from "./replicates.ts";

function cellsOf(run: Run, species: string): number {
  const { census } = run.population;
  return census.cells[census.names.find(species)[0]];
}

/** A pure birth process from one cell has a geometric size, here with the mean e^4. */
function yuleSize(compare: Comparisons, name: string, scenario: object, count: number): void {
  const sizes = finished({ ...scenario, stop: 8 }, count, (run) => cellsOf(run, "A"));
  const edges = [0, 3, 8, 15, 25, 40, 60, 90, 140, 220, Infinity];
  const above = (size: number): number => (1 - Math.exp(-4)) ** size;
  compare.expectation(`${name}, Yule size`, sizes, Math.exp(4));
  compare.frequencies(
    `${name}, Yule size is geometric`,
    edges.slice(1).map((edge, i) => sizes.filter((size) => size > edges[i] && size <= edge).length),
    edges.slice(1).map((edge, i) => above(edges[i]) - above(edge)),
  );
}

/** Until it reaches the edge, homogeneous growth is a branching process. */
function branching(compare: Comparisons, name: string, depth: number): void {
  const tissue = { growth: "homogeneous", depth };
  yuleSize(compare, name, { tissue, mutants: { A: { growth: 0.5 } } }, 5000);

  const mutants = { A: { growth: 0.5, death: 0.2 } };
  const scenario = { tissue, mutants, cells: [{ species: "A", count: 10 }], stop: 8 };
  const totals = finished(scenario, 3000, (run) => run.population.census.total);
  const factor = Math.exp(0.3 * 8);
  const cellTime = 10 * (factor - 1) / 0.3;
  compare.expectation(`${name}, birth-death cells`, totals.map(({ cells }) => cells), 10 * factor);
  compare.expectation(`${name}, birth-death divisions`, totals.map(({ divisions }) => divisions), 0.5 * cellTime);
  compare.expectation(`${name}, birth-death deaths`, totals.map(({ deaths }) => deaths), 0.2 * cellTime);
  const squares = totals.map(({ cells }) => (cells - 10 * factor) ** 2);
  compare.expectation(`${name}, birth-death variance`, squares, 10 * (0.7 / 0.3) * factor * (factor - 1));
}

/** A lone founder divides before it can die. From two cells on, the size is a random walk while none is enclosed. */
function extinction(compare: Comparisons, name: string, depth: number): void {
  const odds = 0.2 / 0.5;
  ["border", "surface", "homogeneous"].forEach((growth, seed) => {
    const scenario = {
      seed,
      tissue: { growth, depth },
      mutants: { A: { growth: 0.5, death: 0.2 } },
      stop: { size: 9 },
    };
    const extinct = finished(scenario, 4000, (run) => +(run.stopped === "extinction"));
    compare.expectation(`${name} ${growth}, extinction`, extinct, (odds ** 2 - odds ** 9) / (1 - odds ** 9));
  });
}

function twoSpecies(compare: Comparisons): void {
  const tissue = { growth: "homogeneous" };
  const states = { "A+": { growth: 0.3, switch: 0.2 }, "A-": { growth: 0.3, switch: 0.05 } };
  const cells = [{ species: "A+", count: 10 }];
  const runs = finished(
    { tissue, mutants: states, cells, stop: 6 },
    3000,
    (run) => [cellsOf(run, "A+"), cellsOf(run, "A-")],
  );
  // A switch adds a cell to the other state. 0.1 is the geometric mean of the two switch rates.
  const grown = 10 * Math.exp(0.3 * 6);
  compare.expectation("switches, cells of A+", runs.map(([plus]) => plus), grown * Math.cosh(0.1 * 6));
  compare.expectation("switches, cells of A-", runs.map(([, minus]) => minus), grown * 2 * Math.sinh(0.1 * 6));

  const mutating = {
    tissue,
    mutants: { A: { growth: 0.5 }, B: { growth: 0.5 } },
    cells: [{ species: "A", count: 10 }],
    mutations: [{ from: "A", to: "B", per_division: 0.05 }],
    stop: 5,
  };
  const left = finished(mutating, 3000, (run) => cellsOf(run, "A"));
  compare.expectation("mutation per division, cells left", left, 10 * Math.exp(0.5 * (1 - 2 * 0.05) * 5));

  // The choice of cell starts with sets of sites here, and changes to darts at the box as the clone grows.
  const crowd = [{ species: "A", at: [500, 500] }, { species: "B", count: 200 }];
  const mutants = { A: { growth: 0.5 }, B: { growth: 0.005, death: 0.005 } };
  yuleSize(compare, "among dormant cells", { tissue, mutants, cells: crowd }, 2000);
}

function firstDivision(compare: Comparisons): void {
  const scenario = { mutants: { A: { growth: 0.3 } }, stop: { size: 2 } };
  const timeOf = (run: Run): number => run.model.time;
  const cumulative = (time: number): number => 1 - Math.exp(-0.3 * time);
  const series = {
    seeds: Array.from({ length: 4000 }, (_, seed) => finished({ ...scenario, seed }, 1, timeOf)[0]),
    replicates: finished(scenario, 4000, timeOf),
  };
  for (const [name, times] of Object.entries(series)) {
    compare.law(`first division across ${name}`, times, cumulative);
    const products = times.slice(1).map((time, i) => (cumulative(time) - 0.5) * (cumulative(times[i]) - 0.5));
    compare.expectation(`first division, covariance of consecutive ${name}`, products, 0);
  }
}

/** No cell is enclosed before a block is full, so until then every growth mode is a pure birth process. */
function firstBlock(compare: Comparisons, name: string, depth: number): void {
  const size = depth > 1 ? 27 : 9;
  ["border", "surface"].forEach((growth, seed) => {
    const scenario = { seed, tissue: { growth, depth }, mutants: { A: { growth: 0.3 } }, stop: { size } };
    const times = finished(scenario, 3000, (run) => run.model.time);
    compare.law(`${name} ${growth}, time to ${size} cells`, times, (time) => (1 - Math.exp(-0.3 * time)) ** (size - 1));
  });
}

/** One cell divides off the centre of a ball of cells that do not. */
function pushDirections(compare: Comparisons, name: string, depth: number): void {
  const extent = depth > 1 ? [20, 20, 20] : [20, 20];
  const at = [12, 9, 10].slice(0, extent.length);
  const scenario = {
    tissue: { width: 20, height: 20, depth: extent[2] ?? 1 },
    mutants: { A: { growth: 1 }, B: { growth: 0 } },
    cells: [{ species: "A", at }, { species: "B", count: 50 }],
    stop: { size: { A: 2 } },
  };
  const plain = new PlainLattice(extent, { growth: "border", death_activation: 1, mutants: {} });
  const [before] = finished({ ...scenario, stop: 0 }, 1, (run) => pointsOf(run.model.cells()));
  for (const point of before) plain.place("B", point);
  const steps = finished(scenario, 5000, (run) => {
    const cells = run.model.cells();
    return String(positionOf(cells, cells.id.indexOf(before.length + 2)).map((to, axis) => to - at[axis]));
  });
  const counts = plain.directions.map((direction) => steps.filter((step) => step === String(direction)).length);
  compare.frequencies(`${name}, push directions`, counts, plain.directionChances(plain.cellAt(at)!));
}

/**
 * A pure birth tree of N cells has on average 2N / (k (k + 1)) branches above k of them. So with m mutations for
 * each daughter, m (1 / f - 2) subclonal mutations have an allele frequency of f or more.
 */
function oneOverF(compare: Comparisons, name: string, depth: number): void {
  const size = 1000;
  const scenario = {
    tissue: { growth: "homogeneous", depth },
    mutants: { A: { growth: 1 } },
    genome: {
      founder_mutations: 0,
      mutation_probability: 0.5,
      mutations_per_daughter: { distribution: "poisson", mean: 6 },
    },
    stop: { size },
  };
  const least = [2, 10, 40, 100, 200, 500].map((carriers) => carriers / (2 * size));
  const spectra = finished(scenario, 1000, (run) => {
    const mutations = new NeutralMutations(run, run.scenario.genome!);
    const counts = least.map(() => 0);
    mutations.eachCarried(run.model.cells(), (_, node, frequency) => {
      const count = frequency < least[0] ? 0 : mutations.count(node);
      least.forEach((f, i) => counts[i] += frequency >= f ? count : 0);
    });
    return counts;
  });
  least.forEach((f, i) =>
    compare.expectation(`${name}, 1/f law at ${f}`, spectra.map((counts) => counts[i]), 3 * (1 / f - 2))
  );
}

export function compareWithTheory(compare: Comparisons): void {
  firstDivision(compare);
  twoSpecies(compare);
  for (const check of [branching, extinction, firstBlock, pushDirections, oneOverF]) {
    check(compare, "2D", 1);
    check(compare, "3D", 1000);
  }
}
