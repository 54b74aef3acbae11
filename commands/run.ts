import type { Command } from "./command.ts";
import { EXECUTION_FLAGS, launch } from "./execution.ts";
import { filesOf, overridesOf, readScenario } from "./scenario_input.ts";

export const command: Command = {
  operands: "FILE",
  about: "Runs a scenario and writes its result folder. The FILE - is standard input.",
  flags: EXECUTION_FLAGS,
  run(call) {
    const [file] = call.operands;
    const scenario = readScenario(file, overridesOf(call));
    return launch(call, scenario, filesOf(file, scenario));
  },
};
