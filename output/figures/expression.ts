/** Pathway activity, the heat map of bulk expression and the PCA of single cells. */
import type { ExpressionResult } from "../../assays/expression.ts";
import { grouped } from "../../schema/limits.ts";
import {
  axis,
  draw,
  type Drawing,
  MARGINS,
  ownMark,
  Plot,
  ramp,
  rounded,
  schemeColours,
  stepOf,
  WIDTH,
} from "./chart.ts";
import { INK, OTHER_HUES } from "./colours.ts";
import { curve, overTime } from "./counts.ts";
import { percentText, shortened, tickText, timeLabel, widest } from "./labels.ts";
import { markup } from "./markup.ts";
import { mosaicMark } from "./mosaic.ts";
import { centred, clustered, mostVariable, principalComponents, standardised } from "./multivariate.ts";
import { indices, largest, spread } from "./numbers.ts";
import type { Subject } from "./subject.ts";

const MOST_GENES = 200, MOST_NAMED_GENES = 40, MOST_TIMES = 300, MOST_CELLS = 3000;
const TREE_WIDTH = 60;

export function isSingleCell({ columns }: ExpressionResult): boolean {
  return columns[0]?.species !== undefined;
}

/** For each time, the mean over its columns. */
export function meanByTime({ columns }: ExpressionResult, values: Float64Array): Map<number, number> {
  const sums = new Map<number, [number, number]>();
  columns.forEach(({ time }, i) => {
    const [total, count] = sums.get(time) ?? [0, 0];
    sums.set(time, [total + values[i], count + 1]);
  });
  return new Map([...sums].map(([time, [total, count]]) => [time, total / count]));
}

export function pathwaysFigure(subject: Subject, expression: ExpressionResult): Drawing {
  const { pathways } = expression;
  const shown = pathways.slice(0, OTHER_HUES.length).map((pathway, i) => ({
    ...pathway,
    colour: OTHER_HUES[i],
  }));
  return overTime(subject, {
    title: "Pathway activity over time",
    y: axis(isSingleCell(expression) ? "mean activity of the cells" : "activity", { domain: [0, 1], grid: true }),
    marks: shown.map(({ activity, colour }) => {
      const means = spread([...meanByTime(expression, activity)], 1000);
      return curve(means.map(([time]) => time), means.map(([, mean]) => mean), colour);
    }),
    legend: shown,
    note: shown.length < pathways.length && `The first ${shown.length} of ${pathways.length} pathways.`,
  });
}

/** The centred rows of the genes that vary most over some columns. */
function prepared(
  { genes, values, columns }: ExpressionResult,
  mostColumns: number,
  what: string,
  logged: boolean,
): { columns: number[]; genes: string[]; rows: Float64Array[]; notes: (string | false)[] } {
  const kept = spread(indices(columns.length), mostColumns);
  const rowAt = (gene: number): Float64Array => {
    const row = new Float64Array(kept.length);
    for (let i = 0; i < row.length; i++) row[i] = logged ? Math.log2(1 + values[gene][kept[i]]) : values[gene][kept[i]];
    return centred(row);
  };
  const chosen = mostVariable(genes.length, rowAt, MOST_GENES);
  const notes = [
    logged && "From log2(1 + count).",
    chosen.length < genes.length && `The ${chosen.length} most variable of ${grouped(genes.length)} genes.`,
    kept.length < columns.length && `${grouped(kept.length)} of ${grouped(columns.length)} ${what}.`,
  ];
  return { columns: kept, genes: chosen.map((gene) => genes[gene]), rows: chosen.map(rowAt), notes };
}

export function heatMapFigure(subject: Subject, expression: ExpressionResult, assay: string | undefined): Drawing {
  const { columns, genes, rows, notes } = prepared(expression, MOST_TIMES, "times", assay === "bulk-rna-seq");
  const scores = rows.map(standardised);
  const { order, joins } = clustered(scores);
  const [colours, domain] = [schemeColours("burd"), [-3, 3]];
  const kinds = Uint16Array.from(
    order.flatMap((gene) => [...scores[gene]]),
    (score) => 1 + stepOf(score, domain, colours),
  );
  const mosaic = {
    columns: columns.length,
    rows: order.length,
    low: [-0.5, -0.5],
    high: [columns.length - 0.5, order.length - 0.5],
    kinds,
  };
  const names = genes.length <= MOST_NAMED_GENES ? order.map((gene) => shortened(genes[gene], 110)) : [];
  const marginRight = Math.max(MARGINS.marginRight, widest(names) + 10);
  const furthest = largest(joins.map(({ distance }) => distance)) || 1;
  const beside = ownMark((_, y) => {
    const x = (distance: number): number => rounded(MARGINS.marginLeft - 2 - TREE_WIDTH * distance / furthest);
    const d = joins.map(({ distance, branches: [a, b] }) =>
      `M${x(a.distance)} ${rounded(y(a.place))}H${x(distance)}V${rounded(y(b.place))}H${x(b.distance)}`
    );
    const labels = names.map((name, i) =>
      markup`<text x="${rounded(WIDTH - marginRight + 4)}" y="${rounded(y(i) + 4)}" text-anchor="start">${name}</text>`
    );
    return markup`<path fill="none" stroke="${INK}" stroke-width="0.7" d="${d}"/>${labels}`;
  });
  const every = [1, 2, 3, 4, 5, 6, 10, 12, 20, 24, 50].find((stride) => columns.length <= 8 * stride)!;
  const plot = {
    marginRight,
    height: MARGINS.marginTop + MARGINS.marginBottom + (names.length ? Math.max(60, 14 * names.length) : 360),
    x: axis(timeLabel(subject.run.scenario.model), {
      domain: [-0.5, columns.length - 0.5],
      ticks: indices(columns.length).filter((i) => i % every === 0),
      tickFormat: (i: number) => tickText(expression.columns[columns[i]].time),
    }),
    y: axis(null, { domain: [-0.5, order.length - 0.5], axis: null }),
    marks: [mosaicMark(mosaic, colours), beside],
  };
  return draw({
    title: "Bulk expression",
    plots: [plot, ramp("expression (standard deviations from the gene's mean)", domain, colours)],
    notes: ["Each row is a gene, clustered by average linkage.", ...notes],
  });
}

export function pcaFigure(subject: Subject, expression: ExpressionResult, byTime = false): Drawing {
  const { columns, rows, notes } = prepared(expression, MOST_CELLS, "cells", true);
  const components = principalComponents(rows);
  const { series, seriesOf, run } = subject;
  const [colours, times] = [schemeColours("viridis"), [0, run.model.time || 1]];
  const fill = columns.map((column) => {
    const { time, species } = expression.columns[column];
    if (byTime) return colours[stepOf(time, times, colours)];
    return series[seriesOf[run.population.census.names.find(species!)[0]]].colour;
  });
  const [x, y] = components.map(({ share }, i) =>
    axis(`PC${i + 1} (${percentText(share)} of the variance)`, { inset: 8, ...!share && { domain: [-1, 1] } })
  );
  const r = columns.length > 500 ? 1.8 : 3;
  const dots = Plot.dot(columns, { x: components[0].scores, y: components[1].scores, fill, r, fillOpacity: 0.8 });
  return draw({
    title: "Principal components of single cells",
    plots: [
      { height: 360, x, y, marks: [Plot.frame(), dots] },
      ...byTime ? [ramp(timeLabel(run.scenario.model), times, colours)] : [],
    ],
    legend: byTime ? [] : series,
    notes,
  });
}
