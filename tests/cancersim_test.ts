import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Outcome } from "../assays/outcome.ts";
import type { Run } from "../engine/run.ts";
import { CancerSimOutput, cellsByGeneration, pythonFloat } from "../output/cancersim.ts";
import { continueCancerSim, startCancerSim, stateToDump } from "../output/cancersim_start.ts";
import { writeSnapshot } from "../output/snapshot.ts";
import { restoreRun } from "../output/start.ts";
import { bytesOf } from "../output/writer.ts";
import { convertParameters } from "../schema/cancersim/conversion.ts";
import { type CancerSimParameters, DEFAULT_PARAMETERS, readParameters } from "../schema/cancersim/parameters.ts";
import { PARAMS } from "./schema/examples.ts";
import { load, refusal } from "./schema/support.ts";
import { assert, clonefield, testInFolder } from "./support.ts";

type Changes = Partial<CancerSimParameters>;

const { parameters: EXAMPLE } = readParameters(PARAMS, "params.py");
const EXACT = { number_of_mutations_per_division: 1, number_of_initial_mutations: 1 };

function grown(changes: Changes, faithful = false, from?: Run) {
  const parameters = { ...EXAMPLE, ...changes };
  const run = from ? continueCancerSim(from, parameters, { faithful }) : startCancerSim(parameters, { faithful });
  run.advance();
  const outcome = new Outcome(run);
  const tables = [...new CancerSimOutput(outcome, parameters).tables()];
  const files = Object.fromEntries(tables.map(([name, table]) => [name, new TextDecoder().decode(bytesOf(table))]));
  const reloaded = () => restoreRun(bytesOf((out) => writeSnapshot(out, stateToDump(outcome))), "dump");
  return { run, outcome, files, reloaded };
}

const rowsOf = (table: string) => table.trimEnd().split("\n").slice(1).map((line) => line.split("\t").map(Number));

Deno.test("each of the 17 parameters reaches its key", () => {
  const { compatibility, tissue, mutants, cells, mutations, genome, samples, sequencing, stop } = load(
    convertParameters(EXAMPLE, true),
  ) as Record<string, unknown> & ReturnType<typeof load>;
  assert.deepEqual({ compatibility, tissue, mutants, cells, mutations, genome, samples, stop }, {
    compatibility: "cancersim",
    tissue: { width: 60, height: 60 },
    mutants: { ordinary: { division: 0.9, death: 0.05 }, advantageous: { division: 1, death: 0.02 } },
    cells: [{ species: "ordinary", at: [27, 30] }, { species: "ordinary", at: [39, 30] }],
    mutations: [{ from: "ordinary", to: "advantageous", when: 4, probability: 0.95 }],
    genome: { founder_mutations: 20, mutation_probability: 0.75, mutations_per_daughter: 3 },
    samples: [
      { name: "x27_y30", around: [27, 30], fraction: 0.25, remove: false },
      { name: "x39_y31", around: [39, 31], fraction: 0.25, remove: false },
    ],
    stop: { time: 12 },
  });
  assert.equal(sequencing?.depth, 1000);
  assert.match(convertParameters(EXAMPLE, false), /^# +plot_tumour_growth = False\n# +export_tumour = True$/m);
});

Deno.test("what CancerSim would pass over in silence is read as it would be, with a warning", () => {
  const { parameters, warnings } = readParameters("matrix_size = 5\nmatrix_size = 30.9\nauthor = 'me'\n", "p.py");
  assert.deepEqual(parameters, { ...DEFAULT_PARAMETERS, matrix_size: 30 });
  assert.equal(warnings.length, 4);
  for (const part of [/more than once/, /"author"/, /30.9, which is read as 30/, /export_tumour at the default/]) {
    assert.match(warnings.join("\n"), part);
  }
  assert.match(refusal(() => readParameters("# nothing\n", "p.py")).message, /sets none of CancerSim's parameters/);
});

Deno.test("all mistakes of a params.py come at once", () => {
  const text = "import os\nread_depth = -1\nif True:\n  print(1)\nmatrix_size = 2 ** 8\ndeath_probability = 0,5\n";
  assert.deepEqual(refusal(() => readParameters(text, "p.py")).problems.map(({ place }) => place?.line), [
    1,
    2,
    3,
    5,
    6,
  ]);
});

Deno.test("frequencies are written as Python prints them", () => {
  assert.deepEqual(
    [0.5, 1, 0, 29 / 111, 1e-4, 5e-5, 1.25e-7, 1e-10].map(pythonFloat),
    ["0.5", "1.0", "0.0", "0.26126126126126126", "0.0001", "5e-05", "1.25e-07", "1e-10"],
  );
});

Deno.test("the exact table is what a count over the grid and the mutation list gives", () => {
  for (const faithful of [false, true]) {
    const { files, run } = grown({ ...EXACT, death_probability: 0.2 }, faithful);
    assert.match(files["mut_container.txt"], /^parent_id\tmutation_id\n0\t0\n0\t1\n0\t2\n/);
    assert.match(files["mtx_VAF.txt"], /^mutation_id\tfrequency\n/);
    const [grid, events] = [rowsOf(files["mtx.txt"]), rowsOf(files["mut_container.txt"])];
    assert.equal(grid.length, run.population.census.total.cells);
    assert.ok(events.every(([parent, event], i) => event === i && (i < 3 || (parent > 0 && parent < event))));
    const carriers = events.map(() => 0);
    for (const [, , latest] of grid) for (let event = latest; event; event = events[event][0]) carriers[event]++;
    assert.ok(
      carriers[1] && carriers[2] && carriers.lastIndexOf(0) > 2,
      "both founders live, and some events died out",
    );
    // CancerSim divides by the cells of the first founder alone.
    const cells = faithful ? carriers[1] : grid.length;
    const expected = carriers.flatMap((count, event) => count ? [[event, count / (2 * cells)]] : []);
    assert.deepEqual(rowsOf(files["mtx_VAF.txt"]), expected);
  }
});

Deno.test("a sequenced table numbers the mutations of each event, and scatters round the true frequency", () => {
  const { files } = grown({ tumour_multiplicity: "single", sampling_positions: [[30, 30]], read_depth: 1e6 });
  const truth = new Map(
    rowsOf(grown({ tumour_multiplicity: "single", ...EXACT }).files["mtx_VAF.txt"]) as [number, number][],
  );
  for (const name of ["mtx_VAF.txt", "sample_out_30_30.txt"]) {
    assert.match(files[name], /^mutation_id\tadditional_mut_id\tfrequency\n1\t0\t0\.[45]\d+\n/);
  }
  const rows = rowsOf(files["mtx_VAF.txt"]);
  const ids = [...truth.keys()].flatMap((event) => Array.from({ length: event === 1 ? 20 : 3 }, (_, i) => [event, i]));
  assert.deepEqual(rows.map((row) => row.slice(0, 2)), ids);
  assert.ok(rows.every(([event, , frequency]) => Math.abs(frequency - truth.get(event)!) < 0.003));
});

Deno.test("what crashes CancerSim, or leaves it without tables, ends normally", () => {
  const single = { tumour_multiplicity: "single", sampling_positions: null } as const;
  const extinct = grown({ ...single, death_probability: 1 });
  assert.equal(extinct.files["mtx_VAF.txt"], "mutation_id\tadditional_mut_id\tfrequency\n");
  assert.deepEqual([...cellsByGeneration(extinct.run)], [1, 0]);
  const lone = grown({ ...single, ...EXACT, matrix_size: 1, death_probability: 0 });
  assert.equal(lone.files["sample_out_0_0.txt"], "mutation_id\tfrequency\n1\t0.5\n");
  const full = grown({ ...single, matrix_size: 5, death_probability: 0, adv_mutant_death_probability: 0 });
  assert.equal(rowsOf(full.files["mtx.txt"]).length, 25);
  const none = grown({ ...single, number_of_mutations_per_division: 0, number_of_initial_mutations: 1 });
  assert.deepEqual(rowsOf(none.files["mtx_VAF.txt"]).map((row) => row.slice(0, 2)), [[1, 0]]);
  assert.doesNotMatch(grown({ read_depth: 1 }).files["mtx_VAF.txt"], /nan|\t\n/i);
});

Deno.test("the switches and an empty sample leave out their files", () => {
  assert.deepEqual(Object.keys(grown({ export_tumour: false }).files), [
    "sample_out_27_30.txt",
    "sample_out_39_31.txt",
  ]);
  for (const changes of [{ sampling_fraction: 0 }, { sampling_positions: [] }]) {
    assert.deepEqual(Object.keys(grown(changes).files), ["mtx_VAF.txt", "mtx.txt", "mut_container.txt"]);
  }
});

Deno.test("a run split at any generation equals an unbroken one", () => {
  for (const faithful of [false, true]) {
    const whole = grown({}, faithful);
    for (const first of [1, 4, 5, 11]) {
      const saved = grown({ number_of_generations: first }, faithful).reloaded();
      const split = grown({ number_of_generations: 12 - first }, false, saved);
      assert.deepEqual(split.files, whole.files);
      assert.deepEqual(cellsByGeneration(split.run), cellsByGeneration(whole.run));
    }
  }
});

Deno.test("a continued run takes new chances, keeps a random centre, and refuses to change the past", () => {
  const first = grown({ sampling_positions: null });
  const still = { sampling_positions: null, death_probability: 0, adv_mutant_death_probability: 0 };
  const later = grown({ ...still, mutation_probability: 0 }, false, first.reloaded());
  assert.equal(later.run.model.time, 24);
  assert.equal(later.files["mut_container.txt"], first.files["mut_container.txt"]);
  assert.equal(later.run.population.census.total.deaths, first.run.population.census.total.deaths);
  assert.deepEqual(later.outcome.biopsies[0].centre, first.outcome.biopsies[0].centre);
  for (
    const change of [{ matrix_size: 61 }, { tumour_multiplicity: "single" }, { adv_mutation_wait_time: 20 }] as const
  ) {
    const { problems: [{ key }] } = refusal(() => grown(change, false, first.reloaded()));
    assert.ok(key.includes(Object.keys(change)[0]), key);
  }
});

const filesIn = (folder: string) => readdirSync(folder, { recursive: true }).map(String).sort();

testInFolder("cancersim writes CancerSim's folder, and refuses to write it twice", async (folder) => {
  writeFileSync(join(folder, "params.py"), PARAMS.replace("growth = False", "growth = True"));
  assert.deepEqual(await clonefield(folder, "cancersim"), {
    code: 0,
    stdout: "Results: casim_out/cancer_1\n",
    stderr: "",
  });
  const out = join(folder, "casim_out/cancer_1");
  const pdfs = [
    "growthCurve.pdf",
    "sampleHistogram_27_30.pdf",
    "sampleHistogram_39_31.pdf",
    "wholeTumourVAFHistogram.pdf",
  ];
  const { files } = grown({});
  assert.deepEqual(filesIn(join(out, "simOutput")), [...pdfs, ...Object.keys(files)].sort());
  for (const [name, text] of Object.entries(files)) {
    assert.equal(readFileSync(join(out, "simOutput", name), "utf8"), text);
  }
  for (const name of pdfs) assert.match(readFileSync(join(out, "simOutput", name), "latin1"), /^%PDF-[^]*%%EOF\s*$/);
  assert.equal(readFileSync(join(out, "log/casim.log"), "utf8"), "");

  const again = await clonefield(folder, "cancersim", "-s", "1");
  assert.equal(again.code, 2);
  assert.match(again.stderr, /cancer_1 already exists/);
});

testInFolder("cancersim logs as asked, and goes on from a dump", async (folder) => {
  writeFileSync(join(folder, "half.py"), PARAMS.replace("generations = 12", "generations = 6"));
  mkdirSync(join(folder, "a/cancer_7"), { recursive: true });
  const common = ["cancersim", "-p", "half.py", "--no-figures"];
  const first = await clonefield(folder, ...common, "-s7", "-o", "a", "-v", "--dump", "--faithful");
  assert.equal(readFileSync(join(folder, "a/cancer_7/log/casim.log"), "utf8"), first.stderr);
  assert.match(first.stderr, /^(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d,\d{3} INFO: .*\n){20,}$/);
  const second = await clonefield(folder, ...common, "--load", "a/cancer_7", "-o", "b/deep", "-vv");
  assert.match(second.stderr, /DEBUG: Generation 12 ends/);
  const whole = startCancerSim(EXAMPLE, { seed: 7, faithful: true });
  whole.advance();
  const expected = bytesOf(new CancerSimOutput(new Outcome(whole), EXAMPLE).tables().get("mtx_VAF.txt")!);
  assert.deepEqual(new Uint8Array(readFileSync(join(folder, "b/deep/cancer_7/simOutput/mtx_VAF.txt"))), expected);
});

testInFolder("cancersim needs a file that is named, and otherwise says that it takes the defaults", async (folder) => {
  for (const args of [["-p", "absent.py"], ["-s", "0"], ["--load", "nowhere"]]) {
    assert.equal((await clonefield(folder, "cancersim", ...args)).code, 2);
  }
  assert.ok(!existsSync(join(folder, "casim_out")));
  const { code, stderr } = await clonefield(folder, "cancersim", "--no-figures");
  assert.equal(code, 0);
  assert.match(stderr, /WARNING: there is no params.py here/);
  assert.equal(rowsOf(readFileSync(join(folder, "casim_out/cancer_1/simOutput/mtx.txt"), "utf8")).length, 4);
});

testInFolder("an imported scenario gives the same variants as cancersim", async (folder) => {
  writeFileSync(join(folder, "double.py"), PARAMS);
  const imported = await clonefield(folder, "import", "double.py", "--faithful");
  assert.equal(imported.stderr, "");
  writeFileSync(join(folder, "double.yaml"), imported.stdout);
  assert.equal((await clonefield(folder, "run", "double.yaml", "--no-report")).code, 0);
  const variants = readFileSync(join(folder, "out/double/variants.csv"), "utf8").split("\n")
    .filter((line) => line.startsWith("tumour,")).map((line) => line.split(",").map(Number));
  assert.deepEqual(variants.map((row) => [row[1], row[2], row[6]]), rowsOf(grown({}, true).files["mtx_VAF.txt"]));
  const mistaken = await clonefield(folder, "run", "double.py");
  assert.equal(mistaken.code, 2);
  assert.match(mistaken.stderr, /clonefield import/);
});
