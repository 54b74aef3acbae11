/** The lattice model, written to be read. The fast one is checked against it. */
import { oneOf, type PlainCell, PlainTissue, plus, type Point } from "./plain_tissue.ts";

export interface PlainRules {
  growth: string;
  death_activation: number;
  mutants: Record<string, { growth: number; death: number; switch: number }>;
}

export class PlainLattice extends PlainTissue {
  switches = 0;
  readonly mortal = new Set<string>();
  readonly #placed = new Set<string>();

  constructor(extent: number[], readonly rules: PlainRules) {
    super(extent);
  }

  place(species: string, at: Point): void {
    this.add(species, at);
    if (this.#placed.has(species)) this.#testLevel(species);
    this.#placed.add(species);
  }

  mayDivide(cell: PlainCell): boolean {
    return this.rules.growth === "surface" ? this.freeDirections(cell.at).length > 0 : cell.active;
  }

  /** The cells in a row from a cell on, that one included. */
  row(cell: PlainCell, step: Point): PlainCell[] {
    const row = [];
    for (let next: PlainCell | undefined = cell; next; next = this.cellAt(plus(next.at, step))) row.push(next);
    return row;
  }

  /** The chance of each of `directions`. */
  directionChances(cell: PlainCell): number[] {
    const free = this.rules.growth === "surface" && this.freeDirections(cell.at);
    const weights = this.directions.map((step) => free ? +free.includes(step) : 1 / this.row(cell, step).length);
    const total = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total);
  }

  /** The first daughter stays and the second moves by `step`. Each takes the species given for her. */
  divide(parent: PlainCell, step: Point, species = [parent.species, parent.species]): void {
    for (const cell of this.row(parent, step).slice(1).reverse()) {
      if (this.inside(plus(cell.at, step))) this.move(cell, plus(cell.at, step));
      else this.delete(cell);
    }
    this.delete(parent);
    this.divisions++;
    const sites = [parent.at, plus(parent.at, step)].filter((site) => this.inside(site));
    const daughters = sites.map((site, i) => this.add(species[i], site));
    if (this.rules.growth === "border" && daughters.length === 2) {
      for (const cell of [daughters[1], ...this.neighbours(sites[1])]) {
        if (this.freeDirections(cell.at).length === 0) cell.active = false;
      }
    }
    for (const daughter of daughters) {
      if (daughter.species !== parent.species) daughter.active = true;
      this.#testLevel(daughter.species);
    }
  }

  remove(cell: PlainCell): void {
    this.delete(cell);
    for (const neighbour of this.neighbours(cell.at)) neighbour.active = true;
  }

  #testLevel(species: string): void {
    if (!this.mortal.has(species) && this.count(species) >= this.rules.death_activation) this.mortal.add(species);
  }

  /** Every cell is offered events at one common rate, and takes each with the chance that its own rates give. */
  runTo(time: number, uniform: () => number): void {
    const { mutants } = this.rules;
    const common = Math.max(...Object.values(mutants).map((rates) => rates.growth + rates.switch + rates.death));
    while ((this.time -= Math.log(1 - uniform()) / (common * this.cells.length)) <= time) {
      const cell = oneOf(this.cells, uniform);
      const rates = mutants[cell.species];
      const draw = uniform() * common;
      if (draw < rates.death) {
        if (!this.mortal.has(cell.species)) continue;
        this.deaths++;
        this.remove(cell);
      } else if (draw < rates.death + rates.growth + rates.switch && this.mayDivide(cell)) {
        const switches = draw >= rates.death + rates.growth;
        const first = switches ? cell.species.replace(/[+-]$/, (state) => state === "+" ? "-" : "+") : cell.species;
        let rest = uniform();
        const direction = this.directionChances(cell).findIndex((chance) => (rest -= chance) < 0);
        this.switches += +switches;
        this.divide(cell, this.directions.at(direction)!, [first, cell.species]);
      }
    }
    this.time = time;
  }
}
