/** Drugs, mutations and samples on a time axis: shades and rules in the plot, and their names in lanes above it. */
import type { Intervention } from "../../engine/journal.ts";
import { type LegendEntry, MARGINS, ownMark, Plot, PLOT_WIDTH, rounded, WIDTH } from "./chart.ts";
import { INK } from "./colours.ts";
import { shortened, widthOf } from "./labels.ts";
import { markup } from "./markup.ts";

const LANE = 15, MOST_DRUG_LANES = 6, MOST_NAME_LANES = 3;
const DOSE = "#dddddd";
const RULES = [{ name: "mutation", colour: INK, dashes: "5 3" }, { name: "sample", colour: INK, dashes: "1.5 2.5" }];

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

/** `width` is that of the time axis, in pixels. */
export function timelineOf(events: readonly Intervention[], end: number, width = PLOT_WIDTH): Timeline {
  const pixel = (time: number): number => rounded(MARGINS.marginLeft + width * time / (end || 1));
  const drugs = [...dosesOf(events, end, end / width / 4)];
  const drugLanes = Math.min(drugs.length, MOST_DRUG_LANES);
  const names: { text: string; left: number; lane: number }[] = [];
  const place = (name: string, wanted: (width: number) => number): { text: string; left: number; right: number } => {
    const text = shortened(name, 130);
    const left = rounded(Math.max(2, Math.min(WIDTH - 2 - widthOf(text), wanted(widthOf(text)))));
    return { text, left, right: left + widthOf(text) };
  };
  drugs.slice(0, drugLanes).forEach(([name, doses], lane) =>
    names.push({ ...place(name, () => pixel(doses[0]?.[0] ?? 0) + 2), lane })
  );

  const rules = new Map<string, { time: number; dashes: string }>();
  const laneEnds: number[] = [];
  let unnamed = drugs.length - drugLanes;
  for (const { event, name, species, time } of events) {
    const rule = RULES.find((rule) => rule.name === event);
    if (!rule) continue;
    rules.set(`${event} ${Math.round(pixel(time))}`, { time, dashes: rule.dashes });
    const { text, left, right } = place(name ?? species!, (width) => pixel(time) - width / 2);
    const free = laneEnds.findIndex((laneEnd) => laneEnd + 6 <= left);
    const lane = free < 0 ? laneEnds.length : free;
    if (lane === MOST_NAME_LANES) unnamed++;
    else {
      laneEnds[lane] = right;
      names.push({ text, left, lane: drugLanes + lane });
    }
  }

  const marginTop = Math.max(MARGINS.marginTop, LANE * (drugLanes + laneEnds.length) + 8);
  const topOf = (lane: number): number => marginTop - LANE * (lane + 1) - 2;
  const bars = drugs.slice(0, drugLanes).map(([, doses], lane) => {
    const d = doses.map(([from, to]) => `M${pixel(from)} ${topOf(lane)}H${pixel(to)}v${LANE - 2}H${pixel(from)}z`);
    return markup`<path fill="${DOSE}" d="${d}"/>`;
  });
  const texts = names.map(({ text, left, lane }) =>
    markup`<text x="${left}" y="${topOf(lane) + 10.5}" text-anchor="start">${text}</text>`
  );
  const shades = Plot.rect(drugs.flatMap(([, doses]) => doses), {
    x1: "0",
    x2: "1",
    fill: "#000000",
    fillOpacity: 0.08,
  });
  const drawn = RULES.map((rule) => ({
    rule,
    times: [...rules.values()].filter(({ dashes }) => dashes === rule.dashes),
  }))
    .filter(({ times }) => times.length);
  return {
    marginTop,
    under: shades,
    over: [
      drawn.map(({ rule, times }) => Plot.ruleX(times, { x: "time", stroke: INK, strokeDasharray: rule.dashes })),
      ownMark(() => markup`${bars}${texts}`),
    ],
    legend: [...drugs.length ? [{ name: "drug given", colour: DOSE }] : [], ...drawn.map(({ rule }) => rule)],
    note: unnamed > 0 && `${unnamed} of the marks had no room for a name.`,
  };
}
