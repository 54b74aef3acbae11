import { assert, finish } from "../support.ts";

const doses = (drug: string, stop = 30) =>
  finish(`mutants: { A: { growth: 0.1 } }\nstop: ${stop}\ndrugs: [{ name: d, scale: { growth: 0.5 }, ${drug} }]`)
    .interventions.filter(({ name }) => name === "d").map(({ time }) => time);

Deno.test("a drug is given for good, for a while, or in a course", () => {
  assert.deepEqual(doses("start: 5"), [5]);
  assert.deepEqual(doses("start: 5, duration: 2"), [5, 7]);
  assert.deepEqual(doses("start: 5, end: 6"), [5, 6]);
  assert.deepEqual(doses("start: 5, duration: 2, every: 10"), [5, 7, 15, 17, 25, 27]);
  assert.deepEqual(doses("start: 5, duration: 2, every: 10, doses: 2"), [5, 7, 15, 17]);
  assert.deepEqual(doses("start: 5, duration: 2, every: 10, end: 16"), [5, 7, 15, 16]);
  assert.deepEqual(doses("duration: 0.1, every: 0.2, doses: 3"), [0, 0.1, 0.2, 0.3, 0.4, 0.5]);
});

Deno.test("adaptive therapy starts and ends at its thresholds, again and again", () => {
  const { interventions } = finish(`mutants: { A: { growth: 1 } }\ntissue: { growth: homogeneous }\nstop: 20
drugs: [{ name: d, start: cells >= 100, end: cells <= 50, repeat: true, set: { death: 3 } }]`);
  const sizes = interventions.slice(1).map(({ event, tumourCells }) => `${event} ${tumourCells}`);
  assert.ok(sizes.length > 10);
  assert.deepEqual(sizes, sizes.map((_, i) => i % 2 ? "drug_end 50" : "drug_start 100"));
});

Deno.test("drugs apply to the base rates in list order, to their targets alone, and only while they last", () => {
  const growth = (drugs: string) =>
    finish(`model: generations\nmutants: { A: { division: 0 }, B: { division: 0 } }\nstop: 3
cells: [{ species: A, at: [9, 9] }, { species: B, at: [99, 99] }]\ndrugs: [${drugs}]`).run.population.census.cells;
  const [on, off] = ["{ name: on, set: { division: 1 } }", "{ name: off, scale: { division: 0 } }"];
  assert.deepEqual(growth(`${off}, ${on}`), [8, 8]);
  assert.deepEqual(growth(`${on}, ${off}`), [1, 1]);
  assert.deepEqual(growth(`${on}, ${off.replace("scale", "targets: [B], scale")}`), [8, 1]);
  assert.deepEqual(growth(`${on}, ${off.replace("scale", "duration: 1, scale")}`), [4, 4]);
});

Deno.test("death activation does not protect a species while a drug changes its death rate", () => {
  const deaths = (effect: string) =>
    finish(`tissue: { death_activation: 1000 }\nmutants: { A: { growth: 0, death: 5 } }\nstop: 9
cells: [{ species: A, count: 9 }]\ndrugs: [{ name: d, scale: { ${effect} } }]`).run.population.census.total.deaths;
  assert.deepEqual([deaths("growth: 2"), deaths("death: 2")], [0, 9]);
});
