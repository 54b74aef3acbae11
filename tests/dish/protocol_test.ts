import { Result } from "../../assays/result.ts";
import { Run } from "../../engine/run.ts";
import { assert, finish, start } from "../support.ts";
import { assertNear, cellsOf, dish, mean, modelOf, rowsOf } from "./support.ts";

const sparse = { density: 0.01, n_g: 6 };
const cyclesOf = (run: Run, time?: number) => cellsOf(run, time).map(({ cycle }) => cycle);
const distinct = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);
const uniformCycle = { A: { cycle: { distribution: "uniform", min: 5, max: 9 } } };

Deno.test("cycles are drawn from a list, a function, or a curve cut off at min_cycle", () => {
  const cycles = (rates: object) => cyclesOf(start(dish(600, 1, { mutants: { A: rates } })));
  const listed = cycles({ cycle: [10, 10, 40] });
  assert.deepEqual(distinct(listed), [10, 40]);
  assertNear(mean(listed), 20, 2.5);
  const drawn = () => cycles({ cycle: (random: { uniform(): number }) => 10 + 10 * random.uniform() });
  assertNear(mean(drawn()), 15, 0.5);
  assert.deepEqual(drawn(), drawn());
  const cut = cycles({ cycle: { distribution: "normal", mean: 20, sd: 4 }, min_cycle: 20 });
  assert.ok(Math.min(...cut) > 20);
  assertNear(mean(cut), 20 + 4 * Math.sqrt(2 / Math.PI), 0.4);
  assert.throws(() => cycles({ cycle: () => 3 }), /hardly ever as long as its min_cycle, 4 hours/);
});

Deno.test("a mother keeps her track and cycle, and a new cell draws its own unless it inherits", () => {
  for (const inherit_cycle of [false, true]) {
    const run = start(dish(5, 20, { tissue: { ...sparse, inherit_cycle }, mutants: uniformCycle }));
    const [founders, cells] = [cellsOf(run), cellsOf(run, 20)];
    assert.ok(cells.length > 20);
    assert.deepEqual(cells.map(({ track }) => track), cells.map((_, i) => i + 1));
    founders.forEach(({ id, cycle }, i) => assert.ok(cells[i].cycle === cycle && cells[i].id > id));
    assert.equal(distinct(cyclesOf(run)).length, inherit_cycle ? 5 : cells.length);
  }
});

Deno.test("drugs act in list order on their targets, newborn too, and end without trace", () => {
  const run = start(dish(0, 30, {
    tissue: sparse,
    mutants: { A: { cycle: 6 }, B: { cycle: 8 } },
    cells: [{ count: 10, mix: { A: 0.5, B: 0.5 } }],
    drugs: [
      {
        name: "add",
        start: 4,
        end: 16,
        set: { cycle: (cycle: number, type: string) => cycle + (type === "A" ? 1 : 2) },
      },
      { name: "double", targets: ["A"], start: 2, duration: 20, scale: { cycle: 2 } },
    ],
  }));
  const seen = [1, 3, 15, 17, 23].map((time) => distinct(cyclesOf(run, time)));
  assert.deepEqual(seen, [[6, 8], [8, 12], [10, 14], [8, 12], [6, 8]]);
  assert.ok(cellsOf(run).length > 20);
});

Deno.test("an endless cycle halts interphase, but lets mitosis finish", () => {
  const drugs = [{ name: "arrest", set: { cycle: Infinity }, end: 10 }];
  const run = start(dish(60, 20, { tissue: { density: 0.001 }, mutants: { A: { cycle: 6 } }, drugs }));
  const [before, after] = [cellsOf(run), cellsOf(run, 10)];
  const dividing = before.filter(({ mitotic }) => mitotic).length;
  assert.ok(dividing > 0);
  assert.equal(after.length, 60 + dividing);
  before.forEach(({ mitotic, radius }, i) => assert.equal(after[i].radius, mitotic ? 1 : radius));
  assert.ok(cellsOf(run, 20).length >= 2 * after.length);
});

Deno.test("a drug that makes a cycle 2 hours or less is an error, before the run where that can be known", () => {
  const dosed = (mutants: object, effect: object) =>
    dish(9, 5, { mutants, drugs: [{ name: "d", start: 1, ...effect }] });
  assert.throws(() => start(dosed({ A: { cycle: 8 } }, { scale: { cycle: 0.25 } })), /makes a cycle 2 hours long/);
  for (const effect of [{ scale: { cycle: 0.2 } }, { set: { cycle: () => 2 } }]) {
    assert.throws(() => finish(dosed(uniformCycle, effect)), /a drug makes a cycle of "A" .* hours long.*\n.*mitosis/);
  }
});

Deno.test("each type dies at its own rate, which a drug can change", () => {
  const run = start(dish(0, 4, {
    tissue: { synchronised: true, n_g: 2 },
    mutants: { A: { death: 0.4 }, B: { death: 0.1 }, C: {} },
    cells: ["A", "B", "C"].map((species) => ({ species, count: 3000 })),
    drugs: [{ name: "toxin", targets: ["C"], start: 2, duration: 1, set: { death: 1.5 } }],
  }));
  const { census } = run.population;
  for (const [time, hazards] of [[2, [0.8, 0.2, 0]], [4, [1.6, 0.4, 1.5]]] as const) {
    const cells = cellsOf(run, time);
    hazards.forEach((hazard, species) => {
      const survival = Math.exp(-hazard);
      assertNear(census.cells[species], 3000 * survival, 4 * Math.sqrt(3000 * survival * (1 - survival)));
      assert.equal(cells.filter((cell) => cell.species === species).length, 3000 - census.deaths[species]);
    });
  }
});

Deno.test("a dish whose cells all die ends in extinction", () => {
  for (const death of [2, 1e12]) {
    const { run, cells } = finish(dish(5, 100, { mutants: { A: { death } } }));
    assert.deepEqual([run.stopped, cells.id.length, modelOf(run).density()], ["extinction", 0, 0]);
  }
});

Deno.test("a run stops at the first step that meets its size, events or formula", () => {
  const stops: [object, string, (run: Run) => boolean][] = [
    [{ size: 20 }, "size", (run) => run.population.census.total.cells >= 20],
    [{ events: { A: { deaths: 4 } } }, "events", (run) => run.population.census.total.deaths >= 4],
    [{ formula: "density > 0.2" }, "formula", (run) => modelOf(run).density() > 0.2],
    [{ time: 1.001 }, "time", (run) => run.model.time >= 1.001],
  ];
  for (const [stop, reason, holds] of stops) {
    const scenario = dish(10, 0, { mutants: { A: { cycle: 6, death: 0.02 } }, stop });
    const { run } = finish(scenario);
    assert.deepEqual([run.stopped, holds(run)], [reason, true]);
    const earlier = start(scenario);
    assert.equal(earlier.advance({ time: run.model.time - modelOf(run).timeStep }), undefined);
    assert.equal(holds(earlier), false);
  }
});

Deno.test("a mutated cell takes its new cycle at once, and its new size after it divides", () => {
  const run = start(dish(0, 40, {
    tissue: { synchronised: true },
    mutants: { A: { cycle: 20 }, B: { cycle: 6, size: 4 } },
    cells: [],
    mutations: [{ from: "A", to: "B", when: 1 }],
  }));
  assert.deepEqual(cellsOf(run, 1).map(({ species, track, cycle }) => [species, track, cycle]), [[1, 1, 6]]);
  while (cellsOf(run, run.model.time + 0.1).length === 1) assert.ok(cellsOf(run)[0].radius <= Math.SQRT2);
  assert.ok(cellsOf(run, 40).every(({ radius }) => radius >= 2));
});

const eventful = dish(0, 24, {
  tissue: { density: 0.2, n_g: 8 },
  mutants: { A: { cycle: { distribution: "gamma", mean: 7, sd: 1 }, death: 0.02 }, B: { cycle: [5, 6], size: 2 } },
  cells: [{ species: "A", count: 20 }, { species: "B", count: 2, when: 2 }],
  mutations: [{ from: "A", to: "B", per_division: 0.1 }, { from: "A", to: "B", when: 13, cell: "border" }],
  drugs: [{ name: "pulse", start: 3, duration: 3, every: 7, scale: { cycle: 2, death: 5 } }],
  samples: [{ name: "cut", when: 10, around: "random", cells: 5, remove: true }],
  expression: {
    cells: 5,
    pathways: { p: { genes: ["G"], min: 0, max: 9, activity: "(s_phase + divided(2) + local_density(4)) / 3" } },
  },
});

Deno.test("a run that is saved and restored ends as if it had not been", () => {
  const whole = finish(eventful);
  for (const time of [0, 1.2345, 4, 10, 17.5]) {
    const first = start(eventful);
    first.advance({ time });
    const state = structuredClone(first.save());
    const second = new Run(state.scenario).restore(state);
    second.advance();
    const result = new Result(second);
    assert.equal(result.digest, whole.digest);
    assert.deepEqual(rowsOf(result.cells), rowsOf(whole.cells));
    assert.deepEqual(result.expression, whole.expression);
    assert.equal(modelOf(second).trials, modelOf(whole.run).trials);
  }
});

Deno.test("the digest follows the seed and the rules, but not what is recorded", () => {
  const digest = (keys: object) => finish({ ...eventful, ...keys }).digest;
  assert.equal(digest({ record: { every: 0.37, frames: 0.11 }, expression: undefined }), digest({}));
  assert.notEqual(digest({ seed: 2 }), digest({}));
  assert.notEqual(digest({ compatibility: "cancerinsilico" }), digest({}));
});
