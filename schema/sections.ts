/** The sections that every model shares. A description is both the editor's help and a message's hint. */
import { LIMITS } from "./limits.ts";
import * as v from "./values.ts";
import { z } from "./values.ts";

export const founders = z.strictObject({
  species: v.text.optional().describe("The species of these cells, as named under mutants."),
  mix: z.record(z.string(), v.chance).optional().describe("Shares that add up to 1, as in mix: { B: 0.4, C: 0.6 }."),
  at: v.position.optional().describe("The position of one cell, as in at: [500, 500]."),
  count: v.count.max(LIMITS.founders).optional().describe("How many cells to seed, as in count: 30."),
  when: v.moment.optional().describe("When to add the cells, as in when: 20; by default at the start."),
}).meta({ id: "Founders", description: "Cells to place, as in { species: A, at: [500, 500] }." });

export const mutation = z.strictObject({
  name: v.name.optional().describe("A name by which formulas and moments can refer to this mutation."),
  from: v.text.describe("The mutant or species that mutates, as in from: A."),
  to: v.text.describe("The mutant or species that arises, as in to: B."),
  when: v.moment.optional().describe("When one cell mutates, as in when: 25 or when: cells >= 2000."),
  per_division: v.chance.optional().describe("The chance, from 0 to 1, that each daughter mutates."),
  cell: z.enum(["any", "border"]).optional().describe("Choose the cell among all (any) or among border cells."),
  region: v.region.optional().describe("Choose the cell within two corners, as in [[450, 450], [550, 550]]."),
  at: v.position.optional().describe("Choose the cell at this position, as in at: [500, 500]."),
  probability: v.chance.optional()
    .describe("In generations: the chance for each mutating division of that generation, until one succeeds."),
}).meta({ id: "Mutation", description: "A mutation, as in { from: A, to: B, when: 25 }." });

const effect = z.union([v.amount, z.literal(Infinity)]);

export const drug = z.strictObject({
  name: v.name.describe("The drug's name, as in name: chemo."),
  targets: z.array(v.text).min(1).optional().describe("The mutants or species that it acts on; by default all."),
  set: z.record(v.rateName, z.union([effect, v.callback("RateEffect")])).optional()
    .describe("Rates to replace by a number, 0 or more, as in set: { death: 0.5 }."),
  scale: z.record(v.rateName, effect).optional()
    .describe("Rates to multiply by a number, 0 or more, as in scale: { death: 2 }."),
  start: v.moment.default(0).describe("When it starts, as in start: 60 or start: cells >= 20000."),
  end: v.moment.optional().describe("When it ends, as in end: 90 or end: cells <= 1000; by default never."),
  duration: v.positive.optional().describe("How long it, or each dose, lasts, as in duration: 30."),
  every: v.positive.optional().describe("The time from one dose's start to the next, as in every: 21."),
  doses: v.count.optional().describe("How many doses a course has, as in doses: 6."),
  repeat: z.boolean().default(false).describe("With true, it starts again whenever start holds after it has ended."),
}).meta({ id: "Drug", description: "A drug, as in { name: chemo, start: 60, set: { death: 0.5 } }." });

export const search = z.strictObject({
  size: z.array(v.positive).min(2).max(3).describe("The width and height of a tile, as in size: [25, 25]."),
  min: z.record(z.string(), v.whole).default({}).describe("The least a tile must hold, as in min: { B: 100 }."),
  count: v.count.max(LIMITS.entries).default(1).describe("How many tiles to take, as in count: 3."),
}).meta({ id: "Search", description: "A search for tiles, as in { size: [25, 25], min: { B: 100 } }." });

export const sample = z.strictObject({
  name: v.name.describe("The sample's name, as in name: core."),
  when: v.moment.optional().describe("When it is taken, as in when: 30; by default at the end."),
  region: v.region.optional().describe("Take the cells within two corners, as in [[450, 450], [550, 550]]."),
  search: search.optional(),
  around: z.union([v.position, z.enum(["random"])]).optional()
    .describe("Take the cells nearest to a position, as in around: [500, 500], or to a random cell: around: random."),
  fraction: v.chance.optional().describe("With around: the share of all cells to take, from 0 to 1."),
  cells: v.whole.optional().describe("The most cells to take, as in cells: 200."),
  remove: z.boolean().default(false).describe("With true, the cells are cut out of the tissue."),
}).meta({ id: "Sample", description: "A biopsy, as in { name: core, region: [[450, 450], [550, 550]] }." });

export const record = z.strictObject({
  every: v.positive.default(1).describe("The interval of counts.csv, as in every: 1."),
  frames: v.positive.optional().describe("The interval of stored pictures; by default some tens, evenly spread."),
  checkpoint: v.positive.optional().describe("The interval of snapshots; by default there is one at the end."),
}).meta({ id: "Recording", description: "What is stored as the run goes, as in record: { every: 1 }." });

export const limits = z.strictObject({
  time: v.positive.optional()
    .describe("The time at which a run whose stop names no time gives up: 100000, or 10000 hours off-lattice."),
  events: v.count.default(1e9).describe("The number of divisions and deaths at which a run gives up."),
  cells: v.count.max(2e8).default(5e7).describe("The number of living cells above which a run gives up."),
}).meta({ id: "Limits", description: "Where a run ends if its stop is never met, as in limits: { time: 5000 }." });

export const genome = z.strictObject({
  founder_mutations: v.whole.max(LIMITS.mutationsPerCell).default(1).describe(
    "The number of mutations that each founder carries.",
  ),
  mutation_probability: v.chance.default(1).describe("The chance, from 0 to 1, that a division mutates."),
  mutations_per_daughter: v.distribution.default(1)
    .describe("How many mutations each cell of a mutating division gains: a whole number or a distribution."),
}).meta({ id: "Genome", description: "Neutral mutations, as in genome: { mutations_per_daughter: 10 }." });

export const sequencing = z.strictObject({
  depth: v.amount.max(LIMITS.readDepth).default(100).describe(
    "The mean number of reads at a mutation, as in depth: 100.",
  ),
  purity: v.positive.max(1).default(1).describe("The share of tumour cells in what is sequenced, above 0, up to 1."),
  overdispersion: v.amount.lt(1).default(0).describe("0 for binomial reads; above 0 and below 1 for beta-binomial."),
  min_reads: v.whole.default(1).describe("The fewest variant reads at which a mutation is reported."),
}).meta({ id: "Sequencing", description: "How variants are read, as in sequencing: { depth: 100 }." });

const levels = z.union([v.amount, z.array(v.amount).min(1)]);

const pathway = z.strictObject({
  genes: z.union([z.array(v.name).min(1), v.text]).describe("A list of genes, or the name of a file that lists them."),
  activity: z.union([v.number, v.text, v.callback("Activity")])
    .describe("A formula about one cell, from 0 to 1, as in activity: divided(2)."),
  transform: z.strictObject({
    slope: v.number.describe("The steepness of the logistic curve, as in slope: 50."),
    midpoint: v.number.describe("The mean activity that becomes one half, as in midpoint: 0.1."),
  }).meta({ id: "Transform", description: "A logistic curve for bulk activity, as in { slope: 50, midpoint: 0.1 }." })
    .optional(),
  min: levels.optional().describe("Expression at activity 0: one number, or one for each gene."),
  max: levels.optional().describe("Expression at activity 1: one number, or one for each gene."),
}).meta({ id: "Pathway", description: "A pathway, as in { genes: [CDK1, CCNB1], activity: divided(2) }." });

export const expression = z.strictObject({
  assay: z.enum(["microarray", "bulk-rna-seq", "single-cell"]).default("microarray").describe(
    "The technology: microarray, bulk-rna-seq or single-cell.",
  ),
  every: v.positive.default(1).describe("The time between measurements, as in every: 6."),
  cells: v.count.max(1e6).default(100).describe("The number of cells drawn each time, as in cells: 30."),
  seed: v.whole.optional().describe("A whole number that seeds the draws and the noise; by default the run's."),
  reference: v.text.optional().describe("A CSV or TSV file of genes by samples, which gives each gene's range."),
  error: v.amount.default(0.1).describe("Microarray: the relative noise, as in error: 0.1."),
  bcv: v.amount.default(0.2).describe("RNA-seq: the common coefficient of variation, as in bcv: 0.2."),
  bcv_df: v.positive.default(40).describe("RNA-seq: the degrees of freedom of its spread among genes."),
  dropout: z.union([
    z.boolean(),
    z.strictObject({
      midpoint: v.number.default(0).describe("The natural log of the level at which half of the values drop out."),
      shape: v.number.default(-1).describe("The slope of dropout against log level, as in shape: -1."),
    }).meta({ id: "Dropout", description: "The curve of dropout, as in { midpoint: 0, shape: -1 }." }),
  ]).default(false).describe("Single-cell: true, false or a curve such as { midpoint: 0, shape: -1 }."),
  dummy_genes: z.strictObject({
    count: v.whole.max(1e6).describe("How many to add, as in count: 100."),
    values: v.distribution.default(0).describe("Their values: a number or a distribution."),
  }).meta({ id: "DummyGenes", description: "Genes in no pathway, as in { count: 100, values: 0 }." }).optional(),
  combine: z.union([z.enum(["max", "min", "mean", "sum"]), v.callback("Combiner")]).default("max")
    .describe("How to merge a gene that is in several pathways: max, min, mean or sum."),
  pathways: z.record(z.string(), pathway).describe("Each pathway's name, with its genes and activity."),
}).meta({ id: "Expression", description: "Simulated gene expression; it needs at least pathways." });

/** The top-level keys before the model's own, and after them. */
export const head = {
  format: z.literal(1).default(1).describe("The version of the scenario format, which is 1."),
  name: v.name.default("scenario").describe("The scenario's name; by default the file's."),
  description: z.string().optional().describe("Any text about the scenario."),
};

export const seed = v.whole.default(1).describe("A whole number from 0 to 9007199254740991, as in seed: 13.");

function entries<T extends z.ZodType>(entry: T, description: string): z.ZodDefault<z.ZodArray<T>> {
  return z.array(entry).max(LIMITS.entries).default([]).describe(description);
}

export const tail = {
  cells: entries(founders, "A list of founders; by default one cell of the first species, in the centre."),
  mutations: entries(mutation, "A list of mutations, each starting with a dash."),
  drugs: entries(drug, "A list of drugs, each starting with a dash."),
  samples: entries(sample, "A list of samples, each starting with a dash."),
  stop: v.moment.describe("When the run ends, as in stop: { time: 30 } or stop: { size: 20000 }."),
  limits: limits.prefault({}),
  record: record.prefault({}),
  genome: genome.optional(),
  sequencing: sequencing.optional(),
  expression: expression.optional(),
  origin: v.text.optional().describe("A snapshot file to go on from, instead of starting from the founders."),
  replicates: v.count.max(LIMITS.runs).default(1).describe(
    "The number of runs of each setting, as in replicates: 100.",
  ),
  replicate: v.whole.optional().describe("Run this one replicate alone; they are numbered from 0."),
  sweep: z.record(z.string(), z.array(z.unknown()).min(1)).default({})
    .describe("Key paths, joined by dots, with lists of values, as in mutants.A.growth: [0.1, 0.2]."),
  measure: z.record(z.string(), v.text).default({})
    .describe("Names with formulas, as in share: cells(B) / cells; each is a column of runs.csv."),
  expect: z.array(v.text).default([]).describe("A list of conditions that must hold at the end, as in cells > 100."),
};
