/**
 * Each file of tests/bad has one fault, and ends with the message that it must give. After rewording a message, run
 * `deno test -A tests/schema/bad_examples_test.ts -- --update` and read the changes.
 */
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assert } from "../support.ts";
import { BAD, badExample, refusal } from "./support.ts";

for (const file of readdirSync(BAD).filter((file) => /\.(yaml|py)$/.test(file)).sort()) {
  Deno.test(`bad example: ${file}`, () => {
    const { read, expected, expecting } = badExample(file);
    const { message, problems } = refusal(read);
    if (Deno.args.includes("--update")) writeFileSync(join(BAD, file), expecting(message));
    else assert.equal(message, expected);
    assert.equal(problems.length, 1, `one fault gives one message, but here are:\n${message}`);
    assert.ok(problems[0].place, "the message names a line");
  });
}
