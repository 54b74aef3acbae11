import { readFileSync } from "node:fs";
import { join } from "node:path";
import { grouped, LIMITS } from "../../schema/limits.ts";
import { assert, execute, ROOT } from "../support.ts";
import { OVERSIZED } from "./oversized.ts";
import { load } from "./support.ts";

Deno.test("each input past a limit is refused briefly, under a cap on memory and time", async () => {
  const args = ["run", "--allow-read", "--v8-flags=--max-old-space-size=256", join(ROOT, "tests/schema/oversized.ts")];
  // Far above the few seconds that all take together, so that only a search that never ends can meet it.
  const { code, stdout, stderr } = await execute(Deno.execPath(), args, { signal: AbortSignal.timeout(120_000) });
  const messages = new Map<string, string>(stdout.trim().split("\n").map((line) => JSON.parse(line)));
  assert.equal(code, 0, `it failed after "${[...messages.keys()].at(-1)}": ${stderr}`);
  for (const [name, [, expected]] of Object.entries(OVERSIZED)) {
    assert.match(messages.get(name)!, expected, name);
    assert.ok(messages.get(name)!.length < 100_000, name);
  }
});

Deno.test("a large real study is within the limits", () => {
  const genes = Array.from({ length: 20_000 }, (_, i) => `GENE${i}`);
  const scenario = load(JSON.stringify({
    mutants: Object.fromEntries(genes.slice(0, 2000).map((name) => [name, { growth: 1, death: 0.1 }])),
    cells: genes.slice(0, 5000).map((_, i) => ({ species: "GENE1", at: [i % 100, Math.floor(i / 100)] })),
    expression: { pathways: { all: { genes, activity: 1, min: 0, max: genes.map((_, i) => i) } } },
    stop: 1000,
  }));
  assert.equal(scenario.cells.length, 5000);
});

Deno.test("docs/limits.md states every limit", () => {
  const numbers = new Set(readFileSync(join(ROOT, "docs/limits.md"), "utf8").match(/\d+(,\d{3})*/g));
  assert.deepEqual(Object.entries(LIMITS).filter(([, limit]) => !numbers.has(grouped(limit))), []);
});
