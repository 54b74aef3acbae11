/** Runs an ensemble's shards as Slurm job arrays. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { EnsembleSummary } from "../../output/summary.ts";
import { listed, RunError } from "../../schema/problems.ts";
import type { Scenario } from "../../schema/resolve.ts";
import { linesOf, makeFolder, remove, writeFile } from "../files.ts";
import { type Plan, readPlan, readSummary, SCENARIO, SHARDS, writePlan } from "../folder.ts";
import { until } from "../pace.ts";
import { execute, ownCommand } from "../programs.ts";
import { shellWord, tell } from "../terminal.ts";
import { joinShards, orderShards } from "./shards.ts";

/** Slurm's own default for `MaxArraySize`. */
const DEFAULT_ARRAY_SIZE = 1001;
const LONGEST_POLL_MS = 30_000;
const QUERY_TRIES = 10;

function slurm(program: string, args: string[]): Promise<{ ok: boolean; output: string; errors: string }> {
  return execute(program, args, "run this on a login node of the cluster, or leave out --executor");
}

/** The most tasks that one array may have. Indices start at 0, so that this many fit. */
export async function arrayLimit(): Promise<number> {
  const { ok, output, errors } = await slurm("scontrol", ["show", "config"]);
  if (!ok) throw new RunError(`Slurm does not answer: ${errors}`, "check it with sinfo, or leave out --executor");
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(output)?.[1] ?? DEFAULT_ARRAY_SIZE);
  if (!size) {
    throw new RunError(
      "this cluster does not allow job arrays",
      "submit a job for each --shard I/N, and then merge them",
    );
  }
  return Math.min(size, Number(/\bmax_array_tasks=(\d+)/.exec(output)?.[1] ?? size));
}

/** Its arguments are shard numbers, of which the task's index picks one. A task that is tried again goes on. */
function jobScript(folder: string, { report, ensemble, slurm }: Plan, program: string): string {
  const clonefield = ownCommand(program).map(shellWord).join(" ");
  const flags = `${ensemble?.keepRuns ? " --keep-runs" : ""}${report ? "" : " --no-report"}`;
  return `#!/bin/sh
cd ${shellWord(resolve(folder, SHARDS))} || exit 1
shift "$SLURM_ARRAY_TASK_ID"
exec >"$1.log" 2>&1
jobs="\${SLURM_CPUS_PER_TASK:-1}"
echo "Slurm job \${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID, CPUs: $jobs"
if [ -e "$1/unfinished.json" ] && [ -e "$1/${SCENARIO}" ]; then
  exec ${clonefield} resume "$1" --jobs "$jobs" --quiet
fi
exec ${clonefield} run ../${SCENARIO} --shard "$1/${slurm!.shards}" --out "$1" --force --jobs "$jobs" --quiet${flags}
`;
}

/** Where Slurm puts its own messages. It expands `%` even in the folder's name, and cannot be given a backslash. */
function logPattern(folder: string): string {
  return folder.includes("\\") ? "/dev/null" : join(folder.replaceAll("%", "%%"), "slurm-%A_%a.log");
}

async function waitFor(jobs: readonly string[]): Promise<void> {
  for (let pause = 500, tries = 0; jobs.length; pause = Math.min(LONGEST_POLL_MS, 1.2 * pause)) {
    const { ok, output, errors } = await slurm("squeue", ["--noheader", "--format=%F", `--jobs=${jobs.join(",")}`]);
    // Slurm forgets a job some minutes after its end.
    if (ok ? !output.trim() : /invalid job id/i.test(errors)) return;
    tries = ok ? 0 : tries + 1;
    if (tries === QUERY_TRIES) {
      throw new RunError(`squeue fails: ${errors}`, "the jobs go on; wait for them again with clonefield resume");
    }
    const then = performance.now() + pause;
    await until(() => performance.now() >= then);
  }
}

function lastWords(log: string): string {
  return existsSync(log) ? [...linesOf(log)].slice(-4).map((line) => `\n    ${line.trimEnd()}`).join("") : "";
}

/** Waits for the jobs that are already out, submits the shards that are still missing, and merges. */
export async function runOnSlurm(
  folder: string,
  scenario: Scenario,
  plan: Plan,
  program: string,
  quiet: boolean,
): Promise<EnsembleSummary> {
  const orders = plan.slurm!;
  const place = (name: string | number): string => resolve(folder, SHARDS, String(name));
  const shards = Array.from({ length: orders.shards }, (_, i) => i + 1);
  const unfinished = (): number[] => shards.filter((shard) => readPlan(place(shard)) || !readSummary(place(shard)));
  await waitFor(orders.jobs);
  orders.jobs = [];
  makeFolder(place(""));
  writeFile(place("job.sh"), jobScript(folder, plan, program));
  const limit = await arrayLimit();
  for (const missing = unfinished(); missing.length;) {
    const batch = missing.splice(0, limit);
    const { ok, output, errors } = await slurm("sbatch", [
      ...["--job-name=clonefield", ...orders.options, "--parsable", `--array=0-${batch.length - 1}`],
      ...[`--chdir=${place("")}`, `--output=${logPattern(place(""))}`, place("job.sh"), ...batch.map(String)],
    ]);
    const job = /^\d+(?=;|$)/m.exec(output)?.[0];
    if (!ok || !job) {
      throw new RunError(
        `sbatch refused the job: ${errors}`,
        `give other options, as in: clonefield resume ${shellWord(folder)} --sbatch=--time=60`,
      );
    }
    orders.jobs.push(job);
    writePlan(folder, plan, true);
    if (!quiet) tell(`submitted ${batch.length} of ${orders.shards} shards as Slurm job ${job}`);
  }
  await waitFor(orders.jobs);
  const failed = unfinished();
  if (failed.length) {
    const log = join(folder, SHARDS, `${failed[0]}.log`);
    throw new RunError(
      `the Slurm tasks for these shards failed: ${
        listed(failed.map(String), "and")
      }; see ${log} and Slurm's logs beside it${lastWords(log)}`,
      `submit only those again with clonefield resume ${shellWord(folder)}; --sbatch can give them more time or memory`,
    );
  }
  const summary = joinShards(orderShards(shards.map(place)).ordered, folder, scenario, plan);
  remove(place(""));
  return summary;
}
