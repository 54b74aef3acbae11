/** One run into one folder. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Result } from "../assays/result.ts";
import type { Run } from "../engine/run.ts";
import { runFiles } from "../output/run_files.ts";
import { writeSnapshot } from "../output/snapshot.ts";
import { restoreRun } from "../output/start.ts";
import { type RunSummary, summariseRun } from "../output/summary.ts";
import { FileError, readBytes, writeFile } from "./files.ts";
import { checkOwner, clearResults, markFinished, SNAPSHOT } from "./folder.ts";
import { drive, type Duty, Interrupted } from "./pace.ts";

export function storedRun(folder: string): Run {
  const file = join(folder, SNAPSHOT);
  return restoreRun(readBytes(file), file);
}

export function hasSnapshot(folder: string): boolean {
  return existsSync(join(folder, SNAPSHOT));
}

/** Runs to the end in a begun folder, and writes all but the report. `number` is the run's in the tables. */
export async function completeRun(
  run: Run,
  folder: string,
  duties: Duty[],
  number?: number,
): Promise<{ result: Result; summary: RunSummary }> {
  const save = (): void => {
    checkOwner(folder);
    writeFile(join(folder, SNAPSHOT), (out) => writeSnapshot(out, run.save()), true);
  };
  try {
    await drive(run, [...duties, { every: run.scenario.record.checkpoint ?? Infinity, act: save }]);
  } catch (error) {
    if (error instanceof Interrupted) save();
    else if (!hasSnapshot(folder) && !(error instanceof FileError)) {
      // There is nothing to go on from, so the mended scenario should not need --force.
      checkOwner(folder);
      clearResults(folder);
      markFinished(folder);
    }
    throw error;
  }
  // First, so that the tumour outlives a fault in an assay.
  save();
  const result = new Result(run);
  const summary = summariseRun(result);
  for (const [name, content] of runFiles(result, summary, number)) {
    checkOwner(folder);
    writeFile(join(folder, name), content);
  }
  markFinished(folder);
  return { result, summary };
}
