import { Forest } from "../../assays/forest.ts";
import { countCarriers, NeutralMutations } from "../../assays/mutations.ts";
import { CALL_WIDTH, genomeOf, TRUE_FREQUENCY } from "../../assays/sequencing.ts";
import { Genealogy, NO_PARENT } from "../../engine/genealogy.ts";
import type { Biopsy } from "../../engine/protocol/sampling.ts";
import { assert, fc, finish } from "../support.ts";
import { generationsScenarios, gridScenarios, latticeScenarios, seeded } from "./support.ts";

/** A random genealogy of a few founders, a sample of its cells, and each cell's line of ids from itself to its root. */
const genealogies = fc.tuple(fc.nat(), fc.integer({ min: 1, max: 3 }), fc.nat(40)).map(([seed, founders, births]) => {
  const random = seeded(seed);
  const genealogy = new Genealogy();
  const living: number[] = [];
  const lines = new Map<number, number[]>();
  const add = (parent: number, time: number, daughters: number) => {
    const first = genealogy.add(parent, parent === NO_PARENT ? 0 : genealogy.species(parent), time, daughters);
    for (const node of daughters === 2 ? [first, first + 1] : [first]) {
      if (random.uniform() < 0.15) genealogy.setSpecies(node, random.below(3));
      lines.set(lines.size + 1, [lines.size + 1, ...parent === NO_PARENT ? [] : lines.get(genealogy.id(parent))!]);
      living.push(node);
    }
  };
  for (let i = 0; i < founders; i++) add(NO_PARENT, 0, 0);
  for (let time = 1; time <= births; time++) {
    add(living.splice(random.below(living.length), 1)[0], time, [0, 1, 2, 2, 2, 2][random.below(6)]);
  }
  const sample = living.filter(() => random.uniform() < 0.6).map((node) => genealogy.id(node));
  return { genealogy, lines, sample };
});

const biopsy = (
  name: string,
  ids: number[],
  time = 99,
) => ({ name, time, cells: { id: Float64Array.from(ids) } } as Biopsy);
const rising = (numbers: Iterable<number>) => [...numbers].sort((a, b) => a - b);

Deno.test("countCarriers equals a count of each cell's ancestors", () => {
  fc.assert(fc.property(genealogies, ({ genealogy, lines, sample }) => {
    const carriers = countCarriers(genealogy, Float64Array.from(sample));
    for (const id of lines.keys()) {
      assert.equal(carriers[genealogy.nodeOf(id)], sample.filter((cell) => lines.get(cell)!.includes(id)).length);
    }
    assert.equal(genealogy.nodeOf(lines.size + 1), -1);
  }));
});

Deno.test("a forest holds the sampled cells and all their ancestors, and knows their coalescents", () => {
  fc.assert(fc.property(genealogies, ({ genealogy, lines, sample }) => {
    const forest = new Forest(genealogy, [biopsy("s", sample)]);
    assert.deepEqual([...forest.id], rising(new Set(sample.flatMap((id) => lines.get(id)!))));
    forest.id.forEach((id, row) => assert.equal(forest.id[forest.parent[row]], lines.get(id)![1]));
    const trees = Map.groupBy(sample.map((id) => lines.get(id)!), (line) => line.at(-1));
    const expected = [...trees.values()].map((tree) => tree[0].find((id) => tree.every((line) => line.includes(id)))!);
    const found = forest.coalescents(forest.tips.map(({ row }) => row)).map((row) => forest.id[row]);
    assert.deepEqual(rising(found), rising(expected));
  }));
});

Deno.test("sticks are the paths between crucial cells", () => {
  fc.assert(fc.property(genealogies, fc.nat(45), ({ genealogy, sample }, until) => {
    const forest = new Forest(genealogy, [biopsy("s", sample)]);
    const rows = [...forest.id.keys()].filter((row) => forest.birthTime[row] <= until);
    const children = (row: number) => rows.filter((other) => forest.parent[other] === row);
    const holdsCrucial = (row: number): boolean => crucial(row) || children(row).some(holdsCrucial);
    const crucial = (row: number): boolean =>
      forest.species[row] !== forest.species[forest.parent[row]] || children(row).filter(holdsCrucial).length === 2;
    const pathsFrom = (row: number): number[][] =>
      children(row).flatMap((child) => crucial(child) ? [[child]] : pathsFrom(child)).map((path) => [row, ...path]);
    assert.deepEqual(
      forest.sticks(until).map(String).sort(),
      rows.filter(crucial).flatMap(pathsFrom).map(String).sort(),
    );
  }));
});

Deno.test("a cell in two samples is visited for each, and may be the coalescent of its descendants", () => {
  const genealogy = new Genealogy();
  genealogy.add(genealogy.add(NO_PARENT, 0, 0, 0), 0, 5, 2);
  const forest = new Forest(genealogy, [biopsy("b", [1], 2), biopsy("a", [1], 1), biopsy("c", [3], 9)]);
  const visits: string[] = [];
  forest.each((row, sample) => visits.push(`${forest.id[row]}${sample}`));
  assert.deepEqual(visits, ["1a", "1b", "3c"]);
  assert.deepEqual(forest.coalescents([0, 1]), [0]);
});

Deno.test("a line 200,000 cells deep does not overflow the stack", () => {
  const genealogy = new Genealogy();
  let node = genealogy.add(NO_PARENT, 0, 0, 0);
  for (let time = 1; time <= 200_000; time++) node = genealogy.add(node, +(time === 200_000), time, 2);
  const forest = new Forest(genealogy, [biopsy("s", [genealogy.id(node)])]);
  assert.deepEqual(forest.sticks(Infinity).map(({ length }) => length), [200_001]);
  assert.deepEqual(forest.coalescents([200_000]), [200_000]);
});

Deno.test("true frequencies equal those from listing each cell's mutations", () => {
  const genome = { mutation_probability: 0.6, mutations_per_daughter: { distribution: "poisson", mean: 2 } };
  fc.assert(
    fc.property(gridScenarios, (scenario) => {
      const { run, cells } = finish({ ...scenario, genome });
      const mutations = new NeutralMutations(run, genomeOf(run.scenario));
      const carriers = Map.groupBy([...cells.id].flatMap((id) => mutations.carriedBy(id)), ({ event }) => event);
      const expected = rising(carriers.keys())
        .map((event) => [event, carriers.get(event)![0].count, carriers.get(event)!.length / (2 * cells.id.length)]);
      const found: number[][] = [];
      mutations.eachCarried(cells, (event, node, frequency) => found.push([event, mutations.count(node), frequency]));
      assert.deepEqual(found, expected);
    }),
    { numRuns: 25 },
  );
});

Deno.test("sequencing never changes a tumour, and nor does a genome on the lattice", () => {
  const sequencing = { depth: 30, purity: 0.5, overdispersion: 0.1 };
  const scenarios = fc.oneof(
    latticeScenarios.map((scenario) => [scenario, { sequencing, genome: { mutation_probability: 0.5 } }]),
    generationsScenarios.map((scenario) => [scenario, { sequencing }]),
  );
  fc.assert(
    fc.property(scenarios, ([scenario, assays]) => {
      assert.equal(finish({ ...scenario, ...assays }).digest, finish(scenario).digest);
    }),
    { numRuns: 10 },
  );
});

Deno.test("a founder's mutations are clonal in the tumour and in every sample", () => {
  const { calls } = finish({
    mutants: { A: { growth: 1 } },
    genome: { founder_mutations: 7, mutations_per_daughter: 0 },
    samples: [{ name: "early", when: { size: 20 }, cells: 5, remove: true }, { name: "late", cells: 5 }],
    stop: { size: 200 },
  });
  assert.deepEqual(calls!.map(({ sample }) => sample), ["tumour", "early", "late"]);
  for (const { values } of calls!) {
    assert.deepEqual([...values.filter((_, i) => i % CALL_WIDTH === TRUE_FREQUENCY)], new Array(7).fill(0.5));
  }
});
