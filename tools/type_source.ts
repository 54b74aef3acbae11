/** Writes the zod schema out as documented TypeScript types, which a registry can publish without inference. */
import { type Schema, unwrap } from "../schema/lenient.ts";
import { MODEL_SCHEMAS, scenarioSchema } from "../schema/models.ts";
import { z } from "../schema/values.ts";

function hasDefault(schema: Schema): boolean {
  return schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
}

/** The schema that a described copy was made from, with the name that it carries. */
function named(schema: Schema): { id: string; description: string } | undefined {
  const { id, description = "" } = z.globalRegistry.get(schema) ?? {};
  return id ? { id, description } : schema._zod.parent && named(schema._zod.parent);
}

class TypeWriter {
  readonly declarations = new Map<string, string>();

  /** `input` is the type as written, where a key with a default may be left out. */
  type(wrapped: Schema, input: boolean): string {
    const schema = unwrap(wrapped);
    const name = named(schema);
    return name ? this.declare(name.id, name.description, schema, input) : this.#body(schema, input);
  }

  declare(id: string, description: string, schema: Schema, input: boolean): string {
    const body = this.#body(schema, input);
    const differs = input && body !== this.#body(schema, false);
    const name = differs ? `${id}Input` : id;
    const comment = `/** ${description}${differs ? " Keys with a default may be left out." : ""} */`;
    const declaration = schema instanceof z.ZodObject ? `interface ${name} ${body}` : `type ${name} = ${body};`;
    this.declarations.set(name, `${comment}\nexport ${declaration}`);
    return name;
  }

  #body(schema: Schema, input: boolean): string {
    if (schema instanceof z.ZodObject) {
      const fields = Object.entries<Schema>(schema.shape).map(([key, field]) => {
        const optional = field instanceof z.ZodOptional || (input && hasDefault(field));
        const description = z.globalRegistry.get(field)?.description ?? named(unwrap(field))?.description;
        return `/** ${description} */\n${key}${optional ? "?" : ""}: ${this.type(field, input)};`;
      });
      return `{\n${fields.join("\n")}\n}`;
    }
    if (schema instanceof z.ZodUnion) {
      return [...new Set(schema.options.map((option) => this.type(option, input)))].join(" | ");
    }
    if (schema instanceof z.ZodArray) return `${this.type(schema.element, input)}[]`;
    if (schema instanceof z.ZodRecord) return `Record<string, ${this.type(schema.valueType, input)}>`;
    if (schema instanceof z.ZodEnum) return schema.options.map((option) => JSON.stringify(option)).join(" | ");
    if (schema instanceof z.ZodLiteral) return Number.isFinite(schema.value) ? String(schema.value) : "number";
    return String(z.globalRegistry.get(schema)?.callback ?? schema._zod.def.type);
  }
}

/** The text of `schema/types.ts`, before formatting. */
export function typeSource(): string {
  const writer = new TypeWriter();
  const unions = [false, true].map((input) => {
    const names = MODEL_SCHEMAS.map((model) => {
      const id = model.name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
      return writer.declare(`${id}Scenario`, `A scenario of the ${model.name} model.`, scenarioSchema(model), input);
    });
    return input
      ? `/** A scenario as it is written. */\nexport type ScenarioInput = ${names.join(" | ")};`
      : `/** A checked scenario, with its defaults filled in. */\nexport type ScenarioConfig = ${names.join(" | ")};`;
  });
  return [
    "// Written by `deno task generate` from the zod schema. Change that, not this.\n" +
    'import type { Activity, Combiner, RateEffect, Sampler } from "./callbacks.ts";',
    ...writer.declarations.values(),
    ...unions,
  ].join("\n\n") + "\n";
}
