/** The tissue at one time, seen from above or in a slice. */
import type { Run } from "../../engine/run.ts";
import { axis, draw, type Drawing, MARGINS, ownMark, Plot, PLOT_WIDTH, rounded } from "./chart.ts";
import { INK, type Series } from "./colours.ts";
import { shortened, timeText, widthOf } from "./labels.ts";
import { type Markup, markup } from "./markup.ts";
import { mosaicMark } from "./mosaic.ts";
import {
  AXES,
  axesOf,
  coarseness,
  type Discs,
  MOST_NAMED_OUTLINES,
  type Outline,
  type Picture,
  sectionOf,
  type Slice,
  sliceOf,
} from "./picture.ts";
import { onGrid, outlinesOf, type View, viewOf, wallOf } from "./scene.ts";
import type { Subject } from "./subject.ts";

export type Colouring = "species" | "phase";

export const PHASES: readonly Series[] = [{ name: "interphase", colour: "#c9bba5" }, { name: "mitosis", colour: INK }];

/** The colour of each kind of a picture, from kind 1. */
export function coloursOfKinds({ series, seriesOf }: Subject, colouring: Colouring): string[] {
  return PHASES.flatMap((phase) => seriesOf.map((i) => (colouring === "phase" ? phase : series[i]).colour));
}

/** A square plot of a view, as a slice across the axis `cut` shows it. */
export function tissuePlot(run: Run, view: View, cut: number, marks: Plot.Markish[]): Plot.PlotOptions {
  const unit = onGrid(run) ? " (sites)" : run.options.custom ? "" : " (cell radii)";
  const [x, y] = axesOf(cut).map((i) => axis(AXES[i] + unit, { domain: [view.low[i], view.low[i] + view.side] }));
  const height = PLOT_WIDTH + MARGINS.marginTop + MARGINS.marginBottom;
  return { height, x, y, marks: [...marks, Plot.frame()] };
}

/** All edges go under all fills, which leaves a dumbbell one outline. */
function discsMark({ discs }: Discs, colours: readonly string[]): Plot.Markish {
  return ownMark((x, y) => {
    const unit = x(1) - x(0);
    const paths = new Map<string, string>();
    for (let at = 0; at < discs.length; at += 4) {
      const [r, colour] = [rounded(unit * discs[at + 2]), colours[discs[at + 3] - 1]];
      const arc = (way: number): string => `a${r} ${r} 0 0 0 ${2 * way * r} 0`;
      const circle = `M${rounded(x(discs[at]) - r)} ${rounded(y(discs[at + 1]))}${arc(1)}${arc(-1)}`;
      paths.set(colour, (paths.get(colour) ?? "") + circle);
    }
    const width = rounded(Math.min(1.5, unit / 5));
    const edges = markup`<path fill="none" stroke="${INK}" stroke-width="${width}" d="${[...paths.values()]}"/>`;
    return markup`${edges}${[...paths].map(([fill, d]) => markup`<path fill="${fill}" d="${d}"/>`)}`;
  });
}

function wallMark(radius: number): Plot.Markish {
  return ownMark((x, y) =>
    markup`<circle cx="${rounded(x(0))}" cy="${rounded(y(0))}" r="${
      rounded(x(radius) - x(0))
    }" fill="none" stroke="${INK}"/>`
  );
}

function outlinesMark(outlines: readonly Outline[]): Plot.Markish {
  return ownMark((x, y) => {
    const labels: Markup[] = [];
    const shapes = outlines.map(({ name, low, high, round }) => {
      const [left, top] = [rounded(x(low[0])), rounded(y(high[1]))];
      const [width, height] = [rounded(x(high[0]) - left), rounded(y(low[1]) - top)];
      if (outlines.length <= MOST_NAMED_OUTLINES) labels.push(label(name, left + width / 2, top));
      const corners = round && markup` rx="${width / 2}" ry="${height / 2}"`;
      return markup`<rect x="${left}" y="${top}" width="${width}" height="${height}"${corners}/>`;
    });
    const stroked = (colour: string, width: number): Markup =>
      markup`<g fill="none" stroke="${colour}" stroke-width="${width}">${shapes}</g>`;
    return markup`${stroked("#ffffff", 3)}${stroked(INK, 1.2)}${labels}`;
  });
}

function label(name: string, centre: number, above: number): Markup {
  const text = shortened(name, 120);
  const half = rounded(widthOf(text) / 2 + 3);
  const { marginLeft, marginTop } = MARGINS;
  const x = rounded(Math.max(marginLeft + half, Math.min(marginLeft + PLOT_WIDTH - half, centre)));
  const top = rounded(Math.max(marginTop + 1, above - 18));
  const ground = markup`<rect x="${rounded(x - half)}" y="${top}" width="${
    2 * half
  }" height="15" fill="#ffffff" opacity="0.85"/>`;
  return markup`${ground}<text x="${x}" y="${top + 11}">${text}</text>`;
}

export interface TissueOptions {
  time: number;
  picture: Picture;
  colouring?: Colouring;
  /** By default, across z through the middle. */
  slice?: Partial<Slice>;
  /** Whether to outline the samples taken so far. */
  samples?: boolean;
}

export function tissueFigure(subject: Subject, options: TissueOptions): Drawing {
  const { run, result } = subject;
  const { time, picture, colouring = "species", samples = true } = options;
  const axes = result.cells.position.length;
  const outlines = outlinesOf(run, samples ? result.biopsies.filter((biopsy) => biopsy.time <= time) : []);
  const view = viewOf(run, axes, [picture], outlines);
  const cut = options.slice?.axis ?? 2;
  const slice = { axis: cut, at: options.slice?.at ?? Math.round(view.low[cut] + view.side / 2) };
  const colours = coloursOfKinds(subject, colouring);
  const wall = wallOf(run);
  const marks = [
    "discs" in picture ? discsMark(picture, colours) : mosaicMark(sliceOf(picture, slice), colours),
    wall ? wallMark(wall) : null,
    outlinesMark(outlines.flatMap((outline) => sectionOf(outline, slice) ?? [])),
  ];
  const empty = !("discs" in picture ? picture.discs : picture.kinds).length;
  return draw({
    title: "Tissue",
    plots: [tissuePlot(run, view, cut, marks)],
    legend: colouring === "phase" ? PHASES : subject.series,
    notes: [
      `At ${timeText(run.scenario.model, time)}.`,
      axes === 3 && `The slice at ${AXES[cut]} = ${slice.at}.`,
      empty ? "There are no cells." : coarseness(picture),
    ],
  });
}
