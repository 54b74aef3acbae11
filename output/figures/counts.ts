/** The numbers of cells and events, over time and at the end. */
import { countAxis, draw, type Drawing, type LegendEntry, nameAxis, Plot, shareAxis } from "./chart.ts";
import { GREY, INK } from "./colours.ts";
import { percentText, widest } from "./labels.ts";
import { indices, largest, sum } from "./numbers.ts";
import { bySeries, type Moment, type Subject } from "./subject.ts";
import { timelineOf } from "./timeline.ts";
import { grouped } from "../../schema/limits.ts";

const MOST_DOTS = 20;

/** A line, with its points shown while they are few. */
export function curve(times: readonly number[], values: readonly number[], colour: string, width = 1.8): Plot.Markish {
  const options = { x: times, y: values };
  return [
    Plot.line(times, { ...options, stroke: colour, strokeWidth: width }),
    times.length <= MOST_DOTS ? Plot.dot(times, { ...options, fill: colour, r: width + 0.4 }) : null,
  ];
}

export interface TimeChart {
  title: string;
  y: Plot.ScaleOptions;
  marks: Plot.Markish[];
  legend?: readonly LegendEntry[];
  note?: string | false;
  /** Whether the marks fill the plot, so that shades under them would not show. */
  filled?: boolean;
}

/** Any plot against time, with the run's drugs, mutations and samples on it. */
export function overTime(
  { result, run, x }: Subject,
  { title, y, marks, legend = [], note, filled }: TimeChart,
): Drawing {
  const { marginTop, under, over, ...timeline } = timelineOf(result.interventions, run.model.time);
  return draw({
    title,
    plots: [{ marginTop, x, y, marks: [filled ? null : under, ...marks, over] }],
    legend: [...legend, ...timeline.legend],
    notes: [note, timeline.note],
  });
}

export function countsFigure(subject: Subject, logarithmic = false): Drawing {
  const { moments, series } = subject;
  const times = moments.map(({ time }) => time);
  const totals = moments.map(({ total }) => total);
  const several = series.length > 1;
  return overTime(subject, {
    title: "Cells over time",
    y: countAxis("cells", largest(totals), logarithmic),
    marks: [
      several ? Plot.line(times, { x: times, y: totals, stroke: INK, strokeWidth: 1 }) : null,
      series.map(({ colour }, i) => curve(times, moments.map(({ cells }) => cells[i]), colour)),
    ],
    legend: [...series, ...several ? [{ name: "all cells", colour: INK, dashes: "none" }] : []],
  });
}

export function sharesFigure(subject: Subject): Drawing {
  const { moments, series } = subject;
  const below = (count: number) => ({ cells, total }: Moment): number => sum(cells.slice(0, count)) / total;
  return overTime(subject, {
    title: "Share of each species over time",
    y: shareAxis("share of cells"),
    // Each area reaches down to 0 under the next, so that no seam shows between them.
    marks: series.map(({ colour }, i) => Plot.areaY(moments, { x: "time", y1: 0, y2: below(i + 1), fill: colour }))
      .reverse(),
    legend: series,
    filled: true,
  });
}

/** One bar for each series, with its number beside it. */
function bars({ series }: Subject, label: string, values: readonly number[], texts: string[]): Plot.PlotOptions {
  const names = series.map(({ name }) => name);
  const nameWidth = Math.min(130, widest(names));
  const rows = indices(series.length);
  return {
    height: 52 + series.length * (series.length > 8 ? 15 : 26),
    marginLeft: Math.max(40, nameWidth + 16),
    marginRight: Math.max(30, widest(texts) + 12),
    x: { ...countAxis(label, largest(values)), ticks: Math.max(1, Math.min(4, largest(values))), grid: false },
    y: { ...nameAxis(null, names, nameWidth), reverse: true },
    marks: [
      Plot.rect(series, { x1: 0, x2: values, y1: (_, i) => i - 0.42, y2: (_, i) => i + 0.42, fill: "colour" }),
      Plot.ruleX([0], { stroke: GREY }),
      Plot.text(rows, { x: values, y: rows, text: texts, textAnchor: "start", dx: 4 }),
    ],
  };
}

export function stateFigure(subject: Subject): Drawing {
  const { cells, total } = subject.moments.at(-1)!;
  const texts = cells.map((count) => total ? `${grouped(count)} (${percentText(count / total)})` : "0");
  return draw({ title: "Cells at the end", plots: [bars(subject, "cells", cells, texts)] });
}

/** Kinds of event that never happened are left out, unless nothing happened at all. */
export function firingsFigure(subject: Subject): Drawing {
  const { census } = subject.run.population;
  const happened = (["divisions", "deaths", "switches"] as const).filter((event) => census.total[event] > 0);
  const plots = (happened.length ? happened : ["divisions"] as const).map((event) => {
    const counts = bySeries(subject, census[event]);
    return bars(subject, event, counts, counts.map(grouped));
  });
  const marginRight = largest(plots.map((plot) => plot.marginRight!));
  return draw({ title: "Events of each species", plots: plots.map((plot) => ({ ...plot, marginRight })) });
}
