/** The work behind figures.ts: checks a call's options, and draws. Importing this loads the plotting code. */
import type { ExpressionResult } from "../assays/expression.ts";
import type { Drawing } from "../output/figures/chart.ts";
import { countsFigure, firingsFigure, sharesFigure, stateFigure } from "../output/figures/counts.ts";
import { cyclesFigure, densityFigure } from "../output/figures/dish.ts";
import { heatMapFigure, isSingleCell, pathwaysFigure, pcaFigure } from "../output/figures/expression.ts";
import { forestFigure } from "../output/figures/forest.ts";
import { toPdf, toPng } from "../output/figures/formats.ts";
import { frequencyFigure, sampleHeading } from "../output/figures/histograms.ts";
import { mullerFigure } from "../output/figures/muller.ts";
import { AXES, type Picture } from "../output/figures/picture.ts";
import { pictureOfCells, pictureOfFrame } from "../output/figures/scene.ts";
import { type Subject, subjectOf } from "../output/figures/subject.ts";
import { tissueFigure } from "../output/figures/tissue.ts";
import { WHOLE_TUMOUR } from "../schema/checks/entries.ts";
import { refuse } from "../schema/problems.ts";
import * as v from "../schema/values.ts";
import { biopsyNamed } from "./arguments.ts";
import type {
  ExpressionPlotOptions,
  Figure,
  ForestPlotOptions,
  TissuePlotOptions,
  VariantsPlotOptions,
} from "./figures.ts";
import { resultOf, shaped } from "./internal.ts";
import type { Simulation } from "./simulation.ts";
import { frameAt, offLatticeOf } from "./stored_frames.ts";

const { z } = v;
const FLAG = z.boolean();
/** Checked by the method that it is passed on to. */
const PASSED_ON = z.unknown();

export function figureOf(drawing: Drawing): Figure {
  const { title, svg } = drawing;
  const display = { [Symbol.for("Jupyter.display")]: () => ({ "image/svg+xml": svg, "text/plain": title }) };
  return { title, svg, png: () => toPng(drawing), pdf: () => toPdf(drawing), ...display };
}

/** A misspelt option would otherwise give a figure that looks right and is not. */
function checked<T>(options: T, keys: { [Key in keyof T]-?: v.z.ZodType }, call: string): T {
  return shaped<T>(z.strictObject(keys).partial(), options, call);
}

function subject(simulation: Simulation): Subject {
  const result = resultOf(simulation);
  if (!result.run.population.census.cells.length) refuse("there is nothing to draw yet", "add a mutant first");
  return subjectOf(result);
}

function pictureFor(
  simulation: Simulation,
  { time, before }: TissuePlotOptions,
  call: string,
): { time: number; picture: Picture } {
  const { run, cells } = resultOf(simulation);
  if (before !== undefined) {
    if (time !== undefined) refuse(`${call}: time and before both say when`, "give one of them");
    const { tissue, time: taken } = biopsyNamed(simulation, before);
    if (!tissue) {
      refuse(`${call}: the tissue before that sample was not kept`, `take it with sampleCells, or give time: ${taken}`);
    }
    return { time: taken, picture: pictureOfCells(run, tissue) };
  }
  if (time === undefined || run.model.align(time) === run.model.time) {
    return { time: run.model.time, picture: pictureOfCells(run, cells) };
  }
  const frame = frameAt(run, time, true);
  return { time: frame.time, picture: pictureOfFrame(run, frame) };
}

export function tissue(simulation: Simulation, given: TissuePlotOptions, call: string): Drawing {
  const slice = z.strictObject({ x: v.whole, y: v.whole, z: v.whole }).partial();
  const keys = { time: v.amount, before: v.text, colour: z.enum(["species", "phase"]), slice, samples: FLAG };
  const options = checked(given, keys, call);
  const { run, cells } = resultOf(simulation);
  if (options.colour === "phase") {
    offLatticeOf(run, `${call}: colouring by phase`, "use plotTissue, coloured by species");
  }
  const planes = Object.entries(options.slice ?? {}).map(([name, at]) => ({
    axis: AXES.findIndex((axis) => axis === name),
    at,
  }));
  if (options.slice && cells.position.length < 3) refuse(`${call}: a flat tissue has no slices`, "leave out slice");
  if (options.slice && planes.length !== 1) refuse(`${call}: a slice names one axis`, "write, say, slice: { z: 500 }");
  const how = { colouring: options.colour, slice: planes[0], samples: options.samples };
  return tissueFigure(subject(simulation), { ...pictureFor(simulation, options, call), ...how });
}

export function counts(simulation: Simulation, options: { log?: boolean }): Drawing {
  return countsFigure(subject(simulation), checked(options, { log: FLAG }, "plotCounts").log);
}

export function state(simulation: Simulation): Drawing {
  return stateFigure(subject(simulation));
}

export function firings(simulation: Simulation): Drawing {
  return firingsFigure(subject(simulation));
}

export function shares(simulation: Simulation): Drawing {
  return sharesFigure(subject(simulation));
}

export function muller(simulation: Simulation, options: { shares?: boolean }): Drawing {
  return mullerFigure(subject(simulation), checked(options, { shares: FLAG }, "plotMuller").shares);
}

export function forest(simulation: Simulation, given: ForestPlotOptions): Drawing {
  const options = checked(given, { highlight: v.text, ancestors: FLAG, sticks: FLAG }, "plotForest");
  const { forest } = resultOf(simulation);
  if (!forest?.tips.length) refuse("plotForest: no cell has been sampled", "take a sample first, with sampleCells");
  const highlight = options.highlight && biopsyNamed(simulation, options.highlight).name;
  return forestFigure(subject(simulation), forest, { ...options, highlight });
}

export function variants(simulation: Simulation, given: VariantsPlotOptions): Drawing {
  const keys = { sample: v.text, log: FLAG, genome: PASSED_ON, sequencing: PASSED_ON };
  const { sample = WHOLE_TUMOUR, log, ...settings } = checked(given, keys, "plotVariants");
  const name = sample === WHOLE_TUMOUR ? sample : biopsyNamed(simulation, sample).name;
  const found = simulation.getVariants(settings).filter((variant) => variant.sample === name);
  return frequencyFigure(sampleHeading(name), found.map(({ frequency }) => frequency), log);
}

export function density(simulation: Simulation): Drawing {
  offLatticeOf(resultOf(simulation).run, "plotDensity", "on a grid, use plotCounts");
  return densityFigure(subject(simulation));
}

export function cycles(simulation: Simulation): Drawing {
  const { run, cells } = resultOf(simulation);
  offLatticeOf(run, "plotCycles", "cells on a grid have rates, not cycles");
  return cyclesFigure(subject(simulation), cells.bodies!);
}

const EXPRESSION_KEYS = { expression: PASSED_ON, readFile: v.callback("FileReader") };

function measured(
  simulation: Simulation,
  { expression, readFile }: ExpressionPlotOptions,
  call: string,
): ExpressionResult & { assay?: string } {
  const { run } = resultOf(simulation);
  const result = simulation.getExpression(expression, readFile);
  if (!result.columns.length) refuse(`${call}: no cell has been measured yet`, "run the simulation first");
  return { ...result, assay: (expression ?? run.scenario.expression!).assay };
}

export function pathways(simulation: Simulation, options: ExpressionPlotOptions): Drawing {
  const expression = measured(simulation, checked(options, EXPRESSION_KEYS, "plotPathways"), "plotPathways");
  return pathwaysFigure(subject(simulation), expression);
}

export function heatMap(simulation: Simulation, options: ExpressionPlotOptions): Drawing {
  const expression = measured(simulation, checked(options, EXPRESSION_KEYS, "plotHeatMap"), "plotHeatMap");
  if (isSingleCell(expression)) refuse("plotHeatMap needs a bulk assay", "for single cells, use plotPca");
  return heatMapFigure(subject(simulation), expression, expression.assay);
}

export function pca(simulation: Simulation, given: ExpressionPlotOptions & { colour?: "species" | "time" }): Drawing {
  const options = checked(given, { ...EXPRESSION_KEYS, colour: z.enum(["species", "time"]) }, "plotPca");
  const expression = measured(simulation, options, "plotPca");
  if (!isSingleCell(expression)) refuse("plotPca needs the assay single-cell", "for a bulk assay, use plotHeatMap");
  return pcaFigure(subject(simulation), expression, options.colour === "time");
}
