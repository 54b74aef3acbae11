/** The arguments that several of a simulation's methods take. `call` names the method in messages. */
import type { CellTable } from "../engine/cells.ts";
import type { Biopsy } from "../engine/protocol/sampling.ts";
import type { Run } from "../engine/run.ts";
import { isMapping } from "../schema/data.ts";
import { quote, refuse } from "../schema/problems.ts";
import { splitSpecies } from "../schema/species.ts";
import { spellingHint } from "../schema/spelling.ts";
import type { Position } from "../schema/types.ts";
import * as v from "../schema/values.ts";
import { backingOf, resultOf, shaped } from "./internal.ts";
import type { SpeciesName } from "./records.ts";

export function positionIn(simulation: object, given: Position, call: string): Position {
  const position = shaped<Position>(v.position, given, call);
  backingOf(simulation).check((checker) => checker.position(position, [call]));
  return position;
}

export function cellAt(simulation: object, position: Position, call: string): CellTable {
  const cell = backingOf(simulation).run.model.cellAt(positionIn(simulation, position, call));
  return cell.id.length
    ? cell
    : refuse(`${call}: there is no cell at [${position.join(", ")}]`, "find one with chooseCellIn or getCells");
}

/** The name of a mutant or species, as the scenario spells it. */
export function mutantNamed(simulation: object, given: string, call: string): string {
  const name = shaped<string>(v.text, given, call);
  backingOf(simulation).check((checker) => checker.group(name, [call]));
  return name;
}

export function speciesNamed(simulation: object, given: string, call: string): string {
  const name = mutantNamed(simulation, given, call);
  backingOf(simulation).check((checker) => checker.oneSpecies(name, [call]));
  return name;
}

export function findBiopsy(biopsies: readonly Biopsy[], name: string): Biopsy {
  return biopsies.find((biopsy) => biopsy.name === String(name).normalize("NFC")) ??
    refuse(
      `no sample is named ${quote(String(name))}`,
      spellingHint(String(name), biopsies.map(({ name }) => name), "take it first"),
    );
}

export function biopsyNamed(simulation: object, name: string): Biopsy {
  return findBiopsy(resultOf(simulation).biopsies, name);
}

export function speciesNames({ population }: Run): SpeciesName[] {
  return population.census.names.all.map((species) => ({ species, ...splitSpecies(species) }));
}

/** A copy that a user may change without harm. Unlike `structuredClone`, it passes functions through. */
export function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (!isMapping(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as T;
}
