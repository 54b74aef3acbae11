import { join } from "node:path";
import { paletteOf } from "../../output/figures/colours.ts";
import { bandOf, indices } from "../../output/figures/numbers.ts";
import { EXTINCTION, gridFigure, measureQuantity, Sweep } from "../../output/figures/sweep.ts";
import { readCourses, readRuns } from "../../output/report/ensemble_data.ts";
import { loadScenario } from "../../schema/scenario.ts";
import { settingOf } from "../../schema/sweep.ts";
import { assert, clonefield, finish, testInFolder } from "../support.ts";
import { hasHoles, wordsOf } from "./support.ts";

const scenarioWith = (rest: object) => loadScenario({ mutants: { A: { growth: 1 } }, stop: 9, ...rest }, {}, []);
const rows = (header: string, table: unknown[][]) => [header.split(" "), ...table.map((row) => row.map(String))];

/** Each run is why it stopped, when, and its cells at times 0, 1, ... and then at its end. */
function courseOf(runs: [string, number, number[]][]) {
  const ends = rows(
    "run stop time cells cells(A)",
    runs.map(([stop, time, cells], run) => [run, stop, time, cells.at(-1), cells.at(-1)]),
  );
  const counts = runs.flatMap(([, end, cells], run) => cells.map((count, i) => [run, Math.min(i, end), "A", count]));
  const { settings: [setting] } = readRuns(ends, scenarioWith({ replicates: runs.length }), []);
  return readCourses(
    rows("run time species cells", counts),
    [{ ...setting, every: 1 }],
    ["A"],
    paletteOf(["A"], [1]),
  )[0];
}

Deno.test("a run that died out stays in the band as 0, and a stalled one at its last count", () => {
  const { times, total, cut } = courseOf([["extinction", 0.5, [1, 0]], ["stalled", 1.5, [1, 3, 4]], ["time", 3, [
    1,
    2,
    8,
    20,
  ]]]);
  assert.deepEqual([times, cut], [[0, 1, 2, 3], 3]);
  assert.deepEqual(total, [[1, 1, 1], [0, 3, 2], [0, 4, 8], [0, 4, 20]].map(bandOf));
});

Deno.test("the band ends when the first living run is stopped, and single runs go on", () => {
  const { times, total, cut, end, examples } = courseOf([["size", 4.5, [1, 2, 3, 5, 8, 10]], ["extinction", 0.2, [
    1,
    0,
  ]], ["size", 2.5, [1, 4, 9, 10]]]);
  assert.deepEqual([times, cut, end], [[0, 1, 2], 2.5, 4.5]);
  assert.deepEqual(total.map(({ median }) => median), [1, 2, 3]);
  assert.deepEqual(examples[0].at(-1), { time: 4.5, cells: 10 });
});

Deno.test("the band reaches a common end that is not a time of record", () => {
  const { times, total } = courseOf([["time", 1.5, [1, 2, 4]], ["time", 1.5, [1, 4, 8]]]);
  assert.deepEqual([times, total.map(({ median }) => median)], [[0, 1, 1.5], [1, 3, 6]]);
});

Deno.test("the bands of real runs are the quantiles of the same runs stopped at that time", () => {
  const base = {
    mutants: { "A+": { growth: 1, death: 0.5, switch: 0.3 }, "A-": { growth: 0.5 } },
    record: { every: 0.01 },
  };
  const species = Object.keys(base.mutants);
  const runs = indices(15).map((replicate) => finish({ ...base, stop: 4 }, { replicate, countsOnly: true }).run);
  const counts: unknown[][] = [];
  runs.forEach(({ recorder, model, population }, run) =>
    recorder.history.each(
      model.time,
      population.census,
      (time, i, cells) => counts.push([run, time, species[i], cells]),
    )
  );
  const ends = new Map(runs.map(({ model, stopped }, run) => [run, { time: model.time, settled: stopped !== "time" }]));
  const [course] = readCourses(
    rows("run time species cells", counts),
    [{ ends, every: 0.01 }],
    species,
    paletteOf(species, [1, 1]),
  );
  assert.ok(runs.some(({ stopped }) => stopped === "extinction") && course.times.length === 101);
  for (const at of [7, 35, 100]) {
    const stop = Number(course.times[at].toFixed(2));
    const censuses = indices(15).map((replicate) => finish({ ...base, stop }, { replicate }).run.population.census);
    assert.deepEqual(course.total[at], bandOf(censuses.map(({ total }) => total.cells)));
    assert.deepEqual(course.series[1][at], bandOf(censuses.map(({ cells }) => cells[1])));
  }
});

Deno.test("readRuns counts every one of many runs, and keeps the values of a bounded number", () => {
  function* table() {
    yield ["run", "stop", "time", "cells", "cells(A)"];
    for (let run = 0; run < 250_000; run++) yield [`${run}`, "time", "9", `${run % 5}`, `${run % 5}`];
  }
  const [{ runs, extinct, kept, values, ends }] =
    readRuns(table(), scenarioWith({ replicates: 250_000 }), ["cells"]).settings;
  assert.deepEqual([runs, extinct, kept, values.get("cells")!.length, ends.size], [
    250_000,
    50_000,
    200_000,
    200_000,
    1000,
  ]);
});

Deno.test("Sweep numbers the settings as the runner does", () => {
  const scenario = scenarioWith({ sweep: { "mutants.A.growth": [1, 2], seed: [5], "mutants.A.death": [0, 0.1, 0.2] } });
  const sweep = new Sweep(scenario.sweep);
  for (const i of indices(6)) assert.deepEqual(sweep.valuesOf(i), settingOf(scenario, i).values);
  assert.deepEqual(sweep.varied, ["mutants.A.growth", "mutants.A.death"]);
});

Deno.test("the heat map has each setting's median in its own place, and a gap for a failed or missing one", () => {
  const scenario = scenarioWith({ replicates: 2, sweep: { "mutants.A.growth": [2, 1], "mutants.A.death": [0, 0.5] } });
  // Run 3 and both runs of the last setting failed.
  const table = rows("run stop time cells cells(A) m", [
    [0, "time", 9, 1, 1, 10],
    [1, "time", 9, 0, 0, 12],
    [2, "time", 9, 1, 1, 33],
    [4, "time", 9, 1, 1, 55],
    [5, "time", 9, 1, 1, ""],
  ]);
  const { settings } = readRuns(table, scenario, ["m"]);
  const { svg } = gridFigure(measureQuantity("m", "lattice"), new Sweep(scenario.sweep), settings);
  const [a, b, c] = [11, 33, 55].map((median) =>
    new RegExp(`translate\\(([\\d.]+),([\\d.]+)\\)"[^>]*>${median}<`).exec(svg)!.slice(1).map(Number)
  );
  assert.ok(a[0] === b[0] && b[1] < a[1] && c[0] < a[0] && c[1] === a[1]);
  assert.match(wordsOf(svg), /no finite value in 1 of 5 runs/);
  assert.ok(!hasHoles(svg));
  assert.deepEqual(settings.map((setting) => EXTINCTION.band([setting]).median), [0.5, 0, 0, NaN]);
});

const SWEEPS: [object, string[]][] = [
  [{}, ["counts", "measure_1_girth"]],
  [{ "record.every": [1, 0.5] }, ["counts", "counts_setting_1", "extinction", "measure_1_girth"]],
  [{ seed: [1, 2], "tissue.growth": ["border", "surface"] }, ["counts_setting_3", "extinction", "measure_1_girth"]],
  [{ seed: [1, 2], "tissue.growth": ["border", "surface"], stop: [2, { size: 9 }] }, [
    "extinction_by_3_stop",
    "measure_1_girth_by_1_seed",
  ]],
];

for (const [sweep, expected] of SWEEPS) {
  testInFolder(
    `an ensemble with ${Object.keys(sweep).length} swept paths is drawn, and drawn again alike`,
    async (folder) => {
      const mutants = { A: { growth: 1, death: 0.6 } };
      const scenario = {
        mutants,
        stop: 4,
        replicates: 12,
        sweep,
        measure: { girth: "gyration_radius" },
        expect: ["mean(cells) >= 0"],
      };
      Deno.writeTextFileSync(join(folder, "s.yaml"), JSON.stringify(scenario));
      const ran = await clonefield(folder, "run", "s.yaml", "--out", "out", "--jobs", "1");
      assert.equal(ran.code, 0, ran.stderr);
      const read = (path: string) => Deno.readTextFileSync(join(folder, "out", path));
      const page = read("report.html");
      for (const name of expected) assert.ok(page.includes(read(`figures/${name}.svg`)), name);
      const extinct = read("runs.csv").split(",extinction,").length - 1;
      assert.ok(extinct > 0 && page.includes(`In ${extinct} (`) && page.includes("holds") && !hasHoles(page));
      Deno.removeSync(join(folder, "out", "report.html"));
      await clonefield(folder, "report", "out");
      assert.equal(read("report.html"), page);
    },
  );
}
