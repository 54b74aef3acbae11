/** Text to a checked scenario, or to all of its mistakes with their places. */
import { canonical, isMapping, type Mapping, startsWith } from "./data.ts";
import { PathError, sectionOf, withValue } from "./key_path.ts";
import { grouped, LIMITS } from "./limits.ts";
import type { Inputs } from "./pathways.ts";
import { type Finding, type KeyPath, type Problem, refuse, ScenarioError, toProblem } from "./problems.ts";
import { type FileReader, resolve, type Scenario, withFounder } from "./resolve.ts";
import { checkSweep } from "./sweep.ts";
import { decodeText } from "./text.ts";
import { YamlDocument } from "./yaml.ts";

/** How to read a scenario. */
export interface ParseOptions {
  /** The file's name, for messages and as the scenario's default name. */
  file?: string;
  /** Reads the files that the scenario names, such as an expression reference. */
  readFile?: FileReader;
  /** Values to replace first, by key path, as in `{ "mutants.A.growth": 0.2 }`. `null` removes a key. */
  set?: Record<string, unknown>;
}

/** A value to replace, with the words that asked for it. */
export interface Override {
  path: string;
  value: unknown;
  source: string;
}

/** Reads and checks a scenario from text, bytes or plain data. */
export function loadScenario(
  source: string | Uint8Array | object,
  { file, readFile }: ParseOptions,
  overrides: readonly Override[],
): Scenario {
  const label = file ?? "scenario";
  if (/\.py$/i.test(label)) {
    refuse(`${label} is a Python file, not a scenario`, "`clonefield import` turns CancerSim's params.py into one");
  }
  const document = typeof source === "string" || source instanceof Uint8Array
    ? new YamlDocument(label, decodeText(source, label, LIMITS.scenarioBytes))
    : undefined;
  const root = document ? document.value : source;
  if (!isMapping(root)) {
    const hint = "a scenario has the keys mutants and stop; `clonefield init` prints one to start from";
    refuse(root === null ? "this is empty" : "this is not a scenario", hint, document?.locate({ path: [] }));
  }
  const { inputs: given, ...rest } = root;
  const inputs: Inputs = document ? {} : { ...given as Inputs };
  let data: Mapping = document ? root : rest;
  if (file && !Object.keys(data).some((key) => canonical(key) === "name")) data = { name: stem(file), ...data };

  const problems: Problem[] = [];
  const replaced: { path: KeyPath; source: string }[] = [];
  for (const { path, value, source } of overrides) {
    try {
      const changed = withValue(data, path, value);
      data = changed.data;
      replaced.unshift({ path: changed.path, source });
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      problems.push({ key: source, message: error.message, hint: error.hint });
    }
  }

  const resolved = resolve(data, inputs, readFile);
  const sweep = checkableSweep(resolved);
  const swept = Object.keys(sweep).length ? checkSweep({ ...resolved.config, sweep, inputs }, readFile) : [];
  // Beside other mistakes, what a setting finds outside the sweep is mostly those mistakes again.
  const found = [...resolved.findings, ...swept.filter(({ path }) => !resolved.findings.length || path[0] === "sweep")];
  // A number that YAML split at its comma is reported once, not again for what is left of it.
  const findings = [
    ...document?.findings ?? [],
    ...found.filter(({ path }) => !document?.split.some((split) => startsWith(path, split))),
  ];
  for (const { source, path } of replaced) {
    if (!Object.keys(sweep).some((written) => isSwept(data, written, path))) continue;
    problems.push({
      key: source,
      message: "the sweep replaces this value",
      hint: "change the sweep instead, or drop it with --set sweep=null",
    });
  }
  const locate = (finding: Finding): Problem => {
    const { path, onKey } = finding;
    const cause = replaced.find((set) => startsWith(path, set.path) || (onKey && startsWith(set.path, path)));
    if (cause && !finding.place) return { ...toProblem(finding), key: cause.source };
    return { ...toProblem(finding), place: finding.place ?? document?.locate(finding) };
  };
  problems.push(...findings.slice(0, LIMITS.problemsShown).map(locate).sort(inFileOrder(label)));
  if (findings.length > LIMITS.problemsShown) {
    const message = `there are at least ${grouped(findings.length - LIMITS.problemsShown)} more mistakes`;
    problems.push({ key: label, message, hint: "mend those above and try again" });
  }
  if (problems.length) throw new ScenarioError(problems);
  const config = Object.keys(resolved.config.sweep).length ? resolved.config : withFounder(resolved.config);
  return Object.keys(inputs).length ? { ...config, inputs } : config;
}

/** The swept paths that can be checked: those that lead into a section without mistakes. */
function checkableSweep({ config, findings }: ReturnType<typeof resolve>): Scenario["sweep"] {
  const faulty = new Set(findings.map(({ path }) => path[0]));
  if (["format", "model", "mutants", "sweep", "replicates"].some((key) => faulty.has(key))) return {};
  return Object.fromEntries(Object.entries(config.sweep).filter(([path]) => !faulty.has(sectionOf(path))));
}

function isSwept(data: Mapping, written: string, path: KeyPath): boolean {
  try {
    return startsWith(path, withValue(data, written, 0).path);
  } catch {
    return false;
  }
}

/** The name that a scenario takes from its file. */
function stem(file: string): string {
  const name = file.split(/[/\\]/).at(-1)!.replace(/\.[^.]*$/, "").replace(/\p{Cc}/gu, " ");
  return name.slice(0, LIMITS.nameLength).trim() || "scenario";
}

function inFileOrder(file: string): (a: Problem, b: Problem) => number {
  const rank = ({ place }: Problem): number =>
    !place ? 0 : place.file === file ? place.line * 1e6 + place.column : 1e15;
  return (a, b) => rank(a) - rank(b);
}
