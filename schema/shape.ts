/** Checks data against a zod schema, and words each issue for someone who does not program. */
import { isMapping, valueAt } from "./data.ts";
import { branch, salvage, type Schema, schemasAlong, tidy, unwrap } from "./lenient.ts";
import { grouped, LIMITS } from "./limits.ts";
import { type Finding, type KeyPath, listed, quote } from "./problems.ts";
import { closest } from "./spelling.ts";
import { commaHint } from "./text.ts";
import { type UnknownKey, unknownKey } from "./unknown_keys.ts";
import { z } from "./values.ts";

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
  const findings: (Finding | UnknownKey)[] = [];
  for (const issue of issues) {
    if (findings.length > LIMITS.problemsFound) break;
    const path = [...prefix, ...issue.path as KeyPath];
    const value = valueAt(data, path);
    const schemas = schemasAlong(root, data, path);
    const schema = branch(schemas.at(-1)!, value);
    const ofOneOption = issue.code === "invalid_union" && !(schema instanceof z.ZodUnion) && value !== undefined;
    const inner = ofOneOption ? z.safeParse(schema, value).error : undefined;
    if (inner) findings.push(...word(inner.issues, path, root, data));
    else if (issue.code === "unrecognized_keys") {
      const keys = issue.keys.slice(0, LIMITS.problemsFound);
      findings.push(...keys.map((key) => unknownKey(key, path, schema, root, data)));
    } else {findings.push({
        path,
        message: wordIssue(issue, value, path),
        hint: slipHint(issue, value) ?? advice(schemas),
      });}
  }
  // A misspelt key is one mistake, not also a missing one.
  const meant = new Set(
    findings.flatMap((f) => "standsFor" in f ? f.standsFor.map((key) => JSON.stringify(f.path.with(-1, key))) : []),
  );
  return findings.filter(({ path }) => valueAt(data, path) !== undefined || !meant.has(JSON.stringify(path)));
}

function slipHint(issue: z.core.$ZodIssue, value: unknown): string | undefined {
  if (typeof value !== "string") return undefined;
  if (/^[-+]?\d+(,\d+)+(e-?\d+)?$/i.test(value)) return commaHint(value);
  if (/^[\d.]+ ?%$/.test(value)) return "write a plain number, as in 0.3 for 30%";
  const likely = issue.code === "invalid_value" && closest(value, issue.values.map(String));
  return likely ? `did you mean ${quote(likely)}?` : undefined;
}

/** The description of the innermost schema that has one, turned from a caption into advice. */
function advice(schemas: Schema[]): string {
  const text = schemas.flatMap((schema) => [unwrap(schema), schema])
    .map((schema) => z.globalRegistry.get(schema)?.description).findLast(Boolean);
  if (!text) return "`clonefield init` prints a scenario to start from";
  const question = /^(How|When|Where|Whether|Which) /.test(text);
  const thing = /^(An?|The|Each|Key|[A-Z]\w+s) (?!\w+ is )/.test(text);
  const lowered = text.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()).replace(/\.$/, "");
  return (question ? "say " : thing ? "write " : "") + lowered;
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
      const exact = Number(value) <= Number.MAX_SAFE_INTEGER;
      if (unit) return `this can have at most ${most}${unit}`;
      return `this must be ${issue.inclusive ? "at most" : "below"} ${most}${
        exact ? `, but is ${grouped(Number(value))}` : ""
      }`;
    }
    case "invalid_union":
      return `${shown(value)} cannot stand here`;
    default:
      return issue.message;
  }
}
