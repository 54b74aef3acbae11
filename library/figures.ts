/**
 * The report's figures, as functions of a simulation. Each loads the plotting code when it is first called, and
 * draws the simulation as it stands then.
 */
import type { Drawing } from "../output/figures/chart.ts";
import type { FileReader } from "../schema/resolve.ts";
import type { ExpressionInput, GenomeInput, SequencingInput } from "../schema/types.ts";
import type { Simulation } from "./simulation.ts";

/** A drawn figure. As the last value of a cell in a Deno Jupyter notebook, it shows itself. */
export interface Figure {
  /** What it shows. */
  readonly title: string;
  /** The text of an SVG file. */
  readonly svg: string;
  /** The bytes of a PNG file, 1,920 pixels wide. In Deno it needs `--allow-read`, for the font. */
  png(): Promise<Uint8Array>;
  /** The bytes of a PDF file of one page, with its font embedded. In Deno it needs `--allow-read`. */
  pdf(): Promise<Uint8Array>;
}

/** Which state of the tissue to draw, and how. */
export interface TissuePlotOptions {
  /** The latest stored frame at or before this time; by default now. */
  time?: number;
  /** The tissue just before `sampleCells` took the sample of this name. */
  before?: string;
  /** `phase` is for the off-lattice model. */
  colour?: "species" | "phase";
  /** In 3D, the plane to show, such as `{ z: 500 }`; by default z through the middle. */
  slice?: { x: number } | { y: number } | { z: number };
  /** Whether to outline the samples taken up to then; by default true. */
  samples?: boolean;
}

/** What to pick out in a forest. */
export interface ForestPlotOptions {
  /** The sample whose cells and ancestors alone keep their colours. */
  highlight?: string;
  /** Marks the most recent common ancestor of each sample. */
  ancestors?: boolean;
  /** Colours the sticks, rather than the species. */
  sticks?: boolean;
}

/** Which variants to draw. `genome` and `sequencing` are those of `getVariants`. */
export interface VariantsPlotOptions {
  /** A sample's name; by default the whole tumour. */
  sample?: string;
  /** Draws all frequencies with a logarithmic count, rather than those above 0.05. */
  log?: boolean;
  /** By default the simulation's. */
  genome?: GenomeInput;
  /** By default the simulation's. */
  sequencing?: SequencingInput;
}

/** Which expression to draw. The keys are the arguments of `getExpression`. */
export interface ExpressionPlotOptions {
  /** By default the scenario's. */
  expression?: ExpressionInput;
  /** Reads the files that `expression` names. */
  readFile?: FileReader;
}

async function figure(make: (drawings: typeof import("./drawings.ts")) => Drawing): Promise<Figure> {
  const drawings = await import("./drawings.ts");
  return drawings.figureOf(make(drawings));
}

/**
 * The tissue, with its samples outlined.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotTissue, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 500 } }");
 * simulation.sampleCells("core", { around: [500, 500], cells: 50 });
 * const figure = await plotTissue(simulation, { before: "core" });
 * assert.match(figure.svg, />core</);
 * ```
 */
export function plotTissue(simulation: Simulation, options: TissuePlotOptions = {}): Promise<Figure> {
  return figure((draw) => draw.tissue(simulation, options, "plotTissue"));
}

/**
 * Off-lattice cells coloured by phase, as CancerInSilico draws them: the latest frame at or before `time`, or now.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotCells, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ model: off-lattice, mutants: { A: { cycle: 12 } }, stop: 24 }");
 * assert.match((await plotCells(simulation, 12)).svg, /At 12 h/);
 * ```
 */
export function plotCells(simulation: Simulation, time?: number): Promise<Figure> {
  return figure((draw) => draw.tissue(simulation, { time, colour: "phase" }, "plotCells"));
}

/**
 * The cells of each species over time, with drugs, mutations and samples marked.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotCounts, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 500 } }");
 * assert.match((await plotCounts(simulation, { log: true })).svg, /log scale/);
 * ```
 */
export function plotCounts(simulation: Simulation, options: { log?: boolean } = {}): Promise<Figure> {
  return figure((draw) => draw.counts(simulation, options));
}

/**
 * The number and the share of the cells of each species now.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotState, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 500 } }");
 * assert.match((await plotState(simulation)).svg, /500 \(100%\)/);
 * ```
 */
export function plotState(simulation: Simulation): Promise<Figure> {
  return figure((draw) => draw.state(simulation));
}

/**
 * The divisions, deaths and switches of each species so far.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotFirings, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 500 } }");
 * assert.match((await plotFirings(simulation)).svg, />499</);
 * ```
 */
export function plotFirings(simulation: Simulation): Promise<Figure> {
  return figure((draw) => draw.firings(simulation));
}

/**
 * Each species' share of the cells over time, stacked.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotShares, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A+: { growth: 1, switch: 0.2 }, A-: { growth: 1 } }, stop: 5 }");
 * assert.match((await plotShares(simulation)).svg, /share of cells/);
 * ```
 */
export function plotShares(simulation: Simulation): Promise<Figure> {
  return figure((draw) => draw.shares(simulation));
}

/**
 * The Muller plot: each species as a band inside the one that it first came from. With `shares` the tumour fills
 * the height at all times.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotMuller, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A+: { growth: 1, switch: 0.2 }, A-: { growth: 1 } }, stop: 5 }");
 * assert.match((await plotMuller(simulation)).svg, /Wild-type/);
 * ```
 */
export function plotMuller(simulation: Simulation, options: { shares?: boolean } = {}): Promise<Figure> {
  return figure((draw) => draw.muller(simulation, options));
}

/**
 * The ancestry of the sampled cells, on a time axis.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotForest, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 500 } }");
 * simulation.sampleCells("left", { around: [490, 500], cells: 9 }).sampleCells("rest", { cells: 20 });
 * const figure = await plotForest(simulation, { highlight: "left", ancestors: true });
 * assert.match(figure.svg, /not leading to left/);
 * ```
 */
export function plotForest(simulation: Simulation, options: ForestPlotOptions = {}): Promise<Figure> {
  return figure((draw) => draw.forest(simulation, options));
}

/**
 * The histogram of measured allele frequencies.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotVariants, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 500 } }");
 * const figure = await plotVariants(simulation, { sequencing: { depth: 200 } });
 * assert.match(figure.svg, /the whole tumour/);
 * ```
 */
export function plotVariants(simulation: Simulation, options: VariantsPlotOptions = {}): Promise<Figure> {
  return figure((draw) => draw.variants(simulation, options));
}

/**
 * The density of an off-lattice culture at each stored frame.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotDensity, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ model: off-lattice, mutants: { A: { cycle: 12 } }, stop: 24 }");
 * assert.equal((await plotDensity(simulation)).title, "Density over time");
 * ```
 */
export function plotDensity(simulation: Simulation): Promise<Figure> {
  return figure((draw) => draw.density(simulation));
}

/**
 * The histogram of the cycle lengths of off-lattice cells now.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotCycles, simulate } from "@clonefield/clonefield";
 * const simulation = simulate("{ model: off-lattice, mutants: { A: { cycle: [10, 14] } }, stop: 24 }");
 * assert.match((await plotCycles(simulation)).svg, /cycle length \(hours\)/);
 * ```
 */
export function plotCycles(simulation: Simulation): Promise<Figure> {
  return figure((draw) => draw.cycles(simulation));
}

/**
 * The activity of each pathway over time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotPathways, simulate } from "@clonefield/clonefield";
 * const simulation = simulate(`
 *   mutants: { A: { growth: 1 } }
 *   stop: 5
 *   expression: { assay: microarray, pathways: { young: { genes: [G1], activity: exp(-age), min: 2, max: 9 } } }
 * `);
 * assert.match((await plotPathways(simulation)).svg, />young</);
 * ```
 */
export function plotPathways(simulation: Simulation, options: ExpressionPlotOptions = {}): Promise<Figure> {
  return figure((draw) => draw.pathways(simulation, options));
}

/**
 * Bulk expression as a heat map of genes by time, with the genes clustered.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotHeatMap, simulate } from "@clonefield/clonefield";
 * const simulation = simulate(`
 *   mutants: { A: { growth: 1 } }
 *   stop: 5
 *   expression: { assay: microarray, pathways: { young: { genes: [G1, G2], activity: exp(-age), min: 2, max: 9 } } }
 * `);
 * assert.match((await plotHeatMap(simulation)).svg, />G2</);
 * ```
 */
export function plotHeatMap(simulation: Simulation, options: ExpressionPlotOptions = {}): Promise<Figure> {
  return figure((draw) => draw.heatMap(simulation, options));
}

/**
 * The first two principal components of single-cell expression, coloured by species or by time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotPca, simulate } from "@clonefield/clonefield";
 * const simulation = simulate(`
 *   mutants: { A: { growth: 1 } }
 *   stop: 5
 *   expression: { assay: single-cell, pathways: { young: { genes: [G1, G2], activity: exp(-age), min: 2, max: 9 } } }
 * `);
 * assert.match((await plotPca(simulation, { colour: "time" })).svg, /PC1/);
 * ```
 */
export function plotPca(
  simulation: Simulation,
  options: ExpressionPlotOptions & { colour?: "species" | "time" } = {},
): Promise<Figure> {
  return figure((draw) => draw.pca(simulation, options));
}
