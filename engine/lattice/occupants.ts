import { lowestBit } from "../grid/crowding.ts";
import { type Grid, kindOf, speciesOfKind } from "../grid/grid.ts";
import type { Population } from "../population.ts";
import { Darts } from "./darts.ts";
import type { Rates } from "./rates.ts";
import { SiteSets } from "./site_sets.ts";

/** Darts are thrown while about this many find the next event. The gap between the two prevents dithering. */
const FEW_DARTS = 20, MANY_DARTS = 40;
const PICK_VOLLEYS = 16;

export interface OccupantsState {
  /** How many of the saved cells, from the first on, may not divide. */
  resting: number;
  /** Absent while darts are thrown at the box. */
  keepSetsUntil?: number;
  darts: Float64Array;
}

/**
 * The kind of cell on each site, and the choice of the cell that has the next event. That is made in one of two
 * exact ways: by darts at the box of all cells, which needs no upkeep when cells are pushed, or, where those would
 * mostly miss, from sets of sites.
 */
export class Occupants {
  readonly #grid: Grid;
  readonly #population: Population;
  readonly #rates: Rates;
  readonly #darts: Darts;
  /** Absent while darts are thrown at the box. */
  #sets: SiteSets | undefined;
  /** The number of divisions by which the sets will have repaid their making. */
  #keepSetsUntil = 0;

  constructor(grid: Grid, population: Population, rates: Rates) {
    this.#grid = grid;
    this.#population = population;
    this.#rates = rates;
    this.#darts = new Darts(grid, population.random);
  }

  /** The site of a cell, with a chance in proportion to the sum of its rates. */
  choose(pushing: boolean): number {
    const { census } = this.#population;
    const { top, weights, propensities } = this.#rates;
    const darts = pushing ? this.#grid.boxSites * top / propensities.total : Infinity;
    if (!this.#sets) {
      if (darts < MANY_DARTS) return this.#darts.atBox(weights, top, Infinity);
      this.#makeSets();
    }
    const site = this.#chooseFrom(this.#sets!);
    if (darts < FEW_DARTS && census.total.divisions >= this.#keepSetsUntil) this.#sets = undefined;
    return site;
  }

  #chooseFrom(sets: SiteSets): number {
    const { propensities, species } = this.#rates;
    const number = propensities.choose(this.#population.random.uniform() * propensities.total);
    const { active, activeRate, restingRate } = species[number];
    const kind = kindOf(number, false);
    // Rounding must not lead into a set that has no weight.
    const isActive = propensities.rest < activeRate * active || restingRate * sets.sizes[kind] === 0;
    return this.#darts.atSet(sets, kind + +isActive);
  }

  #makeSets(): void {
    const grid = this.#grid;
    const { total } = this.#population.census;
    const sets = this.#sets = new SiteSets(grid, this.#rates.species.length);
    grid.eachSite((site) => sets.add(site, grid.kinds[site]));
    this.#keepSetsUntil = total.divisions + (total.cells >> 3);
  }

  /** The site of a cell, uniformly among those of the species, or -1 if they are too rare to be hit soon. */
  pick(species: readonly number[]): number {
    const weights = new Float64Array(this.#rates.weights.length);
    for (const number of species) weights.fill(1, kindOf(number, false), kindOf(number + 1, false));
    return this.#darts.atBox(weights, 1, PICK_VOLLEYS);
  }

  /** Drops the darts that are drawn already. */
  forgetDarts(): void {
    this.#darts.restore(new Float64Array(0));
  }

  addSpecies(): void {
    this.#sets?.addSpecies();
  }

  add(site: number, kind: number): void {
    this.#sets?.add(site, kind);
    this.#grid.kinds[site] = kind;
    this.#rates.count(kind, 1);
  }

  delete(site: number): void {
    this.#sets?.delete(site);
    this.#rates.count(this.#grid.kinds[site], -1);
  }

  change(site: number, kind: number): void {
    this.delete(site);
    this.add(site, kind);
  }

  /** The mask of the cells in a block that have this flag. It has no branch, as none here could be predicted. */
  flagged(centre: number, flag: number): number {
    const { kinds, crowding: { block } } = this.#grid;
    let mask = 0;
    for (let i = 0; i < block.length; i++) {
      const kind = kinds[centre + block[i] | 0];
      mask |= (~(kind ^ flag) & (0 - kind) >>> 31) << i;
    }
    return mask;
  }

  /** Makes the active cells of a block's mask rest, and the resting ones active. */
  flip(centre: number, mask: number): void {
    const { kinds, crowding: { block } } = this.#grid;
    const sets = this.#sets;
    for (; mask !== 0; mask &= mask - 1) {
      const site = centre + block[lowestBit(mask)] | 0;
      const kind = kinds[site] ^ 1;
      if (sets !== undefined) {
        sets.delete(site);
        sets.add(site, kind);
      }
      kinds[site] = kind;
      this.#rates.count(kind | 1, 2 * (kind & 1) - 1);
    }
  }

  /**
   * Moves each cell from `site` on one step towards `end`, and leaves the one on `site` there as well.
   * A cell that was on `end` must have been deleted.
   */
  push(site: number, step: number, end: number): void {
    const { kinds, nodes } = this.#grid;
    const kind = kinds[site];
    this.#sets?.push(site, step, end);
    this.#rates.count(kind, 1);
    if (this.#rates.species[speciesOfKind(kind)].active === this.#population.census.total.cells) {
      // All cells are alike.
      kinds[end] = kind;
      for (let to = end; to !== site; to = to - step | 0) nodes[to] = nodes[to - step | 0];
      return;
    }
    for (let to = end; to !== site; to = to - step | 0) {
      nodes[to] = nodes[to - step | 0];
      kinds[to] = kinds[to - step | 0];
    }
  }

  /** Follows a change of the grid's window. */
  move(moved: (site: number) => number): void {
    this.#sets?.move(moved);
  }

  /** The cells come in an order that keeps the order within each set. */
  save(): OccupantsState & { sites: Int32Array } {
    const { kinds } = this.#grid;
    const sites = new Int32Array(this.#population.census.total.cells);
    const resting = this.#rates.species.reduce((count, { active }) => count - active, sites.length);
    const next = [0, resting];
    if (this.#sets) {
      this.#sets.sizes.forEach((size, kind) => {
        sites.set(this.#sets!.sites(kind), next[kind & 1]);
        next[kind & 1] += size;
      });
    } else this.#grid.eachSite((site) => sites[next[kinds[site] & 1]++] = site);
    return { sites, resting, keepSetsUntil: this.#sets && this.#keepSetsUntil, darts: this.#darts.save() };
  }

  /** Call it before the cells are added again. */
  restore({ keepSetsUntil, darts }: OccupantsState): void {
    this.#darts.restore(darts);
    if (keepSetsUntil === undefined) return;
    this.#makeSets();
    this.#keepSetsUntil = keepSetsUntil;
  }
}
