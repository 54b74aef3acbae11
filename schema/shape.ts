/** Checks data against a zod schema, and words each issue for someone who does not program. */
import { isMapping, valueAt } from "./data.ts";
import { branch, salvage, schemasAlong, tidy, unwrap } from "./lenient.ts";
import { grouped } from "./limits.ts";
import { MODEL_SCHEMAS, scenarioSchema } from "./models.ts";
import { type Finding, type KeyPath, listed, quote } from "./problems.ts";
import { closest } from "./spelling.ts";
import { z } from "./values.ts";
import { commaHint } from "./yaml.ts";

type Schema = z.core.$ZodType;

const KINDS: Record<string, string> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  object: "keys with values",
  record: "keys with values",
};

/** The parsed value, or what can be salvaged of it, and the findings. `base` is the value's own path. */
export function checkShape(schema: Schema, raw: unknown, base: KeyPath = []): { value: unknown; findings: Finding[] } {
  const data = tidy(schema, raw);
  const parsed = z.safeParse(schema, data);
  if (parsed.success) return { value: parsed.data, findings: [] };
  const findings = word(parsed.error.issues, [], schema, data);
  const distinct = new Map(findings.toReversed().map((finding) => [JSON.stringify(finding.path), finding]));
  return {
    value: salvage(schema, data),
    findings: [...distinct.values()].reverse().map((finding) => ({ ...finding, path: [...base, ...finding.path] })),
  };
}

function word(issues: readonly z.core.$ZodIssue[], prefix: KeyPath, root: Schema, data: unknown): Finding[] {
  const findings = issues.flatMap((issue): Finding[] => {
    const path = [...prefix, ...issue.path as KeyPath];
    const value = valueAt(data, path);
    const schemas = schemasAlong(root, data, path);
    const schema = branch(schemas.at(-1)!, value);
    if (issue.code === "unrecognized_keys") return issue.keys.map((key) => unknownKey(key, path, schema, data));
    if (issue.code === "invalid_union" && !(schema instanceof z.ZodUnion) && value !== undefined) {
      const inner = z.safeParse(schema, value);
      if (!inner.success) return word(inner.error.issues, path, root, data);
    }
    const hint = typeof value === "string" && /^[-+]?\d+(,\d+)+(e-?\d+)?$/i.test(value)
      ? commaHint(value)
      : describe(schemas);
    return [{ path, message: wordIssue(issue, value, path), hint }];
  });
  // A misspelt key is one mistake, not also a missing one.
  const meant = new Set(findings.filter((f) => f.onKey).map((f) => JSON.stringify([f.path.slice(0, -1), f.hint])));
  return findings.filter(({ path, onKey }) =>
    onKey || valueAt(data, path) !== undefined ||
    !meant.has(JSON.stringify([path.slice(0, -1), didYouMean(String(path.at(-1)))]))
  );
}

function didYouMean(key: string): string {
  return `did you mean ${quote(key)}?`;
}

function describe(schemas: Schema[]): string {
  for (const schema of schemas.toReversed()) {
    const text = z.globalRegistry.get(schema)?.description ?? z.globalRegistry.get(unwrap(schema))?.description;
    if (text) return text;
  }
  return "`clonefield init` prints a scenario to start from";
}

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "a function";
  return Array.isArray(value) ? "a list" : isMapping(value) ? "keys with values" : String(value);
}

function wordIssue(issue: z.core.$ZodIssue, value: unknown, path: KeyPath): string {
  if (value === undefined) return path.length ? `${quote(String(path.at(-1)))} is missing` : "a value is missing";
  if (value === null || value === "") return "this has no value";
  if (value === Infinity || value === -Infinity) return "this must be a finite number";
  const unit = Array.isArray(value) ? " entries" : typeof value === "string" ? " characters" : "";
  switch (issue.code) {
    case "invalid_type":
      return `expected ${KINDS[issue.expected] ?? issue.expected}, but found ${shown(value)}`;
    case "invalid_value":
      return `expected ${listed(issue.values.map(String))}, but found ${shown(value)}`;
    case "too_small":
      if (unit) return issue.minimum === 1 ? "this is empty" : `this needs at least ${issue.minimum}${unit}`;
      if (issue.minimum === 0 && Number(value) < 0) return `this cannot be negative, but is ${value}`;
      return `this must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}, but is ${value}`;
    case "too_big": {
      const most = grouped(Number(issue.maximum));
      if (unit) return `this can have at most ${most}${unit}`;
      return `this must be ${issue.inclusive ? "at most" : "below"} ${most}, but is ${value}`;
    }
    case "invalid_union":
      return `${shown(value)} cannot stand here`;
    default:
      return issue.message;
  }
}

function unknownKey(key: string, parent: KeyPath, schema: Schema, data: unknown): Finding {
  const path = [...parent, key];
  const allowed = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const here = allowed.length ? `the keys here are ${listed(allowed, "and")}` : "remove it";
  const owners = MODEL_SCHEMAS.filter((model) => schemasAlong(scenarioSchema(model), data, path).length > path.length);
  if (owners.length && owners.length < MODEL_SCHEMAS.length) {
    const names = listed(owners.map((model) => model.name), "and");
    const message = `${quote(key)} belongs to the ${names} model${owners.length > 1 ? "s" : ""}, not to this one`;
    return { path, onKey: true, message, hint: `write model: ${owners[0].name}, or remove it; ${here}` };
  }
  const glued = /^(\w+) ?[:=] ?(\S.*)$/.exec(key);
  const likely = closest(key, allowed);
  const hint = glued
    ? `write a colon and a space after the key: ${glued[1]}: ${glued[2]}`
    : likely === undefined
    ? here
    : didYouMean(likely);
  return { path, onKey: true, message: `unknown key ${quote(key)}`, hint };
}
