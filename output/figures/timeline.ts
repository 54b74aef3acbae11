/** Drugs, mutations and samples on a time axis: shades and rules in the plot, and their names in lanes above it. */
import type { Intervention } from "../../engine/journal.ts";
import { type LegendEntry, MARGINS, ownMark, type Plot, PLOT_HEIGHT, PLOT_WIDTH, rounded, WIDTH } from "./chart.ts";
import { INK } from "./colours.ts";
import { counted, shortened, widthOf } from "./labels.ts";
import { markup } from "./markup.ts";
import { sum } from "./numbers.ts";

const LANE = 15, MOST_DRUG_LANES = 6, MOST_NAME_LANES = 3, MOST_RULES = 10;
const DOSE = "#d6d6d6";
const RULES = [{ name: "sample", colour: INK, dashes: "1.5 2.5" }, { name: "mutation", colour: INK, dashes: "5 3" }];

/** When each drug was given. Doses no more than `gap` apart are joined, and one that never ended lasts to `end`. */
export function dosesOf(events: readonly Intervention[], end: number, gap = 0): Map<string, number[][]> {
  const doses = new Map<string, number[][]>();
  for (const { event, name = "", time } of events) {
    if (event !== "drug_start" && event !== "drug_end") continue;
    if (!doses.has(name)) doses.set(name, []);
    const last = doses.get(name)!.at(-1);
    if (last && (event === "drug_end" || time - last[1] <= gap)) last[1] = event === "drug_end" ? time : end;
    else if (event === "drug_start") doses.get(name)!.push([time, end]);
  }
  return doses;
}

export interface Timeline {
  marginTop: number;
  /** The marks to go under the data, and over it. */
  under: Plot.Markish;
  over: Plot.Markish;
  legend: LegendEntry[];
  note: string | false;
}

interface Name {
  text: string;
  left: number;
  right: number;
}

/** `share` is how much of the name lies to the left of the pixel. It stays inside the figure. */
function nameAt(name: string, pixel: number, share: number): Name {
  const text = shortened(name, 130);
  const left = rounded(Math.max(2, Math.min(WIDTH - 2 - widthOf(text), pixel - share * widthOf(text))));
  return { text, left, right: left + widthOf(text) };
}

/** Each name goes in the first lane where it overlaps no other, if there is one. */
function inLanes(names: readonly Name[]): Name[][] {
  const lanes: Name[][] = [];
  for (const name of names) {
    const free = lanes.find((lane) =>
      lane.every(({ left, right }) => right + 6 <= name.left || name.right + 6 <= left)
    );
    if (free) free.push(name);
    else if (lanes.length < MOST_NAME_LANES) lanes.push([name]);
  }
  return lanes;
}

export function timelineOf(events: readonly Intervention[], end: number): Timeline {
  const pixel = (time: number): number => rounded(MARGINS.marginLeft + PLOT_WIDTH * time / (end || 1));
  const drugs = [...dosesOf(events, end, end / PLOT_WIDTH / 4)];
  const laned = drugs.slice(0, MOST_DRUG_LANES);
  const kinds = RULES.map((rule) => {
    const marked = events.filter(({ event }) => event === rule.name);
    const pixels = [...new Set(marked.map(({ time }) => pixel(time)))];
    return { rule, marked, pixels, crowded: pixels.length > MOST_RULES };
  }).filter(({ marked }) => marked.length);
  const names = kinds.flatMap(({ marked, crowded }) => crowded ? [] : marked)
    .map(({ name, species, time }) => nameAt(name ?? species!, pixel(time), 0.5));
  const lanes = [...laned.map(([name, doses]) => [nameAt(name, pixel(doses[0]?.[0] ?? 0) + 2, 0)]), ...inLanes(names)];
  const unnamed = drugs.length + sum(kinds.map(({ marked }) => marked.length)) - lanes.flat().length;

  const marginTop = Math.max(MARGINS.marginTop, LANE * lanes.length + 8);
  const topOf = (lane: number): number => marginTop - LANE * (lane + 1) - 2;
  const boxes = (doses: number[][], top: number, height: number): string[] =>
    doses.map(([from, to]) =>
      `M${pixel(from)} ${top}H${Math.max(pixel(to), pixel(from) + 0.5)}v${height}H${pixel(from)}z`
    );
  const shades = drugs.map(([, doses]) =>
    markup`<path fill="#000000" fill-opacity="0.08" d="${boxes(doses, marginTop, PLOT_HEIGHT)}"/>`
  );
  const bars = laned.map(([, doses], lane) =>
    markup`<path fill="${DOSE}" d="${boxes(doses, topOf(lane), LANE - 2)}"/>`
  );
  // Many full rules would hide the data, so they shrink to ticks at the top.
  const rules = kinds.map(({ rule, pixels, crowded }) => {
    const d = pixels.map((x) => `M${x} ${marginTop}v${crowded ? 13 : PLOT_HEIGHT}`);
    return markup`<path stroke="${INK}" stroke-dasharray="${rule.dashes}" d="${d}"/>`;
  });
  const texts = lanes.map((lane, i) =>
    lane.map(({ text, left }) => markup`<text x="${left}" y="${topOf(i) + 10.5}" text-anchor="start">${text}</text>`)
  );
  return {
    marginTop,
    under: ownMark(() => markup`${shades}`),
    over: ownMark(() => markup`${bars}${rules}${texts}`),
    legend: [...drugs.length ? [{ name: "drug given", colour: DOSE }] : [], ...kinds.map(({ rule }) => rule)],
    note: unnamed > 0 && `There is no room to name ${counted(unnamed, "mark")}.`,
  };
}
