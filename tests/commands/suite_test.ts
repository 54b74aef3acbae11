import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { assert, execute, lacks, testInFolder } from "../support.ts";
import { fails, json, listing, ok, put, read, SMALL, SWEEP } from "./support.ts";

testInFolder("test locks digests, and tells a changed scenario from a changed result", async (folder) => {
  mkdirSync(join(folder, "more"));
  put(folder, "b é.yaml", SMALL);
  put(folder, "a.yml", SWEEP);
  put(folder, "more/c.yaml", SMALL);
  await ok(folder, "run", "b é.yaml", "--out", "results");
  assert.match((await ok(folder, "test", ".")).stderr, /there is no scenarios.lock, so no digest was compared/);
  await ok(folder, "test", ".", "--update");
  const lock = read(folder, "scenarios.lock");
  const digest = json(folder, "results/summary.json").digest;
  assert.match(
    lock,
    new RegExp(`^# .*\na.yml  scenario=\\w+  result=\\w+\nb é.yaml  scenario=\\w+  result=${digest}\n$`),
  );
  assert.deepEqual(listing(folder, "more"), ["c.yaml", "scenarios.lock"]);
  put(folder, "scenarios.lock", `\uFEFF${lock.replaceAll("\n", "\r\n")}`);
  assert.equal(
    (await ok(folder, "test", ".")).stdout,
    "ok    a.yml\nok    b é.yaml\nok    more/c.yaml\n3 passed, 0 failed\n",
  );

  put(folder, "b é.yaml", `${SMALL}expect: [cells > 0] # and a comment\nrecord: { every: 5 }`);
  await ok(folder, "test", "b é.yaml");
  put(folder, "scenarios.lock", lock.replace(digest, "0"));
  await fails(1, /the result changed, although the scenario did not/, folder, "test", "b é.yaml");
  put(folder, "b é.yaml", `${SMALL}seed: 2`);
  await fails(1, /the scenario changed, and its result with it/, folder, "test", "b é.yaml");
  put(folder, "new.yaml", SMALL);
  await fails(1, /not in scenarios.lock/, folder, "test", "new.yaml");

  rmSync(join(folder, "b é.yaml"));
  await ok(folder, "test", "new.yaml", "--update");
  assert.deepEqual(read(folder, "scenarios.lock").match(/^\S+(?= {2})/gm), ["a.yml", "new.yaml"]);
  put(folder, "scenarios.lock", `${lock}<<<<<<< HEAD\n`);
  await fails(2, /scenarios.lock:4:1: this is not a line of a lock file/, folder, "test", ".", "--update");
  put(folder, "scenarios.lock", lock.replace("format 1", "format 2"));
  await fails(2, /upgrade clonefield/, folder, "test", ".");
});

testInFolder(
  "test shows a false formula with its values, locks no failure, and goes on past a bad file",
  async (folder) => {
    put(folder, "bad.yaml", "mutants: { A: { growth: x } }\nstop: 1");
    put(
      folder,
      "false.yaml",
      "mutants: { A: { growth: 1 } }\nstop: { size: 4 }\nreplicates: 3\nexpect: [cells < 3 & time > 0]",
    );
    await fails(
      1,
      /expect cells < 3 & time > 0\n {4}false in 3 of 3 runs; run 0 \(replicate 0\) has cells = 4, time = /,
      folder,
      "test",
      "false.yaml",
      "--update",
    );
    assert.doesNotMatch(read(folder, "scenarios.lock"), /false/);
    await fails(
      2,
      /FAIL {2}bad.yaml[^]*bad.yaml:1:25[^]*FAIL {2}false.yaml[^]*0 passed, 2 failed/,
      folder,
      "test",
      ".",
    );
    mkdirSync(join(folder, "empty"));
    await fails(2, /empty holds no scenario/, folder, "test", "empty");
  },
);

testInFolder("--junit writes XML that a real parser reads", async (folder) => {
  put(
    folder,
    'a<"&.yaml',
    "mutants: { A: { growth: 1 } }\nstop: { size: 4 }\nexpect: [cells < 3 & time > 0, cells == 4]",
  );
  await fails(1, /0 passed, 1 failed/, folder, "test", ".", "--junit", "reports/junit.xml");
  const script = `import xml.etree.ElementTree as E
suite = E.parse("reports/junit.xml").getroot()[0]
print(suite.get("name"), suite.get("tests"), suite.get("failures"), [case.get("name") for case in suite if len(case)])`;
  const { stdout } = await execute("python3", ["-c", script], { cwd: folder });
  assert.equal(stdout, `a<"&.yaml 3 1 ['expect cells < 3 & time > 0']\n`);
}, lacks("python3"));
