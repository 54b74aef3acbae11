/** Any input gives a value or a proper error. For a longer search: `deno test -A THIS_FILE -- ROUNDS SEED`. */
import { Result } from "../../assays/result.ts";
import { runFiles } from "../../output/run_files.ts";
import { startRun } from "../../output/start.ts";
import { summariseRun } from "../../output/summary.ts";
import { Writer } from "../../output/writer.ts";
import { convertParameters } from "../../schema/cancersim/conversion.ts";
import { readParameters } from "../../schema/cancersim/parameters.ts";
import { readGeneList, readReference } from "../../schema/gene_tables.ts";
import { RunError, ScenarioError } from "../../schema/problems.ts";
import type { Scenario } from "../../schema/resolve.ts";
import { settingOf } from "../../schema/sweep.ts";
import { toYaml, YamlDocument } from "../../schema/yaml.ts";
import { assert, fc } from "../support.ts";
import { PARAMS, SCENARIOS } from "./examples.ts";
import { load } from "./support.ts";

const [rounds = 1, seed = 1] = Deno.args.map(Number).filter(Boolean);

/** Checks `use` on whatever `read` accepts. Both outcomes must come up, or the inputs test too little. */
function fuzz<I, T>(inputs: fc.Arbitrary<I>, runs: number, read: (input: I) => T, use: (value: T) => void) {
  let accepted = 0;
  const property = fc.property(inputs, (input) => {
    let value;
    try {
      value = read(input);
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      assert.ok(error.problems.length && error.problems.every(({ message, hint }) => message && hint));
      assert.doesNotMatch(error.message.replace(/^ *\d+ \|.*/gm, ""), /undefined|\[object|Invalid input/);
      return;
    }
    accepted++;
    use(value);
  });
  fc.assert(property, { numRuns: runs * rounds, seed, endOnFailure: true, includeErrorInReport: true });
  assert.ok(accepted > runs * rounds / 50 && accepted < runs * rounds * 0.95, `${accepted} inputs were accepted`);
}

const SCRAPS = [
  ..."[]{}(),:;=-#&*!|>'\"\\\t\n .0e_“\u00A0\0%?",
  "&a ",
  "*a",
  "<<: ",
  "\n---\n",
  '"""',
  "1e999",
  "None",
];

/** A good text with a few slips of the finger. */
function mistyped(texts: string[]) {
  const scrap = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom("", ...SCRAPS, ..."1234 ") },
    fc.string({ unit: "binary" }),
  );
  const slip = fc.tuple(fc.noBias(fc.nat(99_999)), fc.constantFrom(0, 0, 0, 1, 1, 3), scrap);
  return fc.tuple(fc.constantFrom(...texts), fc.array(slip, { minLength: 1, maxLength: 2 })).map(([text, slips]) =>
    slips.reduce((text, [at, cut, scrap]) => {
      // A slip inside a word is nearly always an unknown key, so half of them go between words.
      const places = [...text.matchAll(at % 2 ? /[^]/g : /[\d \n]/g)];
      at = places[(at >> 1) % places.length].index;
      return text.slice(0, at) + scrap + text.slice(at + cut);
    }, text)
  );
}

type Tree = Record<string, unknown>;

/** Every key and list item, with what holds it. */
function slotsOf(tree: unknown): [Tree, string][] {
  if (typeof tree !== "object" || !tree) return [];
  return Object.entries(tree).flatMap(([key, value]) => [[tree as Tree, key], ...slotsOf(value)]);
}

const TREES = SCENARIOS.map((text) => new YamlDocument("example", text).value);
const GRAFTS = TREES.flatMap(slotsOf).map(([holder, key]) => [key, holder[key]] as const);
const NUMBERS = [0, 0, 1, 1, 2, 3, 0.5, 0.01, 2.001, 30, 39, 100, -1, 1e-9, 1e-300, 1e12, 2 ** 53 - 1, 1e308, Infinity];
const ODDITIES = [null, true, "", "constructor", "cells / 0 > time", "time == 2", [], {}, [[]], [0, 0], [1, 1, 1]];

/** A good scenario with a few values changed, removed or brought in from elsewhere. */
const reshaped = (() => {
  const edit = fc.record({
    how: fc.constantFrom("number", "number", "number", "remove", "namesake", "replace", "add"),
    at: fc.noBias(fc.nat(99_999)),
    number: fc.constantFrom(...NUMBERS),
    graft: fc.noBias(fc.constantFrom(...GRAFTS)),
    oddity: fc.option(fc.oneof(fc.constantFrom(...ODDITIES), fc.string({ unit: "grapheme" })), {
      nil: undefined,
      freq: 2,
    }),
  });
  return fc.tuple(fc.constantFrom(...TREES), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([good, edits]) => {
    const tree = structuredClone(good) as Tree;
    for (const { how, at, number, graft: [name, graft], oddity } of edits) {
      const all = slotsOf(tree);
      const fitting = all.filter(([holder, key]) =>
        how === "number" ? typeof holder[key] === "number" : how !== "namesake" || key === name
      );
      const [holder, key] = fitting[at % fitting.length] ?? all[0];
      if (how === "number") holder[key] = number;
      else if (how === "remove") Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key];
      else if (how === "replace") holder[key] = structuredClone(oddity === undefined ? graft : oddity);
      else holder[how === "add" && !Array.isArray(holder) ? name : key] = structuredClone(graft);
    }
    return tree;
  });
})();

function assertReadsBack(scenario: Scenario) {
  assert.deepEqual(load(toYaml(scenario)), scenario);
}

/** Whether a valid scenario asks for so much work that a test must not wait for it. */
function isHeavy({ record, expression, drugs, genome }: Scenario) {
  const intervals = [record.every, record.frames, expression?.every, ...drugs.flatMap((d) => [d.every, d.duration])];
  return intervals.some((every = 1) => every < 0.01) ||
    /[1-9]\d{5}/.test(JSON.stringify(genome?.mutations_per_daughter));
}

function runAndWrite(scenario: Scenario) {
  if (isHeavy(scenario)) return;
  try {
    const run = startRun({ ...settingOf(scenario, 0).scenario, limits: { time: 12, events: 2000, cells: 2000 } });
    if (!run.advance({ work: 20_000 })) return;
    const result = new Result(run);
    for (const [, content] of runFiles(result, summariseRun(result))) content(new Writer(() => {}));
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
  }
}

Deno.test("mistyped YAML gives a scenario that reads back the same, or a ScenarioError", () => {
  fuzz(mistyped(SCENARIOS), 1000, load, assertReadsBack);
});

Deno.test("what the loader accepts reads back the same, and runs or gives a RunError", () => {
  fuzz(reshaped, 800, load, (scenario) => {
    assertReadsBack(scenario);
    runAndWrite(scenario);
  });
});

Deno.test("any --set gives a scenario or a ScenarioError", () => {
  const pathsOf = (tree: unknown, above = ""): string[] =>
    typeof tree === "object" && tree
      ? Object.entries(tree).flatMap(([key, value]) => [above + key, ...pathsOf(value, `${above}${key}.`)])
      : [`${above}time`, `${above}0`];
  const value = fc.constantFrom<unknown>(...NUMBERS, ...ODDITIES);
  const targets = TREES.flatMap((tree, i) => pathsOf(tree).map((path) => [SCENARIOS[i], path]));
  const inputs = fc.tuple(fc.noBias(fc.constantFrom(...targets)), value, fc.boolean());
  fuzz(inputs, 600, ([[text, path], value, swept]) => {
    return load(text, { set: swept ? { sweep: { [path]: [value] } } : { [path]: value } });
  }, assertReadsBack);
});

Deno.test("a mistyped params.py gives a valid scenario or a ScenarioError", () => {
  fuzz(mistyped([PARAMS]), 2000, (text) => readParameters(text, "params.py"), ({ parameters }) => {
    assert.equal(load(convertParameters(parameters, true)).model, "generations");
  });
});

Deno.test("a mistyped table gives genes with ranges or a ScenarioError", () => {
  const tables = ["gene,a,b\nCDK1,1.5,2\nPLK1,0,3\n", 'Title\n"a";"b"\n"CDK1";1,5;2\n"PLK1";0;3\n'];
  fuzz(mistyped(tables), 2000, (text) => readReference("reference", text), (ranges) => {
    for (const [gene, { min, max }] of ranges) assert.ok(gene && min >= 0 && min <= max && max < Infinity);
  });
  fuzz(mistyped(["gene\nCDK1\nPLK1\n", "CDK1, PLK1"]), 1000, (text) => readGeneList("list", text), (genes) => {
    for (const gene of genes.keys()) assert.match(gene, /^\S+$/);
  });
});
