import { join } from "node:path";
import { readSnapshot } from "../output/snapshot.ts";
import { toJson } from "../output/summary.ts";
import { refuse } from "../schema/problems.ts";
import { judge } from "./closing.ts";
import type { Call, Command } from "./command.ts";
import { carryOut, EXECUTION_FLAGS, launch, mannerOf } from "./execution.ts";
import { readBytes } from "./files.ts";
import {
  finishedSummary,
  notResults,
  readPlan,
  readSummary,
  SCENARIO,
  SNAPSHOT,
  storedScenario,
  takeOver,
} from "./folder.ts";
import { catchSignals } from "./pace.ts";
import { filesOf, overridesOf, readScenario } from "./scenario_input.ts";
import { hasSnapshot } from "./single.ts";
import { print, shellWord, tell } from "./terminal.ts";

const ORIGIN = "origin.bin";
/** The flags that would make a folder something other than what it set out to be. */
const BRANCH_FLAGS = [
  "scenario",
  "set",
  "seed",
  "replicates",
  "replicate",
  "force",
  "keep-runs",
  "shard",
  "executor",
  "shards",
];

function branchFrom(call: Call, folder: string): Promise<number> {
  if (!hasSnapshot(folder)) {
    refuse(
      `${folder} has no snapshot to branch from`,
      "name the folder of a single run, or runs/N of an ensemble run with --keep-runs",
    );
  }
  const snapshot = readBytes(join(folder, SNAPSHOT));
  // Read here too, so that a fault in it is told under its own name.
  readSnapshot(snapshot, join(folder, SNAPSHOT));
  const overrides = [...overridesOf(call), { path: "origin", value: ORIGIN, source: join(folder, SNAPSHOT) }];
  const origin = new Map([[ORIGIN, snapshot]]);
  const file = call.text("scenario") ?? join(folder, SCENARIO);
  const scenario = readScenario(file, overrides, origin);
  return launch(call, scenario, [folder, ...filesOf(file, scenario)]);
}

export const command: Command = {
  operands: "DIR",
  about: `Goes on from a result folder's latest snapshot, or does the missing runs of an ensemble.
With --out it leaves DIR as it is and branches: --set or --scenario change what happens from the snapshot's time on.`,
  flags: {
    scenario: { value: "FILE", help: "Branch under this scenario" },
    ...EXECUTION_FLAGS,
    out: { value: "DIR", help: "The folder for a branch" },
  },
  async run(call) {
    const [folder] = call.operands;
    const plan = readPlan(folder);
    if (!plan && !readSummary(folder)) notResults(folder);
    if (call.has("out")) return branchFrom(call, folder);
    const stray = BRANCH_FLAGS.find((flag) => call.has(flag));
    if (stray) refuse(`--${stray} makes a branch, which needs a folder of its own`, "add --out NEW_FOLDER");
    if (!plan) {
      const further = hasSnapshot(folder)
        ? `\n  hint: to go further, branch: clonefield resume ${shellWord(folder)} --out NEW_FOLDER --set stop=TIME`
        : "";
      tell(`${folder} is already finished${further}`);
      const summary = finishedSummary(folder);
      if (call.has("json")) print(toJson(summary));
      return judge(summary);
    }
    if (plan.merging) refuse(`${folder} is a merge that was interrupted`, "run clonefield merge again, with --force");
    if (call.has("sbatch")) {
      (plan.slurm ?? refuse(`${folder} was not sent to Slurm`, "remove --sbatch")).options = call.all("sbatch");
    }
    if (call.has("no-report")) plan.report = false;
    const [manner, scenario] = [await mannerOf(call), storedScenario(folder, plan.scenario)];
    catchSignals();
    takeOver(folder);
    return carryOut(manner, folder, scenario, plan);
  },
};
