/** Each model's own keys, and what the checks need to know about it. */
import { LIMITS } from "./limits.ts";
import { head, seed, tail } from "./sections.ts";
import * as v from "./values.ts";
import { z } from "./values.ts";

export interface ModelSchema {
  name: string;
  /** Whole-number sites, or the plane. */
  space: "grid" | "plane";
  /** The rates that a drug can change. */
  drugRates: readonly string[];
  tissue: z.ZodObject;
  rates: z.ZodObject;
  compatibility?: string;
}

function side(direction: string, fallback: number): z.ZodType {
  return v.count.max(LIMITS.tissueSide).default(fallback).describe(`The number of sites along ${direction}.`);
}

const lattice: ModelSchema = {
  name: "lattice",
  space: "grid",
  drugRates: ["growth", "death", "switch"],
  tissue: z.strictObject({
    width: side("x", 1000),
    height: side("y", 1000),
    depth: side("z; above 1 the tissue is 3D", 1),
    growth: z.enum(["border", "surface", "homogeneous"]).default("border").describe(
      "Which cells may divide: border, surface or homogeneous.",
    ),
    death_activation: v.whole.default(1).describe("The number of cells that a species must reach before any can die."),
  }).meta({ id: "LatticeTissue", description: "The lattice, as in tissue: { width: 1000, height: 1000 }." }),
  rates: z.strictObject({
    growth: v.amount.max(1e12).describe("Divisions per cell and unit of time, 0 or more, as in growth: 0.3."),
    death: v.amount.max(1e12).default(0).describe("Deaths per cell and unit of time, 0 or more, as in death: 0.02."),
    switch: v.amount.max(1e12).default(0).describe("The rate of leaving this state, 0 or more, as in switch: 0.04."),
  }).meta({ id: "LatticeRates", description: "The rates of a species, as in { growth: 0.3, death: 0.02 }." }),
};

const offLattice: ModelSchema = {
  name: "off-lattice",
  space: "plane",
  drugRates: ["cycle", "death"],
  compatibility: "cancerinsilico",
  tissue: z.strictObject({
    density: v.number.min(1e-6).lt(0.5).default(0.1).describe("The share of the dish that founders cover, below 0.5."),
    boundary: z.boolean().optional().describe("Whether the dish has a wall: true, but false for a single founder."),
    radius: v.positive.max(1e6).optional().describe("The radius of the dish; by default it follows from density."),
    synchronised: z.boolean().default(false).describe("With true, all founders start at the beginning of the cycle."),
    inherit_cycle: z.boolean().default(false).describe("With true, a new cell copies its mother's cycle length."),
    n_g: v.number.min(1).max(1e4).default(28).describe("The number of trials for each growth trial, 1 or more."),
    epsilon: v.positive.default(10).describe("The strength of adhesion, above 0."),
    delta: v.number.min(0.001).max(2).default(0.2).describe("The range of adhesion, in radii of a newborn cell."),
  }).meta({ id: "OffLatticeTissue", description: "The dish, as in tissue: { density: 0.1, boundary: true }." }),
  rates: z.strictObject({
    cycle: v.distribution.default(24).describe(
      "The cycle length in hours, above 2, as in 24, [20, 28] or { distribution: normal, mean: 24, sd: 2 }.",
    ),
    min_cycle: v.number.gt(2).optional()
      .describe("The shortest cycle in hours, above 2; by default the least value of cycle, or else 4."),
    size: v.number.min(1).max(100).default(1).describe("The area of a cell relative to the standard, 1 or more."),
    death: v.amount.max(1e12).default(0).describe("Deaths per cell and hour, 0 or more, as in death: 0.01."),
  }).meta({ id: "OffLatticeRates", description: "A cell type, as in { cycle: 24 }." }),
};

const generations: ModelSchema = {
  name: "generations",
  space: "grid",
  drugRates: ["division", "death"],
  compatibility: "cancersim",
  tissue: z.strictObject({ width: side("x", 1000), height: side("y", 1000) })
    .meta({ id: "GenerationsTissue", description: "The grid, as in tissue: { width: 200, height: 200 }." }),
  rates: z.strictObject({
    division: v.chance.describe("The chance, from 0 to 1, that a cell with room divides in a generation."),
    death: v.chance.default(0).describe("The chance, from 0 to 1, that a cell dies in a generation."),
  }).meta({ id: "GenerationsRates", description: "The chances of a mutant, as in { division: 0.3, death: 0.1 }." }),
};

export const MODEL_SCHEMAS: readonly ModelSchema[] = [lattice, offLattice, generations];

export const DRUG_RATES: ReadonlySet<string> = new Set(MODEL_SCHEMAS.flatMap(({ drugRates }) => drugRates));

/** The schema of a user's own model, whose rates are plain numbers with defaults. */
export function customModelSchema(name: string, rates: Readonly<Record<string, number>>): ModelSchema {
  const shape = Object.entries(rates).map(([rate, fallback]) => [rate, v.amount.default(fallback)] as const);
  return {
    name,
    space: "plane",
    drugRates: Object.keys(rates),
    tissue: z.strictObject({}),
    rates: z.strictObject(Object.fromEntries(shape)),
  };
}

const built = new WeakMap<ModelSchema, z.ZodObject>();

/** The schema of a whole scenario for one model. */
export function scenarioSchema(model: ModelSchema): z.ZodObject {
  let schema = built.get(model);
  if (!schema) {
    const name = z.enum([model.name]);
    const { compatibility } = model;
    schema = z.strictObject({
      ...head,
      model: (model === lattice ? name.default("lattice") : name).describe("lattice, off-lattice or generations."),
      seed,
      ...compatibility && {
        compatibility: z.enum([compatibility]).optional()
          .describe(`Write compatibility: ${compatibility} to keep that program's faults.`),
      },
      tissue: model.tissue.prefault({}),
      mutants: z.record(z.string(), model.rates).describe(
        "Each mutant's name with its rates, on an indented line of its own without a dash.",
      ),
      ...tail,
    });
    built.set(model, schema);
  }
  return schema;
}
