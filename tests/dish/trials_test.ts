import { BATCH, Draws } from "../../engine/off_lattice/draws.ts";
import { Random, stream } from "../../engine/random.ts";
import { assert, fc, start } from "../support.ts";
import { dumbbellRadius, gap, PlainDish, reach, ROUNDING } from "./plain_dish.ts";
import { assertNear, cellsOf, dish, mean, modelOf } from "./support.ts";

const SETTINGS = {
  "the default rules": { tissue: { density: 0.3 } },
  "compatibility": { tissue: { density: 0.3 }, compatibility: "cancerinsilico" },
  "no wall and inherited cycles": { tissue: { density: 0.4, boundary: false, inherit_cycle: true, n_g: 6 } },
  "two sizes and wide, weak adhesion": { tissue: { density: 0.15, delta: 0.9, epsilon: 1.5 }, size: 6 },
  "growth trials alone": { tissue: { n_g: 1 } },
  "no translation in mitosis": { tissue: { n_g: 1.5 } },
  "more cells than a batch of draws": { tissue: { n_g: 2 }, count: BATCH - 6 },
};

for (const [name, settings] of Object.entries(SETTINGS)) {
  Deno.test(`trials follow the plain model cell by cell, with ${name}`, () => {
    const { size = 1, count = 10, ...keys } = settings as { size?: number; count?: number };
    const types = [{ size: 1, cycles: [4, 5, 7] }, { size, cycles: [4.5, 6] }];
    const [A, B] = types.map(({ size, cycles }) => ({ size, cycle: cycles }));
    const run = start(dish(0, 7, { ...keys, mutants: { A, B }, cells: [{ count, mix: { A: 0.7, B: 0.3 } }] }));
    const { wall, timeStep } = modelOf(run);
    const metropolis = !("compatibility" in settings);
    const plain = new PlainDish(
      cellsOf(run).map((cell) => ({ ...cell, type: types[cell.species], attempts: 0, accepted: 0 })),
      { ...run.scenario.tissue, metropolis, wall, timeStep, largestSize: size } as PlainDish["rules"],
      new Random(run.population.random.save()),
    );
    let trials = 0;
    for (let step = Math.round(7 / timeStep); step > 0; step--) {
      trials += plain.cells.length;
      plain.step();
    }

    const cells = cellsOf(run, 7);
    assert.ok(cells.length > 1.3 * count);
    assert.equal(cells.length, plain.cells.length);
    assert.equal(modelOf(run).trials, trials);
    plain.cells.forEach((expected, i) => {
      for (const key of ["x", "y", "radius", "axis", "angle", "cycle"] as const) {
        assertNear(cells[i][key], expected[key], 1e-9, `the ${key} of cell ${i}`);
      }
      assert.equal(cells[i].mitotic, expected.mitotic);
      assert.equal(cells[i].acceptRate, expected.attempts < 5 ? 1 : expected.accepted / expected.attempts);
    });
  });
}

Deno.test("cells never overlap or cross the wall, and keep their area in mitosis", () => {
  const between = (min: number, max: number) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
  const settings = fc.record({
    seed: fc.nat(),
    density: between(0.02, 0.25),
    boundary: fc.boolean(),
    synchronised: fc.boolean(),
    delta: between(0.1, 2),
    n_g: fc.integer({ min: 1, max: 12 }),
    size: between(1, 9),
    death: fc.constantFrom(0, 0.05, 0.2),
    scale: fc.constantFrom(0.51, 3, Infinity),
    compatibility: fc.constantFrom(undefined, "cancerinsilico"),
  });
  let dumbbells = 0;
  const property = fc.property(settings, ({ seed, size, death, scale, compatibility, ...tissue }) => {
    const run = start(dish(0, 14, {
      seed,
      compatibility,
      tissue,
      mutants: { A: { cycle: [4, 6], death }, B: { cycle: 5, size } },
      cells: [{ count: 16, mix: { A: 0.75, B: 0.25 } }, { species: "A", count: 1, when: 0.5 }, {
        species: "B",
        at: [1, 2],
        when: 6,
      }],
      mutations: [{ from: "A", to: "B", per_division: 0.1 }, { from: "B", to: "A", per_division: 0.3 }, {
        from: "A",
        to: "B",
        when: 3,
      }],
      drugs: [{ name: "drug", start: 2, duration: 4, scale: { cycle: scale }, set: { death: 0.02 } }],
      samples: [{ name: "cut", when: 8, around: "random", cells: 3, remove: true }],
    }));
    for (let time = 0; time <= 14; time += 0.5) {
      const cells = cellsOf(run, time);
      assert.equal(cells.length, run.population.census.total.cells);
      cells.forEach((cell, i) => {
        assert.ok(reach(cell) <= modelOf(run).wall + 2 * ROUNDING);
        for (const other of cells.slice(0, i)) {
          if (Math.abs(cell.x - other.x) < (cell.axis + other.axis) / 2) assert.ok(gap(cell, other) >= -2 * ROUNDING);
        }
        if (!cell.mitotic) return assert.equal(cell.axis, 2 * cell.radius);
        dumbbells++;
        // A cell that has just mutated still has the size of its old type.
        assert.ok([1, size].some((size) => Math.abs(cell.radius - dumbbellRadius(cell.axis, size)) < 1e-7));
      });
    }
  });
  fc.assert(property, { numRuns: 40 });
  assert.ok(dumbbells > 1000);
});

Deno.test("a batch's draws are uniform over the square, then over the disc, and independent", () => {
  const [random, draws, trials] = [stream({ seed: 1, replicate: 0 }, "draws"), new Draws(), 3];
  const steps = Array.from({ length: 40_000 }, () => (draws.fill(random, trials), draws.points.slice(0, 4 * trials)));
  const [square, disc] = [steps.map((step) => step.subarray(0, 6)), steps.map((step) => step.subarray(6))];
  const assertQuarters = (values: number[]) => {
    for (const quarter of [0, 1, 2, 3]) {
      assertNear(mean(values.map((value) => +(Math.floor(4 * value) === quarter))), 0.25, 0.01);
    }
  };
  for (const at of [0, 2, 4]) {
    for (const axis of [0, 1]) assertQuarters(square.map((points) => points[at + axis] + 0.5));
    assertQuarters(disc.map((points) => 4 * (points[at] ** 2 + points[at + 1] ** 2)));
    assertQuarters(disc.map((points) => Math.atan2(points[at], points[at + 1]) / (2 * Math.PI) + 0.5));
  }
  for (let i = 0; i < 4 * trials; i++) {
    for (let j = 0; j < i; j++) assertNear(mean(steps.map((step) => step[i] * step[j])), 0, 0.002);
  }
});

Deno.test("a batch's draws are those of the library's xoroshiro128+", () => {
  const seed = () => stream({ seed: 1, replicate: 0 }, "draws");
  const random = seed();
  const [lowA, highA, lowB, highB] = Array.from({ length: 4 }, () => random.uniform() * 2 ** 32 | 0);
  const library = new Random([highA, lowA, highB, lowB]);
  const draws = new Draws();
  draws.fill(seed(), 100);
  for (let i = 0; i < 100; i++) assertNear((draws.points[2 * i + 1] + 1) % 1, library.coarse(), 2 ** -30);
});
