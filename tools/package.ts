/** Builds `dist/`, the JavaScript and type declarations of the npm package. npm calls this when it packs or installs. */
import { fileURLToPath } from "node:url";

Deno.chdir(fileURLToPath(new URL("..", import.meta.url)));

async function run(program: string, ...args: string[]): Promise<void> {
  const { success, stderr } = await new Deno.Command(program, { args }).output();
  if (!success) throw new Error(`${program} ${args[0]} failed:\n${new TextDecoder().decode(stderr)}`);
}

await Deno.mkdir("dist", { recursive: true });
await Deno.remove("dist", { recursive: true });
await Deno.mkdir("dist");
await run(Deno.execPath(), "pack", "--allow-dirty", "--no-source-maps", "--output", "dist/packed.tgz");
await run("tar", "-xzf", "dist/packed.tgz", "-C", "dist", "--strip-components=1");
// The package.json at the root is the one that counts: it pins each dependency, and names the command.
for (const { name, isFile } of Deno.readDirSync("dist")) {
  if (isFile && !/\.(js|d\.ts)$/.test(name)) await Deno.remove(`dist/${name}`);
}
await Deno.writeTextFile("dist/cli.js", `#!/usr/bin/env node\n${await Deno.readTextFile("dist/cli.js")}`, {
  mode: 0o755,
});
