/** The tissue viewer's markup and data. Its behaviour is in page/script.ts. */
import { grouped } from "../../schema/limits.ts";
import { draw, MARGINS, PLOT_WIDTH, WIDTH } from "../figures/chart.ts";
import type { Series } from "../figures/colours.ts";
import { timeLabel } from "../figures/labels.ts";
import { base64, Markup, markup } from "../figures/markup.ts";
import { sum } from "../figures/numbers.ts";
import { AXES, type Picture } from "../figures/picture.ts";
import { outlinesOf, pictureOfFrame, viewOf, wallOf } from "../figures/scene.ts";
import { bySeries, type Subject } from "../figures/subject.ts";
import { coloursOfKinds, PHASES, tissuePlot } from "../figures/tissue.ts";
import type { Film, FilmFrame } from "./film.ts";
import { SCRIPT } from "./script_bundle.ts";

const MOST_FRAMES = 300;
/** Characters of frames, which leaves a page of 5 MB room for its figures. */
const FILM_LENGTH = 2_500_000;

async function packed(picture: Picture): Promise<Pick<FilmFrame, "blocks" | "data">> {
  const values = "discs" in picture ? picture.discs : picture.kinds;
  const stream = new Blob([values.slice()]).stream().pipeThrough(new CompressionStream("deflate"));
  const data = base64(new Uint8Array(await new Response(stream).arrayBuffer()));
  if ("discs" in picture) return { data };
  const { corner, step, size } = picture;
  return { blocks: { corner, step, size }, data };
}

/** The stored frames and then the end, thinned evenly until they fit. Also says how many there were. */
async function filmOf(subject: Subject, last: Picture): Promise<{ film: Film; stored: number }> {
  const { run, result } = subject;
  const end = { time: run.model.time, counts: run.population.census };
  const all = [...run.recorder.frames.filter(({ time }) => time < end.time), end];
  const made = new Map<object, { picture: Picture; frame: FilmFrame }>();
  const make = async (stored: typeof all[number]): Promise<{ picture: Picture; frame: FilmFrame }> => {
    if (!made.has(stored)) {
      const picture = stored === end ? last : pictureOfFrame(run, stored);
      const frame = { time: stored.time, cells: bySeries(subject, stored.counts.cells), ...await packed(picture) };
      made.set(stored, { picture, frame });
    }
    return made.get(stored)!;
  };
  // Doubling from a few frames finds the limit without packing many that are then dropped.
  let chosen = [await make(end)];
  for (let stride = 2 ** Math.ceil(Math.log2(all.length)); stride >= 1; stride /= 2) {
    const finer = all.filter((frame, i) => i % stride === 0 || frame === end);
    if (finer.length > MOST_FRAMES) break;
    const frames = await Promise.all(finer.map(make));
    if (sum(frames.map(({ frame }) => frame.data.length)) > FILM_LENGTH) break;
    chosen = frames;
  }
  const outlines = outlinesOf(run, result.biopsies);
  const colourings = result.cells.bodies ? ["species", "phase"] as const : ["species"] as const;
  const film = {
    frames: chosen.map(({ frame }) => frame),
    view: viewOf(run, result.cells.position.length, chosen.map(({ picture }) => picture), outlines),
    colours: Object.fromEntries(colourings.map((colouring) => [colouring, coloursOfKinds(subject, colouring)])),
    outlines,
    wall: wallOf(run),
  };
  return { film, stored: all.length };
}

function swatch({ name, colour }: Series): Markup {
  return markup`<span class="swatch" style="background:${colour}"></span>${name}`;
}

function sliceControls({ view: { low, side } }: Film): Markup {
  const options = AXES.map((name, axis) =>
    markup`<option value="${axis}"${axis === 2 && " selected"}>${name}</option>`
  );
  const range = markup`min="${Math.ceil(low[2])}" max="${Math.floor(low[2] + side)}"`;
  return markup`<div class="controls"><label>Slice across <select id="cut">${options}</select></label>
<input id="slice" type="range" ${range} aria-label="Position of the slice"><output id="slice-at"></output></div>`;
}

function stage({ run }: Subject, { view }: Film): Markup {
  const cuts = view.low.length === 3 ? [0, 1, 2] : [2];
  const axes = cuts.map((cut) => draw({ title: "Axes of the tissue", plots: [tissuePlot(run, view, cut, [])] }));
  const across = (pixels: number): string => `${100 * pixels / WIDTH}%`;
  const top = `${100 * MARGINS.marginTop / axes[0].height}%`;
  const place = `left:${across(MARGINS.marginLeft)};top:${top};width:${across(PLOT_WIDTH)}`;
  return markup`<div id="stage">
${axes.map(({ svg }, i) => markup`<div data-cut="${cuts[i]}"${cuts[i] !== 2 && " hidden"}>${new Markup(svg)}</div>`)}
<canvas id="tissue" tabindex="0" role="img" aria-label="The tissue" style="${place}"></canvas></div>`;
}

/** `last` is the tissue at the end, which is finer than a stored frame. */
export async function viewerMarkup(subject: Subject, last: Picture): Promise<Markup> {
  const { film, stored } = await filmOf(subject, last);
  const final = film.frames.length - 1;
  const solid = film.view.low.length === 3;
  const phases = film.colours.phase && markup`<div class="controls"><label>Colour by
<select id="colouring"><option>species</option><option>phase</option></select></label>
<span id="phases" hidden>${PHASES.map((phase) => markup`${swatch(phase)} `)}</span></div>`;
  const rows = subject.series.map((series) =>
    markup`<tr><th scope="row">${swatch(series)}</th><td></td><td></td></tr>`
  );
  // Inside a script element only "<" can end the data early, and JSON has another way to write it.
  const data = new Markup(JSON.stringify(film).replaceAll("<", "\\u003c"));
  return markup`<div id="viewer">${stage(subject, film)}<div id="panel">
<div class="controls"><button id="play" type="button"${!final && " disabled"}>Play</button>
<input id="frame" type="range" min="0" max="${final}" value="${final}" aria-label="Time" autocomplete="off"></div>
<div class="controls"><span>${timeLabel(subject.run.scenario.model)}: <b><output id="time"></output></b></span>
<label>go to <input id="jump" type="number" min="0" step="any" autocomplete="off"></label></div>
${solid && sliceControls(film)}${phases}
<table id="cells" aria-label="Cells at this time">
<thead><tr><th scope="col">Species</th><th scope="col">Cells</th><th scope="col">Share</th></tr></thead>
<tbody>${rows}</tbody><tfoot><tr><th scope="row">All</th><td></td><td></td></tr></tfoot></table>
<p class="hint"><span id="coarseness"></span>
${film.frames.length < stored && `${film.frames.length} of ${grouped(stored)} stored frames are shown.`}
Keys: ← and → step through time${solid && "; on the picture, ↑ and ↓ move the slice"}.
On the picture, Space plays or pauses.</p>
<noscript><p>The viewer needs JavaScript. The folder figures/ has the final tissue.</p></noscript></div></div>
<script id="film" type="application/json">${data}</script>
<script type="module">${new Markup(SCRIPT)}</script>`;
}
