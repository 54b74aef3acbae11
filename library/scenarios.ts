import { refuse } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { loadScenario, type ParseOptions } from "../schema/scenario.ts";
import { countSettings, type Setting, settingOf } from "../schema/sweep.ts";
import type { ScenarioInput } from "../schema/types.ts";
import * as v from "../schema/values.ts";
import { shaped } from "./internal.ts";

/** A scenario as YAML or JSON, in text or bytes; as plain data; or as `parseScenario` returned it. */
export type ScenarioSource = string | Uint8Array | ScenarioInput | Scenario;

/** Which run of a scenario to make. */
export interface RunChoice {
  /** From 0; by default the scenario's `replicate`, or 0. */
  replicate?: number;
}

const choiceShape = v.z.strictObject({ replicate: v.whole.optional() });

/**
 * Checks a scenario and fills in its defaults. It throws a `ScenarioError` that lists every mistake.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseScenario } from "@clonefield/clonefield";
 * const scenario = parseScenario("{ mutants: { A: { growth: 0.3 } }, stop: 10 }", { set: { seed: 7 } });
 * assert.deepEqual([scenario.model, scenario.seed], ["lattice", 7]);
 * assert.throws(() => parseScenario("{ mutants: { A: { grwth: 0.3 } }, stop: 10 }"), /did you mean "growth"/);
 * ```
 */
export function parseScenario(source: ScenarioSource, options: ParseOptions = {}): Scenario {
  const overrides = Object.entries(options.set ?? {}).map(([path, value]) => ({ path, value, source: `set ${path}` }));
  return loadScenario(source, options, overrides);
}

/**
 * Each combination of a scenario's `sweep`, in the order of `runs.csv`. Without a sweep there is one.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { settingsOf, simulate } from "@clonefield/clonefield";
 * const sweep = { mutants: { A: { growth: 1 } }, stop: 1, sweep: { "stop.time": [2, 3] } };
 * assert.deepEqual(settingsOf(sweep).map(({ scenario }) => simulate(scenario).getClock()), [2, 3]);
 * ```
 */
export function settingsOf(source: ScenarioSource): Setting[] {
  const scenario = parseScenario(source);
  return Array.from({ length: countSettings(scenario) }, (_, index) => settingOf(scenario, index));
}

/** Even a parsed scenario is checked again, as it may have been changed since. */
export function oneRunOf(source: ScenarioSource, choice: RunChoice): Scenario {
  const scenario = parseScenario(source);
  if (Object.keys(scenario.sweep).length) {
    refuse(
      "this scenario has a sweep, and a simulation is one run",
      "simulate the scenario of each of settingsOf(...)",
    );
  }
  const usual = scenario.replicate ?? (scenario.replicates > 1 ? 0 : undefined);
  const { replicate = usual } = shaped<RunChoice>(choiceShape, choice);
  return { ...scenario, replicate, replicates: 1 };
}
