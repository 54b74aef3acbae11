import { pathToFileURL } from "node:url";
import type { Result } from "../../assays/result.ts";
import { lobesOf } from "../../engine/off_lattice/dish.ts";
import { HUES } from "../../output/figures/colours.ts";
import { channels } from "../../output/figures/picture.ts";
import { type Page, type Visit, withBrowser } from "../browser.ts";
import { assert, finish, lacks } from "../support.ts";
import { RELAPSE, report } from "./support.ts";

type Shown = Awaited<ReturnType<typeof report>>;

/** Opens a scenario's report from disk, and afterwards checks that it raised no error and asked for nothing else. */
function pageTest(
  name: string,
  scenario: string | object,
  body: (page: Page, shown: Shown) => Promise<void>,
  width = 1280,
) {
  Deno.test({ name, ignore: lacks("chromium") }, async () => {
    const shown = await report(scenario);
    const file = Deno.makeTempFileSync({ suffix: ".html" });
    try {
      Deno.writeTextFileSync(file, shown.page);
      await withBrowser(async (open) => {
        const url = pathToFileURL(file).href;
        const { page, errors, requests }: Visit = await open(url, { width, height: 800 });
        await body(page, shown);
        assert.deepEqual([errors, requests], [[], [url]]);
      });
    } finally {
      Deno.removeSync(file);
    }
  });
}

async function drawn(page: Page) {
  await page.waitForSelector("#tissue[aria-busy=false]");
}

async function state(page: Page) {
  await drawn(page);
  const cells = await page.locator("#cells tbody td:nth-child(2)").allTextContents();
  return {
    time: Number(await page.textContent("#time")),
    cells: cells.map((text) => Number(text.replaceAll(",", ""))),
  };
}

/** The colour on the canvas at each position, as "r,g,b", or "" where it is blank. `axes` are those across and up. */
async function coloursAt(page: Page, positions: number[][], axes = [0, 1]) {
  await drawn(page);
  return await page.evaluate(`{
    const { view } = JSON.parse(document.getElementById("film").textContent);
    const canvas = document.getElementById("tissue");
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data, width } = copy.getImageData(0, 0, canvas.width, canvas.height);
    ${JSON.stringify(positions)}.map((position) => {
      const [x, y] = [${axes}].map((axis) => (position[axis] - view.low[axis]) / view.side * width);
      const at = 4 * (Math.floor(width - y) * width + Math.floor(x));
      return data[at + 3] ? data.slice(at, at + 3).join() : "";
    });
  }`) as string[];
}

function cellsOf({ cells }: Result) {
  return Array.from(
    cells.species,
    (species, row) => ({ species, row, at: cells.position.map((column) => column[row]) }),
  );
}

const RGB = [HUES[0], HUES[1], "#eaaf80"].map((colour) => channels(colour).join());
const UNSAMPLED = RELAPSE.replace(/samples:.*/, "");

pageTest(
  "the slider, the keys and the jump show the tissue and the counts of their time",
  UNSAMPLED,
  async (page, { result }) => {
    const sites = cellsOf(result).map(({ at }) => at);
    const shows = async (time: number) => {
      const then = finish(UNSAMPLED.replace("stop: 15", `stop: ${time}`));
      assert.deepEqual(await state(page), { time, cells: then.run.population.census.cells });
      const colours = new Map(cellsOf(then).map(({ at, species }) => [`${at}`, RGB[species]]));
      const all = [...sites, ...cellsOf(then).map(({ at }) => at)];
      assert.deepEqual(await coloursAt(page, all), all.map((at) => colours.get(`${at}`) ?? ""));
    };
    await shows(15);
    await page.keyboard.press("ArrowLeft");
    await shows(14);
    await page.fill("#frame", "3");
    await shows(6);
    await page.press("#frame", "ArrowRight");
    await shows(8);
    await page.fill("#jump", "11.7");
    await shows(12);
    await page.press("#tissue", "Home");
    await page.keyboard.press("ArrowLeft");
    await shows(0);

    await page.keyboard.press("Space");
    assert.equal(await page.textContent("#play"), "Pause");
    await page.waitForSelector("#play:text-is('Play')");
    await shows(15);
    await page.evaluate(`{ const play = document.getElementById("play"); play.click(); play.click(); }`);
    await page.waitForTimeout(400);
    await shows(0);

    assert.ok(!await page.isVisible("#counts >> text=cells (log scale)"));
    await page.press("#counts input", "Space");
    assert.ok(await page.isVisible("#counts >> text=cells (log scale)") && !await page.isVisible("#counts .usual"));
  },
);

const SOLID = `
tissue: { width: 40, height: 60, depth: 80, growth: surface }
mutants: { A: { growth: 1 }, B+: { growth: 1, switch: 1 }, B-: { growth: 1, switch: 1 } }
cells: [{ count: 30, mix: { A: 0.5, B+: 0.5 } }]
stop: { size: 1500 }`;

pageTest("the slice viewer shows the cells of the chosen plane", SOLID, async (page, { result }) => {
  const cells = cellsOf(result);
  const shows = async (axis: number, at: number) => {
    const axes = [0, 1, 2].toSpliced(axis, 1);
    const key = (position: number[]) => `${axes.map((i) => position[i])}`;
    const inPlane = new Map(
      cells.filter((cell) => cell.at[axis] === at).map((cell) => [key(cell.at), RGB[cell.species]]),
    );
    assert.ok(inPlane.size > 20);
    assert.deepEqual(
      await coloursAt(page, cells.map(({ at }) => at), axes),
      cells.map(({ at }) => inPlane.get(key(at)) ?? ""),
    );
    assert.equal(await page.textContent("#slice-at"), `${"xyz"[axis]} = ${at}`);
    for (const i of [0, 1, 2]) {
      assert.equal(await page.locator(`#stage text:visible:text("${"xyz"[i]} (sites)")`).count(), +(i !== axis));
    }
  };
  await page.fill("#slice", "42");
  await shows(2, 42);
  await page.press("#tissue", "ArrowDown");
  await shows(2, 41);
  await page.selectOption("#cut", "x");
  await page.fill("#slice", "19");
  await shows(0, 19);
});

/** All start their cycles together, so at the stop those of B are in mitosis. */
const DIVIDING = `
model: off-lattice
tissue: { synchronised: true, density: 0.03 }
mutants: { B: { cycle: 10 }, C: { cycle: 30 } }
cells: [{ count: 40, mix: { B: 0.5, C: 0.5 } }]
stop: 9`;

pageTest(
  "off-lattice cells are coloured by species or by phase, inside the wall",
  DIVIDING,
  async (page, { result }) => {
    const cells = cellsOf(result);
    const centres = cells.flatMap(({ row }) => lobesOf(result.cells, row).slice(-1)).map(({ x, y }) => [x, y]);
    assert.deepEqual(await coloursAt(page, centres), cells.map(({ species }) => RGB[species]));
    await page.selectOption("#colouring", "phase");
    const phases = cells.map(({ row }) => result.cells.bodies!.mitotic[row] ? "34,34,34" : "201,187,165");
    assert.equal(new Set(phases).size, 2);
    assert.deepEqual(await coloursAt(page, centres), phases);
    const wall = Reflect.get(result.run.model, "wall");
    const [on, beyond] = await coloursAt(page, [[0.6 * wall, 0.8 * wall], [0.9 * wall, 0.9 * wall]]);
    assert.ok(on !== "" && beyond === "");
  },
);

const AWKWARD = `</script></title><b id=x>&amp;"' <!-- \u00a0 $&`;
const LONG = `Клон 腫瘍 ${"W".repeat(80)}`;
const NAMED = {
  name: AWKWARD,
  description: `${AWKWARD}\nsecond line`,
  mutants: { [LONG]: { growth: 1 }, B: { growth: 1 } },
  mutations: [{ name: "<i>hit", from: LONG, to: "B", when: 2 }],
  drugs: [{ name: "a & <b>", start: 4.9, scale: { growth: 0.5 } }],
  samples: [{ name: AWKWARD }],
  sequencing: {},
  expression: {
    assay: "microarray",
    pathways: { "<p>": { genes: ["<g1>", "g&2"], activity: "is(B)", min: 1, max: 9 } },
  },
  stop: 5,
};

pageTest(
  "names stay text, every figure is sound XML with its words inside it, and a phone needs no sideways scroll",
  NAMED,
  async (page, { files }) => {
    await drawn(page);
    assert.equal(await page.textContent("h1"), AWKWARD);
    assert.equal(await page.textContent(".description"), NAMED.description);
    assert.equal(
      await page.evaluate(`JSON.parse(document.getElementById("film").textContent).outlines[0].name`),
      AWKWARD,
    );
    assert.equal(await page.locator("#x, i, svg b").count(), 0);
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360);
    for (const [path, svg] of [...files].filter(([path]) => path.endsWith(".svg"))) {
      assert.match(path, /^figures\/[a-z0-9_]+\.svg$/);
      const faults = await page.evaluate(`{
      const parsed = new DOMParser().parseFromString(${JSON.stringify(svg)}, "image/svg+xml");
      const faults = [...parsed.querySelectorAll("parsererror, b, i, p, script")].map((node) => node.textContent);
      const figure = document.body.appendChild(parsed.documentElement);
      const frame = figure.getBoundingClientRect();
      for (const text of figure.querySelectorAll("text")) {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        const over = Math.max(frame.left - left, right - frame.right, frame.top - top, bottom - frame.bottom);
        if (over > 1.5) faults.push(text.textContent);
      }
      faults;
    }`);
      assert.deepEqual(faults, [], path);
    }
  },
  360,
);
