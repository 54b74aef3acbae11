import { extentOf } from "../../schema/checks/checker.ts";
import { sampleNames } from "../../schema/checks/entries.ts";
import { quote } from "../../schema/problems.ts";
import type { Position, Region, Sample } from "../../schema/types.ts";
import { rowsWhere } from "../arrays.ts";
import { boundsOf, type CellTable, ordered, positionOf, subset, within } from "../cells.ts";
import { stream } from "../random.ts";
import type { Run } from "../run.ts";
import { chooseTiles, findTiles } from "./tiles.ts";

/** A centre this far from every cell of its sample was probably meant to lie in the tumour. */
const FAR = 20;

/** The cells of one sample, as they were when it was taken. */
export interface Biopsy {
  name: string;
  time: number;
  cells: CellTable;
  /** The region asked for, or the box that the cells span. */
  region?: Region;
  centre?: Position;
  /** The number of cells that it could have taken. */
  available: number;
  removed: boolean;
  /** The whole tissue just before; kept for the library alone. */
  tissue?: CellTable;
}

export function extentOfRun({ scenario }: Run): number[] | undefined {
  return "width" in scenario.tissue ? extentOf(scenario.tissue) : undefined;
}

/** Chooses the cells of a sample entry, and changes nothing. Each entry has its own random stream. */
export function chooseSample(run: Run, tissue: CellTable, sample: Sample): { biopsies: Biopsy[]; warnings: string[] } {
  const random = stream(run.seed, `sample ${sample.name}`);
  const { time } = run.model;
  const { search, around, region, cells: most = Infinity } = sample;
  const count = tissue.id.length;
  const names = sampleNames(sample);
  const warnings: string[] = [];
  let picks: { rows: Int32Array; region?: Region; centre?: Position }[];
  if (search) {
    const tiles = findTiles(tissue, run.population.census.names, search, extentOfRun(run));
    picks = chooseTiles(tiles, search.count, search.count > 1 ? random : undefined).map(({ rows, region }) => ({
      rows: Int32Array.from(rows),
      region,
    }));
    if (tiles.length < search.count) {
      const found = tiles.length ? `only ${tiles.length} of ${search.count} tiles` : "no tile";
      warnings.push(`the search of the sample ${quote(sample.name)} found ${found}; lower its min, or take it later`);
    }
  } else if (around) {
    const centre = around !== "random" ? around : count ? positionOf(tissue, random.below(count)) : undefined;
    // Without the margin 0.07 of 100 cells would round up to 8.
    const wanted = Math.min(most, Math.ceil((sample.fraction ?? 1) * count - 1e-9));
    const gather = run.scenario.model === "generations" ? squareAround : nearest;
    picks = [{ rows: centre ? gather(tissue, centre, wanted) : new Int32Array(0), centre }];
  } else {
    picks = [{ rows: rowsWhere(count, within(tissue, region)), region: region && ordered(region) }];
  }
  const biopsies = picks.map(({ rows, region, centre }, i): Biopsy => {
    if (rows.length > most) random.shuffle(rows, rows.length, most);
    const cells = subset(tissue, rows.slice(0, most).sort());
    const why = count ? "; check where and when it is taken" : ", as no cell was alive";
    if (!cells.id.length) warnings.push(`the sample ${quote(names[i])} is empty${why}`);
    else if (centre && gapTo(cells, centre) > FAR) {
      const gap = Math.round(gapTo(cells, centre));
      warnings.push(
        `the sample ${quote(names[i])} is centred outside the tumour, and its cells are ${gap} or more away`,
      );
    }
    return {
      name: names[i],
      time,
      cells,
      region: region ?? boundsOf(cells),
      centre,
      available: rows.length,
      removed: false,
    };
  });
  return { biopsies, warnings };
}

function squaresTo({ id, position }: CellTable, centre: Position): Float64Array {
  return id.map((_, row) =>
    centre.reduce((sum, at, axis) => sum + (position[axis][row] - at) * (position[axis][row] - at), 0)
  );
}

function gapTo(cells: CellTable, centre: Position): number {
  return Math.sqrt(squaresTo(cells, centre).reduce((a, b) => Math.min(a, b)));
}

function nearest(cells: CellTable, centre: Position, wanted: number): Int32Array {
  const squares = squaresTo(cells, centre);
  const limit = squares.toSorted()[wanted - 1] ?? -1;
  // Of the cells that are exactly as far as the last, the first rows are taken.
  let ties = wanted - squares.reduce((count, square) => count + +(square < limit), 0);
  return rowsWhere(squares.length, (row) => squares[row] < limit || (squares[row] === limit && ties-- > 0));
}

/** CancerSim's sample: the smallest square that holds more than the wanted cells, cut short on the side of high x. */
function squareAround({ id, position: [xs, ys] }: CellTable, [x, y]: Position, wanted: number): Int32Array {
  const distances = id.map((_, row) => Math.max(Math.abs(xs[row] - x), Math.abs(ys[row] - y)));
  const reach = Math.max(1, Math.min(id.length - 1, distances.toSorted()[wanted] ?? Infinity));
  return rowsWhere(id.length, (row) => distances[row] <= reach).subarray(0, Math.max(0, wanted));
}
