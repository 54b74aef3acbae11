/** A sweep's settings: one scenario for each combination of its values. */
import { differences, type Mapping, startsWith, valueAt } from "./data.ts";
import { PathError, sectionOf, withValue } from "./key_path.ts";
import { grouped, LIMITS } from "./limits.ts";
import { type Finding, insist, type KeyPath, pathText } from "./problems.ts";
import { type FileReader, resolve, type Scenario, withFounder } from "./resolve.ts";
import { readNumber } from "./text.ts";

/** One combination of a sweep's values. */
export interface Setting {
  /** Each swept path with its value here. */
  values: Record<string, unknown>;
  /** The scenario with those values in place, and no sweep. */
  scenario: Scenario;
}

/** These decide the rows and columns of the tables, which all settings share. */
const UNSWEEPABLE = ["format", "name", "model", "replicates", "replicate", "sweep", "measure", "expect"];

export function countSettings({ sweep }: Pick<Scenario, "sweep">): number {
  return Object.values(sweep).reduce((count, values) => count * values.length, 1);
}

/** A swept value on one line, as tables and messages show it. */
export function valueText(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** A setting in a message, such as `mutants.A.growth = 0.1`. */
export function settingText(values: Setting["values"]): string {
  return Object.entries(values).map(([path, value]) => `${path} = ${valueText(value)}`).join(", ");
}

/** Settings are numbered from 0, and the last swept path changes fastest. */
function resolveSetting(base: Scenario, index: number, findings: Finding[], readFile?: FileReader): Setting {
  const { inputs = {}, sweep, ...config } = base;
  let data = config as unknown as Mapping;
  let stride = countSettings(base);
  const chosen: { written: string; path: KeyPath; source: KeyPath; value: unknown }[] = [];
  for (const [written, values] of Object.entries(sweep)) {
    stride /= values.length;
    const choice = Math.floor(index / stride) % values.length;
    try {
      const changed = withValue(data, written, values[choice]);
      data = changed.data;
      chosen.push({ written, path: changed.path, source: ["sweep", written, choice], value: values[choice] });
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      findings.push({ path: ["sweep", written], message: error.message, hint: error.hint, onKey: true });
    }
  }
  const resolved = resolve(data, inputs, readFile);
  const values = Object.fromEntries(chosen.map(({ written, path, value }) => {
    const tidied = typeof value === "string" ? valueAt(resolved.config, path) : value;
    return [written, tidied ?? value];
  }));
  for (const finding of resolved.findings) {
    const cause = chosen.find(({ path }) => startsWith(finding.path, path) || startsWith(path, finding.path));
    if (cause && finding.onKey && finding.path.length <= cause.path.length) {
      findings.push({ ...finding, path: cause.source.slice(0, 2) });
    } else if (cause) {
      findings.push({ ...finding, path: [...cause.source, ...finding.path.slice(cause.path.length)] });
    } else findings.push({ ...finding, message: `${finding.message}, with ${settingText(values)}` });
  }
  const overlapping = chosen.find(({ path }, i) =>
    chosen.slice(0, i).some((earlier) => startsWith(earlier.path, path))
  );
  if (overlapping) {
    const message = `this replaces ${pathText(overlapping.path)}, which is swept above`;
    findings.push({ path: overlapping.source.slice(0, 2), message, hint: "sweep it once", onKey: true });
  }
  if (findings.length) return { values, scenario: base };
  if (differences(Object.keys(resolved.config.mutants), Object.keys(base.mutants)).length) {
    findings.push({ path: ["sweep"], message: "every setting must have the same species", hint: "sweep their rates" });
  }
  return { values, scenario: { ...withFounder(resolved.config), ...base.inputs && { inputs } } };
}

/** Checks every setting of a sweep. */
export function checkSweep(base: Scenario, readFile?: FileReader): Finding[] {
  const findings: Finding[] = [];
  const add = (path: KeyPath, message: string, hint: string, onKey = true): number =>
    findings.push({ path: ["sweep", ...path], message, hint, onKey });
  for (const [written, values] of Object.entries(base.sweep)) {
    const top = sectionOf(written);
    if (UNSWEEPABLE.includes(top)) add([written], `${top} cannot be swept`, "write one scenario for each");
    const texts = values.map((value) => valueText(typeof value === "string" ? readNumber(value) ?? value : value));
    const distinct = new Set<string>();
    const again = texts.findIndex((text) => distinct.size === distinct.add(text).size);
    if (again >= 0) {
      add(
        [written, again],
        "this value is listed twice",
        "list it once; write decimals with a point, not a comma",
        false,
      );
    }
  }
  const count = countSettings(base);
  if (count > LIMITS.settings || count * base.replicates > LIMITS.runs) {
    const limit = `${grouped(LIMITS.settings)} settings and ${grouped(LIMITS.runs)} runs`;
    add(
      [],
      `${grouped(count)} settings of ${grouped(base.replicates)} runs pass the limit of ${limit}`,
      "split the study into several scenarios",
    );
  } else if (count * JSON.stringify({ ...base, inputs: undefined, sweep: undefined }).length > LIMITS.sweptBytes) {
    const limit = `${grouped(LIMITS.sweptBytes)} bytes of scenario`;
    add(
      [],
      `${grouped(count)} settings of so long a scenario pass the limit of ${limit}`,
      "split the study into several scenarios",
    );
  }
  if (findings.length) return findings;
  const distinct = new Map<string, Finding>();
  for (let index = 0; index < count && distinct.size < LIMITS.problemsShown; index++) {
    const found: Finding[] = [];
    resolveSetting(base, index, found, readFile);
    for (const finding of found) {
      // Of the settings that fail in one place, the first says enough.
      const key = JSON.stringify([finding.path, finding.span, finding.place]);
      if (!distinct.has(key)) distinct.set(key, finding);
    }
  }
  return [...distinct.values()];
}

/** One setting of a checked scenario. A scenario without a sweep has one, numbered 0. */
export function settingOf(base: Scenario, index: number): Setting {
  if (!Object.keys(base.sweep).length) return { values: {}, scenario: base };
  const findings: Finding[] = [];
  const setting = resolveSetting(base, index, findings);
  insist(findings);
  return setting;
}
