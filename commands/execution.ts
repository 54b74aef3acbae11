/** From a scenario, or from an unfinished folder, to finished results. `run` and `resume` share it. */
import { join } from "node:path";
import type { Result } from "../assays/result.ts";
import type { Run } from "../engine/run.ts";
import { countRuns } from "../output/ensemble_summary.ts";
import { safeName } from "../output/scenario_files.ts";
import { checkOrigin, startRun } from "../output/start.ts";
import type { EnsembleSummary, Shard, Summary } from "../output/summary.ts";
import { quote, refuse } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { close, CLOSING_FLAGS } from "./closing.ts";
import type { Call, Flag } from "./command.ts";
import { drawReport } from "./drawing.ts";
import { Ledger } from "./ensemble/ledger.ts";
import { JOBS_FLAG, jobsOf, runPool, runsInShard, WHOLE } from "./ensemble/pool.ts";
import { beginFolder, checkFree, type Orders, type Plan, readPlan } from "./folder.ts";
import { catchSignals, Interrupted } from "./pace.ts";
import { Progress } from "./progress.ts";
import { OVERRIDE_FLAGS } from "./scenario_input.ts";
import { completeRun, hasSnapshot, storedRun } from "./single.ts";
import { shellWord, tell, warn } from "./terminal.ts";

/** Few enough for the job limits of most clusters. */
const DEFAULT_SHARDS = 100;
const MOST_SHARDS = 10_000;

export const OUT_FLAGS: Record<string, Flag> = {
  out: { value: "DIR", help: "The result folder; by default out/NAME" },
  force: { help: "Replace the results that the folder holds" },
};

export const EXECUTION_FLAGS: Record<string, Flag> = {
  ...OUT_FLAGS,
  ...OVERRIDE_FLAGS,
  jobs: JOBS_FLAG,
  "keep-runs": { help: "With several runs, give each a full folder under runs/" },
  ...CLOSING_FLAGS,
  "progress-every": { value: "T", help: "Print a line every T of simulated time or, with several runs, every T runs" },
  shard: { value: "I/N", help: "Do part I of N of the runs, for merge; I is from 1" },
  executor: { value: "slurm", help: "Submit the runs as a Slurm job array, wait, and merge; needs --allow-run" },
  shards: { value: "N", help: `With Slurm: the number of tasks; by default up to ${DEFAULT_SHARDS}` },
  sbatch: {
    value: "OPTION",
    repeatable: true,
    help: "With Slurm: an option for sbatch, as in --sbatch=--time=2:00:00",
  },
};

export function defaultFolder({ name }: Scenario, shard?: Shard): string {
  return join("out", safeName(name) + (shard ? `-shard-${shard.index}` : ""));
}

function shardOf(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  refuse(
    `--shard cannot be ${quote(text)}`,
    `write I/N, as in --shard 1/3, with I from 1 to N, and N up to ${MOST_SHARDS}`,
  );
}

function ordersOf(call: Call, scenario: Scenario): Orders {
  const runs = countRuns(scenario);
  const onSlurm = call.choice("executor", ["local", "slurm"]) === "slurm";
  const shard = call.has("shard") ? shardOf(call.text("shard")!) : undefined;
  const stray = (onSlurm ? ["shard", "jobs"] : ["shards", "sbatch"]).find((flag) => call.has(flag));
  if (stray) {
    const hint = onSlurm ? "use --shards N for the tasks, and --sbatch=--cpus-per-task=N for their cores" : "add it";
    refuse(`--${stray} ${onSlurm ? "cannot go with" : "needs"} --executor slurm`, hint);
  }
  const shards = Math.min(runs, call.whole("shards", 1, MOST_SHARDS) ?? DEFAULT_SHARDS);
  const several = runs > 1 || Object.keys(scenario.sweep).length > 0 || onSlurm || shard;
  return {
    report: !call.has("no-report"),
    ensemble: several ? { keepRuns: call.has("keep-runs") || runs === 1, shard } : undefined,
    slurm: onSlurm ? { options: call.all("sbatch"), shards, jobs: [] } : undefined,
  };
}

/** How this call does the work, whatever the work is. */
export async function mannerOf(call: Call): Promise<{ call: Call; jobs: number; progress: Progress }> {
  const every = call.number("progress-every", "a number from 0.0001 up", (value) => value >= 1e-4 && value < Infinity);
  return { call, jobs: await jobsOf(call), progress: new Progress(call.has("quiet"), every) };
}

type Manner = Awaited<ReturnType<typeof mannerOf>>;

/** Runs a scenario into a new folder. Whatever can be refused is, before that folder is touched. */
export async function launch(call: Call, scenario: Scenario, sources: string[]): Promise<number> {
  const orders = ordersOf(call, scenario);
  const manner = await mannerOf(call);
  const folder = call.text("out") ?? defaultFolder(scenario, orders.ensemble?.shard);
  checkFree(folder, call.has("force"), sources);
  if (orders.ensemble) checkOrigin(scenario);
  if (orders.slurm) await (await import("./ensemble/slurm.ts")).arrayLimit();
  const run = orders.ensemble ? undefined : startRun(scenario);
  const { samples, genome, sequencing, expression, record } = scenario;
  if (
    orders.ensemble?.keepRuns === false && (samples.length || genome || sequencing || expression || record.checkpoint)
  ) {
    warn(["with several runs, add --keep-runs to get each run's samples, variants, expression and snapshots"]);
  }
  catchSignals();
  return await carryOut(manner, folder, scenario, beginFolder(folder, scenario, orders), run);
}

async function runEnsemble(
  { jobs, progress }: Manner,
  folder: string,
  scenario: Scenario,
  plan: Plan,
): Promise<EnsembleSummary> {
  const { keepRuns, shard = WHOLE } = plan.ensemble!;
  const total = runsInShard(scenario, shard);
  const ledger = new Ledger(folder, scenario, plan);
  try {
    await runPool(
      { scenario, keep: keepRuns ? { folder, report: plan.report } : undefined },
      shard,
      ledger.runs,
      jobs,
      (entry) => {
        ledger.enter(entry);
        progress.ofEnsemble(ledger.runs, total);
      },
    );
  } catch (error) {
    if (error instanceof Interrupted) ledger.save();
    throw error;
  }
  return ledger.finish();
}

/** Does what is left of a folder's plan, and returns the exit status. */
export async function carryOut(
  manner: Manner,
  folder: string,
  scenario: Scenario,
  plan: Plan,
  run?: Run,
): Promise<number> {
  const { call, progress } = manner;
  let done: { summary: Summary; result?: Result };
  try {
    if (plan.slurm) {
      const { runOnSlurm } = await import("./ensemble/slurm.ts");
      done = { summary: await runOnSlurm(folder, scenario, plan, call.program, call.has("quiet")) };
    } else if (plan.ensemble) done = { summary: await runEnsemble(manner, folder, scenario, plan) };
    else {
      run ??= hasSnapshot(folder) ? storedRun(folder) : startRun(scenario);
      done = await completeRun(run, folder, [progress.ofRun(run)]);
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    const state = plan.slurm
      ? `the Slurm jobs go on (scancel ${plan.slurm.jobs.join(" ")} ends them)`
      : plan.ensemble
      ? `${readPlan(folder)?.stored?.runs ?? 0} runs are saved`
      : "the run is saved";
    tell(`interrupted; ${state}\n  hint: go on with: clonefield resume ${shellWord(folder)}`);
    return error.status;
  }
  const draws = plan.report && !plan.ensemble?.shard;
  if (draws) await drawReport(folder, done.summary, done.result);
  return close(call, folder, done.summary, draws);
}
