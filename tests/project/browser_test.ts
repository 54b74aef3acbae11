import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { simulate } from "../../mod.ts";
import { withBrowser } from "../browser.ts";
import { put } from "../commands/support.ts";
import { MODELS } from "../models.ts";
import { assert, execute, lacks, ROOT, testInFolder } from "../support.ts";

testInFolder("mod.ts gives the same digests and tables in Chromium", async (folder) => {
  put(
    folder,
    "entry.ts",
    `import { simulate } from ${JSON.stringify(join(ROOT, "mod.ts"))};\nObject.assign(globalThis, { simulate });`,
  );
  const args = [
    "bundle",
    "--platform=browser",
    "--format=iife",
    "--output",
    join(folder, "bundle.js"),
    join(folder, "entry.ts"),
  ];
  const { code, stderr } = await execute(Deno.execPath(), args, { cwd: ROOT });
  assert.equal(code, 0, stderr);
  put(folder, "page.html", '<meta charset="utf-8"><script src="bundle.js"></script>');
  await withBrowser(async (open) => {
    const { page, errors } = await open(pathToFileURL(join(folder, "page.html")).href);
    assert.deepEqual(errors, []);
    for (const scenario of Object.values(MODELS)) {
      const texts = (text: string, run: typeof simulate = Reflect.get(globalThis, "simulate")) =>
        Object.values(run(text).getFiles()).map((bytes) => new TextDecoder().decode(bytes));
      assert.deepEqual(await page.evaluate(texts, scenario), texts(scenario, simulate));
    }
  });
}, lacks("chromium"));
