/** Stands in for CancerSim's command, with its flags, folders and log. */
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Outcome } from "../assays/outcome.ts";
import type { Run } from "../engine/run.ts";
import { CancerSimOutput } from "../output/cancersim.ts";
import { continueCancerSim, startCancerSim, stateToDump } from "../output/cancersim_start.ts";
import { writeSnapshot } from "../output/snapshot.ts";
import { restoreRun } from "../output/start.ts";
import type { Content } from "../output/writer.ts";
import { type CancerSimParameters, DEFAULT_PARAMETERS, readParameters } from "../schema/cancersim/parameters.ts";
import { LIMITS } from "../schema/limits.ts";
import { printable, refuse } from "../schema/problems.ts";
import type { Call, Command } from "./command.ts";
import { explain, makeFolder, readBytes, readInput, writeFiles } from "./files.ts";
import { FAITHFUL } from "./import.ts";
import { print, tell } from "./terminal.ts";

const PARAMS = "params.py";
const DUMP = "cancer_sim.dump";
const LEVELS = ["WARNING", "INFO", "DEBUG"] as const;

/** Lines as Python's logging writes them, for standard error and for `casim.log`. */
class Log {
  text = "";

  constructor(readonly verbosity: number) {}

  add(level: typeof LEVELS[number], message: string): void {
    if (LEVELS.indexOf(level) > this.verbosity) return;
    const now = new Date();
    const local = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString();
    const line = `${local.replace("T", " ").replace(".", ",").replace("Z", "")} ${level}: ${printable(message)}`;
    tell(line);
    this.text += `${line}\n`;
  }
}

function parametersOf(call: Call): ReturnType<typeof readParameters> {
  const file = call.text("params") ?? PARAMS;
  if (call.has("params") || existsSync(file)) return readParameters(readInput(file, LIMITS.scenarioBytes), file);
  if (call.has("load")) refuse(`there is no ${PARAMS} here to go on with`, "name the parameter file with -p");
  return { parameters: DEFAULT_PARAMETERS, warnings: [`there is no ${PARAMS} here, so CancerSim's defaults are used`] };
}

function runOf(call: Call, parameters: CancerSimParameters): Run {
  const options = { seed: call.whole("seed", 1), faithful: call.has("faithful") };
  const from = call.text("load");
  if (from === undefined) return startCancerSim(parameters, options);
  const file = join(from, DUMP);
  if (!existsSync(file)) {
    refuse(`${from} holds no ${DUMP}`, "name a folder such as casim_out/cancer_1, of a run that was given --dump");
  }
  return continueCancerSim(restoreRun(readBytes(file), file), parameters, options);
}

/** An empty folder is free: it is all that an interrupted run leaves. */
function claim(folder: string): void {
  let present: string[];
  try {
    mkdirSync(folder, { recursive: true });
    present = readdirSync(folder);
  } catch (error) {
    refuse(`cannot use ${folder} for the results: ${explain(error)[0]}`, "name another folder with -o");
  }
  if (present.length) refuse(`${folder} already exists`, "remove it, or give another seed with -s or folder with -o");
}

function grow(run: Run, log: Log): void {
  const { model, population: { census } } = run;
  log.add("INFO", `Growing the tumour from generation ${model.time}.`);
  while (!run.stopped) {
    run.advance({ time: model.time + 1 });
    log.add("DEBUG", `Generation ${model.time} ends with ${census.total.cells} cells.`);
  }
  if (census.total.cells) log.add("INFO", `After generation ${model.time} there are ${census.total.cells} cells.`);
  else log.add("WARNING", `the tumour died out in generation ${model.time}`);
}

export const command: Command = {
  operands: "",
  about: `Stands in for CancerSim's command, and writes its tables, figures and log under DIR/cancer_SEED.
The parameter file is read, never run.`,
  flags: {
    params: { short: "p", value: "FILE", help: `The parameter file; by default ${PARAMS}` },
    seed: { short: "s", value: "N", help: "The seed, 1 or more; by default 1" },
    outdir: { short: "o", value: "DIR", help: "Where to write; by default casim_out" },
    verbose: { short: "v", repeatable: true, help: "Log the progress; twice, each generation" },
    faithful: FAITHFUL,
    "no-figures": { help: "Leave out the PDF figures" },
    dump: { help: "Also save the tumour, for --load" },
    load: { value: "FOLDER", help: "Grow the tumour saved in this cancer_SEED folder for further generations" },
  },
  async run(call) {
    const log = new Log(call.all("verbose").length);
    const { parameters, warnings } = parametersOf(call);
    const run = runOf(call, parameters);
    const folder = join(call.text("outdir") ?? "casim_out", `cancer_${run.scenario.seed}`);
    claim(folder);
    for (const warning of warnings) log.add("WARNING", warning);
    for (const [name, value] of Object.entries(parameters)) log.add("INFO", `${name} = ${JSON.stringify(value)}`);
    grow(run, log);

    const outcome = new Outcome(run);
    for (const warning of outcome.warnings) log.add("WARNING", warning);
    const output = new CancerSimOutput(outcome, parameters);
    const write = (name: string, content: Content | Uint8Array): void => {
      writeFiles(folder, [[name, content]]);
      log.add("INFO", `Wrote ${join(folder, name)}.`);
    };
    makeFolder(join(folder, "simOutput"));
    if (call.has("dump")) write(DUMP, (out) => writeSnapshot(out, stateToDump(outcome)));
    for (const [name, table] of output.tables()) write(join("simOutput", name), table);
    if (!call.has("no-figures")) {
      for await (const [name, pdf] of output.figures()) {
        write(join("simOutput", name), pdf);
      }
    }
    writeFiles(folder, [[join("log", "casim.log"), log.text]]);
    print(`Results: ${folder}\n`);
    return 0;
  },
};
