import { join } from "node:path";
import { Result } from "../../assays/result.ts";
import type { Run } from "../../engine/run.ts";
import { RunError, simulate, Simulation } from "../../mod.ts";
import { runFiles } from "../../output/run_files.ts";
import { writeSnapshot } from "../../output/snapshot.ts";
import { restoreRun } from "../../output/start.ts";
import { summariseRun } from "../../output/summary.ts";
import { bytesOf } from "../../output/writer.ts";
import { MODELS } from "../models.ts";
import { assert, fc, finish, ROOT, start } from "../support.ts";

function tables(run: Run) {
  const result = new Result(run);
  const files = [...runFiles(result, summariseRun(result))].map((
    [name, content],
  ) => [name, new TextDecoder().decode(bytesOf(content))]);
  return { ...Object.fromEntries(files), frames: run.recorder.frames };
}

const pauses = fc.array(
  fc.oneof(
    fc.record({ work: fc.integer({ min: 1, max: 200 }) }),
    fc.record({ time: fc.double({ min: 0, max: 20, noNaN: true }) }),
  ),
  { maxLength: 5 },
);

for (const [name, scenario] of Object.entries(MODELS)) {
  Deno.test(`${name}: stopping at random points and resuming from bytes gives the tables of an unbroken run`, () => {
    fc.assert(
      fc.property(fc.nat(1000), pauses, (replicate, pauses) => {
        let run = start(scenario, { replicate });
        for (const pause of pauses) {
          run.advance(pause);
          run = restoreRun(bytesOf((out) => writeSnapshot(out, run.save())), "snapshot");
        }
        run.advance();
        assert.deepEqual(tables(run), tables(finish(scenario, { replicate }).run));
      }),
      { numRuns: 25 },
    );
  });
}

const saved = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 9 }, record: { frames: 100 } }").save();

Deno.test("a snapshot that is cut, lengthened or changed anywhere is refused with a RunError", () => {
  const refused = (bytes: Uint8Array) => assert.throws(() => Simulation.restore(bytes), RunError);
  for (let at = 0; at < saved.length; at++) {
    refused(saved.subarray(0, at));
    refused(saved.with(at, saved[at] ^ 1 << at % 8));
  }
  fc.assert(
    fc.property(
      fc.nat(saved.length),
      fc.uint8Array({ minLength: 20 }),
      (at, junk) => refused(Uint8Array.of(...saved.subarray(0, at), ...junk)),
    ),
    { numRuns: 500 },
  );
});

Deno.test("the error says whether a snapshot is foreign, newer, cut or corrupt", () => {
  assert.throws(() => Simulation.restore(new TextEncoder().encode("name: relapse")), /is not a snapshot/);
  assert.throws(() => Simulation.restore(saved.with(20, 2)), /has snapshot format 2.*\n {2}hint: upgrade clonefield/);
  assert.throws(() => Simulation.restore(saved.subarray(0, 100)), /is cut short/);
  assert.throws(() => Simulation.restore(saved.with(100, 0)), /checksum does not match/);
});

Deno.test("a snapshot with a right checksum but parts missing loads, or gives a RunError", () => {
  const state = finish(MODELS.lattice).run.save();
  const outcomes = Object.keys(state).filter((key) => key !== "scenario").map((key) => {
    try {
      return restoreRun(bytesOf((out) => writeSnapshot(out, { ...state, [key]: undefined })), "s") && "loaded";
    } catch (error) {
      assert.ok(error instanceof RunError, `${key}: ${error}`);
      return "refused";
    }
  });
  assert.ok(outcomes.filter((outcome) => outcome === "refused").length >= 6);
});

Deno.test("a function is asked for by its path, and the run goes on the same with it", () => {
  const cycle = (random: { uniform(): number }) => 6 + random.uniform();
  const simulation = new Simulation({ model: "off-lattice" }).addMutant("A", { cycle }).seedCells(3, "A");
  simulation.runUpToTime(5);
  assert.throws(() => Simulation.restore(simulation.save()), /a function at mutants.A.cycle/);
  const copy = Simulation.restore(simulation.save(), { functions: { "mutants.A.cycle": cycle } });
  for (const one of [simulation, copy]) one.runUpToTime(15);
  assert.equal(copy.getDigest(), simulation.getDigest());
});

Deno.test("a snapshot that another version wrote opens, with a warning that says so", () => {
  const state = { ...finish(MODELS.lattice).run.save(), version: "0.0.1" };
  assert.match(
    Simulation.restore(bytesOf((out) => writeSnapshot(out, state))).getWarnings().join(),
    /clonefield 0.0.1 began/,
  );
});

Deno.test("a large tumour that is thinned out and grows back resumes exactly at every stage", () => {
  const scenario = Deno.readTextFileSync(join(ROOT, "scenarios/relapse.yaml"));
  let run = start(scenario);
  while (!run.advance({ time: run.model.time + 11 })) {
    run = restoreRun(bytesOf((out) => writeSnapshot(out, run.save())), "snapshot");
  }
  assert.equal(new Result(run).digest, finish(scenario, { countsOnly: true }).digest);
});
