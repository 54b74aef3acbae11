import { NO_PARENT } from "../../engine/genealogy.ts";
import { paletteOf } from "../../output/figures/colours.ts";
import { meanByTime } from "../../output/figures/expression.ts";
import { forestLayout } from "../../output/figures/forest_layout.ts";
import { bandsOf, type Clade, cladesOf } from "../../output/figures/muller.ts";
import { indices, sum } from "../../output/figures/numbers.ts";
import { type Blocks, type Discs, sectionOf, sliceOf } from "../../output/figures/picture.ts";
import { outlinesOf, pictureOfCells, pictureOfFrame } from "../../output/figures/scene.ts";
import { subjectOf } from "../../output/figures/subject.ts";
import { dosesOf } from "../../output/figures/timeline.ts";
import { assert, fc, finish } from "../support.ts";
import { dish, RELAPSE } from "./support.ts";

const palette = (count: number) => paletteOf(indices(count).map((i) => `m${i}`), indices(count));
const lineage = (...edges: number[][]) => edges.map(([ancestor, progeny], time) => ({ ancestor, progeny, time }));

Deno.test("cladesOf nests by first origin, and so cuts loops", () => {
  assert.deepEqual(cladesOf(lineage([-1, 2], [2, 0], [0, 2], [-1, 3], [0, 1], [3, 1]), palette(4)), [
    { series: 2, children: [{ series: 0, children: [{ series: 1, children: [] }] }] },
    { series: 3, children: [] },
  ]);
});

Deno.test("bandsOf shows just a species' cells, with each band inside its parent's and clear of its siblings'", () => {
  fc.assert(fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(1000)), { minLength: 1, maxLength: 30 }), (species) => {
    const roots = cladesOf(lineage(...species.map(([pick], i) => [pick % (i + 1) - 1, i])), palette(species.length));
    const cells = species.map(([, count]) => count);
    const bands = bandsOf(roots, cells);
    const check = (clades: Clade[], [bottom, top]: number[], own: number) => {
      const edges = [bottom, ...clades.flatMap(({ series }) => bands.get(series)!), top];
      assert.ok(edges.every((edge, i) => !i || edge >= edges[i - 1] - 1e-6));
      assert.ok(Math.abs(sum(edges.map((edge, i) => i % 2 ? edge : -edge)) - own) < 1e-6);
      for (const { series, children } of clades) check(children, bands.get(series)!, cells[series]);
    };
    check(roots, [0, sum(cells)], 0);
    assert.equal(bands.size, cells.length);
  }));
});

Deno.test("dosesOf pairs starts with ends, keeps an open dose, and joins only what is too close to see", () => {
  const events = ([["drug_start", "x", 1], ["drug_start", "y", 2], ["drug_end", "x", 3], ["drug_start", "x", 3.01], [
    "drug_end",
    "x",
    4,
  ], [
    "drug_start",
    "x",
    6,
  ]] as const).map(([event, name, time]) => ({ event, name, time, tumourCells: 1 }));
  assert.deepEqual([...dosesOf(events, 9)], [["x", [[1, 3], [3.01, 4], [6, 9]]], ["y", [[2, 9]]]]);
  assert.deepEqual(dosesOf(events, 9, 0.1).get("x"), [[1, 4], [6, 9]]);
});

Deno.test("a long history is thinned without losing its ends or its peak", () => {
  const result = finish(`
    mutants: { A: { growth: 1 } }
    cells: [{ count: 100, species: A }]
    drugs: [{ name: kill, start: 4, set: { death: 3 } }]
    record: { every: 0.001 }
    stop: 5`);
  const { recorder, model, population } = result.run;
  const all = new Map<number, number>();
  recorder.history.each(model.time, population.census, (time, _, cells) => all.set(time, cells));
  const { moments } = subjectOf(result);
  assert.ok(all.size === 5001 && moments.length <= 602);
  assert.ok(moments.every(({ time, total }, i) => all.get(time) === total && (!i || time > moments[i - 1].time)));
  assert.deepEqual([moments[0].time, moments.at(-1)!.time], [0, 5]);
  assert.equal(Math.max(...moments.map(({ total }) => total)), Math.max(...all.values()));
});

Deno.test("forestLayout joins each tip to its root, along lines of its ancestors' colours", () => {
  const forest = finish(RELAPSE).forest!;
  const colourOf = (row: number) => `species ${forest.species[row]}`;
  const { tips, height, leaves, lines } = forestLayout(forest, colourOf);
  const covered = (row: number, ...[x1, y1, x2, y2]: number[]) =>
    lines.get(colourOf(row))!.some((line) => line[0] <= x1 && line[2] >= x2 && line[1] === y1 && line[3] === y2);
  assert.equal(tips.length, 50);
  for (const tip of tips) {
    for (let { row, time } = tip; row !== NO_PARENT; time = forest.birthTime[row], row = forest.parent[row]) {
      const [born, above] = [forest.birthTime[row], forest.parent[row]];
      assert.ok(covered(row, born, height[row], time, height[row]));
      if (above !== NO_PARENT && height[above] !== height[row]) {
        assert.ok(covered(row, born, height[above], born, height[row]));
      }
    }
  }
  const childless = indices(height.length).filter((row) => !forest.parent.includes(row));
  assert.deepEqual(childless.map((row) => height[row]).sort((a, b) => a - b), indices(leaves).map((i) => i + 0.5));
});

Deno.test("forestLayout thins a large sample, and keeps all of a small one", () => {
  const { forest } = finish(
    `{ mutants: { A: { growth: 1 } }, samples: [{ name: all }, { name: few, cells: 7 }], stop: { size: 3000 } }`,
  );
  const { tips } = forestLayout(forest!, () => "black");
  assert.deepEqual([tips.length, tips.filter(({ sample }) => sample === "few").length], [300, 7]);
});

Deno.test("every slice of a 3D picture shows exactly the cells in its plane", () => {
  const { run, cells } = finish(`
    tissue: { width: 30, height: 40, depth: 50 }
    mutants: { A+: { growth: 1, switch: 1 }, A-: { growth: 1, switch: 1 } }
    stop: { size: 300 }`);
  const pictures = [
    pictureOfCells(run, cells),
    pictureOfFrame(run, run.recorder.frame(run.model.time, 1024)),
  ] as Blocks[];
  const rows = indices(cells.id.length);
  for (const picture of pictures) {
    for (const axis of [0, 1, 2]) {
      for (let at = 0; at < 50; at++) {
        const { kinds, columns, low } = sliceOf(picture, { axis, at });
        const shown = [...kinds].flatMap((kind, i) =>
          kind ? `${low[0] + 0.5 + i % columns},${low[1] + 0.5 + Math.floor(i / columns)} ${kind}` : []
        );
        const expected = rows.filter((row) => cells.position[axis][row] === at)
          .map((row) => `${cells.position.toSpliced(axis, 1).map((column) => column[row])} ${cells.species[row] + 1}`);
        assert.deepEqual(shown.sort(), expected.sort());
      }
    }
  }
});

Deno.test("a dumbbell is two discs that span its axis, and is marked as mitotic", () => {
  const { run } = finish(dish("microarray"));
  const cells = run.model.cells();
  cells.bodies!.radius[0] = 1.25;
  cells.bodies!.axis[0] = 3.5;
  cells.bodies!.angle[0] = Math.PI / 2;
  cells.bodies!.mitotic[0] = 1;
  [cells.position[0][0], cells.position[1][0], cells.species[0]] = [2, 3, 1];
  assert.deepEqual([...(pictureOfCells(run, cells) as Discs).discs.subarray(0, 8)], [2, 2.5, 1.25, 4, 2, 3.5, 1.25, 4]);
});

Deno.test("an outline holds its sample, and a slice of a ball is a smaller circle", () => {
  const { run, biopsies } = finish(`
    mutants: { A: { growth: 0 } }
    cells: [{ count: 200, species: A }]
    samples: [{ name: box, region: [[498, 499], [502, 500]] }, { name: ball, around: [500, 500], cells: 13 }]
    stop: 0`);
  assert.deepEqual(outlinesOf(run, biopsies), [
    { name: "box", time: 0, round: false, low: [497.5, 498.5], high: [502.5, 500.5] },
    { name: "ball", time: 0, round: true, low: [497.5, 497.5], high: [502.5, 502.5] },
  ]);
  const ball = { name: "ball", time: 0, round: true, low: [5, 15, 25], high: [15, 25, 35] };
  assert.deepEqual(sectionOf(ball, { axis: 1, at: 23 }), { ...ball, low: [6, 26], high: [14, 34] });
  assert.equal(sectionOf(ball, { axis: 1, at: 26 }), undefined);
});

Deno.test("meanByTime of single cells is the bulk activity of the same cells", () => {
  const [single, bulk] = ["single-cell", "microarray"].map((assay) => finish(dish(assay)).expression!);
  const means = meanByTime(single, single.pathways[1].activity);
  assert.deepEqual([...means.keys()], [0, 6, 12, 18]);
  [...means.values()].forEach((mean, i) => assert.ok(Math.abs(mean - bulk.pathways[1].activity[i]) < 1e-12));
});
