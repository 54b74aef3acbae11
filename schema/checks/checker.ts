import { startsWith } from "../data.ts";
import { grouped, LIMITS } from "../limits.ts";
import type { ModelSchema } from "../models.ts";
import { type Finding, type KeyPath, listed, quote } from "../problems.ts";
import type { SpeciesNames } from "../species.ts";
import { spellingHint } from "../spelling.ts";
import type { Position, Region } from "../types.ts";

/** What the checks know of the scenario around the value that they look at. */
export interface Surroundings {
  model: ModelSchema;
  /** Undefined where the mutants are themselves too wrong to check against. */
  species?: SpeciesNames;
  /** The rates of each species, by its number. */
  rates: readonly (object | undefined)[];
  /** The names of mutations, drugs and samples. */
  entries: ReadonlySet<string>;
  /** Sites along each axis of a grid. */
  extent?: readonly number[];
}

/** Collects what is wrong with values that have the right shape but do not fit the rest of the scenario. */
export class Checker {
  /** `findings` starts with the mistakes of shape, whose values reach the checks as `undefined`. */
  constructor(readonly around: Surroundings, readonly findings: Finding[] = []) {}

  get model(): string {
    return this.around.model.name;
  }

  add(path: KeyPath, message: string, hint: string, pointer: Partial<Finding> = {}): void {
    if (this.findings.length <= LIMITS.problemsFound) this.findings.push({ path, message, hint, ...pointer });
  }

  /** The search for a likely spelling is slow, so it is left out for mistakes that will only be counted. */
  spellingHint(word: string, known: Iterable<string>, none?: string): string {
    return this.findings.length > LIMITS.problemsShown ? "check its spelling" : spellingHint(word, known, none);
  }

  /** Reports a key that should not be there. */
  unwanted(path: KeyPath, message: string, hint: string): void {
    this.add(path, message, hint, { onKey: true });
  }

  /** Reports something missing from `within`, unless a mistake already found there may be the reason. */
  lacking(within: KeyPath, message: string, hint: string, path = within): void {
    if (!this.findings.some((finding) => startsWith(finding.path, within))) this.add(path, message, hint);
  }

  /** Reports all but the first of keys that exclude each other. */
  exclusive<T extends object>(entry: T, keys: readonly (keyof T & string)[], path: KeyPath): void {
    const [first, ...rest] = keys.filter((key) => entry[key] !== undefined);
    for (const key of rest) {
      this.unwanted([...path, key], `${quote(key)} cannot go with ${quote(first)}`, "keep one of the two");
    }
  }

  /** The species that a name stands for; none if it is unknown. */
  group(name: string | undefined, path: KeyPath, pointer?: Partial<Finding>): readonly number[] {
    const { species } = this.around;
    if (name === undefined || !species) return [];
    const group = species.find(name);
    if (!group.length) {
      const hint = this.spellingHint(name, species.known(), "add the mutant first");
      this.add(path, `no mutant is named ${quote(name)}`, hint, pointer);
    }
    return group;
  }

  oneSpecies(name: string | undefined, path: KeyPath, pointer?: Partial<Finding>): void {
    if (this.group(name, path, pointer).length > 1) {
      this.add(path, `${quote(name!)} has two states`, `say which: ${name}+ or ${name}-`, pointer);
    }
  }

  entry(name: string, path: KeyPath, pointer?: Partial<Finding>): void {
    if (this.around.entries.has(name)) return;
    const hint = this.spellingHint(name, this.around.entries, "give the mutation, drug or sample a name key");
    this.add(path, `no mutation, drug or sample is named ${quote(name)}`, hint, pointer);
  }

  /** A time or a length of time, which in generations is whole. */
  time(time: number | undefined, path: KeyPath): void {
    if (this.model === "generations" && time !== undefined && !Number.isInteger(time)) {
      this.add(path, `time counts whole generations, but this is ${time}`, `write ${Math.ceil(time)}`);
    }
  }

  /** A number of cells that must be reached. */
  reachable(cells: number, path: KeyPath, pointer?: Partial<Finding>): void {
    const { extent } = this.around;
    if (!extent || cells <= extent.reduce((a, b) => a * b)) return;
    const message = `a tissue of ${extent.join(" x ")} sites cannot hold ${grouped(cells)} cells`;
    this.add(path, message, "ask for fewer cells, or raise tissue.width and tissue.height", pointer);
  }

  /** Whether a list has one number for each axis, whole on a grid. */
  coordinates(numbers: readonly number[], path: KeyPath): boolean {
    const { extent, model } = this.around;
    const axes = model.space === "plane" ? 2 : extent?.length ?? numbers.length;
    if (numbers.length !== axes) {
      const hint = axes === 3 ? "add the number for z" : "write two numbers, with decimal points rather than commas";
      this.add(path, `this tissue has ${axes} axes, but here are ${numbers.length} numbers`, hint);
    } else if (model.space === "grid" && !numbers.every(Number.isInteger)) {
      this.add(path, "sites of a grid have whole numbers", `write [${numbers.map(Math.round).join(", ")}]`);
    } else if (numbers.some((number) => Math.abs(number) > 1e7)) {
      this.add(path, "this is too far from the centre", "keep each number within 10,000,000 of 0");
    } else return true;
    return false;
  }

  position(position: Position | undefined, path: KeyPath): void {
    const { extent } = this.around;
    if (!position || !this.coordinates(position, path) || !extent) return;
    if (position.every((at, axis) => at >= 0 && at < extent[axis])) return;
    const ranges = extent.map((size, axis) => `${"xyz"[axis]} from 0 to ${size - 1}`);
    this.add(path, `[${position.join(", ")}] is outside the tissue`, `choose ${listed(ranges, "and")}`);
  }

  region(region: Region | undefined, path: KeyPath): void {
    region?.forEach((corner, i) => this.position(corner, [...path, i]));
  }
}

/** The sites along each axis, if the tissue is a grid whose size is known. */
export function extentOf(
  tissue: { width?: number; height?: number; depth?: number } | undefined,
): number[] | undefined {
  if (!tissue?.width || !tissue.height || ("depth" in tissue && !tissue.depth)) return undefined;
  return [tissue.width, tissue.height, ...(tissue.depth ?? 1) > 1 ? [tissue.depth!] : []];
}
