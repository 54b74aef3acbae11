/** The functions that a library user may put where a scenario has a number or a formula. */

/** A seeded source of random numbers. Functions that draw only from it keep a run repeatable. */
export interface RandomSource {
  /** A number from 0, included, to 1, excluded. */
  uniform(): number;
}

/** One draw of a distribution. */
export type Sampler = (random: RandomSource) => number;

/** A drug's effect: the new value of a rate, from its value so far and the species' name. It must not be random. */
export type RateEffect = (value: number, species: string) => number;

/** A pathway's activity in one cell, from 0 to 1. */
export type Activity = (cell: Cell, time: number) => number | boolean;

/** Merges the mean expression of a gene that is in several pathways. */
export type Combiner = (means: number[]) => number;

/** One living cell. The fields from `track` on exist off-lattice only. */
export interface Cell {
  /** From 1. A division ends one id and starts two. */
  id: number;
  /** The name of its species, such as `A+`. */
  species: string;
  /** The name of its mutant, such as `A`. */
  mutant: string;
  /** `+`, `-`, or empty for a mutant without states. */
  epistate: string;
  /** Its site or centre. */
  position: number[];
  /** When it was born or placed. */
  birthTime: number;
  /** The number, from 1, that a mother keeps through her divisions. */
  track?: number;
  /** The radius of the cell, or of each lobe in mitosis. */
  radius?: number;
  /** Its length from end to end. */
  axis?: number;
  /** The direction of its axis, in radians. */
  angle?: number;
  /** `I` for interphase, `M` for mitosis. */
  phase?: "I" | "M";
  /** Its target cycle length in hours, with drugs applied. */
  cycle?: number;
  /** The share of its growth trials that were accepted; 1 before the fifth. */
  acceptRate?: number;
}
