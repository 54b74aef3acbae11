import { LIMITS } from "./limits.ts";

export const WILD_TYPE = "Wild-type";

/** A species' name in its two parts: `B+` is state `+` of mutant `B`. */
export function splitSpecies(species: string): { mutant: string; epistate: string } {
  const epistate = /[+-]$/.test(species) ? species.slice(-1) : "";
  return { mutant: species.slice(0, species.length - epistate.length), epistate };
}

/** The species of a simulation in order, found by their own name or their mutant's. */
export class SpeciesNames {
  readonly all: string[] = [];
  readonly #groups = new Map<string, number[]>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  add(species: string): void {
    const index = this.all.push(species) - 1;
    for (const name of new Set([splitSpecies(species).mutant, species])) {
      this.#groups.set(name, [...this.find(name), index]);
    }
  }

  /** Every name that `find` knows. */
  known(): Iterable<string> {
    return this.#groups.keys();
  }

  /** The numbers of the species that a mutant's or species' name stands for. */
  find(name: string): readonly number[] {
    return this.#groups.get(name) ?? [];
  }

  /** The other state of a species' mutant, or -1. */
  otherState(species: number): number {
    return this.find(splitSpecies(this.all[species]).mutant).find((other) => other !== species) ?? -1;
  }

  /** What a cell becomes when it mutates to `to`: it keeps its state, and takes `-` if it had none. */
  mutated(species: number, to: string): number {
    const group = this.find(to);
    return group.length === 1 ? group[0] : this.find(to + (splitSpecies(this.all[species]).epistate || "-"))[0];
  }
}

/** Why a mutant cannot have this name, if it cannot. */
export function faultOfMutantName(mutant: string): string | undefined {
  if (mutant === WILD_TYPE) return "it stands for the normal tissue";
  if (mutant === "__proto__") return "it is reserved";
  if (mutant.length > LIMITS.nameLength) return `it is longer than ${LIMITS.nameLength} characters`;
  if (!/^[\p{L}\p{M}\p{N}_ -]*$/u.test(mutant)) return "it may hold only letters, digits, spaces, _ and -";
  if (/^[ -]|[ -]$/.test(mutant)) return "it starts or ends with a space or a dash";
  // Such names would be taken for numbers, by JavaScript's key order and by those who read the tables.
  if (!/\p{L}/u.test(mutant)) return "it needs a letter";
  return undefined;
}
