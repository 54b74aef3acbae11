/** What to say of a key that the schema does not have: it may be misspelt, misplaced, or another model's. */
import { canonical, isMapping, valueAt } from "./data.ts";
import { type Schema, schemasAlong, unwrap } from "./lenient.ts";
import { DRUG_RATES, MODEL_SCHEMAS, scenarioSchema } from "./models.ts";
import { type Finding, type KeyPath, listed, quote } from "./problems.ts";
import { closest } from "./spelling.ts";
import { z } from "./values.ts";

/** A key, and the other words that people reach for. */
const SYNONYMS = [
  ["size", "cells"],
  ["growth", "birth", "proliferation"],
  ["division", "birth", "proliferation"],
  ["death", "apoptosis"],
  ["per_division", "rate"],
  ["doses", "cycles"],
];

/** `standsFor` is the keys that are missing only because of this one. */
export type UnknownKey = Finding & { standsFor: readonly string[] };

/** `schema` is that of the mapping at `parent`, within `root`. */
export function unknownKey(key: string, parent: KeyPath, schema: Schema, root: Schema, data: unknown): UnknownKey {
  const path = [...parent, key];
  const allowed = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const finding = (hint: string, standsFor: string[] = [], message = `unknown key ${quote(key)}`): UnknownKey => ({
    path,
    onKey: true,
    message,
    hint,
    standsFor,
  });
  if (allowed.includes(canonical(key))) {
    return finding("keep one of the two", [], `${quote(canonical(key))} is given twice`);
  }
  const here = allowed.length ? `the keys here are ${listed(allowed, "and")}` : "remove it";
  const owners = MODEL_SCHEMAS.filter((model) => schemasAlong(scenarioSchema(model), data, path).length > path.length);
  if (owners.length && owners.length < MODEL_SCHEMAS.length) {
    const names = listed(owners.map((model) => model.name), "and");
    const message = `${quote(key)} belongs to the ${names} model${owners.length > 1 ? "s" : ""}, not to this one`;
    return finding(`write model: ${owners[0].name}, or remove it; ${here}`, allowed, message);
  }
  const glued = /^(\w+) ?[:=] ?(\S.{0,60})$/.exec(key);
  if (glued) return finding(`write a colon and a space after the key: ${glued[1]}: ${glued[2]}`, [glued[1]]);
  const likely = SYNONYMS.find(([meant, ...words]) => allowed.includes(meant) && words.includes(key))?.[0] ??
    closest(key, allowed);
  if (likely) return finding(`did you mean ${quote(likely)}?`, [likely]);
  if (allowed.includes("scale") && DRUG_RATES.has(key)) {
    return finding(`a drug changes rates under set or scale, as in set: { ${key}: 0.5 }`);
  }
  if (parent.length && root instanceof z.ZodObject && Object.hasOwn(root.shape, key)) {
    return finding(`start ${key} at the left edge, on a line of its own, or remove it; ${here}`);
  }
  const homes = root instanceof z.ZodObject && !parent.length
    ? Object.keys(root.shape).filter((section) => keysWithin(root.shape[section]).includes(key))
    : [];
  const owner = !parent.length && ["mutants", "drugs", "mutations", "samples"].find((section) => {
    const entries = valueAt(data, [section]);
    return Array.isArray(entries)
      ? entries.some((entry) => entry?.name === key)
      : valueAt(entries, [key]) !== undefined;
  });
  if (owner) return finding(`this is a name under ${owner}: its path starts with ${owner}.${key}`);
  if (homes.length) return finding(`it belongs under ${listed(homes)}`);
  const value = valueAt(data, path);
  const hasRates = !parent.length && isMapping(value) && Object.keys(value).some((rate) => DRUG_RATES.has(rate));
  return finding(hasRates ? "if this is a mutant, indent it under mutants" : here);
}

/** The keys of a section, or of each of its entries. */
function keysWithin(section: Schema): string[] {
  const schema = unwrap(section);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(keysWithin);
  if (schema instanceof z.ZodArray) return keysWithin(schema.element);
  if (schema instanceof z.ZodRecord) return keysWithin(schema.valueType);
  return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
}
