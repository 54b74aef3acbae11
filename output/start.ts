/** The two ways to a run that is ready to advance: from a scenario, and from a snapshot. */
import { branch } from "../engine/branch.ts";
import { Run, type RunOptions } from "../engine/run.ts";
import { RunError } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { MODEL_SCHEMAS } from "../schema/models.ts";
import { countSettings, settingOf } from "../schema/sweep.ts";
import { readSnapshot, soundly } from "./snapshot.ts";

/** Places the founders or, where the scenario has an `origin`, branches from that snapshot. */
export function startRun(scenario: Scenario, options: RunOptions = {}): Run {
  const { origin, inputs } = scenario;
  if (origin === undefined) {
    const run = new Run(scenario, options);
    run.protocol.begin();
    return run;
  }
  const content = inputs![origin];
  const state = readSnapshot(typeof content === "string" ? new TextEncoder().encode(content) : content, origin);
  return soundly(origin, () => branch(state, scenario, options));
}

export function restoreRun(
  bytes: Uint8Array,
  file: string,
  { custom, functions }: Pick<RunOptions, "custom"> & { functions?: Record<string, unknown> } = {},
): Run {
  const state = readSnapshot(bytes, file, functions);
  return soundly(file, () => {
    const builtIn = MODEL_SCHEMAS.some(({ name }) => name === state.scenario.model);
    if (!builtIn && !custom) {
      const hint = "give the model again, as in Simulation.restore(bytes, { model })";
      throw new RunError(`${file} was saved from a custom model, which a file cannot hold`, hint);
    }
    return new Run(state.scenario, { replicate: state.replicate, custom: builtIn ? undefined : custom }).restore(state);
  });
}

/** Throws if any setting cannot go on from its `origin`. */
export function checkOrigin(scenario: Scenario): void {
  if (scenario.origin === undefined && !Object.hasOwn(scenario.sweep, "origin")) return;
  for (let index = 0; index < countSettings(scenario); index++) {
    startRun(settingOf(scenario, index).scenario, { countsOnly: true });
  }
}
