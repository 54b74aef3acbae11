/** Everything that the zod schema cannot see: how the parts of a scenario fit together. */
import { grouped, LIMITS } from "../limits.ts";
import type { ModelSchema } from "../models.ts";
import type { Inputs } from "../pathways.ts";
import { type Finding, quote } from "../problems.ts";
import { SpeciesNames } from "../species.ts";
import type { LatticeScenario, OffLatticeTissue } from "../types.ts";
import { RUN_COLUMNS, VOCABULARY } from "../vocabulary.ts";
import { checkExpression, checkGenome } from "./assays.ts";
import { Checker, extentOf } from "./checker.ts";
import { checkFormula } from "./formulas.ts";
import { momentEntries, onlyEntry } from "./moments.ts";
import { checkMutants } from "./mutants.ts";
import { checkProtocol, namedEntries } from "./protocol.ts";

/** A scenario of any model, in which a value that had the wrong shape is `undefined`. */
export type Draft = Partial<LatticeScenario> & { compatibility?: string; tissue?: Partial<OffLatticeTissue> };

export function checkScenario(model: ModelSchema, draft: Draft, inputs: Inputs, findings: Finding[]): void {
  const mutants = draft.mutants ?? {};
  const names = Object.keys(mutants);
  const checker = new Checker({
    model,
    species: names.length ? new SpeciesNames(names) : undefined,
    rates: Object.values(mutants),
    entries: new Set(namedEntries(draft).map(({ name }) => name)),
    extent: extentOf(draft.tissue),
  }, findings);
  if (draft.mutants && !names.length) checker.lacking(["mutants"], "there is no mutant", "add one, with its rates");
  checkMutants(checker, mutants, ["mutants"]);
  checkProtocol(checker, draft);
  checkRecording(checker, draft);
  checkResults(checker, draft);
  checkDish(checker, draft);
  if (draft.genome) checkGenome(checker, draft.genome, ["genome"]);
  if (draft.expression) checkExpression(checker, draft.expression, inputs, ["expression"]);
  if (draft.compatibility === "cancersim") checkCancerSim(checker, draft);
}

function checkRecording(checker: Checker, { record, stop, limits, expression, mutants }: Draft): void {
  for (const key of ["every", "frames", "checkpoint"] as const) checker.time(record?.[key], ["record", key]);
  checker.time(limits?.time, ["limits", "time"]);
  // A stop with other entries may come long before its time, and is held to the limits as the run goes.
  const end = onlyEntry(stop, "time") ?? 0;
  const bounds = [
    [["record", "every"], record?.every, LIMITS.recordRows / Object.keys(mutants ?? {}).length, "records"],
    [["record", "frames"], record?.frames, LIMITS.frames, "frames"],
    [["record", "checkpoint"], record?.checkpoint, LIMITS.frames, "snapshots"],
    [["expression", "every"], expression?.every, LIMITS.frames, "measurements"],
  ] as const;
  for (const [path, every, most, things] of bounds) {
    if (!every || end / every <= most) continue;
    const message = `one every ${every} up to time ${end} passes the limit of ${grouped(Math.floor(most))} ${things}`;
    checker.add(path, message, `raise ${path.join(".")}`);
  }
  const time = stop === undefined ? undefined : momentEntries(stop).time;
  if (time !== undefined && limits?.time !== undefined && limits.time < time) {
    checker.add(["limits", "time"], `this ends the run before its stop at ${time}`, "remove it, or stop earlier");
  }
}

function checkResults(checker: Checker, { measure = {}, expect = [] }: Draft): void {
  const measures = new Map(
    Object.entries(measure).map(([name, text]) => {
      const path = ["measure", name];
      const lower = name.toLowerCase();
      if (VOCABULARY.has(lower) || RUN_COLUMNS.includes(name) || ["and", "or", "not"].includes(lower)) {
        checker.unwanted(path, `${quote(name)} already has a meaning`, `choose another name, such as final_${name}`);
      } else if (!/^\p{L}[\p{L}\p{M}\p{N}_]{0,99}$/u.test(name)) {
        const hint = "start with a letter, and use only letters, digits and _";
        checker.unwanted(path, `a measure cannot be named ${quote(name)}`, hint);
      }
      return [name, text === undefined ? undefined : checkFormula(checker, text, path, "measure")?.kind];
    }),
  );
  expect.forEach((text, i) => checkFormula(checker, text, ["expect", i], "expect", measures));
}

function checkDish(checker: Checker, { tissue, cells = [] }: Draft): void {
  const { radius, boundary } = tissue ?? {};
  if (radius === undefined || boundary === false) return;
  cells.forEach(({ at }, i) => {
    if (!at || Math.hypot(...at) + 1 <= radius) return;
    const hint = `keep a cell's whole body within ${radius} of [0, 0], the centre`;
    checker.add(["cells", i, "at"], `[${at.join(", ")}] is outside the dish`, hint);
  });
}

function checkCancerSim(checker: Checker, { mutants = {}, mutations = [] }: Draft): void {
  const [ordinary, driver, third] = Object.keys(mutants);
  const hint = "CancerSim has one ordinary mutant, listed first, and at most one driver; or remove compatibility";
  if (third !== undefined) checker.unwanted(["mutants", third], "this is one mutant too many for cancersim", hint);
  else {
    mutations.forEach(({ from }, i) => {
      if (from === driver && from !== undefined) {
        checker.add(["mutations", i, "from"], `with cancersim only ${quote(ordinary)} can mutate`, hint);
      }
    });
  }
}
