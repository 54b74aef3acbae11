/** Where the lines of a samples forest go: time runs across, and each drawn tip has a height of its own. */
import type { Forest, Tip } from "../../assays/forest.ts";
import { NO_PARENT } from "../../engine/genealogy.ts";
import { spread } from "./numbers.ts";

const MOST_TIPS = 300, MOST_LINES = 12_000;

/** From time x1 and height y1 to x2 and y2. */
export type Line = [x1: number, y1: number, x2: number, y2: number];

export interface ForestLayout {
  tips: Tip[];
  /** The height of each row: 0.5, 1.5 and so on for those without drawn children, and NaN for those left out. */
  height: Float64Array;
  leaves: number;
  /** By colour. */
  lines: Map<string, Line[]>;
}

/** As many tips of each sample, evenly spread, as add up to about `most`. What small samples leave goes to the rest. */
function thinned(tips: readonly Tip[], most: number): Tip[] {
  const bySample = new Map<string, Tip[]>();
  for (const tip of tips) if (!bySample.get(tip.sample)?.push(tip)) bySample.set(tip.sample, [tip]);
  const samples = spread([...bySample.values()], most).sort((a, b) => a.length - b.length);
  return samples.flatMap((sample, i) => {
    const chosen = spread(sample, Math.floor(most / (samples.length - i)));
    most -= chosen.length;
    return chosen;
  });
}

function layOut({ parent, birthTime }: Forest, tips: Tip[], colourOf: (row: number) => string): ForestLayout {
  // A drawn cell's line ends when its children are born, or else when it was last sampled.
  const end = new Map<number, number>();
  for (const { row, time } of tips) {
    let [at, until] = [row, time];
    for (let known = false; at !== NO_PARENT && !known; until = birthTime[at], at = parent[at]) {
      known = end.has(at);
      end.set(at, Math.max(until, end.get(at) ?? 0));
    }
  }
  const rows = Int32Array.from(end.keys()).sort();
  const children = new Map<number, number[]>();
  for (const row of rows) if (!children.get(parent[row])?.push(row)) children.set(parent[row], [row]);

  const height = new Float64Array(parent.length).fill(NaN);
  let leaves = 0;
  for (const stack = [...children.get(NO_PARENT) ?? []]; stack.length;) {
    const row = stack.pop()!;
    if (children.has(row)) stack.push(...children.get(row)!);
    else height[row] = leaves++ + 0.5;
  }
  for (const row of rows.toReversed()) {
    const below = children.get(row);
    if (below) height[row] = (height[below[0]] + height[below.at(-1)!]) / 2;
  }

  const lines = new Map<string, Line[]>();
  const lineOf = new Map<number, Line>();
  const add = (colour: string, line: Line): Line => {
    if (!lines.get(colour)?.push(line)) lines.set(colour, [line]);
    return line;
  };
  for (const row of rows) {
    const [above, colour, y] = [parent[row], colourOf(row), height[row]];
    const straight = above === NO_PARENT || height[above] === y;
    if (!straight) add(colour, [birthTime[row], height[above], birthTime[row], y]);
    const goesOn = straight && above !== NO_PARENT && colourOf(above) === colour;
    const line = goesOn ? lineOf.get(above)! : add(colour, [birthTime[row], y, 0, y]);
    line[2] = end.get(row)!;
    lineOf.set(row, line);
  }
  return { tips, height, leaves, lines };
}

/** Draws fewer tips when there are too many to see, or when their ancestors change colour very often. */
export function forestLayout(forest: Forest, colourOf: (row: number) => string): ForestLayout {
  for (let most = MOST_TIPS;; most >>= 1) {
    const layout = layOut(forest, thinned(forest.tips, most), colourOf);
    if (most < 2 || [...layout.lines.values()].flat().length <= MOST_LINES) return layout;
  }
}
