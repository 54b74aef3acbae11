import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { assert, CLI, execute, hasTestCluster, testInFolder } from "../support.ts";
import { assertSameTables, fails, listing, ok, put, read, SWEEP } from "./support.ts";

const started = hasTestCluster();
const absent = !started && Deno.env.get("CI") !== "true";

function submit(cwd: string, ...args: string[]) {
  assert.ok(started, "start the test cluster with .ci/slurm");
  return execute(Deno.execPath(), [CLI[0], "--allow-run", ...CLI.slice(1), ...args, "--no-report"], { cwd });
}

testInFolder("Slurm gives the same bytes, within the array limit, in a folder with an awkward name", async (folder) => {
  const out = `it's a "$(touch x)" %j`;
  put(folder, "s.yaml", SWEEP);
  await ok(folder, "run", "s.yaml", "--out", "local");
  const options = ["--partition=test", "--time=5", "--mem=500"].map((option) => `--sbatch=${option}`);
  const { code, stderr } = await submit(
    folder,
    "run",
    "s.yaml",
    "--executor",
    "slurm",
    "--shards",
    "4",
    "--out",
    out,
    ...options,
  );
  assert.match(
    stderr,
    /^submitted 3 of 4 shards as Slurm job \d+\nsubmitted 1 of 4 shards as Slurm job \d+\n(warning: .*\n)*$/,
  );
  assert.equal(code, 0);
  assertSameTables(folder, "local", out);
  assert.deepEqual(listing(folder, out), listing(folder, "local"));
  assert.deepEqual(listing(folder), [out, "local", "s.yaml"]);
}, absent);

testInFolder("failed Slurm tasks are named, and resume submits only those", async (folder) => {
  put(folder, "s.yaml", SWEEP);
  await ok(folder, "run", "s.yaml", "--out", "local");
  const refused = await submit(
    folder,
    "run",
    "s.yaml",
    "--executor",
    "slurm",
    "--shards",
    "3",
    "--out",
    "o",
    "--sbatch=--partition=none",
  );
  assert.match(refused.stderr, /^sbatch refused the job: .*invalid partition/);
  // A foreign file makes the task of shard 2 refuse its folder.
  mkdirSync(join(folder, "o/shards/2"));
  put(folder, "o/shards/2/obstacle", "");
  const partial = await submit(folder, "resume", "o", "--sbatch=--cpus-per-task=2");
  assert.match(partial.stderr, /the Slurm tasks for these shards failed: 2; see o\/shards\/2.log[^]*holds other files/);
  assert.equal(partial.code, 1);
  assert.match(read(folder, "o/shards/1.log"), /^Slurm job \d+_0, CPUs: 2\n/);
  rmSync(join(folder, "o/shards/2/obstacle"));
  const again = await submit(folder, "resume", "o");
  assert.match(again.stderr, /^submitted 1 of 3 shards as Slurm job \d+\n(warning: .*\n)*$/);
  assertSameTables(folder, "local", "o");
}, absent);

testInFolder("Slurm without the permission to start programs says which to add", async (folder) => {
  put(folder, "s.yaml", SWEEP);
  await fails(1, /hint: add --allow-run/, folder, "run", "s.yaml", "--executor", "slurm");
  assert.deepEqual(listing(folder), ["s.yaml"]);
});
