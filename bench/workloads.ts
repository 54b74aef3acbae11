/** What the benchmark runs. Each scenario is plain data, which is written out as JSON. */

export interface Workload {
  title: string;
  scenario: object;
  /** The command and its flags; by default `run --no-report --jobs 1`. */
  args?: string[];
  /** It takes long, and so runs only with --large, and once. */
  large?: boolean;
}

function lattice(growth: string, size: number, more: object = {}, tissue: object = {}): object {
  return { tissue: { growth, ...tissue }, mutants: { A: { growth: 0.3, death: 0.02 } }, stop: { size }, ...more };
}

function surface(size: number, tissue: object): object {
  return lattice("surface", size, { mutants: { A: { growth: 0.3 } } }, tissue);
}

/** A walled dish at density 0.1, as CancerInSilico seeds it. */
function dish(count: number, hours: number): object {
  return {
    model: "off-lattice",
    compatibility: "cancerinsilico",
    mutants: { A: {} },
    cells: [{ species: "A", count }],
    stop: hours,
  };
}

/** The parameters of CancerSim's template. */
function template(generations: number): object {
  return {
    model: "generations",
    compatibility: "cancersim",
    mutants: { ordinary: { division: 1, death: 0.1 }, advantageous: { division: 1, death: 0 } },
    mutations: [{ from: "ordinary", to: "advantageous", when: 10, probability: 1 }],
    genome: { founder_mutations: 150, mutations_per_daughter: 10 },
    samples: [500, 490].map((at) => ({ name: `at ${at}`, around: [at, at], fraction: 0.1 })),
    sequencing: { depth: 100 },
    stop: generations,
  };
}

/** A full tissue of 100,000 sites, in which each death makes room for a division. */
function steady(events: number): object {
  return {
    tissue: { width: 400, height: 250, growth: "surface" },
    mutants: { A: { growth: 1, death: 0.1 } },
    cells: [{ species: "A", count: 100_000 }],
    record: { every: 100 },
    stop: `divisions + deaths >= ${events}`,
  };
}

/** The same 1,000 founders, of one mutant or of many with equal rates. */
function mutants(count: number): object {
  const names = Array.from({ length: count }, (_, i) => `M${i}`);
  return lattice("border", 500_000, {
    mutants: Object.fromEntries(names.map((name) => [name, { growth: 0.3, death: 0.02 }])),
    cells: [{ count: 1000, mix: Object.fromEntries(names.map((name) => [name, 1 / count])) }],
    record: { every: 10 },
  });
}

const WIDE = { width: 5000, height: 5000 };
const DEEP = { depth: 1000 };
const PROTOCOL = {
  mutants: { A: { growth: 0.3, death: 0.02 }, B: { growth: 0.3, death: 0.02 } },
  mutations: [{ from: "A", to: "B", when: "cells >= 10", cell: "border" }],
  drugs: [{ name: "drug", targets: ["A"], start: "cells >= 20000", duration: 10, scale: { death: 2 } }],
  stop: "cells(A) + cells(B) >= 500000",
};
const MEDIUM = lattice("border", 60_000, { replicates: 300 });

export const WORKLOADS = {
  "border-small": { title: "Border growth to 50,000 cells", scenario: lattice("border", 50_000) },
  border: { title: "Border growth to 500,000 cells", scenario: lattice("border", 500_000) },
  "border-large": {
    title: "Border growth to 5 million cells",
    scenario: lattice("border", 5e6, {}, WIDE),
    large: true,
  },
  protocol: {
    title: "The same at 500,000, with 2 mutants, a drug and a formula",
    scenario: lattice("border", 0, PROTOCOL),
  },
  "one-mutant": { title: "1,000 founders of one mutant to 500,000 cells", scenario: mutants(1) },
  "many-mutants": { title: "1,000 founders of 1,000 mutants to 500,000 cells", scenario: mutants(1000) },
  "homogeneous-small": { title: "Homogeneous growth to 50,000 cells", scenario: lattice("homogeneous", 50_000) },
  homogeneous: { title: "Homogeneous growth to 500,000 cells", scenario: lattice("homogeneous", 500_000) },
  "homogeneous-large": {
    title: "Homogeneous growth to 5 million cells",
    scenario: lattice("homogeneous", 5e6, {}, WIDE),
    large: true,
  },
  surface: { title: "2D surface growth to 1 million cells", scenario: surface(1e6, WIDE) },
  "surface-large": { title: "2D surface growth to 10 million cells", scenario: surface(1e7, WIDE), large: true },
  spheroid: { title: "3D surface growth to 1 million cells", scenario: surface(1e6, DEEP) },
  "spheroid-large": { title: "3D surface growth to 10 million cells", scenario: surface(1e7, DEEP), large: true },
  steady: { title: "10 million events at 100,000 cells", scenario: steady(1e7) },
  "steady-large": { title: "100 million events at 100,000 cells", scenario: steady(1e8), large: true },
  dish: { title: "Off-lattice, 100 cells for 72 h", scenario: dish(100, 72) },
  "dish-wide": { title: "Off-lattice, 1,000 cells for 72 h", scenario: dish(1000, 72) },
  "dish-large": { title: "Off-lattice, 10,000 cells for 72 h", scenario: dish(10_000, 72), large: true },
  "small-dishes": {
    title: "Off-lattice, 100 replicates of 100 cells for 12 h",
    scenario: { ...dish(100, 12), replicates: 100 },
  },
  "one-dish": { title: "Off-lattice, 10,000 cells for 12 h", scenario: dish(10_000, 12) },
  template: { title: "CancerSim's template for 66 generations", scenario: template(66) },
  "template-long": { title: "The same for 200 generations", scenario: template(200) },
  sequenced: {
    title: "2D surface growth to 1 million cells, sequenced",
    scenario: { ...surface(1e6, WIDE), genome: { mutations_per_daughter: 10 }, sequencing: {} },
  },
  report: {
    title: "2D surface growth to 1 million cells, with the report",
    scenario: surface(1e6, WIDE),
    args: ["run"],
  },
  replicates: { title: "1,000 replicates of 100 cells", scenario: lattice("border", 100, { replicates: 1000 }) },
  tiny: { title: "10,000 replicates of 10 cells", scenario: lattice("border", 10, { replicates: 10_000 }) },
  "tiny-large": {
    title: "100,000 replicates of 10 cells",
    scenario: lattice("border", 10, { replicates: 100_000 }),
    large: true,
  },
  "tiny-larger": {
    title: "400,000 replicates of 10 cells",
    scenario: lattice("border", 10, { replicates: 400_000 }),
    large: true,
  },
  "one-job": { title: "300 replicates of 60,000 cells, 1 job", scenario: MEDIUM },
  "two-jobs": {
    title: "300 replicates of 60,000 cells, 2 jobs",
    scenario: MEDIUM,
    args: ["run", "--no-report", "--jobs", "2"],
  },
  validate: { title: "validate", scenario: lattice("border", 0, PROTOCOL), args: ["validate"] },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof WORKLOADS;

/** The workloads that another program can do too. */
export const PEERS: Partial<Record<WorkloadName, string>> = {
  border: "RACES",
  homogeneous: "RACES",
  dish: "CancerInSilico",
  template: "CancerSim",
  spheroid: "TumourSimulator",
};
