/** What format 1 stored must open in every later release. The fixtures are never written again. */
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Lock } from "../../commands/suite/lock.ts";
import { Simulation } from "../../mod.ts";
import { json, listing, ok, read, table } from "../commands/support.ts";
import { assert, ROOT, testInFolder } from "../support.ts";

const STORED = join(ROOT, "tests/fixtures/format-1");

for (const model of ["lattice", "off-lattice", "generations"]) {
  testInFolder(`${model}: a stored snapshot gives its folder's tables, is drawn, and goes on`, async (folder) => {
    const simulation = Simulation.restore(readFileSync(join(STORED, model, "snapshot.bin")));
    const files = simulation.getFiles();
    const tables = listing(STORED, model).filter((name) => /\.(csv|nwk)$/.test(name));
    assert.equal(tables.length, 11);
    for (const name of tables) assert.equal(new TextDecoder().decode(files[name]), read(STORED, model, name), name);
    cpSync(join(STORED, model), join(folder, "old"), { recursive: true });
    await ok(folder, "report", "old");
    await ok(folder, "resume", "old", "--out", "new", "--set", "stop=12");
    simulation.runUpToTime(12);
    assert.equal(json(folder, "new/summary.json").digest, simulation.getDigest());
    assert.ok(simulation.evaluate("divisions") > +table(STORED, model, "runs.csv")[0]["divisions(A)"]);
  });
}

testInFolder("stored shards merge, a stored ensemble is drawn, and an unfinished one is finished", async (folder) => {
  cpSync(STORED, folder, { recursive: true });
  await ok(folder, "merge", "shard-1", "shard-2", "--out", "merged");
  for (const name of ["runs.csv", "counts.csv"]) {
    assert.equal(read(folder, "merged", name), read(STORED, "ensemble", name));
  }
  await ok(folder, "report", "ensemble");
  await ok(folder, "resume", "unfinished");
  const rows = table(folder, "unfinished/runs.csv");
  assert.equal(rows.length, 6);
  assert.deepEqual(rows.slice(0, 3), table(STORED, "ensemble/runs.csv").slice(0, 3));
});

Deno.test("a stored lock file is read", () => {
  assert.equal(
    new Lock(join(STORED, "suite")).get("ensemble.yaml")?.result,
    json(STORED, "ensemble/summary.json").digest,
  );
});
