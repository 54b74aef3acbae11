import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { refuse } from "../../schema/problems.ts";
import { attempt } from "../files.ts";
import { readPlan, readSummary } from "../folder.ts";

/** The YAML files in and below a folder, in order. Hidden files, `node_modules` and result folders are left out. */
function under(folder: string): string[] {
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  return entries.filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => a.name < b.name ? -1 : 1)
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return readSummary(path) || readPlan(path) ? [] : under(path);
      return /\.ya?ml$/i.test(entry.name) ? [path] : [];
    });
}

/** The scenarios that some files and folders stand for, each once. */
export function findScenarios(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!existsSync(path)) {
      refuse(`there is no file or folder ${path}`, "check the name, and the folder that you are in");
    }
    const found = statSync(path).isDirectory() ? under(path) : [path];
    return found.length ? found : refuse(`${path} holds no scenario`, "scenarios are files that end in .yaml or .yml");
  });
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}
