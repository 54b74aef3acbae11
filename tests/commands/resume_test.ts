import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { assert, CLI, execute, testInFolder } from "../support.ts";
import { assertSameTables, fails, interrupt, json, listing, ok, put, read, send, SMALL, table } from "./support.ts";

const LONG = `tissue: { width: 60, height: 60, growth: surface }
mutants: { A: { growth: 1, death: 0.3 } }
cells: [{ species: A, count: 100 }]
drugs: [{ name: pulse, start: 5, duration: 1, every: 7, scale: { death: 2 } }]
samples: [{ name: early, when: 20, cells: 10, remove: true }, { name: late, cells: 10 }]
sequencing: {}
stop: 2000
`;

for (const [signal, status] of [["SIGINT", 130], ["SIGTERM", 143], ["SIGKILL", 137]] as const) {
  testInFolder(`a run that meets ${signal} is resumed to the tables of an unbroken one`, async (folder) => {
    put(folder, "s.yaml", LONG + (signal === "SIGKILL" ? "record: { checkpoint: 90 }" : ""));
    await ok(folder, "run", "s.yaml", "--out", "whole");
    const cut = await interrupt(
      folder,
      signal,
      (text) => text.includes("time 100:"),
      "run",
      "s.yaml",
      "--out",
      "cut",
      "--progress-every",
      "10",
    );
    assert.equal(cut.code, status);
    if (signal !== "SIGKILL") assert.match(cut.stderr, /go on with: clonefield resume cut\n$/);
    assert.deepEqual(listing(folder, "cut").filter((name) => !name.endsWith(".part")), [
      "scenario.yaml",
      "snapshot.bin",
      "unfinished.json",
      "unfinished.owner",
    ]);
    const scenario = read(folder, "cut/scenario.yaml");
    put(folder, "cut/scenario.yaml", scenario.replace("seed: 1", "seed: 2"));
    await fails(2, /has changed since the run began/, folder, "resume", "cut");
    put(folder, "cut/scenario.yaml", scenario);
    const { stderr } = await ok(folder, "resume", "cut", "--progress-every", "10");
    assert.ok(Number(/^time (\d+):/.exec(stderr)?.[1]) >= 90, "it went on from the snapshot");
    assertSameTables(folder, "whole", "cut");
  });
}

testInFolder("a branch that adds a treatment gives what the whole scenario gives from the start", async (folder) => {
  const treatment = "drugs.late={ start: 32, set: { death: 0.9 } }";
  put(folder, "s.yaml", SMALL);
  await ok(folder, "run", "s.yaml", "--out", "grown");
  const before = readFileSync(join(folder, "grown/snapshot.bin"));
  await ok(folder, "run", "s.yaml", "--out", "whole", "--set", "stop=34", "--set", treatment);
  await ok(folder, "resume", "grown", "--out", "branch", "--set", "stop=34", "--set", treatment);
  await ok(folder, "resume", "grown", "--out", "by-file", "--scenario", "whole/scenario.yaml");
  await ok(folder, "run", "branch/scenario.yaml", "--out", "again");
  for (const other of ["branch", "by-file", "again"]) assertSameTables(folder, "whole", other);
  assert.deepEqual(readFileSync(join(folder, "grown/snapshot.bin")), before);
  await ok(folder, "resume", "branch", "--out", "further", "--set", "stop=35");
  assert.equal(json(folder, "further/summary.json").stop.time, 35);
});

testInFolder("a branch can be an ensemble of treatments, whose runs share their past", async (folder) => {
  put(folder, "s.yaml", SMALL);
  await ok(folder, "run", "s.yaml", "--out", "grown");
  await ok(
    folder,
    "resume",
    "grown",
    "--out",
    "arms",
    "--replicates",
    "2",
    "--set",
    "stop=35",
    "--set",
    "sweep={ mutants.A.death: [0, 0.5] }",
  );
  const counts = table(folder, "arms/counts.csv").filter(({ species }) => species === "A");
  const at = (time: string) => counts.filter((row) => row.time === time).map(({ cells }) => +cells);
  assert.deepEqual(at("30"), Array(4).fill(json(folder, "grown/summary.json").species.A.cells));
  assert.equal(new Set(table(folder, "arms/runs.csv").map(({ digest }) => digest)).size, 4);
  assert.ok(Math.min(...at("35").slice(0, 2)) > Math.max(...at("35").slice(2)));
});

testInFolder(
  "a branch that cannot apply to the grown tissue, or rewrites its past, is refused by name",
  async (folder) => {
    put(folder, "s.yaml", SMALL);
    await ok(folder, "run", "s.yaml", "--out", "grown");
    const changes: [string, RegExp][] = [
      ["tissue.width=900", /tissue.width: this cannot change in a tissue that has grown/],
      ["drugs.chemo.start=21", /drugs\[0\].start: "chemo" has already taken place/],
      ["mutations=null", /"hit" has already taken place/],
      ["drugs.new={ start: 3, scale: { death: 2 } }", /drugs\[1\].start: time 3 is before the saved time, 30/],
      ["mutants.A.growth=5", /stop: this is already met at the saved time, 30/],
      ["stop=10", /stop: time 10 is before the saved time/],
      ["sweep={ tissue.width: [1000, 900] }", /tissue.width: this cannot change/],
    ];
    for (const [change, message] of changes) {
      await fails(
        2,
        message,
        folder,
        "resume",
        "grown",
        "--out",
        "b",
        "--set",
        change,
      );
    }
    await fails(2, /add --out/, folder, "resume", "grown", "--set", "stop=40");
    await fails(2, /which they come from/, folder, "resume", "grown", "--out", "grown", "--force");
    await fails(0, /already finished/, folder, "resume", "grown");
    assert.deepEqual(listing(folder), ["grown", "s.yaml"]);
  },
);

testInFolder("a damaged snapshot is a clear error", async (folder) => {
  put(folder, "s.yaml", SMALL);
  await ok(folder, "run", "s.yaml", "--out", "grown");
  put(folder, "grown/snapshot.bin", readFileSync(join(folder, "grown/snapshot.bin")).subarray(0, 5000));
  await fails(1, /grown\/snapshot.bin is cut short/, folder, "report", "grown");
  await fails(1, /grown\/snapshot.bin is cut short/, folder, "resume", "grown", "--out", "b");
  assert.deepEqual(listing(folder), ["grown", "s.yaml"]);
});

testInFolder("a disk that fills keeps the last checkpoint, from which the run is finished", async (folder) => {
  put(folder, "s.yaml", "mutants: { A: { growth: 1 } }\nrecord: { checkpoint: 2 }\nstop: { size: 30000 }");
  await ok(folder, "run", "s.yaml", "--out", "whole");
  // A limit on the size of a file fails a write just as a full disk does.
  const limited = ["-c", 'trap "" XFSZ; ulimit -f 500; exec "$@"', "sh", Deno.execPath(), ...CLI];
  const { code, stderr } = await execute("sh", [...limited, "run", "s.yaml", "--out", "cut"], { cwd: folder });
  assert.match(stderr, /^cannot write cut\/snapshot.bin: .*\n {2}hint: .*what was stored before is unharmed\n$/);
  assert.equal(code, 1);
  assert.deepEqual(listing(folder, "cut"), ["scenario.yaml", "snapshot.bin", "unfinished.json", "unfinished.owner"]);
  await ok(folder, "resume", "cut");
  assertSameTables(folder, "whole", "cut");
});

testInFolder(
  "a branch with another seed keeps the mutations of its past, and may sample without growing",
  async (folder) => {
    const genome = "genome: { mutations_per_daughter: { distribution: poisson, mean: 3 }, mutation_probability: 0.7 }";
    put(folder, "s.yaml", `${SMALL}${genome}\nsequencing: { min_reads: 0 }\nsamples: [{ name: early, when: 15 }]`);
    await ok(folder, "run", "s.yaml", "--out", "grown");
    await ok(folder, "resume", "grown", "--out", "other", "--seed", "2", "--set", "stop=33");
    const truth = (name: string) =>
      table(folder, name, "variants.csv").filter(({ sample }) => sample === "early")
        .map((row) => [row.mutation_id, row.additional_mut_id, row.true_frequency]);
    assert.ok(truth("grown").length > 20);
    assert.deepEqual(truth("other"), truth("grown"));
    await ok(folder, "resume", "grown", "--out", "sampled", "--set", "samples.more={ cells: 5 }");
    assert.equal(json(folder, "sampled/summary.json").digest, json(folder, "grown/summary.json").digest);
  },
);

testInFolder("--force never replaces the folder that holds the run's own scenario or origin", async (folder) => {
  put(folder, "s.yaml", SMALL);
  await ok(folder, "run", "s.yaml");
  await fails(2, /which they come from/, folder, "run", "out/s/scenario.yaml", "--force");
  await fails(
    2,
    /which they come from/,
    folder,
    "run",
    "s.yaml",
    "--force",
    "--set",
    "origin=out/s/snapshot.bin",
    "--set",
    "stop=40",
  );
});

testInFolder("SIGTERM saves the kept run of every worker", async (folder) => {
  put(folder, "s.yaml", `${LONG}replicates: 2`);
  await ok(folder, "run", "s.yaml", "--keep-runs", "--out", "whole");
  const args = [...CLI, "run", "s.yaml", "--keep-runs", "--no-report", "--jobs", "2", "--out", "cut"];
  const child = new Deno.Command(Deno.execPath(), { args, cwd: folder, stdout: "null", stderr: "null" }).spawn();
  while (!existsSync(join(folder, "cut/runs/1/scenario.yaml"))) await new Promise((resolve) => setTimeout(resolve, 5));
  await send(child, "SIGTERM");
  assert.equal((await child.status).code, 143);
  for (const run of "01") assert.ok(listing(folder, "cut/runs", run).includes("snapshot.bin"));
  await ok(folder, "resume", "cut");
  for (const part of ["", "/runs/0", "/runs/1"]) assertSameTables(folder, `whole${part}`, `cut${part}`);
});
