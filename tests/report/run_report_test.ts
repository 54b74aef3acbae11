import { HUES } from "../../output/figures/colours.ts";
import { indices } from "../../output/figures/numbers.ts";
import { scriptBundle } from "../../tools/page_script.ts";
import { assert, execute, ROOT } from "../support.ts";
import { dish, figureNames, hasHoles, RELAPSE, report, wordsOf } from "./support.ts";

const BASIC = ["counts", "counts_log", "firings", "tissue"];
const CLONES = ["muller", "muller_shares", "shares", "state"];
const DISH = [...BASIC, ...CLONES, "cycles", "density", "pathways", "tissue_phase"];
const vaf = (...names: string[]) => names.flatMap((name) => [`vaf_${name}`, `vaf_${name}_log`]);

function mixed(mutants: number, cells: number, rest: object) {
  const names = indices(mutants).map((i) => `clone ${i}`);
  return {
    mutants: Object.fromEntries(names.map((name) => [name, { growth: 1 }])),
    cells: [{ count: cells, mix: Object.fromEntries(names.map((name) => [name, 1 / mutants])) }],
    ...rest,
  };
}

const CASES: Record<string, [string | object, string[]]> = {
  "a lattice run": [RELAPSE, [...BASIC, ...CLONES, "forest", ...vaf("tumour", "1_core", "2_late")]],
  "one cell": ["{ mutants: { A: { growth: 1 } }, stop: 0 }", BASIC],
  "an extinct run": [
    `mutants: { A: { growth: 0 }, B: { growth: 1 } }
drugs: [{ name: kill, set: { death: 1 } }]
samples: [{ name: s }]
sequencing: {}
stop: 99`,
    [...BASIC, "muller", "muller_shares", "shares"],
  ],
  "an extinct dish": ["{ model: off-lattice, mutants: { A: { death: 5 } }, stop: 99 }", [
    ...BASIC,
    "density",
    "tissue_phase",
  ]],
  "a tissue that never had a cell": [
    "{ mutants: { A: { growth: 1 } }, cells: [{ species: A, count: 1, when: cells > 0 }], stop: 2 }",
    BASIC,
  ],
  "30 species": [mixed(30, 300, { stop: 2 }), [...BASIC, ...CLONES]],
  "1,000 species": [mixed(1000, 2000, { stop: 1 }), [...BASIC, ...CLONES]],
  "a 3D run": ["{ tissue: { depth: 100 }, mutants: { A: { growth: 1 } }, stop: { size: 500 } }", BASIC],
  generations: ["{ model: generations, mutants: { A: { division: 1 } }, genome: {}, stop: 5 }", [
    ...BASIC,
    ...vaf("tumour"),
  ]],
  "a microarray": [dish("microarray"), [...DISH, "heat_map"]],
  "single cells": [dish("single-cell"), [...DISH, "pca", "pca_time"]],
};

for (const [name, [scenario, expected]] of Object.entries(CASES)) {
  Deno.test(`runReport of ${name} has just the figures that have data, and no missing number`, async () => {
    const { files } = await report(scenario);
    assert.deepEqual(figureNames(files), expected.toSorted());
    assert.deepEqual([...files].filter(([, text]) => hasHoles(text)).map(([path]) => path), []);
  });
}

Deno.test("runReport gives a species one colour in every figure, and names what was done", async () => {
  const { files, page, result } = await report(RELAPSE);
  for (const name of ["tissue", "counts", "muller", "shares", "forest"]) {
    const legend = [...String(files.get(`figures/${name}.svg`)).matchAll(/fill="(#\w+)"\/><text[^>]*>(A|B\+|B-)</g)];
    assert.deepEqual(legend.map(([, colour, species]) => `${species} ${colour}`), [
      `A ${HUES[0]}`,
      `B+ ${HUES[1]}`,
      "B- #eaaf80",
    ]);
  }
  const words = wordsOf(files.get("figures/counts.svg"));
  for (const word of ["chemo", "resistance", "core", "late", "time (model units)"]) {
    assert.ok(words.includes(word), word);
  }
  for (const fact of [result.digest, "clonefield run scenario.yaml", "stop: 1", "fails", "holds"]) {
    assert.ok(page.includes(fact), fact);
  }
});

Deno.test("runReport gives the same bytes each time", async () => {
  assert.deepEqual((await report(RELAPSE)).files, (await report(RELAPSE)).files);
});

Deno.test("the page of a million well-mixed cells of 30 species is under 5 MB, and says what it left out", async () => {
  const rest = {
    tissue: { width: 1300, height: 1300, growth: "surface" },
    record: { frames: 0.01 },
    samples: [{ name: "many", cells: 20000 }],
    stop: 1,
  };
  const { page, files } = await report(mixed(30, 1_000_000, rest));
  assert.ok(new Blob([page]).size <= 5_000_000);
  assert.match(page, /\d+ of 101 stored frames are shown/);
  assert.match(wordsOf(files.get("figures/tissue.svg")), /block of 2 × 2/);
  assert.match(wordsOf(files.get("figures/forest.svg")), /300 of 20,000 sampled cells/);
});

Deno.test("the page's script is well typed, and its bundle is current (deno task generate)", async () => {
  const checked = await execute(Deno.execPath(), ["check", "output/report/page/script.ts"], { cwd: ROOT });
  assert.equal(checked.code, 0, checked.stderr);
  assert.ok(await scriptBundle() === await Deno.readTextFile(`${ROOT}output/report/script_bundle.ts`));
});
