import type { CellTable } from "../engine/cells.ts";
import { type Genealogy, NO_PARENT } from "../engine/genealogy.ts";
import { type Seed, stream } from "../engine/random.ts";
import type { Run } from "../engine/run.ts";
import { draw } from "../engine/samplers.ts";
import type { Genome } from "../schema/types.ts";

/** Numbers name these streams, as one is opened for each cell and hashing a word would be slow. */
const DIVISION_STREAM = 1, COUNT_STREAM = 2;

/**
 * Neutral mutations on a genealogy. Those that one cell gained at birth are one event. What a cell gains follows from
 * the seed and its id alone, so it is the same whenever, and for whichever sample, it is asked for.
 */
export class NeutralMutations {
  readonly #genealogy: Genealogy;
  readonly #seedOf: (id: number) => Seed;
  /** The generations model draws the events itself, as they steer its growth. */
  readonly #noted: boolean;
  readonly #faithful: boolean;

  constructor({ population, seed, scenario, journal }: Run, readonly genome: Genome) {
    this.#genealogy = population.genealogy;
    this.#seedOf = (id) => journal.pastSeeds.find(({ nextId }) => id < nextId) ?? seed;
    this.#noted = scenario.model === "generations";
    this.#faithful = scenario.model === "generations" && scenario.compatibility === "cancersim";
  }

  /** The number of the event that a node began, or 0: CancerSim's number in generations, and otherwise the cell's id. */
  event(node: number): number {
    const genealogy = this.#genealogy;
    if (this.#noted) return genealogy.note(node);
    const chance = this.genome.mutation_probability;
    const sister = genealogy.id(node & ~1);
    const mutates = genealogy.parent(node) === NO_PARENT || (genealogy.bornByDivision(node) &&
      (chance === 1 || stream(this.#seedOf(sister), DIVISION_STREAM, sister).uniform() < chance));
    return mutates ? genealogy.id(node) : 0;
  }

  /** How many mutations a node's event stands for. */
  count(node: number): number {
    const { founder_mutations, mutations_per_daughter: counts } = this.genome;
    const id = this.#genealogy.id(node);
    // CancerSim gives its second founder the mutations of a daughter.
    if (this.#genealogy.parent(node) === NO_PARENT && (!this.#faithful || id === 1)) return founder_mutations;
    return typeof counts === "number"
      ? counts
      : Math.max(0, Math.round(draw(stream(this.#seedOf(id), COUNT_STREAM, id), counts)));
  }

  /** Visits each event that some of the cells carry, by rising number, with its true allele frequency among them. */
  eachCarried(cells: CellTable, visit: (event: number, node: number, frequency: number) => void): void {
    const carriers = countCarriers(this.#genealogy, cells.id);
    let copies = this.#faithful ? 0 : 2 * cells.id.length;
    for (let i = 0; i < carriers.length; i++) {
      // CancerSim numbers the new cell's event before her mother's.
      const node = this.#noted ? i ^ 1 : i;
      const event = carriers[node] && this.event(node);
      // CancerSim takes the carriers of the first event for all cells, which is wrong for a double tumour.
      if (event) visit(event, node, carriers[node] / (copies ||= 2 * carriers[node]));
    }
  }

  /** The events of one cell, oldest first. */
  carriedBy(id: number): { event: number; count: number }[] {
    const events = [];
    for (let node = this.#genealogy.nodeOf(id); node !== NO_PARENT; node = this.#genealogy.parent(node)) {
      if (this.event(node)) events.push({ event: this.event(node), count: this.count(node) });
    }
    return events.reverse();
  }
}

/** For each node, how many of the cells are it or descend from it, in one pass from children to parents. */
export function countCarriers(genealogy: Genealogy, ids: Float64Array): Int32Array {
  const carriers = new Int32Array(genealogy.size);
  for (let i = 0; i < ids.length; i++) carriers[genealogy.nodeOf(ids[i])]++;
  for (let node = carriers.length - 1; node >= 0; node--) {
    if (carriers[node] && genealogy.parent(node) !== NO_PARENT) carriers[genealogy.parent(node)] += carriers[node];
  }
  return carriers;
}
