/** The resolved scenario with its input files beside it, so that a result folder alone repeats its run. */
import { Hash } from "../engine/hash.ts";
import { isMapping, own } from "../schema/data.ts";
import type { Scenario } from "../schema/resolve.ts";
import { toYaml } from "../schema/yaml.ts";
import type { Content } from "./writer.ts";

/** The start of the name of every stored input, which keeps it apart from the results. */
export const INPUT_PREFIX = "input-";
const FILE_KEYS = ["origin", "reference", "genes"];

/** Text as the name of one file or folder, on any system. */
export function safeName(text: string): string {
  const name = text.replace(/[^\p{L}\p{M}\p{N}_+=.,() -]|^[.-]|[. ]$/gu, "_").replace(
    /^(con|prn|aux|nul|com\d|lpt\d)$/i,
    "$&_",
  );
  return [...name].slice(-60).join("").replace(/^[.-]/, "_") || "_";
}

/** A copy in which each path of an input file is replaced, also among the values of a sweep. */
function renamed(value: unknown, key: string, names: Record<string, string>, swept = false): unknown {
  if (typeof value === "string") return FILE_KEYS.includes(key) ? own(names, value) ?? value : value;
  if (Array.isArray(value)) return value.map((item) => renamed(item, swept ? key.split(".").at(-1)! : "", names));
  if (!isMapping(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, renamed(item, name, names, key === "sweep")]),
  );
}

/** The scenario as a folder stores it: the same in every way but the names of its inputs. */
export function stored({ inputs = {}, ...config }: Scenario): Scenario {
  const taken = new Set<string>();
  const names = Object.fromEntries(
    Object.keys(inputs).map((path) => {
      const base = safeName(path.split(/[/\\]/).at(-1)!.replace(INPUT_PREFIX, ""));
      let name = INPUT_PREFIX + base;
      for (let i = 2; taken.has(name.toLowerCase()); i++) name = `${INPUT_PREFIX}${i}-${base}`;
      taken.add(name.toLowerCase());
      return [path, name];
    }),
  );
  const moved = Object.fromEntries(Object.entries(inputs).map(([path, content]) => [names[path], content]));
  return { ...renamed(config, "", names) as Scenario, inputs: moved };
}

export function scenarioText(scenario: Scenario): string {
  const { inputs: _, ...config } = stored(scenario);
  return toYaml(config);
}

export function scenarioFiles(scenario: Scenario): Map<string, Content> {
  const files = new Map<string, Content>();
  for (const [name, content] of Object.entries(stored(scenario).inputs!)) {
    files.set(name, (out) => typeof content === "string" ? out.text(content) : out.bytes(content));
  }
  return files.set("scenario.yaml", (out) => out.text(scenarioText(scenario)));
}

/** A hash of the text of a stored scenario and of its inputs. */
export function fingerprint(text: string, inputs: Scenario["inputs"] = {}): string {
  const hash = new Hash().text(text);
  for (const name of Object.keys(inputs).sort()) {
    const content = inputs[name];
    if (typeof content === "string") hash.text(content);
    else hash.bytes(content);
  }
  return hash.hex();
}
