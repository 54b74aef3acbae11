import { grown } from "../arrays.ts";
import type { Census } from "../census.ts";
import { kindOf, speciesOfKind } from "../grid/grid.ts";
import { Propensities } from "./propensities.ts";

/** Fields that will hold fractions start as fractions, so that the runtime never has to change their layout. */
class Species {
  growth = 0.5;
  switch = 0.5;
  death = 0.5;
  /** A drug changes its death rate. */
  exposed = false;
  otherState = -1;
  /** The sum of the rates of a cell that may divide, and of one that may not. */
  activeRate = 0.5;
  restingRate = 0.5;
  /** The number of its cells that may divide. */
  active = 0;
  /** It has reached the death activation level, which holds for good. */
  mortal = false;
  /** It has had a cell. Until then its rates steer nothing. */
  arisen = false;
  /** Its propensity is out of date. */
  stale = false;
}

export interface RatesState {
  mortal: boolean[];
  arisen: boolean[];
}

/** How likely each species, and each kind of cell, is to have the next event. Call `refresh` after changes. */
export class Rates {
  readonly species: Species[] = [];
  readonly propensities = new Propensities();
  /** By kind: the sum of a cell's rates. */
  weights: Float64Array = new Float64Array(4);
  readonly #census: Census;
  /** Below 0 when it must be found again. */
  #top = -0.5;
  #stale: Int32Array = new Int32Array(1);
  #staleCount = 0;

  constructor(census: Census) {
    this.#census = census;
  }

  /** The highest weight among the species that have arisen. */
  get top(): number {
    if (this.#top < 0) this.#findTop();
    return this.#top;
  }

  #findTop(): void {
    this.#top = this.species.reduce((top, { arisen, activeRate }) => arisen ? Math.max(top, activeRate) : top, 0);
  }

  /** Gives a species, new or not, its rates under the drugs of now. */
  set(number: number, given: Pick<Species, "growth" | "switch" | "death" | "exposed" | "otherState">): void {
    if (number === this.species.length) this.species.push(new Species());
    if (number === this.#stale.length) {
      this.#stale = grown(this.#stale, 2 * number);
      this.weights = grown(this.weights, kindOf(2 * number, false));
    }
    Object.assign(this.species[number], given);
    this.#top = -1;
    this.#sumRates(number);
  }

  enableDeath(number: number): void {
    this.species[number].mortal = true;
    this.#sumRates(number);
  }

  #sumRates(number: number): void {
    const species = this.species[number];
    const resting = kindOf(number, false);
    this.weights[resting] = species.restingRate = species.mortal || species.exposed ? species.death : 0;
    this.weights[resting + 1] = species.activeRate = species.growth + species.switch + species.restingRate;
    if (species.arisen && this.#top >= 0) this.#top = Math.max(this.#top, species.activeRate);
    this.count(resting, 0);
  }

  arise(number: number): void {
    if (this.species[number].arisen) return;
    this.species[number].arisen = true;
    this.#sumRates(number);
  }

  /** Notes that a kind has gained or lost cells. */
  count(kind: number, change: number): void {
    const species = this.species[speciesOfKind(kind)];
    species.active += Math.imul(change, kind & 1);
    if (species.stale) return;
    species.stale = true;
    this.#stale[this.#staleCount++] = speciesOfKind(kind);
  }

  refresh(): void {
    while (this.#staleCount > 0) {
      const number = this.#stale[--this.#staleCount];
      const species = this.species[number];
      const resting = this.#census.cells[number] - species.active;
      this.propensities.set(number, species.activeRate * species.active + species.restingRate * resting);
      species.stale = false;
    }
  }

  save(): RatesState {
    return { mortal: this.species.map(({ mortal }) => mortal), arisen: this.species.map(({ arisen }) => arisen) };
  }

  restore({ mortal, arisen }: RatesState): void {
    mortal.forEach((is, number) => is && this.enableDeath(number));
    arisen.forEach((has, number) => has && this.arise(number));
  }
}
