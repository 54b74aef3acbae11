/** Plain data to a checked scenario, with every mistake found on the way. */
import { checkScenario, type Draft } from "./checks/scenario.ts";
import { canonical, type Mapping, own } from "./data.ts";
import { LIMITS } from "./limits.ts";
import { MODEL_SCHEMAS, scenarioSchema } from "./models.ts";
import type { Inputs } from "./pathways.ts";
import { type Finding, type KeyPath, quote } from "./problems.ts";
import { checkShape } from "./shape.ts";
import { spellingHint } from "./spelling.ts";
import type { Expression, ScenarioConfig } from "./types.ts";

/** A checked scenario, with the content of the files that it names. */
export type Scenario = ScenarioConfig & {
  /** Each file's content, by the path that the scenario gives for it. */
  inputs?: Record<string, Uint8Array | string>;
};

/**
 * Gives the content of a file that a scenario names. It throws if there is none. A file of more than `mostBytes` is
 * refused, so it need not be read.
 */
export type FileReader = (path: string, mostBytes: number) => Uint8Array | string;

function topLevel(data: Mapping, key: string): unknown {
  return Object.entries(data).find(([written]) => canonical(written) === key)?.[1];
}

/** The scenario is only valid if there are no findings. */
export function resolve(
  data: Mapping,
  inputs: Inputs,
  readFile?: FileReader,
): { config: ScenarioConfig; findings: Finding[] } {
  const stop = (key: string, message: string, hint: string): ReturnType<typeof resolve> => ({
    config: data as unknown as ScenarioConfig,
    findings: [{ path: [key], message, hint }],
  });
  const format = topLevel(data, "format");
  if (typeof format !== "object" && Number(format) > 1) {
    return stop("format", `format ${format} is newer than this clonefield, which reads 1`, "upgrade clonefield");
  }
  const written = topLevel(data, "model") ?? "lattice";
  const name = typeof written === "object" ? JSON.stringify(written) : String(written);
  const model = MODEL_SCHEMAS.find((model) => canonical(model.name) === canonical(name));
  if (!model) {
    return stop("model", `no model is named ${quote(name)}`, spellingHint(name, MODEL_SCHEMAS.map(({ name }) => name)));
  }
  const { value, findings } = checkShape(scenarioSchema(model), data);
  const draft = value as Draft;
  loadFiles(namedFiles(draft), inputs, findings, readFile);
  checkScenario(model, draft, inputs, findings);
  return { config: value as ScenarioConfig, findings };
}

/** The files that a scenario names, each with the path of the key that names it. */
export function namedFiles(
  { expression, origin }: { expression?: Partial<Expression>; origin?: string },
): [string, KeyPath][] {
  const named: [unknown, KeyPath][] = [
    [origin, ["origin"]],
    [expression?.reference, ["expression", "reference"]],
    ...Object.entries(expression?.pathways ?? {})
      .map(([name, pathway]): [unknown, KeyPath] => [pathway?.genes, ["expression", "pathways", name, "genes"]]),
  ];
  return named.filter((entry): entry is [string, KeyPath] => typeof entry[0] === "string");
}

export function loadFiles(
  files: [string, KeyPath][],
  inputs: Inputs,
  findings: Finding[],
  readFile?: FileReader,
): void {
  for (const [file, path] of files) {
    if (own(inputs, file) !== undefined) continue;
    try {
      if (!readFile) throw new Error("no readFile function was given");
      Object.defineProperty(inputs, file, {
        value: readFile(file, path[0] === "origin" ? Infinity : LIMITS.tableBytes),
        enumerable: true,
      });
    } catch (error) {
      const reason = error instanceof Error ? error.message.split("\n")[0] : String(error);
      const hint = `paths start at the scenario's folder${
        path.at(-1) === "genes" ? "; a list of genes goes in [ ]" : ""
      }`;
      findings.push({ path, message: `cannot read ${quote(file)}: ${reason}`, hint });
    }
  }
}

/** Fills in the default founder, which depends on keys that a sweep may change. */
export function withFounder<T extends ScenarioConfig>(config: T): T {
  if (config.cells.length) return config;
  const species = Object.keys(config.mutants)[0];
  return { ...config, cells: [config.model === "off-lattice" ? { species, at: [0, 0] } : { species, count: 1 }] };
}
