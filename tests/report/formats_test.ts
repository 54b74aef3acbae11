import { decode } from "npm:fast-png@8.0.0";
import { join } from "node:path";
import { HUES } from "../../output/figures/colours.ts";
import { channels } from "../../output/figures/picture.ts";
import { growthCurvePdf, histogramPdf } from "../../output/report/cancersim.ts";
import { assert, clonefield, execute, lacks, testInFolder } from "../support.ts";

/** A blue disc with so many holes that it is drawn as an image. */
const PITTED = `
mutants: { Клон 腫瘍: { growth: 0, death: 1 } }
cells: [{ species: Клон 腫瘍, count: 60000 }]
stop: 0.3`;

testInFolder("PNG and PDF are drawn with the documented permissions, from names in any script", async (folder) => {
  Deno.writeTextFileSync(join(folder, "s.yaml"), PITTED);
  for (const args of ["run s.yaml --out out", "report out --format png", "report out --format pdf"]) {
    const { code, stderr } = await clonefield(folder, ...args.split(" "));
    assert.equal(code, 0, stderr);
  }
  const read = (name: string) => Deno.readFileSync(join(folder, "out", "figures", name));
  assert.match(new TextDecoder().decode(read("tissue.svg")), /<image/);
  assert.match(new TextDecoder().decode(read("tissue.pdf")), /^%PDF-[^]*\/Subtype \/Image[^]*%%EOF\s*$/);
  const { width, data } = decode(read("tissue.png"));
  const count = (colour: string, [left, top, right, bottom]: number[]) => {
    const wanted = channels(colour).join();
    let found = 0;
    for (let y = 4 * top; y < 4 * bottom; y += 2) {
      for (let x = 4 * left; x < 4 * right; x += 2) {
        found += +(data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3).join() === wanted);
      }
    }
    return found;
  };
  assert.equal(width, 1920);
  assert.ok(count(HUES[0], [214, 156, 314, 256]) > 20_000, "the tissue is blue");
  assert.ok(count("#222222", [200, 424, 330, 440]) > 50, "the axis has its label");
});

async function textOf(pdf: Uint8Array) {
  const file = Deno.makeTempFileSync({ suffix: ".pdf" });
  try {
    Deno.writeFileSync(file, pdf);
    const { stdout, stderr } = await execute("pdftotext", [file, "-"]);
    assert.equal(stderr, "");
    return stdout;
  } finally {
    Deno.removeSync(file);
  }
}

Deno.test(
  { name: "CancerSim's figures are PDFs with real text, and count only its range", ignore: lacks("pdftotext") },
  async () => {
    const histogram = await textOf(await histogramPdf([0.01, 0.05, 0.051, 0.5, 0.5, 0.99, 1], "Проба (1, 2)"));
    for (const words of ["Проба (1, 2)", "variant allele frequency", "4 mutations detected above 0.05"]) {
      assert.ok(
        histogram.includes(words),
        words,
      );
    }
    assert.match(await textOf(await histogramPdf([], "none")), /0 mutations/);
    assert.match(await textOf(await growthCurvePdf(Int32Array.of(1, 2, 4000))), /4,000[^]*time \(generations\)/);
  },
);

Deno.test("the same figure is the same PDF", async () => {
  assert.deepEqual(await growthCurvePdf([1, 2, 4]), await growthCurvePdf([1, 2, 4]));
});
