import { Ajv } from "npm:ajv@8.20.0";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { countSettings, settingOf } from "../../schema/sweep.ts";
import { toYaml, YamlDocument } from "../../schema/yaml.ts";
import { generatedFiles } from "../../tools/generate.ts";
import { assert, ROOT } from "../support.ts";
import { GENERATIONS, LATTICE, SCENARIOS } from "./examples.ts";
import { badExample, load, refusal } from "./support.ts";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const keysOf = (read: () => unknown) => refusal(read).problems.map(({ key }) => key);

Deno.test("the generated files are current; if not, run deno task generate", async () => {
  for (const [path, text] of Object.entries(await generatedFiles())) assert.equal(read(path), text, path);
});

Deno.test("a minimal scenario gets the documented defaults", () => {
  assert.deepEqual(load("mutants: { A: { growth: 1 } }\nstop: 5", { file: "some/folder/tiny.v2.yaml" }), {
    format: 1,
    name: "tiny.v2",
    model: "lattice",
    seed: 1,
    tissue: { width: 1000, height: 1000, depth: 1, growth: "border", death_activation: 1 },
    mutants: { A: { growth: 1, death: 0, switch: 0 } },
    cells: [{ species: "A", count: 1 }],
    mutations: [],
    drugs: [],
    samples: [],
    stop: 5,
    limits: { events: 1e9, cells: 5e7 },
    record: { every: 1 },
    replicates: 1,
    sweep: {},
    measure: {},
    expect: [],
  });
});

Deno.test("all mistakes of a file come at once, in its order", () => {
  const { problems } = refusal(() =>
    load(`sweep:
  record.evry: [1, 2]
seed: -1
tissue: { width: 10, width: 20, density: 0.1 }
mutants:
  A: { growth: 0.3, death: 0,1 }
cells:
  - { species: A, at: [50, 5] }
drugs:
  - { name: chemo, targets: [Z], start: cells >, set: { death: -1 } }
stop: { after: radio }
expect: [cells]
`)
  );
  assert.deepEqual(problems.map(({ place, key }) => `${place?.line}:${place?.column} ${key}`), [
    "2:3 sweep.record.evry",
    "3:7 seed",
    "4:22 tissue.width",
    "4:33 tissue.density",
    "6:28 mutants.A.death",
    "8:23 cells[0].at",
    "10:30 drugs[0].targets[0]",
    "10:47 drugs[0].start",
    "10:64 drugs[0].set.death",
    "11:16 stop.after",
    "12:10 expect[0]",
  ]);
});

Deno.test("a long line is clipped around its caret, and a terminal is sent no control character", () => {
  const names = Array.from({ length: 60 }, () => "A");
  const text = `mutants: { A: { growth: 1 } }\nstop: 1\ndrugs: [{ name: d, set: { death: 1 }, targets: [${
    [...names, '"Z\\e[2J"', ...names].join(", ")
  }] }]`;
  const { message } = refusal(() => load(text));
  const [, excerpt, carets] = message.split("\n");
  assert.match(excerpt, /^ {4}3 \| \.\.\..{100}\.\.\.$/);
  assert.equal(excerpt[carets.indexOf("^")], "Z");
  assert.ok(!message.includes("\x1b"));
});

Deno.test("the JSON Schema accepts good scenarios and rejects bad shapes", () => {
  const valid = new Ajv({ strict: true }).compile(JSON.parse(read("scenario.schema.json")));
  // An editor's YAML reader takes 1e5 and 0.10 for numbers.
  const asEditor = (text: string) =>
    JSON.parse(
      JSON.stringify(new YamlDocument("file", text).value),
      (_, value) => typeof value === "string" && /^[\d.]+(e-?\d+)?$/.test(value) ? Number(value) : value,
    );
  const shipped = readdirSync(join(ROOT, "scenarios")).filter((file) => file.endsWith(".yaml"));
  for (const text of [...SCENARIOS, ...shipped.map((file) => read(`scenarios/${file}`))]) {
    assert.ok(valid(asEditor(text)), `${text}\n${JSON.stringify(valid.errors)}`);
  }
  for (const text of SCENARIOS) assert.ok(valid(load(text)), "a resolved scenario");
  const shapes = ["key-unknown", "key-misspelt", "key-of-another-model", "stop-missing", "rate-negative"];
  shapes.push("rate-not-a-number", "chance-above-one", "tissue-growth-unknown", "sample-region-flat", "seed-not-whole");
  for (const name of shapes) assert.ok(!valid(asEditor(badExample(`${name}.yaml`).text)), name);
});

Deno.test("--set reaches keys, named entries and positions in lists", () => {
  const changed = load(LATTICE, {
    set: {
      "mutants.é+.growth": "0.25",
      "Tissue.Width": 50,
      "drugs.chemo.start.size": 40,
      "drugs[1].doses": 3,
      "cells.0.at[1]": 21,
      "samples.tile": null,
      "samples.late": { when: 6 },
      "mutations.resistance.when.time": 3,
      "sequencing": null,
      "sweep.mutants.A.death": [0, 0.5],
    },
  });
  const expected = load(
    LATTICE.replace("growth: 0.7", "growth: 0.25").replace("width: 40", "width: 50").replace("size: 30", "size: 40")
      .replace("doses: 2", "doses: 3").replace("[20, 20]", "[20, 21]").replace(/.*name: tile.*\n/, "")
      .replace("stop:", "  - { name: late, when: 6 }\nstop:").replace(/sequencing.*\n/, "")
      .replace("when: cells(A) >= 10", "when: { formula: cells(A) >= 10, time: 3 }") +
      "sweep: { mutants.A.death: [0, 0.5] }",
  );
  assert.deepEqual(changed, expected);
});

Deno.test("--set keeps apart names that differ in case alone", () => {
  const text = "mutants: { A: { growth: 1 }, a: { growth: 1 }, size: { growth: 1 } }\nstop: { size: { A: 5 } }";
  const { stop, mutants } = load(text, { set: { "stop.size.a": 9, "mutants.size.Growth": 2 } });
  assert.deepEqual(stop, { size: { A: 5, a: 9 } });
  assert.deepEqual(mutants.size, { growth: 2, death: 0, switch: 0 });
});

Deno.test("a mistake in --set is laid at the flag, not at the file", () => {
  const paths = ["mutants.Z.growth", "drugs.chem.start", "a..b", "__proto__.x", "tissue.widht", "mutants.A.death"];
  for (const path of paths) {
    const { problems } = refusal(() => load(LATTICE, { set: { [path]: -1 } }));
    assert.deepEqual(problems.map(({ key, place }) => [key, place]), [[`--set ${path}`, undefined]]);
  }
  assert.match(refusal(() => load(GENERATIONS, { set: { "mutants.driver.death": 0 } })).message, /the sweep replaces/);
  assert.deepEqual(keysOf(() => load(LATTICE, { set: { "mutants.A.growth": null } })), ["--set mutants.A.growth"]);
});

Deno.test("a sweep gives every combination, with the last path changing fastest", () => {
  const scenario = load(`mutants: { A: { growth: 1 } }
drugs: [{ name: chemo, set: { death: 1 } }]
stop: 5
sweep:
  drugs.chemo.start: [1e0, cells > 9]
  tissue.growth: [Border, surface, homogeneous]
`);
  const settings = Array.from({ length: countSettings(scenario) }, (_, i) => settingOf(scenario, i));
  const expected = [1, "cells > 9"].flatMap((start) =>
    ["border", "surface", "homogeneous"].map((rule) => [start, rule])
  );
  assert.deepEqual(settings.map(({ values }) => Object.values(values)), expected);
  assert.deepEqual(settings.map(({ scenario: s }) => [s.drugs[0].start, Reflect.get(s.tissue, "growth")]), expected);
  for (const { scenario } of settings) {
    assert.deepEqual([scenario.sweep, scenario.cells], [{}, [{ species: "A", count: 1 }]]);
  }
});

Deno.test("names that YAML would read as something else survive being written and read back", () => {
  const names = ["NO", "null", "true", "1e5", "~", "“quoted”", "a\u00A0b", "–", "# x", "a: b", "[x]", "0,1", "<<", "'"];
  const scenario = load({
    description: " two\n  lines\r\n\twith “quotes” ",
    mutants: { NO: { growth: 1e-7 }, null: { growth: 0 }, time: { growth: 1e12 }, constructor: { growth: 1 } },
    drugs: names.map((name) => ({ name, targets: ["null", "NO"], set: { death: 1 } })),
    stop: "cells(time) > 5 and cells(constructor) > time",
  });
  assert.deepEqual(load(toYaml(scenario)), scenario);
});

Deno.test("docs/scenario.md names every key of the schema", () => {
  const page = read("docs/scenario.md");
  const keys = new Set<string>();
  JSON.parse(read("scenario.schema.json"), (key, value) => {
    if (key === "properties") Object.keys(value).forEach((name) => keys.add(name));
    return value;
  });
  assert.ok(keys.size > 70);
  assert.deepEqual([...keys].filter((key) => !page.includes(`\`${key}\``)), []);
});
