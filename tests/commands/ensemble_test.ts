import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { settingsOf, simulate } from "../../mod.ts";
import { assert, testInFolder } from "../support.ts";
import {
  assertSameTables,
  fails,
  interrupt,
  json,
  listing,
  ok,
  put,
  read,
  send,
  SMALL,
  SWEEP,
  table,
} from "./support.ts";

/** Enough runs for workers to take a share. */
const MANY = `mutants: { A: { growth: 1, death: 0.3 } }
stop: { size: 40 }
replicates: 2000
sweep: { mutants.A.death: [0.3, 0.6] }
measure: { spread: gyration_radius, per_death: cells / deaths }
expect: [median(cells) >= 0, cells <= 40]`;

testInFolder(
  "an ensemble has one row a run, and each run is the one that the library and --replicate give",
  async (folder) => {
    put(folder, "s.yaml", SWEEP);
    const { stdout } = await ok(folder, "run", "s.yaml", "--out", "all");
    assert.match(stdout, /mutants.A.growth +runs +extinct +time +cells +share\n {2}0.3 +7 /);
    assert.deepEqual(listing(folder, "all"), ["counts.csv", "runs.csv", "scenario.yaml", "summary.json"]);
    const rows = table(folder, "all/runs.csv");
    const expected = settingsOf(SWEEP).flatMap(({ scenario, values }) =>
      Array.from(
        { length: 7 },
        (_, replicate) => [replicate, values["mutants.A.growth"], simulate(scenario, { replicate }).getDigest()],
      )
    );
    assert.deepEqual(rows.map((row) => [+row.replicate, +row["mutants.A.growth"], row.digest]), expected);
    assert.deepEqual(rows.map(({ run }) => +run), [...rows.keys()]);
    assert.equal(table(folder, "all/counts.csv").length, 14 * 31 * 3);
    const cells = rows.slice(7).map((row) => +row.cells);
    const mean = cells.reduce((a, b) => a + b) / 7;
    const { settings: [, second] } = json(folder, "all/summary.json");
    assert.deepEqual([second.cells.mean, second.cells.max, second.stops], [mean, Math.max(...cells), { time: 7 }]);
    assert.ok(Math.abs(second.cells.sd ** 2 - cells.reduce((sum, n) => sum + (n - mean) ** 2, 0) / 6) < 1e-6);
    await ok(folder, "run", "s.yaml", "--out", "one", "--replicate", "4");
    assert.deepEqual(table(folder, "one/runs.csv").map(({ digest }) => digest), [rows[4].digest, rows[11].digest]);
  },
);

testInFolder("1 job, 2 jobs and three merged shards give the same bytes", async (folder) => {
  put(folder, "s.yaml", MANY);
  await ok(folder, "run", "s.yaml", "--out", "one", "--jobs", "1");
  await ok(folder, "run", "s.yaml", "--out", "two", "--jobs", "2");
  for (const shard of [1, 2, 3]) await ok(folder, "run", "s.yaml", "--shard", `${shard}/3`);
  await ok(folder, "merge", "out/s-shard-3", "out/s-shard-1", "out/s-shard-2");
  assertSameTables(folder, "one", "two");
  assertSameTables(folder, "one", "out/s");
});

testInFolder("merge refuses missing, repeated, foreign and edited shards", async (folder) => {
  put(folder, "s.yaml", SWEEP);
  for (
    const [out, ...flags] of [["1", "1/2"], ["2", "2/2"], ["seed", "2/2", "--seed=2"], ["third", "2/3"], [
      "kept",
      "2/2",
      "--keep-runs",
    ]]
  ) {
    await ok(folder, "run", "s.yaml", "--out", out, "--shard", ...flags);
  }
  await ok(folder, "run", "s.yaml", "--out", "whole");
  await fails(2, /shard 2 of 2 is missing/, folder, "merge", "1");
  await fails(2, /are both shard 1\/2/, folder, "merge", "1", "2", "1");
  await fails(2, /its scenario, seed or inputs differ/, folder, "merge", "1", "seed");
  await fails(2, /one of 3 shards, not of 2/, folder, "merge", "1", "third");
  await fails(2, /only one of them was run with --keep-runs/, folder, "merge", "1", "kept");
  await fails(2, /whole is not a shard/, folder, "merge", "1", "whole");
  await fails(2, /would replace 1, which they come from/, folder, "merge", "1", "2", "--out", "1", "--force");
  assert.ok(!existsSync(join(folder, "out")));
  cpSync(join(folder, "2"), join(folder, "edited"), { recursive: true });
  put(folder, "edited/counts.csv", read(folder, "2/counts.csv").replace("\n3,0,A,A,,1,", "\n3,0,A,A,,2,"));
  await fails(1, /the rows of run 3 in edited are damaged/, folder, "merge", "1", "edited");
  await ok(folder, "merge", "1", "2");
  await fails(1, /are damaged/, folder, "merge", "1", "edited", "--force");
  assertSameTables(folder, "whole", "out/s");
});

testInFolder("--keep-runs gives each run a folder that repeats it, also through shards and workers", async (folder) => {
  put(folder, "s.yaml", `${SMALL}samples: [{ name: core, cells: 5 }]\nreplicates: 2\nsweep: { seed: [3, 4] }`);
  assert.match((await ok(folder, "run", "s.yaml", "--out", "plain")).stderr, /add --keep-runs/);
  for (const shard of "12345") {
    await ok(folder, "run", "s.yaml", "--keep-runs", "--shard", `${shard}/5`, "--out", shard);
  }
  await ok(folder, "merge", ..."12345", "--out", "kept");
  assertSameTables(folder, "plain", "kept");
  assert.deepEqual(listing(folder, "kept/runs"), [..."0123"]);
  assert.equal(table(folder, "kept/runs/3/samples.csv")[0].cells, "5");
  await ok(folder, "run", "kept/runs/3/scenario.yaml", "--out", "again");
  const row = table(folder, "plain/runs.csv")[3];
  assert.deepEqual([row.seed, row["sweep.seed"], row.replicate], ["4", "4", "1"]);
  assert.equal(json(folder, "again/summary.json").digest, row.digest);
});

testInFolder("a failed run is named by setting and seed, and the rest are kept", async (folder) => {
  put(
    folder,
    "s.yaml",
    `mutants: { A: { growth: 1 } }\nstop: 3\nseed: 8\nreplicates: 2
drugs: [{ name: d, start: 1, end: cells >= 1, set: { death: 0.1 } }]
sweep: { drugs.d.start: [1, 5] }`,
  );
  await fails(1, /run 1 \(drugs.d.start = 1, seed 8, replicate 1\) failed: the drug "d"/, folder, "run", "s.yaml");
  assert.deepEqual(table(folder, "out/s/runs.csv").map(({ run }) => run), ["2", "3"]);
  assert.deepEqual([json(folder, "out/s/summary.json").runs, json(folder, "out/s/summary.json").failed], [2, 2]);
});

testInFolder("every setting is checked before any runs", async (folder) => {
  put(folder, "s.yaml", `${SMALL}sweep: { mutants.A.growth: [0.1, -2] }`);
  await fails(2, /sweep.mutants.A.growth\[1\]/, folder, "run", "s.yaml");
  assert.deepEqual(listing(folder), ["s.yaml"]);
});

testInFolder("aggregates are judged for each setting, and a missing value fails them", async (folder) => {
  put(
    folder,
    "s.yaml",
    `mutants: { A: { growth: 1 } }\nstop: { size: 5 }\nreplicates: 3\nsweep: { stop.size: [5, 9] }
drugs: [{ name: d, start: cells >= 7, scale: { growth: 1 } }]
expect: [median(cells) < 6, mean(cells_at(d)) == 7, fraction(happened(d)) <= 1]`,
  );
  const { stderr } = await fails(
    1,
    /median\(cells\) < 6, with stop.size = 9\n {2}median\(cells\) = 9 over 3 runs/,
    folder,
    "run",
    "s.yaml",
    "--no-report",
  );
  assert.match(stderr, /with stop.size = 5\n {2}cells_at\(d\) is missing in 3 of 3 runs/);
  assert.equal(stderr.match(/^failed:/gm)?.length, 2);
});

for (const signal of ["SIGKILL", "SIGTERM"] as const) {
  testInFolder(`after ${signal} in mid-run, resume does only the missing runs of an ensemble`, async (folder) => {
    put(folder, "s.yaml", MANY);
    await ok(folder, "run", "s.yaml", "--out", "whole");
    const stored = () => json(folder, "cut/unfinished.json").stored.runs;
    let held = signal === "SIGTERM";
    const ready = async (_: string, child: Deno.ChildProcess) => {
      if (held) return signal === "SIGTERM" || stored() > 0;
      // Runs are made safe once a second, and on a fast machine all would be done by then.
      await send(child, "SIGCONT", 1100);
      held = true;
      return false;
    };
    const { stderr } = await interrupt(
      folder,
      signal,
      ready,
      "run",
      "s.yaml",
      "--out",
      "cut",
      "--progress-every",
      "50",
    );
    if (signal === "SIGTERM") assert.match(stderr, /go on with: clonefield resume cut/);
    assert.deepEqual(listing(folder, "cut").filter((name) => /\.csv$|summary/.test(name)), []);
    const done = stored();
    assert.ok(done > 0 && done < 4000);
    await fails(2, /finish them with clonefield resume cut/, folder, "run", "s.yaml", "--out", "cut");
    const resumed = await ok(folder, "resume", "cut", "--progress-every", "1");
    assert.equal(resumed.stderr.match(/ of 4,000 runs\n/g)?.length, 4000 - done);
    assertSameTables(folder, "whole", "cut");
  });
}

testInFolder(
  "an expectation does not hold over the survivors of a setting, and resume still says that it failed",
  async (folder) => {
    put(
      folder,
      "s.yaml",
      `mutants: { A: { growth: 1 } }\nstop: 3\nreplicates: 30\nexpect: [mean(cells) > 0]
drugs: [{ name: d, start: 1, end: cells <= 1, scale: { growth: 1 } }]`,
    );
    await fails(1, /Expectations: 0 of 1 hold/, folder, "run", "s.yaml", "--no-report");
    assert.match(
      json(folder, "out/s/summary.json").settings[0].expectations[0].actual,
      /of its runs failed; of the others: mean/,
    );
    assert.equal(
      (await fails(1, /already finished/, folder, "resume", "out/s", "--json")).stdout,
      read(folder, "out/s/summary.json"),
    );
  },
);

testInFolder("one replicate alone says which expectations it skips, and --set replicates undoes it", async (folder) => {
  put(folder, "s.yaml", `${SMALL}replicates: 5\nexpect: [mean(cells) > 1]`);
  assert.match((await ok(folder, "run", "s.yaml", "--replicate", "2")).stderr, /"mean\(cells\) > 1" was not judged/);
  await ok(folder, "run", "out/s/scenario.yaml", "--set", "replicates=3", "--out", "three");
  assert.equal(table(folder, "three/runs.csv").length, 3);
});

testInFolder("a resume that meets a live ensemble takes over, and no row is written twice", async (folder) => {
  put(folder, "s.yaml", MANY);
  await ok(folder, "run", "s.yaml", "--out", "whole");
  const pause = async (_: string, first: Deno.ChildProcess) => {
    first.kill("SIGSTOP");
    // The second is interrupted, so that the first goes on while the folder is unfinished.
    await interrupt(folder, "SIGTERM", (text) => text.includes("runs"), "resume", "both", "--progress-every", "50");
    return true;
  };
  const first = await interrupt(
    folder,
    "SIGCONT",
    pause,
    "run",
    "s.yaml",
    "--out",
    "both",
    "--no-report",
    "--progress-every",
    "50",
  );
  assert.match(first.stderr, /another clonefield has taken over both/);
  assert.equal(first.code, 1);
  put(folder, "both/unfinished.json", JSON.stringify({ ...json(folder, "both/unfinished.json"), version: "0.0.1" }));
  assert.match((await ok(folder, "resume", "both")).stderr, /clonefield 0.0.1 began this work/);
  for (const file of ["runs.csv", "counts.csv"]) assert.ok(read(folder, "both", file) === read(folder, "whole", file));
});
