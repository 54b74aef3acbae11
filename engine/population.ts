import { Census } from "./census.ts";
import { Genealogy, NO_PARENT } from "./genealogy.ts";
import type { Random } from "./random.ts";

/** A mutation that a daughter of one species may take at birth. */
export interface MutationRule {
  chance: number;
  to: number;
  /** Tells the protocol. */
  taken(from: number, to: number, time: number): void;
}

/** The bookkeeping of births and deaths, which is the same in every model. A model adds where cells are. */
export class Population {
  readonly census = new Census();
  readonly genealogy = new Genealogy();
  /** Each is given once, under the kind of thing that it warns of. */
  readonly warnings = new Map<string, string>();
  /** By species: the mutations that any daughter may take. */
  perDivision: (MutationRule[] | undefined)[] = [];
  /** By species: the mutations that wait for a mutating division of this generation. */
  armed: (MutationRule[] | undefined)[] = [];
  /** A rough measure of computing done, by which a long run is cut into slices. */
  work = 0;
  /** The ids of cells that samples and measurements still refer to. */
  kept: () => Iterable<ArrayLike<number>> = () => [];

  constructor(readonly random: Random) {}

  warn(kind: string, message: string): void {
    if (!this.warnings.has(kind)) this.warnings.set(kind, message);
  }

  /** Returns the founder's node. */
  found(species: number, time: number): number {
    const { census } = this;
    census.cells[species]++;
    census.total.cells++;
    census.placed[species]++;
    census.descend(-1, species, time);
    return this.genealogy.add(NO_PARENT, species, time, 0);
  }

  /** Returns the first daughter's node; the second's is the next. With one daughter, the other found no room. */
  divide(node: number, species: number, time: number, daughters: number): number {
    const { census } = this;
    census.divisions[species]++;
    census.total.divisions++;
    census.cells[species] += daughters - 1;
    census.total.cells += daughters - 1;
    return this.genealogy.add(node, species, time, daughters);
  }

  /** Gives a cell that was just born another species. */
  retype(node: number, to: number, time: number): void {
    const { census, genealogy } = this;
    const from = genealogy.species(node);
    census.cells[from]--;
    census.cells[to]++;
    census.arrivals[to]++;
    census.descend(from, to, time);
    genealogy.setSpecies(node, to);
  }

  /** Mutates a cell without dividing it. It goes on as a new node, so that its past keeps its old species. */
  convert(node: number, to: number, time: number): number {
    const next = this.genealogy.add(node, this.genealogy.species(node), time, 0);
    this.retype(next, to, time);
    return next;
  }

  die(species: number): void {
    this.census.deaths[species]++;
    this.census.total.deaths++;
    this.lose(species);
  }

  /** A cell that is cut out or pushed over the edge. */
  lose(species: number): void {
    this.census.cells[species]--;
    this.census.total.cells--;
    this.genealogy.end();
  }

  /** Draws whether a newborn cell of a species mutates, and returns the species that it ends with. */
  mutateAtBirth(node: number, species: number, time: number): number {
    const rules = this.perDivision[species];
    if (rules === undefined) return species;
    let rest = this.random.uniform();
    for (const rule of rules) {
      rest -= rule.chance;
      if (rest < 0) return this.apply(rule, node, time);
    }
    return species;
  }

  apply(rule: MutationRule, node: number, time: number): number {
    const from = this.genealogy.species(node);
    this.retype(node, rule.to, time);
    rule.taken(from, rule.to, time);
    return rule.to;
  }
}
