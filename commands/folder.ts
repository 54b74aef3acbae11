/** A result folder on disk: taking one, and telling a finished one from an unfinished one. */
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { RUN_FILES } from "../output/run_files.ts";
import { fingerprint, INPUT_PREFIX, scenarioFiles, scenarioText, stored } from "../output/scenario_files.ts";
import { FOLDER_FORMAT, type Shard, type Summary, toJson } from "../output/summary.ts";
import { VERSION } from "../output/version.ts";
import { isMapping } from "../schema/data.ts";
import { refuse, RunError } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { attempt, explain, FileError, makeFolder, PART, readText, remove, writeFile, writeFiles } from "./files.ts";
import { readScenario } from "./scenario_input.ts";
import { shellWord } from "./terminal.ts";

export const SCENARIO = "scenario.yaml";
export const SUMMARY = "summary.json";
export const SNAPSHOT = "snapshot.bin";
export const REPORT = "report.html";
export const NOTES = "notes.jsonl";
export const KEPT_RUNS = "runs";
export const SHARDS = "shards";
const PLAN = "unfinished.json";
const OWNER = "unfinished.owner";
/** By which this thread knows the folders that it writes to. */
const TOKEN = crypto.randomUUID();
const OURS = [SUMMARY, SNAPSHOT, ...RUN_FILES, REPORT, NOTES, "figures", KEPT_RUNS, SHARDS, SCENARIO];

/** What a folder is to become. It is stored until the work is done, for `resume`, so its fields must not change. */
export interface Plan {
  format: number;
  /** The version of clonefield that began it. */
  version: string;
  /** The fingerprint of the folder's scenario. */
  scenario: string;
  report: boolean;
  /** Absent for a single run. */
  ensemble?: { keepRuns: boolean; shard?: Shard };
  /** Its runs come from shards that the plan does not name. */
  merging?: boolean;
  /** How many runs are safely stored, and how long each table was then. */
  stored?: { runs: number; bytes: number[] };
  slurm?: { options: string[]; shards: number; jobs: string[] };
}

export type Orders = Omit<Plan, "format" | "version" | "scenario" | "stored">;

function readRecord(folder: string, name: string, ...keys: string[]): Record<string, unknown> | undefined {
  const path = join(folder, name);
  if (!existsSync(path)) return undefined;
  const text = readText(path);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isMapping(value) || typeof value.format !== "number" || !keys.every((key) => key in value)) return undefined;
  if (value.format <= FOLDER_FORMAT) return value;
  throw new RunError(
    `${path} has format ${value.format}, and this clonefield reads up to ${FOLDER_FORMAT}`,
    "upgrade clonefield",
  );
}

export function readPlan(folder: string): Plan | undefined {
  return readRecord(folder, PLAN, "scenario", "report") as Plan | undefined;
}

export function readSummary(folder: string): Summary | undefined {
  return readRecord(folder, SUMMARY, "version", "model", "seed", "digest", "warnings") as Summary | undefined;
}

export function notResults(folder: string): never {
  if (/\.(ya?ml|json)$/i.test(folder)) {
    refuse(`${folder} is a scenario, not its results`, "name the folder, such as out/NAME");
  }
  const problem = existsSync(folder)
    ? `${folder} is not a result folder, or its ${SUMMARY} is damaged`
    : `there is no folder ${folder}`;
  refuse(problem, "name a folder that clonefield run wrote, such as out/NAME");
}

/** The summary of a folder whose work must be done. */
export function finishedSummary(folder: string): Summary {
  if (readPlan(folder)) refuse(`${folder} is not finished`, `finish it with: clonefield resume ${shellWord(folder)}`);
  return readSummary(folder) ?? notResults(folder);
}

/**
 * There is no telling a live process from a killed one, so the latest to come takes the folder. Any earlier one finds
 * that out before it next stores anything, and gives up.
 */
export function takeOver(folder: string): void {
  writeFile(join(folder, OWNER), TOKEN);
}

export function checkOwner(folder: string): void {
  const file = join(folder, OWNER);
  if (existsSync(file) && readText(file) === TOKEN) return;
  throw new FileError(`another clonefield has taken over ${folder}, so this one stops`, "let that one finish");
}

export function writePlan(folder: string, plan: Plan, durable = false): void {
  checkOwner(folder);
  writeFile(join(folder, PLAN), toJson(plan), durable);
}

export function markFinished(folder: string): void {
  checkOwner(folder);
  for (const name of [PLAN, OWNER]) remove(join(folder, name));
}

/** The folder's own scenario. With `expected`, it must be the one that the stored results came from. */
export function storedScenario(folder: string, expected?: string): Scenario {
  const file = join(folder, SCENARIO);
  const scenario = readScenario(file);
  const text = readText(file).replaceAll("\r\n", "\n");
  if (expected === undefined || expected === fingerprint(text, scenario.inputs)) return scenario;
  refuse(
    `${file}, or a file that it names, has changed since the run began`,
    "undo the change, or run it into another folder",
  );
}

/** Removes what clonefield writes. Other files stay. */
export function clearResults(folder: string): void {
  const file = join(folder, SCENARIO);
  const named = existsSync(file) ? readText(file) : "";
  const present = attempt(`read ${folder}`, () => readdirSync(folder));
  const inputs = present.filter((name) => name.startsWith(INPUT_PREFIX) && named.includes(name));
  for (const name of [...inputs, ...OURS].flatMap((name) => [name, name + PART])) {
    if (present.includes(name)) remove(join(folder, name));
  }
}

/** Refuses a folder that must not be written to. `sources` are the files and folders that the results will come from. */
export function checkFree(folder: string, force: boolean, sources: readonly string[]): void {
  if (!existsSync(folder)) return;
  let present: string[];
  try {
    present = readdirSync(folder).filter((name) => ![PLAN + PART, OWNER, OWNER + PART].includes(name));
  } catch (error) {
    refuse(`cannot use ${folder} for the results: ${explain(error)[0]}`, "name another folder with --out");
  }
  if (!present.length) return;
  const inside = (source: string, of: string): boolean =>
    existsSync(source) && (realpathSync(source) + sep).startsWith(realpathSync(of) + sep);
  const unfinished = readPlan(folder);
  if (!unfinished && !readSummary(folder)) {
    refuse(
      `${folder} holds other files and is not a result folder`,
      "name a new or empty folder with --out; --force replaces only results",
    );
  } else if (sources.some((source) => inside(source, folder))) {
    refuse(`the new results would replace ${folder}, which they come from`, "name another folder with --out");
  } else if (!force) {
    const resume = unfinished ? `finish them with clonefield resume ${shellWord(folder)}, ` : "";
    const hint = `${resume}add --force to replace them, or name another folder with --out`;
    refuse(`${folder} already holds ${unfinished ? "unfinished " : ""}results`, hint);
  }
}

/** Starts a result folder that `checkFree` has passed. */
export function beginFolder(folder: string, scenario: Scenario, orders: Orders): Plan {
  const plan = {
    format: FOLDER_FORMAT,
    version: VERSION,
    scenario: fingerprint(scenarioText(scenario), stored(scenario).inputs),
    ...orders,
  };
  try {
    makeFolder(folder);
    takeOver(folder);
    writePlan(folder, plan);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    refuse(error.message.split("\n")[0], "name another folder with --out");
  }
  clearResults(folder);
  writeFiles(folder, scenarioFiles(scenario));
  return plan;
}
