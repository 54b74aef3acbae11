/** The plain rows that a simulation's getters return. */
import type { Position, Region } from "../schema/types.ts";

/** A species by its names. */
export interface SpeciesName {
  /** Such as `A+`. */
  species: string;
  /** Such as `A`. */
  mutant: string;
  /** `+`, `-`, or empty for a mutant without states. */
  epistate: string;
}

/** A species with its base rates. */
export interface SpeciesRates extends SpeciesName {
  /** As under `mutants` in a scenario, with defaults, and without drugs. */
  rates: Record<string, unknown>;
}

/** The living cells of a species. */
export interface Count extends SpeciesName {
  /** How many are alive. */
  cells: number;
}

/** The cells of a species, alive and ever. */
export interface OverallCount extends Count {
  /** Founders, two for each division, and arrivals by switch or mutation, which so count in both species. */
  overall: number;
}

/** The events of a species so far. */
export interface Firings extends SpeciesName {
  /** All divisions, also those that switched or mutated a daughter. */
  divisions: number;
  /** Cells that were sampled, removed or pushed over the edge are not deaths. */
  deaths: number;
  /** Divisions that left one daughter in the other state. */
  switches: number;
}

/** When a row of a history held. */
export interface Timed {
  /** In the scenario's unit. */
  time: number;
}

/** A founder. */
export interface AddedCell extends SpeciesName, Timed {
  /** Where it was placed. */
  position: Position;
}

/** The first time that one species gave rise to another. */
export interface LineageEdge {
  /** A species, or `Wild-type` for a founder. */
  ancestor: string;
  /** The species that arose. */
  progeny: string;
  /** When it first did. */
  firstOccurrence: number;
}

/** Which cells to list. A cell must fit every entry that is given. */
export interface CellFilter {
  /** Two opposite corners, both included. */
  region?: Region;
  /** Names of mutants or species, of which a cell must have one. */
  mutants?: string[];
  /** `+`, `-`, or empty. */
  epistate?: string;
  /** The name of a sample taken by `sampleCells`: list the tissue as it was just before. */
  before?: string;
  /** The name of a sample: list its cells, as they were when it was taken. */
  sample?: string;
}

/** One sample. */
export interface SampleInfo extends Timed {
  /** Its name. */
  name: string;
  /** The number of cells taken. */
  cells: number;
  /** The number that could have been taken. */
  available: number;
  /** The region asked for, or else the box that its cells span. */
  region?: Region;
  /** Whether its cells were cut out. */
  removed: boolean;
}

/** A sampled cell or an ancestor of one. */
export interface ForestNode extends SpeciesName {
  /** The cell's id. */
  cellId: number;
  /** Her mother's id; absent for a founder. */
  ancestor?: number;
  /** The sample that holds her, if any. */
  sample?: string;
  /** When she was born or placed. */
  birthTime: number;
}

/** The neutral mutations that one cell gained at birth, and that her descendants carry. */
export interface MutationEvent {
  /** The `mutation_id` of `variants.csv`. */
  mutationId: number;
  /** How many mutations it stands for. */
  count: number;
}

/** One detected mutation in one sample: a row of `variants.csv`. */
export interface Variant {
  /** The sample's name, or `tumour` for the whole. */
  sample: string;
  /** The event that it arose in. */
  mutationId: number;
  /** Its number within that event. */
  additionalMutId: number;
  /** Half the share of the sample's cells that carry it. */
  trueFrequency: number;
  /** All reads at its position. */
  depth: number;
  /** The reads that show it. */
  reads: number;
  /** `reads` over `depth`. */
  frequency: number;
}
