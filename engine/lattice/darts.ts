import type { Grid } from "../grid/grid.ts";
import type { Random } from "../random.ts";

const VOLLEY = 64;

/**
 * Chooses a cell by throwing darts at the box that cells have reached. A dart sticks with the chance
 * `weights[kind] / top`, so a cell is chosen exactly in proportion to its weight.
 *
 * Darts are drawn in volleys, and their sites read at once: the processor then fetches them all side by side, where
 * one at a time it would wait for each. A dart that waits is still uniform, as nothing has depended on it.
 */
export class Darts {
  /** The sum of what was read ahead. It is kept only so that the reading is not optimised away. */
  fetched = 0;
  readonly #grid: Grid;
  readonly #random: Random;
  readonly #draws = new Float64Array(VOLLEY);
  readonly #sites = new Int32Array(VOLLEY);
  readonly #chances = new Float64Array(VOLLEY);
  #next = VOLLEY;
  /** The grid's `layout` that the sites are for. */
  #layout = -1;

  constructor(grid: Grid, random: Random) {
    this.#grid = grid;
    this.#random = random;
  }

  /** The first site where a dart sticks, or -1 if none does in that many volleys. */
  throw(weights: Float64Array, top: number, volleys: number): number {
    const { kinds, layout } = this.#grid;
    const sites = this.#sites, chances = this.#chances;
    if (layout !== this.#layout) this.#aim();
    for (; volleys > 0; volleys--) {
      for (let i = this.#next; i < VOLLEY; i++) {
        if (chances[i] * top >= weights[kinds[sites[i]]]) continue;
        this.#next = i + 1;
        return sites[i];
      }
      this.#random.fill(this.#draws);
      this.#next = 0;
      this.#aim();
    }
    return -1;
  }

  #aim(): void {
    const { kinds, low, high, origin, size, layout } = this.#grid;
    const draws = this.#draws, sites = this.#sites, chances = this.#chances;
    const slabs = high[0] - low[0] + 1, rows = high[1] - low[1] + 1, columns = high[2] - low[2] + 1;
    const rowStep = size[2], slabStep = size[1] * rowStep;
    const corner = (low[0] - origin[0]) * slabStep + (low[1] - origin[1]) * rowStep + low[2] - origin[2];
    for (let i = this.#next; i < VOLLEY; i++) {
      // The 53 bits of one draw serve for the three coordinates, and then for the chance.
      const a = draws[i] * slabs;
      const b = (a - Math.floor(a)) * rows;
      const c = (b - Math.floor(b)) * columns;
      sites[i] = corner + Math.imul(a, slabStep) + Math.imul(b, rowStep) + (c | 0);
      chances[i] = c - Math.floor(c);
    }
    let fetched = 0;
    for (let i = this.#next; i < VOLLEY; i++) fetched = fetched + kinds[sites[i]] | 0;
    this.fetched = fetched;
    this.#layout = layout;
  }

  /** The darts that wait. */
  save(): Float64Array {
    return this.#draws.subarray(this.#next);
  }

  restore(draws: Float64Array): void {
    this.#next = VOLLEY - draws.length;
    this.#draws.set(draws, this.#next);
    this.#layout = -1;
  }
}
