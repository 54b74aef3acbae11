import type { Command } from "./command.ts";
import { EXECUTION_FLAGS, launch } from "./execution.ts";
import { overridesOf, readScenario } from "./scenario_input.ts";

export const command: Command = {
  operands: "FILE",
  about: "Runs a scenario and writes its result folder. The FILE - is standard input.",
  flags: EXECUTION_FLAGS,
  run: (call) => launch(call, readScenario(call.operands[0], overridesOf(call))),
};
