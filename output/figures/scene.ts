/** From a run's cells, frames and samples to pictures, outlines and the view that holds them. */
import { boundsOf, type CellTable } from "../../engine/cells.ts";
import { lobesOf } from "../../engine/off_lattice/dish.ts";
import { OffLattice } from "../../engine/off_lattice/off_lattice.ts";
import type { Biopsy } from "../../engine/protocol/sampling.ts";
import type { Frame } from "../../engine/recorder.ts";
import type { Run } from "../../engine/run.ts";
import { indices, largest } from "./numbers.ts";
import type { Blocks, Outline, Picture } from "./picture.ts";

const MOST_DISCS = 10_000;
/** The most pixels to a side, in two and in three dimensions. */
const FLAT_SIDE = 800, SOLID_SIDE = 160;

/** The radius of the wall, where there is one. */
export function wallOf({ model }: Run): number | undefined {
  return model instanceof OffLattice && model.wall < Infinity ? model.wall : undefined;
}

export function onGrid({ model }: Run): boolean {
  return model.raster !== undefined;
}

function kindOf({ species, bodies }: CellTable, row: number, speciesCount: number): number {
  return 1 + species[row] + (bodies?.mitotic[row] ? speciesCount : 0);
}

function blocksOf(cells: CellTable, speciesCount: number): Blocks {
  const { position } = cells;
  const nowhere = position.map(() => 0);
  const [low, high] = boundsOf(cells) ?? [nowhere, nowhere.map(() => -1)];
  const corner = low.map((at) => at - 0.5);
  const span = largest(high.map((at, axis) => at - low[axis] + 1));
  const step = Math.max(cells.bodies ? 2 : 1, Math.ceil(span / (position.length === 2 ? FLAT_SIDE : SOLID_SIDE)));
  const size = high.map((at, axis) => Math.floor((at - corner[axis]) / step) + 1);
  const kinds = new Uint16Array(size.reduce((a, b) => a * b));
  for (let row = 0; row < cells.id.length; row++) {
    let pixel = 0;
    for (let axis = 0; axis < size.length; axis++) {
      pixel = pixel * size[axis] + Math.floor((position[axis][row] - corner[axis]) / step);
    }
    kinds[pixel] = kindOf(cells, row, speciesCount);
  }
  return { corner, step: size.map(() => step), size, kinds };
}

export function pictureOfCells(run: Run, cells: CellTable): Picture {
  const speciesCount = run.population.census.cells.length;
  if (onGrid(run) || cells.id.length > MOST_DISCS) return blocksOf(cells, speciesCount);
  const [xs, ys] = cells.position;
  const discs = indices(cells.id.length).flatMap((row) => {
    const lobes = cells.bodies ? lobesOf(cells, row) : [{ x: xs[row], y: ys[row], radius: 0.5 }];
    return lobes.flatMap(({ x, y, radius }) => [x, y, radius, kindOf(cells, row, speciesCount)]);
  });
  // Digits that no screen shows would only keep the page from being compressed.
  return { discs: Float32Array.from(discs, (value) => Math.round(64 * value) / 64) };
}

export function pictureOfFrame(run: Run, { raster, cells }: Frame): Picture {
  if (!raster) return pictureOfCells(run, cells!);
  return { corner: raster.origin.map((at) => at - 0.5), step: raster.step, size: raster.size, kinds: raster.pixels };
}

export function outlinesOf(run: Run, biopsies: readonly Biopsy[]): Outline[] {
  const margin = onGrid(run) ? 0.5 : 0;
  return biopsies.flatMap(({ name, time, region, centre, cells }) => {
    if (!region) return [];
    const round = centre !== undefined && run.scenario.model !== "generations";
    const distance = (row: number): number => Math.hypot(...centre!.map((at, axis) => cells.position[axis][row] - at));
    const reach = margin + (round ? largest(cells.id.map((_, row) => distance(row))) : 0);
    const [low, high] = round ? [centre, centre] : region;
    return { name, time, round, low: low.map((at) => at - reach), high: high.map((at) => at + reach) };
  });
}

/** A square, or in 3D a cube. */
export interface View {
  low: number[];
  side: number;
}

/** The view that holds all the pictures and outlines and the wall, with a little room to spare. */
export function viewOf(run: Run, axes: number, pictures: readonly Picture[], outlines: readonly Outline[]): View {
  const [low, high] = [Infinity, -Infinity].map((far) => indices(axes).map(() => far));
  const include = (point: readonly number[], reach = 0): void =>
    point.forEach((at, axis) => {
      low[axis] = Math.min(low[axis], at - reach);
      high[axis] = Math.max(high[axis], at + reach);
    });
  for (const picture of pictures) {
    if ("discs" in picture) {
      const { discs } = picture;
      for (let at = 0; at < discs.length; at += 4) include([discs[at], discs[at + 1]], discs[at + 2]);
    } else if (picture.kinds.length) {
      include(picture.corner);
      include(picture.corner.map((at, axis) => at + picture.step[axis] * picture.size[axis]));
    }
  }
  for (const outline of outlines) for (const corner of [outline.low, outline.high]) include(corner);
  const wall = wallOf(run);
  if (wall) include([0, 0], wall);
  if (low[0] === Infinity) include(run.journal.founders[0]?.slice(2) ?? low.map(() => 0));
  const side = Math.max(11, 1.06 * largest(high.map((at, axis) => at - low[axis])));
  return { low: low.map((at, axis) => (at + high[axis] - side) / 2), side };
}
