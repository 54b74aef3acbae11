import { SpeciesNames } from "../schema/species.ts";

export const TALLIES = ["cells", "divisions", "deaths", "switches"] as const;
export type Tally = typeof TALLIES[number];

/** Living cells and events so far, by species number. */
export type Counts = Record<Tally, number[]>;

/** The first time that one species gave rise to another. The ancestor of a founder is -1. */
export interface Descent {
  ancestor: number;
  progeny: number;
  time: number;
}

export interface CensusState extends Counts {
  arrivals: number[];
  placed: number[];
  lineage: Descent[];
}

/** Who is alive, what has happened to each species, and which came from which. */
export class Census implements Counts {
  readonly names = new SpeciesNames();
  readonly cells: number[] = [];
  readonly divisions: number[] = [];
  readonly deaths: number[] = [];
  readonly switches: number[] = [];
  /** Cells that came by a switch or a mutation. */
  readonly arrivals: number[] = [];
  readonly placed: number[] = [];
  readonly lineage: Descent[] = [];
  /** Sums over all species. */
  readonly total: Record<Tally, number> = { cells: 0, divisions: 0, deaths: 0, switches: 0 };
  readonly #edges = new Set<number>();

  addSpecies(name: string): number {
    this.names.add(name);
    for (const list of [this.cells, this.divisions, this.deaths, this.switches, this.arrivals, this.placed]) {
      list.push(0);
    }
    return this.cells.length - 1;
  }

  /** All cells that a species has had. As in rRACES, a daughter that changes species counts in both. */
  overall(species: number): number {
    return this.placed[species] + 2 * this.divisions[species] + this.arrivals[species];
  }

  descend(ancestor: number, progeny: number, time: number): void {
    const edge = (ancestor + 1) * 0x4000 + progeny;
    if (this.#edges.has(edge)) return;
    this.#edges.add(edge);
    this.lineage.push({ ancestor, progeny, time });
  }

  counts(): Counts {
    const { cells, divisions, deaths, switches } = this;
    return { cells: [...cells], divisions: [...divisions], deaths: [...deaths], switches: [...switches] };
  }

  save(): CensusState {
    return { ...this.counts(), arrivals: this.arrivals, placed: this.placed, lineage: this.lineage };
  }

  restore(state: CensusState): void {
    for (const key of [...TALLIES, "arrivals", "placed"] as const) state[key].forEach((n, i) => this[key][i] = n);
    for (const tally of TALLIES) this.total[tally] = state[tally].reduce((a, b) => a + b, 0);
    for (const { ancestor, progeny, time } of state.lineage) this.descend(ancestor, progeny, time);
  }
}
