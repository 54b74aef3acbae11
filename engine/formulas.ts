/** Turns a checked formula into a function. A condition gives 1 or 0, and a missing value is NaN. */
import type { Comparison, NameTerm, Operator, Term } from "../schema/formula.ts";
import type { SpeciesNames } from "../schema/species.ts";
import type { Counts, Tally } from "./census.ts";
import { exp } from "./math.ts";

export type Getter = () => number;

/** When a named mutation, drug or sample first took place, and how many cells there were. */
export interface First {
  time: number;
  cells: number;
}

/** What the names that may stand in any formula are read from. */
export interface Scene {
  names: SpeciesNames;
  counts: Counts;
  total: Record<Tally, number>;
  time: Getter;
  density: Getter;
  first(name: string): First | undefined;
}

/** `special` may take over any term, such as a name that only one kind of formula has. */
export function compile(
  term: Term,
  scene: Scene,
  special: (term: Term) => Getter | undefined = () => undefined,
): Getter {
  const inner = (term: Term): Getter => compile(term, scene, special);
  const own = special(term);
  if (own) return own;
  if (term.kind === "number") return () => term.value;
  if (term.kind === "binary") return binary(term.operator, inner(term.left), inner(term.right));
  if (term.kind === "name" && term.name !== "exp") return named(term, scene);
  const operand = inner(term.kind === "name" ? term.argument! : term.operand);
  return term.kind === "name" ? () => exp(operand()) : term.operator === "-" ? () => -operand() : () => 1 - operand();
}

export function binary(operator: Operator, left: Getter, right: Getter): Getter {
  switch (operator) {
    case "+":
      return () => left() + right();
    case "-":
      return () => left() - right();
    case "*":
      return () => left() * right();
    case "/":
      return () => left() / right();
    case "and":
      return () => left() && right();
    case "or":
      return () => left() || right();
    default:
      return compare(operator, left, right);
  }
}

function compare(operator: Comparison, left: Getter, right: Getter): Getter {
  switch (operator) {
    case "<":
      return () => +(left() < right());
    case "<=":
      return () => +(left() <= right());
    case "==":
      return () => +(left() === right());
    case "!=":
      // Unlike !==, this is false when a side is missing.
      return () => +(Math.abs(left() - right()) > 0);
    case ">=":
      return () => +(left() >= right());
    case ">":
      return () => +(left() > right());
  }
}

function named({ name, of }: NameTerm, scene: Scene): Getter {
  const { total } = scene;
  if (name === "time" || name === "density") return scene[name];
  if (of === undefined) return name === "cells" ? () => total.cells : () => total[name as Tally];
  if (name === "time_of") return () => scene.first(of)?.time ?? NaN;
  if (name === "cells_at") return () => scene.first(of)?.cells ?? NaN;
  if (name === "happened") return () => scene.first(of) ? 1 : 0;
  const counts = scene.counts[name as Tally];
  const [first, second] = scene.names.find(of);
  return second === undefined ? () => counts[first] : () => counts[first] + counts[second];
}
