/** The checks of one founder entry, mutation, drug or sample. */
import { leastValue, MITOSIS_HOURS } from "../distribution.ts";
import { type KeyPath, quote } from "../problems.ts";
import { spellingHint } from "../spelling.ts";
import type { Drug, Founders, Mutation, OffLatticeRates, Sample } from "../types.ts";
import type { Checker } from "./checker.ts";
import { checkMoment, leastCells, onlyEntry } from "./moments.ts";

export function checkFounders(checker: Checker, entry: Partial<Founders>, path: KeyPath): void {
  const { species, mix, at, count, when } = entry;
  checker.oneSpecies(species, [...path, "species"]);
  checker.position(at, [...path, "at"]);
  checker.reachable(count ?? 0, [...path, "count"]);
  checkMoment(checker, when, [...path, "when"]);
  checker.exclusive(entry, ["species", "mix"], path);
  checker.exclusive(entry, ["at", "count"], path);
  for (const name of Object.keys(mix ?? {})) checker.oneSpecies(name, [...path, "mix", name], { onKey: true });
  const sum = Object.values(mix ?? { all: 1 }).reduce((a, b) => a + b, 0);
  if (Math.abs(sum - 1) > 1e-6) {
    checker.add([...path, "mix"], `the shares add up to ${Number(sum.toPrecision(8))}`, "make them add up to 1");
  }
  if (species === undefined && !mix) checker.lacking(path, "no species is named", "add species, or count with mix");
  if (mix && count === undefined) {
    checker.lacking(path, '"mix" needs "count" beside it', "say how many cells, as in count: 30");
  }
}

export function checkMutation(checker: Checker, entry: Partial<Mutation>, path: KeyPath): void {
  const { from, to, when, per_division, probability } = entry;
  const sources = checker.group(from, [...path, "from"]);
  const { species } = checker.around;
  if (checker.group(to, [...path, "to"]).length && sources.some((source) => species!.mutated(source, to!) === source)) {
    checker.add([...path, "to"], `${quote(from!)} would mutate into itself`, "name another mutant");
  }
  checkMoment(checker, when, [...path, "when"]);
  checkCellChoice(checker, entry, path);
  checker.exclusive(entry, ["when", "per_division"], path);
  const choosers = (["cell", "region", "at", "probability"] as const).filter((key) => entry[key] !== undefined);
  if (when === undefined && per_division === undefined) {
    checker.lacking(path, "this does not say when it happens", "add when for one cell, or per_division for a chance");
  } else if (probability !== undefined && checker.model !== "generations") {
    const message = `"probability" belongs to the generations model, not to this one`;
    checker.unwanted([...path, "probability"], message, "remove it, or write per_division instead of when");
  } else if (when === undefined || probability !== undefined) {
    const mode = when === undefined ? "per_division" : "probability";
    for (const key of choosers.filter((key) => key !== mode)) {
      checker.unwanted(
        [...path, key],
        `${quote(key)} cannot go with ${quote(mode)}`,
        `remove it: with ${mode} any division may mutate`,
      );
    }
  }
}

function checkCellChoice(checker: Checker, choice: Pick<Mutation, "region" | "at">, path: KeyPath): void {
  checker.region(choice.region, [...path, "region"]);
  checker.position(choice.at, [...path, "at"]);
  checker.exclusive(choice, ["region", "at"], path);
}

export function checkDrug(checker: Checker, drug: Partial<Drug>, path: KeyPath): void {
  const { species } = checker.around;
  const targets = drug.targets?.flatMap((name, i) => checker.group(name, [...path, "targets", i])) ??
    species?.all.map((_, i) => i) ?? [];
  for (const key of ["start", "end"] as const) checkMoment(checker, drug[key], [...path, key]);
  for (const key of ["duration", "every"] as const) checker.time(drug[key], [...path, key]);
  checkEffects(checker, drug, targets, path);
  checkSchedule(checker, drug, path);
}

function checkEffects(checker: Checker, drug: Partial<Drug>, targets: readonly number[], path: KeyPath): void {
  const { model: { drugRates }, species, rates } = checker.around;
  const effects = (["set", "scale"] as const).flatMap((how) =>
    Object.entries(drug[how] ?? {}).map(([rate, value]) => ({ how, rate, value, at: [...path, how, rate] }))
  );
  if (!effects.length) {
    checker.lacking(path, "this drug does nothing", "add set or scale, as in set: { death: 0.5 }");
  }
  for (const { how, rate, value, at } of effects) {
    if (!drugRates.includes(rate)) {
      const message = `a drug cannot change ${quote(rate)} in the ${checker.model} model`;
      checker.unwanted(at, message, spellingHint(rate, drugRates));
    } else if (how === "scale" && drug.set && Object.hasOwn(drug.set, rate)) {
      checker.unwanted(at, `${rate} is both set and scaled`, "keep one of the two");
    } else if (typeof value !== "number") continue;
    else if (rate === "cycle" && checker.model === "off-lattice") {
      const cycles = targets.map((target) => (rates[target] as Partial<OffLatticeRates> | undefined)?.cycle);
      // A cycle that is drawn from a curve is checked cell by cell as the run goes.
      const listedCycles = cycles.filter((cycle) => typeof cycle === "number" || Array.isArray(cycle)).map(leastValue);
      const least = how === "set" ? value : value && value * Math.min(...listedCycles);
      if (least <= MITOSIS_HOURS) {
        checker.add(
          at,
          `this makes a cycle ${Number(least.toPrecision(8))} hours long`,
          "mitosis takes 2 hours: keep the cycle above that",
        );
      }
    } else if (value > 1e12) {
      checker.add(at, `this must be a finite number, at most 1e12`, "write a smaller number");
    } else if (how === "set" && checker.model === "generations" && value > 1) {
      checker.add(at, `a chance must be at most 1, but is ${value}`, "write a number from 0 to 1");
    } else if (rate === "switch" && checker.model === "lattice" && targets.length) {
      if (targets.some((target) => species!.otherState(target) >= 0)) continue;
      checker.unwanted(at, "no target has a state to switch to", "target a mutant with two states, or remove switch");
    }
  }
}

export const AT_ONCE = {
  message: "would start and end at the same instant",
  hint: "size means at least that many; to end it when the tumour has shrunk, write end: cells <= 1000",
};

function checkSchedule(checker: Checker, drug: Partial<Drug>, path: KeyPath): void {
  const { start, end, duration, every, doses, repeat } = drug;
  if (every === undefined) {
    checker.exclusive(drug, ["end", "duration"], path);
    if (doses !== undefined) checker.lacking(path, '"doses" needs "every" beside it', "say how often, as in every: 21");
  } else if (duration === undefined) {
    checker.lacking(path, '"every" needs "duration" beside it', "say how long one dose lasts, as in duration: 3");
  } else if (duration > every) {
    const message = `a dose lasts ${duration}, but the next one starts after ${every}`;
    checker.add([...path, "duration"], message, "with every, duration is one dose; close the course with end or doses");
  }
  const [startTime, endTime] = [onlyEntry(start, "time"), onlyEntry(end, "time")];
  const [startSize, endSize] = [leastCells(start), leastCells(end)];
  if (startTime !== undefined && endTime !== undefined && endTime <= startTime) {
    checker.add([...path, "end"], `this drug would end at ${endTime}, but start at ${startTime}`, "end it later");
  } else if (startSize !== undefined && endSize !== undefined && endSize <= startSize) {
    checker.add([...path, "end"], `this drug ${AT_ONCE.message}`, AT_ONCE.hint.replace("1000", String(endSize)));
  }
  if (!repeat) return;
  const at = [...path, "repeat"];
  if (end === undefined && (every === undefined ? duration : doses) === undefined) {
    checker.lacking(path, "a drug that never ends cannot repeat", "add end, duration or doses", at);
  } else if (startTime !== undefined || onlyEntry(start, "after") !== undefined) {
    const hint = "start it by a condition, as in start: cells >= 2000; for regular doses write every";
    checker.lacking(path, "a time comes only once, so this drug cannot repeat", hint, at);
  }
}

export const WHOLE_TUMOUR = "tumour";

export function checkSample(checker: Checker, entry: Partial<Sample>, path: KeyPath): void {
  const { name, when, region, search, around, fraction, cells } = entry;
  if (name === WHOLE_TUMOUR) {
    checker.add([...path, "name"], `"tumour" stands for the whole tumour in variants.csv`, "choose another name");
  }
  checkMoment(checker, when, [...path, "when"]);
  checker.region(region, [...path, "region"]);
  if (Array.isArray(around)) checker.position(around, [...path, "around"]);
  checker.exclusive(entry, ["region", "search", "around"], path);
  if (search) checkSearch(checker, search, [...path, "search"]);
  if (around !== undefined && fraction === undefined && cells === undefined) {
    checker.lacking(path, '"around" does not say how many cells to take', "add fraction or cells, as in cells: 200");
  } else if (around === undefined && fraction !== undefined) {
    checker.lacking(path, '"fraction" needs "around" beside it', "add around, or write cells instead", [
      ...path,
      "fraction",
    ]);
  }
}

export function checkSearch(checker: Checker, search: Partial<NonNullable<Sample["search"]>>, path: KeyPath): void {
  const { size, min = {} } = search;
  const sites = size && checker.coordinates(size, [...path, "size"]) && checker.around.model.space === "grid"
    ? size.reduce((a, b) => a * b)
    : Infinity;
  for (const [name, cells] of Object.entries(min)) {
    checker.group(name, [...path, "min", name], { onKey: true });
    if (cells > sites) {
      const message = `a tile of ${size!.join(" x ")} sites cannot hold ${cells} cells`;
      checker.add([...path, "min", name], message, "ask for fewer cells, or for a larger size");
    }
  }
}

/** The names of the samples that an entry gives: a search for several tiles numbers them from 1. */
export function sampleNames({ name, search }: Partial<Sample>): string[] {
  const count = search?.count ?? 1;
  return name === undefined ? [] : count === 1 ? [name] : Array.from({ length: count }, (_, i) => `${name}_${i + 1}`);
}
