import { NeutralMutations } from "../../assays/mutations.ts";
import { CALL_WIDTH, EVENT, genomeOf, TRUE_FREQUENCY } from "../../assays/sequencing.ts";
import type { Generations } from "../../engine/generations/generations.ts";
import { Comparisons } from "../../validation/comparison.ts";
import { assert, fc, finish, start } from "../support.ts";
import { PlainGenerations } from "./plain_generations.ts";
import { ancestryOf, cellsOf, generationsScenarios, seeded } from "./support.ts";

const model = "generations";
const FAITHFUL = { compatibility: "cancersim" };
const DRIVER = { from: "A", to: "B", when: 2, probability: 1 };

Deno.test("in a generation no cell moves or divides twice, and each daughter lies beside her mother", () => {
  fc.assert(
    fc.property(generationsScenarios, (scenario) => {
      const run = start(scenario);
      const { total } = run.population.census;
      for (let time = 1; time <= 12; time++) {
        const before = new Map(cellsOf(run).map(({ id, at }) => [id, at]));
        run.advance({ time });
        const cells = cellsOf(run);
        for (const { id, at } of cells) {
          const origin = before.get(id) ?? before.get(ancestryOf(run, id)[1].id)!;
          const isNew = !before.has(id) && id % 2 === 1;
          assert.equal(Math.max(...at.map((to, axis) => Math.abs(to - origin[axis]))), +isNew);
          assert.ok(at[0] >= 0 && at[0] < scenario.tissue.width && at[1] >= 0 && at[1] < scenario.tissue.height);
        }
        assert.equal(cells.length, 1 + total.divisions - total.deaths);
      }
    }),
    { numRuns: 40 },
  );
});

Deno.test("sizes agree with the plain model", () => {
  const mutants = { A: { division: 0.8, death: 0.15 }, B: { division: 1, death: 0 } };
  const random = seeded();
  const scenario = { model, tissue: { width: 12, height: 12 }, mutants, mutations: [DRIVER], stop: 9 };
  const fast = Array.from({ length: 300 }, (_, seed) => finish({ ...scenario, seed }).run.population.census.cells);
  const plain = fast.map(() => {
    const tissue = new PlainGenerations([12, 12], { mutants, driver: DRIVER, mutation_probability: 1 });
    tissue.add("A", [6, 6]);
    while (tissue.time < 9) tissue.step(() => random.uniform());
    return [tissue.count("A"), tissue.count("B")];
  });
  const compare = new Comparisons();
  for (const i of [0, 1]) {
    compare.samples(
      `species ${i}`,
      fast.map((cells) => cells[i]),
      plain.map((cells) => cells[i]),
    );
  }
  assert.deepEqual(compare.verdicts().filter(({ status }) => status !== "pass"), []);
});

Deno.test("certain death kills all, but in CancerSim only every other cell", () => {
  const scenario = { model, mutants: { A: { division: 1, death: 1 } }, genome: {}, stop: 5 };
  assert.equal(finish(scenario).run.stopped, "extinction");
  const { run, cells } = finish({ ...scenario, ...FAITHFUL });
  assert.deepEqual([run.stopped, cells.id.length, run.population.census.total.deaths], ["time", 1, 5]);
});

Deno.test("a driver's clone grows, but in CancerSim the mother loses her advantage", () => {
  const scenario = { model, mutants: { A: { division: 1 }, B: { division: 1 } }, mutations: [DRIVER], stop: 4 };
  assert.equal(finish(scenario).run.population.census.cells[1], 2);
  assert.equal(finish({ ...scenario, ...FAITHFUL }).run.population.census.cells[1], 1);
});

Deno.test("a driver's lower rates hold, but in CancerSim the ordinary ones are their floor", () => {
  const scenario = {
    model,
    mutants: { A: { division: 1, death: 1 }, B: { division: 0, death: 0 } },
    cells: [{ species: "B", at: [5, 5] }],
    stop: 1,
  };
  const events = (extra: object) => finish({ ...scenario, ...extra }).run.population.census.total;
  assert.deepEqual([events({}).divisions, events({}).deaths], [0, 0]);
  assert.deepEqual([events(FAITHFUL).divisions, events(FAITHFUL).deaths], [1, 1]);
});

Deno.test("two founders share the frequencies and have equal mutations, but not in CancerSim", () => {
  const scenario = {
    model,
    mutants: { A: { division: 0 } },
    cells: [{ species: "A", at: [5, 5] }, { species: "A", at: [9, 9] }],
    genome: { founder_mutations: 3, mutations_per_daughter: 1 },
    sequencing: { depth: 1000 },
    stop: 1,
  };
  const calls = (extra: object) => {
    const { values } = finish({ ...scenario, ...extra }).calls![0];
    return Array.from({ length: values.length / CALL_WIDTH }, (_, i) => {
      return `${values[i * CALL_WIDTH + EVENT]}:${values[i * CALL_WIDTH + TRUE_FREQUENCY]}`;
    }).join(" ");
  };
  assert.equal(calls({}), "1:0.25 1:0.25 1:0.25 2:0.25 2:0.25 2:0.25");
  assert.equal(calls(FAITHFUL), "1:0.5 1:0.5 1:0.5 2:0.5");
});

for (const [name, extra] of Object.entries({ corrected: {}, faithful: FAITHFUL })) {
  const base = {
    model,
    ...extra,
    genome: { founder_mutations: 5 },
    samples: [{ name: "s", around: "random", fraction: 0.5 }],
  };

  Deno.test(`${name}: a tumour fills its grid, with a warning`, () => {
    const { cells, warnings } = finish({
      ...base,
      tissue: { width: 7, height: 4 },
      mutants: { A: { division: 1 } },
      stop: 40,
    });
    assert.equal(cells.id.length, 28);
    assert.match(warnings.join(), /edge of the tissue/);
  });

  Deno.test(`${name}: an extinct tumour and one of a single cell are sampled and sequenced`, () => {
    const gone = finish({ ...base, mutants: { A: { division: 0, death: 1 } }, stop: 3 });
    assert.deepEqual([gone.run.stopped, ...gone.calls!.map(({ values }) => values.length)], ["extinction", 0, 0]);
    const alone = finish({ ...base, mutants: { A: { division: 0 } }, stop: 3 });
    assert.deepEqual(alone.calls!.map(({ values }) => values.length / CALL_WIDTH), [5, 5]);
  });

  Deno.test(`${name}: mutation numbers have no cap`, () => {
    const genome = { founder_mutations: 200_000, mutations_per_daughter: 0 };
    const { run, calls, cells } = finish({ ...base, genome, samples: [], mutants: { A: { division: 1 } }, stop: 140 });
    const { events } = run.model as Generations;
    assert.ok(events > 100_000);
    assert.equal(events, 2 * cells.id.length - 1);
    assert.equal(calls![0].values.length / CALL_WIDTH, 200_000);
  });

  Deno.test(`${name}: a drug acts in exactly the generations of its dose`, () => {
    const drugs = [{ name: "d", start: 1, duration: 3, set: { division: 0 } }];
    const run = start({ ...base, mutants: { A: { division: 1 } }, drugs, stop: 6 });
    const sizes = [1, 2, 3, 4, 5, 6].map((time) => (run.advance({ time }), run.population.census.total.cells));
    assert.deepEqual(sizes, [2, 2, 2, 2, 4, 8]);
  });
}

Deno.test("the new cell's mutation event is numbered before her mother's", () => {
  const { run } = finish({ model, mutants: { A: { division: 1 } }, stop: 1 });
  const mutations = new NeutralMutations(run, genomeOf({}));
  const [mother, daughter] = cellsOf(run);
  assert.deepEqual(mother.at, [500, 500]);
  assert.deepEqual([mother, daughter].map(({ id }) => mutations.carriedBy(id).map(({ event }) => event)), [[1, 3], [
    1,
    2,
  ]]);
});

Deno.test("a chain of 300 mutants keeps its counts", () => {
  const names = Array.from({ length: 300 }, (_, i) => `M${i}`);
  const { run } = finish({
    model,
    mutants: Object.fromEntries(names.map((name) => [name, { division: 1, death: 0.1 }])),
    cells: names.slice(0, 299).map((species, i) => ({ species, at: [3 * i + 20, 500] })),
    mutations: names.slice(1).map((to, i) => ({ from: names[i], to, per_division: 0.3 })),
    stop: 8,
  });
  const cells = cellsOf(run);
  assert.deepEqual(
    run.population.census.cells,
    names.map((name) => cells.filter(({ species }) => species === name).length),
  );
  assert.ok(run.population.census.cells[299] > 0);
});
