import type { SpeciesNames } from "../../schema/species.ts";
import type { Region, Search } from "../../schema/types.ts";
import { boundsOf, type CellTable } from "../cells.ts";
import type { Random } from "../random.ts";

export interface Tile {
  region: Region;
  rows: number[];
}

/**
 * The tiles of the tumour's bounding box that hold enough cells, going round it in rings from the outside in.
 * `extent` is given for a grid, whose tiles end on their last site.
 */
export function findTiles(
  cells: CellTable,
  names: SpeciesNames,
  { size, min }: Search,
  extent?: readonly number[],
): Tile[] {
  const bounds = boundsOf(cells);
  if (!bounds) return [];
  const [low, high] = bounds;
  const last = low.map((at, axis) => Math.floor((high[axis] - at) / size[axis]));
  const tiles = new Map<number, { index: number[]; rows: number[] }>();
  const indexOf = (row: number, axis: number): number =>
    Math.floor((cells.position[axis][row] - low[axis]) / size[axis]);
  for (let row = 0; row < cells.id.length; row++) {
    let key = 0;
    for (let axis = 0; axis < low.length; axis++) key = key * (last[axis] + 1) + indexOf(row, axis);
    if (!tiles.get(key)?.rows.push(row)) {
      tiles.set(key, { index: low.map((_, axis) => indexOf(row, axis)), rows: [row] });
    }
  }
  const enough = (rows: number[]): boolean =>
    Object.entries(min).every(([name, least]) => {
      const group = names.find(name);
      return rows.reduce((count, row) => count + +group.includes(cells.species[row]), 0) >= least;
    });
  return [...tiles.values()]
    .filter(({ rows }) => enough(rows))
    .map((tile) => ({ ...tile, order: ringOrder(tile.index, last) }))
    .sort((a, b) => a.order.map((rank, i) => rank - b.order[i]).find((difference) => difference !== 0) ?? 0)
    .map(({ index, rows }) => {
      const from = index.map((i, axis) => low[axis] + i * size[axis]);
      return {
        rows,
        region: [from, from.map((at, axis) => extent ? Math.min(at + size[axis], extent[axis]) - 1 : at + size[axis])],
      };
    });
}

/** A tile's ring, its side of the ring (along +x, +y, -x, -y), its place on that side, and its layer. */
function ringOrder([i, j, layer = 0]: number[], [lastI, lastJ]: number[]): number[] {
  const distances = [j, lastI - i, lastJ - j, i];
  const ring = Math.min(...distances);
  const side = distances.indexOf(ring);
  return [ring, side, [i, j, -i, -j][side], layer];
}

/** Up to `count` tiles: a uniform choice or, without `random`, the first. */
export function chooseTiles(tiles: readonly Tile[], count: number, random?: Random): Tile[] {
  const order = tiles.map((_, i) => i);
  random?.shuffle(order, order.length, count);
  return order.slice(0, count).map((i) => tiles[i]);
}
