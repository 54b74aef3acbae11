import { grouped, LIMITS } from "../schema/limits.ts";
import { RunError } from "../schema/problems.ts";
import type { Position } from "../schema/types.ts";
import type { First } from "./formulas.ts";
import type { Biopsy } from "./protocol/sampling.ts";
import type { Seed } from "./random.ts";

/** Something that was done to the tissue. */
export interface Intervention {
  /** When it was done. */
  time: number;
  /** What kind of thing it was. `rate` is a change of a base rate. */
  event: "placement" | "mutation" | "drug_start" | "drug_end" | "sample" | "removal" | "rate";
  /** The name of the mutation, drug, sample or rate. */
  name?: string;
  /** The species that was placed, arose, was removed or had its rate changed. */
  species?: string;
  /** The species that mutated. */
  from?: string;
  /** How many cells were placed, mutated, sampled or removed. */
  cells?: number;
  /** The position, where there is a single one. */
  position?: Position;
  /** The new value of a rate, where it is a number. */
  value?: number;
  /** All living cells just afterwards. */
  tumourCells: number;
}

/** A rate that a species was given. */
export interface RateUpdate {
  /** From when it holds. */
  time: number;
  /** The species' name. */
  species: string;
  /** The rate's name, such as `growth`. */
  rate: string;
  /** Its base value, without drugs. */
  value: number;
}

/** What has been done to a run so far. It is plain data, so a snapshot holds it as it is. */
export interface Journal {
  interventions: Intervention[];
  rates: RateUpdate[];
  /** For each founder its time, its species and its coordinates. */
  founders: number[][];
  biopsies: Biopsy[];
  firsts: Map<string, First>;
  /** In a branch with a new seed: the seeds of its past, each for the cells with ids below `nextId`. */
  pastSeeds: (Seed & { nextId: number })[];
}

export function emptyJournal(): Journal {
  return { interventions: [], rates: [], founders: [], biopsies: [], firsts: new Map(), pastSeeds: [] };
}

export function enter(journal: Journal, intervention: Intervention): void {
  if (journal.interventions.push(intervention) <= LIMITS.loggedEvents) return;
  const problem = `there have been more than ${grouped(LIMITS.loggedEvents)} doses and other interventions`;
  throw new RunError(problem, "give doses less often, or stop earlier");
}

export function sampleEvent({ name, time, cells, centre }: Biopsy, tumourCells: number): Intervention {
  return { time, event: "sample", name, cells: cells.id.length, position: centre, tumourCells };
}
