import { cellOf, type CellTable } from "../engine/cells.ts";
import { Dish, gapBetween, lobesOf } from "../engine/off_lattice/dish.ts";
import type { Cell } from "../schema/callbacks.ts";
import type { Position } from "../schema/types.ts";
import * as v from "../schema/values.ts";
import { shaped } from "./internal.ts";

/**
 * An off-lattice tissue at one time, with CancerInSilico's getters. A cell goes by its `track`, the number from 1 that
 * a mother keeps. For a cell that is not alive at this time a getter gives `undefined`.
 */
export interface DishFrame {
  /** The time that it shows. */
  readonly time: number;
  /** All living cells. */
  getCells(): Cell[];
  /** How many cells are alive. */
  getNumberOfCells(): number;
  /** The squared radii over the squared radius of the dish. A dumbbell counts as one lobe, as in CancerInSilico. */
  getDensity(): number;
  /** The share of the dish that cells truly cover. */
  getCoverage(): number;
  /** The centre. */
  getCoordinates(track: number): Position | undefined;
  /** The radius, or in mitosis that of each lobe. */
  getRadius(track: number): number | undefined;
  /** The length from end to end. */
  getAxisLength(track: number): number | undefined;
  /** The direction of the axis, in radians. */
  getAxisAngle(track: number): number | undefined;
  /** The target cycle length in hours, with drugs applied. */
  getCycleLength(track: number): number | undefined;
  /** `I` for interphase, `M` for mitosis. */
  getCellPhase(track: number): "I" | "M" | undefined;
  /** The name of the cell's mutant. */
  getCellType(track: number): string | undefined;
  /** The share of growth trials accepted since birth; 1 before the fifth. */
  getTrialAcceptRate(track: number): number | undefined;
  /** The gap between two cells' edges. */
  getCellDistance(track: number, other: number): number | undefined;
  /** The share of the ring from a cell's own radius out to `radius` that other cells cover, from true areas. */
  getLocalDensity(track: number, radius: number): number | undefined;
}

export function dishFrame(time: number, cells: CellTable, wall: number, names: readonly string[]): DishFrame {
  const dish = new Dish(cells, wall);
  const rows = new Map(Array.from(cells.bodies!.track, (track, row) => [track, row]));
  const at = <T>(track: number, read: (row: number) => T): T | undefined =>
    rows.has(track) ? read(rows.get(track)!) : undefined;
  const getter = <K extends keyof Cell>(key: K) => (track: number): Cell[K] | undefined =>
    at(track, (row) => cellOf(cells, row, names)[key]);
  return {
    time,
    getCells: () => Array.from(cells.id, (_, row) => cellOf(cells, row, names)),
    getNumberOfCells: () => cells.id.length,
    getDensity: () => dish.density(),
    getCoverage: () => dish.coverage(),
    getCoordinates: getter("position"),
    getRadius: getter("radius"),
    getAxisLength: getter("axis"),
    getAxisAngle: getter("angle"),
    getCycleLength: getter("cycle"),
    getCellPhase: getter("phase"),
    getCellType: getter("species"),
    getTrialAcceptRate: getter("acceptRate"),
    getCellDistance: (track, other) =>
      at(track, (a) => at(other, (b) => gapBetween(lobesOf(cells, a), lobesOf(cells, b)))),
    getLocalDensity: (track, radius) =>
      at(
        track,
        (row) => dish.localDensity(cells, row, shaped(v.positive.max(1000), radius, "getLocalDensity", "radius")),
      ),
  };
}
