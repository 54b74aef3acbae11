import { Result } from "../../assays/result.ts";
import type { Cell } from "../../schema/callbacks.ts";
import { assert, finish, start } from "../support.ts";
import { assertNear, cellsOf, dish, mean, modelOf } from "./support.ts";

const twoTypes = dish(0, 12, {
  tissue: { n_g: 8 },
  mutants: { B: { cycle: [6, 8] }, C: { cycle: 10, size: 2 } },
  cells: [{ count: 20, mix: { B: 0.4, C: 0.6 } }],
});
const lattice = { mutants: { B: { growth: 0.5, death: 0.05 } }, tissue: { width: 40, height: 40 }, stop: { time: 12 } };
const generations = { ...lattice, model: "generations", mutants: { B: { division: 0.5 } } };

function pathway(activity: unknown, keys: object = {}) {
  return { genes: ["G"], min: 0, max: 1, activity, ...keys };
}

function express(scenario: object, expression: object) {
  return finish({ ...scenario, expression }).expression!;
}

/** The activity of single cells, each with its column. */
function activities(scenario: object, activity: unknown, every = 1) {
  const { columns, pathways } = express(scenario, { assay: "single-cell", every, pathways: { p: pathway(activity) } });
  return columns.map((column, i) => ({ ...column, value: pathways[0].activity[i] }));
}

/** The cells of a run at each whole hour, read as it goes. */
function hourly(scenario: object) {
  const run = start(scenario);
  return Array.from({ length: 13 }, (_, time) => {
    const cells = cellsOf(run, time);
    const density = modelOf(run).localDensity(run.model.cells(), 3.3);
    return cells.map((cell, row) => ({ ...cell, time, density: density[row], count: cells.length }));
  });
}

Deno.test("each activity of a cell's state is read at the time of the measurement", () => {
  const states = hourly(twoTypes);
  const expected: [unknown, (cell: typeof states[0][0]) => number][] = [
    ["is(C)", ({ species }) => species],
    ["in_mitosis", ({ mitotic }) => +mitotic],
    ["exp(-cycle / 48)", ({ cycle }) => Math.exp(-cycle / 48)],
    ["radius / 2", ({ radius }) => radius / 2],
    ["axis / 6", ({ axis }) => axis / 6],
    ["age / 20", ({ time, birthTime }) => (time - birthTime) / 20],
    ["local_density(3.3)", ({ density }) => density],
    ["time / 24 + cells / 1000", ({ time, count }) => time / 24 + count / 1000],
    [0.25, () => 0.25],
    [(cell: Cell, time: number) => cell.phase === "M" && time > 5, ({ mitotic, time }) => +(mitotic && time > 5)],
  ];
  for (const [activity, ofCell] of expected) {
    for (const { name, time, cellId, species, value } of activities(twoTypes, activity, 3)) {
      const cell = states[time].find(({ id }) => id === cellId)!;
      assert.deepEqual([name, species], [`c${cell.track}_t${time}`, "BC"[cell.species]]);
      assertNear(value, ofCell(cell), 1e-12, `${activity} of ${name}`);
    }
  }
});

Deno.test("divided and s_phase agree with the shapes before and after, in windows cut to the run", () => {
  const states = hourly(twoTypes);
  const ends = (time: number, id: number, window: number) => {
    const { track } = states[time].find((cell) => cell.id === id)!;
    return [Math.max(0, time - window), Math.min(12, time + window)].map((at) => states[at][track - 1]);
  };
  const divided = activities(twoTypes, "divided(2)"), inS = activities(twoTypes, "s_phase");
  for (const { time, cellId, value } of divided) {
    const [before, after] = ends(time, cellId!, 2);
    assert.equal(value, +(before !== undefined && before.id !== after.id));
  }
  for (const { time, cellId, value } of inS) {
    const [before, after] = ends(time, cellId!, 1);
    const threshold = Math.sqrt(1.5 * (after.species + 1));
    const wasBelow = before === undefined || before.id !== after.id || (!before.mitotic && before.radius < threshold);
    assert.equal(value, +(wasBelow && (after.mitotic || after.radius > threshold)));
  }
  for (const values of [divided, inS]) assert.ok(mean(values.map(({ value }) => value)) > 0.1);
});

Deno.test("a cell that mutates still counts as having divided or entered S phase", () => {
  const scenario = dish(1, 20, { tissue: { synchronised: true }, mutants: { A: { cycle: 12 }, B: { cycle: 12 } } });
  const mutations = Array.from({ length: 80 }, (_, i) => ({ from: "AB"[i % 2], to: "BA"[i % 2], when: 0.1 + i / 4 }));
  const times = (activity: string) =>
    new Set(activities({ ...scenario, mutations }, activity).flatMap(({ time, value }) => value ? time : [])).size;
  assert.equal(times("divided(2)"), 4);
  assert.equal(times("s_phase * (time < 10)"), 2);
});

Deno.test("a drug shows in the measurements after its start", () => {
  const scenario = dish(5, 3, { drugs: [{ name: "slow", start: 1, scale: { cycle: 2 } }] });
  const pathways = { cycle: pathway("cycle / 96"), seen: pathway("happened(slow)") };
  const values = express(scenario, { pathways }).pathways.map(({ activity }) => [...activity]);
  assert.deepEqual(values, [[0.25, 0.25, 0.5, 0.5], [0, 0, 1, 1]]);
});

Deno.test("all pathways share one draw of cells, with replacement only if there are too few", () => {
  const pathways = { b: pathway("is(B)"), c: pathway("is(C)") };
  const { columns, pathways: [b, c] } = express(twoTypes, { assay: "single-cell", every: 12, cells: 25, pathways });
  assert.ok(b.activity.every((value, i) => value + c.activity[i] === 1));
  const drawn = [0, 12].map((at) => columns.flatMap(({ time, cellId }) => time === at ? cellId! : []));
  assert.deepEqual(drawn.map((ids) => ids.length), [25, 25]);
  assert.equal(new Set(drawn[1]).size, 25);
  assertNear(express(twoTypes, { every: 12, cells: 10_000, pathways }).pathways[0].activity[0], 0.4, 0.02);
});

Deno.test("a bulk sample is the mean of its cells, through the transform, at exactly its interval", () => {
  const pathways = { plain: pathway("is(B)"), bent: pathway("is(B)", { transform: { slope: 5, midpoint: 0.1 } }) };
  const result = express({ ...twoTypes, stop: 0.35, record: { every: 7 } }, { every: 0.1, cells: 20, pathways });
  assert.deepEqual(result.columns.map(({ name }) => name), ["t0", "t0.1", "t0.2", "t0.3"]);
  assertNear(result.pathways[0].activity[0], 0.4, 1e-12);
  assertNear(result.pathways[1].activity[0], 1 / (1 + Math.exp(-1.5)), 1e-12);
});

Deno.test("an activity is held to its range with a warning, and one without a value is an error", () => {
  const result = express(dish(3, 2), { pathways: { p: pathway("time - 0.5") } });
  assert.deepEqual([...result.pathways[0].activity], [0, 0.5, 1]);
  assert.match(result.warnings.join(), /"p" reached -0.5/);
  assert.throws(() => activities(dish(3, 1), "time / time"), /"p" has no value at time 0\n.*0 \/ 0/);
  assert.throws(() => activities(dish(3, 1), () => undefined), /has no value.*\n.*its function/);
});

function calibrated(reference: string, expression: object) {
  return { ...dish(3, 1), inputs: { "ref.csv": reference }, expression: { reference: "ref.csv", ...expression } };
}
const REFERENCE = "gene,a,b,c\nG1,9,5,7\nG2,2,4,12\nG3,1,1,1\n";

Deno.test("a gene's mean runs from its least to its greatest value in the reference, or in min and max", () => {
  const pathways = {
    p: { genes: ["G2", "G1"], activity: "time" },
    q: { genes: ["H", "G3"], activity: 0.5, min: [2, 10], max: 20 },
  };
  const { genes, values } = finish(calibrated(REFERENCE, { error: 0, pathways })).expression!;
  assert.deepEqual(genes, ["G2", "G1", "H", "G3"]);
  assert.deepEqual(values.map((row) => [...row]), [[2, 12], [5, 9], [11, 11], [15, 15]]);
});

Deno.test("a pathway that cannot be calibrated is refused before the run, by gene and line", () => {
  const pathways = { p: { genes: ["G1", "G2"], activity: 1 } };
  const refused = (reference: string, message: RegExp) =>
    assert.throws(() => start(calibrated(reference, { pathways })), message);
  refused(REFERENCE.replace("G2", "X"), /the gene "G2" is not in ref.csv/);
  refused(REFERENCE.replace(",4,", ",-4,"), /ref.csv:3:.*"G2" has a negative value/);
  refused(REFERENCE.replace(",4,", ",,"), /ref.csv:3:.*"G2" has an empty value/);
  assert.throws(() => start(dish(3, 1, { expression: { pathways } })), /"p" is not calibrated.*"G1"/);
});

Deno.test("RNA-seq warns of a reference that looks logarithmic", () => {
  const warnings = (assay: string, reference: string) =>
    finish(calibrated(reference, { assay, pathways: { p: { genes: ["G1", "G2", "G3"], activity: 1 } } })).allWarnings;
  const narrow = REFERENCE.replace("9,5,7", "6,5,6.5");
  assert.match(warnings("bulk-rna-seq", narrow).join(), /less than 2 counts.*ref.csv holds logarithms/);
  assert.deepEqual([...warnings("bulk-rna-seq", REFERENCE), ...warnings("microarray", narrow)], []);
});

Deno.test("a gene in several pathways has one row, merged as combine says", () => {
  const pathways = { up: pathway("time", { max: 8 }), flat: pathway(0.5, { min: 1, max: 3 }) };
  const rows = (combine: unknown) => express(dish(3, 1), { error: 0, combine, pathways }).values.map((row) => [...row]);
  const combiners = [undefined, "min", "mean", "sum", ([a, b]: number[]) => a * b];
  assert.deepEqual(combiners.map(rows), [[[2, 8]], [[0, 2]], [[1, 5]], [[2, 10]], [[0, 16]]]);
  assert.throws(() => rows(() => -1), /combine gives -1 for the gene "G"/);
});

Deno.test("dummy genes come last under free names, without noise or dropout", () => {
  const { genes, values } = express(dish(3, 1), {
    assay: "single-cell",
    dropout: true,
    dummy_genes: { count: 2, values: [0.5, 1.5] },
    pathways: { p: pathway(1, { genes: ["dummy_2"] }) },
  });
  assert.deepEqual(genes, ["dummy_2", "dummy_1", "dummy_3"]);
  for (const row of values.slice(1)) assert.deepEqual(new Set(row), new Set([0.5, 1.5]));
});

/** 20,000 genes with the same mean, in one column. */
function noise(settings: object, keys: object) {
  const genes = Array.from({ length: 20_000 }, (_, i) => `G${i}`);
  const expression = { ...settings, cells: 1, pathways: { p: pathway(1, { genes, ...keys }) } };
  const values = express(dish(1, 0.5), expression).values.map(([value]) => value);
  const centre = mean(values);
  return { values, centre, variance: mean(values.map((value) => (value - centre) ** 2)) };
}

Deno.test("microarray noise is relative above 1, absolute below, and never gives less than 0", () => {
  const { centre, variance } = noise({ error: 0.2 }, { max: 10 });
  assertNear(centre, 10, 0.06);
  assertNear(variance, 4, 0.16);
  assertNear(noise({ error: 0.2 }, { max: 0 }).centre, 0.2 / Math.sqrt(2 * Math.PI), 0.004);
});

Deno.test("RNA-seq gives whole counts with the mean and variance of theory", () => {
  for (const assay of ["bulk-rna-seq", "single-cell"]) {
    // The mean is 8, which rounding makes 7.999999999999999.
    const { values, centre, variance } = noise({ assay, bcv: 0.1, bcv_df: 20 }, { activity: "1 - 0.9", max: 80 });
    assert.ok(values.every(Number.isInteger));
    assertNear(centre, 9, 0.15);
    assertNear(variance, 9 + 81 * (0.1 + 1 / 3) ** 2 * 20 / 18, 1.6);
  }
});

Deno.test("the columns of a gene share its dispersion", () => {
  const pathways = { p: pathway(1, { genes: Array.from({ length: 40 }, (_, i) => `G${i}`), max: 9999 }) };
  const { values } = express(dish(1, 0.5), { assay: "single-cell", cells: 1000, bcv_df: 10, pathways });
  const variances = values.map((row) => mean(row.map((value) => (value - 10_000) ** 2)));
  assert.ok(Math.max(...variances) > 3 * Math.min(...variances));
});

Deno.test("dropout follows its curve", () => {
  const zeros = (dropout: unknown, max: number) =>
    mean(noise({ assay: "single-cell", bcv: 0, dropout }, { max }).values.map((value) => +(value === 0)));
  assert.equal(zeros(false, 99), 0);
  assertNear(zeros(true, 99), 1 / 100, 0.003);
  assertNear(zeros({ midpoint: Math.log(5000), shape: -2 }, 9999), 1 / 5, 0.012);
});

Deno.test("on a grid, local density counts the sites around a cell", () => {
  const block = [0, 1, 2].flatMap((x) => [0, 1, 2].map((y) => ({ species: "B", at: [10 + x, 10 + y] })));
  for (const scenario of [lattice, generations]) {
    const first = (activity: string) =>
      new Set(activities({ ...scenario, cells: block }, activity, 100).map(({ value }) => value));
    assert.deepEqual(first("local_density(1.5)"), new Set([3 / 8, 5 / 8, 1]));
    assert.deepEqual(first("local_density(1)"), new Set([2 / 4, 3 / 4, 1]));
  }
});

Deno.test("on a grid, divided marks the cell that stays, and age counts from the division", () => {
  const doubling = { ...generations, mutants: { B: { division: 1 } }, stop: 1 };
  const values = (activity: string) =>
    new Set(activities(doubling, activity).map(({ name, value }) => `${name} ${value}`));
  assert.deepEqual(values("divided(1)"), new Set(["c1_t0 1", "c2_t1 1", "c3_t1 0"]));
  assert.deepEqual(values("divided(0.5) + age"), new Set(["c1_t0 0", "c2_t1 1", "c3_t1 0"]));
  // With room for all, a cell divides within the next unit of time with the chance 1 - e^-0.5.
  const spaced = Array.from(
    { length: 900 },
    (_, i) => ({ species: "B", at: [10 * (i % 30), 10 * Math.floor(i / 30)] }),
  );
  const free = { mutants: { B: { growth: 0.5 } }, cells: spaced, stop: 1 };
  const { pathways } = express(free, { cells: 900, pathways: { p: pathway("divided(1)") } });
  assertNear(pathways[0].activity[0], 1 - Math.exp(-0.5), 0.065);
});

Deno.test("pruning the genealogy does not change what divided finds", () => {
  const expression = { assay: "single-cell", cells: 5, pathways: { p: pathway("divided(3)") } };
  const scenario = { ...lattice, cells: [{ species: "B", count: 200 }], mutants: { B: { growth: 1, death: 0.5 } } };
  const [kept, pruned] = [Infinity, 20].map((pruneAfter) => {
    const run = start({ ...scenario, expression });
    run.population.genealogy.pruneAfter = pruneAfter;
    run.advance();
    return new Result(run);
  });
  assert.ok(pruned.run.population.genealogy.size < kept.run.population.genealogy.size);
  assert.deepEqual(pruned.expression, kept.expression);
});

Deno.test("on a grid, the activities that need a shape are refused by name", () => {
  for (const scenario of [lattice, generations]) {
    for (const name of ["in_mitosis", "s_phase", "cycle", "radius", "axis"]) {
      assert.throws(() => activities(scenario, name), new RegExp(`${name} has no meaning.*\n.*off-lattice`));
    }
  }
});

Deno.test("expression never changes the tumour, and its own seed changes only expression", () => {
  const expression = { assay: "single-cell", every: 3, pathways: { p: pathway("divided(1) * local_density(3)") } };
  for (const scenario of [twoTypes, lattice, generations]) {
    const [plain, again, reseeded] = [undefined, undefined, 7].map((seed) =>
      finish({ ...scenario, expression: { ...expression, seed } })
    );
    assert.deepEqual(again.expression, plain.expression);
    assert.notDeepEqual(reseeded.expression!.columns, plain.expression!.columns);
    assert.notDeepEqual(reseeded.expression!.values, plain.expression!.values);
    for (const { digest } of [plain, reseeded]) assert.equal(digest, finish(scenario).digest);
  }
});
