import { Grid } from "../../engine/grid/grid.ts";
import { Lines } from "../../engine/lattice/lines.ts";
import { Propensities } from "../../engine/lattice/propensities.ts";
import { assert, fc } from "../support.ts";
import { PlainTissue } from "./plain_tissue.ts";
import { seeded } from "./support.ts";

Deno.test("Lines measures runs as walking does, across words and groups of words", () => {
  const random = seeded();
  for (const [rows, columns, holes] of [[40, 37, 300], [70, 71, 30], [2500, 9, 3], [9, 2500, 3]]) {
    const strides = Int32Array.of(1, columns - 1, columns, columns + 1);
    const lines = new Lines(rows * columns, strides);
    const taken = new Set<number>();
    const toggle = (site: number) => {
      lines.toggle(site);
      if (!taken.delete(site)) taken.add(site);
    };
    for (let row = 1; row < rows - 1; row++) for (let c = 1; c < columns - 1; c++) toggle(row * columns + c);
    const inner = [...taken];
    for (let i = 0; i < holes; i++) toggle(inner[random.below(inner.length)]);
    for (const site of Array.from({ length: 600 }, () => inner[random.below(inner.length)])) {
      if (!taken.has(site)) continue;
      const walk = (step: number) => {
        let length = 0;
        while (taken.has(site + length * step)) length++;
        return length;
      };
      lines.measure(site);
      assert.deepEqual([...lines.lengths], [...strides].flatMap((stride) => [walk(stride), walk(-stride)]));
    }
  }
});

Deno.test("Grid knows each cell's free neighbours through any filling and emptying", () => {
  const extents = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 2, maxLength: 3 });
  fc.assert(fc.property(extents, fc.nat(), (extent, seed) => {
    const random = seeded(seed);
    const [grid, plain] = [new Grid(extent), new PlainTissue(extent)];
    for (let i = 0; i < 300; i++) {
      const at = extent.map((side) => random.below(side));
      grid.include(at);
      if (!plain.cellAt(at)) {
        plain.add("A", at);
        grid.fill(grid.siteAt(at));
      } else if (random.uniform() < 0.2) {
        plain.delete(plain.cellAt(at)!);
        grid.vacate(grid.siteAt(at));
      }
    }
    for (const { at } of plain.cells) {
      const site = grid.siteAt(at);
      const free = Array.from({ length: grid.crowding.room(site) }, (_, i) => grid.crowding.freeNeighbour(site, i));
      const steps = free.map((other) => grid.positionOf(other).map((to, axis) => to - at[axis]));
      assert.deepEqual(steps, plain.freeDirections(at));
    }
  }));
});

Deno.test("Propensities chooses by the running sum, and never a species without weight", () => {
  const changes = fc.array(fc.tuple(fc.nat(40), fc.nat(5)), { minLength: 1, maxLength: 60 });
  fc.assert(fc.property(changes, (updates) => {
    const tree = new Propensities();
    const weights = new Array(41).fill(0);
    for (const [species, weight] of updates) tree.set(species, weights[species] = weight);
    const owners = weights.flatMap((weight, species) => new Array(weight).fill(species));
    assert.equal(tree.total, owners.length);
    owners.forEach((species, i) => {
      assert.deepEqual([tree.choose(i + 0.5), tree.rest], [species, i + 0.5 - owners.indexOf(species)]);
    });
    if (owners.length) assert.equal(tree.choose(tree.total), owners.at(-1));
  }));
});
