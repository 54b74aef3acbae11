import { RunError, ScenarioError } from "../schema/problems.ts";
import type { Command } from "./command.ts";
import { OVERRIDE_FLAGS, overridesOf, readScenario } from "./scenario_input.ts";
import { print, tell } from "./terminal.ts";

export const command: Command = {
  operands: "FILE...",
  about: "Reports every mistake in each scenario, and runs nothing.",
  flags: {
    json: { help: "Print the resolved scenario, with every default; for several files, a list" },
    ...OVERRIDE_FLAGS,
  },
  async run(call) {
    const overrides = overridesOf(call);
    const valid: object[] = [];
    for (const file of call.operands) {
      try {
        const scenario = readScenario(file, overrides);
        const { inputs, ...config } = scenario;
        // Only a scenario that names files can have an origin, and only that needs the engine.
        if (inputs) (await import("../output/start.ts")).checkOrigin(scenario);
        valid.push(config);
        if (!call.has("json")) print(`${file}: valid\n`);
      } catch (error) {
        if (!(error instanceof ScenarioError || error instanceof RunError)) throw error;
        tell(error.message + (call.operands.length > 1 ? "\n" : ""));
      }
    }
    if (valid.length < call.operands.length) return 2;
    const exact = (_: string, item: unknown): unknown => item === Infinity ? ".inf" : item;
    if (call.has("json")) print(`${JSON.stringify(valid.length > 1 ? valid : valid[0], exact, 2)}\n`);
    return 0;
  },
};
