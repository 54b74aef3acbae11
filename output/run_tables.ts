/** `runs.csv` and `counts.csv`, to which every run of an ensemble adds its rows. */
import type { Outcome } from "../assays/outcome.ts";
import { TALLIES } from "../engine/census.ts";
import type { Run } from "../engine/run.ts";
import type { Scenario } from "../schema/resolve.ts";
import { splitSpecies } from "../schema/species.ts";
import { type Setting, valueText } from "../schema/sweep.ts";
import { RUN_COLUMNS } from "../schema/vocabulary.ts";
import { COMMA, field, NEWLINE, writeRow } from "./csv.ts";
import type { Writer } from "./writer.ts";

export const COUNTS_HEADER = ["run", "time", "species", "mutant", "epistate", ...TALLIES];

export function runsHeader({ sweep, mutants, measure }: Scenario): string[] {
  return [
    ...["run", "seed", "replicate"],
    ...Object.keys(sweep).map((path) =>
      RUN_COLUMNS.includes(path) || Object.hasOwn(measure, path) ? `sweep.${path}` : path
    ),
    ...["stop", "time", "cells"],
    ...Object.keys(mutants).flatMap((species) => TALLIES.map((tally) => `${tally}(${species})`)),
    ...Object.keys(measure),
    "digest",
  ];
}

export function writeRunRow(
  out: Writer,
  number: number,
  { run, digest }: Outcome,
  swept: Setting["values"],
  measures: readonly number[],
): void {
  const { census } = run.population;
  writeRow(out, [
    ...[number, run.seed.seed, run.seed.replicate],
    ...Object.values(swept).map((value) => typeof value === "number" ? value : valueText(value)),
    ...[run.stopped, run.model.time, census.total.cells],
    ...census.cells.flatMap((_, species) => TALLIES.map((tally) => census[tally][species])),
    ...measures,
    digest,
  ]);
}

export function writeCountRows(out: Writer, number: number, { recorder, model, population: { census } }: Run): void {
  const labels = census.names.all.map((species) => {
    const { mutant, epistate } = splitSpecies(species);
    return `,${field(species)},${field(mutant)},${epistate},`;
  });
  recorder.history.each(model.time, census, (time, species, cells, divisions, deaths, switches) => {
    out.number(number).byte(COMMA).number(time).text(labels[species]).number(cells).byte(COMMA);
    out.number(divisions).byte(COMMA).number(deaths).byte(COMMA).number(switches).byte(NEWLINE);
  });
}
