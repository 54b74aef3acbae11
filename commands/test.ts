import { basename, dirname, resolve } from "node:path";
import { Summariser } from "../output/ensemble_summary.ts";
import { checkOrigin } from "../output/start.ts";
import { printable, RunError, ScenarioError } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { failureText, verdictsOf } from "./closing.ts";
import type { Command } from "./command.ts";
import { JOBS_FLAG, jobsOf, runPool, runsInShard, WHOLE } from "./ensemble/pool.ts";
import { writeFiles } from "./files.ts";
import { Progress } from "./progress.ts";
import { readScenario } from "./scenario_input.ts";
import { findScenarios } from "./suite/discovery.ts";
import { type Check, junitXml, type Tested } from "./suite/junit.ts";
import { Lock, type Locked, scenarioHash } from "./suite/lock.ts";
import { print, warn } from "./terminal.ts";

function digestFailure(now: Locked, locked: Locked | undefined): string | undefined {
  const accept = "run clonefield test --update, and commit scenarios.lock";
  if (!locked) return `this scenario is not in scenarios.lock\n  hint: ${accept}`;
  if (now.result === locked.result) return undefined;
  const digests = `the digest was ${locked.result} and is now ${now.result}`;
  return now.scenario === locked.scenario
    ? `the result changed, although the scenario did not: ${digests}\n` +
      `  hint: look in clonefield's changelog for why; to accept it, ${accept}`
    : `the scenario changed, and its result with it: ${digests}\n  hint: if that is meant, ${accept}`;
}

async function check(file: string, scenario: Scenario, lock: Lock, jobs: number, update: boolean): Promise<Check[]> {
  const summariser = new Summariser(scenario);
  const progress = new Progress(false);
  await runPool({ scenario }, WHOLE, 0, jobs, ({ note }) => {
    summariser.add(note);
    progress.ofEnsemble(note.run + 1, runsInShard(scenario, WHOLE));
  });
  const summary = summariser.finish();
  warn(summary.warnings.map((warning) => `${file}: ${warning}`));
  const checks: Check[] = [
    { name: "every run finishes", failure: summary.failures.slice(0, 3).map(failureText).join("\n") || undefined },
    ...verdictsOf(summary).map(({ label, holds, actual }) => ({
      name: label,
      failure: holds ? undefined : printable(actual),
    })),
  ];
  const now = { scenario: scenarioHash(scenario), result: summary.digest };
  if (!update && lock.exists) checks.push({ name: "digest", failure: digestFailure(now, lock.get(file)) });
  if (update && !checks.some(({ failure }) => failure)) lock.set(file, now);
  return checks;
}

export const command: Command = {
  operands: "PATH...",
  about: `Runs the scenarios in some files and folders, and writes no results. It checks each expect, and each digest
against scenarios.lock beside the scenario.`,
  flags: {
    update: { help: "Record in scenarios.lock the digests of the scenarios that pass" },
    junit: { value: "FILE", help: "Write the results as JUnit XML too" },
    jobs: JOBS_FLAG,
  },
  async run(call) {
    const [jobs, update, junit] = [await jobsOf(call), call.has("update"), call.text("junit")];
    const files = findScenarios(call.operands);
    const folders = new Map(files.map((file) => [resolve(dirname(file)), dirname(file)]));
    const locks = new Map([...folders].map(([key, folder]) => [key, new Lock(folder)]));
    const suite: Tested[] = [];
    let invalid = false;
    for (const file of files) {
      const began = performance.now();
      let checks: Check[];
      try {
        const scenario = readScenario(file);
        checkOrigin(scenario);
        checks = await check(file, scenario, locks.get(resolve(dirname(file)))!, jobs, update);
      } catch (error) {
        if (!(error instanceof ScenarioError || error instanceof RunError)) throw error;
        invalid ||= error instanceof ScenarioError;
        checks = [{ name: "the scenario can be run", failure: error.message }];
      }
      suite.push({ file, checks, seconds: (performance.now() - began) / 1000 });
      const failures = checks.filter(({ failure }) => failure).map(({ name, failure }) =>
        `  ${name}\n${failure!.replace(/^/gm, "    ")}\n`
      );
      print(`${failures.length ? "FAIL" : "ok  "}  ${printable(file)}\n${failures.join("")}`);
    }
    for (const lock of locks.values()) {
      if (update) lock.write(), print(`updated ${lock.file}\n`);
      else if (!lock.exists) warn([`there is no ${lock.file}, so no digest was compared; test --update writes it`]);
      else warn(lock.stale().map((name) => `${lock.file} names ${name}, which is gone; test --update drops it`));
    }
    if (junit) writeFiles(dirname(junit), [[basename(junit), junitXml(suite)]]);
    const failed = suite.filter(({ checks }) => checks.some(({ failure }) => failure)).length;
    print(`${suite.length - failed} passed, ${failed} failed\n`);
    return invalid ? 2 : failed ? 1 : 0;
  },
};
