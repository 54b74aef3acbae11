import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readParameters } from "../../schema/cancersim/parameters.ts";
import { ScenarioError } from "../../schema/problems.ts";
import { loadScenario, type ParseOptions } from "../../schema/scenario.ts";
import { assert, ROOT } from "../support.ts";

export const BAD = join(ROOT, "tests/bad");

export function load(source: string | Uint8Array | object, options: ParseOptions = {}) {
  const overrides = Object.entries(options.set ?? {}).map(([path, value]) => ({
    path,
    value,
    source: `--set ${path}`,
  }));
  return loadScenario(source, options, overrides);
}

/** The error with which an input is refused. */
export function refusal(read: () => unknown) {
  try {
    read();
  } catch (error) {
    if (error instanceof ScenarioError) return error;
    throw error;
  }
  assert.fail("the input was accepted");
}

const EXPECTED = "\n# Expected:\n";

/** A file of tests/bad: the example, and the message that stands in comments below it. */
export function badExample(file: string) {
  const [text, comments = ""] = readFileSync(join(BAD, file), "utf8").split(EXPECTED);
  return {
    text,
    expected: comments.replace(/^# ?/gm, "").trimEnd(),
    read: () =>
      file.endsWith(".py") ? readParameters(text, file) : load(text, { file, readFile: (path) => readInput(path) }),
    expecting: (message: string) => text + EXPECTED + message.replace(/^/gm, "# ").replace(/ +$/gm, "") + "\n",
  };
}

function readInput(path: string) {
  try {
    return readFileSync(join(BAD, path));
  } catch {
    throw new Error("there is no such file");
  }
}
