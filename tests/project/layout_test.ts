import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import * as library from "../../mod.ts";
import { VERSION } from "../../output/version.ts";
import { json, put, read } from "../commands/support.ts";
import { assert, execute, ROOT, testInFolder } from "../support.ts";

const LAYERS = ["schema", "engine", "assays", "output", "library", "commands"];

const sources = LAYERS.flatMap((layer) =>
  readdirSync(join(ROOT, layer), { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts")).map(
    (name) => {
      const code = read(ROOT, layer, name).replace(/\/\*\*[^]*?\*\//g, "");
      const imports = [...code.matchAll(/(?:from |import\(|import )"([^"]+)"/g)].map(([, specifier]) => specifier);
      return { layer, path: join(layer, name), code, imports };
    },
  )
);

Deno.test("imports go one way, from commands down to schema", () => {
  assert.ok(sources.length > 100);
  for (const { layer, path, imports } of sources) {
    for (const target of imports.filter((name) => name.startsWith(".")).map((name) => join(dirname(path), name))) {
      const rank = LAYERS.indexOf(target.split("/")[0]);
      assert.ok(rank >= 0 && rank <= LAYERS.indexOf(layer), `${path} imports ${target}`);
    }
  }
});

Deno.test("what steers a run uses no file, clock or maths that differs between runtimes", () => {
  const unportable =
    /\bDeno\.|console\.|Date\b|performance\.|"node:|Math\.(random|log|exp|pow|a?sin|a?cos|a?tan|cbrt|hypot)/;
  for (const { path, code } of sources.filter(({ layer }) => layer === "engine" || layer === "assays")) {
    assert.equal(unportable.exec(code)?.[0], undefined, path);
  }
});

Deno.test("package.json has the version and the dependencies of the source, and the lock names no registry", () => {
  const pinned = sources.flatMap(({ code }) =>
    [...code.matchAll(/"npm:(?!@types)(@?[^@"]+)@([\d.]+)/g)].map(([, name, version]) => `${name}@${version}`)
  );
  const { dependencies, version } = json(ROOT, "package.json");
  assert.deepEqual(Object.entries(dependencies).map((entry) => entry.join("@")).sort(), [...new Set(pinned)].sort());
  assert.deepEqual([version, json(ROOT, "deno.json").version], [VERSION, VERSION]);
  assert.doesNotMatch(read(ROOT, "deno.lock"), /https?:/);
});

Deno.test("every export of mod.ts, and every method of a Simulation, is in the library's manual", () => {
  const names = Object.keys(library);
  for (let part = library.Simulation.prototype; part !== Object.prototype; part = Object.getPrototypeOf(part)) {
    names.push(...Object.getOwnPropertyNames(part).filter((name) => name !== "constructor"));
  }
  const manual = read(ROOT, "docs/library.md") + read(ROOT, "docs/figures.md");
  assert.deepEqual(names.filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(manual)), []);
});

testInFolder("mod.ts needs no permission", async (folder) => {
  put(
    folder,
    "use.ts",
    `import { plotCounts, simulate } from ${JSON.stringify(join(ROOT, "mod.ts"))};
const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 7 } }");
console.log(simulation.getCells().length, (await plotCounts(simulation)).svg.includes("<svg"));`,
  );
  const { stdout, stderr } = await execute(Deno.execPath(), ["run", "--quiet", "use.ts"], { cwd: folder });
  assert.deepEqual([stdout, stderr], ["7 true\n", ""]);
});
