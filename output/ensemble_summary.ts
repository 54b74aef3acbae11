/** Sums up an ensemble from a short note on each run, in memory that does not grow with their number. */
import { type Expectation, Statistic } from "../assays/expectations.ts";
import { Hash } from "../engine/hash.ts";
import type { StopReason } from "../engine/run.ts";
import { grouped } from "../schema/limits.ts";
import type { Scenario } from "../schema/resolve.ts";
import { countSettings, settingOf } from "../schema/sweep.ts";
import {
  type EnsembleSummary,
  expectationsOf,
  type Failure,
  headingOf,
  type SettingSummary,
  type Spread,
  unjudged,
} from "./summary.ts";

const LISTED_FAILURES = 1000;
const LISTED_WARNINGS = 100;

/** How a run ended. Shards store these, so the fields must not change. */
export type RunNote = { run: number; error: string } | {
  run: number;
  stop: StopReason;
  /** The time, the cells, and then each measure. */
  numbers: number[];
  /** For each expectation. */
  evidence: number[][];
  warnings: string[];
  digest: string;
};

/** Runs are numbered through the replicates of the first setting, then of the second, and so on. */
export function placeOfRun({ replicates, replicate }: Scenario, run: number): { setting: number; replicate: number } {
  return { setting: Math.floor(run / replicates), replicate: replicate ?? run % replicates };
}

export function countRuns(scenario: Scenario): number {
  return countSettings(scenario) * scenario.replicates;
}

function spreadOf({ mean, sd, min, max, count, missing }: Statistic): Spread {
  return { mean, sd, min: count ? min : NaN, max: count ? max : NaN, missing };
}

interface OpenSetting {
  index: number;
  scenario: Scenario;
  summary: Pick<SettingSummary, "values" | "runs" | "stops">;
  failed: number;
  statistics: Statistic[];
  judges: ReturnType<Expectation["judge"]>[];
}

export class Summariser {
  readonly #expectations: Expectation[];
  readonly #settings: SettingSummary[] = [];
  readonly #failures: Failure[] = [];
  readonly #warnings = new Map<string, { first: number; text: string; runs: number }>();
  readonly #hash = new Hash();
  #open: OpenSetting | undefined;
  #runs = 0;
  #failed = 0;
  #digest = "";

  /** A part of an ensemble does not judge the expectations. */
  constructor(private readonly scenario: Scenario, whole = true) {
    this.#expectations = whole ? expectationsOf(scenario) : [];
  }

  /** Notes must come in the order of their runs. */
  add(note: RunNote): void {
    const { setting, replicate } = placeOfRun(this.scenario, note.run);
    const open = this.#setting(setting);
    const { summary, statistics, judges, scenario: { seed } } = open;
    if ("error" in note) {
      open.failed++;
      this.#hash.text("failed");
      if (++this.#failed <= LISTED_FAILURES) {
        this.#failures.push({ run: note.run, values: summary.values, seed, replicate, error: note.error });
      }
      return;
    }
    this.#runs++;
    this.#hash.text(this.#digest = note.digest);
    summary.runs++;
    summary.stops[note.stop] = (summary.stops[note.stop] ?? 0) + 1;
    statistics.forEach((statistic, i) => statistic.add(note.numbers[i]));
    judges.forEach((judge, i) =>
      judge.add(note.evidence[i], this.#alone ? "" : `run ${note.run} (replicate ${replicate})`)
    );
    // Warnings that differ only in a time or a count are of one kind.
    for (
      const [kind, text] of new Map(
        note.warnings.map((text) => [text.replace(/("(?:[^"\\]|\\.)*")|\d[\d.,e+-]*/g, "$1"), text]),
      )
    ) {
      const known = this.#warnings.get(kind);
      if (known) known.runs++;
      else if (this.#warnings.size < LISTED_WARNINGS) this.#warnings.set(kind, { first: note.run, text, runs: 1 });
    }
  }

  get #alone(): boolean {
    return countRuns(this.scenario) === 1;
  }

  #setting(index: number): OpenSetting {
    if (this.#open?.index === index) return this.#open;
    this.#close();
    const { values, scenario } = settingOf(this.scenario, index);
    return this.#open = {
      index,
      scenario,
      summary: { values, runs: 0, stops: {} },
      failed: 0,
      statistics: ["time", "cells", ...Object.keys(scenario.measure)].map(() => new Statistic()),
      judges: this.#expectations.map((expectation) => expectation.judge()),
    };
  }

  #close(): void {
    if (!this.#open) return;
    const { summary, failed, statistics, judges } = this.#open;
    const [time, cells, ...rest] = statistics.map(spreadOf);
    const measures = Object.fromEntries(Object.keys(this.scenario.measure).map((name, i) => [name, rest[i]]));
    // The runs that failed may be the very ones that would speak against an expectation.
    const expectations = judges.map((judge) => judge.verdict()).map((verdict) =>
      failed
        ? { ...verdict, holds: false, actual: `${failed} of its runs failed; of the others: ${verdict.actual}` }
        : verdict
    );
    this.#settings.push({ ...summary, time, cells, measures, expectations });
    this.#open = undefined;
  }

  finish(): EnsembleSummary {
    this.#close();
    return {
      ...headingOf(this.scenario),
      runs: this.#runs,
      failed: this.#failed,
      failures: this.#failures,
      settings: this.#settings,
      warnings: [...this.#warnings.values()].map(({ first, text, runs }) =>
        this.#alone ? text : `in ${grouped(runs)} of ${grouped(this.#runs)} runs, such as run ${first}: ${text}`
      ).concat(unjudged(this.scenario)),
      digest: this.#alone && this.#digest ? this.#digest : this.#hash.hex(),
    };
  }
}
