/** Does single runs of an ensemble, on whichever thread it is given them. */
import { join } from "node:path";
import type { Expectation } from "../../assays/expectations.ts";
import { Measurer } from "../../assays/measures.ts";
import { Result } from "../../assays/result.ts";
import type { Run } from "../../engine/run.ts";
import { placeOfRun, type RunNote } from "../../output/ensemble_summary.ts";
import { writeCountRows, writeRunRow } from "../../output/run_tables.ts";
import { scenarioText } from "../../output/scenario_files.ts";
import { startRun } from "../../output/start.ts";
import { expectationsOf } from "../../output/summary.ts";
import { bytesOf } from "../../output/writer.ts";
import { RunError } from "../../schema/problems.ts";
import type { Scenario } from "../../schema/resolve.ts";
import { type Setting, settingOf } from "../../schema/sweep.ts";
import { drawReport } from "../drawing.ts";
import { FileError } from "../files.ts";
import { beginFolder, KEPT_RUNS, takeOver } from "../folder.ts";
import { breathe, drive, Interrupted } from "../pace.ts";
import { completeRun, storedRun } from "../single.ts";

/** All that a worker needs to know. */
export interface Job {
  scenario: Scenario;
  /** Where each run gets a folder of its own. */
  keep?: { folder: string; report: boolean };
}

/** One run's note, with its rows of `runs.csv` and `counts.csv`. A failed run has no rows. */
export interface Entry {
  note: RunNote;
  rows: [runs: Uint8Array, counts: Uint8Array];
}

/** A run whose snapshot is missing, damaged or another scenario's is simply done again. */
function savedRun(folder: string, scenario: Scenario): Run | undefined {
  try {
    const run = storedRun(folder);
    return scenarioText(run.scenario) === scenarioText(scenario) ? run : undefined;
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}

export class Members {
  readonly #expectations: Expectation[];
  #setting: Setting & { index: number } | undefined;

  constructor(private readonly job: Job) {
    this.#expectations = expectationsOf(job.scenario);
  }

  async run(numbers: readonly number[]): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (const run of numbers) {
      await breathe();
      try {
        entries.push(await this.#entry(run));
      } catch (error) {
        if (error instanceof Interrupted || error instanceof FileError || !(error instanceof Error)) throw error;
        entries.push({ note: { run, error: error.message }, rows: [new Uint8Array(), new Uint8Array()] });
      }
    }
    return entries;
  }

  async #entry(number: number): Promise<Entry> {
    const { setting: index, replicate } = placeOfRun(this.job.scenario, number);
    if (this.#setting?.index !== index) this.#setting = { index, ...settingOf(this.job.scenario, index) };
    const { scenario, values } = this.#setting;
    const result = await this.#result({ ...scenario, replicate, replicates: 1 }, number);
    const { run, digest, allWarnings: warnings } = result;
    const measurer = new Measurer(result);
    const measures = measurer.measures();
    const evidence = this.#expectations.map((expectation) => expectation.evidence(measurer));
    const numbers = [run.model.time, run.population.census.total.cells, ...measures];
    return {
      note: { run: number, stop: run.stopped!, numbers, evidence, warnings, digest },
      rows: [
        bytesOf((out) => writeRunRow(out, number, result, values, measures)),
        bytesOf((out) => writeCountRows(out, number, run)),
      ],
    };
  }

  async #result(scenario: Scenario, number: number): Promise<Result> {
    const { keep } = this.job;
    if (!keep) {
      const run = startRun(scenario, { countsOnly: true });
      await drive(run);
      return new Result(run);
    }
    const folder = join(keep.folder, KEPT_RUNS, String(number));
    const saved = savedRun(folder, scenario);
    const run = saved ?? startRun(scenario);
    if (saved) takeOver(folder);
    else beginFolder(folder, scenario, { report: keep.report });
    const { result, summary } = await completeRun(run, folder, [], number);
    if (keep.report) await drawReport(folder, summary, result);
    return result;
  }
}
