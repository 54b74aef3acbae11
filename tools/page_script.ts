/** Bundles the report's script into a string, which a module can carry into any runtime and any package. */

const ROOT = new URL("../", import.meta.url);
const BUNDLE = new URL("output/report/script_bundle.ts", ROOT);

async function deno(...args: string[]): Promise<string> {
  const { success, stdout } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT, stderr: "inherit" }).output();
  if (!success) throw new Error(`deno ${args[0]} failed on the page's script`);
  return new TextDecoder().decode(stdout);
}

/** The whole bundle's module. Only what the script uses is in it, so other changes to shared files leave it alone. */
export async function scriptBundle(): Promise<string> {
  const script = await deno("bundle", "--quiet", "--platform=browser", "output/report/page/script.ts");
  if (/<\/script|<!--/i.test(script)) throw new Error("the page's script would end its own element");
  return `// deno-fmt-ignore-file
// Made by tools/page_script.ts from page/script.ts. Do not edit.
export const SCRIPT: string = ${JSON.stringify(script.trim())};
`;
}

if (import.meta.main) await Deno.writeTextFile(BUNDLE, await scriptBundle());
