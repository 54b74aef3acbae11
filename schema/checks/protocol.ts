/** The checks that look at several entries together. */
import { grouped, LIMITS } from "../limits.ts";
import { type KeyPath, pathText, quote } from "../problems.ts";
import type { Drug, Founders, Moment, Mutation, Sample } from "../types.ts";
import type { Checker } from "./checker.ts";
import { checkDrug, checkFounders, checkMutation, checkSample, sampleNames } from "./entries.ts";
import { checkMoment, momentEntries, onlyEntry } from "./moments.ts";

export interface ProtocolDraft {
  cells?: Partial<Founders>[];
  mutations?: Partial<Mutation>[];
  drugs?: Partial<Drug>[];
  samples?: Partial<Sample>[];
  stop?: Moment;
}

interface Named {
  name: string;
  path: KeyPath;
  /** The moment at which it first takes place, and that moment's key. */
  first?: Moment;
  key: string;
}

export function namedEntries({ mutations = [], drugs = [], samples = [] }: ProtocolDraft): Named[] {
  return [
    ...mutations.map(({ name, when }, i) => ({ name, path: ["mutations", i], first: when, key: "when" })),
    ...drugs.map(({ name, start }, i) => ({ name, path: ["drugs", i], first: start, key: "start" })),
    ...samples.map(({ name, when }, i) => ({ name, path: ["samples", i], first: when, key: "when" })),
  ].filter((entry): entry is typeof entry & { name: string } => entry.name !== undefined);
}

export function checkProtocol(checker: Checker, draft: ProtocolDraft): void {
  const { cells = [], mutations = [], drugs = [], samples = [] } = draft;
  cells.forEach((entry, i) => checkFounders(checker, entry, ["cells", i]));
  mutations.forEach((entry, i) => checkMutation(checker, entry, ["mutations", i]));
  drugs.forEach((entry, i) => checkDrug(checker, entry, ["drugs", i]));
  samples.forEach((entry, i) => checkSample(checker, entry, ["samples", i]));
  checkMoment(checker, draft.stop, ["stop"]);
  checkFounderSites(checker, cells);
  checkMutationChances(checker, mutations, (i) => ["mutations", i]);
  checkNames(checker, draft);
  checkWaits(checker, draft);
}

function checkFounderSites(checker: Checker, cells: readonly Partial<Founders>[]): void {
  const taken = new Map<string, number>();
  cells.forEach(({ at, when }, i) => {
    if (!at) return;
    const key = JSON.stringify([at, onlyEntry(when, "time") ?? when ?? 0]);
    const message = `[${at.join(", ")}] is already taken by cells[${taken.get(key)}]`;
    if (taken.has(key)) checker.add(["cells", i, "at"], message, "give each cell a position of its own");
    else taken.set(key, i);
  });
  const total = cells.reduce((sum, { count = 1, when }) => sum + (when === undefined ? count : 0), 0);
  if (checker.findings.some(({ path }) => path[0] === "cells")) return;
  if (total <= LIMITS.founders) checker.reachable(total, ["cells"]);
  else checker.add(["cells"], `there are more than ${grouped(LIMITS.founders)} founders`, "seed fewer cells");
}

/** A daughter takes at most one mutation, so the chances from one species are shares of one whole. */
function checkMutationChances(
  checker: Checker,
  mutations: readonly Partial<Mutation>[],
  pathOf: (index: number) => KeyPath,
): void {
  const { species } = checker.around;
  const sums = new Map<number, number>();
  mutations.forEach(({ from = "", per_division = 0 }, i) => {
    const sources = species?.find(from) ?? [];
    for (const source of sources) sums.set(source, (sums.get(source) ?? 0) + per_division);
    if (per_division && sources.some((source) => sums.get(source)! > 1 + 1e-9)) {
      const message = `the chances of mutating from ${quote(from)} add up to more than 1`;
      checker.add([...pathOf(i), "per_division"], message, "lower them: a daughter takes at most one mutation");
    }
  });
}

function checkNames(checker: Checker, draft: ProtocolDraft): void {
  const { samples = [] } = draft;
  if (samples.reduce((sum, { search }) => sum + (search?.count ?? 1), 0) > LIMITS.entries) {
    return checker.unwanted(["samples"], `there are more than ${grouped(LIMITS.entries)} samples`, "take fewer");
  }
  const tiles = samples.flatMap((sample, i) =>
    sampleNames(sample).filter((name) => name !== sample.name).map((name) => ({ name, path: ["samples", i] }))
  );
  const seen = new Map<string, KeyPath>();
  for (const { name, path } of [...namedEntries(draft), ...tiles]) {
    const first = seen.get(name);
    if (!first) seen.set(name, path);
    else {
      const message = `${quote(name)} is already the name of ${pathText(first)}`;
      checker.add([...path, "name"], message, "give each mutation, drug and sample a name of its own");
    }
  }
}

/** Finds an `after` that would wait for ever: on a circle, or on a sample that is taken only at the end. */
function checkWaits(checker: Checker, draft: ProtocolDraft): void {
  const entries = new Map(namedEntries(draft).map((entry) => [entry.name, entry]));
  const visited = new Set<Named>();
  for (const start of entries.values()) {
    const chain: Named[] = [];
    let entry: Named | undefined = start;
    for (; entry && !visited.has(entry); entry = entries.get(onlyEntry(entry.first, "after") ?? "")) {
      visited.add(entry);
      chain.push(entry);
    }
    if (!entry || !chain.includes(entry)) continue;
    const circle = [...chain.slice(chain.indexOf(entry)), entry].map(({ name }) => name).join(" after ");
    const hint = "start one of them at a time or by a condition";
    checker.add(
      [...entry.path, entry.key, "after"],
      `these wait for each other in a circle: ${circle.slice(0, 200)}`,
      hint,
    );
  }
  const check = (moment: Moment | undefined, path: KeyPath): void => {
    const awaited = moment === undefined ? undefined : entries.get(momentEntries(moment).after ?? "");
    if (awaited?.path[0] !== "samples" || awaited.first !== undefined) return;
    const message = `${quote(awaited.name)} is taken at the end, so nothing can come after it`;
    checker.lacking(awaited.path, message, "give that sample a when", [...path, "after"]);
  };
  check(draft.stop, ["stop"]);
  for (const list of ["cells", "mutations", "samples"] as const) {
    draft[list]?.forEach(({ when }, i) => check(when, [list, i, "when"]));
  }
  draft.drugs?.forEach((drug, i) => (["start", "end"] as const).forEach((key) => check(drug[key], ["drugs", i, key])));
}
