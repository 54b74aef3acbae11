/** Goes on from a saved run under another scenario. */
import { momentEntries } from "../schema/checks/moments.ts";
import { differences, valueAt } from "../schema/data.ts";
import { type Finding, insist, type KeyPath, quote } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import type { Drug, Moment } from "../schema/types.ts";
import { Lattice } from "./lattice/lattice.ts";
import { planOf } from "./observation.ts";
import type { CourseState } from "./protocol/course.ts";
import type { EntryState } from "./protocol/protocol.ts";
import { stream } from "./random.ts";
import { Run, type RunOptions, type RunState } from "./run.ts";
import { shortTime } from "./math.ts";

const FROM_THE_START = "run the changed scenario from the start instead";
/** A branch that changes none of these may stop at once, so that a grown tumour can be sampled in another way. */
const STEERING = ["tissue", "mutants", "cells", "mutations", "drugs", "stop"] as const;

/** The saved run, with changes that apply from its time on. Another seed or replicate gives another future. */
export function branch(state: RunState, next: Scenario, options: RunOptions): Run {
  const old = state.scenario;
  const findings = checkTissue(old, next);
  insist(findings);

  // The saved species come first with their saved rates, so that the changes are made, and logged, as changes.
  const asSaved = { ...next, tissue: old.tissue, mutants: { ...next.mutants, ...old.mutants } } as Scenario;
  const run = new Run(asSaved, options);
  const saved = state.protocol;
  const protocol = {
    cells: carryOver("cells", old.cells, next.cells, saved.cells, findings),
    mutations: carryOver("mutations", old.mutations, next.mutations, saved.mutations, findings),
    samples: carryOver("samples", old.samples, next.samples, saved.samples, findings),
    drugs: carryOver("drugs", old.drugs, next.drugs, saved.drugs, findings),
  };
  const added = Object.keys(next.mutants).slice(Object.keys(old.mutants).length);
  const addedRates = run.journal.rates.filter(({ species }) => added.includes(species));
  if (!findings.length) {
    const steps = run.model.align(0, true);
    const message = "a new size or min_cycle needs another time step";
    if (steps === new Run(old, options).model.align(0, true)) run.restore({ ...state, protocol });
    else findings.push({ path: ["mutants"], message, hint: FROM_THE_START });
  }
  if (!findings.length) findings.push(...checkTimes(run, old, protocol));
  if (
    !findings.length && run.protocol.trigger(next.stop).met() &&
    STEERING.some((key) => differences(old[key], next[key]).length)
  ) {
    const message = `this is already met at the saved time, ${
      shortTime(run.model.time)
    }, so the changes would do nothing`;
    findings.push({ path: ["stop"], message, hint: "replace the whole stop by a later one, as in --set stop=TIME" });
  }
  insist(findings);

  run.journal.rates.push(...addedRates.map((update) => ({ ...update, time: run.model.time })));
  if (next.seed !== old.seed || run.seed.replicate !== state.replicate) {
    run.journal.pastSeeds.push({ seed: old.seed, replicate: state.replicate, nextId: state.genealogy.nextId });
    run.population.random.restore(stream(run.seed, "growth after", run.model.time).save());
    if (run.model instanceof Lattice) run.model.forgetPendingEvent();
  }
  run.setRates(next.mutants);
  Object.assign(run.scenario.tissue, next.tissue);
  if (run.model instanceof Lattice && next.model === "lattice") run.model.setRules(next.tissue);
  run.population.warnings.delete("limit");
  run.aimAt();
  return run;
}

function checkTissue(old: Scenario, next: Scenario): Finding[] {
  const fixed = (path: KeyPath, message = "this cannot change in a tissue that has grown"): Finding => ({
    path,
    message,
    hint: FROM_THE_START,
  });
  if (old.model !== next.model) return [fixed(["model"])];
  const changed = (...path: KeyPath): KeyPath[] => differences(valueAt(old, path), valueAt(next, path), path);
  const species = Object.keys(old.mutants);
  const findings = [
    ...changed("compatibility"),
    ...changed("tissue").filter(([, key]) => key !== "growth" && key !== "death_activation"),
    ...species.flatMap((name) => changed("mutants", name, "size")),
  ].map((path) => fixed(path));
  const moved = species.find((name, i) => name !== Object.keys(next.mutants)[i]);
  if (moved !== undefined) {
    const hint = "keep the saved species first and in their order, and add new ones after them";
    findings.push({
      path: ["mutants"],
      message: `the saved tissue has ${quote(moved)}, which is missing or moved`,
      hint,
    });
  }
  if (next.expression && differences(old.expression && planOf(old.expression), planOf(next.expression)).length) {
    findings.push(fixed(["expression"], "this needs cells that were not drawn as the tissue grew"));
  }
  return findings;
}

function hasBegun(state: EntryState | CourseState): boolean {
  return "phase" in state ? state.doses > 0 : state.done || state.armedAt !== undefined;
}

/** The saved state of each entry that goes on. An entry that has taken place must still be there, unchanged. */
function carryOver<T extends object, S extends EntryState | CourseState>(
  list: string,
  before: T[],
  after: T[],
  states: S[],
  findings: Finding[],
): (S | undefined)[] {
  const carried: (S | undefined)[] = after.map(() => undefined);
  before.forEach((entry, i) => {
    const state = states[i];
    const name = "name" in entry ? entry.name as string : undefined;
    const index = after.findIndex((other, j) =>
      !carried[j] && (name === undefined ? !differences(entry, other).length : "name" in other && other.name === name)
    );
    // How a running drug ends is still in the future.
    const open = "phase" in state && state.phase !== "over"
      ? ["end", "repeat", "doses", ..."every" in entry ? [] : ["duration"]]
      : [];
    const changes = index < 0 ? [] : differences(entry, after[index]);
    if (index >= 0 && (hasBegun(state) || !changes.length)) carried[index] = state;
    if (!hasBegun(state)) return;
    const message = `${name === undefined ? "this entry" : quote(name)} has already taken place`;
    const hint = `keep it as it was and add a new entry, or ${FROM_THE_START}`;
    if (index < 0) findings.push({ path: [list, i], message: `${message}, so it cannot be changed or removed`, hint });
    for (const path of changes.filter(([key]) => !open.includes(String(key)))) {
      findings.push({ path: [list, index, ...path], message: `${message}, so this would rewrite the past`, hint });
    }
  });
  return carried;
}

/** Finds new moments that lie before the saved time. */
function checkTimes(
  run: Run,
  old: Scenario,
  carried: Record<"cells" | "mutations" | "samples" | "drugs", unknown[]>,
): Finding[] {
  const { scenario: next, model, journal } = run;
  const findings: Finding[] = [];
  const past = (path: KeyPath, time: number): void => {
    if (model.align(time) >= model.time) return;
    const hint = `write a later time; for at once, write ${
      path.at(-1) === "start" ? "start: cells > 0, as the default is 0" : "cells > 0"
    }`;
    findings.push({
      path,
      message: `time ${time} is before the saved time, ${shortTime(model.time)}, so this would rewrite the past`,
      hint,
    });
  };
  const check = (path: KeyPath, moment: Moment | undefined): void => {
    const { time = Infinity, after = "", delay = 0 } = moment === undefined ? {} : momentEntries(moment);
    past(path, Math.min(time, (journal.firsts.get(after)?.time ?? Infinity) + delay));
  };
  check(["stop"], next.stop);
  next.cells.forEach(({ when = 0 }, i) => carried.cells[i] || check(["cells", i], when));
  for (const list of ["mutations", "samples"] as const) {
    next[list].forEach(({ when }, i) => carried[list][i] || check([list, i, "when"], when));
  }
  next.drugs.forEach((drug: Drug, i) => {
    const state = carried.drugs[i] as CourseState | undefined;
    const before = old.drugs.find(({ name }) => name === drug.name);
    if (!state) return check(["drugs", i, "start"], drug.start);
    if (differences(before?.end, drug.end).length) check(["drugs", i, "end"], drug.end);
    if (before?.duration !== drug.duration && state.phase === "dosing") {
      past(["drugs", i, "duration"], state.began + (drug.duration ?? Infinity));
    }
    if (before?.doses !== drug.doses && state.doses + +(state.phase === "between") > (drug.doses ?? Infinity)) {
      findings.push({
        path: ["drugs", i, "doses"],
        message: `${state.doses} doses are already given`,
        hint: "allow more, or set end",
      });
    }
  });
  return findings;
}
