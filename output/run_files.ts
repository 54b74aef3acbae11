/** Which tables one run gives. */
import type { Result } from "../assays/result.ts";
import { writeRow } from "./csv.ts";
import { writeExpression, writePathways } from "./expression_tables.ts";
import { writeForest, writeNewick } from "./forest_files.ts";
import { COUNTS_HEADER, runsHeader, writeCountRows, writeRunRow } from "./run_tables.ts";
import { type RunSummary, toJson } from "./summary.ts";
import { writeCells, writeEvents, writeLineage, writeSamples } from "./tissue_tables.ts";
import { writeVariants, writeVcf } from "./variant_files.ts";
import type { Content } from "./writer.ts";

/** The names of all that `runFiles` may give. */
export const RUN_FILES = [
  ...["runs", "counts", "cells", "events", "lineage", "samples", "forest", "variants", "expression", "pathways"]
    .map((table) => `${table}.csv`),
  "forest.nwk",
  "variants.vcf",
  "summary.json",
];

/** `summary.json` comes last: a folder that has it is whole. */
export function runFiles(result: Result, summary: RunSummary, number = 0): Map<string, Content> {
  const { run, forest, calls, expression } = result;
  const files = new Map<string, Content>();
  files.set("runs.csv", (out) => {
    writeRow(out, runsHeader(run.scenario));
    writeRunRow(out, number, result, {}, Object.values(summary.measures));
  });
  files.set("counts.csv", (out) => {
    writeRow(out, COUNTS_HEADER);
    writeCountRows(out, number, run);
  });
  files.set("cells.csv", (out) => writeCells(out, result));
  files.set("events.csv", (out) => writeEvents(out, result));
  files.set("lineage.csv", (out) => writeLineage(out, result));
  if (forest || run.scenario.samples.length) files.set("samples.csv", (out) => writeSamples(out, result));
  if (forest) {
    files.set("forest.csv", (out) => writeForest(out, forest, run.population.census.names.all));
    files.set("forest.nwk", (out) => writeNewick(out, forest));
  }
  if (calls) {
    files.set("variants.csv", (out) => writeVariants(out, calls));
    files.set("variants.vcf", (out) => writeVcf(out, calls));
  }
  if (expression) {
    files.set("expression.csv", (out) => writeExpression(out, expression));
    files.set("pathways.csv", (out) => writePathways(out, expression));
  }
  return files.set("summary.json", (out) => out.text(toJson(summary)));
}
