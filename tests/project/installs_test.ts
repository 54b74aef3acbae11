/** Each documented way to install, in an empty folder. They download packages, so they run only under CI=true. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { simulate } from "../../mod.ts";
import { json, listing, put, read, table } from "../commands/support.ts";
import { MODELS } from "../models.ts";
import { assert, execute, ROOT, testInFolder } from "../support.ts";

const skipped = Deno.env.get("CI") !== "true";
/** As on a machine that has only npm. */
const WITHOUT_DENO = `PATH=${
  Deno.env.get("PATH")!.split(":").filter((entry) => !existsSync(join(entry, "deno")) || existsSync(join(entry, "npm")))
    .join(":")
}`;

async function sh(cwd: string, ...[program, ...args]: string[]) {
  const { code, stdout, stderr } = await execute(program, args, { cwd });
  assert.equal(code, 0, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`);
  return stdout;
}

/** A clone of the last commit, and an empty folder beside it. */
async function cloneInto(folder: string) {
  await sh(folder, "git", "clone", "--quiet", ROOT, "clonefield");
  mkdirSync(join(folder, "study"));
  return [join(folder, "clonefield"), join(folder, "study")];
}

/** Runs an ensemble on workers, with a report and each format of figure, and compares it with the library. */
async function tryOut(study: string, ...command: string[]) {
  const scenario = "mutants: { A: { growth: 1, death: 0.1 } }\nstop: { size: 3000 }\nreplicates: 400\n";
  put(study, "s.yaml", scenario);
  await sh(study, ...command, "run", "s.yaml", "--jobs", "2", "--force");
  const rows = table(study, "out/s/runs.csv");
  assert.equal(rows.length, 400);
  for (const replicate of [0, 200, 399]) {
    assert.equal(rows[replicate].digest, simulate(scenario, { replicate }).getDigest());
  }
  assert.match(read(study, "out/s/report.html"), /<svg/);
  await sh(study, ...command, "run", "s.yaml", "--replicate", "1", "--force");
  assert.match(read(study, "out/s/report.html"), /<script/);
  for (const format of ["png", "pdf"]) await sh(study, ...command, "report", "out/s", "--format", format);
  assert.deepEqual(listing(study, "out/s/figures").filter((name) => name.startsWith("counts.")), [
    "counts.pdf",
    "counts.png",
    "counts.svg",
  ]);
}

testInFolder(
  "the packed package is a command and a typed import, with the same digests in Node and Bun",
  async (folder) => {
    const [clone, study] = await cloneInto(folder);
    await sh(clone, "npm", "install", "--ignore-scripts");
    await sh(clone, "npm", "pack", "--pack-destination", folder);
    await sh(
      study,
      "npm",
      "install",
      "--prefix",
      ".",
      join(folder, listing(folder).find((name) => name.endsWith(".tgz"))!),
    );
    const commands = [["npx", "--no-install", "clonefield"], ["bun", "node_modules/.bin/clonefield"]];
    for (const command of commands) {
      await tryOut(study, ...command);
      for (const [name, scenario] of Object.entries(MODELS)) {
        put(study, "model.yaml", scenario);
        await sh(study, ...command, "run", "model.yaml", "--no-report", "--force");
        assert.equal(
          json(study, "out/model/summary.json").digest,
          simulate(scenario).getDigest(),
          `${name} in ${command[0]}`,
        );
      }
    }
    put(
      study,
      "use.mts",
      `import { plotCounts, simulate } from "@clonefield/clonefield";
const simulation = simulate({ mutants: { A: { growth: 1 } }, stop: { size: 7 } });
const cells: number = simulation.getCounts()[0].cells;
// @ts-expect-error: the types are real
const wrong: string = simulation.getClock();
console.log(cells, (await plotCounts(simulation)).svg.includes("<svg"));`,
    );
    await sh(study, "tsc", "--strict", "--module", "nodenext", "--target", "es2022", "use.mts");
    assert.equal(await sh(study, "node", "use.mjs"), "7 true\n");
  },
  skipped,
);

testInFolder("npm install git+file, and then npx clonefield", async (folder) => {
  const [clone, study] = await cloneInto(folder);
  await sh(study, "env", WITHOUT_DENO, "npm", "install", "--prefix", ".", `git+file://${clone}`);
  await tryOut(study, "npx", "--no-install", "clonefield");
}, skipped);

testInFolder("deno install -g from a clone", async (folder) => {
  const [clone, study] = await cloneInto(folder);
  const [, ...args] = /^deno install .*/m.exec(read(ROOT, "docs/installing.md"))![0].split(" ");
  await sh(clone, Deno.execPath(), args[0], "--root", folder, ...args.slice(1));
  await tryOut(study, join(folder, "bin/clonefield"));
}, skipped);

testInFolder("deno run on a URL of cli.ts", async (folder) => {
  const [clone, study] = await cloneInto(folder);
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const path = join(clone, new URL(request.url).pathname);
    return existsSync(path) ? new Response(readFileSync(path)) : new Response(null, { status: 404 });
  });
  const host = `127.0.0.1:${server.addr.port}`;
  await tryOut(
    study,
    "env",
    `DENO_DIR=${join(folder, "cache")}`,
    Deno.execPath(),
    "run",
    "--allow-read",
    "--allow-write",
    `--allow-import=${host}`,
    `http://${host}/cli.ts`,
  );
}, skipped);

testInFolder("the README's first command works in a fresh clone, through npx", async (folder) => {
  const [clone] = await cloneInto(folder);
  writeFileSync(join(folder, "first.sh"), /^npm install\nnpx .*relapse.yaml$/m.exec(read(ROOT, "README.md"))![0]);
  assert.match(await sh(clone, "env", WITHOUT_DENO, "sh", "-e", "../first.sh"), /Report: out\/relapse\/report.html/);
  assert.equal(await sh(clone, "git", "status", "--porcelain"), "");
}, skipped);
