/** Key paths such as `drugs.chemo.start`, as `--set` and `sweep` write them. */
import { canonical, isMapping, type Mapping, own } from "./data.ts";
import { type KeyPath, quote } from "./problems.ts";
import { spellingHint } from "./spelling.ts";
import { composed, readNumber } from "./text.ts";

export class PathError extends Error {
  constructor(message: string, readonly hint: string) {
    super(message);
  }
}

const MOMENT_KEYS = ["stop", "when", "start", "end"];
export const LIST_KEYS = ["cells", "mutations", "drugs", "samples"];
/** Keys under which the user chooses the names, so that letter case matters. */
const HOLD_NAMES = ["mutants", "pathways", "measure", "sweep", "size", "events", "mix", "min"];

/**
 * A copy of a scenario with one value replaced, or removed if it is `null`, and the path to it.
 * @throws {PathError} if the path leads through a mutant or list entry that does not exist.
 */
export function withValue(data: Mapping, written: string, value: unknown): { data: Mapping; path: KeyPath } {
  const steps = composed(written).replace(/\[(\d+)\]/g, ".$1").split(".").map((step) => step.trim());
  if (steps.length > 10 || steps.some((step) => step === "" || canonical(step) === "__proto__")) {
    throw new PathError(`${quote(written)} is not a key path`, "join keys with dots, as in mutants.A.growth");
  }
  const path: (string | number)[] = [];

  function inList(list: readonly unknown[], [step, ...rest]: string[]): unknown[] {
    const names = list.map((item) => isMapping(item) && item.name !== undefined ? String(item.name) : "");
    const index = names.includes(step) ? names.indexOf(step) : /^\d+$/.test(step) ? Number(step) : -1;
    if (!rest.length && isMapping(value) && (index < 0 || index === list.length)) {
      path.push(list.length);
      return [...list, index < 0 ? { name: step, ...value } : value];
    }
    if (index < 0 || index >= list.length) {
      const hint = spellingHint(
        step,
        names.map((name, i) => name || String(i)),
        `to add it, give the whole entry: ${[...path, step].join(".")}={ ... }`,
      );
      throw new PathError(`${path.join(".")} has no entry ${quote(step)}`, hint);
    }
    path.push(index);
    const item = replace(list[index], rest);
    if (item === null) return list.toSpliced(index, 1);
    return list.with(index, names[index] === step && isMapping(item) ? { name: step, ...item } : item);
  }

  function replace(current: unknown, steps: string[], underName = false): unknown {
    if (!steps.length) return value;
    const parent = underName ? "" : String(path.at(-1));
    if (Array.isArray(current)) return inList(current, steps);
    if (path.length === 1 && LIST_KEYS.includes(parent)) return inList(isMapping(current) ? [current] : [], steps);
    const mapping = isMapping(current) ? current : MOMENT_KEYS.includes(parent) ? longForm(current) : {};
    const isName = HOLD_NAMES.includes(parent);
    // A key of the sweep is itself a path.
    const [written, ...rest] = parent === "sweep" ? [steps.join(".")] : steps;
    const step = isName ? written : canonical(written);
    const key = isName ? step : Object.keys(mapping).find((key) => canonical(key) === step) ?? step;
    if ((parent === "mutants" || parent === "pathways") && rest.length && !Object.hasOwn(mapping, key)) {
      throw new PathError(
        `no ${parent.slice(0, -1)} is named ${quote(step)}`,
        spellingHint(step, Object.keys(mapping)),
      );
    }
    path.push(step);
    const item = replace(own(mapping, key), rest, isName);
    const entries = Object.entries({ ...mapping, [key]: item });
    return Object.fromEntries(entries.filter(([name]) => name !== key || item !== null));
  }

  return { data: replace(data, steps) as Mapping, path };
}

/** The top-level key that a path starts with. */
export function sectionOf(written: string): string {
  return canonical(written.split(/[.[]/)[0]);
}

/** A short moment as a mapping, so that setting one of its entries keeps the other. */
function longForm(moment: unknown): Mapping {
  if (moment === undefined || moment === null || moment === 0) return {};
  return readNumber(String(moment)) === undefined ? { formula: moment } : { time: moment };
}
