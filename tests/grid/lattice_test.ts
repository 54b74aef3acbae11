import { subset } from "../../engine/cells.ts";
import type { Lattice } from "../../engine/lattice/lattice.ts";
import { chooseCell } from "../../engine/protocol/choice.ts";
import type { Run } from "../../engine/run.ts";
import type { LatticeTissue } from "../../schema/types.ts";
import { assert, fc, finish, start } from "../support.ts";
import { PlainLattice, type PlainRules } from "./plain_lattice.ts";
import { ancestryOf, cellsOf, GROWTH_MODES, latticeScenarios } from "./support.ts";

const throwsDarts = (run: Run) => (run.model as Lattice).save().keepSetsUntil === undefined;

/** Reads the latest event off the fast model, and makes the same choices in the plain one. */
function replay(run: Run, plain: PlainLattice, newest: number) {
  const now = cellsOf(run);
  const [first, second] = now.filter(({ id }) => id > newest);
  if (first) {
    const parent = plain.cellAt(first.at)!;
    assert.equal(ancestryOf(run, first.id)[1].id, parent.id);
    assert.ok(plain.mayDivide(parent));
    const direction = plain.directions.findIndex((step) => {
      const site = step.map((by, axis) => first.at[axis] + by);
      return second ? String(site) === String(second.at) : !plain.inside(site);
    });
    assert.ok(plain.directionChances(parent)[direction] > 0);
    plain.divide(parent, plain.directions[direction], [first.species, second?.species]);
  } else {
    const dead = plain.cells.find(({ id }, i) => id !== now[i]?.id)!;
    assert.ok(plain.mortal.has(dead.species) && plain.rules.mutants[dead.species].death > 0);
    plain.remove(dead);
  }
  const text = (cells: typeof now) =>
    cells.map(({ id, species, at, active }) => `${id} ${species} ${at} ${active}`).join("\n");
  assert.equal(text(now), text(plain.cells.map((cell) => ({ ...cell, active: plain.mayDivide(cell) }))));
  return (second ?? first)?.id ?? newest;
}

Deno.test("every event leaves the same ids, species, sites and flags as in the plain model", () => {
  const ways = new Set<string>();
  fc.assert(
    fc.property(latticeScenarios, (scenario) => {
      const run = start(scenario);
      const { width, height, depth } = scenario.tissue;
      const extent = depth > 1 ? [width, height, depth] : [width, height];
      const plain = new PlainLattice(extent, { ...scenario.tissue, mutants: scenario.mutants } as PlainRules);
      const [founder] = cellsOf(run);
      plain.place(founder.species, founder.at);
      for (let event = 0, newest = 1; event < 150 && run.model.canChange(); event++) {
        run.model.advance(Infinity, () => true);
        newest = replay(run, plain, newest);
      }
      const { census } = run.population;
      assert.deepEqual(census.cells, census.names.all.map((species) => plain.count(species)));
      ways.add(`${scenario.tissue.growth} ${throwsDarts(run) ? "darts" : "sets"}`);
    }),
    { numRuns: 80 },
  );
  assert.equal(ways.size, 5, "both ways of choosing a cell were tried, in each mode that has them");
});

Deno.test("the sets of sites hold each living cell once, after pushes, losses and removals", () => {
  fc.assert(
    fc.property(latticeScenarios, (scenario) => {
      // The far cell makes the box large, so that darts would miss.
      const corner = scenario.tissue.depth > 1 ? [0, 0, 0] : [0, 0];
      const run = start({ ...scenario, cells: [{ species: "B-", at: corner }, { species: "A+", count: 1 }] });
      run.advance({ work: 700 });
      const cells = run.model.cells();
      run.model.remove(subset(cells, [...cells.id.keys()].filter((row) => row % 3 === 1)));
      run.advance();
      const { nodes, resting } = (run.model as Lattice).save();
      const saved = Array.from(nodes, (node, i) => [run.population.genealogy.id(node), i >= resting] as const);
      assert.deepEqual(saved.sort((a, b) => a[0] - b[0]), cellsOf(run).map(({ id, active }) => [id, active]));
    }),
    { numRuns: 40 },
  );
});

for (const depth of [1, 1000]) {
  Deno.test(`surface growth moves no cell and knows its border as the window grows, at depth ${depth}`, () => {
    const run = start({
      tissue: { growth: "surface", depth, death_activation: 20 },
      mutants: { A: { growth: 1, death: 0.05 } },
      stop: { size: 6000 },
    });
    run.advance({ work: 300 });
    const early = new Map(cellsOf(run).map(({ id, at }) => [id, at]));
    assert.equal(run.advance(), "size");
    const plain = new PlainLattice(depth > 1 ? [1000, 1000, 1000] : [1000, 1000], {} as PlainRules);
    const cells = cellsOf(run);
    for (const { species, at } of cells) plain.add(species, at);
    for (const { at, active } of cells) assert.equal(active, plain.freeDirections(at).length > 0);
    const old = cells.filter(({ id }) => early.has(id));
    assert.ok(old.length > 0);
    for (const { id, at } of old) assert.deepEqual(at, early.get(id));
  });
}

Deno.test("a tumour grows the same wherever it lies in a tissue", () => {
  for (const growth of GROWTH_MODES) {
    const [near, far] = [100, 99_000].map((at) => {
      const tissue = { growth, width: 100_000, height: 100_000, depth: 100_000, death_activation: 20 };
      const cells = [{ species: "A", at: [at, at, at] }];
      const { run } = finish({ tissue, mutants: { A: { growth: 1, death: 0.1 } }, cells, stop: { size: 3000 } });
      return cellsOf(run).map((cell) => `${cell.id} ${cell.at.map((coordinate) => coordinate - at)}`);
    });
    assert.equal(near.length, 3000);
    assert.deepEqual(near, far);
  }
});

Deno.test("a mutant that has no cell changes nothing, however fast it is", () => {
  const scenario = { mutants: { A: { growth: 1 } }, stop: { size: 2000 } };
  const other = { ...scenario, mutants: { ...scenario.mutants, B: { growth: 1000 } } };
  assert.deepEqual(cellsOf(finish(other).run), cellsOf(finish(scenario).run));
});

Deno.test("a full tissue warns of its edge, and stalls unless its cells push for ever", () => {
  for (const [growth, reason] of [["border", "stalled"], ["surface", "stalled"], ["homogeneous", "formula"]]) {
    const tissue = { growth, width: 6, height: 5 };
    const { run, cells, warnings } = finish({ tissue, mutants: { A: { growth: 1 } }, stop: "divisions >= 5000" });
    assert.deepEqual([run.stopped, cells.id.length, run.population.census.total.deaths], [reason, 30, 0]);
    assert.match(warnings.join(), /edge of the tissue/);
  }
});

Deno.test("death waits for the activation level, and then holds for good", () => {
  const scenario = { tissue: { death_activation: 40 }, mutants: { A: { growth: 1, death: 50 } } };
  assert.equal(finish({ ...scenario, stop: { size: 40 } }).run.population.census.total.deaths, 0);
  const { run } = finish({ ...scenario, stop: 1000 });
  assert.equal(run.stopped, "extinction");
  assert.ok(run.population.census.total.deaths >= 40);
});

Deno.test("a lone founder cannot die, but two can, and so can one under a drug", () => {
  const scenario = { mutants: { A: { growth: 0, death: 1 } }, stop: 100 };
  assert.equal(finish(scenario).cells.id.length, 1);
  assert.equal(finish({ ...scenario, cells: [{ species: "A", count: 2 }] }).run.stopped, "extinction");
  assert.equal(finish({ ...scenario, drugs: [{ name: "d", set: { death: 2 } }] }).run.stopped, "extinction");
});

Deno.test("a switch is a division that adds one cell to the other state", () => {
  const mutants = { "A+": { growth: 0, switch: 1 }, "A-": { growth: 0 } };
  const { run } = finish({ mutants, cells: [{ species: "A+", at: [9, 9] }], stop: { size: 4 } });
  const { census } = run.population;
  const [plus, minus] = ["A+", "A-"].map((name) => census.names.find(name)[0]);
  assert.deepEqual([census.cells[plus], census.divisions[plus], census.switches[plus]], [1, 3, 3]);
  assert.deepEqual([census.cells[minus], census.overall(plus), census.overall(minus)], [3, 7, 3]);
});

Deno.test("a death rate too small to change a sum of rates kills no cell", () => {
  assert.equal(finish({ mutants: { A: { growth: 1, death: 1e-20 } }, stop: { size: 500 } }).cells.id.length, 500);
});

Deno.test("a buried cell divides to mutate where cells push, and changes in place where they do not", () => {
  for (const growth of GROWTH_MODES) {
    const { run } = finish({
      tissue: { growth },
      mutants: { A: { growth: 0 }, B: { growth: 0 } },
      cells: [{ species: "A", count: 50 }],
      mutations: [{ from: "A", to: "B", when: 1, at: [500, 500] }],
      stop: 2,
    });
    assert.deepEqual(run.population.census.cells, [growth === "surface" ? 49 : 50, 1]);
    const { at, active } = cellsOf(run).find(({ species }) => species === "B")!;
    assert.deepEqual([at, active], [[500, 500], growth !== "surface"]);
  }
});

Deno.test("a new growth mode sets every flag afresh, and the run goes on", () => {
  const run = start({
    tissue: { death_activation: 20 },
    mutants: { A: { growth: 1, death: 0.1 } },
    stop: { size: 5000 },
  });
  const model = run.model as Lattice;
  run.advance({ work: 500 });
  for (const growth of ["surface", "homogeneous", "border", "surface"] as const) {
    model.setRules({ ...run.scenario.tissue as LatticeTissue, growth });
    for (const { at, active } of cellsOf(run)) {
      assert.equal(active, growth === "homogeneous" || model.freeNeighbours(at).length > 0);
    }
    assert.equal(run.advance({ work: 500 }), undefined);
  }
});

Deno.test("a cell of a rare species is found, and each equally often", () => {
  const corners = [[0, 0], [999, 999], [500, 500]];
  for (const spread of [corners, [[0, 0], [0, 1], [5, 5]]]) {
    const run = start({ mutants: { A: { growth: 1 } }, cells: spread.map((at) => ({ species: "A", at })), stop: 1 });
    const ids = Array.from({ length: 60 }, () => chooseCell(run.model, run.population, [0], { cell: "any" })!.id[0]);
    for (const id of [1, 2, 3]) assert.ok(Math.abs(ids.filter((other) => other === id).length - 20) < 14);
  }
});

Deno.test("the first founder may lie in any corner", () => {
  const tissues = [
    [{ mutants: { A: { growth: 1 } } }, [[0, 0], [0, 999], [999, 999]]],
    [{ tissue: { depth: 5 }, mutants: { A: { growth: 1 } } }, [[0, 0, 0], [999, 0, 4]]],
    [{ model: "generations", mutants: { A: { division: 1 } } }, [[0, 0], [999, 0]]],
  ] as const;
  for (const [scenario, corners] of tissues) {
    for (const at of corners) {
      assert.deepEqual(cellsOf(start({ ...scenario, cells: [{ species: "A", at }], stop: 1 })).map((cell) => cell.at), [
        at,
      ]);
    }
  }
});

Deno.test("a tissue of one site, one row or one column fills up", () => {
  for (const [width, height, depth] of [[1, 1, 1], [1, 90, 1], [90, 1, 1], [1, 1, 90], [90, 1, 2]]) {
    for (const growth of GROWTH_MODES) {
      const { cells } = finish({
        tissue: { width, height, depth, growth },
        mutants: { A: { growth: 1 } },
        stop: { size: width * height * depth },
      });
      // Border growth can shut in its last active cell before the row is full.
      assert.ok(growth === "border" ? cells.id.length > 0 : cells.id.length === width * height * depth);
    }
  }
});

Deno.test("drugs that multiply a rate beyond all bounds are an error, not an endless run", () => {
  const drugs = Array.from({ length: 30 }, (_, i) => ({ name: `d${i}`, scale: { growth: 1e12 } }));
  assert.throws(
    () => finish({ mutants: { A: { growth: 1 } }, drugs, stop: { size: 9 } }),
    /the drugs on "A" give it a rate above/,
  );
});
