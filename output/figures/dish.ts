/** What only the off-lattice model has: density and cycle lengths. */
import type { Bodies } from "../../engine/cells.ts";
import { Dish } from "../../engine/off_lattice/dish.ts";
import { axis, draw, type Drawing } from "./chart.ts";
import { INK } from "./colours.ts";
import { curve, overTime } from "./counts.ts";
import { histogramPlot } from "./histograms.ts";
import { counted } from "./labels.ts";
import { binsFor, histogram, largest, spread } from "./numbers.ts";
import { wallOf } from "./scene.ts";
import type { Subject } from "./subject.ts";

export function densityFigure(subject: Subject): Drawing {
  const { run, result } = subject;
  const { time } = run.model;
  const wall = wallOf(run);
  const frames = spread(
    [...run.recorder.frames.filter((frame) => frame.time < time), { time, cells: result.cells }],
    200,
  );
  const densities = frames.map(({ cells }) => new Dish(cells!, wall ?? Infinity).density());
  return overTime(subject, {
    title: "Density over time",
    y: axis("density (share of the area)", { domain: [0, largest(densities) || 1], nice: true, grid: true }),
    marks: [curve(frames.map(({ time }) => time), densities, INK)],
    note: !wall && "With no wall, the area is the circle round the origin that holds the cells.",
  });
}

export function cyclesFigure({ result, series, seriesOf }: Subject, { cycle }: Bodies): Drawing {
  const lengths = series.map((): number[] => []);
  cycle.forEach((length, row) => length < Infinity && lengths[seriesOf[result.cells.species[row]]].push(length));
  const all = lengths.flat();
  const bins = binsFor(all.length ? all : [24]);
  const layers = series.map(({ colour }, i) => ({ colour, counts: histogram(lengths[i], bins) }));
  return draw({
    title: "Cycle lengths at the end",
    plots: [histogramPlot(bins, layers, { x: "cycle length (hours)", y: "cells" })],
    legend: series,
    notes: [
      all.length < cycle.length && `Left out: ${counted(cycle.length - all.length, "cell")} whose cycle has stopped.`,
    ],
  });
}
