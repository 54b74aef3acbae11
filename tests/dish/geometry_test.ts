import { Dish, gapBetween, lobesOf } from "../../engine/off_lattice/dish.ts";
import { areaWithin, lobeRadius } from "../../engine/off_lattice/geometry.ts";
import { assert, fc, finish, start } from "../support.ts";
import { gap, lobes, type Shape } from "./plain_dish.ts";
import { assertNear, cellsOf, dish, modelOf, rowsOf } from "./support.ts";

/** The area of some cells within a circle, by counting the points of a fine grid. */
function countedArea(cells: Shape[], x: number, y: number, radius: number) {
  const discs = cells.flatMap((cell) => lobes(cell).map(([u, v]) => [u - x, v - y, cell.radius]))
    .filter(([u, v, r]) => Math.hypot(u, v) < radius + r);
  const side = radius / 150;
  let points = 0;
  for (let i = side / 2 - radius; i < radius; i += side) {
    for (let j = side / 2 - radius; j < radius; j += side) {
      if (i * i + j * j > radius * radius) continue;
      points += +discs.some((disc) => (i - disc[0]) ** 2 + (j - disc[1]) ** 2 < disc[2] ** 2);
    }
  }
  return points * side * side;
}

Deno.test("lobeRadius gives the known radii", () => {
  const known = [[Math.sqrt(8), Math.SQRT2], [3, 1.2839], [3.25, 1.1515], [3.5, 1.0678], [3.75, 1.0194], [4, 1]];
  for (const [axis, radius] of known) assertNear(lobeRadius(axis), radius, 5e-5);
});

Deno.test("a dumbbell of any length has the area of two newborn cells", () => {
  const property = fc.property(fc.double({ min: Math.sqrt(8) + 1e-8, max: 4, noNaN: true }), (axis) => {
    const radius = lobeRadius(axis);
    const discs = [-1, 1].map((side) => ({ x: side * (axis / 2 - radius), y: 0, radius }));
    assertNear(areaWithin(discs, { x: 0, y: 0, radius: 3 }), 2 * Math.PI, 1e-7);
  });
  fc.assert(property, { numRuns: 500 });
});

const mixed = {
  mutants: { A: { cycle: 5 }, B: { cycle: 6, size: 2 } },
  cells: [{ count: 30, mix: { A: 0.5, B: 0.5 } }],
};

Deno.test("local density, coverage and gaps are those of the true shapes", () => {
  const run = start(dish(0, 9, { ...mixed, tissue: { density: 0.25 } }));
  const cells = cellsOf(run, 9);
  const measured = modelOf(run).dish();
  assert.ok(cells.filter(({ mitotic }) => mitotic).length > 5);
  cells.forEach((cell, row) => {
    const radius = [2.1, 3.3, 7][row % 3];
    const area = countedArea(cells.toSpliced(row, 1), cell.x, cell.y, radius);
    const ring = Math.PI * (radius ** 2 - cell.radius ** 2);
    assertNear(measured.localDensity(measured.cells, row, radius) * ring, area, 0.004 * radius ** 2);
    cells.slice(0, row).forEach((other, i) =>
      assertNear(gapBetween(lobesOf(measured.cells, row), lobesOf(measured.cells, i)), gap(cell, other), 1e-9)
    );
  });
  const { wall } = measured;
  assertNear(measured.coverage(), countedArea(cells, 0, 0, wall) / (Math.PI * wall ** 2), 0.003);
  const sizes = cells.map(({ mitotic, radius, species }) => mitotic ? 2 * (species + 1) : radius ** 2);
  const others = sizes.slice(1).reduce((a, b) => a + b);
  assertNear(measured.localDensity(measured.cells, 0, 1e6) * 1e12, others, 1e-6);
});

Deno.test("a lone cell has a local density of 0", () => {
  const { run, cells } = finish(dish(1, 0.1, { tissue: { synchronised: true } }));
  assert.deepEqual([...modelOf(run).localDensity(cells, 3.3)], [0]);
});

Deno.test("density is measured against the wall or, without one, the farthest cell", () => {
  for (const boundary of [true, false]) {
    const { run, cells } = finish(dish(0, 5, { ...mixed, tissue: { boundary } }));
    const rows = rowsOf(cells);
    const edge = boundary ? modelOf(run).wall : Math.max(...rows.map(({ x, y, radius }) => Math.hypot(x, y) + radius));
    const expected = rows.reduce((sum, { radius }) => sum + radius ** 2, 0) / edge ** 2;
    assertNear(modelOf(run).density(), expected, 1e-12);
    assertNear(new Dish(cells, modelOf(run).wall).density(), expected, 1e-12);
  }
});

Deno.test("a border cell has room for a newborn beside it", () => {
  const ring = [0, 1, 2, 3, 4, 5].map((i) => [Math.cos, Math.sin].map((part) => 2.01 * part(i * Math.PI / 3)));
  const border = (tissue: object) => {
    const cells = [[0, 0], ...ring].map((at) => ({ species: "A", at }));
    const { model } = start(dish(0, 1, { cells, tissue: { synchronised: true, ...tissue } }));
    return cells.map((_, row) => model.borderTest()(model.cells(), row));
  };
  assert.deepEqual(border({ boundary: false }), [false, ...ring.map(() => true)]);
  assert.deepEqual(border({ radius: 3.5 }), [false, ...ring.map(() => false)]);
});
