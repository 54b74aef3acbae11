import type { Cell } from "../schema/callbacks.ts";
import { splitSpecies } from "../schema/species.ts";
import type { Position, Region } from "../schema/types.ts";
import { gathered } from "./arrays.ts";

const BODY_COLUMNS = ["track", "radius", "axis", "angle", "mitotic", "cycle", "acceptRate"] as const;

/** The shape and state of off-lattice cells. */
export type Bodies = Record<typeof BODY_COLUMNS[number], Float64Array>;

/** Cells as columns. On a grid the rows rise by x, then y, then z; elsewhere in the order of birth. */
export interface CellTable {
  id: Float64Array;
  species: Uint16Array;
  /** One column for each axis. */
  position: (Int32Array | Float64Array)[];
  birthTime: Float64Array;
  bodies?: Bodies;
}

export function bodiesFrom(column: (name: keyof Bodies) => Float64Array): Bodies {
  return Object.fromEntries(BODY_COLUMNS.map((name) => [name, column(name)])) as Bodies;
}

export function subset(table: CellTable, rows: ArrayLike<number>): CellTable {
  const { bodies } = table;
  return {
    id: gathered(table.id, rows),
    species: gathered(table.species, rows),
    position: table.position.map((column) => gathered(column, rows)),
    birthTime: gathered(table.birthTime, rows),
    bodies: bodies && bodiesFrom((name) => gathered(bodies[name], rows)),
  };
}

export function positionOf(table: CellTable, row: number): Position {
  return table.position.map((column) => column[row]);
}

/** One row as the library shows it. */
export function cellOf(table: CellTable, row: number, speciesNames: readonly string[]): Cell {
  const { bodies } = table;
  const species = speciesNames[table.species[row]];
  return {
    id: table.id[row],
    species,
    ...splitSpecies(species),
    position: positionOf(table, row),
    birthTime: table.birthTime[row],
    ...bodies && {
      track: bodies.track[row],
      radius: bodies.radius[row],
      axis: bodies.axis[row],
      angle: bodies.angle[row],
      phase: bodies.mitotic[row] ? "M" : "I",
      cycle: bodies.cycle[row],
      acceptRate: bodies.acceptRate[row],
    },
  };
}

/** The same region with its lower corner first, whichever two opposite corners were given. */
export function ordered([a, b]: Region): Region {
  return [a.map((at, axis) => Math.min(at, b[axis])), a.map((at, axis) => Math.max(at, b[axis]))];
}

/** A test of whether a row lies in a region. */
export function within(table: CellTable, region: Region | undefined): (row: number) => boolean {
  if (!region) return () => true;
  const [low, high] = ordered(region);
  return (row) => table.position.every((column, axis) => column[row] >= low[axis] && column[row] <= high[axis]);
}

/** The smallest region that holds every cell, if there is one. */
export function boundsOf({ id, position }: CellTable): Region | undefined {
  if (!id.length) return undefined;
  const low = position.map(() => Infinity);
  const high = position.map(() => -Infinity);
  position.forEach((column, axis) => {
    for (let row = 0; row < column.length; row++) {
      if (column[row] < low[axis]) low[axis] = column[row];
      if (column[row] > high[axis]) high[axis] = column[row];
    }
  });
  return [low, high];
}
