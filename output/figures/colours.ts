/** One colour for each species, the same in every figure. */
import { splitSpecies } from "../../schema/species.ts";
import { highest, indices } from "./numbers.ts";
import { channels } from "./picture.ts";

/**
 * Five colours of Okabe and Ito come first. Their sky blue is late, as it looks like the pale state of their blue.
 * The rest were picked one by one to lie far from all before, with and without each kind of colour blindness.
 */
export const HUES: readonly string[] = (
  "#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #553300 #990055 #0033aa #995544 #2288ff #226666 #779955 #56b4e9 #bb2244 " +
  "#bb6666 #bbdd55 #665511 #115544 #444477 #119922 #aaddaa #aa0022 #118888 #11aaaa #88ddff #77aa88 #ee5588 #44cc55 " +
  "#770033 #442277 #cc2233 #22ee88 #ffbbcc #447755 #0055cc #2299cc #774455 #2277dd #880000 #997733"
).split(" ");

/** For what is not a species, such as a pathway or a setting: Paul Tol's muted scheme. */
export const OTHER_HUES: readonly string[] = "#332288 #cc6677 #117733 #ddcc77 #88ccee #882255 #44aa99 #999933 #aa4499"
  .split(" ");

export const INK = "#222222", GREY = "#999999";

function paler(colour: string): string {
  return `#${channels(colour).map((channel) => (channel + 256 >> 1).toString(16)).join("")}`;
}

/** A species, or all the minor ones together. */
export interface Series {
  name: string;
  colour: string;
}

export interface Palette {
  series: Series[];
  /** For each species, its place in `series`. */
  seriesOf: number[];
}

/** Mutants take the hues in order. If there are too many, those that had the fewest cells share one grey. */
export function paletteOf(species: readonly string[], peaks: readonly number[]): Palette {
  const parts = species.map(splitSpecies);
  const peakOf = new Map<string, number>();
  parts.forEach(({ mutant }, i) => peakOf.set(mutant, (peakOf.get(mutant) ?? 0) + peaks[i]));
  const mutants = [...peakOf.keys()];
  const hues = new Map(highest([...peakOf.values()], HUES.length).map((i, rank) => [mutants[i], HUES[rank]]));
  const named = indices(species.length).filter((i) => hues.has(parts[i].mutant));
  const series = named.map((i) => {
    const hue = hues.get(parts[i].mutant)!;
    return { name: species[i], colour: parts[i].epistate === "-" ? paler(hue) : hue };
  });
  const seriesOf = species.map(() => named.length);
  named.forEach((i, place) => seriesOf[i] = place);
  if (named.length < species.length) series.push({ name: `others (${species.length - named.length})`, colour: GREY });
  return { series, seriesOf };
}
