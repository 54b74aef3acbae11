import { assert, finish, start } from "../support.ts";
import { cellsOf } from "./support.ts";

const mutants = { A: { growth: 1 }, B: { growth: 1 } };
const squared = (a: number[], b: number[]) => a.reduce((sum, at, axis) => sum + (at - b[axis]) ** 2, 0);

for (const depth of [1, 1000]) {
  const scenario = { tissue: { depth }, mutants, cells: [{ count: 6, mix: { A: 0.5, B: 0.5 } }], stop: { size: 300 } };

  Deno.test(`a fine raster shows every cell in its place, at depth ${depth}`, () => {
    const { run } = finish(scenario);
    const { origin, size, pixels } = run.model.raster!(1024);
    const expected = new Uint16Array(pixels.length);
    for (const { at, species } of cellsOf(run)) {
      expected[at.reduce((pixel, to, axis) => pixel * size[axis] + to - origin[axis], 0)] = species === "A" ? 1 : 2;
    }
    assert.deepEqual(pixels, expected);
  });

  Deno.test(`local density is the occupied share of the sites within reach, at depth ${depth}`, () => {
    const { run, cells } = finish(scenario);
    const points = cellsOf(run).map(({ at }) => at);
    const expected = Float64Array.from(cells.id, (_, row) => {
      const centre = cells.position.map((column) => column[row]);
      return (points.filter((point) => squared(point, centre) <= 2).length - 1) / (depth > 1 ? 18 : 8);
    });
    assert.deepEqual(run.model.localDensity!(cells, 1.5), expected);
  });

  Deno.test(`counted founders fill a ball round the centre, at depth ${depth}`, () => {
    // The numbers of lattice points within 3 of a point.
    const count = depth > 1 ? 123 : 29;
    const cells = cellsOf(start({ ...scenario, cells: [{ species: "A", count }] }));
    assert.equal(cells.filter(({ at }) => squared(at, [500, 500, 500]) <= 9).length, count);
  });
}

Deno.test("a coarse raster keeps scattered cells", () => {
  const cells = [[1, 1], [400, 777], [998, 998]].map((at) => ({ species: "A", at }));
  assert.equal(start({ mutants, cells, stop: 1 }).model.raster!(64).pixels.filter((pixel) => pixel).length, 3);
});
