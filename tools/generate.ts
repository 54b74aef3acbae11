/** Rewrites the committed files that are made from other source. A test fails when one is out of date. */
import { jsonSchemaText } from "../schema/json_schema.ts";
import { typeSource } from "./type_source.ts";

const ROOT = new URL("../", import.meta.url);

async function formatted(source: string): Promise<string> {
  const args = ["fmt", "--line-width=120", "--ext=ts", "-"];
  const child = new Deno.Command(Deno.execPath(), { args, stdin: "piped", stdout: "piped" }).spawn();
  const output = child.output();
  await new Blob([source]).stream().pipeTo(child.stdin);
  const { success, stdout } = await output;
  if (!success) throw new Error("deno fmt refused the generated source");
  return new TextDecoder().decode(stdout);
}

/** Each generated file's path from the project's root, with its right content. */
export async function generatedFiles(): Promise<Record<string, string>> {
  return {
    "scenario.schema.json": jsonSchemaText(),
    "schema/types.ts": await formatted(typeSource()),
  };
}

if (import.meta.main) {
  for (const [path, text] of Object.entries(await generatedFiles())) {
    await Deno.writeTextFile(new URL(path, ROOT), text);
  }
}
