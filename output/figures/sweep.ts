/** What runs ended with, against the values of a sweep. */
import { grouped } from "../../schema/limits.ts";
import { valueText } from "../../schema/sweep.ts";
import {
  axis,
  draw,
  type Drawing,
  MARGINS,
  nameAxis,
  Plot,
  PLOT_HEIGHT,
  PLOT_WIDTH,
  ramp,
  schemeColours,
  shareAxis,
  stepOf,
  WIDTH,
} from "./chart.ts";
import { INK } from "./colours.ts";
import { histogramPlot } from "./histograms.ts";
import { counted, numberText, percentText, shortened, tickText, timeLabel, widest } from "./labels.ts";
import { mosaicMark } from "./mosaic.ts";
import { type Band, bandOf, binsFor, histogram, indices, largest, shareInterval, spread, sum } from "./numbers.ts";

const MOST_POINTS = 40, NAME_WIDTH = 100;

/** How the runs of one setting ended. */
export interface Endings {
  runs: number;
  extinct: number;
  /** How many of the runs gave `values`. */
  kept: number;
  /** By column of runs.csv, without those that are missing or infinite. */
  values: Map<string, number[]>;
}

/** The settings of a sweep are numbered with the last path changing fastest. */
export class Sweep {
  readonly paths: string[];
  /** The paths that have more than one value. */
  readonly varied: string[];

  constructor(readonly lists: Readonly<Record<string, readonly unknown[]>>) {
    this.paths = Object.keys(lists);
    this.varied = this.paths.filter((path) => lists[path].length > 1);
  }

  /** Which of a path's values a setting has. */
  choice(setting: number, path: string): number {
    const later = this.paths.slice(this.paths.indexOf(path) + 1);
    return Math.floor(setting / later.reduce((stride, next) => stride * this.lists[next].length, 1)) %
      this.lists[path].length;
  }

  valuesOf(setting: number): Record<string, unknown> {
    return Object.fromEntries(this.paths.map((path) => [path, this.lists[path][this.choice(setting, path)]]));
  }

  textsOf(setting: number): string[] {
    return Object.values(this.valuesOf(setting)).map(valueText);
  }
}

/** Something to plot against swept values. */
export interface Quantity {
  title: string;
  label: string;
  isShare: boolean;
  /** Its centre and its range in some settings together. */
  band(settings: readonly Endings[]): Band;
  /** What the centre is, and the range. */
  centreNote: string;
  rangeNote: string;
  /** In how many of the kept runs it has no value. */
  missing(setting: Endings): number;
}

export const EXTINCTION: Quantity = {
  title: "Runs in which the tumour died out",
  label: "extinct runs",
  isShare: true,
  band(settings) {
    const [extinct, runs] = [sum(settings.map(({ extinct }) => extinct)), sum(settings.map(({ runs }) => runs))];
    const [low, high] = shareInterval(extinct, runs);
    return { low, median: extinct / runs, high };
  },
  centreNote: "Share of the runs",
  rangeNote: "Wilson's 95% interval",
  missing: () => 0,
};

export function measureQuantity(column: string, model: string): Quantity {
  return {
    title: /^(time$|cells$|cells\()/.test(column) ? `${column} at the end` : column,
    label: column === "time" ? timeLabel(model) : column,
    isShare: false,
    band: (settings) => bandOf(settings.flatMap(({ values }) => values.get(column)!)),
    centreNote: "Median of the runs",
    rangeNote: "the 5th to 95th percentile",
    missing: ({ kept, values }) => kept - values.get(column)!.length,
  };
}

function missingNote(missing: number, runs: number): string | false {
  return missing > 0 && `It has no finite value in ${grouped(missing)} of ${counted(runs, "run")}, which are left out.`;
}

function missingIn(quantity: Quantity, settings: readonly Endings[]): string | false {
  return missingNote(sum(settings.map(quantity.missing)), sum(settings.map(({ kept }) => kept)));
}

/** The histogram of a quantity over the runs of the only setting. */
export function spreadFigure({ title, label }: Quantity, values: readonly number[], runs: number): Drawing {
  const bins = binsFor(values);
  const labels = { x: shortened(label, 380), y: "runs" };
  return draw({
    title,
    plots: [histogramPlot(bins, [{ counts: histogram(values, bins) }], labels)],
    notes: [`The median is ${numberText(bandOf(values).median)}.`, missingNote(runs - values.length, runs)],
  });
}

interface ValuesAxis {
  x: Plot.ScaleOptions;
  marginBottom: number;
}

/** Values without the quotes and outer braces of JSON. Those that differ only where an axis cuts them go by number. */
function valueNames(values: readonly unknown[]): string[] {
  const names = values.map((value) => valueText(value).replace(/^\{|\}$|"/g, ""));
  const distinct = new Set(names.map((name) => shortened(name, NAME_WIDTH))).size === names.length;
  return distinct ? names : names.map((_, i) => `value ${i + 1}`);
}

/** An axis with one place for each swept value. Where the names would overlap they slant, and some are left out. */
function valuesAxis(
  path: string,
  names: readonly string[],
  room: number,
): ValuesAxis {
  const width = Math.min(NAME_WIDTH, widest(names));
  const slanted = (width + 6) * names.length > room;
  const ticks = spread(indices(names.length), Math.floor(room / 18));
  const x = {
    ...nameAxis(shortened(path, 380), names, slanted ? NAME_WIDTH : Math.max(NAME_WIDTH, room / names.length)),
    ticks,
    tickRotate: slanted ? -45 : 0,
  };
  return { x, marginBottom: MARGINS.marginBottom + (slanted ? Math.ceil(0.72 * width) : 0) };
}

/** Values such as 0.001, 0.01 and 0.1 would crowd at one end of a linear axis, so they get a logarithmic one. */
function numbersAxis(path: string, values: number[]): ValuesAxis & { places: number[] } {
  const sorted = values.toSorted((a, b) => a - b);
  const [first, middle, last] = [sorted[0], sorted[sorted.length - 1 >> 1], sorted.at(-1)!];
  const [label, marginBottom] = [shortened(path, 300), MARGINS.marginBottom];
  if (first <= 0 || last < 50 * first || last < 5 * middle) {
    return { x: axis(label, { inset: 14 }), marginBottom, places: values };
  }
  // Plot's own logarithmic axis would leave a value such as 0.5 without its label.
  const ticks = [Math.log10(first)];
  for (const at of sorted.map(Math.log10)) if (at - ticks.at(-1)! >= Math.log10(last / first) / 9) ticks.push(at);
  const x = axis(`${label} (log scale)`, { inset: 14, ticks, tickFormat: (at: number) => tickText(10 ** at) });
  return { x, marginBottom, places: values.map(Math.log10) };
}

export function againstFigure(quantity: Quantity, sweep: Sweep, settings: readonly Endings[], path: string): Drawing {
  const values = sweep.lists[path];
  const groups = values.map((): Endings[] => []);
  settings.forEach((setting, i) => groups[sweep.choice(i, path)].push(setting));
  const numeric = values.every(Number.isFinite);
  const { x, marginBottom, places } = numeric ? numbersAxis(path, values as number[]) : {
    ...valuesAxis(path, valueNames(values), PLOT_WIDTH),
    places: indices(values.length),
  };
  const points = groups.map((group, i) => ({ x: places[i], ...quantity.band(group) })).sort((a, b) => a.x - b.x);
  const [lowest, highest] = [-largest(points.map(({ low }) => -low)), largest(points.map(({ high }) => high))];
  const y = quantity.isShare
    ? shareAxis(quantity.label, highest)
    : axis(shortened(quantity.label, PLOT_HEIGHT), { domain: [lowest, highest > lowest ? highest : 1] });
  const dense = numeric && points.length > MOST_POINTS;
  const range = { x: "x", y1: "low", y2: "high" };
  const marks = [
    dense
      ? Plot.areaY(points, { ...range, fill: INK, fillOpacity: 0.18 })
      : Plot.ruleX(points, { ...range, stroke: INK, strokeOpacity: 0.45, strokeWidth: 2 }),
    numeric ? Plot.line(points, { x: "x", y: "median", stroke: INK, strokeWidth: 1 }) : null,
    dense ? null : Plot.dot(points, { x: "x", y: "median", fill: INK, r: 3.5 }),
  ];
  return draw({
    title: quantity.title,
    plots: [{ marginBottom, x, y: { ...y, nice: true, grid: true }, marks }],
    notes: [
      `${quantity.centreNote}, with ${quantity.rangeNote}.`,
      sweep.varied.length > 1 && "The values of the other swept paths are pooled.",
      missingIn(quantity, settings),
    ],
  });
}

/** The heat map over two swept paths. Numbers are put in order, and other values stay as they were listed. */
export function gridFigure(quantity: Quantity, sweep: Sweep, settings: readonly Endings[]): Drawing {
  const [across, up] = sweep.varied.map((path) => {
    const values = sweep.lists[path];
    const [order, names] = [indices(values.length), valueNames(values)];
    if (values.every(Number.isFinite)) order.sort((a, b) => Number(values[a]) - Number(values[b]));
    return {
      path,
      names: order.map((i) => names[i]),
      place: (setting: number) => order.indexOf(sweep.choice(setting, path)),
    };
  });
  const cells = settings.map((setting, i) => ({
    x: across.place(i),
    y: up.place(i),
    value: quantity.band([setting]).median,
  }))
    .filter(({ value }) => !Number.isNaN(value));
  const [low, high] = [
    -largest(cells.map(({ value }) => -value), -Infinity),
    largest(cells.map(({ value }) => value), -Infinity),
  ];
  const domain = quantity.isShare ? [0, 1] : [low, high > low ? high : low + 1];
  const colours = schemeColours("viridis");
  const [columns, rows] = [across.names.length, up.names.length];
  const kinds = new Uint16Array(columns * rows);
  for (const { x, y, value } of cells) kinds[y * columns + x] = 1 + stepOf(value, domain, colours);

  const nameWidth = Math.min(NAME_WIDTH, widest(up.names));
  const marginLeft = nameWidth + 36;
  const room = WIDTH - marginLeft - MARGINS.marginRight;
  const { x, marginBottom } = valuesAxis(across.path, across.names, room);
  const texts = cells.map(({ value }) =>
    quantity.isShare ? percentText(value) : tickText(Number(value.toPrecision(3)))
  );
  const legible = (widest(texts) + 4) * columns <= room && 15 * rows <= PLOT_HEIGHT;
  const y = { ...nameAxis(shortened(up.path, PLOT_HEIGHT), up.names, nameWidth), ticks: spread(indices(rows), 16) };
  const ink = cells.map(({ value }) => stepOf(value, domain, colours) < 0.55 * colours.length ? "#ffffff" : "#000000");
  const marks = [
    mosaicMark({ columns, rows, low: [-0.5, -0.5], high: [columns - 0.5, rows - 0.5], kinds }, colours),
    legible ? Plot.text(cells, { x: "x", y: "y", text: texts, fill: ink }) : null,
    Plot.frame(),
  ];
  const key = ramp(quantity.label + (quantity.isShare ? " (%)" : ""), quantity.isShare ? [0, 100] : domain, colours);
  return draw({
    title: quantity.title,
    plots: [{ marginLeft, marginBottom, x, y, marks }, key],
    notes: [`${quantity.centreNote} of each setting.`, missingIn(quantity, settings)],
  });
}
