/** `summary.json`. Stored folders depend on these fields: add to them, but change none. */
import { Expectation, type Verdict } from "../assays/expectations.ts";
import { Measurer } from "../assays/measures.ts";
import type { Result } from "../assays/result.ts";
import { TALLIES, type Tally } from "../engine/census.ts";
import type { StopReason } from "../engine/run.ts";
import { quote } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { VERSION } from "./version.ts";
import { numberText } from "./writer.ts";

export const FOLDER_FORMAT = 1;

interface Heading {
  format: number;
  version: string;
  name: string;
  model: string;
  seed: number;
}

export interface RunSummary extends Heading {
  replicate: number;
  stop: { reason?: StopReason; time: number };
  cells: number;
  species: Record<string, Record<Tally | "overall", number>>;
  measures: Record<string, number>;
  expectations: Verdict[];
  warnings: string[];
  digest: string;
}

/** A quantity over the runs of a setting. */
export interface Spread {
  mean: number;
  sd: number;
  min: number;
  max: number;
  /** The runs in which it has no value, and which the other fields leave out. */
  missing: number;
}

export interface SettingSummary {
  values: Record<string, unknown>;
  /** The runs that finished. */
  runs: number;
  /** How many of them ended for each reason. */
  stops: Partial<Record<StopReason, number>>;
  time: Spread;
  cells: Spread;
  measures: Record<string, Spread>;
  expectations: Verdict[];
}

export interface Failure {
  run: number;
  values: Record<string, unknown>;
  seed: number;
  replicate: number;
  error: string;
}

/** Shard `index`, from 1, holds the runs whose number leaves `index` - 1 when divided by `count`. */
export interface Shard {
  index: number;
  count: number;
}

export interface EnsembleSummary extends Heading {
  /** The runs that finished. */
  runs: number;
  failed: number;
  /** The first of the failed runs. */
  failures: Failure[];
  settings: SettingSummary[];
  warnings: string[];
  /** A hash of every run's digest, in order; for a single run, its own. */
  digest: string;
  /** Present in a folder that is one part of an ensemble. `scenario` is a hash that all parts share. */
  shard?: Shard & { scenario: string; keptRuns: boolean };
}

export type Summary = RunSummary | EnsembleSummary;

export function headingOf({ name, model, seed }: Scenario): Heading {
  return { format: FOLDER_FORMAT, version: VERSION, name, model, seed };
}

/** The expectations that can be judged. One replicate that is run alone says nothing of an aggregate. */
export function expectationsOf({ expect, replicate }: Scenario): Expectation[] {
  return expect.map((formula) => new Expectation(formula)).filter((one) => replicate === undefined || !one.aggregated);
}

/** A warning for each expectation that cannot be judged. */
export function unjudged(scenario: Scenario): string[] {
  const judged = expectationsOf(scenario).map(({ formula }) => formula);
  return scenario.expect.filter((formula) => !judged.includes(formula))
    .map((formula) =>
      `the expectation ${quote(formula)} was not judged: it needs all replicates, and this is one alone`
    );
}

export function namedMeasures(measurer: Measurer): Record<string, number> {
  const measures = measurer.measures();
  return Object.fromEntries(Object.keys(measurer.outcome.run.scenario.measure).map((name, i) => [name, measures[i]]));
}

export function judgeRun(measurer: Measurer): Verdict[] {
  return expectationsOf(measurer.outcome.run.scenario).map((expectation) => {
    const judge = expectation.judge();
    judge.add(expectation.evidence(measurer), "");
    return judge.verdict();
  });
}

export function summariseRun(result: Result): RunSummary {
  const { scenario, seed, stopped, model, population: { census } } = result.run;
  const measurer = new Measurer(result);
  const counts = (i: number): RunSummary["species"][string] =>
    Object.fromEntries([...TALLIES.map((tally) => [tally, census[tally][i]]), ["overall", census.overall(i)]]);
  return {
    ...headingOf(scenario),
    replicate: seed.replicate,
    stop: { reason: stopped, time: model.time },
    cells: census.total.cells,
    species: Object.fromEntries(census.names.all.map((name, i) => [name, counts(i)])),
    measures: namedMeasures(measurer),
    expectations: judgeRun(measurer),
    warnings: [...result.allWarnings, ...unjudged(scenario)],
    digest: result.digest,
  };
}

/** Whether every run finished and every expectation holds. */
export function succeeded(summary: Summary): boolean {
  const parts = "settings" in summary ? summary.settings : [summary];
  return !("failed" in summary && summary.failed) && parts.every((part) => part.expectations.every((one) => one.holds));
}

/** JSON has no such numbers, so a missing one is `null`, and an infinite one is the text `Inf`. */
export function toJson(value: unknown): string {
  const plain = (_: string, item: unknown): unknown =>
    typeof item === "number" && !Number.isFinite(item) ? numberText(item) || null : item;
  return `${JSON.stringify(value, plain, 2)}\n`;
}
