/** A scenario from a file, with the changes that flags ask for. */
import { dirname, resolve } from "node:path";
import { LIMITS } from "../schema/limits.ts";
import { quote, refuse, ScenarioError } from "../schema/problems.ts";
import type { Scenario } from "../schema/resolve.ts";
import { loadScenario, type Override } from "../schema/scenario.ts";
import { YamlDocument } from "../schema/yaml.ts";
import type { Call, Flag } from "./command.ts";
import { explain, readInput, readUpTo } from "./files.ts";

/** Large enough for the snapshot of any tumour that fits in memory. */
const INPUT_BYTES = 4e9;

export const OVERRIDE_FLAGS: Record<string, Flag> = {
  set: {
    value: "PATH=VALUE",
    repeatable: true,
    help: "Change a key, as in --set mutants.A.growth=0.2; null removes it",
  },
  seed: { value: "N", help: "Use this seed" },
  replicates: { value: "N", help: "Run each setting this many times" },
  replicate: { value: "I", help: "Run replicate I alone; the first is 0" },
};

function setting(text: string): Override {
  const at = text.indexOf("=");
  const written = text.slice(at + 1).trim();
  if (at < 1 || !written) {
    refuse(`--set ${quote(text)} has no value`, "write PATH=VALUE, as in --set mutants.A.growth=0.2");
  }
  const path = text.slice(0, at).trim();
  const source = `--set ${path}`;
  const { value, findings } = new YamlDocument(source, written);
  if (findings.length) throw new ScenarioError(findings.map(({ message, hint }) => ({ key: source, message, hint })));
  return { path, value, source };
}

export function overridesOf(call: Call): Override[] {
  const overrides = call.all("set").map(setting);
  if (call.has("replicates") || overrides.some(({ path }) => path === "replicates")) {
    // A stored scenario may name one replicate, which would stand in the way.
    overrides.unshift({ path: "replicate", value: null, source: "--replicates" });
  }
  for (const path of ["seed", "replicates", "replicate"]) {
    if (call.has(path)) overrides.push({ path, value: call.text(path), source: `--${path}` });
  }
  return overrides;
}

/** `-` is standard input. `given` holds the inputs that are not to be read from beside the file. */
export function readScenario(
  file: string,
  overrides: Override[] = [],
  given = new Map<string, Uint8Array>(),
): Scenario {
  const readFile = (path: string, limit: number): Uint8Array => {
    try {
      return given.get(path) ?? readUpTo(resolve(dirname(file), path), Math.min(limit, INPUT_BYTES));
    } catch (error) {
      throw new Error(explain(error)[0]);
    }
  };
  const content = readInput(file, LIMITS.scenarioBytes);
  const scenario = loadScenario(content, { file: file === "-" ? undefined : file, readFile }, overrides);
  return scenario.replicate === undefined ? scenario : { ...scenario, replicates: 1 };
}

/** The paths of a scenario's file and of its inputs. */
export function filesOf(file: string, { inputs = {} }: Scenario): string[] {
  return [file, ...Object.keys(inputs).map((path) => resolve(dirname(file), path))];
}
