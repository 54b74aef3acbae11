// Written by `deno task generate` from the zod schema. Change that, not this.
import type { Activity, Combiner, RateEffect, Sampler } from "./callbacks.ts";

/** The lattice, as in tissue: { width: 1000, height: 1000 }. */
export interface LatticeTissue {
  /** The number of sites along x. */
  width: number;
  /** The number of sites along y. */
  height: number;
  /** The number of sites along z; above 1 the tissue is 3D. */
  depth: number;
  /** Which cells may divide: border, surface or homogeneous. */
  growth: "border" | "surface" | "homogeneous";
  /** The number of cells that a species must reach before any can die. */
  death_activation: number;
}

/** The rates of a species, as in { growth: 0.3, death: 0.02 }. */
export interface LatticeRates {
  /** Divisions per cell and unit of time, 0 or more, as in growth: 0.3. */
  growth: number;
  /** Deaths per cell and unit of time, 0 or more, as in death: 0.02. */
  death: number;
  /** The rate of leaving this state, 0 or more, as in switch: 0.04. */
  switch: number;
}

/** A position is two numbers, as in [500, 500], or three in a 3D tissue. */
export type Position = number[];

/** Numbers of events of one mutant, as in events: { A: { deaths: 300 } }. */
export interface EventCounts {
  /** Met once there have been at least this many divisions. */
  divisions?: number;
  /** Met once there have been at least this many deaths. */
  deaths?: number;
  /** Met once there have been at least this many switches. */
  switches?: number;
}

/** Ways for a moment to be met; the first one met wins. */
export interface MomentEntries {
  /** Met when the clock reaches this time, as in time: 30. */
  time?: number;
  /** Met at this many cells or more, as in size: 20000 or size: { A: 2000 }. */
  size?: number | Record<string, number>;
  /** Met after this many events, as in events: { A: { deaths: 300 } }. */
  events?: Record<string, EventCounts>;
  /** Met when first true, as in formula: cells(B) > cells(A). */
  formula?: string;
  /** Met once the named mutation, drug or sample has first taken place. */
  after?: string;
  /** How long to wait after the entry that after names, as in delay: 12. */
  delay?: number;
}

/** A moment is a time such as 30, a condition such as cells >= 1000, or a mapping such as { size: 1000 }. */
export type Moment = number | string | MomentEntries;

/** Cells to place, as in { species: A, at: [500, 500] }. */
export interface Founders {
  /** The species of these cells, as named under mutants. */
  species?: string;
  /** Shares that add up to 1, as in mix: { B: 0.4, C: 0.6 }. */
  mix?: Record<string, number>;
  /** The position of one cell, as in at: [500, 500]. */
  at?: Position;
  /** How many cells to seed, as in count: 30. */
  count?: number;
  /** When to add the cells, as in when: 20; by default at the start. */
  when?: Moment;
}

/** A region is two opposite corners, both included, as in [[450, 450], [550, 550]]. */
export type Region = Position[];

/** A mutation, as in { from: A, to: B, when: 25 }. */
export interface Mutation {
  /** A name by which formulas and moments can refer to this mutation. */
  name?: string;
  /** The mutant or species that mutates, as in from: A. */
  from: string;
  /** The mutant or species that arises, as in to: B. */
  to: string;
  /** When one cell mutates, as in when: 25 or when: cells >= 2000. */
  when?: Moment;
  /** The chance, from 0 to 1, that each daughter mutates. */
  per_division?: number;
  /** Choose the cell among all (any) or among border cells. */
  cell?: "any" | "border";
  /** Choose the cell within two corners, as in [[450, 450], [550, 550]]. */
  region?: Region;
  /** Choose the cell at this position, as in at: [500, 500]. */
  at?: Position;
  /** In generations: the chance for each mutating division of that generation, until one succeeds. */
  probability?: number;
}

/** A drug, as in { name: chemo, start: 60, set: { death: 0.5 } }. */
export interface Drug {
  /** The drug's name, as in name: chemo. */
  name: string;
  /** The mutants or species that it acts on; by default all. */
  targets?: string[];
  /** Rates to replace by a number, 0 or more, as in set: { death: 0.5 }. */
  set?: Record<string, number | RateEffect>;
  /** Rates to multiply by a number, 0 or more, as in scale: { death: 2 }. */
  scale?: Record<string, number>;
  /** When it starts, as in start: 60 or start: cells >= 20000. */
  start: Moment;
  /** When it ends, as in end: 90 or end: cells <= 1000; by default never. */
  end?: Moment;
  /** How long it, or each dose, lasts, as in duration: 30. */
  duration?: number;
  /** The time from one dose's start to the next, as in every: 21. */
  every?: number;
  /** How many doses a course has, as in doses: 6. */
  doses?: number;
  /** With true, it starts again whenever start holds after it has ended. */
  repeat: boolean;
}

/** A search for tiles, as in { size: [25, 25], min: { B: 100 } }. */
export interface Search {
  /** The width and height of a tile, as in size: [25, 25]. */
  size: number[];
  /** The least a tile must hold, as in min: { B: 100 }. */
  min: Record<string, number>;
  /** How many tiles to take, as in count: 3. */
  count: number;
}

/** A biopsy, as in { name: core, region: [[450, 450], [550, 550]] }. */
export interface Sample {
  /** The sample's name, as in name: core. */
  name: string;
  /** When it is taken, as in when: 30; by default at the end. */
  when?: Moment;
  /** Take the cells within two corners, as in [[450, 450], [550, 550]]. */
  region?: Region;
  /** A search for tiles, as in { size: [25, 25], min: { B: 100 } }. */
  search?: Search;
  /** Take the cells nearest to a position, as in around: [500, 500], or to a random cell: around: random. */
  around?: Position | "random";
  /** With around: the share of all cells to take, from 0 to 1. */
  fraction?: number;
  /** The most cells to take, as in cells: 200. */
  cells?: number;
  /** With true, the cells are cut out of the tissue. */
  remove: boolean;
}

/** Where a run ends if its stop is never met, as in limits: { time: 5000 }. */
export interface Limits {
  /** The time at which a run whose stop names no time gives up: 100000, or 10000 hours off-lattice. */
  time?: number;
  /** The number of divisions and deaths at which a run gives up. */
  events: number;
  /** The number of living cells above which a run gives up. */
  cells: number;
}

/** What is stored as the run goes, as in record: { every: 1 }. */
export interface Recording {
  /** The interval of counts.csv, as in every: 1. */
  every: number;
  /** The interval of stored pictures; by default some tens, evenly spread. */
  frames?: number;
  /** The interval of snapshots; by default there is one at the end. */
  checkpoint?: number;
}

/** A distribution, as in { distribution: exponential, mean: 4 }. */
export interface NamedDistribution {
  /** The name of the distribution, as in distribution: normal. */
  distribution: "exponential" | "poisson" | "gamma" | "normal" | "lognormal" | "uniform";
  /** The mean, before the offset is added. */
  mean?: number;
  /** The standard deviation. */
  sd?: number;
  /** The lower end of a uniform distribution. */
  min?: number;
  /** The upper end of a uniform distribution. */
  max?: number;
  /** A number added to every draw. */
  offset: number;
}

/** Write a number, a list to draw from, or a mapping such as { distribution: exponential, mean: 4 }. */
export type Distribution = number | number[] | NamedDistribution | Sampler;

/** Neutral mutations, as in genome: { mutations_per_daughter: 10 }. */
export interface Genome {
  /** The number of mutations that each founder carries. */
  founder_mutations: number;
  /** The chance, from 0 to 1, that a division mutates. */
  mutation_probability: number;
  /** How many mutations each cell of a mutating division gains: a whole number or a distribution. */
  mutations_per_daughter: Distribution;
}

/** How variants are read, as in sequencing: { depth: 100 }. */
export interface Sequencing {
  /** The mean number of reads at a mutation, as in depth: 100. */
  depth: number;
  /** The share of tumour cells in what is sequenced, above 0, up to 1. */
  purity: number;
  /** 0 for binomial reads; above 0 and below 1 for beta-binomial. */
  overdispersion: number;
  /** The fewest variant reads at which a mutation is reported. */
  min_reads: number;
}

/** The curve of dropout, as in { midpoint: 0, shape: -1 }. */
export interface Dropout {
  /** The natural log of the level at which half of the values drop out. */
  midpoint: number;
  /** The slope of dropout against log level, as in shape: -1. */
  shape: number;
}

/** Genes in no pathway, as in { count: 100, values: 0 }. */
export interface DummyGenes {
  /** How many to add, as in count: 100. */
  count: number;
  /** Their values: a number or a distribution. */
  values: Distribution;
}

/** A logistic curve for bulk activity, as in { slope: 50, midpoint: 0.1 }. */
export interface Transform {
  /** The steepness of the logistic curve, as in slope: 50. */
  slope: number;
  /** The mean activity that becomes one half, as in midpoint: 0.1. */
  midpoint: number;
}

/** A pathway, as in { genes: [CDK1, CCNB1], activity: divided(2) }. */
export interface Pathway {
  /** A list of genes, or the name of a file that lists them. */
  genes: string[] | string;
  /** A formula about one cell, from 0 to 1, as in activity: divided(2). */
  activity: number | string | Activity;
  /** A logistic curve for bulk activity, as in { slope: 50, midpoint: 0.1 }. */
  transform?: Transform;
  /** Expression at activity 0: one number, or one for each gene. */
  min?: number | number[];
  /** Expression at activity 1: one number, or one for each gene. */
  max?: number | number[];
}

/** Simulated gene expression; it needs at least pathways. */
export interface Expression {
  /** The technology: microarray, bulk-rna-seq or single-cell. */
  assay: "microarray" | "bulk-rna-seq" | "single-cell";
  /** The time between measurements, as in every: 6. */
  every: number;
  /** The number of cells drawn each time, as in cells: 30. */
  cells: number;
  /** A whole number that seeds the draws and the noise; by default the run's. */
  seed?: number;
  /** A CSV or TSV file of genes by samples, which gives each gene's range. */
  reference?: string;
  /** Microarray: the relative noise, as in error: 0.1. */
  error: number;
  /** RNA-seq: the common coefficient of variation, as in bcv: 0.2. */
  bcv: number;
  /** RNA-seq: the degrees of freedom of its spread among genes. */
  bcv_df: number;
  /** Single-cell: true, false or a curve such as { midpoint: 0, shape: -1 }. */
  dropout: boolean | Dropout;
  /** Genes in no pathway, as in { count: 100, values: 0 }. */
  dummy_genes?: DummyGenes;
  /** How to merge a gene that is in several pathways: max, min, mean or sum. */
  combine: "max" | "min" | "mean" | "sum" | Combiner;
  /** Each pathway's name, with its genes and activity. */
  pathways: Record<string, Pathway>;
}

/** A scenario of the lattice model. */
export interface LatticeScenario {
  /** The version of the scenario format, which is 1. */
  format: 1;
  /** The scenario's name; by default the file's. */
  name: string;
  /** Any text about the scenario. */
  description?: string;
  /** lattice, off-lattice or generations. */
  model: "lattice";
  /** A whole number from 0 to 9007199254740991, as in seed: 13. */
  seed: number;
  /** The lattice, as in tissue: { width: 1000, height: 1000 }. */
  tissue: LatticeTissue;
  /** Each mutant's name with its rates, on an indented line of its own without a dash. */
  mutants: Record<string, LatticeRates>;
  /** A list of founders; by default one cell of the first species, in the centre. */
  cells: Founders[];
  /** A list of mutations, each starting with a dash. */
  mutations: Mutation[];
  /** A list of drugs, each starting with a dash. */
  drugs: Drug[];
  /** A list of samples, each starting with a dash. */
  samples: Sample[];
  /** When the run ends, as in stop: { time: 30 } or stop: { size: 20000 }. */
  stop: Moment;
  /** Where a run ends if its stop is never met, as in limits: { time: 5000 }. */
  limits: Limits;
  /** What is stored as the run goes, as in record: { every: 1 }. */
  record: Recording;
  /** Neutral mutations, as in genome: { mutations_per_daughter: 10 }. */
  genome?: Genome;
  /** How variants are read, as in sequencing: { depth: 100 }. */
  sequencing?: Sequencing;
  /** Simulated gene expression; it needs at least pathways. */
  expression?: Expression;
  /** A snapshot file to go on from, instead of starting from the founders. */
  origin?: string;
  /** The number of runs of each setting, as in replicates: 100. */
  replicates: number;
  /** Run this one replicate alone; they are numbered from 0. */
  replicate?: number;
  /** Key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]. */
  sweep: Record<string, unknown[]>;
  /** Names with formulas, as in share: cells(B) / cells; each is a column of runs.csv. */
  measure: Record<string, string>;
  /** A list of conditions that must hold at the end, as in cells > 100. */
  expect: string[];
}

/** The dish, as in tissue: { density: 0.1, boundary: true }. */
export interface OffLatticeTissue {
  /** The share of the dish that founders cover, below 0.5. */
  density: number;
  /** Whether the dish has a wall: true, but false for a single founder. */
  boundary?: boolean;
  /** The radius of the dish; by default it follows from density. */
  radius?: number;
  /** With true, all founders start at the beginning of the cycle. */
  synchronised: boolean;
  /** With true, a new cell copies its mother's cycle length. */
  inherit_cycle: boolean;
  /** The number of trials for each growth trial, 1 or more. */
  n_g: number;
  /** The strength of adhesion, above 0. */
  epsilon: number;
  /** The range of adhesion, in radii of a newborn cell. */
  delta: number;
}

/** A cell type, as in { cycle: 24 }. */
export interface OffLatticeRates {
  /** The cycle length in hours, above 2, as in 24, [20, 28] or { distribution: normal, mean: 24, sd: 2 }. */
  cycle: Distribution;
  /** The shortest cycle in hours, above 2; by default the least value of cycle, or else 4. */
  min_cycle?: number;
  /** The area of a cell relative to the standard, 1 or more. */
  size: number;
  /** Deaths per cell and hour, 0 or more, as in death: 0.01. */
  death: number;
}

/** A scenario of the off-lattice model. */
export interface OffLatticeScenario {
  /** The version of the scenario format, which is 1. */
  format: 1;
  /** The scenario's name; by default the file's. */
  name: string;
  /** Any text about the scenario. */
  description?: string;
  /** lattice, off-lattice or generations. */
  model: "off-lattice";
  /** A whole number from 0 to 9007199254740991, as in seed: 13. */
  seed: number;
  /** Write compatibility: cancerinsilico to keep that program's faults. */
  compatibility?: "cancerinsilico";
  /** The dish, as in tissue: { density: 0.1, boundary: true }. */
  tissue: OffLatticeTissue;
  /** Each mutant's name with its rates, on an indented line of its own without a dash. */
  mutants: Record<string, OffLatticeRates>;
  /** A list of founders; by default one cell of the first species, in the centre. */
  cells: Founders[];
  /** A list of mutations, each starting with a dash. */
  mutations: Mutation[];
  /** A list of drugs, each starting with a dash. */
  drugs: Drug[];
  /** A list of samples, each starting with a dash. */
  samples: Sample[];
  /** When the run ends, as in stop: { time: 30 } or stop: { size: 20000 }. */
  stop: Moment;
  /** Where a run ends if its stop is never met, as in limits: { time: 5000 }. */
  limits: Limits;
  /** What is stored as the run goes, as in record: { every: 1 }. */
  record: Recording;
  /** Neutral mutations, as in genome: { mutations_per_daughter: 10 }. */
  genome?: Genome;
  /** How variants are read, as in sequencing: { depth: 100 }. */
  sequencing?: Sequencing;
  /** Simulated gene expression; it needs at least pathways. */
  expression?: Expression;
  /** A snapshot file to go on from, instead of starting from the founders. */
  origin?: string;
  /** The number of runs of each setting, as in replicates: 100. */
  replicates: number;
  /** Run this one replicate alone; they are numbered from 0. */
  replicate?: number;
  /** Key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]. */
  sweep: Record<string, unknown[]>;
  /** Names with formulas, as in share: cells(B) / cells; each is a column of runs.csv. */
  measure: Record<string, string>;
  /** A list of conditions that must hold at the end, as in cells > 100. */
  expect: string[];
}

/** The grid, as in tissue: { width: 200, height: 200 }. */
export interface GenerationsTissue {
  /** The number of sites along x. */
  width: number;
  /** The number of sites along y. */
  height: number;
}

/** The chances of a mutant, as in { division: 0.3, death: 0.1 }. */
export interface GenerationsRates {
  /** The chance, from 0 to 1, that a cell with room divides in a generation. */
  division: number;
  /** The chance, from 0 to 1, that a cell dies in a generation. */
  death: number;
}

/** A scenario of the generations model. */
export interface GenerationsScenario {
  /** The version of the scenario format, which is 1. */
  format: 1;
  /** The scenario's name; by default the file's. */
  name: string;
  /** Any text about the scenario. */
  description?: string;
  /** lattice, off-lattice or generations. */
  model: "generations";
  /** A whole number from 0 to 9007199254740991, as in seed: 13. */
  seed: number;
  /** Write compatibility: cancersim to keep that program's faults. */
  compatibility?: "cancersim";
  /** The grid, as in tissue: { width: 200, height: 200 }. */
  tissue: GenerationsTissue;
  /** Each mutant's name with its rates, on an indented line of its own without a dash. */
  mutants: Record<string, GenerationsRates>;
  /** A list of founders; by default one cell of the first species, in the centre. */
  cells: Founders[];
  /** A list of mutations, each starting with a dash. */
  mutations: Mutation[];
  /** A list of drugs, each starting with a dash. */
  drugs: Drug[];
  /** A list of samples, each starting with a dash. */
  samples: Sample[];
  /** When the run ends, as in stop: { time: 30 } or stop: { size: 20000 }. */
  stop: Moment;
  /** Where a run ends if its stop is never met, as in limits: { time: 5000 }. */
  limits: Limits;
  /** What is stored as the run goes, as in record: { every: 1 }. */
  record: Recording;
  /** Neutral mutations, as in genome: { mutations_per_daughter: 10 }. */
  genome?: Genome;
  /** How variants are read, as in sequencing: { depth: 100 }. */
  sequencing?: Sequencing;
  /** Simulated gene expression; it needs at least pathways. */
  expression?: Expression;
  /** A snapshot file to go on from, instead of starting from the founders. */
  origin?: string;
  /** The number of runs of each setting, as in replicates: 100. */
  replicates: number;
  /** Run this one replicate alone; they are numbered from 0. */
  replicate?: number;
  /** Key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]. */
  sweep: Record<string, unknown[]>;
  /** Names with formulas, as in share: cells(B) / cells; each is a column of runs.csv. */
  measure: Record<string, string>;
  /** A list of conditions that must hold at the end, as in cells > 100. */
  expect: string[];
}

/** The lattice, as in tissue: { width: 1000, height: 1000 }. Keys with a default may be left out. */
export interface LatticeTissueInput {
  /** The number of sites along x. */
  width?: number;
  /** The number of sites along y. */
  height?: number;
  /** The number of sites along z; above 1 the tissue is 3D. */
  depth?: number;
  /** Which cells may divide: border, surface or homogeneous. */
  growth?: "border" | "surface" | "homogeneous";
  /** The number of cells that a species must reach before any can die. */
  death_activation?: number;
}

/** The rates of a species, as in { growth: 0.3, death: 0.02 }. Keys with a default may be left out. */
export interface LatticeRatesInput {
  /** Divisions per cell and unit of time, 0 or more, as in growth: 0.3. */
  growth: number;
  /** Deaths per cell and unit of time, 0 or more, as in death: 0.02. */
  death?: number;
  /** The rate of leaving this state, 0 or more, as in switch: 0.04. */
  switch?: number;
}

/** A drug, as in { name: chemo, start: 60, set: { death: 0.5 } }. Keys with a default may be left out. */
export interface DrugInput {
  /** The drug's name, as in name: chemo. */
  name: string;
  /** The mutants or species that it acts on; by default all. */
  targets?: string[];
  /** Rates to replace by a number, 0 or more, as in set: { death: 0.5 }. */
  set?: Record<string, number | RateEffect>;
  /** Rates to multiply by a number, 0 or more, as in scale: { death: 2 }. */
  scale?: Record<string, number>;
  /** When it starts, as in start: 60 or start: cells >= 20000. */
  start?: Moment;
  /** When it ends, as in end: 90 or end: cells <= 1000; by default never. */
  end?: Moment;
  /** How long it, or each dose, lasts, as in duration: 30. */
  duration?: number;
  /** The time from one dose's start to the next, as in every: 21. */
  every?: number;
  /** How many doses a course has, as in doses: 6. */
  doses?: number;
  /** With true, it starts again whenever start holds after it has ended. */
  repeat?: boolean;
}

/** A search for tiles, as in { size: [25, 25], min: { B: 100 } }. Keys with a default may be left out. */
export interface SearchInput {
  /** The width and height of a tile, as in size: [25, 25]. */
  size: number[];
  /** The least a tile must hold, as in min: { B: 100 }. */
  min?: Record<string, number>;
  /** How many tiles to take, as in count: 3. */
  count?: number;
}

/** A biopsy, as in { name: core, region: [[450, 450], [550, 550]] }. Keys with a default may be left out. */
export interface SampleInput {
  /** The sample's name, as in name: core. */
  name: string;
  /** When it is taken, as in when: 30; by default at the end. */
  when?: Moment;
  /** Take the cells within two corners, as in [[450, 450], [550, 550]]. */
  region?: Region;
  /** A search for tiles, as in { size: [25, 25], min: { B: 100 } }. */
  search?: SearchInput;
  /** Take the cells nearest to a position, as in around: [500, 500], or to a random cell: around: random. */
  around?: Position | "random";
  /** With around: the share of all cells to take, from 0 to 1. */
  fraction?: number;
  /** The most cells to take, as in cells: 200. */
  cells?: number;
  /** With true, the cells are cut out of the tissue. */
  remove?: boolean;
}

/** Where a run ends if its stop is never met, as in limits: { time: 5000 }. Keys with a default may be left out. */
export interface LimitsInput {
  /** The time at which a run whose stop names no time gives up: 100000, or 10000 hours off-lattice. */
  time?: number;
  /** The number of divisions and deaths at which a run gives up. */
  events?: number;
  /** The number of living cells above which a run gives up. */
  cells?: number;
}

/** What is stored as the run goes, as in record: { every: 1 }. Keys with a default may be left out. */
export interface RecordingInput {
  /** The interval of counts.csv, as in every: 1. */
  every?: number;
  /** The interval of stored pictures; by default some tens, evenly spread. */
  frames?: number;
  /** The interval of snapshots; by default there is one at the end. */
  checkpoint?: number;
}

/** A distribution, as in { distribution: exponential, mean: 4 }. Keys with a default may be left out. */
export interface NamedDistributionInput {
  /** The name of the distribution, as in distribution: normal. */
  distribution: "exponential" | "poisson" | "gamma" | "normal" | "lognormal" | "uniform";
  /** The mean, before the offset is added. */
  mean?: number;
  /** The standard deviation. */
  sd?: number;
  /** The lower end of a uniform distribution. */
  min?: number;
  /** The upper end of a uniform distribution. */
  max?: number;
  /** A number added to every draw. */
  offset?: number;
}

/** Write a number, a list to draw from, or a mapping such as { distribution: exponential, mean: 4 }. Keys with a default may be left out. */
export type DistributionInput = number | number[] | NamedDistributionInput | Sampler;

/** Neutral mutations, as in genome: { mutations_per_daughter: 10 }. Keys with a default may be left out. */
export interface GenomeInput {
  /** The number of mutations that each founder carries. */
  founder_mutations?: number;
  /** The chance, from 0 to 1, that a division mutates. */
  mutation_probability?: number;
  /** How many mutations each cell of a mutating division gains: a whole number or a distribution. */
  mutations_per_daughter?: DistributionInput;
}

/** How variants are read, as in sequencing: { depth: 100 }. Keys with a default may be left out. */
export interface SequencingInput {
  /** The mean number of reads at a mutation, as in depth: 100. */
  depth?: number;
  /** The share of tumour cells in what is sequenced, above 0, up to 1. */
  purity?: number;
  /** 0 for binomial reads; above 0 and below 1 for beta-binomial. */
  overdispersion?: number;
  /** The fewest variant reads at which a mutation is reported. */
  min_reads?: number;
}

/** The curve of dropout, as in { midpoint: 0, shape: -1 }. Keys with a default may be left out. */
export interface DropoutInput {
  /** The natural log of the level at which half of the values drop out. */
  midpoint?: number;
  /** The slope of dropout against log level, as in shape: -1. */
  shape?: number;
}

/** Genes in no pathway, as in { count: 100, values: 0 }. Keys with a default may be left out. */
export interface DummyGenesInput {
  /** How many to add, as in count: 100. */
  count: number;
  /** Their values: a number or a distribution. */
  values?: DistributionInput;
}

/** Simulated gene expression; it needs at least pathways. Keys with a default may be left out. */
export interface ExpressionInput {
  /** The technology: microarray, bulk-rna-seq or single-cell. */
  assay?: "microarray" | "bulk-rna-seq" | "single-cell";
  /** The time between measurements, as in every: 6. */
  every?: number;
  /** The number of cells drawn each time, as in cells: 30. */
  cells?: number;
  /** A whole number that seeds the draws and the noise; by default the run's. */
  seed?: number;
  /** A CSV or TSV file of genes by samples, which gives each gene's range. */
  reference?: string;
  /** Microarray: the relative noise, as in error: 0.1. */
  error?: number;
  /** RNA-seq: the common coefficient of variation, as in bcv: 0.2. */
  bcv?: number;
  /** RNA-seq: the degrees of freedom of its spread among genes. */
  bcv_df?: number;
  /** Single-cell: true, false or a curve such as { midpoint: 0, shape: -1 }. */
  dropout?: boolean | DropoutInput;
  /** Genes in no pathway, as in { count: 100, values: 0 }. */
  dummy_genes?: DummyGenesInput;
  /** How to merge a gene that is in several pathways: max, min, mean or sum. */
  combine?: "max" | "min" | "mean" | "sum" | Combiner;
  /** Each pathway's name, with its genes and activity. */
  pathways: Record<string, Pathway>;
}

/** A scenario of the lattice model. Keys with a default may be left out. */
export interface LatticeScenarioInput {
  /** The version of the scenario format, which is 1. */
  format?: 1;
  /** The scenario's name; by default the file's. */
  name?: string;
  /** Any text about the scenario. */
  description?: string;
  /** lattice, off-lattice or generations. */
  model?: "lattice";
  /** A whole number from 0 to 9007199254740991, as in seed: 13. */
  seed?: number;
  /** The lattice, as in tissue: { width: 1000, height: 1000 }. */
  tissue?: LatticeTissueInput;
  /** Each mutant's name with its rates, on an indented line of its own without a dash. */
  mutants: Record<string, LatticeRatesInput>;
  /** A list of founders; by default one cell of the first species, in the centre. */
  cells?: Founders[];
  /** A list of mutations, each starting with a dash. */
  mutations?: Mutation[];
  /** A list of drugs, each starting with a dash. */
  drugs?: DrugInput[];
  /** A list of samples, each starting with a dash. */
  samples?: SampleInput[];
  /** When the run ends, as in stop: { time: 30 } or stop: { size: 20000 }. */
  stop: Moment;
  /** Where a run ends if its stop is never met, as in limits: { time: 5000 }. */
  limits?: LimitsInput;
  /** What is stored as the run goes, as in record: { every: 1 }. */
  record?: RecordingInput;
  /** Neutral mutations, as in genome: { mutations_per_daughter: 10 }. */
  genome?: GenomeInput;
  /** How variants are read, as in sequencing: { depth: 100 }. */
  sequencing?: SequencingInput;
  /** Simulated gene expression; it needs at least pathways. */
  expression?: ExpressionInput;
  /** A snapshot file to go on from, instead of starting from the founders. */
  origin?: string;
  /** The number of runs of each setting, as in replicates: 100. */
  replicates?: number;
  /** Run this one replicate alone; they are numbered from 0. */
  replicate?: number;
  /** Key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]. */
  sweep?: Record<string, unknown[]>;
  /** Names with formulas, as in share: cells(B) / cells; each is a column of runs.csv. */
  measure?: Record<string, string>;
  /** A list of conditions that must hold at the end, as in cells > 100. */
  expect?: string[];
}

/** The dish, as in tissue: { density: 0.1, boundary: true }. Keys with a default may be left out. */
export interface OffLatticeTissueInput {
  /** The share of the dish that founders cover, below 0.5. */
  density?: number;
  /** Whether the dish has a wall: true, but false for a single founder. */
  boundary?: boolean;
  /** The radius of the dish; by default it follows from density. */
  radius?: number;
  /** With true, all founders start at the beginning of the cycle. */
  synchronised?: boolean;
  /** With true, a new cell copies its mother's cycle length. */
  inherit_cycle?: boolean;
  /** The number of trials for each growth trial, 1 or more. */
  n_g?: number;
  /** The strength of adhesion, above 0. */
  epsilon?: number;
  /** The range of adhesion, in radii of a newborn cell. */
  delta?: number;
}

/** A cell type, as in { cycle: 24 }. Keys with a default may be left out. */
export interface OffLatticeRatesInput {
  /** The cycle length in hours, above 2, as in 24, [20, 28] or { distribution: normal, mean: 24, sd: 2 }. */
  cycle?: DistributionInput;
  /** The shortest cycle in hours, above 2; by default the least value of cycle, or else 4. */
  min_cycle?: number;
  /** The area of a cell relative to the standard, 1 or more. */
  size?: number;
  /** Deaths per cell and hour, 0 or more, as in death: 0.01. */
  death?: number;
}

/** A scenario of the off-lattice model. Keys with a default may be left out. */
export interface OffLatticeScenarioInput {
  /** The version of the scenario format, which is 1. */
  format?: 1;
  /** The scenario's name; by default the file's. */
  name?: string;
  /** Any text about the scenario. */
  description?: string;
  /** lattice, off-lattice or generations. */
  model: "off-lattice";
  /** A whole number from 0 to 9007199254740991, as in seed: 13. */
  seed?: number;
  /** Write compatibility: cancerinsilico to keep that program's faults. */
  compatibility?: "cancerinsilico";
  /** The dish, as in tissue: { density: 0.1, boundary: true }. */
  tissue?: OffLatticeTissueInput;
  /** Each mutant's name with its rates, on an indented line of its own without a dash. */
  mutants: Record<string, OffLatticeRatesInput>;
  /** A list of founders; by default one cell of the first species, in the centre. */
  cells?: Founders[];
  /** A list of mutations, each starting with a dash. */
  mutations?: Mutation[];
  /** A list of drugs, each starting with a dash. */
  drugs?: DrugInput[];
  /** A list of samples, each starting with a dash. */
  samples?: SampleInput[];
  /** When the run ends, as in stop: { time: 30 } or stop: { size: 20000 }. */
  stop: Moment;
  /** Where a run ends if its stop is never met, as in limits: { time: 5000 }. */
  limits?: LimitsInput;
  /** What is stored as the run goes, as in record: { every: 1 }. */
  record?: RecordingInput;
  /** Neutral mutations, as in genome: { mutations_per_daughter: 10 }. */
  genome?: GenomeInput;
  /** How variants are read, as in sequencing: { depth: 100 }. */
  sequencing?: SequencingInput;
  /** Simulated gene expression; it needs at least pathways. */
  expression?: ExpressionInput;
  /** A snapshot file to go on from, instead of starting from the founders. */
  origin?: string;
  /** The number of runs of each setting, as in replicates: 100. */
  replicates?: number;
  /** Run this one replicate alone; they are numbered from 0. */
  replicate?: number;
  /** Key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]. */
  sweep?: Record<string, unknown[]>;
  /** Names with formulas, as in share: cells(B) / cells; each is a column of runs.csv. */
  measure?: Record<string, string>;
  /** A list of conditions that must hold at the end, as in cells > 100. */
  expect?: string[];
}

/** The grid, as in tissue: { width: 200, height: 200 }. Keys with a default may be left out. */
export interface GenerationsTissueInput {
  /** The number of sites along x. */
  width?: number;
  /** The number of sites along y. */
  height?: number;
}

/** The chances of a mutant, as in { division: 0.3, death: 0.1 }. Keys with a default may be left out. */
export interface GenerationsRatesInput {
  /** The chance, from 0 to 1, that a cell with room divides in a generation. */
  division: number;
  /** The chance, from 0 to 1, that a cell dies in a generation. */
  death?: number;
}

/** A scenario of the generations model. Keys with a default may be left out. */
export interface GenerationsScenarioInput {
  /** The version of the scenario format, which is 1. */
  format?: 1;
  /** The scenario's name; by default the file's. */
  name?: string;
  /** Any text about the scenario. */
  description?: string;
  /** lattice, off-lattice or generations. */
  model: "generations";
  /** A whole number from 0 to 9007199254740991, as in seed: 13. */
  seed?: number;
  /** Write compatibility: cancersim to keep that program's faults. */
  compatibility?: "cancersim";
  /** The grid, as in tissue: { width: 200, height: 200 }. */
  tissue?: GenerationsTissueInput;
  /** Each mutant's name with its rates, on an indented line of its own without a dash. */
  mutants: Record<string, GenerationsRatesInput>;
  /** A list of founders; by default one cell of the first species, in the centre. */
  cells?: Founders[];
  /** A list of mutations, each starting with a dash. */
  mutations?: Mutation[];
  /** A list of drugs, each starting with a dash. */
  drugs?: DrugInput[];
  /** A list of samples, each starting with a dash. */
  samples?: SampleInput[];
  /** When the run ends, as in stop: { time: 30 } or stop: { size: 20000 }. */
  stop: Moment;
  /** Where a run ends if its stop is never met, as in limits: { time: 5000 }. */
  limits?: LimitsInput;
  /** What is stored as the run goes, as in record: { every: 1 }. */
  record?: RecordingInput;
  /** Neutral mutations, as in genome: { mutations_per_daughter: 10 }. */
  genome?: GenomeInput;
  /** How variants are read, as in sequencing: { depth: 100 }. */
  sequencing?: SequencingInput;
  /** Simulated gene expression; it needs at least pathways. */
  expression?: ExpressionInput;
  /** A snapshot file to go on from, instead of starting from the founders. */
  origin?: string;
  /** The number of runs of each setting, as in replicates: 100. */
  replicates?: number;
  /** Run this one replicate alone; they are numbered from 0. */
  replicate?: number;
  /** Key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]. */
  sweep?: Record<string, unknown[]>;
  /** Names with formulas, as in share: cells(B) / cells; each is a column of runs.csv. */
  measure?: Record<string, string>;
  /** A list of conditions that must hold at the end, as in cells > 100. */
  expect?: string[];
}

/** A checked scenario, with its defaults filled in. */
export type ScenarioConfig = LatticeScenario | OffLatticeScenario | GenerationsScenario;

/** A scenario as it is written. */
export type ScenarioInput = LatticeScenarioInput | OffLatticeScenarioInput | GenerationsScenarioInput;
