/** What is printed when results are ready. */
import { join } from "node:path";
import type { Verdict } from "../assays/expectations.ts";
import { TALLIES } from "../engine/census.ts";
import type { StopReason } from "../engine/run.ts";
import {
  type EnsembleSummary,
  type Failure,
  type RunSummary,
  type Spread,
  succeeded,
  type Summary,
  toJson,
} from "../output/summary.ts";
import { numberText } from "../output/writer.ts";
import { grouped } from "../schema/limits.ts";
import { printable } from "../schema/problems.ts";
import { settingText, valueText } from "../schema/sweep.ts";
import type { Call, Flag } from "./command.ts";
import { REPORT } from "./folder.ts";
import { print, tell, warn } from "./terminal.ts";
import { shortTime } from "../engine/math.ts";

const SHOWN_ROWS = 40;
const SHOWN_FAILURES = 10;

export const CLOSING_FLAGS: Record<string, Flag> = {
  "no-report": { help: "Draw no report and no figures" },
  quiet: { help: "Print only warnings and errors" },
  json: { help: "Print summary.json instead of the closing table" },
};

const ENDINGS: Record<StopReason, string> = {
  time: "reached its stop time",
  size: "reached its stop size",
  events: "reached its number of events",
  formula: "met its stop formula",
  after: "reached its stop",
  extinction: "died out",
  stalled: "could change no further",
  limit: "gave up at a limit",
};

function short(value: number): string {
  return Number.isFinite(value)
    ? Math.abs(value) >= 1000 ? grouped(Math.round(value)) : String(+value.toPrecision(4))
    : numberText(value) || "missing";
}

/** The first `labels` columns are set to the left, and the numbers after them to the right. */
function table(header: string[], rows: string[][], labels: number): string[] {
  const shown = [header, ...rows.slice(0, SHOWN_ROWS)].map((row) => row.map(printable));
  const widths = header.map((_, i) => Math.max(...shown.map((row) => row[i].length)));
  const lines = shown.map((row) =>
    `  ${row.map((text, i) => i < labels ? text.padEnd(widths[i]) : text.padStart(widths[i])).join("  ")}`
  );
  return rows.length > SHOWN_ROWS
    ? [...lines, `  and ${grouped(rows.length - SHOWN_ROWS)} more, in summary.json`]
    : lines;
}

function runLines({ name, stop, cells, species, measures }: RunSummary): string[] {
  const rows = Object.entries(species).map((
    [name, counts],
  ) => [name, ...TALLIES.map((tally) => grouped(counts[tally]))]);
  return [
    `${name} ${ENDINGS[stop.reason!]}: ${grouped(cells)} cell${cells === 1 ? "" : "s"} at time ${shortTime(stop.time)}`,
    ...table(["species", ...TALLIES], rows, 1),
    ...Object.entries(measures).map(([name, value]) => `  ${name} = ${short(value)}`),
  ];
}

function ensembleLines({ name, runs, failed, settings, shard }: EnsembleSummary): string[] {
  const part = shard ? `, shard ${shard.index}/${shard.count}` : "";
  const title = `${name}${part}: ${grouped(runs)} run${runs === 1 ? "" : "s"}${
    failed ? `, and ${grouped(failed)} failed` : ""
  }`;
  if (!runs) return [title];
  const spread = ({ mean, sd, missing }: Spread): string =>
    short(mean) + (Number.isFinite(sd) ? ` ± ${short(sd)}` : "") +
    (missing && !Number.isNaN(mean) ? ` (${missing} missing)` : "");
  const [swept, measured] = [settings[0].values, settings[0].measures].map(Object.keys);
  const rows = settings.map(({ values, runs, stops, time, cells, measures }) => [
    ...Object.values(values).map(valueText),
    ...[runs, stops.extinction ?? 0].map(grouped),
    ...[time, cells, ...Object.values(measures)].map(spread),
  ]);
  return [
    `${title} (mean ± sd, extinct runs included)`,
    ...table([...swept, "runs", "extinct", "time", "cells", ...measured], rows, swept.length),
  ];
}

/** Every verdict, with the setting that it is about. */
export function verdictsOf(summary: Summary): (Verdict & { label: string })[] {
  return ("settings" in summary ? summary.settings : [{ values: {}, ...summary }]).flatMap(({ values, expectations }) =>
    expectations.map((verdict) => {
      const setting = settingText(values);
      return { ...verdict, label: printable(`expect ${verdict.formula}${setting && `, with ${setting}`}`) };
    })
  );
}

export function failureText({ run, values, seed, replicate, error }: Failure): string {
  return `run ${run} (${
    [printable(settingText(values)), `seed ${seed}`, `replicate ${replicate}`].filter(Boolean).join(", ")
  }) failed: ${error}`;
}

/** Returns the exit status. */
export function close(call: Call, folder: string, summary: Summary, drawn: boolean): number {
  const verdicts = verdictsOf(summary);
  if (call.has("json")) print(toJson(summary));
  else if (!call.has("quiet")) {
    const lines = "settings" in summary ? ensembleLines(summary) : runLines(summary);
    if (verdicts.length) {
      lines.push(`Expectations: ${verdicts.filter(({ holds }) => holds).length} of ${verdicts.length} hold`);
    }
    lines.push(`Results: ${folder}`, ...drawn ? [`Report: ${join(folder, REPORT)}`] : []);
    print(`${lines.join("\n")}\n`);
  }
  return judge(summary);
}

/** Tells the warnings and what failed, and returns the exit status. */
export function judge(summary: Summary): number {
  const broken = verdictsOf(summary).filter(({ holds }) => !holds);
  warn(summary.warnings);
  const failures = "failures" in summary ? summary.failures : [];
  const faults = [
    ...failures.map(failureText),
    ...broken.map(({ label, actual }) => `failed: ${label}\n  ${printable(actual)}`),
  ];
  faults.slice(0, SHOWN_FAILURES).forEach((fault) => tell(fault));
  if (faults.length > SHOWN_FAILURES) tell("there are more failures: see summary.json");
  return succeeded(summary) ? 0 : 1;
}
