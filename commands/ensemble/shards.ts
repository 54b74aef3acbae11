/** Joins the shards of an ensemble into the tables that one machine would have written. */
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { countRuns } from "../../output/ensemble_summary.ts";
import type { EnsembleSummary } from "../../output/summary.ts";
import { listed, refuse, RunError } from "../../schema/problems.ts";
import type { Scenario } from "../../schema/resolve.ts";
import { attempt, linesOf } from "../files.ts";
import { finishedSummary, KEPT_RUNS, type Plan, storedScenario } from "../folder.ts";
import { hashOfRows, Ledger, LEDGER_FILES, type NoteLine, readNoteLine } from "./ledger.ts";
import type { Entry } from "./members.ts";

/** The folders in the order of their shards, and the scenario that they share. */
export function orderShards(folders: readonly string[]): { ordered: string[]; scenario: Scenario } {
  const parts = folders.map((folder) => {
    const { shard, version } = finishedSummary(folder) as EnsembleSummary;
    return {
      folder,
      version,
      ...shard ?? refuse(`${folder} is not a shard`, "merge only folders written by run --shard I/N"),
    };
  });
  const [first] = parts;
  const ordered = new Map<number, string>();
  for (const { folder, version, scenario, index, count, keptRuns } of parts) {
    const foreign = (why: string): never =>
      refuse(
        `${folder} does not belong with ${first.folder}: ${why}`,
        "run every shard with the same scenario, flags and version",
      );
    if (scenario !== first.scenario) foreign("its scenario, seed or inputs differ");
    if (count !== first.count) foreign(`it is one of ${count} shards, not of ${first.count}`);
    if (keptRuns !== first.keptRuns) foreign("only one of them was run with --keep-runs");
    if (version !== first.version) foreign(`clonefield ${version} wrote it, not ${first.version}`);
    if (ordered.has(index)) {
      refuse(`${ordered.get(index)} and ${folder} are both shard ${index}/${count}`, "name each shard once");
    }
    ordered.set(index, folder);
  }
  const indices = Array.from({ length: first.count }, (_, i) => i + 1);
  const missing = indices.filter((index) => !ordered.has(index));
  if (missing.length) {
    const [noun, verb] = missing.length > 1 ? ["shards", "are"] : ["shard", "is"];
    const problem = `${noun} ${listed(missing.map(String), "and")} of ${first.count} ${verb} missing`;
    refuse(problem, `run --shard ${missing[0]}/${first.count}, and name its folder too`);
  }
  return {
    ordered: indices.map((index) => ordered.get(index)!),
    scenario: storedScenario(first.folder, first.scenario),
  };
}

/** Gives a shard's runs in order, each checked against its note. */
function readerOf(folder: string): (run: number) => Entry {
  const [runs, counts, notes] = LEDGER_FILES.map((name) => linesOf(join(folder, name)));
  const encoder = new TextEncoder();
  const damaged = (run: number): RunError =>
    new RunError(
      `the rows of run ${run} in ${folder} are damaged or were edited`,
      "copy that shard again, or run it again with --force",
    );
  runs.next(), counts.next();
  return (run) => {
    const next = (lines: Generator<string, void>): string => lines.next().value ?? "";
    let line: NoteLine;
    try {
      line = readNoteLine(next(notes));
    } catch (error) {
      throw error instanceof SyntaxError ? damaged(run) : error;
    }
    const [note, bytes, hash] = line;
    const rows = [runs, counts].map((lines, i) => {
      const rows = new Uint8Array(bytes[i]);
      for (let at = 0, written = 1; at < rows.length && written; at += written) {
        written = encoder.encodeInto(next(lines), rows.subarray(at)).written;
      }
      return rows;
    }) as Entry["rows"];
    if (note.run !== run || hashOfRows(rows) !== hash) throw damaged(run);
    return { note, rows };
  };
}

function* entriesOf(shards: readonly string[], scenario: Scenario): Generator<Entry> {
  const readers = shards.map(readerOf);
  for (let run = 0; run < countRuns(scenario); run++) yield readers[run % shards.length](run);
}

/** Reads every run, so that a damaged shard is found before any folder is replaced. */
export function checkShards(shards: readonly string[], scenario: Scenario): void {
  for (const _ of entriesOf(shards, scenario));
}

export function joinShards(shards: readonly string[], folder: string, scenario: Scenario, plan: Plan): EnsembleSummary {
  const ledger = new Ledger(folder, scenario, { ...plan, stored: undefined });
  for (const entry of entriesOf(shards, scenario)) ledger.enter(entry);
  for (const kept of shards.map((shard) => join(shard, KEPT_RUNS)).filter((kept) => existsSync(kept))) {
    attempt(`copy ${kept}`, () => cpSync(kept, join(folder, KEPT_RUNS), { recursive: true }));
  }
  return ledger.finish();
}
