import type { Grid } from "../grid/grid.ts";
import type { Random } from "../random.ts";
import { Lines } from "./lines.ts";

/** Chooses where a dividing cell pushes: each direction with a weight of 1 over the cells in a row that way. */
export class PushDirections {
  /** The number of cells in a row in the direction last chosen, the parent included. */
  length = 0;
  readonly lines: Lines;
  /** For each axis its step forwards, then backwards. */
  readonly #steps: Int32Array;
  readonly #sums: Float64Array;

  constructor(grid: Grid) {
    const { block } = grid.crowding;
    const strides = block.slice((block.length + 1) / 2);
    const lines = this.lines = new Lines(grid.kinds.length, strides);
    this.#steps = Int32Array.from([...strides].flatMap((stride) => [stride, -stride]));
    this.#sums = new Float64Array(this.#steps.length);
    grid.eachSite((site) => lines.toggle(site));
  }

  /** The step from site to site in the chosen direction. */
  choose(site: number, random: Random): number {
    const { lengths } = this.lines;
    const sums = this.#sums;
    this.lines.measure(site);
    let sum = 0;
    for (let i = 0; i < sums.length; i++) sums[i] = sum += 1 / lengths[i];
    const target = random.coarse() * sum;
    let chosen = 0;
    for (let i = 0; i < sums.length; i++) chosen = chosen + +(sums[i] <= target) | 0;
    this.length = lengths[chosen];
    return this.#steps[chosen];
  }
}
