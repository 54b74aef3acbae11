/** The Muller plot: each species as a band inside that of the species that it came from. */
import type { Descent } from "../../engine/census.ts";
import { WILD_TYPE } from "../../schema/species.ts";
import { countAxis, type Drawing, Plot, shareAxis } from "./chart.ts";
import type { Palette } from "./colours.ts";
import { overTime } from "./counts.ts";
import { largest } from "./numbers.ts";
import type { Subject } from "./subject.ts";

const BACKGROUND = "#f2f2f2";

/** A series, and those that came from it in the order that they appeared. */
export interface Clade {
  series: number;
  children: Clade[];
}

/** The lineage graph as trees. Only a series' first origin counts, which cuts every loop. */
export function cladesOf(lineage: readonly Descent[], { seriesOf }: Palette): Clade[] {
  const clades = new Map<number, Clade>();
  const roots: Clade[] = [];
  for (const { ancestor, progeny } of lineage) {
    const series = seriesOf[progeny];
    if (clades.has(series)) continue;
    const clade = { series, children: [] };
    (clades.get(seriesOf[ancestor])?.children ?? roots).push(clade);
    clades.set(series, clade);
  }
  return roots;
}

/**
 * The two edges of each series' band, descendants included, for one time; parents come first. A parent's own cells
 * are shared evenly among the gaps around its children, so the gaps do not jump when a child appears.
 */
export function bandsOf(roots: readonly Clade[], cells: readonly number[]): Map<number, [number, number]> {
  const bands = new Map<number, [number, number]>();
  const lay = ({ series, children }: Clade, bottom: number): number => {
    const band: [number, number] = [bottom, bottom];
    bands.set(series, band);
    const gap = cells[series] / (children.length + 1);
    return band[1] = children.reduce((top, child) => lay(child, top) + gap, bottom + gap);
  };
  roots.reduce((top, root) => lay(root, top), 0);
  return bands;
}

/** With `shares` the tumour fills the height at all times. Otherwise its height is its size. */
export function mullerFigure(subject: Subject, shares = false): Drawing {
  const { moments, series, run } = subject;
  const roots = cladesOf(run.population.census.lineage, subject);
  const layouts = moments.map(({ cells }) => bandsOf(roots, cells));
  const peak = Math.max(1, largest(moments.map(({ total }) => total)));
  const edges = (i: number, side: number): number[] =>
    moments.map(({ total }, at) => {
      // Under its descendants, the band of a species that has gone would still show as a fringe.
      if ([at - 1, at, at + 1].every((near) => !moments[near]?.cells[i])) return NaN;
      const edge = layouts[at].get(i)![side];
      return shares ? edge / total : edge + (peak - total) / 2;
    });
  const areas = [...layouts[0].keys()].map((i) =>
    Plot.areaY(moments, { x: "time", y1: edges(i, 0), y2: edges(i, 1), fill: series[i].colour })
  );
  return overTime(subject, {
    title: "Muller plot",
    y: shares
      ? shareAxis("share of cells")
      : { ...countAxis("cells (height of a band)", peak), nice: false, grid: false },
    marks: [shares ? null : Plot.frame({ fill: BACKGROUND }), areas],
    legend: [...shares ? [] : [{ name: WILD_TYPE, colour: BACKGROUND }], ...series],
    note: "A species lies inside the one that it first came from.",
    filled: true,
  });
}
