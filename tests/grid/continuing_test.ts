import { Result } from "../../assays/result.ts";
import { Run } from "../../engine/run.ts";
import { assert, fc, finish, start } from "../support.ts";
import { ancestryOf, digestOf, gridScenarios } from "./support.ts";

function restored(run: Run) {
  const state = structuredClone(run.save());
  return new Run(state.scenario).restore(state);
}

function finishInPieces(scenario: object, work: number) {
  let run = start(scenario);
  while (!run.advance({ work })) run = restored(run);
  return run;
}

Deno.test("a run that is saved and restored again and again ends with the same digest", () => {
  fc.assert(
    fc.property(gridScenarios, fc.integer({ min: 60, max: 400 }), (scenario, work) => {
      assert.equal(digestOf(finishInPieces(scenario, work)), finish(scenario).digest);
    }),
    { numRuns: 60 },
  );
});

Deno.test("so does one whose drug changes the way that cells are chosen", () => {
  const scenario = {
    mutants: { A: { growth: 1, death: 0.01 }, B: { growth: 0.5, death: 0.1 } },
    cells: [{ species: "A", count: 400 }, { species: "B", count: 5 }],
    drugs: [{ name: "d", targets: ["A"], set: { growth: 0.001 }, start: 1, duration: 2, every: 4 }],
    samples: [{ name: "cut", when: 6, around: "random", cells: 100, remove: true }],
    stop: 14,
  };
  assert.equal(digestOf(finishInPieces(scenario, 37)), finish(scenario).digest);
});

Deno.test("pruning changes no digest, ancestry, forest or variant", () => {
  let pruned = 0;
  fc.assert(
    fc.property(gridScenarios, (given) => {
      const samples = [{ name: "early", when: "divisions >= 40", cells: 5 }, { name: "late", cells: 5 }];
      const [full, lean] = [Infinity, 1].map((after) => {
        const run = start({ ...given, samples, sequencing: {} });
        run.population.genealogy.pruneAfter = after;
        run.advance();
        return new Result(run);
      });
      const view = ({ run, digest, cells, forest, calls }: Result) => ({
        digest,
        forest,
        calls,
        lines: Array.from(cells.id.subarray(0, 30), (id) => ancestryOf(run, id)),
      });
      assert.deepEqual(view(lean), view(full));
      pruned += +(lean.run.population.genealogy.size < full.run.population.genealogy.size);
    }),
    { numRuns: 80 },
  );
  assert.ok(pruned > 10);
});

Deno.test("at a steady size the genealogy stays small", () => {
  const tissue = { width: 20, height: 20, growth: "surface", death_activation: 20 };
  const run = start({ tissue, mutants: { A: { growth: 1, death: 0.2 } }, stop: "divisions >= 200000" });
  run.population.genealogy.pruneAfter = 1000;
  assert.equal(run.advance(), "formula");
  assert.ok(run.population.genealogy.size < 60_000);
});
