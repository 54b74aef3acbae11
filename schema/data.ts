import type { KeyPath } from "./problems.ts";

export type Mapping = Record<string, unknown>;

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A mapping's own value, so that a user's key such as `constructor` finds nothing inherited. */
export function own<T>(mapping: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return mapping && Object.hasOwn(mapping, key) ? mapping[key] : undefined;
}

export function valueAt(data: unknown, path: KeyPath): unknown {
  for (const step of path) {
    data = Array.isArray(data) ? data[Number(step)] : isMapping(data) ? own(data, String(step)) : undefined;
  }
  return data;
}

export function startsWith(path: KeyPath, prefix: KeyPath): boolean {
  return prefix.length <= path.length && prefix.every((step, i) => step === path[i]);
}

/** A fixed word in the one spelling that the schema uses. */
export function canonical(word: string): string {
  return word.trim().toLowerCase().replace(/[- ]/g, "_").replace("synchronized", "synchronised");
}

/** The paths at which two values differ. Mappings are compared by key and lists whole. */
export function differences(a: unknown, b: unknown, path: KeyPath = []): KeyPath[] {
  if (isMapping(a) && isMapping(b)) {
    const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
    return [...keys].flatMap((key) => differences(own(a, key), own(b, key), [...path, key]));
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, i) => !differences(item, b[i]).length) ? [] : [path];
  }
  return a === b ? [] : [path];
}
