import { assert, finish, start } from "../support.ts";
import { reach } from "./plain_dish.ts";
import { assertNear, cellsOf, dish, mean, modelOf } from "./support.ts";

Deno.test("founders fill the dish evenly at the density, in fixed numbers, anywhere in their cycles", () => {
  const mutants = { B: { cycle: 6 }, C: { cycle: 18, size: 4 } };
  const run = start(dish(0, 1, { mutants, cells: [{ count: 4000, mix: { B: 0.4, C: 0.6 } }] }));
  const cells = cellsOf(run);
  const { wall } = modelOf(run);
  assertNear(modelOf(run).density(), 0.1, 1e-12);
  assertNear(mean(cells.map(({ x, y }) => (x * x + y * y) / wall ** 2)), 0.5, 0.03);
  assertNear(mean(cells.map(({ angle }) => angle)), Math.PI, 0.12);
  [[1600, 2 / 8, 1], [2400, 2 / 20, 2]].forEach(([count, inMitosis, root], species) => {
    const own = cells.filter((cell) => cell.species === species);
    assert.equal(own.length, count);
    assertNear(mean(own.map(({ mitotic }) => +mitotic)), inMitosis, 0.04);
    assertNear(mean(own.flatMap((cell) => cell.mitotic ? [] : cell.radius / root)), (1 + Math.SQRT2) / 2, 0.015);
    assertNear(mean(own.flatMap((cell) => cell.mitotic ? cell.axis / root : [])), 2 + Math.SQRT2, 0.09);
  });
});

Deno.test("synchronised founders all start newborn, and divide together", () => {
  const run = start(dish(50, 36, { tissue: { synchronised: true, density: 0.001 }, mutants: { A: { size: 2.25 } } }));
  assert.ok(cellsOf(run).every(({ radius, mitotic }) => radius === 1.5 && !mitotic));
  assert.deepEqual([15, 35].map((time) => cellsOf(run, time).length), [50, 100]);
});

Deno.test("a single founder has no wall unless it is asked for", () => {
  const wall = (tissue: object) => modelOf(start(dish(0, 1, { cells: [], tissue }))).wall;
  assert.deepEqual([wall({}), wall({ radius: 9 }), wall({ radius: 9, boundary: false })], [Infinity, 9, Infinity]);
  assertNear(wall({ boundary: true, synchronised: true }), Math.sqrt(10), 1e-12);
  const [{ x, y }] = cellsOf(start(dish(0, 1, { cells: [] })));
  assert.deepEqual([x, y], [0, 0]);
});

Deno.test("seeded founders leave room for those with a position, wherever these are listed", () => {
  const cells = [{ species: "A", count: 30 }, { species: "B", at: [1, -2] }];
  const run = start(dish(0, 1, { mutants: { A: {}, B: { size: 3 } }, tissue: { density: 0.3 }, cells }));
  assert.deepEqual(cellsOf(run).flatMap(({ species, x, y }) => species ? [x, y] : []), [1, -2]);
  assert.deepEqual(run.journal.founders.at(-1), [0, 1, 1, -2]);
});

Deno.test("a crowded dish is seeded with every seed", () => {
  for (let seed = 1; seed <= 40; seed++) {
    assert.equal(cellsOf(start(dish(12, 1, { seed, tissue: { density: 0.42 } }))).length, 12);
  }
});

Deno.test("a dish that cannot be seeded is an error that says what to change", () => {
  assert.throws(
    () => start(dish(2, 1, { tissue: { density: 0.49, synchronised: true, radius: 1.9 } })),
    /only 1 of 2 cells find a free place in the dish of radius 1.9\n.*lower tissue.density/,
  );
  const cells = [[0, 0], [1, 0]].map((at) => ({ species: "A", at }));
  assert.throws(() => start(dish(0, 1, { cells })), /"A" at \[1, 0\] would overlap another cell/);
});

Deno.test("late cells in an open dish are seeded at the density", () => {
  const cells = [{ species: "A", count: 1 }, { species: "A", count: 100, when: 1 }];
  const { run } = finish(dish(0, 1, { cells, tissue: { synchronised: true } }));
  assert.equal(cellsOf(run).length, 101);
  assertNear(Math.max(...cellsOf(run).map(reach)), Math.sqrt(101 / 0.1), 2);
});

Deno.test("a late cell whose place is taken is left out, with a warning", () => {
  const cells = [{ species: "A", at: [0, 0] }, { species: "A", at: [0, 0], when: 0.01 }];
  const result = finish(dish(0, 0.1, { cells, tissue: { synchronised: true } }));
  assert.equal(result.cells.id.length, 1);
  assert.match(result.warnings.join(), /found no free place/);
});

Deno.test("the time step follows from delta, n_g, the largest size and the shortest cycle", () => {
  const steps = (keys: object) => Math.round(1 / modelOf(start(dish(1, 1, keys))).timeStep);
  assert.equal(steps({}), Math.ceil(1 / 0.00609681));
  assert.equal(steps({ mutants: { A: {}, B: { size: 4 } } }), Math.ceil(2 / 0.00609681));
  assert.equal(steps({ tissue: { n_g: 7, delta: 0.4 } }), Math.ceil(1 / (8 * 0.00609681)));
  assert.equal(steps({ mutants: { A: { cycle: 2.5 } } }), Math.ceil(4 * 28 * (Math.SQRT2 - 1) / (0.2 * 0.5)));
});
