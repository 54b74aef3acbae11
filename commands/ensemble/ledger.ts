/** An ensemble's tables as they grow on disk. They get their names only when they are whole. */
import * as fs from "node:fs";
import { join } from "node:path";
import { Hash } from "../../engine/hash.ts";
import { writeRow } from "../../output/csv.ts";
import { type RunNote, Summariser } from "../../output/ensemble_summary.ts";
import { COUNTS_HEADER, runsHeader } from "../../output/run_tables.ts";
import { type EnsembleSummary, toJson } from "../../output/summary.ts";
import { begunBy, VERSION } from "../../output/version.ts";
import type { Writer } from "../../output/writer.ts";
import type { Scenario } from "../../schema/resolve.ts";
import { attempt, linesOf, PART, remove, writeFile, writerTo } from "../files.ts";
import { markFinished, NOTES, type Plan, SUMMARY, writePlan } from "../folder.ts";
import type { Entry } from "./members.ts";

export const LEDGER_FILES = ["runs.csv", "counts.csv", NOTES];
const SAVE_MS = 1000;

/** A line of the notes: the note, and the length and hash of the run's rows, by which a merge finds and checks them. */
export type NoteLine = [note: RunNote, bytes: number[], hash: string];

export function hashOfRows([runs, counts]: Entry["rows"]): string {
  return new Hash().bytes(runs).bytes(counts).hex();
}

function noteLine({ note, rows }: Entry): string {
  const line: NoteLine = [note, rows.map(({ length }) => length), hashOfRows(rows)];
  const exact = (_: string, item: unknown): unknown =>
    typeof item === "number" && !Number.isFinite(item) ? { number: String(item) } : item;
  return `${JSON.stringify(line, exact)}\n`;
}

export function readNoteLine(line: string): NoteLine {
  return JSON.parse(line, (_, item) => typeof item?.number === "string" ? Number(item.number) : item);
}

export class Ledger {
  /** The runs entered so far. */
  runs = 0;
  readonly #summariser: Summariser;
  readonly #files: { path: string; descriptor: number; out: Writer }[];
  #saved = performance.now();

  /** Goes on from what the plan says is stored, and drops whatever was written after that. */
  constructor(private readonly folder: string, scenario: Scenario, private readonly plan: Plan) {
    this.#summariser = new Summariser(scenario, !plan.ensemble?.shard);
    const paths = LEDGER_FILES.map((name) => join(folder, name));
    for (const path of paths) {
      if (fs.existsSync(path)) attempt(`write ${path}`, () => fs.renameSync(path, path + PART));
    }
    const whole = paths.every((path, i) =>
      fs.existsSync(path + PART) && fs.statSync(path + PART).size >= (plan.stored?.bytes[i] ?? Infinity)
    );
    this.#files = paths.map((path, i) => {
      const descriptor = attempt(`write ${path}`, () => {
        // A new file, since a process that this one takes over from may still be writing to the old.
        const fresh = `${path}.new${PART}`;
        if (whole) fs.copyFileSync(path + PART, fresh);
        const descriptor = fs.openSync(fresh, "a");
        fs.ftruncateSync(descriptor, whole ? plan.stored!.bytes[i] : 0);
        fs.renameSync(fresh, path + PART);
        return descriptor;
      });
      return { path, descriptor, out: writerTo(descriptor, path) };
    });
    if (whole) {
      for (const line of linesOf(paths[2] + PART)) this.#count(readNoteLine(line)[0]);
    } else {
      writeRow(this.#files[0].out, runsHeader(scenario));
      writeRow(this.#files[1].out, COUNTS_HEADER);
      this.save();
    }
  }

  #count(note: RunNote): void {
    this.#summariser.add(note);
    this.runs++;
  }

  enter(entry: Entry): void {
    entry.rows.forEach((rows, i) => this.#files[i].out.bytes(rows));
    this.#files[2].out.text(noteLine(entry));
    this.#count(entry.note);
    if (performance.now() - this.#saved > SAVE_MS) this.save();
  }

  /** Makes the runs so far safe from a crash. */
  save(): void {
    const bytes = this.#files.map(({ path, descriptor, out }) => {
      out.flush();
      return attempt(`write ${path}`, () => (fs.fsyncSync(descriptor), fs.fstatSync(descriptor).size));
    });
    writePlan(this.folder, { ...this.plan, stored: { runs: this.runs, bytes } }, true);
    this.#saved = performance.now();
  }

  finish(): EnsembleSummary {
    const { folder, plan } = this;
    const shard = plan.ensemble?.shard;
    const summary = this.#summariser.finish();
    if (shard) summary.shard = { ...shard, scenario: plan.scenario, keptRuns: plan.ensemble!.keepRuns };
    if (plan.version !== VERSION) summary.warnings.push(begunBy(plan.version));
    this.save();
    for (const { path, descriptor } of this.#files) {
      attempt(`write ${path}`, () => (fs.closeSync(descriptor), fs.renameSync(path + PART, path)));
    }
    writeFile(join(folder, SUMMARY), toJson(summary));
    markFinished(folder);
    if (!shard) remove(join(folder, NOTES));
    return summary;
  }
}
