/** Reads data the way its schema wants it, so that the schema itself stays plain. */
import { canonical, isMapping, own } from "./data.ts";
import { DRUG_RATES } from "./models.ts";
import type { KeyPath } from "./problems.ts";
import { composed, readNumber, readTruth } from "./text.ts";
import { rateName, z } from "./values.ts";

export type Schema = z.core.$ZodType;

/** The schema without its default or optional wrapping. */
export function unwrap(schema: Schema): Schema {
  const wrapped = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return wrapped ? unwrap(schema.unwrap()) : schema;
}

/** The alternative of a union that a value was meant for, judged by its kind; other schemas are their own. */
export function branch(wrapped: Schema, value: unknown): Schema {
  const schema = unwrap(wrapped);
  if (!(schema instanceof z.ZodUnion)) return schema;
  const options = schema.options.map((option) => branch(option, value));
  const numeric = typeof value === "number" || (typeof value === "string" && readNumber(value) !== undefined);
  const kinds = Array.isArray(value)
    ? ["array"]
    : isMapping(value)
    ? ["object", "record"]
    : typeof value === "function"
    ? ["custom"]
    : numeric
    ? ["number", "string"]
    : ["string", "enum", "boolean", "number"];
  for (const kind of kinds) {
    const option = options.find((option) => option._zod.def.type === kind);
    if (option) return option;
  }
  return schema;
}

/** The schema of one key or list item, if there may be one. */
function childSchema(schema: Schema, step: string | number): Schema | undefined {
  if (schema instanceof z.ZodObject) return own<Schema>(schema.shape, String(step));
  if (schema instanceof z.ZodRecord) return schema.valueType;
  return schema instanceof z.ZodArray ? schema.element : undefined;
}

/** The schemas on the way to a value, outermost first, as far as the schema goes. */
export function schemasAlong(schema: Schema, data: unknown, path: KeyPath): Schema[] {
  if (!path.length) return [schema];
  const child = childSchema(branch(schema, data), path[0]);
  const value = Array.isArray(data) ? data[Number(path[0])] : isMapping(data) ? own(data, String(path[0])) : undefined;
  return [schema, ...child ? schemasAlong(child, value, path.slice(1)) : []];
}

/** Turns quoted numbers, `yes`, `Border`, a lone value for a list and the like into what the schema expects. */
export function tidy(wrapped: Schema, value: unknown): unknown {
  if (value === undefined) return value;
  const schema = branch(wrapped, value);
  if (schema instanceof z.ZodArray) {
    // A lone number is half of a position, and keys under a sweep are a path that lacks its dots.
    const lone = !Array.isArray(value) && !(schema.element instanceof z.ZodNumber) &&
      !(schema.element instanceof z.ZodUnknown && isMapping(value));
    const items = value === null ? [] : lone ? [value] : value;
    return Array.isArray(items) ? items.map((item) => tidy(schema.element, item)) : items;
  }
  if (schema instanceof z.ZodObject || schema instanceof z.ZodRecord) {
    if (!isMapping(value)) return value ?? {};
    const given = Object.entries(value).filter(([, item]) => item !== undefined);
    const taken = new Set(Object.keys(value));
    return Object.fromEntries(given.map(([written, item]) => {
      const fixed = canonical(written);
      const isFixed = schema instanceof z.ZodObject
        ? Object.hasOwn(schema.shape, fixed)
        : schema.keyType === rateName && DRUG_RATES.has(fixed);
      const respell = isFixed && !taken.has(fixed);
      if (respell) taken.add(fixed);
      const key = respell ? fixed : composed(written);
      const child = childSchema(schema, key);
      return [key, child ? tidy(child, item) : item];
    }));
  }
  if (schema instanceof z.ZodString) {
    return ["string", "number", "boolean"].includes(typeof value) ? composed(String(value).trim()) : value;
  }
  if (typeof value !== "string") return value;
  if (schema instanceof z.ZodNumber || schema instanceof z.ZodLiteral) return readNumber(value) ?? value;
  if (schema instanceof z.ZodBoolean) return readTruth(value) ?? value;
  if (schema instanceof z.ZodEnum) {
    return schema.options.find((o) => canonical(String(o)) === canonical(value)) ?? value;
  }
  return value;
}

/**
 * What is right in a value that has mistakes, with `undefined` for the rest. The later checks run on it, so that
 * one slip does not hide the others.
 */
export function salvage(wrapped: Schema, value: unknown): unknown {
  // Unlike a parse, this stops at the first mistake.
  const valid: boolean = z.validate(wrapped, value);
  if (valid) return z.parse(wrapped, value);
  const schema = branch(wrapped, value);
  if (schema instanceof z.ZodObject && isMapping(value)) {
    const shape = Object.entries<Schema>(schema.shape);
    return Object.fromEntries(shape.map(([key, child]) => [key, salvage(child, own(value, key))]));
  }
  if (schema instanceof z.ZodRecord && isMapping(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, salvage(schema.valueType, item)]));
  }
  if (schema instanceof z.ZodArray && Array.isArray(value) && schema.element instanceof z.ZodObject) {
    return value.map((item) => salvage(schema.element, item) ?? {});
  }
  return undefined;
}
