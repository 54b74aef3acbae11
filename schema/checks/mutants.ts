import { leastValue, minCycle, MITOSIS_HOURS } from "../distribution.ts";
import { grouped, LIMITS } from "../limits.ts";
import { type KeyPath, listed, quote } from "../problems.ts";
import { faultOfMutantName, splitSpecies } from "../species.ts";
import type { Distribution, LatticeRates, OffLatticeRates } from "../types.ts";
import type { Checker } from "./checker.ts";

type AnyRates = Partial<LatticeRates & OffLatticeRates>;

export function checkMutants(checker: Checker, mutants: Record<string, AnyRates | undefined>, path: KeyPath): void {
  if ((checker.around.species?.all.length ?? 0) > LIMITS.species) {
    return checker.unwanted(path, `there are more than ${grouped(LIMITS.species)} species`, "use fewer");
  }
  for (const [species, rates] of Object.entries(mutants)) {
    const at = [...path, species];
    const { mutant, epistate } = splitSpecies(species);
    const other = mutant + (epistate === "+" ? "-" : "+");
    const fault = faultOfMutantName(mutant);
    if (fault) {
      checker.unwanted(at, `a mutant cannot be named ${quote(species)}: ${fault}`, "choose a name such as clone 1");
    } else if (epistate && checker.model !== "lattice") {
      checker.unwanted(at, "only the lattice model has epigenetic states", `remove the final ${epistate}`);
    } else if (epistate && Object.hasOwn(mutants, mutant)) {
      checker.unwanted(at, `${quote(mutant)} is also given without a state`, `keep ${mutant}, or the two states`);
    } else if (epistate && !Object.hasOwn(mutants, other)) {
      const hint = `add ${other} with its rates, or remove the final ${epistate}`;
      checker.unwanted(at, `${quote(species)} has no other state ${quote(other)}`, hint);
    }
    if (rates) checkRates(checker, species, rates, at);
  }
}

function checkRates(checker: Checker, species: string, rates: AnyRates, path: KeyPath): void {
  if (checker.model === "lattice" && rates.switch && !splitSpecies(species).epistate) {
    const hint = `give it two states, ${species}+ and ${species}-, or remove switch`;
    checker.unwanted([...path, "switch"], `${quote(species)} has no state to switch to`, hint);
  }
  const { cycle, min_cycle } = rates;
  if (checker.model !== "off-lattice" || cycle === undefined) return;
  const at = [...path, "cycle"];
  if (!checkDistribution(checker, cycle, at) || typeof cycle === "function") return;
  const listedValues = typeof cycle === "number" ? [cycle] : Array.isArray(cycle) ? cycle : undefined;
  const most = listedValues?.reduce((a, b) => Math.max(a, b)) ??
    (typeof cycle === "object" && "max" in cycle ? cycle.max! + cycle.offset : Infinity);
  if (listedValues && min_cycle === undefined && leastValue(cycle) <= MITOSIS_HOURS) {
    checker.lacking(
      path,
      `a cycle of ${leastValue(cycle)} hours is too short`,
      "mitosis alone takes 2 hours: write a longer cycle",
      at,
    );
  } else if (most < minCycle({ cycle, min_cycle })) {
    const message = `every cycle would be shorter than min_cycle, which is ${minCycle({ cycle, min_cycle })}`;
    checker.add(at, message, "lengthen cycle, or lower min_cycle");
  }
}

const PARAMETERS = {
  exponential: ["mean"],
  poisson: ["mean"],
  gamma: ["mean", "sd"],
  normal: ["mean", "sd"],
  lognormal: ["mean", "sd"],
  uniform: ["min", "max"],
};

/** Whether a distribution has the parameters of its family, and no others. */
export function checkDistribution(checker: Checker, distribution: Distribution, path: KeyPath): boolean {
  if (typeof distribution !== "object" || Array.isArray(distribution)) return true;
  const { distribution: family, mean, min, max } = distribution;
  if (!family) return false;
  const needed: string[] = PARAMETERS[family];
  const hint = `the ${family} distribution takes ${listed(needed, "and")}`;
  const before = checker.findings.length;
  for (const key of ["mean", "sd", "min", "max"] as const) {
    if (distribution[key] !== undefined && !needed.includes(key)) {
      checker.unwanted([...path, key], `${key} has no meaning here`, hint);
    }
  }
  const missing = needed.find((key) => distribution[key as "mean"] === undefined);
  if (missing) checker.lacking(path, `${quote(missing)} is missing`, hint);
  else if (family === "uniform" && min! > max!) checker.add([...path, "min"], "min is above max", "swap the two");
  else if (needed.includes("mean") && family !== "normal" && (mean! <= 0 || mean! > 1e15)) {
    checker.add(
      [...path, "mean"],
      `the mean must be above 0 and at most 1e15, but is ${mean}`,
      "write another mean; offset adds a number to every draw",
    );
  }
  return !missing && checker.findings.length === before && distribution.offset !== undefined;
}
