import type { Grid } from "../grid/grid.ts";
import type { Random } from "../random.ts";
import { Lines } from "./lines.ts";

/** Chooses where a dividing cell pushes: each direction with a weight of 1 over the cells in a row that way. */
export class PushDirections {
  /** The number of cells in a row in the direction last chosen, the parent included. */
  length = 0;
  readonly #lines: Lines[];
  /** For each line its step forwards, then backwards. */
  readonly #steps: Int32Array;
  readonly #lengths: Int32Array;
  readonly #sums: Float64Array;

  constructor(grid: Grid) {
    const { block } = grid.crowding;
    const strides = [...block.subarray((block.length + 1) / 2)];
    this.#lines = strides.map((stride) => new Lines(grid.kinds.length, stride));
    this.#steps = Int32Array.from(strides.flatMap((stride) => [stride, -stride]));
    this.#lengths = new Int32Array(this.#steps.length);
    this.#sums = new Float64Array(this.#steps.length);
    grid.eachSite((site) => this.fill(site));
  }

  fill(site: number): void {
    const lines = this.#lines;
    for (let i = 0; i < lines.length; i++) lines[i].fill(site);
  }

  vacate(site: number): void {
    const lines = this.#lines;
    for (let i = 0; i < lines.length; i++) lines[i].vacate(site);
  }

  /** The step from site to site in the chosen direction. */
  choose(site: number, random: Random): number {
    const lines = this.#lines, lengths = this.#lengths, sums = this.#sums;
    let sum = 0;
    for (let i = 0; i < lines.length; i++) {
      const line = lines[i];
      const bit = line.bitOf(site);
      sums[2 * i] = sum += 1 / (lengths[2 * i] = line.ahead(bit));
      sums[2 * i + 1] = sum += 1 / (lengths[2 * i + 1] = line.behind(bit));
    }
    const target = random.coarse() * sum;
    let chosen = 0;
    for (let i = 0; i < sums.length - 1; i++) chosen += +(sums[i] <= target);
    this.length = lengths[chosen];
    return this.#steps[chosen];
  }
}
