import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { simulate } from "../../mod.ts";
import { assert, CLI, clonefield, execute, ROOT, testInFolder } from "../support.ts";
import { assertSameTables, fails, json, listing, ok, put, read, SMALL, table } from "./support.ts";

testInFolder("run writes a result folder whose tables agree with each other and with the library", async (folder) => {
  put(folder, "small.yaml", SMALL);
  const { stdout, stderr } = await ok(folder, "run", "small.yaml");
  const out = join(folder, "out/small");
  assert.equal(stderr, "");
  assert.match(stdout, /^small reached its stop time: [\d,]+ cells at time 30\n {2}species +cells/);
  assert.deepEqual(
    listing(out),
    "cells.csv counts.csv events.csv lineage.csv runs.csv scenario.yaml snapshot.bin summary.json".split(" "),
  );
  const summary = json(out, "summary.json");
  const [run] = table(out, "runs.csv");
  const cells = table(out, "cells.csv");
  assert.deepEqual([summary.format, summary.name, summary.model, summary.seed], [1, "small", "lattice", 1]);
  assert.deepEqual(summary.stop, { reason: "time", time: 30 });
  assert.deepEqual([summary.digest, run.digest], Array(2).fill(simulate(SMALL).getDigest()));
  assert.deepEqual(Object.keys(run).slice(0, 8), [
    "run",
    "seed",
    "replicate",
    "stop",
    "time",
    "cells",
    "cells(A)",
    "divisions(A)",
  ]);
  assert.equal(+run.share, (+run["cells(B+)"] + +run["cells(B-)"]) / cells.length);
  assert.deepEqual(Object.keys(cells[0]), ["cell_id", "species", "x", "y", "birth_time"]);
  const counts = table(out, "counts.csv");
  assert.equal(counts.length, 31 * 3);
  for (const { species, cells: alive, deaths, epistate } of counts.slice(-3)) {
    assert.equal(cells.filter((cell) => cell.species === species).length, +alive);
    assert.deepEqual([summary.species[species].cells, summary.species[species].deaths], [+alive, +deaths]);
    assert.equal(epistate, species.slice(1));
  }
  const events = table(out, "events.csv").map(({ event, name }) => `${event} ${name}`);
  assert.deepEqual(events.sort(), ["drug_end chemo", "drug_start chemo", "mutation hit", "placement "]);
  assert.deepEqual(table(out, "lineage.csv")[0], { ancestor: "Wild-type", progeny: "A", first_occurrence: "0" });
});

testInFolder("a result folder alone repeats its run, byte for byte, with its input files", async (folder) => {
  mkdirSync(join(folder, "study"));
  put(folder, "cells.csv", "gene,a,b\nCDK1,1,9\nTP53,2,5\n");
  put(folder, "study/cells.csv", "CDK1\nTP53\n");
  put(
    folder,
    "study/s.yaml",
    `${SMALL}
samples: [{ name: core, cells: 20 }]
sequencing: {}
expression: { every: 10, reference: ../cells.csv, pathways: { b: { genes: cells.csv, activity: is(B) } } }`,
  );
  await ok(
    folder,
    "run",
    "study/s.yaml",
    "--out",
    "a",
    "--seed",
    "5",
    "--replicate",
    "3",
    "--set",
    "mutants.A.growth=0.5",
  );
  for (const input of ["study", "cells.csv"]) rmSync(join(folder, input), { recursive: true });
  await ok(folder, "run", "a/scenario.yaml", "--out", "b");
  assertSameTables(folder, "a", "b");
  assert.equal(read(folder, "a/scenario.yaml"), read(folder, "b/scenario.yaml"));
  assert.deepEqual([json(folder, "b/summary.json").seed, table(folder, "b/runs.csv")[0].replicate], [5, "3"]);
  assert.deepEqual(table(folder, "b/expression.csv").map(({ gene }) => gene), ["CDK1", "TP53"]);
  assert.deepEqual(table(folder, "b/pathways.csv").map(({ sample }) => sample), ["t0", "t10", "t20", "t30"]);
});

testInFolder(
  "run reads standard input, and --json, --quiet and --progress-every choose what is printed",
  async (folder) => {
    const piped = await execute(Deno.execPath(), [...CLI, "run", "-", "--json", "--no-report"], {
      cwd: folder,
      input: SMALL,
    });
    assert.equal(piped.stdout, read(folder, "out/scenario/summary.json"));
    put(folder, "s.yaml", SMALL);
    assert.deepEqual(await ok(folder, "run", "s.yaml", "--quiet"), { code: 0, stdout: "", stderr: "" });
    const { stderr } = await ok(folder, "run", "s.yaml", "--out", "lines", "--progress-every", "12.5");
    assert.match(stderr, /^time 12.5: \d+ cells\ntime 25: \d+ cells\n$/);
    assertSameTables(folder, "out/s", "lines");
  },
);

testInFolder(
  "a folder is replaced only with --force, only if it holds results, and other files in it stay",
  async (folder) => {
    put(folder, "s.yaml", `${SMALL}samples: [{ name: core }]`);
    await ok(folder, "run", "s.yaml", "--out", "deep/er");
    put(folder, "deep/er/notes.txt", "mine");
    await fails(2, /already holds results\n {2}hint: add --force/, folder, "run", "s.yaml", "--out", "deep/er");
    await fails(2, /growth/, folder, "run", "s.yaml", "--out", "deep/er", "--force", "--set", "mutants.A.growth=-1");
    assert.ok(existsSync(join(folder, "deep/er/forest.nwk")));
    await ok(folder, "run", "s.yaml", "--out", "deep/er", "--force", "--set", "samples=null");
    assert.ok(!existsSync(join(folder, "deep/er/forest.nwk")));
    assert.equal(read(folder, "deep/er/notes.txt"), "mine");
    put(folder, "summary.json", '{ "format": 1 }');
    await fails(2, /is not a result folder/, folder, "run", "s.yaml", "--out", ".", "--force");
    await fails(2, /cannot use s.yaml for the results/, folder, "run", "s.yaml", "--out", "s.yaml", "--force");
    await fails(2, /cannot create the folder/, folder, "run", "s.yaml", "--out", "s.yaml/below");
    assert.deepEqual(listing(folder), ["deep", "s.yaml", "summary.json"]);
  },
);

testInFolder(
  "no name leads a file out of the result folder, and none is a formula to a spreadsheet",
  async (folder) => {
    put(
      folder,
      "s.yaml",
      `name: ../../up\nmutants: { A: { growth: 1 } }\nstop: 2
samples: [{ name: "=1+2" }, { name: '../x,"y"' }]
drugs: [{ name: "@home", scale: { growth: 1 } }]`,
    );
    await ok(folder, "run", "s.yaml");
    assert.deepEqual([listing(folder), listing(folder, "out")], [["out", "s.yaml"], ["_._.._up"]]);
    const names = table(folder, "out/_._.._up/events.csv").map(({ name }) => name);
    assert.deepEqual(names, ["", "'@home", "'=1+2", '../x,"y"']);
  },
);

testInFolder("a false expectation gives status 1 and its values, and keeps the results", async (folder) => {
  put(folder, "s.yaml", "mutants: { A: { growth: 1 } }\nstop: { size: 10 }\nexpect: [cells == 10, cells(A) > 20]");
  await fails(1, /failed: expect cells\(A\) > 20\n {2}cells\(A\) = 10/, folder, "run", "s.yaml", "--no-report");
  assert.equal(table(folder, "out/s/cells.csv").length, 10);
});

testInFolder("extinction and warnings are normal ends", async (folder) => {
  put(
    folder,
    "s.yaml",
    `mutants: { A: { growth: 1 }, B: { growth: 1 } }\nstop: 500
mutations: [{ from: B, to: A, when: 1 }]
drugs: [{ name: cure, start: 2, set: { growth: 0, death: 5 } }]`,
  );
  const { stdout, stderr } = await ok(folder, "run", "s.yaml");
  assert.match(stdout, /^s died out: 0 cells/);
  assert.match(stderr, /^warning: the mutation from "B" to "A" did not happen: it found no cell/);
  assert.equal(read(folder, "out/s/cells.csv"), "cell_id,species,x,y,birth_time\n");
});

testInFolder("a run that fails leaves nothing that looks like results", async (folder) => {
  put(
    folder,
    "s.yaml",
    "mutants: { A: { growth: 1 } }\nstop: 9\ndrugs: [{ name: d, start: 5, end: cells >= 1, set: { death: 1 } }]",
  );
  await fails(1, /the drug "d" would start and end/, folder, "run", "s.yaml");
  assert.deepEqual(listing(folder, "out/s"), []);
});

testInFolder("a bad call gives status 2 and says what to do", async (folder) => {
  put(folder, "s.yaml", SMALL);
  const calls: [string, RegExp][] = [
    ["rnu s.yaml", /did you mean "run"/],
    ["s.yaml", /write clonefield run s.yaml/],
    ["run", /run needs a FILE/],
    ["run s.yaml s.yaml", /does not expect "s.yaml"/],
    ["run none.yaml", /cannot read none.yaml: there is no such file/],
    ["run .", /it is a folder/],
    ["run s.yaml --sead 1", /did you mean "--seed"/],
    ["run s.yaml --seed", /--seed needs a value/],
    ["run s.yaml --out --force", /--out needs a value/],
    ["run s.yaml --seed 1 --seed 2", /given twice/],
    ["run s.yaml --seed -1", /^--seed: /],
    ["run s.yaml --force=no", /takes no value/],
    ["run s.yaml --progress-every 1e-20", /from 0.0001 up/],
    ["resume s.yaml", /is a scenario, not its results/],
    ["run s.yaml --set chemo.start=3", /its path starts with drugs.chemo/],
    ["run s.yaml --set mutants.A.birth=3", /did you mean "growth"/],
    ["run s.yaml --jobs 0", /whole number from 1/],
    ["run s.yaml --set seed", /PATH=VALUE/],
    ["run s.yaml --set mutants.A.growth=0,3", /0\.3 was probably meant/],
    ["run s.yaml --set drugs.chemi.start=1", /did you mean "chemo"/],
    ["run s.yaml --shard 0/3", /I from 1/],
    ["run s.yaml --sbatch=--time=1", /needs --executor slurm/],
    ["init grid", /choose from lattice, off-lattice or generations/],
    ["resume nowhere", /there is no folder nowhere/],
    ["report .", /is not a result folder/],
  ];
  for (const [call, message] of calls) await fails(2, message, folder, ...call.split(" "));
  assert.deepEqual(listing(folder), ["s.yaml"]);
});

testInFolder("validate checks each file, and --json prints a scenario that means the same", async (folder) => {
  put(folder, "good.yaml", SMALL);
  put(folder, "bad.yaml", "mutants: { A: { growth: -1 } }\nstop: cels > 3\n");
  const { stdout } = await fails(
    2,
    /bad.yaml:1:25: mutants.A.growth[^]*bad.yaml:2:7: stop/,
    folder,
    "validate",
    "bad.yaml",
    "good.yaml",
  );
  assert.equal(stdout, "good.yaml: valid\n");
  const resolved = (await ok(folder, "validate", "good.yaml", "--json")).stdout;
  assert.equal(JSON.parse(resolved).tissue.width, 1000);
  assert.equal(simulate(resolved).getDigest(), simulate(SMALL).getDigest());
});

testInFolder("init prints a starter that runs without a warning, for each model", async (folder) => {
  for (const model of ["lattice", "off-lattice", "generations"]) {
    const simulation = simulate((await ok(folder, "init", model)).stdout);
    assert.equal(simulation.getParameters().model, model);
    assert.deepEqual(simulation.getWarnings(), []);
    assert.ok(simulation.getCells().length > 50);
  }
});

testInFolder("schema, --version and --help print to standard output", async (folder) => {
  assert.equal((await ok(folder, "schema")).stdout, read(ROOT, "scenario.schema.json"));
  assert.equal((await ok(folder, "--version")).stdout, `clonefield ${json(ROOT, "deno.json").version}\n`);
  const commands = [...(await ok(folder, "--help")).stdout.matchAll(/^ {2}(\w+) {2,}[A-Z]/gm)].map(([, name]) => name);
  assert.equal(commands.length, 10);
  const manual = read(ROOT, "docs/command-line.md") + read(ROOT, "docs/from-cancersim.md");
  for (const name of commands) {
    const { stdout } = await clonefield(folder, name, "--help");
    assert.ok(stdout.startsWith(`Usage: clonefield ${name}`));
    for (const [, flag] of stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)) {
      assert.ok(manual.includes(flag), `${flag} is not in the docs`);
    }
  }
});

testInFolder("report draws from the folder alone what run drew", async (folder) => {
  put(folder, "s.yaml", SMALL);
  for (const flags of [[], ["--replicates", "3"]]) {
    const { stdout } = await clonefield(folder, "run", "s.yaml", "--force", ...flags);
    assert.match(stdout, /Report: out\/s\/report.html\n$/);
    const page = read(folder, "out/s/report.html");
    for (const name of ["report.html", "figures"]) rmSync(join(folder, "out/s", name), { recursive: true });
    await ok(folder, "report", "out/s");
    assert.ok(read(folder, "out/s/report.html") === page);
    for (const format of ["png", "pdf"]) await ok(folder, "report", "out/s", "--format", format);
    const figures = listing(folder, "out/s/figures");
    assert.deepEqual(figures.filter((name) => name.startsWith("counts.")), ["counts.pdf", "counts.png", "counts.svg"]);
  }
});
