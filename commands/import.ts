import { convertParameters } from "../schema/cancersim/conversion.ts";
import { readParameters } from "../schema/cancersim/parameters.ts";
import { LIMITS } from "../schema/limits.ts";
import type { Command, Flag } from "./command.ts";
import { readInput } from "./files.ts";
import { print, warn } from "./terminal.ts";

export const FAITHFUL: Flag = { help: "Keep the five faults that change CancerSim's numbers" };

export const command: Command = {
  operands: "FILE",
  about: `Prints the scenario for a CancerSim parameter file, as in: clonefield import params.py > tumour.yaml
The file is read, never run.`,
  flags: { faithful: FAITHFUL },
  run(call) {
    const [file] = call.operands;
    const { parameters, warnings } = readParameters(readInput(file, LIMITS.scenarioBytes), file);
    warn(warnings);
    print(convertParameters(parameters, call.has("faithful")));
    return 0;
  },
};
