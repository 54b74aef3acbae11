import type { Grid } from "../grid/grid.ts";
import type { Random } from "../random.ts";
import type { SiteSets } from "./site_sets.ts";

const VOLLEY = 64;

/**
 * Chooses a cell by throwing darts until one sticks.
 *
 * Darts are drawn in volleys, and their sites read at once: the processor then fetches them all side by side, where
 * one at a time it would wait for each. A dart that waits is still uniform, as nothing has depended on it.
 */
export class Darts {
  /** What was read ahead is folded into this, only so that the reading is not optimised away. */
  fetched = 0;
  readonly #grid: Grid;
  readonly #random: Random;
  readonly #draws = new Float64Array(VOLLEY);
  readonly #sites = new Int32Array(VOLLEY);
  readonly #chances = new Float64Array(VOLLEY);
  #next = VOLLEY;
  /** The grid's `layout` for which the sites are aimed at the box, or -1. */
  #layout = -1;

  constructor(grid: Grid, random: Random) {
    this.#grid = grid;
    this.#random = random;
  }

  /**
   * Throws at the box that cells have reached. A dart sticks with the chance `weights[kind] / top`, so a cell is chosen
   * exactly in proportion to its weight. Gives -1 if none sticks in that many volleys.
   */
  atBox(weights: Float64Array, top: number, volleys: number): number {
    const { kinds, layout } = this.#grid;
    const sites = this.#sites, chances = this.#chances;
    if (layout !== this.#layout) this.#aim();
    for (; volleys > 0; volleys--) {
      for (let i = this.#next; i < VOLLEY; i++) {
        if (chances[i] * top >= weights[kinds[sites[i]]]) continue;
        this.#next = i + 1;
        return sites[i];
      }
      this.#drawVolley();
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
    for (let i = this.#next; i < VOLLEY; i++) fetched ^= kinds[sites[i]];
    this.fetched = fetched;
    this.#layout = layout;
  }

  /** One site of a set, uniformly. */
  atSet(sets: SiteSets, kind: number): number {
    const size = sets.sizes[kind];
    // The target is a little larger than the set and changes seldom, so that darts land where they were read ahead.
    const span = (size | 0x3ffffff >> Math.clz32(size)) + 1;
    for (;;) {
      if (this.#next === VOLLEY) {
        this.#drawVolley();
        this.#readAhead(sets.sites(kind), span);
      }
      const slot = this.#draws[this.#next++] * span | 0;
      if (slot < size) return sets.site(kind, slot);
    }
  }

  #readAhead(members: Int32Array, span: number): void {
    const { kinds, nodes, crowding: { bytes, block } } = this.#grid;
    const draws = this.#draws, sites = this.#sites;
    let fetched = 0;
    for (let i = 0; i < VOLLEY; i++) sites[i] = members[Math.min(members.length - 1, draws[i] * span | 0)];
    for (let i = 0; i < VOLLEY; i++) fetched ^= kinds[sites[i]] ^ nodes[sites[i]];
    for (let row = 0; row < block.length; row += 3) {
      for (let i = 0; i < VOLLEY; i++) fetched ^= bytes[sites[i] + block[row] | 0];
    }
    this.fetched = fetched & 1;
  }

  #drawVolley(): void {
    this.#random.fill(this.#draws);
    this.#next = 0;
    this.#layout = -1;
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
