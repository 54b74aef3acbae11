import { isMapping } from "./data.ts";
import { MODEL_SCHEMAS, scenarioSchema } from "./models.ts";
import { z } from "./values.ts";

/** The JSON Schema of a scenario, as text, for editors. */
export function jsonSchemaText(): string {
  const models = z.union(MODEL_SCHEMAS.map(scenarioSchema)).meta({ title: "clonefield scenario" });
  const schema = z.toJSONSchema(models, { io: "input", target: "draft-7", unrepresentable: "any" });
  // JSON can hold neither a function nor an infinite number.
  const writable = (option: unknown): boolean =>
    !isMapping(option) || !("callback" in option || option.const === Infinity);
  const prune = (key: string, value: unknown): unknown =>
    key === "anyOf" && Array.isArray(value) ? value.filter(writable) : value;
  return `${JSON.stringify(schema, prune, 2)}\n`;
}
