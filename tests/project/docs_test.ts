/**
 * Runs the manual. `deno test --doc` takes the `ts` blocks; here each page's other blocks run in order, in one folder.
 * A scenario whose first line is `# NAME.yaml` is saved under that name for the commands after it.
 */
import { chmodSync, cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseScenario } from "../../mod.ts";
import { YamlDocument } from "../../schema/yaml.ts";
import { listing, put, read } from "../commands/support.ts";
import { assert, CLI, execute, hasTestCluster, lacks, ROOT, testInFolder } from "../support.ts";

const PAGES = [
  "README.md",
  "CHANGELOG.md",
  ...listing(ROOT, "docs").filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`),
];
const RATES: Record<string, object> = { lattice: { growth: 1 }, "off-lattice": {}, generations: { division: 1 } };

// deno-lint-ignore no-explicit-any
const dataOf = (text: string) => new YamlDocument("block", text).value as any;

for (const page of PAGES) {
  const text = read(ROOT, page);

  testInFolder(`${page}: every scenario and command runs`, async (folder) => {
    const succeeds = async (program: string, ...args: string[]) => {
      const PATH = `${join(folder, "bin")}:${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`;
      const { code, stdout, stderr } = await execute(program, args, { cwd: folder, env: { PATH } });
      assert.equal(code, 0, `${args.at(-1)}\n${stdout}\n${stderr}`);
    };
    mkdirSync(join(folder, "bin"));
    put(
      folder,
      "bin/clonefield",
      `#!/bin/sh\nexec deno run --allow-run ${CLI.slice(1).map((word) => `'${word}'`).join(" ")} "$@"`,
    );
    chmodSync(join(folder, "bin/clonefield"), 0o755);
    cpSync(join(ROOT, "scenarios"), join(folder, "scenarios"), { recursive: true });
    symlinkSync(ROOT, join(folder, "clonefield"));

    for (const [, kind, block] of text.matchAll(/^```(.*)\n([^]*?)^```$/gm)) {
      const name = /^# (\S+\.(?:yaml|py))\n/.exec(block)?.[1];
      if (name) mkdirSync(dirname(join(folder, name)), { recursive: true }), put(folder, name, block);
      if (kind === "yaml") {
        if (!name) put(folder, "block.yaml", block);
        await succeeds("sh", "-c", `clonefield test ${name ?? "block.yaml"}`);
      } else if (kind === "yaml fragment") {
        const fragment = dataOf(block);
        const rates = RATES[fragment.model ?? "lattice"];
        parseScenario({ mutants: { A: rates, B: rates }, stop: 100, ...fragment });
      } else if (kind === "yaml workflow") {
        for (
          const { steps, strategy } of Object.values<
            { steps: { run?: string }[]; strategy?: { matrix: { shard: number[] } } }
          >(dataOf(block).jobs)
        ) {
          for (const shard of strategy?.matrix.shard ?? [0]) {
            for (const { run } of steps) {
              if (run) await succeeds("sh", "-ec", run.replaceAll("${{ matrix.shard }}", String(shard)));
            }
          }
        }
      } else if (kind === "sh") {
        // Installing, and the project's own tasks, are run by the tests of installs and by .ci/run.
        const own = /^(deno (task|install|run)|npm|npx|git|\.ci)\b/m.test(block);
        if (!own && (hasTestCluster() || !block.includes("slurm"))) await succeeds("sh", "-ec", block);
      } else if (kind === "r") {
        if (!lacks("Rscript")) await succeeds("Rscript", "-e", block);
      } else if (kind === "python") {
        if (!name && Deno.env.get("CI") === "true") await succeeds("/usr/bin/python3", "-c", block);
      } else assert.ok(["ts", "text"].includes(kind), `a block of kind "${kind}" would not be run`);
    }

    for (const [, target, anchor] of text.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)) {
      const path = target ? join(ROOT, dirname(page), target) : join(ROOT, page);
      assert.ok(existsSync(path), `the link to ${target} is broken`);
      if (!anchor) continue;
      const headings = [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
      );
      assert.ok(headings.includes(anchor), `${target} has no heading ${anchor}`);
    }
  });
}
