import type { Term } from "../formula.ts";
import type { KeyPath } from "../problems.ts";
import { readNumber } from "../text.ts";
import type { Moment, MomentEntries } from "../types.ts";
import type { Checker } from "./checker.ts";
import { checkFormula } from "./formulas.ts";

/** A moment in its long form. */
export function momentEntries(moment: Moment): MomentEntries {
  return typeof moment === "number" ? { time: moment } : typeof moment === "string" ? { formula: moment } : moment;
}

/** The value of one entry of a moment, if the moment has no other way to be met. */
export function onlyEntry<K extends keyof MomentEntries>(moment: Moment | undefined, key: K): MomentEntries[K] {
  const entries = moment === undefined ? {} : momentEntries(moment);
  const alone = Object.entries(entries).every(([name, value]) =>
    name === key || name === "delay" || value === undefined
  );
  return alone ? entries[key] : undefined;
}

/** The number of cells at which a moment is met, if it is as plain as `size: 100` or `cells >= 100`. */
export function leastCells(moment: Moment | undefined): number | undefined {
  const size = onlyEntry(moment, "size");
  if (typeof size === "number") return size;
  const [, operator, digits = ""] = /^cells *(>=?)(.*)$/.exec(onlyEntry(moment, "formula") ?? "") ?? [];
  const cells = readNumber(digits);
  return cells === undefined ? undefined : operator === ">" ? Math.floor(cells) + 1 : Math.ceil(cells);
}

export function checkMoment(checker: Checker, moment: Moment | undefined, path: KeyPath): void {
  if (moment === undefined) return;
  const { time, size, events = {}, formula, after, delay } = momentEntries(moment);
  const at = (...steps: string[]): KeyPath => typeof moment === "object" ? [...path, ...steps] : path;
  checker.time(time, at("time"));
  checker.time(delay, at("delay"));
  if (typeof size === "number") checker.reachable(size, at("size"));
  const sizes = Object.entries(typeof size === "object" ? size : {});
  for (const [name, cells] of sizes) {
    checker.group(name, at("size", name), { onKey: true });
    checker.reachable(cells ?? 0, at("size", name));
  }
  for (const [name, counts] of Object.entries(events)) {
    if (!counts) continue;
    const group = checker.group(name, at("events", name), { onKey: true });
    if (Object.values(counts).every((count) => count === undefined)) {
      checker.lacking(at("events", name), "no kind of event is named", "write divisions, deaths or switches");
    } else if (counts.switches && group.length && checker.around.species!.otherState(group[0]) < 0) {
      checker.unwanted(at("events", name, "switches"), `${name} has no states to switch`, "count divisions or deaths");
    }
  }
  const term = formula === undefined ? undefined : checkFormula(checker, formula, at("formula"), "moment")?.term;
  if (term) checkSizes(checker, term, at("formula"));
  if (after !== undefined) checker.entry(after, at("after"));
  else if (delay !== undefined) {
    checker.lacking(
      path,
      '"delay" needs "after" beside it',
      "name the mutation, drug or sample to wait for, as in after: chemo",
    );
  }
  const empty = !sizes.length && typeof size !== "number" && !Object.keys(events).length;
  if (empty && time === undefined && formula === undefined && after === undefined) {
    checker.lacking(path, "this moment has no entry, so it is never met", "write time, size, events, formula or after");
  }
}

/** Finds `cells >= N` with more cells than the tissue has sites. */
function checkSizes(checker: Checker, term: Term, path: KeyPath): void {
  if (term.kind !== "binary") return;
  const { operator, left, right } = term;
  if (operator === "and" || operator === "or") {
    checkSizes(checker, left, path);
    checkSizes(checker, right, path);
  } else if (left.kind === "name" && left.name === "cells" && right.kind === "number") {
    const pointer = { span: right.span };
    if (operator === ">=" || operator === "==") checker.reachable(right.value, path, pointer);
    if (operator === ">") checker.reachable(Math.floor(right.value) + 1, path, pointer);
  }
}
