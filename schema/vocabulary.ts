/** Every name that a formula may use, and where. */

export type Scope = "moment" | "measure" | "expect" | "activity";
export type ValueKind = "number" | "condition";

export interface Word {
  scopes: readonly Scope[];
  /** What goes in its brackets: `constant` is a plain number. */
  takes?: "species?" | "species" | "entry" | "constant" | ValueKind;
  gives: ValueKind;
  offLatticeOnly?: boolean;
  aggregate?: boolean;
}

const everywhere: Scope[] = ["moment", "measure", "expect", "activity"];
const count: Word = { scopes: everywhere, takes: "species?", gives: "number" };
const final: Word = { scopes: ["measure", "expect"], gives: "number" };
const aggregate: Word = { scopes: ["expect"], takes: "number", gives: "number", aggregate: true };
const ofCell: Word = { scopes: ["activity"], gives: "number" };
const ofBody: Word = { ...ofCell, offLatticeOnly: true };

export const VOCABULARY: ReadonlyMap<string, Word> = new Map(Object.entries<Word>({
  time: { scopes: everywhere, gives: "number" },
  cells: count,
  divisions: count,
  deaths: count,
  switches: count,
  time_of: { scopes: everywhere, takes: "entry", gives: "number" },
  cells_at: { scopes: everywhere, takes: "entry", gives: "number" },
  happened: { scopes: everywhere, takes: "entry", gives: "condition" },
  density: { scopes: everywhere, gives: "number", offLatticeOnly: true },
  gyration_radius: final,
  border_cells: final,
  shannon: final,
  mitotic_fraction: { ...final, offLatticeOnly: true },
  mean: aggregate,
  sd: aggregate,
  median: aggregate,
  min: aggregate,
  max: aggregate,
  fraction: { ...aggregate, takes: "condition" },
  is: { ...ofCell, takes: "species", gives: "condition" },
  local_density: { ...ofCell, takes: "constant" },
  divided: { ...ofCell, takes: "constant", gives: "condition" },
  age: ofCell,
  exp: { ...ofCell, takes: "number" },
  in_mitosis: { ...ofBody, gives: "condition" },
  s_phase: { ...ofBody, gives: "condition" },
  cycle: ofBody,
  radius: ofBody,
  axis: ofBody,
}));

/** The columns that `runs.csv` always has, before and after the swept paths. */
export const RUN_COLUMNS: readonly string[] = ["run", "seed", "replicate", "stop", "time", "cells", "digest"];
