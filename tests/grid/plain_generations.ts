/** The generations model with CancerSim's faults corrected, written to be read. The fast one is checked against it. */
import { oneOf, PlainTissue, plus } from "./plain_tissue.ts";

export interface PlainRules {
  mutants: Record<string, { division: number; death: number }>;
  mutation_probability: number;
  /** In the generation after `when`, each mutating division may found the driver, until one does. */
  driver: { from: string; to: string; when: number; probability: number };
}

export class PlainGenerations extends PlainTissue {
  mutatingDivisions = 0;
  #arisen = false;

  constructor(extent: number[], readonly rules: PlainRules) {
    super(extent);
  }

  step(uniform: () => number): void {
    const { mutants, mutation_probability, driver } = this.rules;
    const turns = this.cells.map((cell) => ({ cell, turn: uniform() })).sort((a, b) => a.turn - b.turn);
    for (const { cell } of turns) {
      const free = this.freeDirections(cell.at);
      if (free.length === 0 || uniform() >= mutants[cell.species].division) continue;
      const daughter = this.add(cell.species, plus(cell.at, oneOf(free, uniform)));
      this.divisions++;
      if (uniform() >= mutation_probability) continue;
      this.mutatingDivisions++;
      if (
        this.time === driver.when && !this.#arisen && cell.species === driver.from && uniform() < driver.probability
      ) {
        daughter.species = driver.to;
        this.#arisen = true;
      }
    }
    for (const cell of this.cells.filter(({ species }) => uniform() < mutants[species].death)) {
      this.delete(cell);
      this.deaths++;
    }
    this.time++;
  }
}
