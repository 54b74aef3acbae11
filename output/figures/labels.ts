/** The words and numbers on a figure, and the room that they need. */
import { grouped } from "../../schema/limits.ts";

export const FONT_SIZE = 12;

/** A close upper estimate for Arial and its look-alikes, as there is no layout engine to ask. */
export function widthOf(text: string): number {
  let ems = 0;
  for (const sign of text) {
    if (/[ijlftr .,:;'!|()[\]/-]/.test(sign)) ems += 0.32;
    else if (/[mwMW%@]/.test(sign) || sign >= "\u1100") ems += 1;
    else ems += /[a-z0-9_+=]/.test(sign) ? 0.57 : 0.72;
  }
  return ems * FONT_SIZE;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

/** Drops the middle of a long name, since names tend to differ at their ends. */
export function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const signs = [...text];
  const keeping = (count: number): string => `${signs.slice(0, count).join("")}…${signs.slice(-count).join("")}`;
  let count = 1;
  while (widthOf(keeping(count + 1)) <= width) count++;
  return keeping(count);
}

export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(shortened(word, width));
  }
  return lines;
}

/** A count in full, and any other number to some digits. */
export function numberText(value: number, digits = 4): string {
  if (Number.isNaN(value)) return "missing";
  return Math.abs(value) >= 10 ** digits ? grouped(Math.round(value)) : grouped(Number(value.toPrecision(digits)));
}

export function tickText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(4)).toExponential();
  if (size >= 1e9) return `${numberText(value / 1e9)}G`;
  return size >= 1e6 ? `${numberText(value / 1e6)}M` : numberText(value, 8);
}

/** Only none is 0% and only all is 100%. */
export function percentText(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  return share < 1 && share > 0.999 ? ">99.9%" : `${Number((100 * share).toFixed(1))}%`;
}

export function counted(count: number, thing: string): string {
  return `${grouped(count)} ${thing}${count === 1 ? "" : "s"}`;
}

const TIME_UNITS: Readonly<Record<string, string>> = { "off-lattice": "hours", generations: "generations" };

export function timeLabel(model: string): string {
  return `time (${TIME_UNITS[model] ?? "model units"})`;
}

/** A time within a sentence, after "at". */
export function timeText(model: string, time: number, digits = 6): string {
  const number = numberText(time, digits);
  return model === "off-lattice" ? `${number} h` : `${model === "generations" ? "generation" : "time"} ${number}`;
}
