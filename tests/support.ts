/** What all tests share. The one place that imports the assertion and property libraries. */
import assert from "node:assert/strict";
import fc from "npm:fast-check@4.11.1";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Result } from "../assays/result.ts";
import { Run, type RunOptions } from "../engine/run.ts";
import { loadScenario } from "../schema/scenario.ts";

fc.configureGlobal({ seed: 1 });
export { assert, fc };

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** A run with its founders placed, from YAML or plain data. */
export function start(scenario: string | object, options?: RunOptions) {
  const run = new Run(loadScenario(scenario, {}, []), options);
  run.protocol.begin();
  return run;
}

export function finish(scenario: string | object, options?: RunOptions) {
  const run = start(scenario, options);
  run.advance();
  return new Result(run);
}

/** A test that is given an empty folder. */
export function testInFolder(name: string, body: (folder: string) => unknown, ignore = false) {
  Deno.test(name, { ignore }, async () => {
    const folder = mkdtempSync(join(tmpdir(), "clonefield-"));
    try {
      await body(folder);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

/** The arguments that make Deno start the command line with its documented permissions alone. */
export const CLI = ["run", "--allow-read", "--allow-write", join(ROOT, "cli.ts")];

/** Runs a program to its end. */
export async function execute(program: string, args: string[], options: Deno.CommandOptions & { input?: string } = {}) {
  const { input, env, ...rest } = options;
  const child = new Deno.Command(program, {
    args,
    env: { NO_COLOR: "1", ...env },
    stdin: input === undefined ? "null" : "piped",
    stdout: "piped",
    stderr: "piped",
    ...rest,
  }).spawn();
  const fed = input === undefined ? undefined : new Blob([input]).stream().pipeTo(child.stdin);
  const [{ code, stdout, stderr }] = await Promise.all([child.output(), fed]);
  return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

/** Runs the command line in a folder. */
export function clonefield(cwd: string, ...args: string[]) {
  return execute(Deno.execPath(), [...CLI, ...args], { cwd });
}

/** The `ignore` of a test that needs a program: skipped where it is absent, but under CI=true left to fail. */
export function lacks(program: string) {
  return Deno.env.get("CI") !== "true" && !findProgram(program);
}

export function findProgram(program: string) {
  const folders = [...(Deno.env.get("PATH") ?? "").split(":"), "/usr/sbin"];
  return folders.map((folder) => join(folder, program)).find((path) => {
    try {
      return Deno.statSync(path).isFile;
    } catch {
      return false;
    }
  });
}

/** Only the Slurm that .ci/slurm starts is used, never a real cluster that this machine may belong to. */
export function hasTestCluster() {
  const configuration = Deno.env.get("SLURM_CONF");
  return configuration !== undefined && Deno.readTextFileSync(configuration).includes("ClusterName=clonefield");
}
