/** The ancestry of the sampled cells, on a time axis. */
import type { Forest } from "../../assays/forest.ts";
import { NO_PARENT } from "../../engine/genealogy.ts";
import { grouped } from "../../schema/limits.ts";
import { axis, draw, type Drawing, type LegendEntry, MARGINS, ownMark, Plot, rounded, WIDTH } from "./chart.ts";
import { HUES, INK } from "./colours.ts";
import { type ForestLayout, forestLayout } from "./forest_layout.ts";
import { shortened, widest } from "./labels.ts";
import { markup } from "./markup.ts";
import type { Subject } from "./subject.ts";

const FADED = "#d0d0d0";
const COLUMN = 14, MOST_COLUMNS = 12, NAME_WIDTH = 90, LEFT = 30;

export interface ForestOptions {
  /** The sample whose cells and ancestors alone keep their colours. */
  highlight?: string;
  /** Whether to mark each sample's most recent common ancestors. */
  ancestors?: boolean;
  /** Whether to colour the sticks, rather than the species. */
  sticks?: boolean;
}

function rowsOf(forest: Forest, sample: string): number[] {
  return forest.tips.filter((tip) => tip.sample === sample).map(({ row }) => row);
}

function colouring(
  subject: Subject,
  forest: Forest,
  { highlight, sticks }: ForestOptions,
): { colourOf: (row: number) => string; legend: LegendEntry[] } {
  const { series, seriesOf } = subject;
  let colourOf = (row: number): string => series[seriesOf[forest.species[row]]].colour;
  const present = new Set([...new Set(forest.species)].map((species) => seriesOf[species]));
  let legend: LegendEntry[] = series.filter((_, i) => present.has(i));
  if (sticks) {
    const paths = forest.sticks(Infinity);
    const colours = new Map(
      paths.flatMap((path, i) => path.slice(1).map((row) => [row, HUES[i % HUES.length]] as const)),
    );
    const named = paths.slice(0, HUES.length).map((path, i) => ({
      name: `cell ${forest.id[path[0]]} to ${forest.id[path.at(-1)!]}`,
      colour: HUES[i],
    }));
    colourOf = (row) => colours.get(row) ?? FADED;
    legend = [...paths.length <= HUES.length ? named : [], { name: "on no stick", colour: FADED }];
  }
  if (highlight === undefined) return { colourOf, legend };
  const lit = new Uint8Array(forest.id.length);
  for (let row of rowsOf(forest, highlight)) {
    for (; row !== NO_PARENT && !lit[row]; row = forest.parent[row]) lit[row] = 1;
  }
  return {
    colourOf: (row) => lit[row] ? colourOf(row) : FADED,
    legend: [...legend, { name: `not leading to ${highlight}`, colour: FADED }],
  };
}

function linesMark({ lines }: ForestLayout, width: number): Plot.Markish {
  const fadedFirst = [...lines].sort(([a], [b]) => +(b === FADED) - +(a === FADED));
  return ownMark((x, y) => {
    const paths = fadedFirst.map(([colour, drawn]) => {
      const d = drawn.map(([x1, y1, x2, y2]) =>
        `M${rounded(x(x1))} ${rounded(y(y1))}${y1 === y2 ? `H${rounded(x(x2))}` : `V${rounded(y(y2))}`}`
      );
      return markup`<path stroke="${colour}" d="${d.join("")}"/>`;
    });
    return markup`<g fill="none" stroke-width="${width}" stroke-linecap="square">${paths}</g>`;
  });
}

/** Beside the trees, a column for each sample, with a tick at the height of each of its cells. */
function columnsMark({ tips, height, leaves }: ForestLayout, samples: readonly string[], left: number): Plot.Markish {
  return ownMark((_, y) => {
    const [top, bottom] = [y(leaves), y(0)];
    const thickness = rounded(Math.min(COLUMN - 4, y(0) - y(1)));
    return markup`${
      samples.map((name, i) => {
        const at = left + i * COLUMN;
        const d = tips.filter(({ sample }) => sample === name).map(({ row }) =>
          `M${at} ${rounded(y(height[row]))}h${COLUMN - 4}`
        );
        const turn = `translate(${at + COLUMN - 5},${top - 4}) rotate(-90)`;
        return markup`<rect x="${at}" y="${top}" width="${COLUMN - 4}" height="${bottom - top}" fill="#f2f2f2"/>
<path d="${d.join("")}" stroke="${INK}" stroke-width="${thickness}"/>
<text transform="${turn}" text-anchor="start">${shortened(name, NAME_WIDTH)}</text>`;
      })
    }`;
  });
}

export function forestFigure(subject: Subject, forest: Forest, options: ForestOptions = {}): Drawing {
  const { colourOf, legend } = colouring(subject, forest, options);
  const layout = forestLayout(forest, colourOf);
  const { tips, height, leaves } = layout;
  const biopsies = subject.result.biopsies.filter(({ cells }) => cells.id.length);
  const samples = biopsies.slice(0, MOST_COLUMNS).map(({ name }) => name);
  const marginRight = 16 + COLUMN * samples.length;
  const marginTop = 10 + Math.min(NAME_WIDTH, widest(samples));
  const tall = Math.min(400, 60 + 12 * leaves);
  const dot = Math.min(2.5, Math.max(0.8, tall / leaves / 2));
  const ancestors = (options.ancestors ? samples : []).flatMap((name) =>
    forest.coalescents(rowsOf(forest, name)).map((row) => ({ name, x: forest.birthTime[row], y: height[row] }))
  );
  // Samples often share their ancestor, and then they share its label.
  const labels = new Map<string, { name: string; x: number; y: number }>();
  for (const { name, x, y } of ancestors) {
    const earlier = labels.get(`${x} ${y}`);
    labels.set(`${x} ${y}`, { name: earlier ? `${earlier.name}, ${name}` : name, x, y });
  }
  const late = ({ x }: { x: number }): boolean => x > subject.run.model.time / 2;
  const plot: Plot.PlotOptions = {
    marginLeft: LEFT,
    marginRight,
    marginTop,
    height: marginTop + tall + MARGINS.marginBottom,
    x: subject.x,
    y: axis("sampled cells", { domain: [0, leaves], ticks: [] }),
    marks: [
      Plot.ruleX(new Set(biopsies.map(({ time }) => time)), { stroke: INK, strokeDasharray: "1.5 2.5" }),
      linesMark(layout, rounded(Math.min(1.4, 0.6 * tall / leaves))),
      Plot.dot(tips, { x: "time", y: ({ row }) => height[row], r: dot, fill: ({ row }) => colourOf(row) }),
      columnsMark(layout, samples, WIDTH - marginRight + 12),
      Plot.dot(labels.values(), { x: "x", y: "y", r: 4, stroke: INK, fill: "#ffffff" }),
      [false, true].map((side) =>
        Plot.text([...labels.values()].filter((label) => late(label) === side), {
          x: "x",
          y: "y",
          text: ({ name }) => shortened(name, 150),
          textAnchor: side ? "end" : "start",
          dx: side ? -6 : 6,
          dy: -8,
        })
      ),
    ],
  };
  return draw({
    title: "Ancestry of the sampled cells",
    plots: [plot],
    legend: [...legend, { name: "sample", colour: INK, dashes: "1.5 2.5" }],
    notes: [
      tips.length < forest.tips.length && `${tips.length} of ${grouped(forest.tips.length)} sampled cells are drawn.`,
      biopsies.length > samples.length && `The first ${samples.length} of ${biopsies.length} samples have a column.`,
      labels.size > 0 && "A ring marks the birth of a sample's most recent common ancestor.",
    ],
  });
}
